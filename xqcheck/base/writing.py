"""Replaces a file in one step."""

from __future__ import annotations

import errno
import os
import stat


def write_atomically(path: str, data: bytes) -> None:
    """Readers see the old content or the new, never a part. Links and permissions stay as they are."""
    if os.path.exists(path) and not os.path.isfile(path):
        raise OSError(errno.EINVAL, "not a regular file")  # renaming would destroy a device or a pipe
    path = os.path.realpath(path)
    draft = f"{path}.{os.urandom(8).hex()}.tmp"
    try:
        with open(draft, "xb") as stream:
            if os.path.exists(path):
                os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
            stream.write(data)
        os.replace(draft, path)
    finally:
        if os.path.exists(draft):
            os.remove(draft)
