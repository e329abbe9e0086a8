"""Signifiers in the order of the **kern reference, so that two encodings can be compared."""

from typing import NamedTuple

from kernmens.model.cells import Cell
from kernmens.model.score import Score
from kernmens.model.tokens import ACCIDENTAL_ROLES, Lexeme, Role, Subtoken
from kernmens.reading.structure.references import linking_signifiers
from kernmens.syntax.notes import NoteReader
from kernmens.writing.draft import replace_fields
from kernmens.writing.note_text import text_of, with_members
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


class _Group(NamedTuple):
    """A signifier, and all the lexemes that go where it goes."""

    head: Lexeme
    lexemes: list[Lexeme]


def canonicalize(score: Score) -> Score:
    """Put the signifiers of each note in canonical order. A sign that qualifies another stays beside it."""
    sheet = Sheet(score)
    linking = linking_signifiers(sheet.reading.signifiers)

    def change(cell: Cell) -> str:
        reader = sheet.grid.track(cell.subspine.spine).reader.notes
        return with_members(cell.token, lambda subtoken: _ordered(subtoken.text, reader, linking))

    return replace_fields(sheet, {cell.position: change(cell) for cell in sheet.grid.cells}).finish()


def _ordered(text: str, reader: NoteReader, linking: frozenset[str]) -> str:
    order = _MENS_ORDER if reader.mensural else _KERN_ORDER

    def rank(group: _Group) -> tuple[int, str]:
        role, sign = group.head.role, group.head.text[0]
        if role is Role.QUALIFIER and sign == "i":  # of `p` and `i` the last stands, so they keep their order
            sign = "p"
        by_character = role not in order or (role is Role.CUSTOM and not reader.mensural and sign in order)
        keeps_order = role is Role.TREMOLO or sign in "pi"
        return order.index(sign if by_character else role), "" if keeps_order else text_of(group.lexemes)

    lexemes = reader.lexemes(text)
    if not lexemes or any(lexeme.role in _UNORDERED for lexeme in lexemes):
        return text
    ordered = "".join(text_of(group.lexemes) for group in sorted(_groups(lexemes, linking), key=rank))
    if ordered == text:
        return text
    # Two signs that come together may make a third, as `^` and `^` do. Such a note stays as it is.
    old, new = reader.read(text).subtokens, reader.read(ordered).subtokens
    return ordered if new and _meaning(old[0]) == _meaning(new[0]) else text


def _groups(lexemes: list[Lexeme], linking: frozenset[str]) -> list[_Group]:
    groups: list[_Group] = []
    prefix: list[Lexeme] = []
    for index, lexeme in enumerate(lexemes):
        later = (role for role, text in lexemes[index + 1 :] if text not in linking and role is not Role.ELISION)
        links = lexeme.role is Role.CUSTOM and lexeme.text in linking and next(later, None) in (Role.CURVE, Role.TIE)
        if links or lexeme.role in (Role.ELISION, Role.ABOVE):
            prefix.append(lexeme)
        elif groups and not prefix and _qualifies(lexeme, groups[-1].head):
            groups[-1].lexemes.append(lexeme)
        else:
            groups.append(_Group(lexeme, [*prefix, lexeme]))
            prefix = []
    return groups


def _qualifies(lexeme: Lexeme, before: Lexeme) -> bool:
    """Tell whether a lexeme speaks of the signifier before it."""
    role, text = lexeme
    return (
        role in (Role.SHOWN, Role.ENCLOSURE)
        or (role is Role.EDITORIAL and (len(text) == 1 or before.role in ACCIDENTAL_ROLES))
        or (role is Role.CUSTOM and text in "<>")
        or (before.role is Role.ORNAMENT and (role is Role.UNPITCHED or (text[0] in "sS" and before.text[0] in "S$")))
    )


def _meaning(subtoken: Subtoken) -> tuple[object, ...]:
    marks = subtoken.marks
    brackets = sorted((b.character, b.elision, b.above) for b in (*marks.curves, *marks.beams, *marks.ligatures))
    plain = marks._replace(written=(), curves=(), beams=(), ligatures=(), custom="".join(sorted(marks.custom)))
    return subtoken._replace(text="", marks=plain), brackets
