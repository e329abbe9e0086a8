"""The one gate that files are written through. It refuses to replace what cannot be made again.

A run names all its targets first. The gate then refuses the whole run if it can already tell that something would be
lost. For a target that is `undecided`, only the result can tell, so the run has it checked before it writes anything.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from kernmens import atomic
from kernmens.loading.file_kinds import Kind, count_scores, existing_file
from kernmens.loading.file_search import stays_inside

_FORCE = "name another output, or give --force"


class OverwriteError(FileExistsError):
    """Writing a file would destroy a score, or something else that kernmens cannot make again."""


class Target(NamedTuple):
    """A file that a run means to write."""

    path: str
    kind: Kind
    sources: tuple[str, ...] = ()  # the files that it is made from
    folder: str | None = None  # the output folder, where the user named that and not the file


class Result(NamedTuple):
    """What is to be written to a target. Pages after the first go to numbered files: out.svg, out-2.svg."""

    pages: list[bytes]
    loss: str | None = "the result does not hold all of it"  # why it cannot replace its source; None if it can


def page_path(path: str, number: int) -> str:
    return path if number == 1 else str(Path(path).with_stem(f"{Path(path).stem}-{number}"))


def _pages(target: Target, result: Result) -> list[tuple[str, bytes]]:
    return [(page_path(target.path, number), page) for number, page in enumerate(result.pages, 1)]


def _identity(path: str) -> object:
    """Return a key that is equal for all names of one file: links, and other letter cases where those do not count."""
    try:
        status = Path(path).stat()
    except OSError:
        return os.path.normcase(os.path.realpath(path))
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(os.path.realpath(path))


def _has_bytes(path: str, data: bytes) -> bool:
    return Path(path).is_file() and Path(path).stat().st_size == len(data) and Path(path).read_bytes() == data


def replaces_file(target: Target, result: Result) -> bool:
    """Whether writing a result would change the bytes of a file that exists."""
    try:
        return any(Path(path).exists() and not _has_bytes(path, page) for path, page in _pages(target, result))
    except OSError:  # a file that cannot be read may still be written
        return True


class Gate:
    """Checks the targets of a run, and writes them. `force` lets it replace any file that no other target needs."""

    def __init__(self, targets: Iterable[Target], *, force: bool = False, follow_links: bool = False) -> None:
        self._force, self._follow_links = force, follow_links
        self._writers: dict[object, Target] = {}  # by the identity of each file that is planned or written
        self._readers: dict[object, Target] = {}  # by the identity of each source
        self.undecided: set[Target] = set()
        planned = list(targets)
        for target in planned:
            self._readers |= dict.fromkeys(map(_identity, target.sources), target)
        for target in planned:
            self._claim(target.path, target)
            if at_risk := self._kind_at_risk(target.path, target):
                if at_risk is not target.kind:
                    raise self._refusal(target.path, at_risk)
                self.undecided.add(target)

    def _claim(self, path: str, target: Target) -> None:
        """Refuse a path that another target needs, or that leads out of the output folder."""
        identity = _identity(path)
        if (other := self._writers.setdefault(identity, target)) != target:
            names = " and ".join(", ".join(each.sources) for each in (other, target))
            raise OverwriteError(f"{names} would both be written to {path}")
        if self._readers.get(identity, target) != target:
            raise OverwriteError(f"{path} is also read, and would be lost; name another output")
        if target.folder is None or self._follow_links:
            return
        folder = Path(os.path.realpath(target.folder))
        is_direct = Path(os.path.realpath(path)) == folder / Path(path).relative_to(target.folder)
        if not (is_direct or stays_inside(path, [folder])):
            raise OverwriteError(f"{path} leads out of {target.folder} through a link; --follow-links writes there")

    def _kind_at_risk(self, path: str, target: Target) -> Kind | None:
        """Return the kind of the file at this path, unless the target may replace it whatever the result."""
        old = None if self._force else existing_file(path)
        if old is None or (old.derived and old.kind is target.kind and _identity(path) not in self._readers):
            return None
        return old.kind

    def _refusal(self, path: str, kind: Kind, loss: str | None = None) -> OverwriteError:
        if _identity(path) in self._readers:
            return OverwriteError(f"{path} is also read, and would be lost{f': {loss}' if loss else ''}; {_FORCE}")
        return OverwriteError(f"{path} is {kind}, which would be lost; {_FORCE}")

    def check(self, target: Target, result: Result) -> None:
        """Raise OverwriteError if any page of a result would destroy something."""
        for path, page in _pages(target, result):
            self._claim(path, target)
            at_risk = self._kind_at_risk(path, target)
            is_lossless_edit = result.loss is None and _identity(path) in self._readers
            if at_risk and not is_lossless_edit and not _has_bytes(path, page):
                raise self._refusal(path, at_risk, result.loss)

    def write(self, target: Target, result: Result) -> None:
        """Check a result, and write its pages. A score that has these bytes already is not touched."""
        self.check(target, result)
        for path, page in _pages(target, result):
            if target.kind is Kind.HUMDRUM and _has_bytes(path, page):
                continue
            replaced = _identity(path)
            with _replacing(path, target) as file:
                file.write(page)
            if Path(path).is_file():  # it is another file now, and the system may give the old one's number away
                self._readers.pop(replaced, None)
                self._writers.pop(replaced, None)
                self._writers[_identity(path)] = target

    @contextmanager
    def open(self, target: Target) -> Iterator[BinaryIO]:
        """Open a planned target for a result that is written bit by bit. It is replaced if the block ends well."""
        if target in self.undecided:
            raise self._refusal(target.path, target.kind)
        with _replacing(target.path, target) as file:
            yield file


def _replacing(path: str, target: Target) -> AbstractContextManager[BinaryIO]:
    if target.folder is not None:
        Path(path).parent.mkdir(parents=True, exist_ok=True)
    return atomic.replacing(path)


def export(target: str | os.PathLike[str] | BinaryIO, data: bytes) -> None:
    """Write what a function of the API made, to an open file or to a path that holds no other score."""
    if not isinstance(target, str | os.PathLike):
        target.write(data)
        return
    path = os.fspath(target)
    if (old := existing_file(path)) and old.is_score and not _has_bytes(path, data):
        raise OverwriteError(f"{path} is {old.kind}, which would be lost; name another file, or delete it first")
    atomic.write_bytes(path, data)


def save_humdrum(path: str, data: bytes) -> None:
    """Write what `dump` is given. A script may replace its own Humdrum, but not several scores with fewer."""
    old = existing_file(path)
    if old is None or old.kind is not Kind.HUMDRUM:
        return export(path, data)
    there, written = count_scores(Path(path).read_bytes()), count_scores(data)
    if there > max(written, 1):
        raise OverwriteError(f"{path} holds {there} scores, and only {written} would be left; name another file")
    return atomic.write_bytes(path, data)
