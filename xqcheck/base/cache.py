"""The user's cache folder. A cache only saves time, so no failure to read or write it is an error."""

from __future__ import annotations

import json
import os
import sys
from contextlib import suppress
from typing import Any

from xqcheck import limits
from xqcheck.base.version import VERSION
from xqcheck.base.writing import write_atomically

try:
    from _blake2 import blake2b  # `hashlib` has it from there, but also loads OpenSSL, which is 3% of a short run
except ImportError:
    from hashlib import blake2b


def cache_folder() -> str:
    """Where our caches go. It need not exist yet."""
    chosen = os.environ.get("XDG_CACHE_HOME", "")
    if os.path.isabs(chosen):
        return os.path.join(chosen, "xqcheck")
    usual = {"win32": "~/AppData/Local", "darwin": "~/Library/Caches"}.get(sys.platform, "~/.cache")
    return os.path.join(os.path.expanduser(usual), "xqcheck")


def release_stamp() -> str:
    """For the keys of entries that outlive a new installation: the version, and the limits that readers obey."""
    return f"{VERSION} {[value for name, value in vars(limits).items() if name.isupper()]}"


def digest_of(data: bytes) -> str:
    return blake2b(data, digest_size=32).hexdigest()


def write_entry(path: str, value: object) -> None:
    """Store a value as two lines of JSON: a checksum, then the value."""
    body = json.dumps(value, separators=(",", ":")).encode()
    with suppress(OSError):
        os.makedirs(os.path.dirname(path), mode=0o700, exist_ok=True)
        write_atomically(path, _checksum(body) + b"\n" + body)


def read_entry(path: str) -> Any:
    """The value that `write_entry` stored, or None if it is absent or damaged in any way."""
    try:
        with open(path, "rb") as stream:
            checksum, body = stream.readline().rstrip(), stream.read()
        return json.loads(body) if checksum == _checksum(body) else None
    except (OSError, ValueError):
        return None


def _checksum(body: bytes) -> bytes:
    return f'"{digest_of(body)}"'.encode()
