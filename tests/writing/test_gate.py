"""What a command or a function may replace, and what it must spare."""

import json
import os
from pathlib import Path

import pytest
from click.testing import CliRunner
from helpers import PROGRAMS, kern, mens

import kernmens
from kernmens import edit, transform
from kernmens.cli import musileng

MUSICXML = '<?xml version="1.0"?>\n<score-partwise version="4.0"></score-partwise>\n'
TWO_SCORES = kern("1c") + "!!!OTL: Second\n" + kern("1d")


def snapshot():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.fixture
def refuses(cli):
    """Runs a command, asserts that it stops with no file changed or made, and returns its message."""

    def run(command):
        before, result = snapshot(), cli(*command.split())
        assert (result.exit_code, snapshot()) == (2, before)
        return result.stderr

    return run


@pytest.mark.parametrize(
    "command", ["notes a.krn", "convert a.krn --to midi", "convert a.krn --to kern", "omr repair a.krn"]
)
@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("b.krn", kern("1g"), "a Humdrum score"),
        ("b", kern("1g").encode("utf-16"), "a Humdrum score"),
        ("b.csv", kern("1g"), "a Humdrum score"),
        ("b.xml", MUSICXML, "a MusicXML score"),
        ("b.mei", "<mei/>", "an MEI score"),
        ("b.mus", "any words", "the source of a piece"),
        ("thesis.tex", "any words", "a file of another kind"),
    ],
)
def test_a_file_in_the_way_is_replaced_only_by_force(cli, save, refuses, command, name, content, kind):
    save(kern("1c"), "a.krn")
    old = save(content, name).read_bytes()
    assert f"{name} is {kind}, which would be lost" in refuses(f"{command} -o {name}")
    assert cli(*command.split(), "-o", name, "--force").exit_code == 0
    assert Path(name).read_bytes() != old


@pytest.mark.parametrize("suffix", ["mid", "musicxml", "mxl", "mei", "svg"])
def test_a_derived_file_is_replaced_by_one_of_its_kind(cli, save, refuses, suffix):
    save(kern("1c"), "a.krn")
    cli("convert", "a.krn", "-o", f"out.{suffix}")
    first = Path(f"out.{suffix}").read_bytes()
    assert cli("convert", "a.krn", "--transpose", "M2", "-o", f"out.{suffix}").exit_code == 0
    assert Path(f"out.{suffix}").read_bytes() != first
    refuses(f"notes a.krn -o out.{suffix}")


@pytest.mark.parametrize("suffix", ["musicxml", "mei"])
def test_an_export_that_was_edited_is_a_score(cli, save, refuses, suffix):
    save("!!!OTL: Air\n" + kern("1c"), "a.krn")
    cli("convert", "a.krn", "-o", out := Path(f"out.{suffix}"))
    out.write_bytes(out.read_bytes().replace(b"\n", b"\r\n"))  # as git checks it out on Windows
    assert cli("convert", "a.krn", "-o", out).exit_code == 0
    out.write_bytes(out.read_bytes().replace(b"Air", b"Aria"))
    refuses(f"convert a.krn -o {out}")


def test_the_same_bytes_need_no_force(cli, save):
    save(kern("1c"), "a.krn")
    assert [cli("convert", "a.krn", "--transpose", "M2", "-o", "b.krn").exit_code for _ in range(2)] == [0, 0]


@pytest.mark.parametrize(
    ("text", "flags", "reason"),
    [
        (kern("*>[A,A] / *>A / 1c / *>B / 1d"), "--expand-repeats", "does not play all sections"),
        (kern("1c / 4de"), "--recover --transpose M2", "at its errors"),
        (kern("1c  1d"), "--spines 1", "only some of it"),
        (TWO_SCORES, "--score 1", "only some of it"),
        (mens("sc / sd"), "--to kern", "neither of"),
    ],
)
def test_a_conversion_in_place_loses_no_music(cli, save, refuses, text, flags, reason):
    save(text, "in/a.krn")
    assert reason in refuses(f"convert in/a.krn {flags} -o in/a.krn")
    assert reason in refuses(f"convert in --to kern {flags} -o in")
    assert cli("convert", "in/a.krn", *flags.split(), "-o", "in/a.krn", "--force").exit_code == 0


def test_repeats_are_expanded_in_place_if_all_is_played(cli, save):
    path = save(kern("*>[A,A,B] / *>A / 1c / *>B / 1d"))
    assert cli("convert", path, "--expand-repeats", "-o", path).exit_code == 0
    assert [str(note.pitch) for note in kernmens.load(path).notes()] == ["C4", "C4", "D4"]


def test_one_score_in_the_way_stops_the_run_before_its_first_file(save, refuses):
    for name in ("in/a.krn", "in/b.krn"):
        save(kern("1c"), name)
    save(kern("1g"), "out/b.krn")
    refuses("convert in -o out --to kern")
    refuses("omr repair in -o out")


def test_force_does_not_replace_what_another_target_reads(save, refuses):
    save(kern("1c"), "in/a.krn")
    save(kern("1d"), "in/deep/a.krn")
    assert "is also read" in refuses("convert in -o in/deep --to kern --force")


def test_two_outputs_never_share_a_name(cli, save, refuses):
    save("4c\n", "in/a.krn")
    save("4d\n", "in/a.txt")
    assert "would both be written to" in refuses("omr repair in -o out --force")


def test_a_rerun_gives_outputs_the_same_names(cli, save):
    save(kern("1c"), "in/a.krn")
    cli("convert", "in", "-o", "out", "--to", "midi")
    save(mens("sd"), "in/a.mns")
    assert cli("convert", "in", "-o", "out", "--to", "midi").exit_code == 0
    assert sorted(os.listdir("out")) == ["a.krn.mid", "a.mid", "a.mns.mid"]  # noqa: PTH208


def test_a_further_page_spares_a_score(save, refuses):
    save(kern("*M4/4 / " + " / ".join(f"={number} / 4c / 4d / 4e / 4f" for number in range(1, 200))), "a.krn")
    save(kern("1c"), "out-2.svg")
    assert "out-2.svg is a Humdrum score" in refuses("convert a.krn -o out.svg")


@pytest.mark.parametrize(
    ("command", "made"),
    [
        ("notes", "notes.csv"),
        ("omr repair", "a.krn"),
        ("convert --to midi", "a.mid"),
        ("notes --format jsonl", "notes.jsonl"),
    ],
)
def test_a_trailing_slash_names_a_folder(cli, save, command, made):
    save(kern("1c"), "a.krn")
    assert cli(*command.split(), "a.krn", "-o", "new/").exit_code == 0
    assert [path.name for path in Path("new").iterdir()] == [made]


def test_musileng_has_the_same_gate(cli, save):
    source, score = str(PROGRAMS / "round.mus"), save(kern("1c"))
    statuses = [CliRunner().invoke(musileng.main, [source, out]).exit_code for out in (str(score), "new/", "new/")]
    assert (statuses, score.read_text(), Path("new/round.txt").exists()) == ([2, 0, 0], kern("1c"), True)


def test_a_run_with_no_result_leaves_the_old_output(cli, save, refuses):
    save(kern("1c"), "a.krn")
    cli("notes", "a.krn", "-o", "table.csv")
    assert "nothing is written" in refuses("notes gone.krn -o table.csv")


@pytest.mark.skipif(os.name == "nt", reason="needs links")
@pytest.mark.parametrize(("link", "to"), [("out/a.mid", "../private/a.mid"), ("out/deep", "../private")])
def test_nothing_is_written_through_a_link_out_of_the_folder(cli, save, refuses, link, to):
    for name in ("in/a.krn", "in/deep/a.krn"):
        save(kern("1c"), name)
    for folder in ("out", "private"):
        Path(folder).mkdir()
    Path(link).symlink_to(to)
    assert "through a link" in refuses("convert in -o out --to midi")
    assert cli("convert", "in", "-o", "out", "--to", "midi", "--follow-links").exit_code == 0
    assert Path("private/a.mid").exists()


@pytest.mark.skipif(os.name == "nt", reason="needs links")
def test_nor_is_a_configured_baseline(save, refuses):
    save(kern("(1c"), "project/a.krn")
    save('baseline = "known.json"', "project/kernmens.toml")
    Path("project/known.json").symlink_to("../elsewhere.json")
    assert "leads out of its project" in refuses("check project --update-baseline")


def test_an_unwritable_file_stops_no_other_fix(cli, save):
    locked, other = save(kern("2d."), "a.krn"), save(kern("2d."), "b.krn")
    locked.chmod(0o444)
    result = cli("check", ".", "--fix", "--format", "json")
    assert (result.exit_code, locked.read_text(), other.read_text()) == (2, kern("2d."), kern("2.d"))
    assert [(row["path"], row["code"]) for row in json.loads(result.stdout)] == [("a.krn", "misplaced-dot")]
    assert "cannot write a.krn, which is left as it was: it is read-only" in result.stderr
    assert "(1 not writable; " in cli("check", "a.krn", "--fix").output


class TestSavedForm:
    OLD, NEW = ("!!!COM: Dvořák\n" + kern(note) for note in ("1c", "1d"))

    @pytest.mark.parametrize("encoding", ["cp1250", "utf-16", "utf-8-sig"])
    def test_a_conversion_in_place_keeps_it(self, cli, save, encoding):
        save('encoding = "cp1250"', "kernmens.toml")
        path = save(self.OLD.replace("\n", "\r\n").encode(encoding))
        cli("convert", path, "--transpose", "M2", "-o", path)
        assert path.read_bytes() == self.NEW.replace("\n", "\r\n").encode(encoding)

    def test_even_where_the_encoding_is_guessed_wrongly(self, save):
        path = save(b"!!!OTL: Gr\x81\xe1e\n" + kern("1c").encode())
        kernmens.dump(edit.set_reference(transform.transpose(kernmens.load(path), "M2"), "ONM", "1"), path)
        assert path.read_bytes() == b"!!!OTL: Gr\x81\xe1e\n!!!ONM: 1\n" + kern("1d").encode()

    def test_a_new_file_has_the_encoding_in_which_it_will_be_read(self, cli, save):
        save('encoding = "cp1250"', "old/kernmens.toml")
        path = save(self.OLD.encode("cp1250"), "old/a.krn")
        for out, encoding in (("old/b.krn", "cp1250"), ("b.krn", "utf-8")):
            cli("convert", path, "--transpose", "M2", "-o", out)
            assert Path(out).read_bytes() == self.NEW.encode(encoding)


class TestPython:
    def test_a_transformation_keeps_the_later_scores(self, save):
        path = save(TWO_SCORES)
        kernmens.dump(transform.excerpt(transform.transpose(kernmens.load(path), "P4"), 1), path)
        assert [(str(next(s.notes()).pitch), s.metadata.get("OTL")) for s in kernmens.load_all(path)] == [
            ("F4", None),
            ("D4", "Second"),
        ]

    def test_one_of_several_scores_does_not_replace_them_all(self, save):
        path = save(TWO_SCORES)
        with pytest.raises(FileExistsError, match="holds 2 scores"):
            kernmens.dump(kernmens.load_all(path)[0], path)
        assert path.read_text() == TWO_SCORES

    def test_an_added_spine_is_no_further_score(self, save):
        path = save("**kern\n1c\n*+\n*\t**text\n1d\tla\n*-\t*-\n")
        kernmens.dump(kernmens.loads(kern("1g")), path)
        assert path.read_text() == kern("1g")

    @pytest.mark.parametrize("write", [kernmens.dump, kernmens.midi.write, kernmens.musicxml.write])
    def test_no_function_replaces_a_score_in_another_notation(self, save, write):
        path = save(MUSICXML, "a.xml")
        with pytest.raises(FileExistsError, match="is a MusicXML score, which would be lost"):
            write(kernmens.loads(kern("1c")), path)
        assert path.read_text() == MUSICXML
