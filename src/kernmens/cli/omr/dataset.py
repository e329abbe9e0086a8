"""`kernmens omr dataset`."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import click

from kernmens.cli import inputs, workers
from kernmens.cli.corpus import Corpus, from_option
from kernmens.cli.errors import Failure
from kernmens.cli.output import tell
from kernmens.cli.settings import reading_options
from kernmens.dataset.cutting import cut
from kernmens.dataset.entries import Entry, key_of, rights_of, work_of
from kernmens.dataset.folder import DataFolder
from kernmens.dataset.pictures import serif_font
from kernmens.dataset.recipe import Recipe
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable
from kernmens.extras import require_installed
from kernmens.model.score import Score
from kernmens.omr.tokenizer import LEVELS


class _Made(NamedTuple):
    path: str
    entry: Entry
    images: list[bytes] | None  # None if an earlier run made them


@dataclass(frozen=True, slots=True)
class _Maker:
    """The work for one score. It runs in a worker, so it writes nothing."""

    folder: DataFolder
    recipe: Recipe
    named: tuple[str, ...]  # the paths on the command line

    def __call__(self, score: Score, path: str, number: int) -> _Made:
        key, source = key_of(score), self._source(path)
        if entry := self.folder.finished_entry(key):
            return _Made(path, entry, None)
        samples, images, skipped = cut(score, self.recipe)
        return _Made(path, Entry(key, source, work_of(score, source), rights_of(score), samples, skipped), images)

    def _source(self, path: str) -> str:
        """Return a path from the folder that was named, so that a published data set tells nothing of this machine."""
        file, folders = Path(os.path.abspath(path)), (Path(os.path.abspath(name)) for name in self.named)  # noqa: PTH100
        top = next((folder for folder in folders if folder in file.parents), file.parent)
        return printable(file.relative_to(top.parent).as_posix())


@click.command(short_help="Make images and labels for training.")
@click.argument("paths", metavar="SCORES...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="OUT", required=True, help="A new folder, or a data set to carry on with.")
@click.option("--unit", type=click.Choice(["system", "page"]), default="system", help="What an image shows.")
@click.option("--level", type=click.Choice(LEVELS), default="subnote", help="Of the tokens. By default, subnote.")
@click.option("--dpi", type=click.IntRange(30, 600), default=150, help="The resolution. By default, 150.")
@click.option("--seed", type=int, default=0, help="Shuffles the works before they are split.")
@click.option(
    "--shares",
    type=click.IntRange(min=0),
    nargs=3,
    default=(80, 10, 10),
    metavar="TRAIN VAL TEST",
    help="Of the works. By default, 80 10 10.",
)
@click.option("--stems/--no-stems", default=False, help="Keep the directions of stems.")
@click.option("--beams/--no-beams", default=True, help="Keep beams.")
@click.option("--slurs/--no-slurs", default=True, help="Keep slurs and phrase marks.")
@click.option("--dynamics/--no-dynamics", default=True, help="Keep dynamics and the pedal.")
@click.option("--lyrics/--no-lyrics", default=True, help="Keep lyrics.")
@click.option("--recover", is_flag=True, help="Also take the sound parts of a score with errors.")
@from_option
@inputs.links_option
@workers.jobs_option
@reading_options
def dataset(output: str, **flags: Any) -> None:
    """Write an image and a label for each system or page, as a folder that Hugging Face's `datasets` opens.

    Run it again to carry on after an interruption, or to add scores. What fails is skipped and named, and makes the
    exit status 1. It needs the extra `dataset`.
    """
    recipe = Recipe(**{name: flags.pop(name) for name in Recipe._fields})
    if not any(recipe.shares) or output == "-":
        raise click.UsageError("a data set is a folder" if output == "-" else "give a share to at least one split")
    require_installed("verovio", "dataset")
    if serif_font() is None:
        raise Failure("no serif font was found for the words in the images; install one, such as Liberation Serif")
    corpus, folder = Corpus(**flags), DataFolder(Path(output).absolute(), recipe)
    try:
        folder.open()
        entries = _make(corpus, folder, recipe)
        by_split = folder.finish(entries)
    except OSError as error:
        raise Failure(printable(f"cannot write {error.filename or output}: {error.strerror}")) from None
    except ValueError as error:
        raise Failure(printable(str(error))) from None
    inputs.tell_passed_over(corpus.passed_over)
    if not by_split:
        raise Failure("no score gave an image, so there is no data set")
    counts = {split: sum(len(entry.samples) for entry in held) for split, held in by_split.items()}
    listed = ", ".join(f"{count} in {split}" for split, count in counts.items())
    tell(f"{printable(output)} holds {plural(sum(counts.values()), 'image')}: {listed}")
    if len(by_split) < sum(map(bool, recipe.shares)):
        tell("There are too few works to give each split one.")
    if folder.is_card_edited:
        tell("README.md was edited, and is left as it is. The new one is .kernmens-dataset/README.md.")
    raise SystemExit(max(corpus.status, any(entry.skipped for entry in entries)))


def _make(corpus: Corpus, folder: DataFolder, recipe: Recipe) -> list[Entry]:
    """Store each score as it comes. A copy of another counts once."""
    entries: dict[str, Entry] = {}
    maker = _Maker(folder, recipe, corpus.paths)
    for path, entry, images in corpus.ask(maker, "Engraving", lambda made: made.entry.skipped, is_slow=True):
        for reason in entry.skipped:
            tell(printable(f"Skipped {path}: {reason}"))
        if images is not None and entry.key not in entries:
            folder.add(entry, images)
        entries.setdefault(entry.key, entry)
    return list(entries.values())
