"""How the rest of the package gets at what an event or a score keeps from its users."""

from kernmens.model.cells import Address, Cell
from kernmens.model.events import Chord, Event, Note, Rest, ScoreLookup
from kernmens.model.score import Score
from kernmens.model.tokens import Subtoken


def cell_of(event: Event) -> Cell:
    return event._cell


def subtoken_of(event: Note | Rest) -> Subtoken:
    return event._subtoken


def offset_of(event: Event) -> int:
    """Return the character of its field at which an event starts."""
    return event._offset


def member_of(event: Event) -> int | None:
    """Return the index of a note or rest in its field, or None for a whole chord."""
    return None if isinstance(event, Chord) else event._cell.token.offsets.index(event._offset)


def address_of(event: Event) -> Address:
    return event._address


def lookup_of(event: Event) -> ScoreLookup:
    return event._lookup


def continues_tie(note: Note) -> bool:
    """Tell whether a note goes on with the sound of an earlier one, and so is left out when ties are merged."""
    return note._continues_tie


def is_pitched(note: Note) -> bool:
    """Tell whether a note is no percussion, by its own sign or by its clef."""
    return note._pitched


def name_of(score: Score) -> str:
    """Return the name of a score's file, or `<text>`."""
    return score._name
