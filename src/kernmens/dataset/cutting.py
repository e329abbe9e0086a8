"""Cuts a score into its systems or pages, and engraves each from its label."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from kernmens.dataset.entries import Sample
from kernmens.dataset.pictures import layout, pictures
from kernmens.dataset.recipe import Recipe
from kernmens.loading.errors import first_error
from kernmens.loading.scores import dumps, has_error
from kernmens.model.score import Score
from kernmens.omr.normal.form import normal_form, printed_form
from kernmens.omr.tokenizer import tokenize
from kernmens.reading.building.builder import reading_of
from kernmens.render.engraver import RenderError
from kernmens.transform.barlines import finish_spliced
from kernmens.transform.splicing import Splicer
from kernmens.writing.sheet import Sheet

_SYSTEM = re.compile(r'<g [^>]*class="system"')
_START = re.compile(r'<g id="(?:measure|note|rest)-L(\d+)')  # in mensural notation, Verovio draws no measures


class Cut(NamedTuple):
    samples: list[Sample]
    images: list[bytes]  # one for each sample, as PNG
    skipped: list[str]


class _Stretch(NamedTuple):
    first: int  # the indices of measures
    last: int


def cut(score: Score, recipe: Recipe) -> Cut:
    """Return the labels and images of a score, and name what fails."""
    try:
        form = printed_form(score, recipe.kept)
        stretches = _stretches(form, recipe)
    except (ValueError, RenderError) as error:
        return Cut([], [], [str(error)])
    splicer, result = Splicer(Sheet(form), repeats=True), Cut([], [], [])
    labels: dict[_Stretch, Score] = {}
    numbers = _source_numbers(score, form)

    def skip(stretch: _Stretch, error: Exception) -> None:
        result.skipped.append(f"measures {numbers[stretch.first]} to {numbers[stretch.last]}: {error}")

    for stretch in stretches:
        try:
            labels[stretch] = _checked(normal_form(finish_spliced(splicer.measures(*stretch)), recipe.kept))
        except ValueError as error:
            skip(stretch, error)
    for (stretch, label), image in zip(labels.items(), pictures(list(labels.values()), recipe), strict=True):
        if isinstance(image, RenderError):
            skip(stretch, image)
        else:
            tokens = " ".join(tokenize(label, recipe.level))
            result.samples.append(Sample(dumps(label), tokens, numbers[stretch.first], numbers[stretch.last]))
            result.images.append(image)
    return result


def _stretches(form: Score, recipe: Recipe) -> list[_Stretch]:
    """Return the measures of each system or page, as Verovio lays the whole score out."""
    reading = reading_of(form)
    if not reading.grid.cells:
        raise ValueError("it has no note and no rest")
    if any(cell.subspine.clef is None for cell in reading.grid.cells):
        raise ValueError("a staff has no clef, so the image would show one that the label lacks")
    indices = {measure.first_line: index for index, measure in enumerate(reading.measures)}
    measures = (reading.measure_at(line) for line in _first_lines(layout(form), recipe))
    starts = sorted({0, *(indices[measure.first_line] for measure in measures if measure)})
    return [_Stretch(first, following - 1) for first, following in pairwise([*starts, len(indices)])]


def _first_lines(pages: list[str], recipe: Recipe) -> Iterator[int]:
    """Yield the line, from 0, at which each system or page starts. Verovio's ids hold the lines."""
    for page in pages:
        for unit in _SYSTEM.split(page) if recipe.unit == "system" else [page]:
            if start := _START.search(unit):
                yield int(start[1]) - 1


def _source_numbers(score: Score, form: Score) -> list[int]:
    """Return for each measure of the normal form, which has no numbers, its number in the source."""
    numbered = reading_of(score).measures
    starts = [measure.start for measure in numbered]
    return [numbered[max(0, bisect_right(starts, measure.start) - 1)].number for measure in reading_of(form).measures]


def _checked(label: Score) -> Score:
    if has_error(label.diagnostics):
        raise ValueError(f"its label has an error at {first_error(label.diagnostics)}")
    return label
