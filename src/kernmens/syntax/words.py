"""Words as their reader sees them: character entities decoded, and the signs of **text taken off a syllable."""

import re

from kernmens.model.markings import Lyric
from kernmens.syntax.cache import Memo

LYRICS = ("**text", "**silbe", "**sylb")

_ENTITY = re.compile(r"&(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});")
# Phrase braces, the bars that hold a syllable on, and the marks of stress before one.
_SIGNS = re.compile(r"[{}]|\|+(?=[]})]*(?: |$))|(?<![^ {\[(~-])[+_](?=-?\w)")
_NO_BRACKETS = str.maketrans("", "", "[]<>")
_EXTENDER = re.compile(r"(?<!_)_++(?=[-,.;:!?)]*+$)")
_ELISION = re.compile("[_\u203f]+")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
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


def _printed(text: str) -> str | None:
    """Return what is printed at a token, with hyphens, or None where a syllable is held or the voice is silent."""
    sung = _SIGNS.sub("", text).strip(" ")
    if _NO_SYLLABLE.issuperset(sung.strip(",.;:!?*") if "|" in text else sung):
        return None
    return decode(re.sub(r" \*(?= |$)", ".", sung) if " *" in sung else sung)


def _syllable(text: str) -> str | None:
    """Return what is sung: the printed text without an editor's brackets and an extender, and a space at an elision."""
    printed = PRINTED[text]
    return printed and (_ELISION.sub(" ", _EXTENDER.sub("", printed.translate(_NO_BRACKETS))).strip(" ") or None)


PRINTED: Memo[str, str | None] = Memo(_printed, 20_000)
SYLLABLES: Memo[str, str | None] = Memo(_syllable, 20_000)


def lyric(text: str) -> Lyric | None:
    printed, sung = PRINTED[text], SYLLABLES[text]
    if not printed or not sung or not sung.strip("-~ "):
        return None
    plain = printed.translate(_NO_BRACKETS)
    syllables = tuple(filter(None, (syllable.strip("-~") for syllable in sung.split(" "))))
    return Lyric(syllables, sung[0] not in "-~", sung[-1] not in "-~", bool(_EXTENDER.search(plain)), plain != printed)


def one_line(text: str) -> str:
    """Return a text with one space for each run of blanks, line ends and invisible characters."""
    return " ".join("".join(c if c.isprintable() or c in _JOINERS else " " for c in text).split())


def as_xml(text: str) -> str:
    """Return a text with a replacement character for each one that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)


def as_data(text: str) -> str:
    """Return a text as one data field. A backslash keeps it from being read as another kind of token."""
    text = one_line(text)
    return "\\" + text if text == "." or text.startswith(("*", "!", "=", '"*', '"!')) else text


_ESCAPED = {"lt": "<", "gt": ">", "quot": '"', "apos": "'", "#39": "'", "amp": "&"}
HTML_ESCAPE = re.compile(rf"&(?:amp;)*({'|'.join(_ESCAPED)});")


def unescaped(note: str) -> str:
    """Return a note without the HTML escapes that a web page has put in it."""
    return HTML_ESCAPE.sub(lambda escape: _ESCAPED[escape[1]], note) if "&" in note else note
