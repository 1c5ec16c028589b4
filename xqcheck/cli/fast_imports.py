"""A short way to our own modules. A run imports three hundred, and searching for them takes a tenth of a short one.

Anything unusual, such as an archive or bytecode that is stale or kept elsewhere, is left to the standard machinery.
"""

from __future__ import annotations

import marshal
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.machinery import ModuleSpec, SourceFileLoader
from importlib.util import MAGIC_NUMBER
from types import CodeType

_BYTECODE_SUFFIX = f".{sys.implementation.cache_tag}.pyc"


def install() -> None:
    if not (sys.pycache_prefix or sys.flags.optimize):
        sys.meta_path.insert(0, _Finder())


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if not (path and name.startswith("xqcheck.")):
            return None
        stem = name.rpartition(".")[2]
        source = f"{path[0]}{os.sep}{stem}.py"
        try:
            loader = _Loader(name, source, f"{path[0]}{os.sep}__pycache__{os.sep}{stem}{_BYTECODE_SUFFIX}")
        except OSError:
            return None
        spec = ModuleSpec(name, loader, origin=source)
        spec.has_location, spec.cached = True, loader.bytecode
        return spec


class _Loader(SourceFileLoader):
    def __init__(self, name: str, source: str, bytecode: str) -> None:
        super().__init__(name, source)
        self.bytecode = bytecode
        self._header = _header_for(os.stat(source))

    def get_code(self, name: str) -> CodeType | None:
        with suppress(OSError), open(self.bytecode, "rb", buffering=0) as stream:
            if stream.read(len(self._header)) == self._header:
                code: CodeType = marshal.loads(stream.readall())
                if code.co_filename == self.path:  # or else the installation has moved
                    return code
        return super().get_code(name)


def _header_for(source: os.stat_result) -> bytes:
    """What bytecode that is up to date starts with (PEP 552)."""
    words = 0, int(source.st_mtime) & 0xFFFFFFFF, source.st_size
    return MAGIC_NUMBER + b"".join(word.to_bytes(4, "little") for word in words)
