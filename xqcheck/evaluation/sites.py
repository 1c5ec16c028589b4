"""What an operator's implementation is given, and the table in which it declares itself."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Operator
from xqcheck.core.terms import Scope
from xqcheck.evaluation.failures import Failure
from xqcheck.evaluation.nodes import Zipped
from xqcheck.values.model import Items, QueryError, Setting, Undecided

T = TypeVar("T")


def _no_document(uri: str | None) -> Zipped:
    raise Undecided


class Inputs(NamedTuple):
    """What the host gives a query. `document` answers `doc` and `collection`."""

    context: Items | None = None
    variables: Mapping[QName, Items] = {}
    document: Callable[[str | None], Zipped] = _no_document


class Invocation(NamedTuple):
    """A built-in function's operands are already converted to its signature."""

    term: Operator
    operands: Sequence[Items]
    scope: Scope
    inputs: Inputs

    def operand(self, index: int, read: Callable[..., T], *arguments: Any) -> T:
        """An error in reading the operand is put down to it."""
        try:
            return read(self.operands[index], *arguments)
        except QueryError as error:
            raise Failure(error, self.term, self.term.operands[index].span) from None

    @property
    def setting(self) -> Setting:
        scope = self.scope
        formats: Any = scope.decimal_formats
        return Setting(scope.namespaces, formats, scope.base_uri, scope.default_collation)


Implementation = Callable[[Invocation], Items]
IMPLEMENTATIONS: dict[str, Implementation] = {}


def implements(names: str) -> Callable[[Implementation], Implementation]:
    def declare(function: Implementation) -> Implementation:
        IMPLEMENTATIONS.update(dict.fromkeys(names.split(), function))
        return function

    return declare
