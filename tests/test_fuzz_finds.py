"""Inputs that once broke an invariant."""

import io

import pytest
from helpers import table
from invariants import check_any_bytes

import kernmens


@pytest.mark.parametrize(
    "rows",
    [
        "**kern  **kern / *  *^ / Mc  =  Mc / c  .  2d / =  =  = / 1f  .  4c / *  *  * / .  4c  .",
        "**kern  **kern  **kern / z  Mc  4c / z  4c  . / 4cd  .  = / =  8qg  . / *  *  * / .  .  4c",
    ],
)
def test_time_does_not_go_back_to_a_voice_that_recovery_left_behind(rows):
    check_any_bytes(table(rows).encode())


@pytest.mark.parametrize("blank", ["\N{NO-BREAK SPACE}", "\u2028\u2028", "\x0c", "\u3000"])
def test_a_line_of_unusual_blanks_is_no_crash(blank):
    check_any_bytes(f"**kern\t**kern\n{blank}\n4c\t4e\n*-\t*-\n".encode())


@pytest.mark.parametrize("rows", ["[4c / 4R]", "[4c / 4RR]", "[4R / 4c_ / 4c]"])
def test_a_tie_to_a_note_with_no_letters_is_no_crash(rows):
    check_any_bytes(table(f"**kern / {rows} / *-").encode())


def test_a_note_with_no_letters_can_be_given_a_place():
    score = kernmens.loads(table("**kern / 4R' / *-"))
    moved = kernmens.edit.replace(score, {next(score.notes()): kernmens.Pitch.parse("C4")})
    assert [note.text for note in moved.notes()] == ["4Rc'"]


def test_a_mensural_score_whose_transcription_is_mostly_zero_bytes_is_refused():
    score = kernmens.loads("**mens\t**text\n" + "x" * 600 + "\t" + "\0" * 40 + "\n*-\t*-\n", recover=True)
    with pytest.raises(ValueError, match="binary data"):
        kernmens.musicxml.write(score, io.BytesIO())
    with pytest.raises(ValueError, match="binary data"):
        kernmens.transform.to_kern(score)
