"""Tells whether the start of a clef, key signature or meter can be finished, and shortens it to a text like it.

The reader judges each text. Since alike texts become one, there are only a few hundred for it to judge.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from kernmens.syntax.tandems import TANDEMS

_RUN = re.compile(r"([v^y#-])\1+")
_CLEF_SIGN = re.compile(r"(?<=\*clef)(?:[GFCX-]|TAB)")
_ENTRY = re.compile(r" |[a-gA-G][#n-]?y?")
_TERMS = re.compile(r"(?<=\*M).*/[^+]*\+")
_COUNTS = re.compile(r"(?<=\*M)[0-9+]+(?=[+/])")
_UNIT = re.compile(r"(?<=\*M)[0-9]/[1-9][0-9]*%?")
_LAST_NUMBER = re.compile(r"[0-9]+\Z")


class CheckedSign(NamedTuple):
    """This describes a kind of interpretation whose faults are errors."""

    characters: str
    endings: tuple[str, ...]  # one of them finishes any sound start
    shorten: Callable[[str], str]  # takes a sound start

    def is_sound(self, text: str) -> bool:
        return any(not is_faulty(text + ending) for ending in self.endings)


def is_faulty(text: str) -> bool:
    return TANDEMS[text.rstrip(" ")].error is not None


def _clef(text: str) -> str:
    return re.sub("[1-5]", "2", _RUN.sub(r"\1", _CLEF_SIGN.sub("G", text)))


def _key_signature(text: str) -> str:
    """Let the last accidental stand for all, and a space for any that is doubtful."""
    body, bracket, rest = _RUN.sub(r"\1", text[3:]).partition("]")
    *earlier, last = _ENTRY.findall(body) or [""]
    doubt = " " if last != " " and any(len(entry.rstrip("y")) == 1 for entry in earlier) else ""
    return f"*k[{doubt}{re.sub('[a-gA-G]', 'a', last)}{bracket}{rest}"


def _least(count: int) -> int:
    """Reduce a count. Whether a meter is valid depends only on its being 0, 1 or 2, and on its being triple."""
    return count if count < 3 else 3 + count % 3


def _meter(text: str) -> str:
    if text.endswith("+") and "/" in text:
        return "*M1/1+"
    text = _RUN.sub(r"\1", _TERMS.sub("", text))
    text = _COUNTS.sub(lambda counts: str(_least(sum(map(int, counts[0].split("+"))))), text)
    if "/" not in text:
        return _LAST_NUMBER.sub(lambda count: str(_least(int(count[0]))).zfill(len(count[0])), text)
    if (end := len(text.rstrip(".y "))) < len(text):
        return "*M1/1" + ("y" if "y" in text else text[end:].rstrip(" ")) + (" " if text.endswith(" ") else "")
    if unit := _UNIT.search(text):  # once it is no zero, only the length of a number matters
        return "*M1/1%" + "1" * (len(text) - unit.end()) if "%" in text else "*M1/" + "1" * (len(unit[0]) - 2)
    return text


CHECKED = {
    "CLEF": CheckedSign("GFCXTAB-v^12345y ", ("", "G", "B", "AB"), _clef),
    "KEY_SIGNATURE": CheckedSign("abcdefgABCDEFG#-ny] ", ("", "]"), _key_signature),
    "METER": CheckedSign("0123456789+/%.y ", ("", "4", "/4", "3/4"), _meter),
}
