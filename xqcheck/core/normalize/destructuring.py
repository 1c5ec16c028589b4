"""A `let` that takes a sequence, an array or a map apart."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.context import Context
from xqcheck.core.normalize.variables import checked
from xqcheck.core.resolve.type_resolution import sequence_type
from xqcheck.core.sequence_types import ArrayTest, MapTest, RecordTest, SequenceType
from xqcheck.syntax.ast.flwor import Destructuring

_CONTAINERS = {"[": ArrayTest(), "{": MapTest()}


def bindings_of(context: Context, clause: Destructuring) -> Iterator[tuple[core.Variable, core.Term]]:
    """The plain `let` clauses that it stands for."""
    value, whole = context.term(clause.value), core.Variable(clause.value.span)
    declared = sequence_type(context, clause.type) if clause.type else None
    container = SequenceType(clause.span, _CONTAINERS[clause.bracket]) if clause.bracket in _CONTAINERS else None
    for type in filter(None, (declared, container)):
        value = core.Operation(value.span, "declared", (value,), type)
    yield whole, value
    for position, binding in enumerate(clause.bindings, 1):
        span = binding.name.span
        source, index = core.VariableRef(span, whole), core.Constant(span, "integer", str(position))
        part: core.Term
        if clause.bracket == "{":
            _check_field(context, declared, binding.name.local, span)
            part = core.Operation(span, "lookup", (source, core.Constant(span, "string", binding.name.local)))
        elif clause.bracket == "[":
            part = core.Operation(span, "lookup", (source, index))
        elif position < len(clause.bindings):
            part = core.Filter(span, source, core.Focus(core.Variable(span)), index)
        else:
            part = context.builtin(span, "subsequence", source, index)
        part = checked(context, binding, part)
        yield context.bind(binding.name), part


def _check_field(context: Context, declared: SequenceType | None, name: str, span: Span) -> None:
    record = declared.item if declared else None
    if isinstance(record, RecordTest) and not record.extensible and all(each.name != name for each in record.fields):
        context.error("type-error", "XPTY0004", span, f"the declared record has no field {name}")
