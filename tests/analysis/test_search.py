"""Finding a melody."""

import json
import pickle
import subprocess
import sys
from fractions import Fraction

import pytest
from helpers import kern

import kernmens
from kernmens import Interval, Pitch, search


def found(text, **pattern):
    matches = search(kernmens.loads(kern(text)), **pattern)
    return [" ".join(note.pitch.name for note in match.notes) for match in matches]


TUNE = "4c / [4f / 4f] / 8qg / 4e / 4d / 8g / 8f# / 4c / 4F / 4e"


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ({"intervals": "P4 -m2"}, ["C4 F4 E4", "D4 G4 F#4"]),
        ({"intervals": [Interval(3, 5), "-M2"]}, []),
        ({"intervals": "-2, -2"}, ["F4 E4 D4"]),
        ({"intervals": "-m2 ? -5"}, ["G4 F#4 C4 F3"]),
        ({"intervals": "-d5"}, []),
        ({"pitches": "G5 C6 B5"}, ["C4 F4 E4", "D4 G4 F#4"]),
        ({"pitches": "G C B"}, ["C4 F4 E4", "D4 G4 F#4", "C4 F3 E4"]),
        ({"pitches": "C F E", "any_key": False}, ["C4 F4 E4", "C4 F3 E4"]),
        ({"pitches": [Pitch.parse("F#4")], "any_key": False}, ["F#4"]),
        ({"rhythm": "4 2 ?"}, ["C4 F4 E4"]),
        ({"rhythm": "4+4"}, ["F4"]),
        ({"rhythm": [1, 0.5, Fraction(1, 2)], "intervals": "P4 -m2"}, ["D4 G4 F#4"]),
    ],
)
def test_patterns(pattern, expected):
    assert found(TUNE, **pattern) == expected


def test_rests():
    text = "*M2/4 / 4c / 4r / 4d / 2r / 4e / 4f"
    assert found(text, intervals="2") == ["C4 D4", "E4 F4"]
    assert found(text, rhythm="4 4") == ["E4 F4"]
    assert found(text, rhythm="4 4r 4r 4") == ["D4 E4"]


def test_a_melody_goes_into_either_voice_of_a_split_and_out_again():
    text = "4c / *^ / 4g  4d 4B / *v  *v / 4e"
    assert found(text, intervals="M2 M2") == ["C4 D4 E4"]
    assert found(text, intervals="P5 -m3") == ["C4 G4 E4"]
    assert found("4c  4g / 4a  4d", intervals="M2") == []


def test_percussion_has_only_a_rhythm():
    assert [found("4cR / 4dR", **query) for query in ({"intervals": "?"}, {"rhythm": "4 4"})] == [[], ["C4 D4"]]


def test_a_match_tells_its_place():
    score = kernmens.loads(kern("=7  =7 / 2C  4e / .  [4f / =8  =8 / 2D  2f]"))
    (match,) = search(score, intervals="m2")
    assert (match.path, match.part, match.measure, match.line, match.column, match.score) == (None, 1, 7, 3, 4, score)
    assert match.notes == tuple(score.parts[0].notes(merge_ties=True)) == pickle.loads(pickle.dumps(match)).notes


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        ({}, "give the intervals"),
        ({"intervals": "P4", "pitches": "C F"}, "not both"),
        ({"intervals": "M4"}, "no interval"),
        ({"pitches": "C4 F"}, "no pitches"),
        ({"rhythm": "4c"}, "no duration"),
        ({"rhythm": "4 4r"}, "ends with a note"),
        ({"intervals": "P4", "rhythm": "4"}, "has 2 notes, but the rhythm has 1"),
    ],
)
def test_bad_patterns(pattern, message):
    with pytest.raises(ValueError, match=message):
        found(TUNE, **pattern)


@pytest.fixture
def corpus(save, tmp_path):
    save(kern("4c / 4f") + kern("4d / 4g"), "scores/a.krn")
    save(kern("4c / 4f / 4ga"), "scores/b.krn")
    return tmp_path / "scores"


def test_a_faulty_file_is_passed_over_with_a_warning(corpus):
    with pytest.warns(UserWarning, match=r"Skipped .*b.krn:4:3: error\[two-pitches\].*recover=True") as warned:
        matches = search(corpus, intervals="P4")
    assert warned[0].filename == __file__
    assert [(match.path, match.line, match.notes[0].pitch.name) for match in matches] == [
        (str(corpus / "a.krn"), 2, "C4"),
        (str(corpus / "a.krn"), 6, "D4"),
    ]
    assert len(search([corpus], intervals="P4", recover=True)) == 3
    with pytest.raises(FileNotFoundError):
        search(corpus / "lost", intervals="P4")


def test_a_script_with_no_guard_searches_on_all_cores(save, tmp_path):
    for name in "ab":
        save(kern("4c / 4f") + "!! filler\n" * 80_000, f"scores/{name}.krn")
    script = save(
        "import kernmens\nprint([m.notes[1].pitch for m in kernmens.search('scores', intervals='P4')])", "s.py"
    )
    run = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (run.stdout, run.stderr) == ("[<Pitch F4>, <Pitch F4>]\n", "")


def test_the_command(cli, corpus):
    result = cli("search", "scores", "--pitches", "D G", "--same-key")
    assert (result.exit_code, result.stdout) == (0, "scores/a.krn:6:1: measure 1, beat 1, part 1: D4 G4\n")
    assert "Skipped scores/b.krn:4:3" in result.stderr
    rows = cli("search", "scores", "--intervals", "P4", "--format", "jsonl", "--recover", "-j", 2).stdout.splitlines()
    assert [(row["score"], row["durations"]) for row in map(json.loads, rows)] == [
        (1, [1, 1]),
        (2, [1, 1]),
        (1, [1, 1]),
    ]
    statuses = [
        cli("search", *args).exit_code for args in (["scores", "--intervals", "-P8"], ["scores"], ["x", "--rhythm", 4])
    ]
    assert statuses == [1, 2, 2]


def test_a_folder_with_no_humdrum_file_is_named(tmp_path):
    with pytest.warns(UserWarning, match="no Humdrum file"):
        assert list(kernmens.search(tmp_path, intervals="2")) == []
