"""Transposing to a key, and between written and concert pitch."""

import re

import pytest
from helpers import kern

import kernmens
from kernmens import dumps, loads, transform

HEADER = "**kern  **kern  **mxhm"
BAND = """*k[b-]  *k[b-]  * / *  *ITrd1c2  * / *F:  *F:  * / 4F  4b-  F major / *  *ITrd2c3  * / 4F  4a  F major"""


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("C", "*k[b-e-a-] / *c: / 4cc"),
        ("f# minor", "*k[f#c#g#] / *f#: / 4f#"),
        ("Eb", "*k[b-e-a-d-g-c-] / *e-: / 4ee-"),
    ],
)
def test_to_a_key_by_the_nearer_way(key, expected):
    score = loads(kern("*k[] / *a: / 4a"))
    assert dumps(transform.transpose_to(score, key)) == kern(expected)
    assert transform.transpose_to(score, next(loads(kern(expected)).notes()).key) == loads(kern(expected))


@pytest.mark.parametrize(
    ("text", "key", "message"),
    [("4c", "D", "states no key"), ("*a: / 4a", "C major", "is in A minor"), ("*a: / 4a", "M2", "is no key")],
)
def test_a_key_that_cannot_be_reached(text, key, message):
    with pytest.raises(ValueError, match=message):
        transform.transpose_to(loads(kern(text)), key)


def test_written_pitch_and_back():
    score = loads(kern(BAND, HEADER))
    written = transform.to_written_pitch(score)
    rows = """*k[b-]  *k[f#]  * / *  *Trd1c2  * / *F:  *G:  * / 4F  4cc  G major
              *  *Trd2c3  * / *  *k[b-e-a-d-]  * / 4F  4cc  A- major"""
    assert dumps(written) == kern(rows, HEADER)
    assert [note.written_pitch for note in written.notes()] == [note.written_pitch for note in score.notes()]
    assert transform.to_written_pitch(written) == written
    for concert in map(transform.to_concert_pitch, (score, written)):
        assert [note.written_pitch for note in concert.notes()] == [note.pitch for note in score.notes()]
        assert "Tr" not in dumps(concert)


def test_the_written_part_is_engraved_like_the_sounding_one():
    def heights(score):
        return re.findall(r'class="notehead".*?translate\(\d+, (\d+)', kernmens.render.svg(score)[0], re.DOTALL)

    score = loads(kern("*clefG2 / *ITrd1c2 / *k[] / 4g / 4a"))
    assert heights(transform.to_written_pitch(score)) == heights(score) != heights(transform.to_concert_pitch(score))


def test_the_flags(cli, save):
    save(kern("*ITrd1c2 / *F: / 4f"))
    result = cli("convert", "score.krn", "--key", "G", "--pitch", "written", "--to", "kern", "-o", "-")
    assert result.output == kern("*Trd1c2 / *A: / 4a")
    assert cli("convert", "score.krn", "--key", "G", "--transpose", "M2", "-o", "x.krn").exit_code == 2
