"""Further rows and columns of a table, and tables of a corpus."""

from fractions import Fraction

import pytest
from helpers import kern
from hypothesis import given
from strategies import any_text

import kernmens
from kernmens import tables

SONG = "!!!OTL: Air\n" + kern(
    "*G:  *  * / *M2/4  *  * / 4g  Glo-  4I / 8r  .  4V / 8f#  -ry  .", "**kern  **text  **harm"
)


def test_further_columns_follow_the_usual_ones():
    score = kernmens.loads(SONG)
    rows = tables.records(
        score, rests=True, columns=["key", "meter", "degree", "beat_strength"], labels="harm", references="OTL,COM"
    )
    assert [list(row.values())[21:] for row in rows] == [
        [False, "G major", "2/4", "1", 1, "I", "Air", None],
        [True, "G major", "2/4", None, Fraction(1, 2), "V", "Air", None],
        [False, "G major", "2/4", "7", Fraction(1, 4), "V", "Air", None],
    ]
    assert list(rows[0])[21:] == ["rest", "key", "meter", "degree", "beat_strength", "**harm", "OTL", "COM"]
    assert [dict(list(row.items())[:21]) for row in rows[::2]] == tables.records(score)
    assert (rows[1]["pitch"], rows[1]["onset"], rows[1]["line"]) == (None, 1, 6)


@given(any_text)
def test_a_row_says_what_its_note_says(text):
    score = kernmens.loads(text, recover=True)
    assert [
        (r["measure"], r["beat"], r["lyric"], r["line"], r["column"], r["part"]) for r in tables.records(score)
    ] == [(n.measure.number, n.beat, n.lyric, n.span.line, n.span.column, n.part) for n in score.notes()]


def test_names_that_are_no_columns():
    for wanted, message in (
        ({"columns": ["degre"]}, "no column `degre`"),
        ({"references": ["pitch"]}, "another column"),
    ):
        with pytest.raises(ValueError, match=message):
            tables.records(kernmens.loads(SONG), **wanted)


def test_a_dataframe_of_a_corpus(save, tmp_path):
    save(SONG + kern("4c"), "a.krn")
    save(kern("4cd"), "b.krn")
    with pytest.warns(UserWarning, match="Skipped"):
        frame = tables.dataframe(tmp_path, rests=True, columns=["beat_strength"], references=["OTL"])
    assert list(frame.columns[:3]) == ["path", "score", "part"]
    assert (list(frame.score), list(frame.midi.dropna()), frame.beat_strength.sum()) == (
        [1, 1, 1, 2],
        [67, 66, 60],
        1.75,
    )
    assert (str(frame.midi.dtype), str(frame.rest.dtype), frame.OTL.count()) == ("Int64", "bool", 3)
    assert tables.dataframe([]).empty


def test_the_flags(cli, save):
    save(SONG)
    flags = [
        "--rests",
        "--columns",
        "degree,beat_strength",
        "--labels",
        "harm",
        "--references",
        "OTL",
        "--no-apostrophe",
    ]
    head, *_, last = cli("notes", "score.krn", *flags).output.splitlines()
    assert head.endswith("lyric,line,column,rest,degree,beat_strength,**harm,OTL")
    assert last.endswith(",-ry,7,1,False,7,0.25,V,Air")
    assert cli("notes", "score.krn", "--columns", "x").exit_code == 2
