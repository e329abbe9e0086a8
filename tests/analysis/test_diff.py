"""Comparing two scores."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
from helpers import ROOT, SCORES, kern
from hypothesis import given
from strategies import scores

import kernmens
from kernmens import Interval, diff, edit, loads, transform


def differences(old, new, header="**kern"):
    return [f"{d.kind}: {d.description}" for d in diff(loads(kern(old, header)), loads(kern(new, header)))]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("=1 / 8cL/' / 8dnXJ / 4r", "!! a comment / =7 / 'c8 / 8d / 8r / 8r"),
        ("[4c / 4c_ / 2c] / 4d", "[2c / 2c] / 4d"),
        ("*M2/4 / =1 / 4d / [4c / =2 / 4c] / 4e", "*M2/4 / =1 / 4d / 2c / =2 / . / 4e"),
        ("(4c 4e' / 4d)", "*^ / (4e  4c' / 4d)  4ryy"),
        ("*clefF4  *clefG2 / 4C  4e / 4D  4f", "*clefG2  *clefF4 / 4e  4C / 4f  4D"),
        ("*part1  *part1 / 4C  4e / 4D  4f 4a / 4E  4g", "*part1  *part1 / 4C  4e / 4D 4f  4a / 4E  4g"),
        ("4c / =:|! / *k[f#c#] / 4d", "*k[] / =!|: / 4c / *k[c#f#] / =:|! / 4d"),
    ],
)
def test_how_it_is_typed_makes_no_difference(old, new):
    assert differences(old, new) == differences(new, old) == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("4c 4e 4g", "4c 4e- 4g", "pitch: E4 becomes Eb4"),
        ("4c#", "4d-", "pitch: C#4 becomes Db4"),
        ("4c 4e 4g", "4c 4g", "removed: E4, 1 quarter note"),
        ("4c / 4d", "4c / 8qe / 4d", "added: E4, a grace note"),
        ("4c / 4d / 4e / 4e / 4f", "4c / 2d / 4e / 4e / 4f", "duration: D4, 1 quarter note, becomes 2 quarter notes"),
        ("4c / 4d / 4e / 4f / 4g", "4c / 4e / 4f / 4g", "removed: D4, 1 quarter note"),
        ("4c / 4d / 4e", "4c / 4r / 4d / 4e", "onset: D4 comes 1 quarter note later"),
        ("4c / 4r", "4c / 2r", "measure: it lasts 3 quarter notes, not 2 quarter notes"),
        ("[4c / = / 4c]", "4c / = / 4c", "tie: C4 loses its tie"),
        ("4c' 4e'", "4c^ 4e", "articulation: at C4, staccato becomes accent"),
        ("4c", "4cS", "ornament: at C4, turn is added"),
        ("(4c / 4d) / 4e", "(4c / 4d / 4e", "slur: at D4, slur end is removed"),
        ("*clefG2 / 4c / 4d", "*clefC1 / 4c / 4d", "clef: G2 becomes C1"),
        ("*k[]  *k[] / 4C  4r / 4D  4d", "*k[b-]  *k[b-] / 4C  4r / 4D  4d", "key: [] becomes [Bb]"),
        ("*M2/4 / 2c", "*M1/2 / 2c", "meter: 2/4 becomes 1/2"),
        ("4c / *MM60 / 4d", "4c / 4d", "tempo: 60 becomes none"),
        ("4c / = / 4r / = / 4d", "4c / = / 4d", "measure: a measure of rest is removed"),
        ("4c / = / 4d / = / 4e / = / 4f", "4c / = / 4d / 4e / = / 4f", "measure: barred as 1 measure, not 2"),
        (
            "4c / 4d / = / 4e / 4f / = / 4g",
            "4c / 4d / 4e / = / 4f / = / 4g",
            "measure: the barlines within 2 measures stand elsewhere",
        ),
        ("4c / =:|! / 4d", "4c / =|| / 4d", "repeat: the end of a repeat is removed"),
    ],
)
def test_one_change_is_one_difference(old, new, expected):
    assert differences(old, new) == [expected]
    assert len(differences(new, old)) == 1


def test_words_and_dynamics():
    found = differences("2c  p  la / .  <  .", "2c  f  lo / .  .  . / .  <  .", "**kern  **dynam  **text")
    assert found == ["dynamic: at C4, `p` becomes `f`", "lyric: at C4, `la` becomes `lo`"]


def test_spaces_between_dynamic_signs_make_no_difference():
    assert differences("2c  p> / 2d  ]f", "2c  p > / 2d  ] f", "**kern  **dynam") == []
    assert differences("2c  p> / 2d  f", "2c  p / 2d  f", "**kern  **dynam") == ["dynamic: at C4, `>` is removed"]


def test_notes_that_pass_between_named_parts():
    names = '*I"Alto  *I"Soprano / '
    assert differences(names + "4c  4e", names + "4e  4r")[0] == "part: E4 passes from soprano to alto"


def test_a_long_passage_that_is_lost_and_another_that_is_added():
    measures = [f"= / 4{a} / 4{b} / 4{c}" for a in "cdefg" for b in "cdefg" for c in "cdefg"]
    old, new = measures[:90], measures[:10] + measures[45:]
    found = diff(loads(kern(" / ".join(old))), loads(kern(" / ".join(new))))
    assert [d.kind for d in found] == ["removed"] * 105 + ["added"] * 105


def test_a_transposed_score_differs_in_every_pitch():
    score = kernmens.load(SCORES / "minuet.krn")
    found = diff(score, transform.transpose(score, "A1"))
    assert {d.kind for d in found} == {"pitch", "key"}
    assert all(d.new.pitch - d.old.pitch == Interval(0, 1) for d in found if d.kind == "pitch")


@given(scores(), scores())
def test_the_differences_account_for_every_note(first, second):
    old, new = loads(first[0]), loads(second[0])
    assert diff(old, transform.canonicalize(old)) == []
    kinds = [d.kind for d in diff(old, new)]
    assert kinds.count("added") - kinds.count("removed") == len(list(new.notes())) - len(list(old.notes()))


def test_the_command(cli, save):
    score = kernmens.load(SCORES / "song.krn")
    save(kernmens.dumps(score), "a.krn")
    save(kernmens.dumps(edit.replace(score, {next(score.parts[1].notes()): kernmens.Pitch.parse("F#3")})), "b.krn")
    result = cli("diff", "a.krn", "b.krn")
    assert re.fullmatch(
        r"measure 1, beat 1, part 2 \(Bass\): pitch: F3 becomes F#3 \[-(\d+):1 \+\1:1\]\n1 difference\n", result.output
    )
    (row,) = json.loads(cli("diff", "a.krn", "b.krn", "--format", "json").output)
    assert (row["kind"], row["old"]["pitch"], row["new"]["measure"], result.exit_code) == ("pitch", "F3", 1, 1)
    assert cli("diff", "a.krn", "b.krn", "--ignore", "pitch").exit_code == cli("diff", "a.krn", "a.krn").exit_code == 0
    save(kern("4cd"), "c.krn")
    statuses = [cli("diff", "a.krn", *args).exit_code for args in (["c.krn"], ["lost"], ["a.krn", "--only", "x"])]
    assert (statuses, cli("diff", "a.krn", "c.krn", "--recover").exit_code) == ([2, 2, 2], 1)
    assert "measure 1 of the new: added: 6 notes" in cli("diff", save("", "none.krn"), "a.krn").output


@pytest.mark.skipif(not shutil.which("git") or os.name != "posix", reason="needs git and a POSIX shell")
def test_the_documented_set_up_of_git(save, tmp_path):
    (steps,) = re.findall("git config difftool[^`]*", (ROOT / "docs/analysis.md").read_text(encoding="utf-8"))
    save(kern("4c"))
    commit = "git -c user.name=a -c user.email=a commit -qam a"
    script = f"git init -q && git add . && {commit} && sed s/4c/4d/ score.krn > new && mv new score.krn && {commit}"
    path = f"{os.path.dirname(sys.executable)}:{os.environ['PATH']}"  # noqa: PTH120
    environment = os.environ | {"PATH": path, "HOME": str(tmp_path)}
    subprocess.run(f"{script} && {steps}", shell=True, cwd=tmp_path, env=environment, capture_output=True, check=False)
    assert "C4 becomes D4" in (tmp_path / "changes.html").read_text()


def test_a_pair_that_is_dotted_beside_another_voice():
    found = differences("*^ / 8f  16A / .  16B / 8e  16c / .  16d", "*^ / 8.f  16A / .  16B / .  16c / 16e  16d")
    assert [line.partition(",")[0] for line in found] == ["duration: F4", "duration: E4"]


def barred(notes, every):
    return " / ".join(note + " / =" * (count % every == 0) for count, note in enumerate(notes, 1))


TUNE = [f"4{pitch}" for pitch in "cdefgabgeafdBGAFEDCEGceg"]


def test_the_same_notes_under_other_barlines_differ_in_their_measures_alone():
    assert differences(barred(TUNE, 3), barred(TUNE, 4)) == ["measure: barred as 3 measures, not 4"] * 2


def test_an_early_wrong_duration_is_found_under_other_barlines():
    found = differences(barred(["8c", *TUNE[1:]], 11), barred(TUNE, 2))
    assert [line for line in found if not line.startswith("measure")] == [
        "duration: C4, 1/2 of a quarter note, becomes 1 quarter note"
    ]


def test_a_transcription_has_the_notes_of_its_source():
    source = loads(kern("*met(C) / Mic / Mid / Mie / =- / Mif / sig / Mia / Mib / =- / Micc / sig / Sic", "**mens"))
    assert {d.kind for d in diff(source, transform.to_kern(source))} <= {"measure", "meter"}
