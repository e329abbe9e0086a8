"""Lines on which no note starts."""

import pytest
from helpers import kern, timing

import kernmens


def onsets(rows, header="**kern  **fb"):
    return [str(text.onset) for text in kernmens.loads(kern(rows, header)).spines[-1].texts]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("=1  =1 / 1G  4 / .  3 / =2  =2 / 1C  5", ["0", "2", "4"]),
        ("2.G  6 / .  5 / .  4 / 4C  3", ["0", "1", "2", "3"]),
        ("1G  6 / .  . / .  . / .  5", ["0", "3"]),
        ("1G  4 / .  3", ["0", "2"]),
        (".  7 / 4G  6", ["0", "0"]),
        ("4G  6 / =  = / .  5 / 4A  4", ["0", "1", "1"]),
        ("2G  6 / .  5 / 8qA  . / .  4 / 2C  3", ["0", "1", "2", "2"]),
        ("*M4/4  * / =1  =1 / 0G  6 / .  5 / =2  =2 / .  4 / .  3 / =3  =3 / 1C  2", ["0", "2", "4", "6", "8"]),
        ("4G  1 / " + ".  . / " * 15 + ".  2 / 4A  .", ["0", "16/17"]),
    ],
)
def test_they_share_the_gap_evenly(rows, expected):
    assert onsets(rows) == expected


def test_the_gap_ends_at_the_next_note_of_any_voice():
    assert onsets("1C  2e  p / .  .  < / .  2f  .", "**kern  **kern  **dynam") == ["0", "1"]


def test_signs_and_comments_go_with_the_next_line():
    score = kernmens.loads(kern("1C / *ped / ! here / . / *Xped / 1D"))
    assert [sign.onset for sign in score.spines[0].interpretations] == [2, 4]
    assert score.comments[0].onset == 2


def test_a_figure_stays_with_the_piece_of_its_note_in_kern():
    score = kernmens.loads(kern("*met(C)  * / Lic  4 / .  3 / Sid  5", "**mens  **fb"))
    assert [text.onset for text in kernmens.transform.to_kern(score).spines[1].texts] == [0, 8, 16]


def test_a_text_has_its_duration_measure_and_beat():
    rows = "*M6/8  * / 8C  7 / =1  =1 / 2.G  4 / .  3 / =2  =2 / 2.C  . / =3  =3 / 2.D  6"
    texts = kernmens.loads(kern(rows, "**kern  **fb")).spines[1].texts
    assert [f"{t.content} {t.duration} {t.measure.number} {t.beat}" for t in texts] == [
        "7 1/2 0 8/3",
        "4 3/2 1 1",
        "3 3/2 1 2",
        "6 3 3 1",
    ]


def test_a_text_lasts_in_its_own_column_and_no_longer_than_its_spine():
    rows = "*  *^ / 4C  a  b / 4D  c  . / *  *v  *v / 4E  . / 4F  d / *  *- / 4G"
    assert [text.duration for text in kernmens.loads(kern(rows, "**kern  **a")).spines[1].texts] == [1, 3, 2, 1]


def test_a_text_outside_time_or_outside_a_score():
    (text,) = kernmens.loads(kern("IV", "**harm")).spines[0].texts
    made = kernmens.Text(text.text, text.onset, text.span)
    assert text == made
    assert [(t.content, t.duration, t.measure, t.beat) for t in (text, made)] == [("IV", 0, None, 1)] * 2


@pytest.mark.parametrize(
    "rows",
    [
        "1G  2.c  4 / .  4d  3 / 1C  1e  5",
        "=  =  = / 1G  4c  . / .  4d  6 / .  2e  5 / =  =  =",
        "*M4/4  *M4/4  * / 0G  1c  4 / =  =  = / .  2d  . / .  2e  3 / =  =  = / 1C  1f  5",
        "*tb4  *tb4  * / G  c  4 / .  d  . / .  e  3 / .  .  . / C  f  5",
    ],
)
def test_leaving_a_part_out_moves_no_figure(rows):
    score = kernmens.loads(kern(rows, "**kern  **kern  **fb"))
    kept = kernmens.transform.select_spines(score, [1, 3])
    assert [text.onset for text in kept.spines[1].texts] == [text.onset for text in score.spines[2].texts]
    assert timing(kept) == timing(score.spines[0])


def test_a_part_keeps_the_spine_that_times_it():
    score = kernmens.loads(kern("4  C  e / 8  .  f", "**recip  **kern  **kern"))
    assert timing(kernmens.transform.select_parts(score, 1)) == ["E4 0 1", "F4 1 1/2"]
