"""Misspelled layout comments, which an engraver passes over without a word. Part of the family `markings`."""

import re
from collections.abc import Iterator

from kernmens.checks.layout_names import COMMON, KNOWN, MAIN, PARAMETERS, VALUED
from kernmens.checks.spelling import is_near
from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.model.layout import LayoutComment
from kernmens.reading.grid import Grid
from kernmens.reading.markings.layout import layout_comment
from kernmens.syntax.cache import Memo

_LONGEST = 1000  # characters of a comment that is judged
# All that varies among the comments of one kind: their values, and the prose of an editor's note.
_VARYING = re.compile(r"(?<=:problem[:=]).+|(?<=:t=)[^:].*(?=:problem)|(?<==)[^:]+")
# A start that nearly is `!LO:`, before a known category.
_CATEGORIES = "|".join(PARAMETERS)
_NEAR_START = re.compile(rf"(!!?)( ?[^:!\s]{{0,3}}?(?::O)?)[:; ]*({_CATEGORIES})(?=[:;]|$)")
_LATE_COLON = re.compile(r"(!!?)LO([A-Z]):([A-Z]*)(?=:|$)")  # `!LOT:X`
_CATEGORY = re.compile(r"!!?LO:([^:=]+)")
_CANDIDATE = re.compile(r"![^:\t]{0,8}[:;]")
_SWITCHED_OFF = re.compile(r"[XZxzy]+(.+)|(.+?)[XZxz]+")


def check(grid: Grid) -> None:
    records = grid.records
    for line, _, spines in grid.comments:
        if faults := _FAULTS_BY_LINE[records.lines[line]]:
            for field, finding in faults:
                records.place(finding, line, field, spines[field] if spines else None)


def _faults_of_line(line: str) -> tuple[tuple[int, Finding], ...]:
    if line.startswith("!!!"):
        return ()
    comments = line.split("\t", 0 if line.startswith("!!") else -1)
    return tuple((field, fault) for field, text in enumerate(comments) if text != "!" and (fault := _FAULTS[text]))


def _fault(text: str) -> Finding | None:
    """Judge a comment. One whose outline, without its values, has no fault is not parsed at all."""
    if len(text) > _LONGEST or not _CANDIDATE.match(text, text.startswith("!!")):
        return None
    outline = _VARYING.sub("v", text)
    if outline != text and not _FAULTS[outline]:
        return None
    comment = layout_comment(text)
    if comment is None:
        glued = _CATEGORY.match(text)  # a value follows the category, so a colon or a name is lost
        return _wrong_category(text, glued.start(1), glued[1], []) if glued else _wrong_start(text)
    category, at = comment.category, text.index(":") + 1
    keys = [key for key, _ in comment.written]
    if category not in PARAMETERS or _fits_another(category, keys):
        return _wrong_category(text, at, category, keys)
    return next(_wrong_parameters(text, at + len(category), comment), None)


def _slip(text: str, start: int, end: int, meant: str, what: str) -> Finding:
    whole = text[:start] + meant + text[end:]
    message = f"{quote(text[start:end])} is no {what}, so an engraver passes over it; is it {quote(meant)}?"
    rewrite = Rewrite(f"write {quote(whole)}", start, end, meant, safe=False)
    return Finding("misspelled-layout", message, start, end, None, rewrite)


def _unused(text: str, start: int, end: int, why: str) -> Finding:
    return Finding("unused-layout", f"{quote(text[start:end])} {why}, so an engraver passes over this", start, end)


def _wrong_start(text: str) -> Finding | None:
    if text.lstrip("!").startswith("LO::"):
        return _slip(text, 0, text.index("::") + 2, text[: text.index(":") + 1], "start of a layout comment")
    if (late := _LATE_COLON.match(text)) and late[2] + late[3] in PARAMETERS:
        return _slip(text, 0, late.end(), f"{late[1]}LO:{late[2]}{late[3]}", "start of a layout comment")
    match = _NEAR_START.match(text)
    if not match:
        return None
    marks, namespace, end = match[1], match[2].strip(), match.start(3)
    if (off := _SWITCHED_OFF.fullmatch(namespace)) and "LO" in off.groups():
        return _unused(text, 0, end, "is switched off")
    mended = layout_comment(f"{marks}LO:{text[end:]}")
    has_parameter = mended is not None and any(key in KNOWN for key, value in mended.written if value is not None)
    if (len(namespace) > 1 and is_near(namespace, "LO")) or (namespace in ("", "L", "O") and has_parameter):
        return _slip(text, 0, end, f"{marks}LO:", "start of a layout comment")
    return None


def _fits_another(category: str, keys: list[str]) -> bool:
    """Tell whether a known category is a slip for another, as `B` with a `g` is for `LB`."""
    first = next((key for key in keys if key not in COMMON or key == "problem"), "problem")
    return first in ("g", "t", "s") and first not in PARAMETERS[category] and _nearest(category, [first]) is not None


def _nearest(category: str, keys: list[str]) -> str | None:
    """Return the known category that is one slip away, and has the most of these parameters."""
    near = [known for known in PARAMETERS if known != category and is_near(category, known)]
    telling = [key for key in keys if key in KNOWN - COMMON]
    fitting = [known for known in near if not telling or telling[0] in PARAMETERS[known]]
    return max(fitting, key=lambda known: (known == category.upper(), len(known) > 1), default=None)


def _wrong_category(text: str, at: int, category: str, keys: list[str]) -> Finding:
    end, what = at + len(category), "category of layout"
    off = _SWITCHED_OFF.fullmatch(category)
    if (off and (off[1] or off[2]) in PARAMETERS and len(category) > 2) or (
        category.islower() and category.upper() in PARAMETERS
    ):
        return _unused(text, at, end, "is switched off")
    if keys and keys[0] in PARAMETERS and keys[0] not in PARAMETERS.get(category, ()):  # `!LO:LO:LB`
        return _slip(text, at, end + 1 + len(keys[0]), keys[0], what)
    is_glued = text[end : end + 1] == "="
    if (
        category.islower()
        and category in KNOWN
        and (owner := next((name for name in MAIN if MAIN[name] in (category, *keys)), None))
    ):
        return _slip(text, at, end, f"{owner}:{category}", what)  # the category is lost
    if not is_glued and len(category) < 3 and (meant := _nearest(category, keys)):
        return _slip(text, at, end, meant, what)
    for known in sorted(PARAMETERS, key=len, reverse=True):  # a lost or mistyped colon: `Nvis`, `LB;g`
        rest = category.removeprefix(known) or (MAIN.get(known, "") if is_glued else "")
        keys_meant = [key for key in (rest, rest[1:]) if key in PARAMETERS[known] | COMMON]
        if category.startswith(known) and keys_meant:
            return _slip(text, at, end, f"{known}:{keys_meant[0]}", what)
    if meant := _nearest(category, keys):
        return _slip(text, at, end, meant, what)
    return _unused(text, at, end, "is no category of layout that kernmens knows")


def _wrong_parameters(text: str, at: int, comment: LayoutComment) -> Iterator[Finding]:
    """Yield the slips before the prose of a comment. Prose has colons, and so looks like parameters."""
    category, written = comment.category, comment.written
    known, what = PARAMETERS[category] | COMMON, f"parameter of `!LO:{category}`"
    given = {key for key, value in written if value is not None}
    lacking = (known & VALUED) - given
    for index, (key, value) in enumerate(written):
        is_quoted = value is None and key in PARAMETERS.keys() - known  # another comment, within a value
        if key == "problem" or is_quoted or (key == "t" and value and ":problem" in text):
            return
        start = text.index(f":{key}" if value is None else f":{key}=", at) + 1
        at = start + len(key)
        following, its_value = written[index + 1] if index + 1 < len(written) else ("", "")
        if key in lacking and value is None and following and its_value is None and following not in KNOWN:
            if category != "SIC" or following.strip()[:1].isdigit():
                yield _slip(text, start, at + 1, f"{key}=", what)
            return
        is_prose = value is None and ("t" in given or category == "SIC") and len(key) > 3 and key[1].isalpha()
        main = MAIN[category] if MAIN.get(category) in lacking else None
        if not key:
            if value and main:
                yield _slip(text, start, at + 1, f"{main}=", what)
        elif key not in known:
            meant = _meant_parameter(key, value is not None, known, lacking, main)
            if meant and (not is_prose or (len(meant) > 3 and is_near(key, meant))):
                yield _slip(text, start, at, meant, what)


def _meant_parameter(
    key: str, has_value: bool, known: frozenset[str], lacking: frozenset[str], main: str | None
) -> str | None:
    """Guess what an unknown parameter was meant to be. `lacking` are those with a value that the comment has not."""
    names = sorted(known, key=lambda name: (name not in lacking, -len(name), name))
    if same := next((name for name in names if name.lower() == key.strip().lower()), None):
        return same
    if (
        has_value
        and main
        and (len(key) == 1 or is_near(key, main) or key in ("text", "txt"))
        and key[:-1] not in known - {main}
    ):
        return main
    for name in names:
        rest = key.removeprefix(name)
        is_unassigned = not has_value and name in lacking and key.startswith(name)
        if is_unassigned and (not rest[0].isalpha() or (name in (main, "mod") and len(rest) > 2)):
            return f"{name}={rest if rest[0].isalnum() else rest[1:]}"
    for name in names:  # a lost or mistyped colon after a switch
        head = key.removesuffix(name)
        switches = [switch for switch in (head, head[:-1] if has_value else "") if switch in known - VALUED]
        if key.endswith(name) and switches and key not in KNOWN:
            return f"{switches[0]}:{name}"
    if key == "original" and main == "g":
        return "g=original"
    near = (name for name in names if min(len(name), len(key)) > 1 and is_near(key, name))
    return None if key in KNOWN else next(near, None)


_FAULTS: Memo[str, Finding | None] = Memo(_fault, 20_000)
_FAULTS_BY_LINE = Memo(_faults_of_line, 20_000)
