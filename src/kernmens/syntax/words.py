"""Words as their reader sees them: character entities decoded, and the signs of **text taken off a syllable."""

import re

from kernmens.syntax.cache import Memo

LYRICS = ("**text", "**silbe", "**sylb")

_ENTITY = re.compile(r"&(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});")
# Phrase braces, the bars that hold a syllable on, and the marks of stress before one.
_SIGNS = re.compile(r"[{}]|\|+(?=[]})]*(?: |$))|(?<![^ {\[(~-])[+_](?=-?\w)")
_JOINERS = "\u200c\u200d"  # some scripts spell with them
_NO_SYLLABLE = frozenset("|%_-~[] ")


def decode(text: str) -> str:
    """Decode HTML entities. Only a whole one counts, up to its semicolon: `R&B` and `&c.` stay as they are."""
    return _ENTITY.sub(_character, text) if "&" in text else text


def _character(entity: re.Match[str]) -> str:
    import html.entities

    return html.unescape(entity[0]) if entity[1][0] == "#" else html.entities.html5.get(f"{entity[1]};", entity[0])


def decode_name(text: str) -> str:
    """Decode a printed name, which breaks its line at `\\n`."""
    return decode(text.replace("\\n", "\n"))


def _syllable(text: str) -> str | None:
    """Return what is sung at a token, with its hyphens, or None where a syllable is held or the voice is silent."""
    sung = _SIGNS.sub("", text).strip(" ")
    if _NO_SYLLABLE.issuperset(sung.strip(",.;:!?*") if "|" in text else sung):
        return None
    return decode(re.sub(r" \*(?= |$)", ".", sung) if " *" in sung else sung)


SYLLABLES: Memo[str, str | None] = Memo(_syllable, 20_000)


def one_line(text: str) -> str:
    """Return a text with one space for each run of blanks, line ends and invisible characters."""
    return " ".join("".join(c if c.isprintable() or c in _JOINERS else " " for c in text).split())


def as_data(text: str) -> str:
    """Return a text as one data field. A backslash keeps it from being read as another kind of token."""
    text = one_line(text)
    return "\\" + text if text == "." or text.startswith(("*", "!", "=", '"*', '"!')) else text


_ESCAPED = {"lt": "<", "gt": ">", "quot": '"', "apos": "'", "#39": "'", "amp": "&"}
HTML_ESCAPE = re.compile(rf"&(?:amp;)*({'|'.join(_ESCAPED)});")


def unescaped(note: str) -> str:
    """Return a note without the HTML escapes that a web page has put in it."""
    return HTML_ESCAPE.sub(lambda escape: _ESCAPED[escape[1]], note) if "&" in note else note
