"""The second round for a module that may only be imported: each function is normalised when it is first used.

To its importers the module is just what `define` would have made. `finish` does the rest, and gives its findings.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from functools import partial

from xqcheck import limits
from xqcheck.base.findings import Finding
from xqcheck.base.records import fields_of, replace
from xqcheck.core.loading import Declared, assemble, store
from xqcheck.core.modules import FunctionDeclaration
from xqcheck.core.normalize.definitions import expects_error, normalise
from xqcheck.core.units import Definition, Unit
from xqcheck.syntax.ast import prolog as ast

_MOST_CALLS_FOR_A_CHARACTER = 4


class _LazyFunction(FunctionDeclaration):
    """Has the fields by which functions are searched, and fills in the others when one is first read."""

    __slots__ = ("_definition",)
    _definition: Callable[[], Definition]

    def __init__(self, **known: object) -> None:
        for name, value in known.items():
            setattr(self, name, value)

    def __getattr__(self, field: str) -> object:
        if field in self.__match_args__:
            for name, value in fields_of(self._definition().normalised):
                setattr(self, name, value)
        return object.__getattribute__(self, field)


class Deferred:
    def __init__(self, declared: Declared) -> None:
        """The module must be linked."""
        self._declared = declared
        self._suggested = {prolog.static: prolog.static.suggestions for prolog in declared.prologs}
        self._definitions: dict[Unit, Definition] = {}
        self._affects_module = _affects_module(declared)
        self._stored = [self._stand_in(unit) or self._definition(unit) for unit in declared.units]
        store(declared, self._stored)

    def finish(self) -> list[Finding]:
        declared = self._declared
        definitions = [self._definition(unit) for unit in declared.units]
        if any(static.suggestions > limits.SUGGESTIONS for static in self._suggested):
            # The names that come first in the text get the suggestions, not those that were read first.
            for static, suggestions in self._suggested.items():
                static.suggestions = suggestions
            definitions = [normalise(unit, declared.parsed.comments) for unit in declared.units]
        pairs = zip(definitions, self._stored, strict=True)
        return assemble(declared, [replace(each, normalised=stored.normalised) for each, stored in pairs])

    def _stand_in(self, unit: Unit) -> Definition | None:
        node, declared = unit.node, unit.declared
        if type(node) is not ast.FunctionDeclaration or declared is None:
            return None
        source, start, end = node.span
        may_be_too_deep = (end - start) * _MOST_CALLS_FOR_A_CHARACTER > sys.getrecursionlimit()
        if may_be_too_deep or self._affects_module.search(source.text, start, end):
            return None
        function = _LazyFunction(
            span=node.span,
            generated=declared.generated,
            expects_error=expects_error(node),
            _definition=partial(self._definition, unit),
        )
        return Definition(unit, function, [], frozenset(), frozenset(), False, frozenset(), ())

    def _definition(self, unit: Unit) -> Definition:
        if unit not in self._definitions:
            self._definitions[unit] = normalise(unit, self._declared.parsed.comments)
        return self._definitions[unit]


def _affects_module(declared: Declared) -> re.Pattern[str]:
    """Finds what may call `xdmp:set` or use a variable of the host, whose first use declares it."""
    hosts = {name for prolog in declared.prologs for name in prolog.static.host_variables}
    spellings = (mark + name.local for name in hosts for mark in (":}" if name.uri else [""]))
    written = sorted(each for each in spellings if each in declared.parsed.source.text)
    return re.compile("|".join([r"set\s*\(", *map(re.escape, written)]))
