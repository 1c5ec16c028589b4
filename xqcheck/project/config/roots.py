"""Finds each file's project root, its configuration, and so its options."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from functools import cache

from xqcheck.project.config.configuration import FILE_NAME, Configuration, read_configuration
from xqcheck.project.config.options import Layer, Options
from xqcheck.project.files.discovery import Listings, search
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import is_query, matcher, shown, within

BASELINE = "xqcheck-baseline.json"  # used without being named, in the folder of a project
ROOT_MARKERS = (FILE_NAME, ".git", "expath-pkg.xml", "expath-pkg.xml.tmpl", "repo.xml")


class Layout:
    """Remembers what it has seen of the disk; make a new one when that changes."""

    def __init__(self, flags: Layer, named_folders: list[str]) -> None:
        self._named_folders = named_folders
        layer = dict(flags)
        self._given_file: str | None = layer.pop("config", None)
        self._excluded: tuple[str, ...] = layer.pop("exclude", ())
        self._under_flags = cache(lambda options: self._with_existing_paths(options.under(layer)))
        self._read_configuration = cache(self._read)
        self.listings = Listings()
        self._configured_folder = _nearest_folder_with(self.listings, FILE_NAME)
        self.marked_root = _nearest_folder_with(self.listings, *ROOT_MARKERS)
        self.options: Callable[[str], Options] = cache(self._options)

    def configuration(self, folder: str) -> Configuration | None:
        """The one given by `--config`, or else the nearest; those further up are not consulted."""
        if self._given_file:
            return self._read_configuration(self._given_file)
        found = self._configured_folder(folder)
        return self._read_configuration(os.path.join(found, FILE_NAME)) if found else None

    def default_folder(self) -> str:
        return self._configured_folder(os.getcwd()) or os.getcwd()

    def run_settings(self, folder: str) -> Layer:
        configuration = self.configuration(folder)
        baseline = os.path.join(self._configured_folder(folder) or self.marked_root(folder) or os.getcwd(), BASELINE)
        found = {"baseline": baseline} if os.path.isfile(baseline) else {}
        return found | (configuration.run if configuration else {})

    def root(self, path: str) -> str | None:
        """The folder of a file's project: the nearest that is marked as one, or else one that the user named."""
        marked = self.marked_root(os.path.dirname(path))
        return marked or min((folder for folder in self._named_folders if within(folder, path)), default=None)

    def is_excluded(self, path: str, is_folder: bool = False) -> bool:
        if self._excluded and self._is_excluded_by_flag(path, is_folder):
            return True
        configuration = self.configuration(os.path.dirname(path))
        return configuration is not None and configuration.excludes(path, is_folder)

    def _is_excluded_by_flag(self, path: str, is_folder: bool) -> bool:
        """A pattern is taken from the working folder. It may also be a path, as a shell completes it."""
        named = (os.path.abspath(pattern) for pattern in self._excluded)
        if any(path == each or within(each, path) for each in named):
            return True
        relative = within(os.getcwd(), path) or within(self.root(path) or os.path.dirname(path), path)
        return bool(matcher(self._excluded)(f"{relative}{'/' * is_folder}"))

    def discover(self, paths: Iterable[str]) -> list[str]:
        """The queries that the user means. A file that is named is taken whatever its extension or exclusion."""
        found = []
        for path in map(os.path.abspath, paths):
            if os.path.isdir(path):
                if path not in self._named_folders:
                    self._named_folders.append(path)
                found += sorted(search(path, is_query, self.is_excluded, on_error=_refuse, listings=self.listings))
                continue
            _require(path)
            found.append(path)
        return list(dict.fromkeys(found))

    def _options(self, path: str) -> Options:
        configuration = self.configuration(os.path.dirname(path))
        options: Options = self._under_flags(configuration.options_for(path) if configuration else Options())
        return options

    def _read(self, path: str) -> Configuration:
        return read_configuration(path)

    def _with_existing_paths(self, options: Options) -> Options:
        """A mistyped library or catalog would otherwise pass for one that has nothing to offer."""
        for path in filter(None, (*options.library, options.catalog)):
            _require(path)
        return options


class ForgivingLayout(Layout):
    """For an editor, which goes on answering requests while a configuration is faulty."""

    def __init__(self, flags: Layer, named_folders: list[str]) -> None:
        super().__init__(flags, named_folders)
        self.files_read: set[str] = set()  # the configurations, and what they name in vain
        self._faults: dict[Configuration | Options, str] = {}

    def require_configuration(self, path: str) -> None:
        for part in (self.configuration(os.path.dirname(path)), self.options(path)):
            if part and part in self._faults:
                raise UsageError(self._faults[part])

    def _read(self, path: str) -> Configuration:
        self.files_read.add(path)
        try:
            return super()._read(path)
        except UsageError as error:
            empty = Configuration(path, {}, {}, (), ())
            self._faults[empty] = str(error)
            return empty

    def _with_existing_paths(self, options: Options) -> Options:
        try:
            return super()._with_existing_paths(options)
        except UsageError as error:
            self._faults[options] = str(error)
            self.files_read.update(filter(None, (*options.library, options.catalog)))
            return options


def _nearest_folder_with(listings: Listings, *names: str) -> Callable[[str], str | None]:
    @cache
    def nearest(folder: str) -> str | None:
        if listings.has_any(folder, names):
            return folder
        parent = os.path.dirname(folder)
        return nearest(parent) if parent != folder else None

    return nearest


def _require(path: str) -> None:
    try:
        os.stat(path)
    except OSError as error:
        _refuse(path, error)


def _refuse(path: str, error: OSError) -> None:
    raise UsageError(f"cannot read {shown(path)}: {reason(error)}")
