"""Compares how two notes are printed: their accidentals, stems, beams and other signifiers."""

from collections.abc import Container, Iterator

from kernmens.analysis.differences import DifferenceKind as Kind, change
from kernmens.analysis.passages import ComparedNote
from kernmens.diagnostics import quote
from kernmens.model.events import Note
from kernmens.model.internals import cell_of, member_of, subtoken_of
from kernmens.model.tokens import Role

# The roles whose signs no other kind of difference covers.
_OTHER_ROLES = frozenset(Role) - {
    *(Role.COUNT, Role.PERCENT, Role.WHOLES, Role.DOTS, Role.STRAY_DOTS, Role.LETTERS, Role.IDS),
    *(Role.ACCIDENTAL, Role.STRAY_ACCIDENTAL, Role.TIE, Role.CURVE, Role.STEM, Role.BEAM),
    *(Role.ARTICULATION, Role.ORNAMENT),
}


def printed_changes(
    old: ComparedNote, new: ComparedNote, retied: bool, found: Container[Kind]
) -> Iterator[tuple[Kind, str]]:
    """Yield what differs beside the kinds that are `found` already."""
    before, now, pitch = old.note, new.note, old.note.pitch
    if retied:
        yield Kind.TIE, f"{pitch} is divided into other tied notes"
    elif before.tie != now.tie and Kind.TIE not in found and not (old.tied_to or before.tied_from or now.tied_from):
        yield Kind.TIE, f"at {pitch}, {change(_loose_tie(before), _loose_tie(now))}"
    if Kind.PART not in found and (old.staff, before.voice) != (new.staff, now.voice):
        whither = f"from voice {before.voice} to voice {now.voice}" if old.staff == new.staff else "to another staff"
        yield Kind.PART, f"{pitch} passes {whither}"
    if before.text == now.text and cell_of(before).token.text == cell_of(now).token.text:
        return
    if before.grace and now.grace and before.value != now.value:
        yield Kind.DURATION, f"the grace note {change(quote(before.text), quote(now.text))}"
    # In **mens, one sung pitch may be printed with a sign or without.
    is_resigned = Kind.PITCH not in found and before.accidental != now.accidental
    accidentals = _accidental(before, is_resigned), _accidental(now, is_resigned)
    for kind, (had, has) in {
        Kind.ACCIDENTAL: ("", "") if Kind.PITCH in found and not all(accidentals) else accidentals,
        Kind.STEM: tuple(f"stem {note.stem}" if note.stem else "" for note in (before, now)),
        Kind.BEAM: (_beams(before), _beams(now)) if not member_of(now) else ("", ""),
        Kind.SIGNIFIER: (_others(before), _others(now)) if accidentals[0] == accidentals[1] else ("", ""),
    }.items():
        if had != has and not (kind is Kind.SIGNIFIER and Kind.DURATION in found):
            yield kind, f"at {pitch}, {change(had, has)}"


def _loose_tie(note: Note) -> str:
    return f"a loose {note.tie} of a tie" if note.tie else ""


def _accidental(note: Note, with_sign: bool) -> str:
    """Describe how an accidental is shown, if the note says more than its pitch does."""
    sign = "natural" if note.accidental == "n" else quote(note.accidental) if with_sign and note.accidental else ""
    words = list(filter(None, [*sorted(note.accidental_marks), sign]))
    return f"accidental ({', '.join(words)})" if words else ""


def _beams(note: Note) -> str:
    """Return the beams of a note's chord, whichever of its notes has them."""
    notes = cell_of(note).token.subtokens
    signs = "".join(sorted(text for each in notes for role, text in each.marks.written if role is Role.BEAM))
    return signs and quote(signs)


def _others(note: Note) -> str:
    signs = "".join(sorted(text for role, text in subtoken_of(note).marks.written if role in _OTHER_ROLES))
    return signs and quote(signs)
