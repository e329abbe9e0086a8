"""Baselines, silencing comments and other excuses do not outlive their faults."""

import json

import pytest
from helpers import found, kern, with_fix

import kernmens

LOOSE = kern("=1 / [4c / =2 / 4d) / =3 / 4e")


@pytest.fixture
def check(cli, save):
    save(LOOSE)
    save('baseline = "known.json"', "kernmens.toml")
    cli("check", ".", "--update-baseline")
    return lambda *flags: cli("check", ".", "--format", "concise", *flags)


def test_a_mended_fault_leaves_a_stale_entry(check, save):
    assert check().stderr == ""
    save(LOOSE.replace("[", ""))
    result = check("--strict")
    assert result.exit_code == 0
    assert result.stderr.endswith("1 finding no longer found; see --prune-baseline\n  score.krn: unclosed-tie\n")


def test_pruning_removes_and_never_adds(check, save, tmp_path):
    save(LOOSE.replace("[4c", "4c").replace("4e", "8eL"))
    assert "Removed 1 finding from" in check("--prune-baseline").stderr
    entries = json.loads((tmp_path / "known.json").read_text())["files"]["score.krn"]
    assert [entry["code"] for entry in entries] == ["unopened-slur"]
    assert "unclosed-beam" in check().stdout


def test_the_entries_of_a_file_that_is_gone_are_stale(check, tmp_path):
    (tmp_path / "score.krn").rename(tmp_path / "other.krn")
    assert "2 findings no longer found" in check().stderr


def test_an_entry_is_not_stale_for_not_being_looked_for(check, save):
    assert check("--ignore", "ties").stderr == ""
    save(LOOSE.replace("4d)", "4dg)"))
    assert check().stderr == ""
    save(LOOSE.replace("**kern", "**kren"))
    assert check().stderr == ""


def test_an_entry_survives_formatting(check, cli, save):
    save(LOOSE.replace("[4c", "4c/["))
    check("--update-baseline")
    cli("format", ".", "--sort-signifiers", "--strip", "stems")
    assert check("--strict").exit_code == 0


@pytest.mark.parametrize(
    ("comment", "left"),
    [
        ("ignore[ties]", None),
        ("ignore-file[beams]", None),
        ("ignore[ties, slurs] as printed", "ignore[slurs] as printed"),
    ],
)
def test_an_idle_comment_is_named_with_its_fix(comment, left):
    text = kern(f"!! kernmens: ignore-file[advice] / !! kernmens: {comment} / (4c")
    (idle,) = (d for d in kernmens.validate_text(text) if d.code == "unused-directive")
    assert with_fix(text, idle) == text.replace(f"!! kernmens: {comment}\n", f"!! kernmens: {left}\n" if left else "")


@pytest.mark.parametrize("text", ["!! kernmens: ignore[suspect-note] / 4c", "!! kernmens: ignore[ties] / [4c / 4de"])
def test_a_comment_is_not_idle_where_its_code_was_not_looked_for(text):
    assert not any("unused-directive" in finding for finding in found(kern(text), ("info",)))


def test_comments_in_a_row_all_cover_the_line_below():
    assert found(kern("!! kernmens: ignore[ties] / !! kernmens: ignore[slurs] / ! / ([4c / 4d / [4e")) == [
        "7:1 unclosed-tie"
    ]


def test_check_shows_an_idle_comment_and_does_not_fail(cli, save):
    result = cli("check", "--strict", save(kern("!! kernmens: ignore[ties] / 4c")))
    assert (result.exit_code, "info[unused-directive]" in result.stdout) == (0, True)


def test_ignores_for_some_files(cli, save):
    save('select = ["unclosed-tie"]\n[per-file-ignores]\n"old/*.krn" = ["ties"]', "kernmens.toml")
    save(LOOSE, "old/a.krn"), save(LOOSE, "new/a.krn")
    assert [row["path"] for row in json.loads(cli("check", ".", "--format", "json").stdout)] == ["new/a.krn"]


@pytest.mark.parametrize(("value", "cause"), [('"ties"', "must be a list"), ('["tyes"]', "did you mean `ties`")])
def test_wrong_ignores_are_named(cli, save, value, cause):
    save(f'[per-file-ignores]\n"a.krn" = {value}', "kernmens.toml")
    assert cause in cli("check", save(LOOSE)).stderr


def test_sarif_keeps_the_gravest_and_says_that_it_cuts(cli, save, monkeypatch):
    monkeypatch.setattr("kernmens.cli.check.sarif.MAX_SARIF_RESULTS", 2)
    save(LOOSE, "a.krn"), save(kern("4cg"), "b.krn")
    result = cli("check", ".", "--format", "sarif")
    (run,) = json.loads(result.stdout)["runs"]
    assert [item["ruleId"] for item in run["results"]] == ["unclosed-tie", "two-pitches"]
    assert "2 gravest of 3" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]
    assert "2 gravest of 3" in result.stderr
