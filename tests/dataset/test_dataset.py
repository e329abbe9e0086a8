"""`kernmens omr dataset`."""

import json
import struct
from pathlib import Path

import pytest
from helpers import SCORES

import kernmens
from kernmens import omr
from kernmens.dataset import pictures
from kernmens.dataset.entries import work_of
from kernmens.dataset.folder import DataFolder
from kernmens.dataset.recipe import Recipe
from kernmens.dataset.splits import dealt

RECIPE = Recipe("system", "subnote", 150, 0, (80, 10, 10), False, True, True, True, True)


def tune(pitch, measures=2, records=""):
    body = "".join(f"={number}\n8{pitch}L\n8e\n8f#\n8gJ\n2a\n" for number in range(1, measures + 1))
    return f"{records}**kern\n*clefG2\n*k[f#]\n*M4/4\n*MM90\n{body}==\n*-\n"


def rows(folder="out"):
    found = Path(folder).glob("*/metadata.jsonl")
    return [
        json.loads(line) | {"split": path.parent.name}
        for path in sorted(found)
        for line in path.read_text().splitlines()
    ]


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def size(row):
    return struct.unpack(">II", Path("out", row["split"], row["file_name"]).read_bytes()[16:24])


@pytest.fixture
def make(cli):
    return lambda *options, out="out": cli("omr", "dataset", "scores", "-o", out, "--jobs", 1, *options)


@pytest.fixture
def three(save):
    for pitch in "cdb":
        save(tune(pitch), f"scores/{pitch}.krn")


def test_the_systems_of_a_score_hold_all_its_notes_each_with_its_signs(save, make):
    save(tune("c", 20), "scores/long.krn")
    assert make().exit_code == 0
    found = rows()
    labels = [kernmens.loads(row["transcription"]) for row in found]
    assert len(labels) > 2
    assert [row["first_measure"] for row in found] == [1, *(row["last_measure"] + 1 for row in found[:-1])]
    assert sum(len(list(label.notes())) for label in labels) == 100
    assert all(row["transcription"].startswith("**kern\n*clefG2\n*k[f#]\n*M4/4\n8cL\n") for row in found)
    assert all(row["tokens"] == omr.tokenize(label, "subnote") for row, label in zip(found, labels, strict=True))
    assert all(width > 4 * height for width, height in map(size, found[:-1]))


def test_a_page_is_one_image_of_the_width_of_a4(save, make):
    save(tune("c", 20), "scores/long.krn")
    make("--unit", "page", "--dpi", 100)
    assert [size(row)[0] for row in rows()] == [827]


def test_the_words_of_a_label_are_in_its_image(save, make):
    save("**kern\t**text\n*clefG2\t*\n1c\tla\n*-\t*-\n", "scores/a.krn")
    save("**kern\t**text\n*clefG2\t*\n1c\tlo\n*-\t*-\n", "scores/b.krn")
    make()
    first, second = (path.read_bytes() for path in Path("out").glob("*/*.png"))
    assert first != second


def test_a_meter_that_the_label_hides_is_not_drawn(save, make):
    save("**kern\n*clefG2\n*M2/4\n2.c\n=\n2d\n==\n*-\n", "scores/a.krn")
    make()
    make("--level", "smt", out="plain")
    assert "*M2/4yy" in rows()[0]["tokens"]
    assert next(Path("out").glob("*/*.png")).read_bytes() == next(Path("plain").glob("*/*.png")).read_bytes()


def test_mensural_music_has_images_too(save, make):
    save((SCORES / "bicinium.mns").read_bytes(), "scores/a.mns")
    assert make().exit_code == 0
    assert rows()[0]["transcription"].startswith("**mens")


def test_the_options_choose_what_the_labels_keep(save, make):
    save(tune("c"), "scores/a.krn")
    make("--no-beams", "--level", "smt")
    assert rows()[0]["tokens"][6:9] == ["8", "c", "<b>"]
    assert "--level smt --dpi 150 --seed 0 --shares 80 10 10 --no-stems --no-beams" in Path("out/README.md").read_text()


@pytest.mark.usefixtures("three")
def test_the_vocabulary_has_every_token_and_no_path_tells_of_the_machine(cli, tmp_path):
    cli("omr", "dataset", tmp_path / "scores", "-o", "out", "--jobs", 2)
    vocabulary = json.loads(Path("out/vocabulary.json").read_text())
    assert set(vocabulary) == {"<pad>", "<bos>", "<eos>", *(token for row in rows() for token in row["tokens"])}
    assert sorted(vocabulary.values()) == list(range(len(vocabulary)))
    assert sorted(row["split"] for row in rows()) == ["test", "train", "val"]
    assert not any(str(tmp_path).encode() in data for data in contents("out").values())


def test_the_card_quotes_the_rights_as_text(save, make):
    save(tune("c", records="!!!YEM: <b>CC</b> `BY`\n"), "scores/a.krn")
    save(tune("d"), "scores/b.krn")
    make()
    card = Path("out/README.md").read_text()
    assert "- `` YEM: <b>CC</b> `BY` `` (1 score)\n- No copyright or licence is recorded in 1 score." in card
    assert f"- kernmens: {kernmens.__version__}\n- Verovio: " in card


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        (("a.krn", "!!!OPS: Op. 7\n!!!OTL: I\n"), ("b.krn", "!!!OPS: op.7\n!!!OTL: II\n"), True),
        (("a.krn", "!!!COM: X\n!!!OPS: Op. 7\n"), ("b.krn", "!!!COM: Y\n!!!OPS: Op. 7\n"), False),
        (("a.krn", "!!!OPR: Missa\n!!!SCT: 1a\n"), ("b.krn", "!!!OPR: Missa\n!!!SCT: 1b\n"), True),
        (("a.krn", "!!!OTL: Sonata\n!!!SCT: K. 1\n"), ("b.krn", "!!!OTL: Sonata\n!!!SCT: K. 2\n"), False),
        (("s/lasso_matona_T.mns", ""), ("s/lasso_matona_score.mns", ""), True),
        (("s/folk_song_01.krn", ""), ("s/folk_song_02.krn", ""), False),
    ],
)
def test_movements_parts_and_editions_are_one_work(one, other, same):
    first, second = (work_of(kernmens.loads(tune("c", records=records)), path) for path, records in (one, other))
    assert (first == second) is same


def test_the_splits_follow_the_shares_and_the_seed_and_not_the_order():
    works = [f"work {number}" for number in range(50)]
    splits = dealt(works, {}, RECIPE)
    assert [list(splits.values()).count(name) for name in ("train", "val", "test")] == [40, 5, 5]
    assert splits == dealt(reversed(works), {}, RECIPE) != dealt(works, {}, RECIPE._replace(seed=1))
    assert splits.items() < dealt([*works, "one more", "and another"], splits, RECIPE).items()


def test_what_fails_is_named_and_the_rest_is_made(save, make):
    save(tune("c"), "scores/good.krn")
    save(tune("c"), "scores/same.krn")
    save(tune("d").replace("2a", "2ab"), "scores/broken.krn")
    save(tune("d").replace("*clefG2\n", ""), "scores/bare.krn")
    save("**kern\n*clefG2\n" + "1c\n" * 200 + "*-\n", "scores/endless.krn")
    result = make()
    assert result.exit_code == 1
    assert [row["source"] for row in rows()] == ["scores/good.krn"]
    for reason in ("broken.krn:11:3: error[two-pitches]", "bare.krn: a staff has no clef", "no barline to cut at"):
        assert reason in result.stderr


def test_an_image_that_lacks_notes_of_its_label_is_skipped(save, make, monkeypatch):
    save(tune("c"), "scores/a.krn")
    engrave = pictures.engrave
    monkeypatch.setattr(
        pictures, "engrave", lambda *job: [[pages[0].replace('id="note-', 'id="', 1)] for pages in engrave(*job)]
    )
    result = make()
    assert result.exit_code == 2
    assert "measures 1 to 2: Verovio drew 9 of its 10 notes" in result.stderr


@pytest.mark.usefixtures("three")
def test_a_run_carries_on_after_an_interruption(make, monkeypatch):
    make(out="whole")
    add, added = DataFolder.add, []

    def interrupted(folder, entry, images):
        added.append(entry.source)
        if len(added) == 2:
            raise KeyboardInterrupt
        add(folder, entry, images)

    monkeypatch.setattr(DataFolder, "add", interrupted)
    assert make().exit_code == 130
    assert make().exit_code == 0
    assert added == ["scores/b.krn", "scores/c.krn", "scores/c.krn", "scores/d.krn"]
    assert contents("out") == contents("whole")


@pytest.mark.usefixtures("three")
def test_a_later_run_renews_a_changed_score_and_a_lost_image_and_spares_an_edited_card(save, make):
    make()
    vocabulary = json.loads(Path("out/vocabulary.json").read_text())
    save(tune("cc"), "scores/c.krn")
    next(Path("out").glob("*/d-*.png")).unlink()
    save("My own words", "out/README.md")
    assert "README.md was edited" in make().stderr
    assert sorted(path.name for path in Path("out").rglob("*.png")) == sorted(row["file_name"] for row in rows())
    assert sorted(row["tokens"][9] for row in rows()) == ["b", "cc", "d"]
    assert Path("out/README.md").read_text() == "My own words"
    assert json.loads(Path("out/vocabulary.json").read_text()) == vocabulary | {"cc": len(vocabulary)}


@pytest.mark.usefixtures("three")
def test_other_files_other_options_and_links_are_refused(save, make, tmp_path):
    save("mine", "mine/README.md")
    assert "mine holds other files" in make(out="mine").stderr
    assert "README.md is a file" in make(out="mine/README.md").stderr
    make()
    before = contents("out")
    assert "was begun with --seed 0;" in make("--seed", 1).stderr
    assert contents("out") == before
    Path("out/vocabulary.json").unlink()
    Path("out/vocabulary.json").symlink_to(tmp_path / "mine/README.md")
    assert "vocabulary.json is a link" in make().stderr
    assert contents("mine") == {"README.md": b"mine"}
