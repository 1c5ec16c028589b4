"""Versions of an engine, and ranges of them."""

from __future__ import annotations

from typing import NamedTuple

# As many numbers as are known: `(6,)` is any 6.x, and `()` is any version at all.
Version = tuple[int, ...]

ENGINE_TITLES = {"basex": "BaseX", "exist": "eXist-db", "marklogic": "MarkLogic", "saxon": "Saxon"}


def parse_version(text: str) -> Version:
    """The numbers that a version starts with: `6.4.0-SNAPSHOT` gives `(6, 4, 0)`."""
    numbers = []
    for part in text.partition("-")[0].split("."):
        if not (part.isascii() and part.isdigit() and len(part) < 10):
            break
        numbers.append(int(part))
    return tuple(numbers)


def show_version(version: Version) -> str:
    return ".".join(map(str, version))


class Releases(NamedTuple):
    """From `since` on, and before `until`. An empty bound is open."""

    since: Version = ()
    until: Version = ()

    @staticmethod
    def parse(text: str) -> Releases:
        """`11..`, `..5` or `9.1..11`. The empty text is every release."""
        since, _, until = text.partition("..")
        return Releases(parse_version(since), parse_version(until))

    def may_include(self, version: Version) -> bool:
        return version >= self.since[: len(version)] and not self.ended_by(version)

    def surely_include(self, version: Version) -> bool:
        return version >= self.since and (not self.until or version < self.until[: len(version)])

    def ended_by(self, version: Version) -> bool:
        return bool(self.until) and version >= self.until
