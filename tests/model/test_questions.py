"""What a note says of its key, its meter, its instrument and its labels."""

import pytest
from helpers import kern

import kernmens


def ask(text, question):
    return " ".join(str(question(note)) for note in kernmens.loads(kern(text)).notes())


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("*a: / 4a / 4g# / 4g / 4b- / 4f#", "1 #7 7 b2 #6"),
        ("*E-: / 4d / 4a / 4a- / 4g--", "7 #4 4 bb3"),
        ("*d:dor / 4b / 4b- / 4c#", "6 b6 #7"),
        ("*F:lyd / 4b / 4b-", "4 b4"),
        ("4c / *C: / 4c / *f#: / 4c / *?: / 4c", "None 1 b5 None"),
        ("*C: / 4cR / *clefX / 4c", "None None"),
    ],
)
def test_degrees(text, degrees):
    assert ask(text, lambda note: note.degree) == degrees


@pytest.mark.parametrize(
    ("meter", "values", "levels"),
    [
        ("4/4", "8 8 4 4 16 8.", [0, 3, 2, 1, 2, 4]),
        ("3/4", "4 8 8 4", [0, 1, 2, 1]),
        ("6/8", "8 16 16 8 4.", [0, 2, 3, 2, 1]),
        ("12/8", "4. 8 4 4. 4.", [0, 2, 3, 1, 2]),
        ("3/8", "8 8 8", [0, 1, 1]),
        ("2/2", "4 4 2", [0, 2, 1]),
        ("2/4", "12 12 24 24 4", [0, 2, 2, 3, 1]),
        ("5/4", "2 2.", [0, 1]),
        ("3+2/8", "8 4 8 16 16", [0, 2, 1, 2, 3]),
        ("2+2+2/8", "8 8 2", [0, 2, 1]),
        ("1/4", "8 8", [0, 1]),
        ("2/4", "2 4 4", [0, 0, 1]),
    ],
)
def test_each_level_of_the_meter_halves_the_strength(meter, values, levels):
    score = kernmens.loads(kern(f"*M{meter} / =1 / {' / '.join(f'{value}c' for value in values.split())} / =="))
    assert [note.beat_strength for note in score.notes()] == [2**-level for level in levels]


def test_strength_counts_back_from_the_first_barline_and_needs_a_meter():
    assert ask("*M3/4 / 8c / 4d / =1 / 8qe / 2.f / ==", lambda note: note.beat_strength) == "1/4 1/2 1 1"
    assert ask("4c / =1 / 4d", lambda note: note.beat_strength) == "None None"


def test_written_pitch_follows_each_change_of_instrument():
    text = "4c  4c / *  *ITrd1c2 / 4b-  4b- / *  *ITrd2c3 / 4a  4a / 4a  4aR"
    assert ask(text, lambda note: note.written_pitch) == "C4 C4 Bb4 C5 A4 C5 A4 A4"


def labels(text, header, kind):
    score = kernmens.loads(kern(text, header))
    return [(label := note.label(kind)) and label.text for note in score.notes()]


def test_a_label_holds_for_all_parts_until_the_next():
    text = "4C  .  4c / 2D  I  4d / .  .  4e / .  .  8qf / 4G  V  4g"
    assert labels(text, "**kern  **harm  **kern", "**harm") == [None, None, "I", "I", "I", "V", "V", "V"]
    assert labels(text, "**kern  **harm  **kern", "harm")[-1] == "V"
    assert set(labels(text, "**kern  **harm  **kern", "**fb")) == {None}


def test_a_part_has_its_own_labels_and_never_the_dynamics_of_another():
    text = "4C  1  4e  3  4g"
    assert labels(text, "**kern  **deg  **kern  **deg  **kern", "**deg") == ["1", "3", None]
    assert labels("4C  p  4e", "**kern  **dynam  **kern", "**dynam") == ["p", None]


def test_a_label_ends_with_its_spine():
    assert labels("4c  I / *  *- / 4d", "**kern  **harm", "**harm") == ["I", None]
