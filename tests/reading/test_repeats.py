"""The order of playing, and what writing it out or cutting it gives."""

import pytest
from helpers import kern, played

import kernmens
from kernmens import transform


def steps(score):
    return "".join(note.pitch.step for note in score.notes())


def faults(score):
    return [str(d) for d in score.diagnostics if d.severity != "info"]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("4c / = / *>A1 / 4d / =:|! / *>A2 / 4e / =:|! / *>A3 / 4f / ==", "CDCECF"),
        ("4g / =!|: / 4c / *>A1 / = / 4d / *>A2 / =:|! / 4e / =:|! / *>A3 / 4f / =:|! / *>A4 / 4a", "GCDCECFCA"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / *>B / 4f / =:|!", "CDCEFF"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / *>B / 4f / *>B1 / 4g / =:|! / *>B2 / 4a", "CDCEFGFA"),
        ("4c / *>A1 / 4d / =:|! / *>A2 / 4e / =!|: / 4f / =:|! / *>B3 / 4g", "CDCEFFG"),
        ("*>V1 / 4c / =:|! / *>V2 / 4d / =:|! / *>V3 / 4e", "CCDDE"),
        ("*>Intro / 4c / *>Verse1 / 4d / =:|! / *>Coda / 4e", "CDCDE"),
        ("*>A / 4c / *>A1 / 4d / =:|! / *>B / 4e", "CDCE"),
        ("*>A1 / 4c / *>B1 / 4d / *>A2 / 4e / =:|! / 4g", "CDECDEG"),
        ("*>A / 4c / *>A1 / 4d / =:|! / *>A2 / 4e / =:|! / *>B / 4g", "CDCECG"),
        ("*>A / 4c / *>A1 / 4d / =:|! / *>A2 / 1e / =:|! / *>B / 4g", "CDCEEG"),
        ("=!|: / 4c / == / 4d / =:|!", "CDCD"),
        ("4c / =|| / 4d / =:|!", "CDCD"),
        ("4c / == / 4d / =:|!", "CDD"),
        ("*thru / *>A / 4c / =:|! / *>A / 4c / =:|!|: / 4d", "CCD"),
        ("*>[A,A,B] / *>A / *>Form>Verse / 4c / *>Form>Chorus / 4d / *>B / 4e", "CDCDE"),
        ("*>[F>A,F>A] / *>F>A / 4c / *>F>>a / 4d / *>F>B / 4e", "CDCD"),
    ],
)
def test_the_order_of_playing(rows, expected):
    score = kernmens.loads(kern(rows))
    expanded = transform.expand_repeats(score)
    assert (steps(expanded), faults(score), faults(expanded)) == (expected, [], [])
    assert played(score) == played(expanded, literal=True)


def test_a_through_composed_score_may_skip_numbers_at_a_section():
    rows = "=1 / 4c / *>B / =40 / 4d / =41 / 4e / =50 / 4f"
    assert [d.span.line for d in kernmens.loads(kern("*thru / " + rows)).diagnostics if d.severity != "info"] == [10]


def rows_of(score):
    return " / ".join(kernmens.dumps(score).splitlines()[1:-1]).replace("\t", "  ")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            "*M2/4 / *>[A,A1,A,A2] / *>A / =1 / 2c / *>A1 / =2 / 2d / =3:|! / *>A2 / 2e / ==",
            "*M2/4 / *>A / =1 / 2c / *>A1 / =2 / 2d / *>A / =1|| / 2c / =3 / *>A2 / 2e / ==",
        ),
        (
            "*M2/4 / *>[A,A1,A,A2] / *>A / =1 / 4c / *>A1 / 4d / =2 / *>A2 / 2e / ==",
            "*M2/4 / *>A / =1 / 4c / *>A1 / 4d / *>A / =1|| / 4c / =2|| / *>A2 / 2e / ==",
        ),
        (
            "*M2/4 / *>[A,B,A,C] / =1 / *>A / 4c / *>B / 4d / =2 / 4e / *>C / 4f / ==",
            "*M2/4 / =1 / *>A / 4c / *>B / 4d / =2 / 4e / =1|| / *>A / 4c / *>C / 4f / ==",
        ),
        (
            "*>[A,C] / *>A / =1 / 4c / *>B / =2 / 4d / =20 / *>C / 4e / ==",
            "*thru / *>A / =1 / 4c / =20 / *>C / 4e / ==",
        ),
    ],
)
def test_a_jump_gets_the_barline_that_it_needs(rows, expected):
    expanded = transform.expand_repeats(kernmens.loads(kern(rows)))
    assert (rows_of(expanded), faults(expanded)) == (expected, [])


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("*group1 / *>A / =1 / 2c / =2 / 2d / =3 / 2e", "*group1 / *>A / =2 / 2d / =3"),
        ("*>A / =1 / 2c / =2 / *>B / 2d / =3 / 2e", "=2 / *>B / 2d / =3"),
        ("=1 / *8va / 2c / =2 / 2d / =3 / 2e / *X8va", "*8va / =2 / 2d / *X8va / =3"),
        ("=1 / *ped / 2c / =2 / *Xped / 2d / *lig / =3 / 2e / *Xlig", "=2 / 2d / =3"),
        ("=1 / *col / 2c / *Xcol / =2 / *ij / 2d / *Xij / =3 / 2e", "=2 / *ij / 2d / *Xij / =3"),
        ("=1 / 2c / =2!|: / 2d / =3 / 2e / =:|!", "=2|| / 2d / =3"),
        (
            "=1 / *^ / *S/a  *S/b / 2c  2d / =2  =2 / 2e  2f / =3  =3 / 2g  2a",
            "*strophe / *^ / *S/a  *S/b / =2  =2 / 2e  2f / =3  =3",
        ),
        ("*tb4 / =1 / c / . / =2 / . / d / =3 / . / e", "*tb4 / =2 / c / d / =3"),
    ],
)
def test_an_excerpt_is_whole(rows, expected):
    cut = transform.excerpt(kernmens.loads(kern(rows)), 2)
    assert (rows_of(cut), faults(cut)) == (expected, [])


def test_a_repeat_goes_with_the_pickup_that_fills_its_last_measure():
    cut = transform.excerpt(kernmens.loads(kern("*M2/4 / 4c / =1 / 2c / =2 / 4d / =3:|! / 2e / =4 / 2f")), 1, 4)
    assert (rows_of(cut), faults(cut)) == ("*M2/4 / =1 / 2c / =2 / 4d / =3|| / 2e / =4 / 2f", [])


def test_an_excerpt_keeps_the_harmony_in_force():
    rows = "=1  =1  =1 / 1.I  C:maj  2c / =2  =2  =2 / .  .  2d / =3  =3  =3 / .  .  2e"
    cut = transform.excerpt(kernmens.loads(kern(rows, "**harm  **harte  **kern")), 2)
    assert (rows_of(cut), faults(cut)) == ("=2  =2  =2 / 2I  C:maj  2d / =3  =3  =3", [])


def test_a_held_note_waits_for_the_first_line_of_notes():
    rows = "=1  =1  =1 / 1C  2c  . / =2  =2  =2 / .  .  6 / .  2d  5 / =3  =3  =3"
    cut = transform.excerpt(kernmens.loads(kern(rows, "**kern  **kern  **fb")), 2)
    assert rows_of(cut) == "=2  =2  =2 / .  .  6 / 2C  2d  5 / =3  =3  =3"


def test_an_excerpt_takes_no_timebase_that_is_left_over():
    rows = "*tb16 / =1 / " + "4c / " * 12 + "=2 / 4d / 4e / =3 / 4f"
    assert rows_of(transform.excerpt(kernmens.loads(kern(rows)), 2)) == "=2 / 4d / 4e / =3"


@pytest.mark.parametrize("rest", ["r", "r;"])
def test_a_closing_rest_closes_the_last_time_only(rest):
    assert (
        rows_of(transform.expand_repeats(kernmens.loads(kern(f"4c / {rest} / =:|!"))))
        == f"4c / =|| / 4c / {rest} / =||"
    )


def test_an_excerpt_after_a_measure_that_only_a_label_times():
    rows = "=1  =1 / 2I  . / =2  =2 / 2V  2d / =3  =3 / 1I  . / =4  =4 / 2I  2c"
    assert rows_of(transform.excerpt(kernmens.loads(kern(rows, "**harm  **kern")), 2)) == "=2  =2 / 2V  2d / =3  =3"


def test_a_recovered_score_with_a_note_at_the_edge_of_a_repeat():
    score = kernmens.loads(kern("4c  r / 8qg  8e / =:|!  =:|! / 4c  4c"), recover=True)
    assert steps(transform.expand_repeats(score)) == "CGECGECC"


@pytest.mark.parametrize(
    ("rows", "number", "expected"),
    [
        ("=1 / *ped / 1c / =2 / *Xped / *ped / 1d / *Xped / =3 / 1e", 2, "*ped / =2 / 1d / *Xped / =3"),
        ("=1 / 1c / =2!|: / 1d / =3:|! / 1e", 1, "=1 / 1c / =2||"),
        ("=1 / 1c / =2!|: / 1d / =3:|! / 1e", 2, "=2!|: / 1d / =3:|!"),
        ("=1 / 1c / =2!|: / 1d / =3:|! / 1e", 3, "=3|| / 1e"),
    ],
)
def test_the_edges_of_an_excerpt_keep_no_sign_of_the_music_beyond(rows, number, expected):
    assert kernmens.dumps(transform.excerpt(kernmens.loads(kern(rows)), number)) == kern(expected)
