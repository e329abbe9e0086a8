import json
import os
from xml.etree import ElementTree

import pytest
from helpers import kern

NASTY = "4ce<b>&%0A\x1b[2J\x0b\x85{0}](x)##[error]"
NAME = "a,b é.krn" if os.name == "nt" else "::a,b\n<é>.krn"


@pytest.fixture
def run(cli, save):
    save(kern("=1  =1 / 2C  4e / 4D  4f / =2  =2 / 4.E  4g. / =3  =3 / 4c  ?").replace("?", NASTY), NAME)
    return lambda style, *flags: cli("check", ".", "--format", style, *flags)


@pytest.mark.parametrize("style", ["text", "concise", "json", "github", "sarif", "junit"])
def test_no_control_character_gets_through(run, style):
    result = run(style)
    assert result.exit_code == 1
    assert all(character.isprintable() or character == "\n" for character in result.stdout)


@pytest.mark.parametrize("style", ["text", "concise", "github"])
def test_no_workflow_command_gets_through(run, style):
    lines = run(style).stdout.splitlines()
    assert not any("##[" in line for line in lines)
    assert sum(line.lstrip().startswith("::") for line in lines) == 3 * (style == "github")


def test_concise(cli):
    first = cli("check", "-", "--format", "concise", input=kern("4d.")).stdout.splitlines()[0]
    assert first == "<stdin>:2:3: warning[misplaced-dot]: the dot of `4d.` is away from its number"


def test_github(run):
    first, _, last, _ = run("github").stdout.splitlines()
    assert "a%2Cb" in first
    assert ",line=4,endLine=4,col=1,endColumn=3,title=kernmens (note-overlap)::`4D` starts" in first
    assert "&%250A" in last


def test_sarif(run):
    log = json.loads(run("sarif").stdout)
    (scan,) = log["runs"]
    overlap, dot, nasty = scan["results"]
    assert (log["version"], scan["columnKind"]) == ("2.1.0", "unicodeCodePoints")
    assert [scan["tool"]["driver"]["rules"][r["ruleIndex"]]["id"] for r in scan["results"]] == [
        r["ruleId"] for r in scan["results"]
    ]
    place = overlap["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"].endswith("%C3%A9.krn" if os.name == "nt" else "%3C%C3%A9%3E.krn")
    assert place["region"] == {"startLine": 4, "startColumn": 1, "endLine": 4, "endColumn": 3}
    assert overlap["relatedLocations"][0]["physicalLocation"]["region"]["startLine"] == 3
    assert dot["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"] == {"text": "4.g"}
    assert "{{0}}]<U+0028>x)" in nasty["message"]["text"]
    assert scan["newlineSequences"] == ["\r\n", "\r", "\n"]


@pytest.mark.parametrize(
    ("token", "shown"), [("4cd](", "4cd]("), ("[4cd](", "[4cd]("), ("[4cd](x)", "[4cd]<U+0028>x)")]
)
def test_sarif_changes_a_token_only_where_it_would_be_a_link(cli, save, token, shown):
    (scan,) = json.loads(cli("check", save(kern(token)), "--format", "sarif").stdout)["runs"]
    assert f"`{shown}`" in scan["results"][0]["message"]["text"]


def test_sarif_has_no_dots_in_a_uri(cli, save, tmp_path, monkeypatch):
    outside = save(kern("4cd"), "outside.krn")
    monkeypatch.chdir(save(kern("4cd"), "here/in/side.krn").parent.parent)
    (scan,) = json.loads(cli("check", "in/../in/side.krn", "../outside.krn", "--format", "sarif").stdout)["runs"]
    uris = [result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for result in scan["results"]]
    assert uris == ["in/side.krn", outside.resolve().as_uri()]


def test_junit(run):
    (suite,) = ElementTree.fromstring(run("junit").stdout)
    assert (suite.get("tests"), suite.get("failures")) == ("3", "2")
    assert "<b>&" in suite[2].find("failure").get("message")
    assert ElementTree.fromstring(run("junit", "--strict").stdout)[0].get("failures") == "3"


def test_clean_and_unreadable_files_in_the_structured_formats(cli, save):
    paths = [save(kern("4c")), "missing.krn"]
    suites = ElementTree.fromstring(cli("check", *paths, "--format", "junit").stdout)
    assert [(suite.get("failures"), suite.get("errors")) for suite in suites] == [("0", "0"), ("0", "1")]
    (scan,) = json.loads(cli("check", *paths, "--format", "sarif").stdout)["runs"]
    assert (scan["results"], scan["invocations"][0]["executionSuccessful"]) == ([], False)


def test_statistics(cli):
    text = kern("4c. / 4d. / 4ef")
    rows = cli("check", "-", "--statistics", input=text).stdout.splitlines()
    assert [row.split() for row in rows[:2]] == [["2", "warning", "misplaced-dot"], ["1", "error", "two-pitches"]]
    counted = json.loads(cli("check", "-", "--statistics", "--format", "json", input=text).stdout)
    assert counted[0] == {"code": "misplaced-dot", "severity": "warning", "count": 2}
    beside = cli("check", "-", "--statistics", "--format", "sarif", input=text)
    assert ("misplaced-dot" in beside.stderr, len(json.loads(beside.stdout)["runs"])) == (True, 1)


def test_junit_is_well_formed_whatever_a_file_holds(cli, save):
    save(kern("?").replace("?", "4ce]]>\"'\x01\x7f\ufffe\uffff\U0001d11e"), NAME)
    report = cli("check", ".", "--format", "junit").stdout
    assert report.isascii()
    assert "]]>\"'<U+0001><U+007F><U+FFFE><U+FFFF>\U0001d11e" in ElementTree.fromstring(report).findtext("*/*/failure")
