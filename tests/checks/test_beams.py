"""Which note is blamed for a fault in beams, and which beams are no fault."""

import pytest
from helpers import found, kern, only

import kernmens


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("8cL / 16dLL / 16eJJ / 8fL / 8gJ", ["3:4 restated-beams"]),
        ("16cLL / 16dJJ / 8eJ / 8fL / 8gJ", ["3:4 restated-beams"]),
        ("8cL / 16dLL / 16eJJ / 16cLL / 16dJJ / 8eJ", ["3:4 restated-beams", "6:4 restated-beams"]),
        ("8cL / 16dLL / 16eJJ / 8cL / 8d / 16eLL / 16fJJ", ["3:4 restated-beams", "7:4 restated-beams"]),
        ("8cL / 8d / 16eLL / 16fJJ", ["2:3 unclosed-beam"]),
        ("*^ / 8cL  8e / 8d  8fJ / 8eJ  8g", ["4:6 unopened-beam"]),
        ("16cLL / 32dL / 32e / 16fJJ", ["3:4 unclosed-beam"]),
        ("16cLL / 16dJJ / 8e / 8fJ", ["5:3 unopened-beam"]),
        ("8cL / 8d / 8eL / 8fJ / = / 8g / 8aJ", ["2:3 unclosed-beam", "8:3 unopened-beam"]),
        ("8cL / 16dLL / 16eJJ / 8fJ", []),
        ("16cLL 16eLL / 16cJJ 16e / 16cLL 16e / 16cJJ 16eJJ", []),
    ],
)
def test_two_faults_do_not_cancel_and_restated_beams_are_named(rows, expected):
    assert found(kern(rows)) == expected


@pytest.mark.parametrize(
    ("rows", "mended"),
    [("8cL / 16dLL / 16eJJ", "16dL"), ("16cLL / 16dJJ; / 8eJ", "16dJ;"), ("16cLL / 32dLLL / 32eJJJ", "32dL")],
)
def test_the_fix_for_restated_beams(rows, mended):
    assert only(kern(rows)).fix.replacement == mended


@pytest.mark.parametrize(
    "rows",
    ["4c@@16@@L / 4gJ", "2cL / 2gJ", "4cLL / 4gJJ", "*tremolo / 4cL / 4gJ / *Xtremolo", "*tremolo / 8cLL / 8gJJ"],
)
def test_a_tremolo_of_two_notes_has_beams(rows):
    assert [d.code for d in kernmens.validate_text(kern(rows)) if "beam" in d.code] == []


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("8cLL / 8dJJ", ["2:3"]),
        ("8cL / 16dL / 8eJJ", ["4:3"]),
        ("12cLL / 12d / 12eJJ", ["2:4"]),
        ("24cLL / 24d / 24eJJ", []),
        ("10cLL / 10d / 10e / 10f / 10gJJ", []),
        ("8cL 8eL / 8dJ 8fJ", []),
        ("*rscale:1/2 / 8cLL / 8dJJ", []),
    ],
)
def test_more_beams_than_a_value_has(rows, expected):
    assert [entry.split()[0] for entry in found(kern(rows), ("info",)) if "surplus-beams" in entry] == expected
