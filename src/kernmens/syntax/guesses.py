"""What a misspelled interpretation was probably meant to be. Only the grammar says whether a guess is right."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import cast

from kernmens.diagnostics import quote
from kernmens.diagnostics.findings import Finding, Rewrite
from kernmens.model.pitch import FIFTHS
from kernmens.syntax.cache import Memo
from kernmens.syntax.tandems import TANDEMS, Tandem

LONGEST = 60  # characters of an interpretation that is guessed at


def _counted(match: re.Match[str]) -> str:
    """Write out a signature such as `*k[2#]`, for two sharps."""
    steps = (FIFTHS if match[3] == "#" else FIFTHS[::-1]).lower()[: int(match[2])]
    return f"{match[1]}{''.join(step + match[3] for step in steps)}]"


def _listed(match: re.Match[str]) -> str:
    """Return the entries of a key signature, with nothing between them."""
    entries = re.findall(r"([a-g])([#n-]+|b)", match[2].lower())
    return match[1] + "".join(step + sign.replace("b", "-") for step, sign in entries) + "]" if entries else match[0]


def _usual_line(match: re.Match[str]) -> str:
    return f"{match[1]}{match[2].upper()}{match[3]}{'2' if match[2] in 'Gg' else '4'}"


_CLEFS_BY_LINE = {"1": "*clefC1", "2": "*clefG2", "3": "*clefC3", "4": "*clefF4"}
_KEY, _CLEF = r"(\*[om]?k\[)", r"(\*[om]?clef)"
_REWRITES: tuple[tuple[str, str | Callable[[re.Match[str]], str]], ...] = (
    (r"\*([A-Ga-g])b:(.*)", r"*\1-:\2"),
    (r"\*m?(\d+/\d+)", r"*M\1"),
    (r"\*M ?(\d+) ?[\\:|,./-]+ ?(\d+)", r"*M\1/\2"),
    (r"\*M([2-4])([24])|\*M([369]|12)(8)", r"*M\1\3/\2\4"),
    (r"\*M([3-9]\d|[12]\d\d)", r"*MM\1"),
    (r"\*(?:mm|Mm|mM|MM)[ =:]*(\d+)", r"*MM\1"),
    (r"\*k[ ({]?\[?((?:[a-g][#n-]+)+)[\])}]?", r"*k[\1]"),
    (r"\*[kK] ?[:=]? ?(\[(?:[a-g][#n-]+)*\])", r"*k\1"),
    (r"\*(Gv?[12]|F[345]|C[1-5])", r"*clef\1"),
    (r"\*I[\u201c\u201d\u201e\u2033](.+?)[\u201c\u201d]?", r'*I"\1'),
    (r"\*I[\u2018\u2019\u2032](.+?)\u2019?", r"*I'\1"),
    (r"\*\[((?:[a-g][#-])+)\]", r"*k[\1]"),
    (_KEY + r"(?:[0Xx n-]*|none)\]?", r"\1]"),
    (_KEY + r"([1-7])([#-])\]", _counted),
    (_KEY + r"((?:[a-gA-G](?:[#n-]+|b)|[\d ,;./])+)\]?", _listed),
    (_CLEF + r"([Gg])2?v?8(?:vb|b)?", r"\1Gv2"),
    (_CLEF + r" ?([GFgf])([v^]*)[06-9]?", _usual_line),
    (_CLEF + r" ?([GFCgfc])([v^]*[1-5]).*", lambda match: match[1] + match[2].upper() + match[3]),
    (r"(\*[om]?met) ?\(?([^()]+)\)?", r"\1(\2)"),
    (r"\* ?(\[\w+(?:,\w+)+\])", r"*>\1"),
    (r"(\*>\w*\[\w+(?:,\w+)*),*\]?", r"\1]"),
)


@cache
def _rewritable() -> re.Pattern[str]:
    """Return one test for all rewrites, since few texts pass any."""
    return re.compile("|".join(pattern for pattern, _ in _REWRITES))


def first_valid(text: str, more: Iterable[str] = ()) -> str | None:
    """Return the first rewriting of the text, or else of these further guesses, that has a meaning and no fault."""
    rewrites = _REWRITES if _rewritable().fullmatch(text) else ()
    matches = ((re.fullmatch(pattern, text), template) for pattern, template in rewrites)
    guesses = [how(match) if callable(how) else match.expand(how) for match, how in matches if match]
    valid = (g for g in (*guesses, *more) if g != text and TANDEMS[g].meaning is not None and not TANDEMS[g].finding)
    return next(valid, None)


def _finding(text: str) -> Finding | None:
    finding = TANDEMS[text].finding
    if finding is None or len(text) > LONGEST or not (meant := first_valid(text)):
        return finding
    rewrite = Rewrite(f"write {quote(meant)}", 0, len(text), meant, safe=False)
    return finding._replace(message=f"{finding.message}; is it {quote(meant)}?", rewrite=rewrite)


def with_guess(tandem: Tandem, neighbours: Sequence[str]) -> Finding:
    """Return the finding of a faulty interpretation, with a fix if its spelling or its neighbours suggest one."""
    text, finding = tandem.text, cast(Finding, _FINDINGS[tandem.text] or tandem.finding)
    if finding.rewrite or not finding.code.startswith("invalid"):
        return finding
    if tandem.kind == "CLEF":  # each staff has its own, so only its line tells
        meant = _CLEFS_BY_LINE.get(text[-1])
    else:
        others = (TANDEMS[other] for other in neighbours if other[:2] == text[:2])
        meant = next((o.text for o in others if o.kind == tandem.kind and o.meaning and not o.finding), None)
    return finding._replace(rewrite=Rewrite(f"write {quote(meant)}", 0, len(text), meant, False)) if meant else finding


_FINDINGS: Memo[str, Finding | None] = Memo(_finding, 5_000)  # of an interpretation, with the guess as its fix
