"""Scores a folder of predictions against a folder of ground truth."""

import os
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from kernmens.diagnostics import listing, plural
from kernmens.loading import files
from kernmens.loading.document import Source
from kernmens.loading.file_search import LINK, FileSearch
from kernmens.loading.options import Choices
from kernmens.loading.workers import Task, core_count, run_in_workers
from kernmens.omr.scoring import EXTENSIONS, Definition, Method, Scores, score_one
from kernmens.omr.special_tokens import Special

_FILES_FOR_A_WORKER = 8  # with OMR-NED, since a worker takes a second to import music21


class Pair(NamedTuple):
    prediction: Path | None
    truth: Path


def compare_folders(
    prediction_folder: str | os.PathLike[str],
    truth_folder: str | os.PathLike[str],
    *,
    musicxml: bool = False,
    definition: Definition = "kernmens",
    special: Special = None,
    follow_links: bool = False,
    normalize: bool = False,
    ned: bool = False,
) -> dict[str, Scores]:
    """Score each file of the truth, by its relative path. Its prediction has that path, with any extension.

    With `musicxml`, MusicXML and MEI files count too. Links that lead out of the two folders count only with
    `follow_links`. The rest is as for `compare`.
    """
    method = Method(definition, special, normalize, ned)
    method.check()
    xml = sum(files.XML_FORMATS.values(), ()) if musicxml else ()
    pairs, passed_over = pair_files(Path(prediction_folder), Path(truth_folder), xml, follow_links)
    for reason, noun, keyword in ((LINK, "link", "follow_links"), (files.MUSICXML, "MusicXML file", "musicxml")):
        if paths := passed_over.get(reason):
            message = f"passed over {plural(len(paths), noun)}, which {keyword}=True takes: {listing(paths, 3)}"
            warnings.warn(message, stacklevel=2)
    if not pairs:
        raise ValueError(f"there is no score in {truth_folder}")
    tasks = [task_for(pair, method, lambda path: {}) for pair in pairs.values()]
    found = dict(zip(pairs, run_in_workers(tasks, job_count(len(tasks), method)), strict=True))
    for warning in truth_warnings(found):
        warnings.warn(warning, stacklevel=2)
    return found


@dataclass(frozen=True, slots=True)
class _Scoring:
    pair: Pair
    method: Method
    prediction_choices: Choices
    truth_choices: Choices

    def __call__(self, source: Source, path: str) -> Scores:
        return score_one(*self.pair, self.method, self.prediction_choices, self.truth_choices)


def task_for(pair: Pair, method: Method, choices_of: Callable[[Path], Choices]) -> Task[Scores]:
    """Return the scoring of one pair. `choices_of` gives the options with which to read a file."""
    prediction_choices = choices_of(pair.prediction) if pair.prediction else {}
    return Task(str(pair.truth.absolute()), _Scoring(pair, method, prediction_choices, choices_of(pair.truth)))


def job_count(pairs: int, method: Method) -> int | None:
    """Return how many processes to use, or None to leave that to the size of the files."""
    return max(1, min(core_count(), pairs // _FILES_FOR_A_WORKER)) if method.ned else None


def pair_files(
    prediction_folder: Path, truth_folder: Path, xml_extensions: tuple[str, ...], follow_links: bool
) -> tuple[dict[str, Pair], dict[str, list[str]]]:
    """Return each truth's prediction and file, by its relative path, and the files that were passed over, by reason."""
    extensions = EXTENSIONS + xml_extensions
    made, true = (FileSearch([f], extensions, follow_links=follow_links) for f in (prediction_folder, truth_folder))
    given, wanted = _by_stem(prediction_folder, made), _by_stem(truth_folder, true)
    for reason, paths in made.passed_over.items():
        true.passed_over[reason] += paths
    pairs = {path.relative_to(truth_folder).as_posix(): Pair(given.get(stem), path) for stem, path in wanted.items()}
    return pairs, true.passed_over


def truth_warnings(scores: dict[str, Scores]) -> Iterator[str]:
    """Yield warnings that name the files whose truth has errors, and all those that OMR-NED leaves out."""
    if names := [name for name, ratios in scores.items() if ratios.faulty_truths.count]:
        listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
        yield f"the truth has errors in {plural(len(names), 'file')}: {listed}"
    if names := [name for name, ratios in scores.items() if ratios.truths_without_ned.count]:
        yield f"OMR-NED leaves out {plural(len(names), 'file')} whose truth musicdiff cannot read: {', '.join(names)}"


def _by_stem(folder: Path, search: FileSearch) -> dict[Path, Path]:
    if not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    found: dict[Path, Path] = {}
    for path in map(Path, search):
        if found.setdefault(stem := path.relative_to(folder).with_suffix(""), path) != path:
            raise ValueError(f"{found[stem]} and {path} have one name, so it is not clear which to score")
    return found
