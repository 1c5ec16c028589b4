"""Searching folders for files, as git would list them."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.files.gitignore import IgnoreFile, ignored_by_git, inherited_by, is_ignored

NEVER_SEARCHED = frozenset((".git", ".hg", ".svn", ".venv", "node_modules"))


class Listing(NamedTuple):
    """A folder's entries by name. The folders are in order."""

    folders: dict[str, os.DirEntry[str]]
    files: dict[str, os.DirEntry[str]]

    def has(self, name: str) -> bool:
        return name in self.files or name in self.folders


class Listings:
    """Lets several searches share what they have read of each folder, and what git has said of it."""

    def __init__(self) -> None:
        self._read: dict[str, Listing] = {}
        self.ignored_by_git = cache(ignored_by_git)
        self.wanted_in = cache(lambda folder, wanted: list(filter(wanted, self.of(folder).files)))

    def of(self, folder: str) -> Listing:
        if folder not in self._read:
            self._read[folder] = _list(folder)
        return self._read[folder]

    def has_any(self, folder: str, names: Iterable[str]) -> bool:
        """A folder is listed for this only below one that a search has entered, since those above may be huge."""
        if folder in self._read or os.path.dirname(folder) in self._read:
            with suppress(OSError):
                names = filter(self.of(folder).has, names)
        return any(os.path.exists(os.path.join(folder, name)) for name in names)


def _list(folder: str) -> Listing:
    with os.scandir(folder) as entries:
        files = {entry.name: entry for entry in entries}
    folders = sorted([name for name, entry in files.items() if entry.is_dir(follow_symlinks=False)])
    return Listing({name: files.pop(name) for name in folders}, files)


class _Ignored(NamedTuple):
    """Git's own answer if there is one, and otherwise the ignore files that apply, nearest first."""

    by_git: frozenset[str] | None = None
    files: tuple[IgnoreFile, ...] = ()

    def entering(self, folder: str, listings: Listings, is_top: bool) -> _Ignored:
        ignored, has = self, listings.of(folder).has
        if is_top or has(".git"):  # a submodule is a checkout of its own
            by_git = listings.ignored_by_git(folder)
            ignored = _Ignored(by_git, inherited_by(folder) if by_git is None else ())
        return ignored._replace(files=(IgnoreFile(folder), *ignored.files)) if has(".gitignore") else ignored

    def has(self, entry: os.DirEntry[str], is_folder: bool) -> bool:
        if self.by_git is not None:
            return entry.name == ".git" or entry.path in self.by_git
        return (is_folder and entry.name in NEVER_SEARCHED) or is_ignored(entry.path, is_folder, self.files)


def search(
    top: str,
    wanted: Callable[[str], bool],
    excluded: Callable[[str, bool], bool] = lambda path, is_folder: False,
    *,
    also_named: frozenset[str] = frozenset(),
    honour_git: bool = True,
    most_folders: int = -1,
    on_error: Callable[[str, OSError], None] = lambda folder, error: None,
    listings: Listings | None = None,
) -> Iterator[str]:
    """The wanted files below a folder, shallow ones first. Links to folders are not followed."""
    queue, listings = [(top, _Ignored())], listings or Listings()
    for count, (folder, ignored) in enumerate(queue):
        if count == most_folders:
            return
        try:
            folders, files = listings.of(folder)
        except OSError as error:
            on_error(folder, error)
            continue
        if honour_git:
            ignored = ignored.entering(folder, listings, folder == top)
        names = (files.keys() & also_named).union(listings.wanted_in(folder, wanted))
        for entry in map(files.__getitem__, sorted(names)):
            if _is_file(entry) and not ignored.has(entry, False) and not excluded(entry.path, False):
                yield entry.path
        for entry in folders.values():
            if not ignored.has(entry, True) and not excluded(entry.path, True):
                queue.append((entry.path, ignored))


def _is_file(entry: os.DirEntry[str]) -> bool:
    return os.path.isfile(entry) if entry.is_symlink() else entry.is_file()
