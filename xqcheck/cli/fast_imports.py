"""A short way to our own modules, for a process in which one thread at a time imports.

A run has three thousand `from` statements for three hundred modules. The standard machinery searches, locks and asks
questions for each, which takes a sixth of a short run. Anything unusual, such as an archive or bytecode that is stale
or kept elsewhere, is still left to it.
"""

from __future__ import annotations

import builtins
import marshal
import os
import sys
from collections.abc import Sequence
from importlib.util import MAGIC_NUMBER
from types import CodeType, ModuleType
from typing import Any

_BYTECODE_SUFFIX = f".{sys.implementation.cache_tag}.pyc"
_WELL_BEHAVED = sys.stdlib_module_names | {"xqcheck"}  # other libraries may swap their modules for something else

_standard_import = builtins.__import__
_plain: dict[str, ModuleType] = {}  # modules that are no packages, so that `from` has nothing more to load


def install() -> None:
    if not (sys.pycache_prefix or sys.flags.optimize):
        builtins.__import__ = _import  # type: ignore[assignment]


def _import(name: str, globals: Any = None, locals: Any = None, fromlist: Sequence[str] = (), level: int = 0) -> Any:
    if name in _plain and fromlist and not level:
        return _plain[name]
    if level or not fromlist or name.partition(".")[0] not in _WELL_BEHAVED:
        return _standard_import(name, globals, locals, fromlist, level)
    if package := _loaded(name):
        for member in fromlist:
            if member not in vars(package):
                _loaded(f"{name}.{member}")
    module = _standard_import(name, globals, locals, fromlist)
    if "__path__" not in vars(module):
        _plain[name] = module
    return module


def _loaded(name: str) -> ModuleType | None:
    """A module that is already there, or one of ours whose bytecode is up to date."""
    if name in sys.modules or not name.startswith("xqcheck."):
        return sys.modules.get(name)
    parent_name, _, stem = name.rpartition(".")
    parent = _loaded(parent_name)
    if name in sys.modules or parent is None or "__path__" not in vars(parent):  # a package may import its own parts
        return sys.modules.get(name)
    module, folder = ModuleType(name), parent.__path__[0]
    if (code := _bytecode(folder, stem)) is None:
        module.__path__ = [f"{folder}{os.sep}{stem}"]
        if (code := _bytecode(module.__path__[0], "__init__")) is None:
            return None
    module.__file__, sys.modules[name] = code.co_filename, module
    try:
        exec(code, vars(module))
    except BaseException:
        del sys.modules[name]
        raise
    setattr(parent, stem, module)
    return module


def _bytecode(folder: str, stem: str) -> CodeType | None:
    source = f"{folder}{os.sep}{stem}.py"
    try:
        header = _header_for(os.stat(source))
        with open(f"{folder}{os.sep}__pycache__{os.sep}{stem}{_BYTECODE_SUFFIX}", "rb", buffering=0) as stream:
            data = stream.readall()
    except OSError:
        return None
    code: CodeType | None = marshal.loads(data[len(header) :]) if data.startswith(header) else None
    return code if code and code.co_filename == source else None  # or else the installation has moved


def _header_for(source: os.stat_result) -> bytes:
    """What bytecode that is up to date starts with (PEP 552): no flags, and then the source's time and size."""
    return MAGIC_NUMBER + ((int(source.st_mtime) & 0xFFFFFFFF) << 32 | source.st_size << 64).to_bytes(12, "little")
