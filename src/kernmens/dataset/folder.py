"""The folder of a data set. A hidden folder in it records each finished score, so that a run can be carried on."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from kernmens.atomic import replacing, write_bytes
from kernmens.dataset.card import card, versions
from kernmens.dataset.entries import Entry, Sample
from kernmens.dataset.recipe import Recipe
from kernmens.dataset.splits import SPLITS, dealt

_PROGRESS = ".kernmens-dataset"
_SPECIAL_TOKENS = ("<pad>", "<bos>", "<eos>")


class DataFolder:
    """A new image waits in the hidden folder until `finish` knows all the works, and so its split."""

    def __init__(self, path: Path, recipe: Recipe) -> None:
        self.path, self._recipe, self._progress = path, recipe, path / _PROGRESS
        self._waiting, self._entries = self._progress / "images", self._progress / "scores"

    def open(self) -> None:
        """Begin in a new or empty folder, or carry on with a data set. Raises ValueError on anything else."""
        made_with = [*self._recipe.flags(), *(f"{name} {number}" for name, number in versions().items())]
        record = self._progress / "made-with.json"
        if self.path.exists() and not self.path.is_dir():
            raise ValueError(f"{self.path} is a file; name a new or empty folder")
        if link := next((path for path in self._own_paths() if path.is_symlink()), None):
            raise ValueError(f"{link} is a link, which is not written through")
        if record.exists():
            if others := [setting for setting in _read(record) if setting not in made_with]:
                raise ValueError(f"{self.path} was begun with {', '.join(others)}; keep to that, or name a new folder")
        elif self.path.exists() and any(not path.name.startswith(".") for path in self.path.iterdir()):
            raise ValueError(f"{self.path} holds other files; name a new or empty folder")
        for folder in (self._waiting, self._entries):
            folder.mkdir(parents=True, exist_ok=True)
        _write(record, made_with)

    def _own_paths(self) -> Iterator[Path]:
        for name in (_PROGRESS, *SPLITS, "README.md", "vocabulary.json"):
            yield self.path / name
            yield from (self.path / name).rglob("*")

    def finished_entry(self, key: str) -> Entry | None:
        """Return the entry of a score, if an earlier run made it and all its images are still there."""
        path = self._entries / f"{key}.json"
        entry = _entry_at(path) if path.exists() else None
        return entry if entry and entry.samples and all(map(self._find, entry.image_names())) else None

    def _find(self, image: str) -> Path | None:
        places = (self._waiting / image, *(self.path / split / image for split in SPLITS))
        return next((place for place in places if place.exists()), None)

    def add(self, entry: Entry, images: list[bytes]) -> None:
        """Store a score. Its entry goes last, so one that was interrupted is made again."""
        for name, image in zip(entry.image_names(), images, strict=True):
            write_bytes(self._find(name) or self._waiting / name, image)
        _write(self._entries / f"{entry.key}.json", entry._asdict())

    def finish(self, current: list[Entry]) -> dict[str, list[Entry]]:
        """Make the folder a data set of the `current` scores and those of earlier runs. Return the splits' entries."""
        entries = self._without_older_versions(current)
        held = [entry for entry in entries if entry.samples and all(map(self._find, entry.image_names()))]
        record = self._progress / "splits.json"
        splits = dealt((entry.work for entry in held), _read(record) if record.exists() else {}, self._recipe)
        _write(record, splits)
        by_split = {split: [entry for entry in held if splits[entry.work] == split] for split in SPLITS}
        by_split = {split: members for split, members in by_split.items() if members}
        for split, members in by_split.items():
            self._write_split(self.path / split, members)
        if held:
            tokens = {token for entry in held for sample in entry.samples for token in sample.tokens.split()}
            self._write_vocabulary(tokens)
            self._write_card(card(by_split, [entry for entry in entries if not entry.samples], self._recipe))
        return by_split

    def _without_older_versions(self, current: list[Entry]) -> list[Entry]:
        """Return all entries, after removing those whose source has changed since."""
        keys, sources, entries = {entry.key for entry in current}, {entry.source for entry in current}, []
        for path in self._entries.glob("*.json"):
            entry = _entry_at(path)
            if entry.key in keys or entry.source not in sources:
                entries.append(entry)
                continue
            for image in filter(None, map(self._find, entry.image_names())):
                image.unlink()
            path.unlink()
        return sorted(entries, key=lambda entry: (entry.source, entry.key))

    def _write_split(self, folder: Path, entries: list[Entry]) -> None:
        folder.mkdir(exist_ok=True)
        with replacing(folder / "metadata.jsonl") as metadata:
            for entry in entries:
                for name, sample in zip(entry.image_names(), entry.samples, strict=True):
                    (self._find(name) or folder / name).replace(folder / name)
                    label = sample._asdict() | {"tokens": sample.tokens.split()}
                    row = {"file_name": name, **label, "source": entry.source, "work": entry.work}
                    metadata.write(json.dumps(row).encode() + b"\n")

    def _write_vocabulary(self, tokens: set[str]) -> None:
        """Add new tokens at the end. The others keep their indices, which a trained model relies on."""
        path = self.path / "vocabulary.json"
        indices = _read(path) if path.exists() else {token: index for index, token in enumerate(_SPECIAL_TOKENS)}
        new = enumerate(sorted(tokens.difference(indices)), 1 + max(indices.values(), default=-1))
        _write(path, indices | {token: index for index, token in new})

    @property
    def is_card_edited(self) -> bool:
        """Tell whether README.md is not the one that was last written. Then it is the user's, and stays."""
        shown, ours = self.path / "README.md", self._progress / "README.md"
        return shown.exists() and ours.exists() and shown.read_bytes() != ours.read_bytes()

    def _write_card(self, text: str) -> None:
        if not self.is_card_edited:
            write_bytes(self.path / "README.md", text.encode(errors="replace"))
        write_bytes(self._progress / "README.md", text.encode(errors="replace"))


def _entry_at(path: Path) -> Entry:
    try:
        entry = Entry(**_read(path))
        return entry._replace(key=path.stem, samples=[Sample(*sample) for sample in entry.samples])
    except TypeError:
        raise ValueError(f"{path} is damaged; delete it, and run again") from None


def _read(path: Path) -> Any:
    try:
        return json.loads(path.read_bytes())
    except ValueError:
        raise ValueError(f"{path} is damaged; delete it, and run again") from None


def _write(path: Path, value: object) -> None:
    write_bytes(path, json.dumps(value, indent=1).encode() + b"\n")
