"""What git ignores. Git itself is asked where it can be, and otherwise the `.gitignore` files are read."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.files.paths import resolved, upwards, within

# A hook inherits these, and they would point git away from the checkout that it is asked about.
_REPOSITORY_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR")
_GLOB_TOKEN = r"(?<![^/])\*\*+(?:/|$)|\[[!^]?+\]?+(?:\\.|[^\]\\])*\]|\\.|."


def checkout_of(folder: str) -> str | None:
    return next((each for each in upwards(folder) if os.path.exists(os.path.join(each, ".git"))), None)


def ignored_by_git(folder: str) -> frozenset[str] | None:
    """The ignored files and folders below a folder. None if git gives no answer, or ignores the folder itself."""
    if checkout_of(folder) is None:
        return None
    import subprocess

    # A checkout's own configuration could name a program to run as the file system monitor.
    git = ["git", "-C", folder, "-c", "core.fsmonitor=false"]
    environment = {name: value for name, value in os.environ.items() if name not in _REPOSITORY_VARIABLES}
    try:
        listed = subprocess.run(
            [*git, "ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"],
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=True,
        ).stdout
    except (OSError, subprocess.CalledProcessError):
        return None
    ignored = frozenset(resolved(folder, os.fsdecode(path)) for path in listed.split(b"\0") if path)
    return None if folder in ignored else ignored


class _Rule(NamedTuple):
    pattern: re.Pattern[str]
    negated: bool
    folders_only: bool


class IgnoreFile:
    """Patterns for the paths below `folder`, read when first asked.

    A pattern speaks of one entry, and not of what lies below it: a search does not enter an ignored folder.
    """

    def __init__(self, folder: str, name: str = ".gitignore") -> None:
        self.folder, self.name = folder, name

    @cached_property
    def _rules(self) -> list[_Rule]:
        try:
            with open(os.path.join(self.folder, self.name), encoding="utf-8-sig", errors="surrogateescape") as stream:
                return [rule for line in stream.read().split("\n") for rule in _rules_of(line)]
        except OSError:
            return []

    def verdict(self, path: str, is_folder: bool) -> bool | None:
        """Whether the last pattern that matches ignores the path, or None if none matches."""
        relative = within(self.folder, path) or ""
        for rule in reversed(self._rules):
            if (is_folder or not rule.folders_only) and rule.pattern.fullmatch(relative):
                return not rule.negated
        return None


def is_ignored(path: str, is_folder: bool, nearest_first: tuple[IgnoreFile, ...]) -> bool:
    verdicts = (file.verdict(path, is_folder) for file in nearest_first)
    return next((verdict for verdict in verdicts if verdict is not None), False)


def inherited_by(top: str) -> tuple[IgnoreFile, ...]:
    """Those above a folder in its checkout, nearest first. None counts if the user names an ignored folder."""
    checkout = checkout_of(top)
    if checkout is None:
        return ()
    above = [folder for folder in upwards(top) if folder != top and len(folder) >= len(checkout)]
    found = (*map(IgnoreFile, above), IgnoreFile(checkout, os.path.join(".git", "info", "exclude")))
    on_the_way = [top, *above][:-1]
    return () if any(is_ignored(folder, True, found[index:]) for index, folder in enumerate(on_the_way)) else found


def _rules_of(line: str) -> Iterator[_Rule]:
    """None for a comment, or for a pattern that cannot be read, which git passes over too."""
    glob = re.sub(r"(?<!\\) +$", "", line).removeprefix("!")
    if glob and not line.startswith("#"):
        body = glob.removesuffix("/")
        anywhere = "" if "/" in body else "(?:.*/)?"
        with suppress(re.error):
            pattern = anywhere + "".join(map(_translated, re.findall(_GLOB_TOKEN, body.removeprefix("/"))))
            yield _Rule(re.compile(pattern, re.DOTALL), line.startswith("!"), body != glob)


def _translated(token: str) -> str:
    if token.startswith("**"):
        return "(?:.*/)?" if token.endswith("/") else ".+"
    if token.startswith("[") and len(token) > 1:
        negated = token[1] in "!^"
        members = re.findall(r"\\?(.)", token[1 + negated : -1])
        return "(?!/)[" + "^" * negated + "".join(each if each == "-" else re.escape(each) for each in members) + "]"
    return {"*": "[^/]*", "?": "[^/]", "[": "(?!)"}.get(token) or re.escape(token[-1])
