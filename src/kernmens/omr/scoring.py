"""Scores how near predictions come to their ground truth."""

import re
import warnings
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Literal, NamedTuple

from kernmens.extras import require, require_installed
from kernmens.loading import files
from kernmens.loading.options import Choices
from kernmens.loading.scores import has_error, loads
from kernmens.model.alignment import MeasureContent, MeasureNote, align_measures, in_common
from kernmens.model.rhythm import to_ticks
from kernmens.model.score import Score
from kernmens.omr import ned, predictions
from kernmens.omr.normal.choices import SCORED
from kernmens.omr.normal.form import printed_form
from kernmens.omr.repairing import repair
from kernmens.omr.special_tokens import Special
from kernmens.reading.building.builder import reading_of
from kernmens.stored import stored
from kernmens.syntax.records import LINE_END, split_lines

_SYMBOL = re.compile(r"[^\t\n ]+|[\t\n ]")
EXTENSIONS = files.EXTENSIONS + predictions.EXTENSIONS
_WRONG_LENGTH = ("measure-too-long", "measure-too-short")

Definition = Literal["kernmens", "smt"]


@stored
@dataclass(frozen=True, slots=True)
class Ratio:
    """A ratio is `count` of `total`. Ratios add up by their parts, so a long file weighs more than a short one."""

    count: int = 0
    total: int = 0

    @property
    def value(self) -> float | None:
        return self.count / self.total if self.total else None

    def __add__(self, other: "Ratio") -> "Ratio":
        return Ratio(self.count + other.count, self.total + other.total)


@stored
@dataclass(frozen=True, slots=True)
class Scores:
    """The scores say how well one prediction, or a sum of them, matches the truth. docs/omr.md defines each."""

    character_error_rate: Ratio = Ratio()
    symbol_error_rate: Ratio = Ratio()
    line_error_rate: Ratio = Ratio()
    missing_files: Ratio = Ratio()
    valid_files: Ratio = Ratio()
    valid_files_after_repair: Ratio = Ratio()
    valid_measures: Ratio = Ratio()
    valid_measures_after_repair: Ratio = Ratio()
    pitch_precision: Ratio = Ratio()
    pitch_recall: Ratio = Ratio()
    onset_precision: Ratio = Ratio()
    onset_recall: Ratio = Ratio()
    note_precision: Ratio = Ratio()
    note_recall: Ratio = Ratio()
    faulty_truths: Ratio = Ratio()
    omr_ned: Ratio = Ratio()
    truths_without_ned: Ratio = Ratio()

    @property
    def pitch_f1(self) -> Ratio:
        return self.pitch_precision + self.pitch_recall

    @property
    def onset_f1(self) -> Ratio:
        return self.onset_precision + self.onset_recall

    @property
    def note_f1(self) -> Ratio:
        return self.note_precision + self.note_recall

    def __add__(self, other: "Scores") -> "Scores":
        return Scores(*(getattr(self, field.name) + getattr(other, field.name) for field in fields(self)))


class Method(NamedTuple):
    """How predictions are scored. The fields are the options of `compare`."""

    definition: Definition = "kernmens"
    special: Special = None
    normalize: bool = False
    ned: bool = False

    def check(self) -> None:
        """Raise now what every file would raise."""
        if self.definition not in ("kernmens", "smt"):
            raise ValueError(f"definition must be 'kernmens' or 'smt', not {self.definition!r}")
        if self.ned:
            ned.require_musicdiff()
        require_installed("rapidfuzz", "omr")


def compare(
    prediction: predictions.Readable | None,
    truth: predictions.Readable,
    *,
    definition: Definition = "kernmens",
    special: Special = None,
    normalize: bool = False,
    ned: bool = False,
) -> Scores:
    """Score a prediction against its truth. Both may be anything that `read` takes. This needs the extra `omr`.

    A prediction of None is missing, and wholly wrong. `definition` chooses how the error rates are counted. With
    `normalize`, they count between the normal forms. `ned` adds OMR-NED, and needs the extra `ned`. A truth that has
    errors, or that musicdiff cannot read, gets a UserWarning.
    """
    method = Method(definition, special, normalize, ned)
    method.check()
    if isinstance(truth, str) and "\n" not in truth and truth.lower().endswith(EXTENSIONS):
        raise ValueError(f"the truth {truth!r} looks like a path; pass a `pathlib.Path`, since a `str` is a text")
    found = score_one(prediction, truth, method, {}, {})
    if found.faulty_truths.count:
        warnings.warn("the truth has errors, so its notes may not be read as meant", stacklevel=2)
    if found.truths_without_ned.count:
        warnings.warn("musicdiff cannot read the truth, so there is no OMR-NED", stacklevel=2)
    return found


def score_one(
    prediction: predictions.Readable | None,
    truth: predictions.Readable,
    method: Method,
    prediction_choices: Choices,
    truth_choices: Choices,
) -> Scores:
    """Score one prediction. The choices are the options with which each side is read, if it is a file."""
    wanted = _read(truth, method.special, truth_choices)
    try:
        given = None if prediction is None else _read(prediction, method.special, prediction_choices)
    except predictions.UnreadableError:
        given = None
    reference = loads(wanted.text, recover=True)
    score = None if given is None else loads(given.text, recover=True)
    repaired = None if given is None else loads(repair(given).text, recover=True)
    notes = Scores(
        missing_files=_one_file(given is None),
        valid_files=_one_file(_is_valid(score) and not (given and given._unknown)),
        valid_files_after_repair=_one_file(_is_valid(repaired)),
        valid_measures=_valid_measures(score, reference),
        valid_measures_after_repair=_valid_measures(repaired, reference),
        faulty_truths=_one_file(not _is_valid(reference) or bool(wanted._unknown)),
        **_note_scores([] if score is None else _contents(score), _contents(reference)),
    )
    if method.normalize:
        wanted = _normalized(wanted, reference)
        if given is not None and score is not None:
            # A broken line can be recovered wrongly, and that must not cost more than the line did.
            forms = [_normalized(given, score), *[given] * has_error(score.diagnostics)]
            given = min(forms, key=lambda form: _error_rates(form, wanted, method.definition).symbol_error_rate.count)
    return notes + _error_rates(given, wanted, method.definition) + (_ned(given, wanted) if method.ned else Scores())


def _read(readable: predictions.Readable, special: Special, choices: Choices) -> predictions.Prediction:
    if isinstance(readable, Path):
        return predictions.read_file(readable, special, **choices)
    return predictions.read(readable, special=special)


def _normalized(prediction: predictions.Prediction, score: Score) -> predictions.Prediction:
    """Return the normal form of what can be read. A text with no music stays as it is."""
    return predictions.read(printed_form(score, SCORED)) if reading_of(score).grid.cells else prediction


def _error_rates(
    given: predictions.Prediction | None, wanted: predictions.Prediction, definition: Definition
) -> Scores:
    distance = require("rapidfuzz", "omr").distance.Levenshtein.distance
    units = zip(_units(given, definition), _units(wanted, definition), strict=True)
    characters, symbols, lines = [Ratio(distance(made, true), len(true)) for made, true in units]
    return Scores(character_error_rate=characters, symbol_error_rate=symbols, line_error_rate=lines)


def _ned(given: predictions.Prediction | None, wanted: predictions.Prediction) -> Scores:
    found = ned.distance(given.text if given else None, wanted.text)
    return Scores(omr_ned=Ratio(*found) if found else Ratio(), truths_without_ned=_one_file(found is None))


def _one_file(counts: bool) -> Ratio:
    return Ratio(int(counts), 1)


def _is_valid(score: Score | None) -> bool:
    """An empty text, or one in another notation, reads as a score with no error and no music."""
    return score is not None and bool(reading_of(score).grid.cells) and not has_error(score.diagnostics)


def _units(prediction: predictions.Prediction | None, definition: Definition) -> tuple[Sequence[str], ...]:
    """Return the characters, the symbols and the lines of a text."""
    if prediction is None:
        return (), (), ()
    if definition == "smt":  # spaces only part symbols, and what follows the last line end counts though it is empty
        text = LINE_END.sub("\n", prediction._given.removeprefix("\ufeff"))
        return text, [piece for word in text.split(" ") for piece in re.split("([\t\n])", word)], text.split("\n")
    text = _body(prediction.text.removeprefix("\ufeff"))
    return text, _SYMBOL.findall(text), split_lines(text)


def _body(text: str) -> str:
    """Drop comments, empty lines, the header and the terminator, which not every model is trained to write."""
    lines = (line for line in split_lines(text) if line.strip() and not line.startswith(("!", "**")))
    return "".join(f"{line}\n" for line in lines if set(line.split()) != {"*-"})


def _valid_measures(score: Score | None, truth: Score) -> Ratio:
    """Count the measures with no fault. A prediction with no measure at all has each of the truth's wrong."""
    if score is None or not score.measures:
        return Ratio(0, len(truth.measures))
    faults = {d.span.line for d in score.diagnostics if d.severity == "error" or d.code in _WRONG_LENGTH}
    last = score.measures[-1]
    valid = sum(faults.isdisjoint(range(m.span.line, m.span.end_line + (m is last))) for m in score.measures)
    return Ratio(valid, len(score.measures))


def _contents(score: Score) -> list[MeasureContent]:
    notes: dict[int, list[MeasureNote]] = {measure.span.line: [] for measure in score.measures}
    for note in score.notes():
        offset = to_ticks(note.onset - note.measure.onset)
        notes[note.measure.span.line].append(MeasureNote(note.pitch.midi, offset, to_ticks(note.duration)))
    return list(map(MeasureContent, notes.values()))


def _note_scores(predicted: list[MeasureContent], true: list[MeasureContent]) -> dict[str, Ratio]:
    """Return the precision and the recall of pitches, onsets and whole notes, by their names in `Scores`."""
    shared = {"pitch": 0, "onset": 0, "note": 0}
    for i, j in align_measures(predicted, true):
        a, b = predicted[i], true[j]
        shared["pitch"] += in_common(a.pitches, b.pitches)
        shared["onset"] += in_common(*(Counter((n.midi, n.offset) for n in side.notes.elements()) for side in (a, b)))
        shared["note"] += in_common(a.notes, b.notes)
    totals = {"precision": sum(m.notes.total() for m in predicted), "recall": sum(m.notes.total() for m in true)}
    return {f"{what}_{ratio}": Ratio(shared[what], totals[ratio]) for what in shared for ratio in totals}
