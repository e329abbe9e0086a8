"""MusicXML and MEI on the command line."""

import json
from xml.etree import ElementTree

import pytest
from helpers import ROOT, SCORES, kern
from test_musicxml_in import document, note

import kernmens


@pytest.fixture
def tune(save):
    save(kern("4c / 4f / = / 4e"), "truth/tune.krn")
    return save(document([note("C4") + note("F4", 2, '<tie type="start"/>'), note("Eb4")]), "scans/tune.musicxml")


def test_check_takes_a_file_by_its_name_and_a_folder_when_asked(cli, tune):
    shown = cli("check", "scans/tune.musicxml").output
    assert "is left out (part 1, Voice 1)\n --> scans/tune.musicxml:5:1 (measure 1)" in shown
    assert "5 | <note><pitch><step>F" in shown
    assert cli("check", "scans").exit_code == 2
    assert cli("check", "scans", "--from", "musicxml", "--strict").exit_code == 1
    assert "unclosed-tie" in cli("check", "-", "--from", "musicxml", input=tune.read_bytes()).output
    assert cli("check", tune, "--fix").exit_code == 2
    assert "unclosed-tie" in cli("check", tune, "--format", "html").output
    cli("check", tune, "--baseline", "known.json", "--update-baseline")
    assert cli("check", tune, "--baseline", "known.json", "--strict").exit_code == 0


def test_proofreading_points_to_the_element(cli, tmp_path):
    assert cli("convert", ROOT / "testdata/faulty/hymn.krn", "-o", "hymn.xml").exit_code == 0
    found = json.loads(cli("check", "hymn.xml", "--proofread", "--format", "json").output)
    lines = (tmp_path / "hymn.xml").read_text().splitlines()
    assert any(
        "<step>F</step><octave>4" in lines[finding["line"] - 1] and "F#4" in finding["message"] for finding in found
    )


def test_the_other_commands_give_lines_of_the_xml(cli, tune):
    assert cli("search", "scans", "--from", "musicxml", "--intervals", "-M2").stdout.startswith(
        "scans/tune.musicxml:5:1:"
    )
    assert [match.line for match in kernmens.search(tune, intervals="-M2")] == [5]
    assert [row.split(",")[-2] for row in cli("notes", tune).stdout.splitlines()[1:]] == ["4", "5", "8"]
    assert "pitch: E4 becomes Eb4 [-5:1 +8:1]" in cli("diff", "truth/tune.krn", tune).output


def test_a_recogniser_that_writes_musicxml_is_scored(cli, tune, save):
    def recall(*arguments):
        return json.loads(cli("omr", "score", *arguments, "--format", "json").stdout)["total"]["note_recall"]["count"]

    assert recall(tune, "truth/tune.krn") == recall("scans", "truth", "--from", "musicxml") == 2
    assert recall("scans", "truth") == recall(save("<broken", "lost.xml"), "truth/tune.krn") == 0
    assert cli("omr", "score", tune, "lost.xml").exit_code == 2


def test_convert_both_ways(cli, tmp_path, tune):
    assert cli("convert", SCORES / "song.krn", "--transpose", "M2", "-o", "song.mxl").output == ""
    assert cli("convert", "song.mxl", "--transpose", "-M2", "-o", "song.krn").exit_code == 0
    assert cli("diff", SCORES / "song.krn", "song.krn").output == ""
    assert "5:1: warning[unclosed-tie]" in cli("convert", tune, "-o", "tune.mid").stderr
    assert cli("convert", "song.mxl", "--transpose", "M2", "-o", "song.mxl").exit_code == 2


@pytest.mark.parametrize(("name", "duration"), [("song.krn", "4"), ("bicinium.mns", "semibrevis")])
def test_mei(cli, tmp_path, name, duration):
    assert cli("convert", SCORES / name, "-o", "out.mei").exit_code == 0
    notes = ElementTree.parse(tmp_path / "out.mei").findall(".//{*}note")
    assert len(notes) == len(list(kernmens.load(SCORES / name).notes()))
    assert duration in {note.get("dur") for note in notes}
