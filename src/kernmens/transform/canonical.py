"""Signifiers in the order of the **kern reference, so that two encodings can be compared."""

from kernmens.model.score import Score
from kernmens.model.tokens import Subtoken
from kernmens.reading.structure.references import linking_signifiers
from kernmens.syntax.notes import NoteReader
from kernmens.writing.draft import rewrite
from kernmens.writing.editing import Parts, join, parts_of, with_members
from kernmens.writing.sheet import Row, Sheet

# Roles, and characters where a role has several. `custom` stands for any sign of the file's own that is not listed.
_KERN_ORDER = (
    *"{([",
    *("count", "duration", "wholes", "dots", "strayDots", "rest", "letters", "accidental", "strayAccidental"),
    *"hHo;MmS$TtWwO",
    "unpitched",
    "tremolo",
    *"pPqQUsz'\"`~^:Iuv/\\LJkKijlNVZ@%+|<>",
    "custom",
    *"]_)},",
    *("strayElision", "editorial", "hidden"),
)
# The reference orders **kern alone. **mens follows it, with the figure and its qualifiers as the duration.
_MENS_ORDER = (
    *"{([<",
    "figure",
    *"pi+:.~",
    *("rest", "letters", "accidental", "strayAccidental"),
    *";/\\LJ",
    "custom",
    *">])}",
    *("strayElision", "editorial"),
)


def canonicalize(score: Score) -> Score:
    """Put the signifiers of each note in canonical order. A sign that qualifies another stays beside it."""
    sheet = Sheet(score)
    linking = linking_signifiers(sheet.reading.signifiers)

    def change(row: Row, index: int) -> str:
        cell = sheet.cells.get((row.line, index))
        if cell is None:
            return row.fields[index]
        reader = sheet.grid.track(cell.subspine.spine).reader.notes
        return with_members(cell.token, lambda subtoken: _ordered(subtoken.text, reader, linking))

    return rewrite(sheet, change).finish()


def _ordered(text: str, reader: NoteReader, linking: frozenset[str]) -> str:
    order = _MENS_ORDER if reader.mensural else _KERN_ORDER

    def rank(group: tuple[tuple[str, str], Parts]) -> tuple[int, str]:
        (role, lexeme), parts = group
        by_character = role not in order or (role == "custom" and not reader.mensural and lexeme[0] in order)
        return order.index(lexeme[0] if by_character else role), "" if role == "tremolo" or lexeme[0] in "pi" else join(
            parts
        )

    parts = parts_of(text, reader.grammar)
    if any(role in ("length", "restLine", "ids") for role, _ in parts):  # the reference gives these no place
        return text
    groups = _groups(parts, linking)
    if reader.mensural:  # of `p` and `i` the last stands, so they keep their order
        groups = [
            ((role, "p") if role == "qualifier" and lexeme[0] == "i" else (role, lexeme), parts)
            for (role, lexeme), parts in groups
        ]
    ordered = "".join(join(parts) for _, parts in sorted(groups, key=rank))
    if not groups or ordered == text:
        return text
    # Two signs that come together may make a third, as `^` and `^` do. Such a note stays as it is.
    old, new = reader.read(text).subtokens, reader.read(ordered).subtokens
    return ordered if new and _meaning(old[0]) == _meaning(new[0]) else text


def _groups(parts: Parts, linking: frozenset[str]) -> list[tuple[tuple[str, str], Parts]]:
    """Each signifier, with the lexemes that go where it goes."""
    groups: list[tuple[tuple[str, str], Parts]] = []
    prefix: Parts = []
    for index, (role, text) in enumerate(parts):
        following = next(
            (later for later, sign in parts[index + 1 :] if sign not in linking and later != "elision"), ""
        )
        head = groups[-1][0][0] if groups else ""
        if role in ("elision", "above") or (role == "custom" and text in linking and following in ("curve", "tie")):
            prefix.append((role, text))
        elif (
            groups
            and not prefix
            and (
                role in ("shown", "enclosure")
                or (role == "editorial" and (len(text) == 1 or "ccidental" in head))
                or (role == "custom" and text in "<>")
                or (head == "ornament" and (role == "unpitched" or (text[0] in "sS" and groups[-1][0][1][0] in "S$")))
            )
        ):
            groups[-1][1].append((role, text))
        else:
            groups.append(((role, text), [*prefix, (role, text)]))
            prefix = []
    return groups


def _meaning(subtoken: Subtoken) -> tuple[object, ...]:
    marks = subtoken.marks
    brackets = sorted((b.character, b.elision, b.above) for b in (*marks.curves, *marks.beams, *marks.ligatures))
    plain = marks._replace(written=(), curves=(), beams=(), ligatures=(), custom="".join(sorted(marks.custom)))
    return subtoken[1:-1], plain, brackets
