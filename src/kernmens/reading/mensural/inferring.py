"""Gives a second walk the lengths that inference and proportions find, and reports what is doubtful about them."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from kernmens.diagnostics import Related, Span, quote
from kernmens.diagnostics.report import Entry
from kernmens.model.rhythm import FIGURES, MensuralValue, to_quarters, to_ticks
from kernmens.model.tokens import IRREGULAR, Token
from kernmens.reading.cursors import Hints
from kernmens.reading.grid import Grid
from kernmens.reading.mensural.choices import perfect_levels, rank_of
from kernmens.reading.mensural.proportions import Proportions
from kernmens.reading.mensural.searching import Choice, Result, apart, search
from kernmens.reading.mensural.signs import read_signs
from kernmens.reading.mensural.voices import Note, Voice, voices_of

_UNALIGNED = 0.1  # with this share of its notes out of step, the lines of a score mean nothing
_LISTED = 10  # lengths, in a message


def infer(grid: Grid, hints: Hints) -> list[Entry]:
    """Fill in the hints for a second walk, and return the findings about them."""
    options = grid.mensural
    voices = voices_of(grid) if options.infer_rhythm or options.proportions is not False else []
    if not any(voice[0].value for voice in voices):
        return []
    if all(note.states_length for voice in voices for note in voice):
        options = options._replace(infer_rhythm=False)
    runs = read_signs(grid, voices, options)
    hints.levels = {
        (line, run.spine): run.levels for run in runs if run.levels != run.sign.levels for line in run.lines
    }
    proportions = Proportions(grid, runs, options.proportions)
    hints.speeds = proportions.speeds()
    if not options.infer_rhythm and all(note.scale == 1 for voice in voices for note in voice):
        return []
    subspine_ids = {column.subspine_id for column in grid.columns_at(grid.last_line)}
    lasting = [slot for slot, voice in enumerate(voices) if voice[0].cell.subspine.id in subspine_ids]
    found = proportions.fit(lambda: search(voices, lasting))
    hints.speeds = proportions.speeds()
    together = len(voices) > 1
    if sum(not choice.in_step for choice in found.choices.values()) > max(2, _UNALIGNED * len(found.choices)):
        found, together = apart(voices), False
    for note, choice in found.choices.items():
        if note.value and (note.scale != 1 or (choice.outcome.value or note.value).inferred):
            hints.tokens[note.cell.position] = _token(note, choice.outcome.value or note.value)
    breaches = [] if together else [entry for voice in voices for entry in _breaches(grid, voice, found)]
    return [*breaches, *(entry for _, entry in doubts(voices, found, lambda note: grid.span(note.cell)))]


def _token(note: Note, value: MensuralValue) -> Token:
    token, subtokens = note.cell.token, []
    for subtoken in token.subtokens:
        chosen = value if subtoken.value == note.value else subtoken.value
        duration = chosen.length(note.levels) * note.scale if isinstance(chosen, MensuralValue) else subtoken.duration
        subtokens.append(subtoken._replace(value=chosen, duration=duration, ticks=to_ticks(duration)))
    ticks = subtokens[0].ticks
    integer_ticks = ticks if isinstance(ticks, int) and token.integer_ticks != IRREGULAR else IRREGULAR
    return replace(token, ticks=ticks, integer_ticks=integer_ticks, subtokens=tuple(subtokens))


def _breaches(grid: Grid, voice: Voice, found: Result) -> Iterator[Entry]:
    """Report each note that falls where it cannot. Shorter notes before it are to blame, if they state no length."""
    told = -1
    for index, note in enumerate(voice):
        if note.value and found.choices[note].outcome.breach and (levels := perfect_levels(note.levels)):
            level = next((level for level in reversed(levels) if level.rank >= rank_of(note.value.figure)), levels[0])
            start = index
            while start > told + 1 and not voice[start - 1].closes and _is_shorter(voice[start - 1], level.rank):
                start -= 1
            passage = voice[start:index] or [note]
            if not all(earlier.profile and earlier.profile.stated for earlier in passage) and (
                start < index or told < index - 1
            ):
                first, last = passage[0].cell, passage[-1].cell
                message = (
                    f"from {quote(first.token.text)} on, the notes up to the next {FIGURES[level.rank]} "
                    "fill no whole perfections"
                )
                related = (Related(grid.span(last), "the passage ends here"),) if last is not first else ()
                yield Entry(
                    grid.span(first), "no-mensural-reading", message, related=related, spine=first.subspine.spine
                )
            told = index


def _is_shorter(note: Note, rank: int) -> bool:
    """Tell whether a note is shorter than the perfect figure, as one of that figure is if marked imperfect."""
    value = note.value
    return value is not None and (rank_of(value.figure) > rank or value.colored or value.quality == "imperfect")


def doubts(voices: list[Voice], found: Result, span_of: Callable[[Note], Span]) -> Iterator[tuple[Note, Entry]]:
    """Yield a finding for each close reading, with the first note that it reads otherwise."""
    indexes = {note: (voice, index) for voice in voices for index, note in enumerate(voice)} if found.rivals else {}
    told: set[Note] = set()
    for rival in found.rivals:
        other = {choice.note: choice for choice in rival if not choice.note.closes}
        if other and told.isdisjoint(other):
            told.update(other)
            voice, start = indexes[next(iter(other))]
            notes = voice[start : max(indexes[note][1] for note in other if indexes[note][0] is voice) + 1]
            taken, close = ([overrides.get(note) or found.choices[note] for note in notes] for overrides in ({}, other))
            first, last = notes[0].cell, notes[-1].cell
            message = f"from {quote(first.token.text)} on, the notes are read as {_minims(taken)} minims, "
            message += f"and {_minims(close)} is nearly as likely"
            related = (Related(span_of(notes[-1]), "the readings differ up to here"),) if last is not first else ()
            code, spine = "close-mensural-readings", first.subspine.spine
            yield notes[0], Entry(span_of(notes[0]), code, message, related=related, spine=spine)


def _minims(choices: list[Choice]) -> str:
    lengths = [str(to_quarters(choice.outcome.ticks) / 2) for choice in choices]
    return " ".join(lengths if len(lengths) <= _LISTED else [*lengths[: _LISTED - 3], "…", *lengths[-2:]])
