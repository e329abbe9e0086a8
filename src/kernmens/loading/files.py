"""What the name of a file says: its notation, and whether a pattern excludes it."""

import os
from collections.abc import Callable, Iterable
from fnmatch import fnmatchcase
from pathlib import Path

EXTENSIONS = (".krn", ".kern", ".mns", ".mens", ".hmd", ".hum", ".skm")
# Published analyses, lead sheets and transcriptions of rap have these. A study reads them; `check` names them.
RARE_EXTENSIONS = (".hrm", ".humdrum", ".harm", ".jazz", ".rap")
STUDY_EXTENSIONS = (*EXTENSIONS, *RARE_EXTENSIONS)
SPLIT_KERN_EXTENSIONS = (".ekrn", ".bekrn", ".ekern", ".bekern")  # the forms that some recognisers write
MUSICXML, MEI = "musicxml", "mei"
# Whichever of the two a file is taken for, its root element decides how it is read.
XML_FORMATS = {MUSICXML: (".musicxml", ".mxl", ".xml"), MEI: (".mei", ".xml")}
# The other notations, by the names that `--from` takes.
LANGUAGES = {"musileng": (".mus",), "notas": (".notas",), "markov": (".markov",), "sequencer": (".yml", ".yaml")}

Excluder = Callable[[str], bool]


def language_of(path: str) -> str | None:
    """Return the notation that the name of a file stands for, or None for Humdrum."""
    return next((language for language, suffixes in LANGUAGES.items() if path.lower().endswith(suffixes)), None)


def xml_format_of(path: str) -> str | None:
    return next((name for name, suffixes in XML_FORMATS.items() if path.lower().endswith(suffixes)), None)


def excluder(patterns: Iterable[str], root: Path) -> Excluder:
    """Make a test of paths. A pattern with a slash is a path from `root`; any other matches a name below `root`."""
    base = Path(os.path.normpath(root.absolute()))
    # A leading slash may mean the root given here or that of the file system, so both are tried.
    forms = [form for pattern in patterns for form in {pattern, f".{pattern}" if pattern[:1] == "/" else pattern}]
    path_patterns = [Path(base, form).parts for form in forms if Path(form).parts and "/" in form.rstrip("/")]
    name_patterns = [Path(form).parts[0] for form in forms if Path(form).parts and "/" not in form.rstrip("/")]

    def is_excluded(path: str) -> bool:
        if not forms:
            return False
        whole = Path(os.path.normpath(Path(path).absolute()))
        names = whole.relative_to(base).parts if whole.is_relative_to(base) else Path(path).parts
        by_name = any(fnmatchcase(name, pattern) for pattern in name_patterns for name in names)
        return by_name or any(_starts_with(whole.parts, pattern) for pattern in path_patterns)

    return is_excluded


def _starts_with(names: tuple[str, ...], pattern: tuple[str, ...]) -> bool:
    if not pattern or not names:
        return not pattern
    if pattern[0] == "**":
        return any(_starts_with(names[skipped:], pattern[1:]) for skipped in range(len(names)))
    return (names[0] == pattern[0] or fnmatchcase(names[0], pattern[0])) and _starts_with(names[1:], pattern[1:])
