"""Updates."""

from __future__ import annotations

from xqcheck.base.source import Span
from xqcheck.syntax.ast.expressions import DynamicCall
from xqcheck.syntax.ast.types import Expression, Name
from xqcheck.syntax.ast.updates import CopyModify, TransformWith, Update
from xqcheck.syntax.builders.operators import Suffix
from xqcheck.syntax.log import Log, opening

_EXIST_OPERATIONS = {
    "into": "insert-into",
    "preceding": "insert-before",
    "following": "insert-after",
    "replace": "replace-node",
    "value": "replace-value",
    "rename": "rename",
    "delete": "delete",
}

copy_modify = CopyModify


def insert(span: Span, content: Expression, place: str, target: Expression) -> Update:
    return Update(span, f"insert-{place}", target, content)


def delete(span: Span, target: Expression) -> Update:
    return Update(span, "delete", target, None)


def replace(log: Log, span: Span, value: str | None, noun: str, target: Expression, replacement: Expression) -> Update:
    _check_noun(log, opening(span, "replace"), noun)
    return Update(span, "replace-value" if value else "replace-node", target, replacement)


def _check_noun(log: Log, verb: Span, noun: str) -> None:
    if noun == "nodes":
        log.require("several_update_targets", verb, f"`{verb.text} nodes`", "write `node`")


def rename(log: Log, span: Span, noun: str, target: Expression, name: Expression) -> Update:
    _check_noun(log, opening(span, "rename"), noun)
    return Update(span, "rename", target, name)


def copy_binding(name: Name, value: Expression) -> tuple[Name, Expression]:
    return name, value


def immediate_update(
    log: Log, span: Span, verb: str, target: Expression | None, targets: Expression, content: Expression | None
) -> Update:
    log.require("update_statements", opening(span, "update"), "an expression that starts with `update`")
    return Update(span, _EXIST_OPERATIONS[verb], target or targets, content, immediate=True)


def invocation(
    log: Log,
    span: Span,
    invoke: str | None,
    words: tuple[str, ...],
    function: Expression,
    arguments: tuple[Expression, ...],
) -> DynamicCall:
    if not invoke or words != ("updating",):
        log.require("marked_calls", opening(span, invoke or words[0]), f"a call marked `{' '.join(words)}`")
    if "non-deterministic" in words and log.has("marked_calls"):
        log.require("hyphenated_nondeterminism", span, "`non-deterministic`", "write `nondeterministic`")
    return DynamicCall(span, function, arguments, updating="updating" in words)


def transform_with(log: Log, span: Span, each: str | None, updates: Expression) -> Suffix:
    if each:
        log.require("update_operator", opening(span, "update"), "the operator `update`")
    return lambda source: TransformWith(source.span.through(span), source, updates, bool(each))


def bare_update(log: Log, span: Span, updates: Expression) -> Suffix:
    if log.has("update_operator"):
        log.require("unbraced_updates", opening(span, "update"), "`update` without braces", "write `update { ... }`")
    return transform_with(log, span, "update", updates)
