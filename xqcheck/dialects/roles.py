"""What an engine's functions do that their signatures do not say, such as reading a request: `data/roles.txt`."""

from __future__ import annotations

from functools import cache

from xqcheck.base.names import QName, expanded_name
from xqcheck.dialects.dialect import Dialect
from xqcheck.dialects.tables import lines_of


class Roles:
    def __init__(self) -> None:
        self.sources: set[QName] = set()
        self.carriers: set[QName] = set()
        self.sinks: dict[QName, int] = {}  # with the index of the argument that is run
        self.endpoints: dict[str, int] = {}  # with the index of the first parameter that a request fills
        self.makers: set[QName] = set()
        self.updates: set[QName] = set()
        self.forms: dict[QName, str] = {}
        self.error_assertions: set[str] = set()  # by local name, since test libraries differ in their namespace


@cache
def roles_of(dialect: Dialect) -> Roles:
    found = Roles()
    for line in lines_of("roles"):
        engine, role, *words = line.split()
        if engine != dialect.name:
            continue
        role, _, detail = role.partition(":")
        if role == "endpoint":
            found.endpoints |= dict.fromkeys(words, int(detail) - 1)
            continue
        if role == "asserts-error":
            found.error_assertions.update(words)
            continue
        names = [expanded_name(word, dialect.prefixes) for word in words]
        match role:
            case "source":
                found.sources.update(names)
            case "carrier":
                found.carriers.update(names)
            case "maker":
                found.makers.update(names)
            case "update":
                found.updates.update(names)
            case "sink":
                found.sinks |= dict.fromkeys(names, int(detail) - 1)
            case "form":
                found.forms |= dict.fromkeys(names, detail)
            case _:
                raise ValueError(f"not a role: {line}")
    return found
