"""Searching folders for files, as git would list them."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import NamedTuple

from xqcheck.project.files.gitignore import IgnoreFile, ignored_by_git, inherited_by, is_ignored

NEVER_SEARCHED = frozenset((".git", ".hg", ".svn", ".venv", "node_modules"))


class _Ignored(NamedTuple):
    """Git's own answer if there is one, and otherwise the ignore files that apply, nearest first."""

    by_git: frozenset[str] | None = None
    files: tuple[IgnoreFile, ...] = ()

    def entering(self, folder: str, names: list[str], is_top: bool) -> _Ignored:
        ignored = self
        if is_top or ".git" in names:  # a submodule is a checkout of its own
            by_git = ignored_by_git(folder)
            ignored = _Ignored(by_git, inherited_by(folder) if by_git is None else ())
        return ignored._replace(files=(IgnoreFile(folder), *ignored.files)) if ".gitignore" in names else ignored

    def has(self, entry: os.DirEntry[str], is_folder: bool) -> bool:
        if self.by_git is not None:
            return entry.name == ".git" or entry.path in self.by_git
        return (is_folder and entry.name in NEVER_SEARCHED) or is_ignored(entry.path, is_folder, self.files)


def search(
    top: str,
    wanted: Callable[[str], bool],
    excluded: Callable[[str, bool], bool] = lambda path, is_folder: False,
    *,
    honour_git: bool = True,
    most_folders: int = -1,
    on_error: Callable[[str, OSError], None] = lambda folder, error: None,
) -> Iterator[str]:
    """The wanted files below a folder, shallow ones first. Links to folders are not followed."""
    queue = [(top, _Ignored())]
    for count, (folder, ignored) in enumerate(queue):
        if count == most_folders:
            return
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            on_error(folder, error)
            continue
        if honour_git:
            ignored = ignored.entering(folder, [entry.name for entry in entries], folder == top)
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            relevant = is_folder or (wanted(entry.name) and _is_file(entry))
            if not relevant or ignored.has(entry, is_folder) or excluded(entry.path, is_folder):
                continue
            if is_folder:
                queue.append((entry.path, ignored))
            else:
                yield entry.path


def _is_file(entry: os.DirEntry[str]) -> bool:
    return os.path.isfile(entry) if entry.is_symlink() else entry.is_file()
