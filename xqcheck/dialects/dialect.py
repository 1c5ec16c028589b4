"""A dialect: the language that one module is written in, as its engine reads it.

It is chosen by an engine, that engine's version as far as it is known, and a version of XQuery. Other packages ask
what it `has`, and never for its name. `data/features.txt` lists the features.

What an engine declares before a query starts is in `data/<engine>.txt`, one fact a line:

    prefix PREFIX URI       a predeclared prefix
    variable PREFIX:LOCAL   a predeclared variable
    functions URI TABLE     `data/TABLE.txt` has functions of that namespace
    built-in URI            a namespace of the engine's own; a final `*` stands for any text
    adds URI                the engine adds nodes in this namespace to documents, whatever their schema says

A line that starts with `3.1:` or `4.0:` holds only for that language. Every dialect starts from the lines of
`w3c.txt`. Where two tables have a function of the same name and arity, the later one wins.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from xqcheck.base.names import STANDARD_PREFIXES, QName, expanded_name
from xqcheck.dialects.features import features_of, holders_of
from xqcheck.dialects.history import Lifetime, lifetimes_in
from xqcheck.dialects.laxness import Laxness
from xqcheck.dialects.leniency import Leniency
from xqcheck.dialects.releases import ENGINE_TITLES, Releases
from xqcheck.dialects.signatures import Signature, parse_signatures
from xqcheck.dialects.tables import functions_in, lines_of

STANDARD = "w3c"
DIALECT_NAMES = (STANDARD, "basex", "exist", "marklogic", "saxon")

_STANDARD_NAMESPACES = frozenset(STANDARD_PREFIXES.values())


# Features that one file turns on or off for itself.
Switches = frozenset[tuple[str, bool]]


class Dialect:
    """There is one object for each dialect: get it from `dialect_named`."""

    def __init__(self, name: str, version: Releases, language: str, switches: Switches) -> None:
        self.name = name
        self.version = version  # the releases that may be meant
        self.language = language  # "3.1", which stands for the versions before it too, or "4.0"
        self._switches = switches
        self._features = features_of(name, version, language) | dict(switches)
        tolerated = self._listed("tolerates:")
        self.leniency = Leniency(frozenset(tolerated), **self._flags(Leniency))
        self.laxness = Laxness(
            tolerated_errors=tolerated, prefix_declarers=self._listed("declares:"), **self._flags(Laxness)
        )
        prefixes = dict(STANDARD_PREFIXES)
        variables: list[QName] = []
        built_in: list[str] = []
        self.added_namespaces: set[str] = set()
        self._tables: dict[str, list[str]] = {}
        for fact in lines_of("w3c") + (lines_of(name) if name != "w3c" else []):
            if fact[0].isdigit() and not fact.startswith(language):
                continue
            match fact.removeprefix(f"{language}:").split():
                case ["prefix", prefix, uri]:
                    prefixes[prefix] = uri
                case ["variable", variable]:
                    prefix, _, local = variable.partition(":")
                    variables.append(QName(prefixes[prefix], local))
                case ["functions", uri, table]:
                    self._tables.setdefault(uri, []).append(table)
                case ["built-in", uri]:
                    built_in.append(uri)
                case ["adds", uri]:
                    self.added_namespaces.add(uri)
                case _:
                    raise ValueError(f"not a fact about a dialect: {fact}")
        self.prefixes: Mapping[str, str] = prefixes
        self.variables = frozenset(variables)
        self.document_sources, self.searches = (
            frozenset(expanded_name(name, prefixes) for name in self._listed(kind)) for kind in ("fetches:", "filters:")
        )
        self._vendor_namespaces = {*built_in, *self._tables} - _STANDARD_NAMESPACES
        self._vendor_families = tuple(uri[:-1] for uri in built_in if uri.endswith("*"))
        self._signatures: dict[QName, tuple[Signature, ...]] = {}

    def __repr__(self) -> str:
        return f"Dialect({self.name!r}, {str(self.version)!r}, {self.language!r}, {sorted(self._switches)})"

    @property
    def engine_title(self) -> str:
        """The engine as messages name it, such as `BaseX 12.4`."""
        return f"{ENGINE_TITLES.get(self.name, 'XQuery')} {self.version.in_words()}".rstrip()

    def has(self, feature: str) -> bool:
        """Whether any release that may be meant has the feature, so that an error holds in all of them."""
        return self._features[feature]

    def surely_has(self, feature: str) -> bool:
        """Whether the engine has the feature in every release that may be meant."""
        releases = holders_of(feature).get(self.name)
        return self.has(feature) and releases is not None and releases.surely_include(self.version)

    def declaring(self, version: str | None) -> Dialect:
        """The dialect of a module that declares this version of XQuery, or none."""
        if version is None or self.has("runs_4_0_always"):
            return self
        return _dialect(self.name, self.version, "4.0" if version == "4.0" else "3.1", self._switches)

    def switching(self, feature: str, on: bool) -> Dialect:
        if self.has(feature) == on:
            return self
        return _dialect(
            self.name, self.version, self.language, frozenset((dict(self._switches) | {feature: on}).items())
        )

    def _flags(self, rules: type[Laxness | Leniency]) -> dict[str, Any]:
        return {name: self._features[name] for name in rules.__match_args__ if name in self._features}

    def _listed(self, mark: str) -> tuple[str, ...]:
        return tuple(name.removeprefix(mark) for name, on in self._features.items() if on and name.startswith(mark))

    def signatures(self, name: QName) -> tuple[Signature, ...]:
        """A built-in function's signatures, shortest first. At most one accepts any given arity."""
        if name not in self._signatures:
            self._signatures[name] = () if self.lacks(name) else self._read_signatures(name)
        return self._signatures[name]

    def lacks(self, name: QName) -> Lifetime | None:
        """The history of a function that the engine has had or will have, but in none of the releases meant."""
        if self.name == STANDARD or not any(self.version):
            return None
        lifetimes = lifetimes_in(self.name)
        spellings = (f"{prefix}:{name.local}" for prefix, uri in self.prefixes.items() if uri == name.uri)
        lifetime = next(filter(None, map(lifetimes.get, spellings)), None)
        return lifetime if lifetime and not lifetime.releases.may_include(self.version) else None

    def successor(self, lifetime: Lifetime) -> QName | str:
        """The present name of a function that was renamed, perhaps more than once, or else any advice."""
        if not lifetime.renamed:
            return lifetime.advice
        prefix, _, local = lifetime.renamed.partition(":")
        name = QName(self.prefixes[prefix], local)
        later = self.lacks(name)
        return self.successor(later) if later else name

    def names_in(self, uri: str) -> Iterable[str]:
        """The local names of the built-in functions in a namespace."""
        listed = {local for table in self._tables.get(uri, ()) for local in functions_in(table)}
        return sorted(local for local in listed if not self.lacks(QName(uri, local)))

    def is_vendor_namespace(self, uri: str) -> bool:
        """Whether the engine supplies this module, so that it needs no file and may have more than we list."""
        return uri in self._vendor_namespaces or uri.startswith(self._vendor_families)

    def _read_signatures(self, name: QName) -> tuple[Signature, ...]:
        found: list[Signature] = []
        for table in self._tables.get(name.uri, ()):
            for line in functions_in(table).get(name.local, ()):
                for signature in parse_signatures(name.uri, line):
                    found = [earlier for earlier in found if not signature.accepts(len(earlier.parameters))]
                    found.append(signature)
        return tuple(sorted(found, key=lambda signature: len(signature.parameters)))


_dialect = cache(Dialect)


@cache
def dialect_named(name: str, version: str | None = None, language: str | None = None) -> Dialect:
    """`version` is the engine's, or a range of them. `language` is for modules that declare none."""
    if name not in DIALECT_NAMES:
        raise ValueError(f"unknown dialect {name!r}: the dialects are {', '.join(DIALECT_NAMES)}")
    meant = Releases.parse(version or "")
    releases = holders_of("runs_4_0_always").get(name)
    is_4_0 = language == "4.0" or (releases is not None and releases.may_include(meant))
    return _dialect(name, meant, "4.0" if is_4_0 else "3.1", frozenset())


def successor_of_draft(name: QName, language: str) -> QName | str:
    """What replaces a function of a draft of the standard. eXist-db had those of 3.1's drafts, and BaseX of 4.0's."""
    for dialect in dialect_named("exist", "7"), dialect_named("basex", "13"):
        if name.uri in _STANDARD_NAMESPACES and dialect.language <= language and (lifetime := dialect.lacks(name)):
            return dialect.successor(lifetime)
    return ""
