import json
import shutil

import pytest
from helpers import ROOT, kern

OLD = kern("=1 / [4c / 4d / =2 / 4e / 4f. / =3 / 4g")


@pytest.fixture
def new_findings(cli, save):
    save(OLD, "corpus/score.krn")
    assert cli("check", "corpus", "--baseline", "known.json", "--update-baseline", "--strict").exit_code == 0

    def check(text):
        save(text, "corpus/score.krn")
        result = cli("check", "corpus", "--baseline", "known.json", "--format", "json", "--strict")
        rows = [(row["line"], row["code"]) for row in json.loads(result.stdout)]
        assert result.exit_code == bool(rows)
        return rows

    return check


@pytest.mark.parametrize(
    "changed",
    [
        OLD,
        "!!!OTL: Moved\n!! down\n" + OLD,
        OLD.replace("\n", "\r\n"),
        OLD.replace("[4c", "!! a remark\n[4c").replace("4d", "4a"),
        OLD.replace("=3", "=4").replace("=2", "=3").replace("=1", "=1\n1a\n=2"),
        OLD.replace("[4c", "4c"),
    ],
)
def test_known_findings_survive_moves_and_edits(new_findings, changed):
    assert new_findings(changed) == []


def test_a_new_finding_just_like_a_known_one_is_the_one_reported(new_findings):
    assert new_findings(OLD.replace("=1\n", "=1\n4f.\n")) == [(3, "misplaced-dot")]


def test_another_file_is_not_covered(new_findings, cli, save):
    assert cli("check", save(OLD, "corpus/copy.krn"), "--baseline", "known.json", "--strict").exit_code == 1


def test_it_serves_from_another_folder(new_findings, cli, monkeypatch):
    monkeypatch.chdir("corpus")
    assert "2 in the baseline" in cli("check", "score.krn", "--baseline", "../known.json").stdout


def test_an_update_keeps_the_files_that_were_not_checked(new_findings, cli, save, tmp_path):
    cli("check", save(OLD, "other.krn"), "--baseline", "known.json", "--update-baseline")
    assert list(json.loads((tmp_path / "known.json").read_text())["files"]) == ["corpus/score.krn", "other.krn"]


@pytest.mark.parametrize(
    ("content", "words"),
    [("\n{", "broken on line 2"), ("[]", "lacks a field"), ('{"version": 9}', "format version 9")],
)
def test_a_file_that_is_no_baseline_is_never_overwritten(cli, save, content, words):
    path = save(content, "known.json")
    result = cli("check", save(OLD), "--baseline", path, "--update-baseline")
    assert (result.exit_code, words in result.stderr, path.read_text()) == (2, True, content)


def test_an_update_keeps_the_codes_that_were_not_selected(new_findings, cli):
    cli("check", "corpus", "--baseline", "known.json", "--update-baseline", "--select", "slurs")
    assert new_findings(OLD) == []


def test_a_missing_baseline_is_named(cli, save):
    assert "--update-baseline" in cli("check", save(OLD), "--baseline", "none.json").stderr


def test_the_stored_formats_of_version_1_open(cli, tmp_path):
    """Never rewrite these files: they stand for what users have stored."""
    shutil.copytree(ROOT / "tests/stored/1", tmp_path / "stored")
    assert cli("check", "stored").exit_code == 0
    assert "2 in the baseline" in cli("check", "stored").stdout
    assert cli("check", "stored", "--no-baseline").exit_code == 1


MOVED = kern("=1 / 4c / (8d) / 8e / 4f) / =2 / 8cL / 16dLL / 16eJJ / 4")


def first_edition(*files):
    """What the first edition of the checks recorded for MOVED. The checksums are of other lines than today's."""
    found = [("unopened-slur", "4f)", 1), ("unclosed-beam", "8cL", 2), ("missing-pitch", "4", 2)]
    entries = [{"code": c, "token": t, "measure": m, "spine": 1, "line": "0", "context": "0"} for c, t, m in found]
    return {"version": 1, "files": dict.fromkeys(files, entries)}


def test_an_old_baseline_excuses_a_fault_whose_code_or_place_changed(cli, save):
    save(json.dumps(first_edition("a.krn")), "known.json")
    assert "3 in the baseline" in cli("check", save(MOVED, "a.krn"), "--baseline", "known.json", "--strict").stdout
    result = cli("check", save(MOVED.replace("4c\n", "4c)\n"), "a.krn"), "--baseline", "known.json", "--strict")
    assert (result.exit_code, result.stdout.count("unopened-slur")) == (1, 1)


def test_a_present_baseline_excuses_no_kindred_finding(cli, save):
    save(json.dumps(first_edition("a.krn") | {"rules": 2}), "known.json")
    assert "3 warnings" in cli("check", save(MOVED, "a.krn"), "--baseline", "known.json").stdout


def test_a_partial_update_keeps_the_old_entries_working(cli, save, tmp_path):
    save(json.dumps(first_edition("a.krn", "b.krn")), "known.json")
    save(MOVED, "b.krn")
    cli("check", save(MOVED, "a.krn"), "--baseline", "known.json", "--update-baseline")
    assert json.loads((tmp_path / "known.json").read_text())["editions"] == {"b.krn": 1}
    assert cli("check", "a.krn", "b.krn", "--baseline", "known.json", "--strict").exit_code == 0
