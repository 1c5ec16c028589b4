"""The content models of a DTD."""

from __future__ import annotations

import re
from typing import Literal

from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.readers.dtd.entities import NAME, UNKNOWN

_TOKEN = re.compile(rf"#PCDATA|{NAME}|\S")
_IS_NAME = re.compile(NAME).fullmatch
_OCCURRENCES = {"?": (0, 1), "*": (0, None), "+": (1, None)}


class Group(NamedTuple):
    kind: Literal["sequence", "choice"]
    members: tuple[Group | str, ...]
    minimum: int = 1
    maximum: int | None = 1


class Model(NamedTuple):
    """A model is `unknown` if a missing module would have given part of it; `names` are then those that remain."""

    kind: Literal["empty", "any", "mixed", "children", "unknown"]
    names: tuple[str, ...] = ()
    group: Group | None = None


class Malformed(Exception):
    """A declaration breaks the syntax. The message says how."""


def parse_model(text: str) -> Model:
    tokens = _TOKEN.findall(text)
    if tokens in (["EMPTY"], ["ANY"]):
        return Model("empty" if tokens == ["EMPTY"] else "any")
    names = tuple(filter(_IS_NAME, dict.fromkeys(tokens)))
    if UNKNOWN in text:
        return Model("unknown", names)
    if "#PCDATA" in tokens:
        shape = "".join("n" if _IS_NAME(token) else token for token in tokens)
        if not re.fullmatch(r"\(#PCDATA(?:\)|(?:\|n)*\)\*)", shape):
            raise Malformed("mixed content is written (#PCDATA) or (#PCDATA | name | ...)*")
        return Model("mixed", names)
    if tokens[:1] != ["("]:
        raise Malformed("expected EMPTY, ANY or a content model in parentheses")
    rest = ["", *reversed(tokens)]
    group = _particle(rest)
    if rest[-1]:
        raise Malformed(f"expected > after the content model, found {rest[-1]}")
    assert isinstance(group, Group)
    return Model("children", names, group)


def _particle(rest: list[str]) -> Group | str:
    """Takes its tokens from the end of `rest`, which starts with an empty one."""
    token = rest.pop()
    if token != "(":
        if not _IS_NAME(token):
            raise Malformed(f"expected a name or (, found {token or '>'}")
        return Group("sequence", (token,), *_OCCURRENCES[rest.pop()]) if rest[-1] in _OCCURRENCES else token
    members, separator = [_particle(rest)], rest[-1]
    while (token := rest.pop()) != ")":
        if token not in (",", "|"):
            raise Malformed(f"expected a comma, | or ), found {token or '>'}")
        if token != separator:
            raise Malformed("a group cannot mix commas and |: put parentheses around one part")
        members.append(_particle(rest))
    occurrences = _OCCURRENCES[rest.pop()] if rest[-1] in _OCCURRENCES else (1, 1)
    return Group("choice" if separator == "|" else "sequence", tuple(members), *occurrences)
