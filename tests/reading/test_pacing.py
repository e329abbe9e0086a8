"""Time from **recip, **harm and `*tb`."""

import pytest
from helpers import found, kern, only, timing

import kernmens

RECIP, HARM = "**recip  **kern", "**harm  **kern"


def onsets(score, spine=0):
    return [str(text.onset) for text in score.spines[spine].texts]


def lengths(score):
    return [(measure.number, str(measure.duration)) for measure in score.measures]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (kern("4  c / 8.  d / 16  e", RECIP), ["C4 0 1", "D4 1 3/4", "E4 7/4 1/4"]),
        (kern("4  c / 4  . / 2  r / 4  d f", RECIP), ["C4 0 2", "D4 4 1", "F4 4 1"]),
        (kern("2  c / .  d / 4  e", RECIP), ["C4 0 1", "D4 1 1", "E4 2 1"]),
        (kern("q  cq / 4  d / 3%2  e", RECIP), ["C4 0 0", "D4 0 1", "E4 1 8/3"]),
        (kern("2.I  c / 4V  B", HARM), ["C4 0 3", "B3 3 1"]),
        (kern("*tb4 / c / . / d / *tb8 / e / . / ."), ["C4 0 2", "D4 2 1", "E4 3 3/2"]),
        (kern("*tb8%9 / . / = / c / ="), ["C4 9/2 9/2"]),
        (kern("*tb4 / c / dq / e"), ["C4 0 1", "D4 1 0", "E4 1 1"]),
        (kern("*tb4 / c / *^ / d  . / .  e / *v  *v / . / f"), ["C4 0 1", "D4 1 3", "E4 2 2", "F4 4 1"]),
        (kern("*tb4  * / c  e / *  *- / d"), ["C4 0 1", "E4 0 1", "D4 1 1"]),
        (kern("4  G / 2  A / =||  =|| / 1  1c", RECIP), ["G3 0 1", "A3 1 2", "C4 3 4"]),
    ],
)
def test_notes_with_no_duration_get_their_time(text, expected):
    assert (timing(text), found(text)) == (expected, [])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (kern("2.  1G / 4  . / 1  1C", RECIP), ["0", "3", "4"]),
        (kern("8I  1c / 4.IV  . / 2V  . / 1I  1c", HARM), ["0", "1/2", "2", "4"]),
        (kern("2.I  1c / V  . / I  1c", HARM), ["0", "3", "4"]),
        (kern("*M2/4  *M2/4 / 4.I  1c / 8V  . / =  = / 2I  . / =  = / 2V  2d", HARM), ["0", "3/2", "2", "4"]),
        (kern("4 / 8 / 8 / = / 2", "**recip"), ["0", "1", "3/2", "2"]),
    ],
)
def test_tokens_are_placed_by_their_durations(text, expected):
    assert (onsets(kernmens.loads(text)), found(text)) == (expected, [])


def test_measures_with_no_note():
    text = kern("*M4/4  *M4/4 / =1  =1 / 1I  . / =2  =2 / 1V  1d / =3  =3 / 2I  . / 2V  . / =4  =4 / 1I  1c", HARM)
    score = kernmens.loads(text)
    assert (lengths(score), timing(score)) == ([(1, "4"), (2, "4"), (3, "4"), (4, "4")], ["D4 4 4", "C4 12 4"])
    assert (str(score.measures[0].meter), score.duration, found(text)) == ("4/4", 16, [])


def test_measures_under_a_timebase_are_checked():
    assert found(kern("*M2/4 / *tb4 / =1 / c / . / =2 / d / . / . / =3 / e / .")) == ["7:1 measure-too-long"]


def test_a_timebase_counts_on_under_a_note_that_crosses_a_barline():
    score = kernmens.loads(kern("*M2/4 / *tb4 / =1 / 1c / . / =2 / . / . / =3 / . / . / =4 / 2d / ."))
    assert (timing(score), [length for _, length in lengths(score)]) == (["C4 0 4", "D4 6 2"], ["2"] * 4)


def test_closing_rests_last_as_long_as_their_labels_with_no_finding():
    text = kern("*M2/4  *M2/4 / 2r;  r; / =1  =1 / 2I  2c / 1r;  r; / 1r;  r;", HARM)
    assert (lengths(kernmens.loads(text)), found(text)) == ([(0, "2"), (1, "10")], [])


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (kern("4  2c / 4  2d", RECIP), 2, "`4` lasts 1 quarter note, but the music gives it 2 quarter notes; 1 more"),
        (kern("4I  4c / 1V  2d / 4I  4c", HARM), 3, "`1V` lasts 4 quarter notes, but the music gives it 2"),
        (kern("2I  2c / 2V  . / =  = / 1I  1d", HARM), 3, "`2V` lasts 2 quarter notes, but no such time passes"),
        (kern("*tb4 / 2c / 2d"), 4, "the notes put this line 1 quarter note later than `*tb4` does"),
    ],
)
def test_the_notes_are_believed_and_a_contradiction_is_reported_once(text, line, says):
    fault = only(text)
    assert (fault.code, fault.span.line) == ("duration-mismatch", line)
    assert fault.message.startswith(says)
    assert timing(text) == timing(text.replace("**recip", "**a").replace("**harm", "**a").replace("*tb", "*x"))


def test_a_timebase_that_is_left_over_is_only_information():
    assert found(kern("*tb16 / " + "4c / " * 20)) == []


def test_durations_cannot_divide_time_without_bound():
    primes = [n for n in range(1000, 1200) if all(n % factor for factor in range(2, 40))]
    assert only(kern(" / ".join(map(str, primes)), "**recip")).code == "limit-exceeded"


def test_a_harmony_that_holds_across_a_barline_leaves_it_to_the_meter():
    rows = "*M4/4  *M4/4 / =1  =1 / 1.I  f / =2  =2 / .  g / 2V  a / ==  =="
    assert (timing(kern(rows, HARM)), found(kern(rows, HARM))) == (["F4 0 4", "G4 4 2", "A4 6 2"], [])


def test_a_token_of_recip_with_no_duration_is_reported():
    assert found(kern("2  c / abc  d / 4  e", RECIP)) == ["3:1 duration-mismatch"]


def test_a_selection_keeps_its_time_or_says_that_it_cannot():
    counted = kernmens.loads(kern("*tb4  * / c  e / .  . / d  f"))
    assert timing(kernmens.transform.select_spines(counted, 2)) == ["E4 0 2", "F4 2 1"]
    for header, rows in ((RECIP, "2  c / 4  d"), (HARM, "2I  c / 4V  d")):
        score = kernmens.loads(kern(rows, header))
        assert timing(kernmens.transform.select_parts(score, 1)) == ["C4 0 2", "D4 2 1"]
        assert "time-not-kept" in [d.code for d in kernmens.transform.select_spines(score, 2).diagnostics]
