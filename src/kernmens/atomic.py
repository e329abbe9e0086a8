"""Write a file so that it is either wholly new or wholly as it was."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open a file that takes the place of `path` if the block ends well. A link is followed.

    A read-only file is refused, though its folder would allow the replacement, and though root may write anything.
    """
    name = os.fspath(path)
    if name.endswith(("/", os.sep)):  # `Path` would drop the slash, and make a file of that name
        raise IsADirectoryError(errno.EISDIR, "it names a folder", name)
    try:
        old = Path(name).stat()
    except FileNotFoundError:
        old = None
    if old and not stat.S_ISREG(old.st_mode):  # a pipe or a device cannot be replaced
        with Path(name).open("wb") as file:
            yield file
        return
    if old and not (old.st_mode & _WRITE_BITS and os.access(name, os.W_OK)):
        raise PermissionError(errno.EACCES, "it is read-only", name)
    target = Path(name).resolve()
    temporary = target.with_name(f".kernmens-{os.urandom(8).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            if old:
                _inherit(temporary, old)
            yield file
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    except OSError as error:
        raise type(error)(error.errno, error.strerror, name) from None
    finally:
        temporary.unlink(missing_ok=True)


def _inherit(new: Path, old: os.stat_result) -> None:
    """Give a file the group, owner and mode of the one that it replaces. Only root may give a file to another user."""
    if hasattr(os, "chown"):
        for owner, group in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    new.chmod(stat.S_IMODE(old.st_mode))


def write_bytes(path: str | os.PathLike[str], data: bytes) -> None:
    with replacing(path) as file:
        file.write(data)
