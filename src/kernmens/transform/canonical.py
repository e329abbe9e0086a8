"""Signifiers in the order of the **kern reference, so that two encodings can be compared."""

from kernmens.model.cells import Cell, Position
from kernmens.model.score import Score
from kernmens.model.tokens import Role, Subtoken
from kernmens.reading.reading import Reading
from kernmens.reading.structure.references import linking_signifiers
from kernmens.syntax.note_text import text_of, with_members
from kernmens.syntax.notes import NoteReader
from kernmens.syntax.signifier_groups import SignifierGroup, signifier_groups
from kernmens.writing.draft import replace_fields
from kernmens.writing.sheet import Sheet

# Roles, and characters where a role has several. CUSTOM stands for any sign of the file's own that is not listed.
_PITCH = (Role.REST, Role.LETTERS, Role.ACCIDENTAL, Role.STRAY_ACCIDENTAL)
_KERN_ORDER = (
    *"{([",
    *(Role.COUNT, Role.PERCENT, Role.WHOLES, Role.DOTS, Role.STRAY_DOTS),
    *_PITCH,
    *"hHo;MmS$TtWwO",
    *(Role.UNPITCHED, Role.TREMOLO),
    *"pPqQUsz'\"`~^:Iuv/\\LJkKijlNVZ@%+|<>",
    Role.CUSTOM,
    *"]_)},",
    *(Role.STRAY_ELISION, Role.EDITORIAL, Role.HIDDEN),
)
# The reference orders **kern alone. **mens follows it, with the figure and its qualifiers as the duration.
_MENS_ORDER = (
    *"{([<",
    Role.FIGURE,
    *"pi+:.~",
    *_PITCH,
    *";/\\LJ",
    Role.CUSTOM,
    *">])}",
    *(Role.STRAY_ELISION, Role.EDITORIAL),
)
_UNORDERED = (Role.EQUALS, Role.REST_LINE, Role.IDS)  # the reference gives these no place


def canonicalize(score: Score) -> Score:
    """Put the signifiers of each note in canonical order. A sign that qualifies another stays beside it."""
    sheet = Sheet(score)
    return replace_fields(sheet, sorted_tokens(sheet.reading)).finish()


def sorted_tokens(reading: Reading) -> dict[Position, str]:
    """Return each token of music with its signifiers in order."""
    grid, linking = reading.grid, linking_signifiers(reading.signifiers)

    def change(cell: Cell) -> str:
        reader = grid.track(cell.subspine.spine).reader.notes
        return with_members(cell.token, lambda subtoken: _ordered(subtoken.text, reader, linking))

    return {cell.position: change(cell) for cell in grid.cells}


def _ordered(text: str, reader: NoteReader, linking: frozenset[str]) -> str:
    order = _MENS_ORDER if reader.mensural else _KERN_ORDER

    def rank(group: SignifierGroup) -> tuple[int, str]:
        role, sign = group.head.role, group.head.text[0]
        if role is Role.QUALIFIER and sign == "i":  # of `p` and `i` the last stands, so they keep their order
            sign = "p"
        by_character = role not in order or (role is Role.CUSTOM and not reader.mensural and sign in order)
        keeps_order = role is Role.TREMOLO or sign in "pi"
        return order.index(sign if by_character else role), "" if keeps_order else text_of(group.lexemes)

    lexemes = reader.lexemes(text)
    if not lexemes or any(lexeme.role in _UNORDERED for lexeme in lexemes):
        return text
    ordered = "".join(text_of(group.lexemes) for group in sorted(signifier_groups(lexemes, linking), key=rank))
    if ordered == text:
        return text
    # Two signs that come together may make a third, as `^` and `^` do. Such a note stays as it is.
    old, new = reader.read(text).subtokens, reader.read(ordered).subtokens
    return ordered if new and _meaning(old[0]) == _meaning(new[0]) else text


def _meaning(subtoken: Subtoken) -> tuple[object, ...]:
    marks = subtoken.marks
    brackets = sorted((b.character, b.elision, b.above) for b in (*marks.curves, *marks.beams, *marks.ligatures))
    plain = marks._replace(written=(), curves=(), beams=(), ligatures=(), custom="".join(sorted(marks.custom)))
    return subtoken._replace(text="", marks=plain), brackets
