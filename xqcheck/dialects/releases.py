"""Versions of an engine, and ranges of them."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple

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


def _bound(version: Version) -> Version:
    """Without final zeros, so that 5.0.0 and 5 are one point."""
    return _bound(version[:-1]) if version[1:] and not version[-1] else version


def _stepped(version: Version, step: int) -> Version:
    return (*version[:-1], version[-1] + step) if version else ()


class Releases(NamedTuple):
    """From `since` on, and before `until`. An empty bound is open.

    It says both which releases have a feature, and which ones a project may run on.
    """

    since: Version = ()
    until: Version = ()

    @staticmethod
    def parse(text: str) -> Releases:
        """`11..`, `..5` or `9.1..11`. `6.4` is every release that starts so, and the empty text is every release."""
        since, dots, until = text.partition("..")
        if not dots:
            return Releases.between(text, text)
        return Releases(_bound(parse_version(since)), _bound(parse_version(until)))

    @staticmethod
    def between(first: str, last: str) -> Releases:
        """Up to and including every release that starts like `last`."""
        return Releases(_bound(parse_version(first)), _stepped(parse_version(last), 1))

    def may_include(self, others: Releases) -> bool:
        return not self.ended_by(others) and not others.ended_by(self)

    def surely_include(self, others: Releases) -> bool:
        return others.since >= self.since and (not self.until or () < others.until <= self.until)

    def ended_by(self, others: Releases) -> bool:
        return bool(self.until) and others.since >= self.until

    def or_supported(self, engine: str) -> Releases:
        """An unknown version of Saxon is one that runs XQuery 3.1."""
        return Releases((9, 7)) if engine == "saxon" and not any(self) else self

    def joined(self, others: Releases) -> Releases:
        """The shortest range that has both."""
        return Releases(min(self.since, others.since), self.until and others.until and max(self.until, others.until))

    @property
    def single(self) -> str | None:
        """The version that all these releases start with, if they are all that do."""
        last = _stepped(self.until, -1)
        return show_version(last) if last and _bound(last) == self.since else None

    def __str__(self) -> str:
        """As `parse` reads it."""
        return self.single or (f"{show_version(self.since)}..{show_version(self.until)}" if any(self) else "")

    def in_words(self) -> str:
        first, last = show_version(self.since), show_version(_stepped(self.until, -1))
        if first and last:
            return self.single or f"{first} to {last}"
        return f"{first} or later" if first else last and f"{last} or earlier"
