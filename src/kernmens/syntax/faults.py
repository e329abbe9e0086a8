"""Says in a musician's words what is wrong with a note."""

from collections.abc import Sequence

from kernmens.diagnostics import listing, quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.limits import MAX_DIGITS, MAX_DOTS
from kernmens.model.tokens import Lexeme, Role
from kernmens.syntax.engine import Lexed, extent
from kernmens.syntax.note_values import WrittenDuration

FIGURE_TYPES = ("MAXIMA", "LONGA", "FIGURE", "FUSA", "SEMIFUSA")
DURATION_TYPES = ("NUMBER", *FIGURE_TYPES)
# What belongs to the lexeme before it, and goes where that goes.
_DEPENDENTS = {"LETTERS": ("ACCIDENTAL",), "NUMBER": ("DOTS", "PERCENT")}
_COUNTS = {2: "two", 3: "three", 4: "four"}
_FIGURES = "X (maxima), L (long), S (breve), s (semibreve), M (minim), m (semiminim), U (fusa), u (semifusa)"


def explain(text: str, lexed: Lexed, rejected: int, mensural: bool) -> Finding:
    """Say why the grammar stopped at the lexeme `rejected`."""
    types = lexed.types
    if rejected == len(types):
        return _incomplete(text, types, mensural)
    if mensural and types[rejected] not in ("LETTERS", "REST", *FIGURE_TYPES) and "NUMBER" in types[rejected:]:
        rejected = types.index("NUMBER", rejected)  # the sign before a number that has no place
    kind = types[rejected]
    start, end = extent(lexed.texts, rejected, _last_dependent(types, rejected))
    if kind == "NUMBER" and mensural:
        message = f"{quote(text)} has a **kern duration, but **mens writes durations as letters"
        return Finding("invalid-duration", message, start, end, f"use one of {_FIGURES}; `Lc=10` lasts ten minims")
    if kind == "LETTERS":
        return _two_pitches(text, lexed, start, end)
    if kind in DURATION_TYPES:
        return _two_durations(text, lexed, start, end, mensural)
    return Finding(
        "two-rests", f"{quote(text)} is marked twice as having no pitch", start, end, None, removal(text, start, end)
    )


def _incomplete(text: str, types: tuple[str, ...], mensural: bool) -> Finding:
    if not {"LETTERS", "REST"}.isdisjoint(types):
        return Finding("missing-duration", f"{quote(text)} has no figure", 0, len(text), f"add one of {_FIGURES}")
    help = None
    if not mensural and "h" in text.lower():
        help = "the note that German calls H is `b` here, and B flat is `b-`"
    elif not text.strip("."):
        help = "the null token is a single `.`"
    return missing_pitch(text, help)


def bare_duration(text: str) -> Finding:
    rest = text.removesuffix("yy") + "ryy"
    rewrite = Rewrite(f"write {quote(rest)}", 0, len(text), rest, safe=False)
    message = f"{quote(text)} is a duration alone, and is read as an invisible rest"
    return Finding("bare-duration", message, 0, len(text), None, rewrite)


def missing_pitch(text: str, help: str | None = None) -> Finding:
    return Finding("missing-pitch", f"{quote(text)} has neither a pitch nor the `r` of a rest", 0, len(text), help)


def _two_pitches(text: str, lexed: Lexed, start: int, end: int) -> Finding:
    parts = _parts(lexed, ("LETTERS",))
    message = f"a note has one pitch, but {quote(text)} has {_several(parts)}"
    if len(parts) == 2 and parts[1] == "b" and text[:start].endswith(parts[0]) and parts[0].isalpha():
        flat = f"{text[:start]}-{text[end:]}"
        help = f"a flat is written `-`, as in {quote(flat)}; for a chord, separate the notes with a space"
        return Finding("two-pitches", message, start, end, help, Rewrite("make it a flat", start, end, "-", safe=False))
    if len({part[0].lower() for part in parts}) == 1:
        help = "for another octave, repeat the letter in one case and with nothing between: `CC`, `C`, `c`, `cc`"
        return Finding("two-pitches", message, start, end, help, removal(text, start, end))
    chord = _as_chord(lexed)
    rewrite = Rewrite(f"make it a chord: write {quote(chord)}", 0, len(text), chord, safe=False)
    help = f"for a chord, separate the notes with a space: {quote(chord)}"
    return Finding("two-pitches", message, start, end, help if len(parts) == 2 else None, rewrite)


def _as_chord(lexed: Lexed) -> str:
    """Start a note at each further pitch. The end of a tie stays with the first, which is the one that was read."""
    duration = "".join(_parts(lexed, DURATION_TYPES)[:1])
    notes, has_pitch = [""], False
    for kind, lexeme in zip(lexed.types, lexed.texts, strict=True):
        if kind == "LETTERS" and has_pitch:
            notes.append(duration)
        has_pitch |= kind == "LETTERS"
        notes[0 if kind == "TIE" and lexeme[0] in "]_" else -1] += lexeme
    return " ".join(notes)


def removal(text: str, start: int, end: int) -> Rewrite:
    """Return the guess that some characters of a token are a slip of the hand."""
    return Rewrite(f"write {quote(text[:start] + text[end:])}", start, end, "", safe=False)


def _two_durations(text: str, lexed: Lexed, start: int, end: int, mensural: bool) -> Finding:
    parts = _parts(lexed, FIGURE_TYPES if mensural else ("NUMBER",))
    message = f"a note has one duration, but {quote(text)} has {_several(parts)}"
    blank = next((character for character in text if character.isspace()), None)
    help = blank and f"{quote(blank)} looks like a space but is none: put a plain space between the notes"
    rewrite = removal(text, start, end)
    if len(_parts(lexed, ("LETTERS",))) == len(parts) == 2 and not mensural:
        chord = text.replace(blank, " ") if blank else f"{text[:start]} {text[start:]}"
        rewrite = Rewrite(f"make it a chord: write {quote(chord)}", 0, len(text), chord, safe=False)
    return Finding("two-durations", message, start, end, help, rewrite)


def _last_dependent(types: tuple[str, ...], index: int) -> int:
    dependents = _DEPENDENTS.get(types[index], ())
    while types[index + 1 : index + 2] and types[index + 1] in dependents:
        index += 1
        if types[index : index + 2] == ("PERCENT", "NUMBER"):
            index += 1
    return index


def _parts(lexed: Lexed, kinds: tuple[str, ...]) -> list[str]:
    """Return each lexeme of these types, with its dependents."""
    parts, index, types = [], 0, lexed.types
    while index < len(types):
        last = index
        if types[index] in kinds:
            last = _last_dependent(types, index)
            parts.append("".join(lexed.texts[index : last + 1]))
        index = last + 1
    return parts


def _several(parts: list[str]) -> str:
    return f"{_COUNTS.get(len(parts), len(parts))}: {listing(map(quote, parts))}"


def without_surplus(lexed: Lexed, rejected: int) -> Lexed:
    """Drop the rejected lexeme, the later ones of its type, and their dependents."""
    kept, index, types = list(range(rejected)), rejected, lexed.types
    while index < len(types):
        if types[index] == types[rejected]:
            index = _last_dependent(types, index)
        else:
            kept.append(index)
        index += 1
    return Lexed([lexed.texts[index] for index in kept], tuple(types[index] for index in kept))


def invalid_duration(lexemes: Sequence[Lexeme], written: WrittenDuration) -> Finding:
    """Say why the numbers of a note that the grammar accepts are no duration."""
    roles, texts = [lexeme.role for lexeme in lexemes], [lexeme.text for lexeme in lexemes]
    first = roles.index(Role.COUNT)
    start, end = extent(texts, first, first + 2 * bool(written.wholes) + (Role.DOTS in roles))
    if max(len(written.number), len(written.wholes)) > MAX_DIGITS or len(written.dots) > MAX_DOTS:
        message = f"a duration may have numbers of {MAX_DIGITS} digits and {MAX_DOTS} dots at most"
        return Finding("limit-exceeded", message, start, end)
    reason = "a length cannot start with a zero" if written.figure else "only `0`, `00` and `000` start with zero"
    reason = "neither number around `%` can start with a zero" if written.wholes else reason
    return Finding("invalid-duration", f"{quote(''.join(texts)[start:end])} is no duration: {reason}", start, end)
