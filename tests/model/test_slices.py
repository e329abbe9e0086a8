"""What sounds at each moment."""

from helpers import kern
from hypothesis import given
from strategies import scores

import kernmens


def slices(text):
    return [
        f"{own.onset}+{own.duration} " + " ".join(f"{n.pitch}{'!' * (n in own.attacks)}" for n in own.notes)
        for own in kernmens.loads(kern(text)).slices()
    ]


def test_notes_run_from_the_bottom_whatever_their_column():
    assert slices("2e  4C 4g / .  4r / 4r  4r / 4c  4B#") == ["0+1 C3! E4! G4!", "1+1 E4", "3+1 B#3! C4!"]


def test_a_tied_note_is_no_attack():
    assert slices("[4c / 4c] 4e / 4g]") == ["0+1 C4!", "1+1 C4 E4!", "2+1 G4!"]


def test_each_note_of_a_chord_has_its_own_length():
    assert slices("4e 2c / 2f") == ["0+1 C4! E4!", "1+1 C4 F4!", "2+1 F4"]


def test_grace_notes_percussion_and_an_ossia_do_not_sound():
    text = "*strophe  * / *^  * / *S/sic  *S/ossia  * / 8qd  .  . / 4c  4e  4eR / *v  *v  * / *S-  *"
    assert slices(text) == ["0+1 C4!"]


@given(scores())
def test_the_slices_of_a_note_add_up_to_it(generated):
    score = kernmens.loads(generated[0])
    found = list(score.slices())
    for note in score.notes():
        own = [one for one in found if note in one.notes]
        assert sum(one.duration for one in own) == note.duration
        assert not own or own[0].onset == note.onset
    assert all(one.bass.pitch == min(note.pitch for note in one.notes) for one in found)
