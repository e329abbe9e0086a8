"""Mends a line whose first characters are wrong: words that lost their `!!`, and a sign with no star or with two."""

import re

from kernmens.diagnostics import Fix, quote
from kernmens.model.rhythm import Notation
from kernmens.model.tokens import BROKEN, SPACER, UNTIMED
from kernmens.reading.cursors import Layout, SubspineCursor
from kernmens.syntax.records import Records
from kernmens.syntax.tandems import TANDEMS

# The interpretations that no data token or type of spine looks like.
_UNMISTAKABLE = ("CLEF", "KEY_SIGNATURE", "TONIC", "METER", "MENSURATION", "TEMPO", "STAFF", "PART", "INSTRUMENT_NAME")
_LONGEST = 200  # characters of a line of words, or of a sign
_WORD = re.compile(r"(?<![\d.])[^\W\d_]{4,}(?!\d)")
_FIGURES = tuple("XLSsMmUu")


def _is_sound_note(cursor: SubspineCursor, text: str) -> bool:
    return cursor.track.notation is not None and not cursor.tokens[text].flags & (BROKEN | SPACER | UNTIMED)


def is_words(layout: Layout, line: str) -> bool:
    """Tell whether a line is prose: it has no tab, starts with no note, and has a word that no signifiers resemble."""
    if not layout.music or "\t" in line or len(line) > _LONGEST or line.isspace():
        return False
    _, cursor = layout.music[0]
    first, *later = line.split()
    if _is_sound_note(cursor, first) or (first[:1].isdigit() and not first.isdigit()) or first == ".":
        return False
    if cursor.track.notation is Notation.MENS and first.startswith(_FIGURES) and not later:
        return False
    if not cursor.track.timed and not cursor.tokens[line].flags & BROKEN:
        return False
    letters = (set(word.lower()) for word in _WORD.findall(line))
    return any(len(found) > 3 and found & set("aeiou") and found - set("abcdefglj") for found in letters)


def mend_words(records: Records, index: int) -> None:
    line = records.lines[index]
    fix = Fix("make it a global comment", records.line_span(index, 0, 0), "!! ", safe=False)
    message = f"{quote(line)} is words, with no `!!` to make them a comment"
    records.report.add("stray-words", message, records.line_span(index), fix=fix)
    records.rearrange(index, [f"!! {line}"], [0])


def _is_sign(text: str) -> bool:
    tandem = TANDEMS[text[:_LONGEST]]
    return tandem.kind in _UNMISTAKABLE and tandem.meaning is not None and not tandem.finding


def has_doubled_star(field: str) -> bool:
    return field.startswith("**") and _is_sign(field[1:])


def mend_stars(records: Records, layout: Layout, index: int, fields: list[str]) -> list[str]:
    """Return the fields of a line with one star on each sign, if it is then a line of interpretations."""
    cursors = layout.cursors
    lost = [column for column, field in enumerate(fields) if field[0] != "*"]
    is_data = len(lost) == len(fields) and not any(cursor.track.timed for cursor in cursors)
    if is_data or not all(
        fields[c][0].isalpha() and _is_sign("*" + fields[c]) and not _is_sound_note(cursors[c], fields[c]) for c in lost
    ):
        return fields
    doubled = [column for column, field in enumerate(fields) if has_doubled_star(field) and cursors[column].track.type]
    if not lost and not doubled:
        return fields
    mended = [
        "*" + field.lstrip("*") if column in lost or column in doubled else field for column, field in enumerate(fields)
    ]
    for code, fault, columns in (
        ("lost-star", "has lost its star", lost),
        ("doubled-star", "has a star too many", doubled),
    ):
        for column in columns[:1]:
            span, meant = records.span(index, column), mended[column]
            message = f"{quote(fields[column])} {fault}, and is read as {quote(meant)}"
            fix = Fix(f"write {quote(meant)}", span, meant, safe=False)
            records.report.add(code, message, span, fix=fix, spine=layout.spines[column])
    records.rearrange(index, mended, records.starts(index))
    return mended
