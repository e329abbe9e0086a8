"""Rules of one's own, on the command line."""

import json
import sys

import pytest
from helpers import kern

HIGH = kern("=1 / 4c / 4ccc")
HOUSE = """
from kernmens import Fix, rules

print("loading")


@rules.rule("too-high")
def too_high(score):
    'A singer cannot reach it.'
    for note in score.notes():
        if note.pitch.midi > 81:
            print("found one")
            yield note, f"{note.pitch} is too high"


@rules.rule("lower-case-title")
def title(score):
    for record in score.metadata.get_all("OTL"):
        if record.value.islower():
            yield record, "it needs a capital", Fix("add it", record.span, f"!!!OTL: {record.value.title()}", safe=True)
"""


@pytest.fixture(autouse=True)
def project(save, monkeypatch):
    monkeypatch.setattr("sys.path", sys.path.copy())
    save(HOUSE, "house.py")
    return save(HIGH)


@pytest.mark.parametrize("style", ["text", "concise", "json", "github", "sarif", "junit", "html"])
def test_every_format(cli, style):
    output = cli("check", ".", "--rules", "house.py", "--format", style).stdout
    assert "C6 is too high" in output
    assert "found one" not in output


def test_workers_load_the_rules(cli, save):
    save(HIGH, "other.krn")
    rows = json.loads(cli("check", ".", "--rules", "house.py", "--jobs", 2, "--format", "json").stdout)
    assert [row["code"] for row in rows] == ["too-high"] * 2


def test_a_configuration_runs_no_code_unless_allowed(cli, save, tmp_path):
    save("open('ran', 'w').close()\n" + HOUSE, "house.py")
    save('rules = ["house.py"]\n[severities]\ntoo-high = "error"\n', "kernmens.toml")
    save("!! kernmens: ignore-file[too-high]\n" + HIGH, "excused.krn")
    for command in (["check", ".", "--strict"], ["explain", "house"], ["format", "."], ["notes", "."]):
        result = cli(*command)
        assert (result.exit_code, (tmp_path / "ran").exists()) == (0, False)
        assert ("house.py did not run" in result.stderr) == (command[0] in ("check", "explain"))
    result = cli("check", ".", "--allow-plugins", "--format", "concise")
    assert (result.exit_code, result.stdout.count("error[too-high]")) == (1, 1)


def test_a_baseline_keeps_the_findings_of_rules_that_did_not_run(cli):
    baseline = ("check", ".", "--strict", "--baseline", "known.json")
    cli(*baseline, "--rules", "house.py", "--update-baseline")
    cli(*baseline, "--update-baseline")
    assert cli(*baseline, "--rules", "house.py").exit_code == 0


def test_a_safe_fix_is_applied(cli, save):
    path = save("!!!OTL: air\n" + HIGH)
    cli("check", path, "--rules", "house.py", "--fix")
    assert path.read_text() == "!!!OTL: Air\n" + HIGH


@pytest.mark.parametrize("replacement", ["4d", "4cccx"])
def test_a_fix_that_changes_a_note_or_mends_nothing_is_not_applied(cli, save, replacement):
    save(HOUSE.replace('is too high"', f'is too high", Fix("", note.span, "{replacement}", True)'), "house.py")
    path = save(HIGH + "\n")
    cli("check", path, "--rules", "house.py", "--fix")
    assert path.read_text() == HIGH


def test_explain(cli):
    assert "A singer cannot reach it." in cli("explain", "too-high", "--rules", "house.py").stdout
    assert "lower-case-title" in cli("explain", "--rules", "house.py").stdout


@pytest.mark.parametrize(
    ("source", "cause"),
    [("x = (", "SyntaxError"), ("\nimport nowhere", "house.py, line 2"), ("x = 1", "no function under @rules.rule")],
)
def test_a_file_that_cannot_be_loaded_is_named(cli, save, source, cause):
    save(source, "house.py")
    result = cli("check", ".", "--rules", "house.py")
    assert (result.exit_code, cause in result.stderr) == (2, True)


def test_a_rule_that_raises_is_named_with_its_line(cli, save):
    save(HOUSE.replace("note.pitch.midi", "note.height"), "house.py")
    result = cli("check", ".", "--rules", "house.py", "--format", "concise")
    assert result.exit_code == 1
    assert "house.py, line 11)" in result.stdout
