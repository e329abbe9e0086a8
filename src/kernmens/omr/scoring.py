"""Scores how near predictions come to their ground truth."""

import os
import re
import warnings
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Literal

from kernmens.diagnostics import listing, plural
from kernmens.extras import require
from kernmens.loading import files
from kernmens.loading.file_search import LINK, FileSearch
from kernmens.loading.options import Choices
from kernmens.loading.scores import has_error, loads
from kernmens.model.alignment import MeasureContent, MeasureNote, align_measures, in_common
from kernmens.model.rhythm import to_ticks
from kernmens.model.score import Score
from kernmens.omr import predictions
from kernmens.omr.repairing import repair
from kernmens.omr.special_tokens import Special
from kernmens.reading.building.builder import reading_of
from kernmens.stored import stored
from kernmens.syntax.records import LINE_END, split_lines

_SYMBOL = re.compile(r"[^\t\n ]+|[\t\n ]")
_EXTENSIONS = files.EXTENSIONS + predictions.EXTENSIONS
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


def compare(
    prediction: predictions.Readable | None,
    truth: predictions.Readable,
    *,
    definition: Definition = "kernmens",
    special: Special = None,
) -> Scores:
    """Score a prediction against its truth. Both may be anything that `read` takes. This needs the extra `omr`.

    A prediction of None is missing, and wholly wrong. `definition` chooses how the error rates are counted. A truth
    that has errors gets a UserWarning.
    """
    found = score_one(prediction, truth, definition, special)
    if found.faulty_truths.count:
        warnings.warn("the truth has errors, so its notes may not be read as meant", stacklevel=2)
    return found


def score_one(
    prediction: predictions.Readable | None,
    truth: predictions.Readable,
    definition: Definition,
    special: Special,
    choices_of: Callable[[Path], Choices] = lambda path: {},
) -> Scores:
    """Score one prediction. `choices_of` gives the options with which to read a file."""

    def read(readable: predictions.Readable) -> predictions.Prediction:
        if isinstance(readable, Path):
            return predictions.read_file(readable, special, **choices_of(readable))
        return predictions.read(readable, special=special)

    if definition not in ("kernmens", "smt"):
        raise ValueError(f"definition must be 'kernmens' or 'smt', not {definition!r}")
    distance = require("rapidfuzz", "omr").distance.Levenshtein.distance
    if isinstance(truth, str) and "\n" not in truth and truth.lower().endswith(_EXTENSIONS):
        raise ValueError(f"the truth {truth!r} looks like a path; pass a `pathlib.Path`, since a `str` is a text")
    wanted = read(truth)
    try:
        given = None if prediction is None else read(prediction)
    except predictions.UnreadableError:
        given = None
    units = zip(_units(given, definition), _units(wanted, definition), strict=True)
    characters, symbols, lines = [Ratio(distance(made, true), len(true)) for made, true in units]
    reference = loads(wanted.text, recover=True)
    score = None if given is None else loads(given.text, recover=True)
    repaired = None if given is None else loads(repair(given).text, recover=True)
    return Scores(
        character_error_rate=characters,
        symbol_error_rate=symbols,
        line_error_rate=lines,
        missing_files=_one_file(given is None),
        valid_files=_one_file(_is_valid(score) and not (given and given._unknown)),
        valid_files_after_repair=_one_file(_is_valid(repaired)),
        valid_measures=_valid_measures(score, reference),
        valid_measures_after_repair=_valid_measures(repaired, reference),
        faulty_truths=_one_file(not _is_valid(reference) or bool(wanted._unknown)),
        **_note_scores([] if score is None else _contents(score), _contents(reference)),
    )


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


def compare_folders(
    prediction_folder: str | os.PathLike[str],
    truth_folder: str | os.PathLike[str],
    *,
    musicxml: bool = False,
    definition: Definition = "kernmens",
    special: Special = None,
    follow_links: bool = False,
) -> dict[str, Scores]:
    """Score each file of the truth, by its relative path. Its prediction has that path, with any extension.

    With `musicxml`, MusicXML files count too. Links that lead out of the two folders count only with `follow_links`.
    The rest is as for `compare`.
    """
    pairs, passed_over = pair_files(Path(prediction_folder), Path(truth_folder), musicxml, follow_links)
    for reason, noun, keyword in ((LINK, "link", "follow_links"), (files.MUSICXML, "MusicXML file", "musicxml")):
        if paths := passed_over.get(reason):
            message = f"passed over {plural(len(paths), noun)}, which {keyword}=True takes: {listing(paths, 3)}"
            warnings.warn(message, stacklevel=2)
    if not pairs:
        raise ValueError(f"there is no score in {truth_folder}")
    found = {name: score_one(prediction, truth, definition, special) for name, (prediction, truth) in pairs.items()}
    if warning := faulty_truths(found):
        warnings.warn(warning, stacklevel=2)
    return found


def pair_files(
    prediction_folder: Path, truth_folder: Path, musicxml: bool, follow_links: bool
) -> tuple[dict[str, tuple[Path | None, Path]], dict[str, list[str]]]:
    """Return each truth's prediction and file, by its relative path, and the files that were passed over, by reason."""
    extensions = _EXTENSIONS + files.MUSICXML_EXTENSIONS if musicxml else _EXTENSIONS
    made, true = (FileSearch([f], extensions, follow_links=follow_links) for f in (prediction_folder, truth_folder))
    given, wanted = _by_stem(prediction_folder, made), _by_stem(truth_folder, true)
    for reason, paths in made.passed_over.items():
        true.passed_over[reason] += paths
    pairs = {path.relative_to(truth_folder).as_posix(): (given.get(stem), path) for stem, path in wanted.items()}
    return pairs, true.passed_over


def faulty_truths(scores: dict[str, Scores]) -> str | None:
    """Return a warning that names the files whose truth has errors, if there are any."""
    names = [name for name, ratios in scores.items() if ratios.faulty_truths.count]
    listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
    return f"the truth has errors in {plural(len(names), 'file')}: {listed}" if names else None


def _by_stem(folder: Path, search: FileSearch) -> dict[Path, Path]:
    if not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    found: dict[Path, Path] = {}
    for path in map(Path, search):
        if found.setdefault(stem := path.relative_to(folder).with_suffix(""), path) != path:
            raise ValueError(f"{found[stem]} and {path} have one name, so it is not clear which to score")
    return found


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
