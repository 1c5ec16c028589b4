"""Where each file stands: its project's root, its configuration, and so its options."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from functools import cache

from xqcheck.project.config.configuration import FILE_NAME, Configuration, read_configuration
from xqcheck.project.config.options import Layer, Options
from xqcheck.project.files.discovery import search
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import is_query, shown, within

ROOT_MARKERS = (FILE_NAME, ".git", "expath-pkg.xml", "expath-pkg.xml.tmpl", "repo.xml")


class Layout:
    """Remembers what it has seen of the disk; make a new one when that changes."""

    def __init__(self, flags: Layer, named_folders: list[str]) -> None:
        self._named_folders = named_folders
        self._under_flags = cache(lambda options: _with_existing_paths(options.under(flags)))
        self._read_configuration = cache(read_configuration)
        self._configured_folder = _nearest_folder_with(FILE_NAME)
        self.marked_root = _nearest_folder_with(*ROOT_MARKERS)
        self.options: Callable[[str], Options] = cache(self._options)

    def configuration(self, folder: str) -> Configuration | None:
        """The nearest one; those further up are not consulted."""
        found = self._configured_folder(folder)
        return self._read_configuration(os.path.join(found, FILE_NAME)) if found else None

    def root(self, path: str) -> str | None:
        """The folder of a file's project: the nearest that is marked as one, or else one that the user named."""
        marked = self.marked_root(os.path.dirname(path))
        return marked or min((folder for folder in self._named_folders if within(folder, path)), default=None)

    def is_excluded(self, path: str, is_folder: bool = False) -> bool:
        configuration = self.configuration(os.path.dirname(path))
        return configuration is not None and configuration.excludes(path, is_folder)

    def discover(self, paths: Iterable[str]) -> list[str]:
        """The queries that the user means. A file that is named is taken whatever its extension or exclusion."""
        found = []
        for path in map(os.path.abspath, paths):
            if os.path.isdir(path):
                if path not in self._named_folders:
                    self._named_folders.append(path)
                found += sorted(search(path, is_query, self.is_excluded, on_error=_refuse))
                continue
            _require(path)
            found.append(path)
        return list(dict.fromkeys(found))

    def _options(self, path: str) -> Options:
        configuration = self.configuration(os.path.dirname(path))
        options: Options = self._under_flags(configuration.options_for(path) if configuration else Options())
        return options


def _nearest_folder_with(*names: str) -> Callable[[str], str | None]:
    @cache
    def nearest(folder: str) -> str | None:
        if any(os.path.exists(os.path.join(folder, name)) for name in names):
            return folder
        parent = os.path.dirname(folder)
        return nearest(parent) if parent != folder else None

    return nearest


def _with_existing_paths(options: Options) -> Options:
    """A mistyped library or catalog would otherwise pass for one that has nothing to offer."""
    for path in filter(None, (*options.library, options.catalog)):
        _require(path)
    return options


def _require(path: str) -> None:
    try:
        os.stat(path)
    except OSError as error:
        _refuse(path, error)


def _refuse(path: str, error: OSError) -> None:
    raise UsageError(f"cannot read {shown(path)}: {reason(error)}")
