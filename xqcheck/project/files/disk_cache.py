"""Tables in the user's cache folder that only this build of xqcheck reads back."""

from __future__ import annotations

import os
from contextlib import suppress
from functools import cache
from typing import Any

from xqcheck.base.cache import cache_folder, digest_of, read_entry, write_entry
from xqcheck.base.version import PACKAGE, VERSION

MOST_STORES = 128


def digest(*parts: str) -> str:
    return digest_of("\0".join(parts).encode(errors="surrogatepass"))[:32]


def read_store(name: str) -> dict[str, Any]:
    """Empty if it is absent, damaged or from another build."""
    stored = read_entry(_path_of(name))
    return dict(stored["table"]) if stored and stored["build"] == _build() else {}


def write_store(name: str, table: dict[str, Any]) -> None:
    path = _path_of(name)
    if not os.path.exists(path):
        _remove_oldest(os.path.dirname(path))
    write_entry(path, {"build": _build(), "table": table})


def _path_of(name: str) -> str:
    return os.path.join(cache_folder(), "results", f"{digest(name)}.jsonl")


def _build() -> str:
    return f"{VERSION} {_installed_files()}"


@cache
def _installed_files() -> str:
    """Between releases the code changes while the version does not. An installer writes every file anew."""
    if os.path.basename(os.path.dirname(PACKAGE)) == "site-packages":
        with suppress(OSError):
            return f"{PACKAGE} {os.stat(__file__).st_ctime_ns}"
    stamps, folders = [], [PACKAGE]
    for folder in folders:
        with suppress(OSError), os.scandir(folder) as entries:
            for entry in entries:
                if not entry.is_dir():
                    stamps.append(f"{entry.path} {entry.stat().st_mtime_ns}")
                elif entry.name != "__pycache__":
                    folders.append(entry.path)
    return digest(*sorted(stamps))


def _remove_oldest(folder: str) -> None:
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in sorted(entries, key=lambda entry: -entry.stat().st_mtime)[MOST_STORES - 1 :]:
            os.remove(entry)
