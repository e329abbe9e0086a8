"""Takes the stray digit out of a duration such as `166`."""

import re
from collections import Counter
from itertools import groupby

from kernmens.diagnostics import quote
from kernmens.model.tokens import Role, Subtoken
from kernmens.omr.mending.lines import PLAIN_TICKS, Line, LogEdit
from kernmens.omr.mending.notes import likeliest_count
from kernmens.syntax.note_text import with_duration, with_members
from kernmens.syntax.token_reader import token_reader

_DOUBLED_DIGIT = re.compile(r"([1-9])\1")
_USUAL = PLAIN_TICKS | {0}


def mend_odd_durations(lines: list[Line], log: LogEdit, *, out_of_step: bool, every: bool) -> None:
    """Mend each duration that is no plain value and has no fellows in its measure, or `every` one that is not plain.

    While the voices are in step, only a doubled digit shows that there is one too many.
    """
    reader = token_reader(None, False)

    def plain(subtoken: Subtoken) -> str:
        lexemes = reader.notes.lexemes(subtoken.text)
        named = dict(lexemes)
        count = named.get(Role.COUNT, "")
        lone = counts[subtoken.ticks] < 3 and Role.WHOLES not in named and count != likeliest_count(count)
        is_stray = every or (lone and (out_of_step or _DOUBLED_DIGIT.search(count)))
        if count and is_stray and subtoken.ticks not in _USUAL:
            return with_duration(lexemes, likeliest_count(count))
        return subtoken.text

    for _, measure in groupby(lines, lambda line: line.kind == "bar"):
        notes = ((line, field, reader.tokens[text]) for line in measure for field, text in line.notes())
        odd = [(line, field, token) for line, field, token in notes if {s.ticks for s in token.subtokens} - _USUAL]
        counts = Counter(ticks for _, _, token in odd for ticks in {subtoken.ticks for subtoken in token.subtokens})
        for line, field, token in odd:
            old = line.fields[field]
            if (new := with_members(token, plain)) != old:
                line.fields[field] = new
                line.mended.add(field)
                log(line.origin, field, f"changed {quote(old)} to {quote(new)}, a plain duration")
