"""Figures, chord symbols and dynamics keep their meanings through MusicXML."""

import io

import pytest

import kernmens
from kernmens import musicxml


def there_and_back(header, token):
    score = kernmens.loads(f"**kern\t{header}\n*k[b-]\t*\n*M2/4\t*\n2G\t{token}\n*-\t*-\n")
    musicxml.write(score, file := io.BytesIO())
    back = musicxml.load(io.BytesIO(file.getvalue()))
    return score.spines[1].texts[0].meaning, back.spines[1].texts[0].meaning


@pytest.mark.parametrize(
    ("header", "token"),
    [("**fb", "#n"), ("**fb", "6#r 4"), ("**fb", "6\\"), ("**jazz", "2E-:min7/G-"), ("**harte", "C:9/3")],
)
def test_the_tones_come_back(header, token):
    before, after = there_and_back(header, token)
    assert (after.tones, after.bass) == (before.tones, before.bass)


def test_niente_comes_back():
    assert there_and_back("**dynam", "n")[1].level == "n"
