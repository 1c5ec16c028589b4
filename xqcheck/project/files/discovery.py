"""Searching folders for files, as git would list them."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import cached_property

from xqcheck.project.files.paths import matcher, upwards, within

NEVER_SEARCHED = frozenset((".git", ".hg", ".svn", ".venv", "node_modules"))


class IgnoreFile:
    """A `.gitignore`, read when first asked."""

    def __init__(self, folder: str) -> None:
        self.folder = folder

    @cached_property
    def _matches(self) -> Callable[[str], bool | None]:
        try:
            with open(os.path.join(self.folder, ".gitignore"), encoding="utf-8-sig", errors="replace") as stream:
                return matcher(tuple(stream.read().splitlines()))
        except OSError:
            return lambda path: None

    def verdict(self, path: str, is_folder: bool) -> bool | None:
        return self._matches(f"{within(self.folder, path)}{'/' if is_folder else ''}")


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
    queue = [(top, _inherited(top) if honour_git else ())]
    for count, (folder, ignore_files) in enumerate(queue):
        if count == most_folders:
            return
        try:
            with os.scandir(folder) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            on_error(folder, error)
            continue
        if honour_git and any(entry.name == ".gitignore" for entry in entries):
            ignore_files = (IgnoreFile(folder), *ignore_files)
        for entry in entries:
            is_folder = entry.is_dir(follow_symlinks=False)
            relevant = entry.name not in NEVER_SEARCHED if is_folder else wanted(entry.name) and _is_file(entry)
            if not relevant or _is_ignored(entry.path, is_folder, ignore_files) or excluded(entry.path, is_folder):
                continue
            if is_folder:
                queue.append((entry.path, ignore_files))
            else:
                yield entry.path


def _is_file(entry: os.DirEntry[str]) -> bool:
    return os.path.isfile(entry) if entry.is_symlink() else entry.is_file()


def _is_ignored(path: str, is_folder: bool, ignore_files: tuple[IgnoreFile, ...]) -> bool:
    for file in ignore_files:
        if (verdict := file.verdict(path, is_folder)) is not None:
            return verdict
    return False


def _inherited(top: str) -> tuple[IgnoreFile, ...]:
    """Those above a folder in its repository, nearest first. None counts if the user names an ignored folder."""
    found: list[IgnoreFile] = []
    for folder in upwards(top):
        if folder != top and os.path.isfile(os.path.join(folder, ".gitignore")):
            found.append(IgnoreFile(folder))
        if os.path.exists(os.path.join(folder, ".git")):
            return () if _is_ignored(top, True, tuple(found)) else tuple(found)
    return ()
