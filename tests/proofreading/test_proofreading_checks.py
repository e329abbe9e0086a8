"""Suspect notes as diagnostics."""

import json

import pytest
from helpers import ROOT, found

import kernmens

HYMN = (ROOT / "testdata/faulty/hymn.krn").read_text(encoding="utf-8")
BOTH = ["26:5 suspect-note", "44:7 suspect-note"]


def codes(result):
    return [row["code"] for row in json.loads(result.stdout)]


def test_it_is_off_unless_it_is_asked_for():
    assert found(HYMN) == found(HYMN, select=["all"]) == found(HYMN, proofread=True, ignore=["proofreading"]) == []
    assert found(HYMN, proofread=True) == found(HYMN, select=["suspect-note"]) == BOTH


def test_the_suggestion_is_a_fix_that_keeps_the_other_signs():
    tenor, _ = kernmens.validate_text(HYMN.replace("4AA\t4c\t", "4AA\t4c'/\t"), select=["proofreading"])
    assert (tenor.fix.replacement, tenor.fix.safe, tenor.measure, tenor.spine) == ("4c#'/", False, 4, 2)
    assert tenor.message.startswith("C4 is probably meant to be C#4 (")
    assert [related.span.line for related in tenor.related] == [21, 27]


def test_fix_never_applies_it(cli, save):
    path = save(HYMN.replace("4F#\t4A", "4F#\t4A ", 1))
    assert "1 fixed" in cli("check", path, "--proofread", "--fix").stdout
    assert path.read_text() == HYMN


@pytest.mark.parametrize(
    ("comment", "count"),
    [
        ("!\t!LO:SIC:s=4c#\t!\t!", 1),
        ("!\t!LO:SIC\t!\t!", 1),
        ("!\t!LO:SIC:n=1:s=4c#\t!\t!", 1),
        ("!\t!LO:SIC:n=2:s=4c#\t!\t!", 2),
        ("!LO:SIC:s=4A\t!\t!\t!", 2),
        ("!! kernmens: ignore[suspect-note]", 1),
    ],
)
def test_a_note_that_an_editor_has_seen_is_left_alone(comment, count):
    assert len(found(HYMN.replace("4AA\t4c\t", f"{comment}\n4AA\t4c\t"), proofread=True)) == count


def test_the_setting_and_the_flags(cli, save):
    path = save(HYMN)
    assert codes(cli("check", path, "--format", "json")) == []
    assert codes(cli("check", path, "--format", "json", "--proofread")) == ["suspect-note"] * 2
    save("proofread = true\n", "kernmens.toml")
    assert codes(cli("check", path, "--format", "json")) == ["suspect-note"] * 2
    assert codes(cli("check", path, "--format", "json", "--no-proofread")) == []


def test_a_baseline_keeps_its_suspects_through_a_run_without_proofreading(cli, save):
    check = ("check", save(HYMN), "--baseline", "known.json", "--strict")
    cli(*check, "--proofread", "--update-baseline")
    cli(*check, "--update-baseline")
    result = cli(*check, "--proofread")
    assert (result.exit_code, "2 in the baseline" in result.stdout) == (0, True)


def test_several_processes_and_several_scores(cli, save):
    result = cli("check", save(HYMN, "a.krn"), save(HYMN * 2, "b.krn"), "--proofread", "--jobs", 2, "--format", "json")
    assert [row["line"] for row in json.loads(result.stdout)] == [26, 44, 26, 44, 73, 91]


def test_a_prediction(cli, save):
    assert cli("omr", "check", save(HYMN), "--proofread").stdout.count("suspect-note") == 2
    assert "suspect-note" not in cli("omr", "check", save(HYMN)).stdout
