"""Applies the transformations that the flags of `kernmens convert` ask for."""

import kernmens
from kernmens.cli.convert.flags import Flags, name_or_number
from kernmens.cli.output import tell
from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.model.internals import name_of
from kernmens.model.score import Score


def transformed(score: Score, flags: Flags) -> Score:
    """Transform a score. Measures are chosen before repeats are written out, since their numbers are the file's."""
    if not flags.transforms:
        return score
    transform, name = kernmens.transform, name_of(score)
    for command in flags.filters:
        score = transform.run_filters(score, *filter(None, [command]))
    if flags.respell:
        score = transform.respell(score)
    if flags.reading:
        score = tell_undone(transform.choose_reading(score, flags.reading), name)
    if flags.measures:
        first, _, last = flags.measures.partition("-")
        score = transform.excerpt(score, int(first), int(last or first))
    if flags.expand_repeats or flags.expansion:
        score = transform.expand_repeats(score, flags.expansion)
    if flags.parts:
        score = transform.select_parts(score, map(name_or_number, flags.parts.split(",")))
    if flags.spines:
        score = transform.select_spines(score, map(int, flags.spines.split(",")))
    if flags.transpose:
        score = tell_undone(transform.transpose(score, flags.transpose), name)
    if flags.key:
        score = tell_undone(transform.transpose_to(score, flags.key), name)
    if flags.pitch:
        to_pitch = transform.to_written_pitch if flags.pitch == "written" else transform.to_concert_pitch
        score = tell_undone(to_pitch(score), name)
    return score


def tell_undone(score: Score, name: str) -> Score:
    """Say what the transformation that made a score left undone, and return the score."""
    codes = {rule.code for rule in FAMILIES["conversion"]}
    for diagnostic in score.diagnostics:
        if diagnostic.code in codes:
            measure = "" if diagnostic.measure is None else f" (measure {diagnostic.measure})"
            tell(f"{name}: warning[{diagnostic.code}]: {diagnostic.message}{measure}")
    return score
