"""Writes files so that a crash leaves either the old one or the new one, whole."""

import errno
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path


@contextmanager
def folder_lock(folder: Path) -> Iterator[None]:
    """Keeps two wizards from both finding a file unchanged and both replacing it.

    The system drops the lock when a process dies. Where folders cannot be locked (Windows, and some network
    drives), the check made just before each save stands alone.
    """
    if sys.platform == "win32":
        yield
        return
    import fcntl

    handle = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):
            fcntl.flock(handle, fcntl.LOCK_EX)
        yield
    finally:
        os.close(handle)


def real_path(path: Path) -> Path:
    """As `Path.resolve`, which raises RuntimeError on a loop of links."""
    return Path(os.path.realpath(path))


def replace_file(path: Path, data: bytes) -> None:
    path = real_path(path)  # A link stays a link.
    if path.is_symlink():
        raise OSError(errno.ELOOP, os.strerror(errno.ELOOP))
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "the file is read-only")
    draft = path.with_name(f".deckwizard-{os.getpid()}.tmp")
    try:
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, draft)
        draft.replace(path)
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise


def free_name(path: Path) -> Path:
    """`deck.toml`, or else the first of `deck-2.toml`, `deck-3.toml` and so on that is not taken."""
    names = (path if number == 1 else path.with_stem(f"{path.stem}-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))
