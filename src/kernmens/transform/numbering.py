"""Numbers the measures of a score afresh."""

from itertools import pairwise

from kernmens.model.cells import Position
from kernmens.model.score import Score
from kernmens.reading.reading import Reading
from kernmens.reading.structure.measures import MeasureSpan
from kernmens.reading.structure.polymeter import is_polymetric
from kernmens.syntax.barlines import BARLINES, with_number
from kernmens.writing.patching import Patch, field_patches
from kernmens.writing.saved_score import SavedScore

_LONGEST_ENDING = 9  # measures


def renumber(score: Score) -> Score:
    """Number the measures from 1. A pickup is 0, and the second half of a split measure gets no number."""
    saved = SavedScore(score)
    return saved.patched(numbering_patches(saved.builder.reading))


def numbering_patches(reading: Reading) -> list[Patch]:
    grid, lines = reading.grid, reading.grid.records.lines
    if is_polymetric(grid):
        raise ValueError("the spines have barlines of their own, so the measures have no common numbers")
    if not reading.measures:
        return []
    counted = _count(reading.measures)
    numbers = _numbers_by_line(reading.measures, counted)
    fields: dict[Position, str] = {}
    for bar in grid.bars:
        barlines = {field: text for field, text in enumerate(lines[bar.line].split("\t")) if text.startswith("=")}
        # Some editions number the barlines of their notes, and not those of their words.
        numbered = {field: text for field, text in barlines.items() if BARLINES[text].barline.number is not None}
        for field, text in (numbered or barlines).items():
            fields[bar.line, field] = with_number(text, numbers.get(bar.line))
    return field_patches(grid.records, fields)


def _count(measures: list[MeasureSpan]) -> list[int]:
    """Return the number that each measure belongs to."""
    numbers = [0 if measures[0].offset else 1]
    following = numbers[0] + _length_in_measures(measures, 0)
    for index, (previous, measure) in enumerate(pairwise(measures), 1):
        if (twin := _other_ending(measures, index)) is not None:
            numbers.append(numbers[twin])
        elif _goes_on(previous, measure):
            numbers.append(numbers[-1])
        else:
            numbers.append(following)
            following += _length_in_measures(measures, index)
    return numbers


def _goes_on(previous: MeasureSpan, measure: MeasureSpan) -> bool:
    """Tell whether a measure is the rest of the one before it, a pickup to a section, or part of a cadenza."""
    if measure.offset:
        return True
    are_full = previous.length == previous.meter_length and measure.length == measure.meter_length
    breaks_line = measure.opening is not None and measure.opening.barline.invisible
    return measure.stated_number is None and (breaks_line or measure.number == previous.number) and not are_full


def _other_ending(measures: list[MeasureSpan], index: int) -> int | None:
    """For `=8b`, return the index of the measure `=8a`, whose number it shares."""
    opening = measures[index].opening
    if opening is None or not opening.barline.variant:
        return None
    earlier = range(index - 1, max(-1, index - 1 - _LONGEST_ENDING), -1)
    return next((other for other in earlier if measures[other].stated_number == opening.barline.number), None)


def _length_in_measures(measures: list[MeasureSpan], index: int) -> int:
    """Return 1, or more for several measures that are written as one and that the next number already counts."""
    measure = measures[index]
    step = measures[index + 1].number - measure.number if index + 1 < len(measures) else 1
    return step if step > 1 and measure.length == step * measure.meter_length else 1


def _numbers_by_line(measures: list[MeasureSpan], counted: list[int]) -> dict[int, int]:
    """Return the number to write on each barline that is to have one."""
    numbers = {}
    for measure, number, before in zip(measures, counted, [None, *counted], strict=False):
        if measure.opening is None:
            continue
        is_new = number != before and (number > 0 or measure.stated_number is not None)
        if is_new or measure.opening.barline.variant:
            numbers[measure.opening.line] = number
    closing = measures[-1].closing
    if closing and closing.barline.number is not None:  # some editions number the measure that would come next
        numbers[closing.line] = max(counted) + 1
    return numbers
