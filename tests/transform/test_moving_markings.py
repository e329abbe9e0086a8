"""Figures and chord symbols follow a transposition."""

import pytest

import kernmens
from kernmens import transform


@pytest.mark.parametrize(
    ("header", "signature", "token", "interval", "moved"),
    [
        ("**fb", "b-e-", "n", "M2", "#"),
        ("**fb", "", "4# 2", "m3", "4n 2"),
        ("**fb", "", "-7_ 4:#3", "M2", "-7_ 4:##3"),
        ("**fb", "b-e-", "#n", "-M2", "#n"),
        ("**fb", "b-e-", "#n", "M2", "#"),
        ("**fb", "", "6\\", "M2", "6\\"),
        ("**jazz", "", "4G7b9/B", "m3", "4B-7b9/D"),
        ("**harte", "", "Bb:min/b3", "P4", "Eb:min/b3"),
    ],
)
def test_a_marking_moves_with_its_notes(header, signature, token, interval, moved):
    score = kernmens.loads(f"**kern\t{header}\n*k[{signature}]\t*\n4G\t{token}\n*-\t*-\n")
    assert transform.transpose(score, interval).spines[1].texts[0].text == moved
