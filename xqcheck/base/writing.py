"""Replaces a file in one step."""

from __future__ import annotations

import errno
import os
import stat
import sys
import threading

_writing = threading.Lock()


def write_atomically(path: str, data: bytes) -> None:
    """Links, owner and mode stay as they are.

    Readers see the old content or the new, never a part, unless the file can keep those only if written in place.
    """
    if os.path.exists(path) and not os.path.isfile(path):
        raise OSError(errno.EINVAL, "not a regular file")  # renaming would destroy a device or a pipe
    path = os.path.realpath(path)
    old = os.stat(path) if os.path.exists(path) else None
    with _writing:
        if old is None:
            _replace(path, data, None)
        elif old.st_nlink > 1:
            _overwrite(path, data)
        else:
            try:
                _replace(path, data, old)
            except PermissionError:  # the file is another's, or its folder is read-only
                _overwrite(path, data)


def stop_writing() -> None:
    """Waits for a write that is under way, and lets no other begin. For a process that is about to end."""
    _writing.acquire()


def _replace(path: str, data: bytes, old: os.stat_result | None) -> None:
    draft = f"{path}.{os.urandom(8).hex()}.tmp"
    try:
        with open(draft, "xb") as stream:
            if old:
                new = os.stat(draft)
                if sys.platform != "win32" and (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
                    os.chown(draft, old.st_uid, old.st_gid)
                os.chmod(draft, stat.S_IMODE(old.st_mode))
            stream.write(data)
        os.replace(draft, path)
    finally:
        if os.path.exists(draft):
            os.remove(draft)


def _overwrite(path: str, data: bytes) -> None:
    with open(path, "r+b") as stream:
        stream.write(data)
        stream.truncate()
