"""Malformed reference records, impossible dates and misspelled filters. Part of the family `interpretations`."""

import re

from kernmens.checks.common import guessed_fix
from kernmens.checks.spelling import is_near
from kernmens.diagnostics import quote
from kernmens.reading.grid import Grid
from kernmens.reading.structure import references
from kernmens.syntax.markings import DATE

# A record that starts with a key in capitals, such as COM or OTL@EN, but has no colon right after it.
_KEY_WITHOUT_COLON = re.compile(r"!!!([A-Z]{3}\d*(?:@@?[A-Z]{2,3})?)(?:$|[\s=;.,-]+[^:]*$)")
_PLAIN_KEY = re.compile(r"!!!(?!RDF)[\w@-]+:")
_SPACED_KEY = re.compile(r"!!!(?:\s+[A-Z]{3}\d*\s*|[A-Z]{3}\d*\s+|\s*):")
# `show spaces` and the like are orders to Verovio, and declare no signifier.
_DECLARING = re.compile(r"!!!RDF\*\*(?:kern|mens):(?!\s*show\s)")


_DATED = re.compile(r"!!![A-Z]{3}[0-9]*:.*[0-9]{3}")
_FILTER_RECORD = re.compile(r"!!!!?([A-Za-z]{5,7})(?:-[^:]*)?:")
_COMMAND = re.compile(r"""\s*([^\s|"']*)(?:\\.|"(?:\\.|[^"\\])*+"|'[^']*+'|[^|])*+\|?""")  # of a pipeline
_LONGEST_PIPELINE = 10_000
# The filters of humlib, with their other names, as Verovio 6 holds them.
FILTERS = frozenset(
    """1520ify addic addkey addlabels addtempo autoaccid autobeam autocadence autostem barnum binroll bstyle chantize
    chint chooser chord cint cmr colorgroups colorthirds colortriads colourgroups colourthirds colourtriads composite
    deg degx dissonant double extract extractx extremis fb filter flipper gasparize grep half hands homorhythm
    homorhythm2 hproof humbreak humdiff humgrep humsheet humtr imitation instinfo kern2mens kernify kernview melisma
    mens2kern meter metlev modori msearch myank myankx nproof ordergps pbar phrase pline prange recip restfill rid
    ridx ridxx rmask rphrase sab2gs satb2gs satb2gsx scordatura semitones shed sic simat slur slurcheck spinetrace
    strophe synco tabber tandeminfo tasso tassoise tassoize text textdur thru thrux thruxx tie timebase timebasex
    transpose tremolo triad trillspell tspos vcross""".split()  # noqa: SIM905 (a list would take a line for each)
)


def check(grid: Grid) -> None:
    records = grid.records
    for index in grid.global_lines:
        line = records.lines[index]
        if _DATED.match(line):
            _check_date(grid, index)
        elif record := _FILTER_RECORD.match(line):
            _check_filters(grid, index, record)
        if not line.startswith("!!!") or _PLAIN_KEY.match(line):
            continue
        if match := _KEY_WITHOUT_COLON.match(line):
            fault = f"has no colon after its key `{match[1]}`"
        elif _SPACED_KEY.match(line):
            fault = "needs its key right between `!!!` and the colon"
        elif _DECLARING.match(line) and references.declaration(line) is None:
            fault = "declares nothing: it needs a signifier, `=` and a meaning"
        else:
            continue
        records.report.add("malformed-reference", f"the record {quote(line)} {fault}", records.line_span(index))


def _check_date(grid: Grid, index: int) -> None:
    """Report a date that is well spelled and cannot be. A value in words is legal."""
    line = grid.records.lines[index]
    key, value = references.parse_reference(line) or ("", "")
    if references.is_date(key) and (refusal := DATE.refusal(value)) and refusal.is_well_spelled:
        at = line.rindex(value)
        span = grid.records.line_span(index, at + refusal.start, at + refusal.end)
        grid.records.report.add("impossible-date", f"{quote(value)} is no date: {refusal.reason}", span)


def _check_filters(grid: Grid, index: int, record: re.Match[str]) -> None:
    """Report the key, or else each command. An `X` or a `-` before either switches it off."""
    if record[1] != "filter":
        if is_near(record[1], "filter") and record[1][0] not in "XxZz" and record[1].lower() != "filler":
            _report_filter(grid, index, record, "filter")
        return
    for command in _COMMAND.finditer(grid.records.lines[index], record.end(), _LONGEST_PIPELINE):
        name = command[1]
        if name and name not in FILTERS and not (name[0] in "XxZz-" and name[1:] in FILTERS):
            _report_filter(
                grid, index, command, min((known for known in FILTERS if is_near(name, known)), default=None)
            )


def _report_filter(grid: Grid, index: int, name: re.Match[str], meant: str | None) -> None:
    span, report = grid.records.line_span(index, *name.span(1)), grid.records.report
    if meant:
        message = f"{quote(name[1])} runs no filter; is it {quote(meant)}?"
        report.add("misspelled-filter", message, span, fix=guessed_fix(span, meant))
    else:
        report.add("unknown-filter", f"{quote(name[1])} is no filter that kernmens knows", span)
