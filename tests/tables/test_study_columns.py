"""The columns that a study needs, and the catalogue."""

import csv
import io

import pytest
from helpers import kern

import kernmens
from kernmens import tables


def column(text, name, header="**kern", **options):
    return [row[name] for row in tables.records(kernmens.loads(kern(text, header)), columns=[name], **options)]


@pytest.mark.parametrize(
    ("text", "name", "values"),
    [
        ("4c / 4d;", "fermata", [False, True]),
        ("4c'^; / 4d", "articulations", ["accent staccato", None]),
        ("{4c / 4d} / 4e / {4f / 4g}", "phrase", [1, 1, None, 2, 2]),
        ("4c / [4e / 4e] / 4r / 8qa / 4G 4d", "interval", [None, "M3", None, None, None, "-M2"]),
        ('*I"Erste Geige / *Ivioln / 4c', "instrument", ["violn"]),
    ],
)
def test_further_columns(text, name, values):
    assert column(text, name) == values


def test_what_is_in_force_from_other_spines():
    assert column("4c  p / 4d  .", "dynamic_level", "**kern  **dynam") == ["p", "p"]
    assert column("4c  A- / 4d  . / 4e  -men / 4r  .", "word", "**kern  **text", rests=True) == [*["Amen"] * 3, None]


def test_parts_with_one_name_are_told_apart():
    score = kernmens.loads(kern('*I"Cello  *I"Violin  *I"Violin / 4C  4e  4g'))
    names = [row["part_name"] for row in tables.records(score)]
    assert names == ["Cello", "Violin 2", "Violin 1"]
    assert [score.part(name).number for name in names] == [3, 2, 1]


def test_a_function_is_asked_of_notes_alone():
    score = kernmens.loads(kern("*C: / 4c / 4r"))
    rows = tables.records(score, rests=True, columns=["degree", {"octaves": lambda note: note.pitch.midi // 12}])
    assert [(row["degree"], row["octaves"]) for row in rows] == [("1", 5), (None, None)]


@pytest.mark.parametrize(
    ("columns", "error"), [([len], TypeError), ({"a": "degree"}, TypeError), ({"midi": len}, ValueError)]
)
def test_a_wrong_column_is_named(columns, error):
    with pytest.raises(error, match="column"):
        tables.records(kernmens.loads(kern("4c")), columns=columns)


def test_a_lambda_reaches_the_workers(save, monkeypatch):
    monkeypatch.setattr("kernmens.loading.workers.worker_count", lambda paths: 2)
    paths = [save(kern("{4c}"), "a.krn"), save(kern("4g"), "b.krn")]
    frame = tables.dataframe(paths, columns=["phrase", {"high": lambda note: note.pitch.midi > 65}])
    assert (list(frame.high), str(frame.phrase.dtype)) == ([False, True], "Int64")


RECORDS = "!!!COM1: Ann\n!!!COM2: Ben\n!!!OTL@EN: Song\n!!!OTL@@DE: Lied\n!!!ONB: =a\n!!!ONB: b\n!!!notes: by @{COM1}\n"
SONG = RECORDS + kern(
    '*I"Alto  * / *G:  *G: / *M2/4  *M2/4 / 4G  4g / =1  =1 / 2G  2g 2b / =2  =2 / *M3/4  *M3/4 / 2.r  2.r'
)


def test_the_catalogue(save):
    save(SONG, "corpus/a.hrm")
    first, second = tables.catalogue(save(kern("4cg"), "corpus/b.krn").parent)
    assert first | {"path": ""} == {
        "path": "",
        "score": 1,
        "parts": ["part 1", "Alto"],
        "keys": ["G major"],
        "meters": ["2/4", "3/4"],
        "measures": 2,
        "duration": 6,
        "notes": 5,
        "errors": 0,
        "COM": "Ann\nBen",
        "COM1": "Ann",
        "COM2": "Ben",
        "OTL": "Lied",
        "OTL@@DE": "Lied",
        "OTL@EN": "Song",
        "ONB": "=a\nb",
        "!!!notes": "by Ann",
    }
    assert (second["errors"], second["OTL"]) == (1, None)


def test_the_command_writes_it_and_spares_scores(cli, save):
    path = save(SONG)
    (row,) = csv.DictReader(io.StringIO(cli("catalogue", path).stdout))
    assert (row["meters"], row["ONB"]) == ("2/4; 3/4", "'=a\nb")
    assert [cli("catalogue", ".", "-o", name).exit_code for name in ("all.csv", "all.csv", path)] == [0, 0, 2]
    assert path.read_text() == SONG
