"""Concrete items, and the two ways in which computing with them can stop."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.base.records import record
from xqcheck.base.tuples import NamedTuple


class Atomic(NamedTuple):
    """An atomic value: the local name of its XSD built-in type, and its canonical text.

    Equal tuples are the same value. A QName's text is `Q{uri}prefix:local` or `Q{uri}local`. Any other's is what
    casting to `xs:string` gives, though engines spell a few floats and doubles otherwise: `casting.string_of` knows.
    """

    type: str
    text: str


@record
class MapItem:
    entries: tuple[tuple[Atomic, tuple[Item, ...]], ...]


@record
class ArrayItem:
    members: tuple[tuple[Item, ...], ...]


class OtherItem:
    """A node or a function. The evaluator defines them; this package only passes them along."""

    __slots__ = ()


Item = Atomic | MapItem | ArrayItem | OtherItem
Items = tuple[Item, ...]


@record
class Setting:
    """What a function may need from the static context of its call."""

    namespaces: Mapping[str, str]  # the empty prefix gives the default element namespace
    decimal_formats: Mapping[tuple[str, str] | None, Mapping[str, str]]
    base_uri: str | None = None
    default_collation: str | None = None
    # A database engine takes any string as a document's name, and has collations and option values of its own.
    lenient: bool = False
    version_4: bool = False
    # `replace`, `tokenize` and `analyze-string` take a pattern that matches the empty string.
    empty_matches: bool = False
    # But `tokenize` always refuses one, and asks java.util.regex whether it does.
    tokenizes_with_java: bool = False


class QueryError(Exception):
    """Every conforming engine raises this error. `code` is the local name, such as FORG0001."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.message = message


class Undecided(Exception):
    """The answer depends on the engine or the environment, or would cost too much to compute."""


TRUE = Atomic("boolean", "true")
FALSE = Atomic("boolean", "false")


def boolean(truth: bool) -> Atomic:
    return TRUE if truth else FALSE
