"""What one query says about the engine that it was written for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from xqcheck.base.names import STANDARD_PREFIXES, QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.dialect import dialect_named
from xqcheck.dialects.scanning import code_of, declared_version

ENGINES = ("basex", "exist", "marklogic", "saxon")

_OWN_PREFIX = r"\ufeff?\s*+(?:xquery[^;]*;\s*+)?module\s+namespace\s+([\w.-]+)"
_BINDINGS = (r'namespace\s+([\w.-]+)\s*=\s*"([^"]*)"(\s*at\b)?', r'xmlns:([\w.-]+)\s*=\s*"([^"]*)"()')
# A search for a colon is many times faster than one for a name. So both halves of a prefixed name are
# found from its colon, the first half in the reversed text (where `option` reads `noitpo`).
_LOCAL_PART = r":(?<=\w:)(\w[\w.-]*+)(\s*+[(#])?"
_REVERSED_PREFIX = r":(?<=\w:)(\w[\w.-]*+)([$%]|\s++noitpo\b)?"

# A fixed string that the syntax cannot do without, its pattern, its engine and its description.
_SYNTAX = (
    ("update", r"update(?<![\w$@/:.-]update)\s+(?:insert|delete|replace|value|rename)\s", "exist", "update statements"),
    ("update", r"update(?<=\supdate)(?<!element update)(?<!attribute update)\s*\{", "basex", "update expressions"),
    ("!!", r"!!(?<=\s!!)\s", "basex", "the ?? !! operator"),
    ("?:", r"\?:(?<=\s\?:)\s", "basex", "the ?: operator"),
    ("catch", r"\}\s*catch\s*\(\s*\$", "marklogic", "catch ($e)"),
    ("define", r"(?s)\A(?!.*\}\s*;).*\bdefine\s+(?:function|variable)\s", "marklogic", "define function"),
    ("private", r"declare\s+private\s", "marklogic", "declare private"),
    ("-node", r"-node(?:(?<=\sobject-node)|(?<=\sarray-node))\s*\{", "marklogic", "JSON constructors"),
)


class Evidence(NamedTuple):
    declared: str | None  # the dialect that the version declaration names
    engines: list[str]  # those that fit the query best; none if it is standard XQuery
    reason: str


class _Binding(NamedTuple):
    uri: str
    has_file: bool  # it is the module's own namespace, or is imported from a location


def declared_dialect(text: str) -> str | None:
    """The dialect that a query's version declaration names. It speaks for that file only."""
    return "marklogic" if "-ml" in text and declared_version(text) in ("1.0-ml", "0.9-ml", "3.0-ml") else None


def evidence_in(text: str) -> Evidence:
    if declared := declared_dialect(text):
        return Evidence(declared=declared, engines=[], reason=f'xquery version "{declared_version(text)}"')
    code = code_of(text)
    clues = [(engines, reason) for engines, reason in (*_clues_in_names(code), *_clues_in_syntax(code)) if engines]
    if not clues:
        return Evidence(declared=None, engines=[], reason="")
    support = {engine: sum(engine in engines for engines, _ in clues) for engine in ENGINES}
    best = [engine for engine in ENGINES if support[engine] == max(support.values())]
    _, reason = min((clue for clue in clues if best[0] in clue[0]), key=lambda clue: len(clue[0]))
    return Evidence(declared=None, engines=best, reason=reason)


def _clues_in_syntax(code: str) -> Iterator[tuple[Sequence[str], str]]:
    for needle, pattern, engine, description in _SYNTAX:
        if needle in code and re.search(pattern, code):
            yield [engine], description


def _clues_in_names(code: str) -> Iterator[tuple[Sequence[str], str]]:
    """A namespace that is only declared is no clue: portable code sets options that other engines ignore."""
    if not (names := _prefixed_names(code)):
        return
    bindings = _bindings(code)
    for mark, prefix, local in names:
        if prefix in bindings:
            engines = _engines_with_declared(mark, bindings[prefix], local)
        else:
            engines = _engines_with_predeclared(mark, prefix, local)
        yield engines, f"{mark}{prefix}:{local}"


def _prefixed_names(code: str) -> list[tuple[str, str, str]]:
    """The distinct functions, variables (`$`), annotations (`%`) and options with a prefix that is not standard."""
    halves = zip(reversed(re.findall(_REVERSED_PREFIX, code[::-1])), re.findall(_LOCAL_PART, code), strict=True)
    return [
        ("option " if len(mark) > 1 else mark, prefix[::-1], local)
        for (prefix, mark), (local, call) in dict.fromkeys(halves)
        if (mark or call) and prefix[::-1] not in STANDARD_PREFIXES
    ]


def _bindings(code: str) -> dict[str, _Binding]:
    own = re.match(_OWN_PREFIX, code)
    return {
        prefix: _Binding(uri, has_file=bool(location or (own and own[1] == prefix)))
        for pattern in _BINDINGS
        for prefix, uri, location in re.findall(pattern, code)
    }


@lru_cache(maxsize=4096)
def _engines_with_declared(mark: str, binding: _Binding, local: str) -> list[str]:
    owners = [engine for engine in ENGINES if dialect_named(engine).is_vendor_namespace(binding.uri)]
    providers = [engine for engine in owners if _provides(engine, mark, QName(binding.uri, local))]
    # Libraries that run anywhere are published under the vendors' URIs too, but those come as files.
    return providers if providers or mark or binding.has_file else owners


def _engines_with_predeclared(mark: str, prefix: str, local: str) -> list[str]:
    uris = {engine: uri for engine in ENGINES if (uri := dialect_named(engine).prefixes.get(prefix))}
    if mark in ("%", "option "):
        return list(uris)
    # An unknown function with an undeclared prefix is more likely a forgotten import than a sign of an engine.
    return [engine for engine, uri in uris.items() if _provides(engine, mark, QName(uri, local))]


def _provides(engine: str, mark: str, name: QName) -> bool:
    dialect = dialect_named(engine)
    return name in dialect.variables if mark == "$" else not mark and bool(dialect.signatures(name))
