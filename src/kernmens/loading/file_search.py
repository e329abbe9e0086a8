"""Finds the files below some paths, and keeps count of the music that it passes over."""

import os
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from kernmens.loading import files

# Why a file is passed over. For a file in another notation, the reason is the name of that notation.
EXCLUDED, LINK = "excluded", "link"
HUMDRUM, SPLIT_KERN, OTHER_SUFFIX = "humdrum", "ekern", "other-suffix"

LINK_REASON = "it is a link that leads out of the folders named"
_NOTATIONS = {
    HUMDRUM: files.EXTENSIONS,
    OTHER_SUFFIX: files.RARE_EXTENSIONS,
    SPLIT_KERN: files.SPLIT_KERN_EXTENSIONS,
    files.MUSICXML: (".musicxml", ".mxl"),
    files.MEI: (".mei",),
    **{language: suffixes for language, suffixes in files.LANGUAGES.items() if language != "sequencer"},
}
_is_folder = os.path.isdir  # Path.is_dir can raise


def stays_inside(path: str | Path, folders: Iterable[Path]) -> bool:
    """Whether a path, with its links followed, lies in one of these folders, which are real paths.

    What is hidden counts as outside, or `a.krn` could show the token in `.git/config`.
    """
    real = Path(os.path.realpath(path))
    below = (real.relative_to(folder).parts for folder in folders if real.is_relative_to(folder))
    return any(not any(name.startswith(".") for name in names) for names in below)


class FileSearch:
    """Gives each path that is no folder, and the files with these suffixes below each folder, in name order.

    Hidden names are skipped. After the search, `passed_over` has the paths of the music that was left, by reason.
    """

    def __init__(
        self,
        paths: Iterable[str | os.PathLike[str]],
        extensions: tuple[str, ...] = files.EXTENSIONS,
        *,
        is_excluded: files.Excluder = lambda path: False,
        follow_links: bool = False,
    ) -> None:
        self._paths, self.extensions = paths, extensions
        self._is_excluded, self._follow_links = is_excluded, follow_links
        # An iterator of paths may be endless, so its folders are learnt as they come.
        known = paths if isinstance(paths, Collection) else ()
        self._folders = {Path(os.path.realpath(path)) for path in known if _is_folder(path)}
        self.passed_over: defaultdict[str, list[str]] = defaultdict(list)

    def __iter__(self) -> Iterator[str]:
        for path, reason in self.with_reasons():
            if reason is None:
                yield path
            else:
                self.passed_over[reason].append(path)

    def with_reasons(self) -> Iterator[tuple[str, str | None]]:
        """Yield all that looks like music, each path with the reason to pass it over, or with None."""
        for path in (os.fspath(path) for path in self._paths):
            if _is_folder(path):
                self._folders.add(Path(os.path.realpath(path)))
                yield from self._below(path, excluded=self._is_excluded(path))
            else:
                yield path, EXCLUDED if self._is_excluded(path) else None

    def _below(self, folder: str, *, excluded: bool) -> Iterator[tuple[str, str | None]]:
        try:
            with os.scandir(folder) as found:
                entries = sorted((entry for entry in found if entry.name[0] != "."), key=lambda entry: entry.name)
        except OSError:
            if not excluded:
                yield folder, None  # trying to read it gives the error its place among the results
            return
        for entry in entries:
            path = entry.name if folder == "." else entry.path
            leads_out = entry.is_symlink() and not stays_inside(path, self._folders)
            if entry.is_dir(follow_symlinks=False):
                yield from self._below(path, excluded=excluded or self._is_excluded(path))
            elif _is_folder(path):  # a link; where it stays inside, its files are found under their own names
                if leads_out and not (excluded or self._is_excluded(path)):
                    yield from self._through_link(path)
            elif not entry.name.lower().endswith(self.extensions):
                if not (excluded or leads_out) and (notation := _notation_of(entry)) and not self._is_excluded(path):
                    yield path, notation
            elif excluded or self._is_excluded(path):
                yield path, EXCLUDED
            elif leads_out and not self._follow_links:
                yield path, LINK
            elif _is_regular_or_broken(entry):
                yield path, None

    def _through_link(self, folder: str) -> Iterator[tuple[str, str | None]]:
        if self._follow_links:
            self._folders.add(Path(os.path.realpath(folder)))  # so that a circle of links ends
            yield from self._below(folder, excluded=False)
        else:
            yield folder, LINK


def _is_regular_or_broken(entry: os.DirEntry[str]) -> bool:
    """Whether an entry is no pipe or device, which would block the run. A broken link is kept, to be reported."""
    try:
        entry.stat()
    except OSError:
        return True
    return entry.is_file()


def _notation_of(entry: os.DirEntry[str]) -> str | None:
    """Name the notation of a file that looks like music. Only its root element tells that of an .xml file."""
    name = entry.name.lower()
    with suppress(OSError):
        if name.endswith(".xml") and entry.is_file():
            from kernmens.loading.file_kinds import Kind, kind_of

            return {Kind.MUSICXML: files.MUSICXML, Kind.MEI: files.MEI}.get(kind_of(entry.path))
    return next((notation for notation, suffixes in _NOTATIONS.items() if name.endswith(suffixes)), None)
