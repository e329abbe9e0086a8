"""Says in a musician's words what is wrong with a note."""

from kernmens.diagnostics import listing, quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.syntax.grammars import Roles, Shape, extent

FIGURE_TYPES = ("MAXIMA", "LONGA", "FIGURE", "FUSA", "SEMIFUSA")
DURATION_TYPES = ("NUMBER", *FIGURE_TYPES)
# What belongs to the lexeme before it, and goes where that goes.
_DEPENDENTS = {"LETTERS": ("ACCIDENTAL",), "NUMBER": ("DOTS", "PERCENT")}
_COUNTS = {2: "two", 3: "three", 4: "four"}
_FIGURES = "X (maxima), L (long), S (breve), s (semibreve), M (minim), m (semiminim), U (fusa), u (semifusa)"


def explain(text: str, lexemes: list[str], shape: Shape, rejected: int, mensural: bool) -> Finding:
    """Why the grammar stopped at the lexeme `rejected`."""
    if rejected == len(shape):
        return _incomplete(text, shape, mensural)
    if mensural and shape[rejected] not in ("LETTERS", "REST", *FIGURE_TYPES) and "NUMBER" in shape[rejected:]:
        rejected = shape.index("NUMBER", rejected)  # the sign before a number that has no place
    kind = shape[rejected]
    start, end = extent(lexemes, rejected, _last_dependent(shape, rejected))
    if kind == "NUMBER" and mensural:
        message = f"{quote(text)} has a **kern duration, but **mens writes durations as letters"
        return Finding("invalid-duration", message, start, end, f"use one of {_FIGURES}; `Lc=10` lasts ten minims")
    if kind == "LETTERS":
        return _two_pitches(text, lexemes, shape, start, end)
    if kind in DURATION_TYPES:
        parts = _parts(lexemes, shape, FIGURE_TYPES if mensural else ("NUMBER",))
        message = f"a note has one duration, but {quote(text)} has {_several(parts)}"
        blank = next((character for character in text if character.isspace()), None)
        help = blank and f"{quote(blank)} looks like a space but is none: put a plain space between the notes"
        return Finding("two-durations", message, start, end, help)
    return Finding("two-rests", f"{quote(text)} is marked twice as having no pitch", start, end)


def _incomplete(text: str, shape: Shape, mensural: bool) -> Finding:
    if not {"LETTERS", "REST"}.isdisjoint(shape):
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


def _two_pitches(text: str, lexemes: list[str], shape: Shape, start: int, end: int) -> Finding:
    parts = _parts(lexemes, shape, ("LETTERS",))
    message = f"a note has one pitch, but {quote(text)} has {_several(parts)}"
    if len(parts) == 2 and parts[1] == "b" and text[:start].endswith(parts[0]) and parts[0].isalpha():
        flat = f"{text[:start]}-{text[end:]}"
        help = f"a flat is written `-`, as in {quote(flat)}; for a chord, separate the notes with a space"
        return Finding("two-pitches", message, start, end, help, Rewrite("make it a flat", start, end, "-", safe=False))
    if len({part[0].lower() for part in parts}) == 1:
        help = "for another octave, repeat the letter in one case and with nothing between: `CC`, `C`, `c`, `cc`"
        return Finding("two-pitches", message, start, end, help)
    if len(parts) > 2:
        return Finding("two-pitches", message, start, end)
    duration = "".join(_parts(lexemes, shape, DURATION_TYPES)[:1])
    chord = f"{text[:start]} {duration}{text[start:]}"
    rewrite = Rewrite("make it a chord", 0, len(text), chord, safe=False)
    help = f"for a chord, separate the notes with a space: {quote(chord)}"
    return Finding("two-pitches", message, start, end, help, rewrite)


def _last_dependent(shape: Shape, index: int) -> int:
    dependents = _DEPENDENTS.get(shape[index], ())
    while shape[index + 1 : index + 2] and shape[index + 1] in dependents:
        index += 1
        if shape[index : index + 2] == ("PERCENT", "NUMBER"):
            index += 1
    return index


def _parts(lexemes: list[str], shape: Shape, kinds: tuple[str, ...]) -> list[str]:
    """Each lexeme of these types, with its dependents."""
    parts, index = [], 0
    while index < len(shape):
        last = index
        if shape[index] in kinds:
            last = _last_dependent(shape, index)
            parts.append("".join(lexemes[index : last + 1]))
        index = last + 1
    return parts


def _several(parts: list[str]) -> str:
    return f"{_COUNTS.get(len(parts), len(parts))}: {listing(map(quote, parts))}"


def without_surplus(shape: Shape, rejected: int) -> list[int]:
    """The lexemes to keep: not the rejected one, nor later ones of its type, nor their dependents."""
    kept, index = list(range(rejected)), rejected
    while index < len(shape):
        if shape[index] == shape[rejected]:
            index = _last_dependent(shape, index)
        else:
            kept.append(index)
        index += 1
    return kept


def gather_strays(text: str, lexemes: list[str], roles: Roles) -> tuple[str, str, tuple[Finding, ...]]:
    """All the dots of a note, its accidental, and the faults in how they are written."""
    dot_places = [index for index, role in enumerate(roles) if role in ("dots", "strayDots")]
    sign_places = [index for index, role in enumerate(roles) if role in ("accidental", "strayAccidental")]
    dots, signs = ("".join(lexemes[index] for index in places) for places in (dot_places, sign_places))
    accidental = signs.replace("n", "") or signs[:1]
    findings = []

    def add(code: str, message: str, place: int, help: str | None = None) -> None:
        findings.append(Finding(code, message, *extent(lexemes, place), help))

    if "#" in signs and "-" in signs:
        add("sharp-and-flat", f"{quote(text)} is both sharp and flat", sign_places[-1])
        return dots, lexemes[sign_places[0]].replace("nn", "n"), tuple(findings)
    if "strayDots" in roles:
        fault = "is away from its number" if "count" in roles else "has no number to lengthen"
        add("misplaced-dot", f"the dot of {quote(text)} {fault}", roles.index("strayDots"))
    if signs and "letters" not in roles:
        add("misplaced-accidental", f"{quote(text)} has an accidental but no pitch", sign_places[0], "remove it")
    elif signs != accidental:
        other = "another accidental" if accidental != "n" else "a second natural"
        add("redundant-natural", f"{quote(text)} has a natural and {other}", sign_places[-1])
    elif "strayAccidental" in roles:
        place = roles.index("strayAccidental")
        add("misplaced-accidental", f"the accidental of {quote(text)} is away from its pitch", place)
    tidy = _tidied(lexemes, roles, dots, accidental)
    safe = (signs == accidental or accidental == "n") and _strays_are_plain(roles)
    rewrite = Rewrite(f"write {quote(tidy)}", 0, len(text), tidy, safe)
    mended = (finding._replace(help=finding.help or rewrite.description, rewrite=rewrite) for finding in findings)
    return dots, accidental, tuple(mended)


def _strays_are_plain(roles: Roles) -> bool:
    """Whether the stray dots can only belong to the duration, and the stray accidentals only to the pitch.

    A dot with no number before it may be left over from a null token. An accidental after an ornament may be that of
    the ornament's other note.
    """
    before = {role: roles[:index] for index, role in enumerate(roles)}  # what precedes the last of each role
    dots_are_plain = "strayDots" not in roles or "count" in roles[: roles.index("strayDots")]
    return dots_are_plain and "ornament" not in before.get("strayAccidental", ())


def _tidied(lexemes: list[str], roles: Roles, dots: str, accidental: str) -> str:
    """The note with its dots and its accidental in their places. An accidental takes its editorial mark along."""
    moved = {"dots", "strayDots", "accidental", "strayAccidental"}
    number = "wholes" if "wholes" in roles else "count"
    remarks = {i for i in range(1, len(roles)) if roles[i] == "editorial" and roles[i - 1] == "strayAccidental"}
    remarks = {i for i in remarks if len(lexemes[i]) == 1 and "letters" in roles and "accidental" not in roles}
    added = {number: dots, "letters": accidental + "".join(lexemes[index] for index in sorted(remarks))}
    kept = ((lexemes[i], role) for i, role in enumerate(roles) if role not in moved and i not in remarks)
    return "".join(lexeme + added.get(role, "") for lexeme, role in kept)
