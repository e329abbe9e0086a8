"""Writes the lyrics and the fingerings that stand on the lines of a part's notes."""

import re
from collections import defaultdict
from itertools import pairwise

from kernmens.musicxml.writing.elements import escape
from kernmens.musicxml.writing.plan import Plan
from kernmens.syntax.markings import FINGERING
from kernmens.syntax.words import PRINTED

_HYPHENS = re.compile(r"(?P<leading>-*)(?P<text>.*?)(?P<trailing>-*)(?P<extender>_*)", re.DOTALL)
# Two syllables share a note where a sign joins them, or where their vowels meet. Other spaces part recited words.
_VOWELS = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüœ"
_ELISION = re.compile(
    rf"(?<=[^_ ])[_\u203f](?=[^\W_])|(?:(?<=[{_VOWELS}])|(?<=[{_VOWELS}][,;:.!?'])) (?=[h{_VOWELS}])", re.I
)


def lyrics(plan: Plan, spine: int) -> dict[tuple[int, int], str]:
    """Return the `lyric` elements of a staff, by spine and line."""
    found: defaultdict[tuple[int, int], str] = defaultdict(str)
    cells = plan.cells[spine]
    for number, verse in enumerate(plan.builder.attached.verses(cells[0]) if cells else (), 1):
        matches = ((line, _HYPHENS.fullmatch(PRINTED[verse[line]] or "")) for line in sorted(verse))
        sung = [(line, match) for line, match in matches if match and match["text"]]
        joints = [False, *(bool(a["trailing"] or b["leading"]) for (_, a), (_, b) in pairwise(sung)), False]
        for (line, match), (left, right) in zip(sung, pairwise(joints), strict=False):
            text = _syllables(match["text"], left or bool(match["leading"]), right or bool(match["trailing"]))
            found[spine, line] += f'<lyric number="{number}">{text}{"<extend/>" if match["extender"] else ""}</lyric>'
    return found


def _syllables(text: str, joined_left: bool, joined_right: bool) -> str:
    syllables, found = _ELISION.split(text.lstrip("~").replace("~", "-")), []
    for index, syllable in enumerate(syllables):
        left, right = joined_left and not index, joined_right and index == len(syllables) - 1
        syllabic = ("middle" if right else "end") if left else ("begin" if right else "single")
        found.append(f"<syllabic>{syllabic}</syllabic><text>{escape(syllable)}</text>")
    return "<elision>\u203f</elision>".join(found)


def fingerings(plan: Plan, spines: list[int]) -> dict[tuple[int, int], list[str]]:
    """Return the fingers for the notes of a chord, by the spine of the staff and the line."""
    found: defaultdict[tuple[int, int], list[str]] = defaultdict(list)
    for spine, host in plan.part_map.hosts.items():
        if host.number in spines and plan.grid.track(spine).type == "**fing":
            for cell in plan.texts[spine]:
                found[host.number, cell.line] += cell.text.split() if FINGERING.value(cell.text) else [cell.text]
    return found


def technical(fingers: list[str], rank: int, members: int) -> str:
    """Return the fingering of one note of a chord. The last note takes all that are left."""
    own = fingers[rank:] if rank == members - 1 else fingers[rank : rank + 1]
    return f"<technical>{''.join(f'<fingering>{escape(text)}</fingering>' for text in own)}</technical>" if own else ""
