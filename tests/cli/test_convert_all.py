"""`kernmens convert` into a folder."""

from pathlib import Path

import mido
import pytest
from helpers import kern

import kernmens


@pytest.fixture
def corpus(tmp_path):
    for name, rows in {"a.krn": "4c / 4d", "deep/b.krn": "4e", "bad.krn": "4cd", "notes.txt": "4c"}.items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_text(kern(rows))


def written(folder):
    return sorted(path.relative_to(folder).as_posix() for path in Path(folder).rglob("*") if path.is_file())


def pitches(path):
    return [note.pitch.name for note in kernmens.load(path).notes()]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_faulty_file_does_not_stop_the_others(cli, corpus, jobs):
    result = cli("convert", "in", "-o", "out", "--to", "midi", "--jobs", jobs)
    assert (result.exit_code, written("out")) == (1, ["a.mid", "deep/b.mid"])
    assert [m.note for m in mido.MidiFile("out/a.mid") if m.type == "note_on"] == [60, 62]
    skipped, summary = result.stderr.splitlines()
    assert skipped.startswith(f"Skipped {Path('in/bad.krn')}:2:3: error[two-pitches]")
    assert skipped.endswith("--recover converts it anyway")
    assert summary == "Converted 2 files into out, and skipped 1"


def test_the_options_apply_to_each_file(cli, corpus):
    assert cli("convert", "in", "-o", "out", "--to", "kern", "--transpose", "M2").exit_code == 1
    assert (pitches("out/a.krn"), pitches("out/deep/b.krn")) == (["D4", "E4"], ["F#4"])
    assert cli("convert", "in", "-o", "all", "--to", "musicxml", "--recover").exit_code == 0
    assert cli("convert", "all", "-o", "back", "--to", "kern", "--from", "musicxml").exit_code == 0
    assert (written("back"), pitches("back/a.krn")) == (["a.krn", "bad.krn", "deep/b.krn"], ["C4", "D4"])


def test_files_go_one_by_one_into_a_folder(cli, corpus):
    assert cli("convert", "in/a.krn", "in/deep/b.krn", "-o", "out/", "--to", "midi").exit_code == 0
    assert written("out") == ["a.mid", "b.mid"]


def test_no_result_takes_the_place_of_another(cli, corpus):
    Path("in/a.kern").write_text(kern("4g"))
    cli("convert", "in", "-o", "out", "--to", "midi")
    assert written("out") == ["a.kern.mid", "a.krn.mid", "deep/b.mid"]
    Path("in/deep/a.krn").write_text(kern("4g"))
    result = cli("convert", "in/a.krn", "in/deep/a.krn", "-o", "out", "--to", "midi")
    assert (result.exit_code, "would both be written to" in result.stderr) == (2, True)


def test_sources_are_replaced_only_where_no_music_is_lost(cli, corpus):
    result = cli("convert", "in", "-o", "in", "--to", "kern", "--transpose", "M2", "--spines", "1")
    assert (result.exit_code, "would be lost" in result.stderr, pitches("in/a.krn")) == (2, True, ["C4", "D4"])
    cli("convert", "in", "-o", "in", "--to", "kern", "--transpose", "P8")
    assert pitches("in/a.krn") == ["C5", "D5"]


def test_no_source_is_lost_to_an_output_within_its_folder(cli, corpus):
    Path("in/deep/a.krn").write_text(kern("4g"))
    result = cli("convert", "in", "-o", "in/deep", "--to", "kern")
    assert (result.exit_code, "would be lost" in result.stderr, pitches("in/deep/a.krn")) == (2, True, ["G4"])


def test_a_second_run_says_what_it_replaces(cli, corpus):
    assert "older" not in cli("convert", "in", "-o", "out", "--to", "midi").stderr
    assert "(2 in the place of older ones)" in cli("convert", "in", "-o", "out", "--to", "midi", "--tempo", 99).stderr


@pytest.mark.parametrize(("output", "to"), [("out", "midi"), ("out", "kern"), ("in", "kern")])
def test_a_file_whose_bytes_stay_the_same_is_not_counted_as_replaced(cli, corpus, output, to):
    cli("convert", "in", "-o", output, "--to", to)
    summary = cli("convert", "in", "-o", output, "--to", to).stderr.splitlines()[-1]
    assert summary == f"Converted 2 files into {output}, and skipped 1"


def test_only_the_files_that_change_are_counted_as_replaced(cli, save):
    save(kern("4c#L/ / 4dJ"), "in/a.krn")
    save(kern("4c"), "in/b.krn")
    assert "(1 in the place of older ones)" in cli("convert", "in", "-o", "in", "--to", "kern", "--canonical").stderr


def test_converting_in_place_twice_leaves_no_litter(cli):
    Path("q").mkdir()
    Path("q/a.mns").write_text("**mens\nSc\n*-\n")
    assert [cli("convert", "q", "-o", "q", "--to", "kern").exit_code for _ in range(2)] == [0, 2]
    assert written("q") == ["a.krn", "a.mns"]


def test_several_folders_keep_their_names(cli, corpus):
    Path("other").mkdir()
    Path("other/b.krn").write_text(kern("4g"))
    cli("convert", "in/deep", "other/", "-o", "out", "--to", "midi")
    assert written("out") == ["deep/b.mid", "other/b.mid"]


def test_files_are_not_taken_for_partbooks_by_a_slip(cli, corpus):
    result = cli("convert", "in/a.krn", "in/deep/b.krn", "-o", "out", "--to", "midi")
    assert (result.exit_code, "end OUT with /" in result.stderr, Path("out").exists()) == (2, True, False)


def test_a_file_of_any_name_is_not_replaced_by_its_other_notation(cli):
    Path("c.hmd").write_text(kern("4c^"))
    assert cli("convert", "c.hmd", "-o", "c.hmd", "--to", "mens").exit_code == 2
    assert Path("c.hmd").read_text() == kern("4c^")


def test_recovery_is_not_offered_for_a_file_with_no_music(cli):
    Path("empty.krn").write_text("")
    for output in ("out/", "out.mid"):
        assert "--recover" not in cli("convert", "empty.krn", "-o", output, "--to", "midi").stderr


def test_a_file_that_cannot_be_written_is_named(cli, corpus):
    Path("out/a.mid").mkdir(parents=True)
    result = cli("convert", "in", "-o", "out", "--to", "midi")
    assert (result.exit_code, written("out")) == (2, ["deep/b.mid"])
    assert f"cannot write {Path('out/a.mid')}" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-o out", "with --to"),
        ("-o - --to kern", "cannot stand for one"),
        ("-o in/a.krn --to kern", "is a file"),
        ("-o out --to kern --transpose Q2", "no interval"),
        ("-o out --to midi --tempo 1", "the tempo must be"),
        ("-o out --to kern --from musicxml", "found no file"),
    ],
)
def test_wrong_usage_is_said_once_and_writes_nothing(cli, corpus, arguments, message):
    result = cli("convert", "in", *arguments.split())
    assert (result.exit_code, result.stderr.count(message), Path("out").exists()) == (2, 1, False)


def test_an_interrupted_run_says_how_far_it_got(cli, save, monkeypatch):
    from kernmens.cli import targets

    def deliver(gate, target, result):
        if target.path.endswith("b.krn"):
            raise KeyboardInterrupt

    for name in "abc":
        save(kern("4c"), f"in/{name}.krn")
    monkeypatch.setattr(targets, "deliver", deliver)
    result = cli("convert", "in", "-o", "out", "--to", "kern", "--jobs", "1")
    assert result.exit_code == 130
    assert "Done with 1 of 3 files; those from in/b.krn on may be left" in result.output.replace("\\", "/")
