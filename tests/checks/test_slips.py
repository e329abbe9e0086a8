"""Slips that editors have mended in published scores, and their look-alikes that are right."""

import pytest
from helpers import kern

import kernmens


def noted(rows, code, header="**kern"):
    return [d.span.line for d in kernmens.validate_text(kern(rows, header)) if d.code == code]


def fix(rows, code):
    return next(d.fix.replacement for d in kernmens.validate_text(kern(rows)) if d.code == code)


FLATS = " / 4F  4b-  4dd" * 4


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ("*k[b-]  *k[]  *k[b-]" + FLATS, [2]),
        ("*k[]  *k[]  *k[] / 4C  4b  4g / *k[b-]  *  *k[b-]" + FLATS, []),
        ("*k[b-]  *k[]  *k[b-]" + FLATS.replace("b-", "b"), []),
        ("*k[b-]  *k[]  *k[b-]" + FLATS.replace("b-", "b-X"), []),
        ("*  *ITrd1c2  * / *k[b-]  *k[]  *k[b-]" + FLATS, []),
        ("*k[b-]  *k[]  *k[]" + FLATS, []),
        ("*k[b-]  *k[]  *k[b-] / 4F  4b-  4dd", []),
    ],
)
def test_a_key_signature_at_odds_with_the_other_parts_and_its_notes(rows, lines):
    assert noted(rows, "odd-key-signature") == lines


def test_the_fix_for_an_odd_key_signature_is_that_of_the_others():
    assert fix("*k[b-]  *k[]  *k[b-]" + FLATS, "odd-key-signature") == "*k[b-]"


@pytest.mark.parametrize(
    ("signs", "notes", "meant"),
    [
        ("*clefG2", "4C / 4D / 4BB", "*clefF4"),
        ("*clefG2", "4A / 4B / 4c", "*clefGv2"),
        ("*clefF4", "4cc / 4b / 4dd", "*clefG2"),
        ("*clefG2", "4c / 4d / 4e", None),
        ("*clefG2", "4aa / 4ccc / 4ddd", None),
        ("*clefF4 / *ITrd7c12", "4CC / 4DD / 4EE", None),
        ("*clefG2 / *8ba", "4C / 4D / 4E", None),
        ("*clefF4 / 4C / *clefG2", "4C / 4D / 4E", None),
        ("*clefX", "4C / 4D / 4E", None),
    ],
)
def test_a_clef_that_puts_a_part_far_off_its_staff(signs, notes, meant):
    rows = signs + f" / {notes}" * 4
    assert noted(rows, "unsuited-clef") == ([2] if meant else [])
    assert meant is None or fix(rows, "unsuited-clef") == meant


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ("4C  4e;  4g / 4D;  4f  4a;", [2]),
        ("4C;  4e  4g; / 4D  4f;  4a", [3]),
        ("4C  2e;  4g / 4D;  .  4a;", []),
        ("4C  4e;  4g / 4D;  4f;  4a;", []),
        ("4C  4e;  4g / 4C  4e  4g / 4D;  4f  4a;", []),
        ("4C  4e;  4g / 4D;  4f  4a", []),
    ],
)
def test_a_fermata_a_beat_away_from_the_others(rows, lines):
    assert noted(rows, "misplaced-fermata") == lines


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ("*8va / 4c / *8va / 4d / *X8va", [2]),
        ("*lig / 4c / 4d", [2]),
        ("*ligy / 4c / 4d / *Xlig", []),
        ("4c / *Xcol / 4d", [3]),
        ("*8ba / 4c / *X8va / 4d", [2, 4]),
        ("*8va / 4c / *X8va / *8va / 4d / *X8va", []),
        ("*^ / *8va  *8va / 4c  4e / *X8va  * / 4c  4e / *  *X8va / 4c  4e", []),
        ("*^ / *8va  *X8va / 4c  4e / *X8va  *X8va / 4c  4e", []),
        ("*^ / *  *8va / 4c  4e / *8va  *X8va / 4c  4e / *X8va  *", []),
        ("*8va / 4c / *>A1 / 4d / *X8va / =:|! / *>A2 / 4e / *X8va", []),
        ("=7 / 4c / *X8va / =8 / *lig / 4d", []),
    ],
)
def test_brackets_that_do_not_pair(rows, lines):
    assert noted(rows, "unpaired-bracket") == lines


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ("*ped / 4c / *Xped / 4d / *Xped", [6]),
        ("*ped / 4c / *ped / 4d / *Xped / *ped / 4e", []),
        ("*ped  * / 4C  4c / *  *Xped / 4D  4d", []),
    ],
)
def test_a_pedal_that_is_released_twice(rows, lines):
    assert noted(rows, "unpaired-pedal") == lines


@pytest.mark.parametrize(
    ("signs", "lines"),
    [
        ("< [ . [", [5]),
        ("< ( < [", [2]),
        ("< f < [", []),
        ("< > < >", []),
        ("< [> ] .", []),
        ("> ] > .", [4]),
    ],
)
def test_hairpins_that_do_not_pair(signs, lines):
    assert noted(" / ".join(f"4c  {sign}" for sign in signs.split()), "unpaired-hairpin", "**kern  **dynam") == lines


def sing(words, notes="4c"):
    return " / ".join(f"{notes}  {word}" for word in words.split())


@pytest.mark.parametrize(
    ("words", "lines"),
    [
        ("Al- -le- -lu- -ia a- men", [6]),
        ("Al- -le- -lu- -ia a -men", [7]),
        ("Al- le- lu- ia a- men", []),
        ("Al- | -le- . -lu- -ia, [a- -men.]", []),
    ],
)
def test_hyphens_that_break_the_convention_of_the_file(words, lines):
    assert noted(sing(words), "broken-word", "**kern  **text") == lines


@pytest.mark.parametrize(("rest", "word", "lines"), [("4r", "la", [2]), ("4r", "%", []), ("4ryy", "spoken", [])])
def test_a_syllable_under_a_rest(rest, word, lines):
    assert noted(sing(word, rest), "syllable-on-rest", "**kern  **text") == lines
