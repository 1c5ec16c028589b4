"""Node constructors."""

from __future__ import annotations

from xqcheck.base.findings import Finding, Note
from xqcheck.base.source import Span
from xqcheck.syntax.ast.constructors import Computed, DirectAttribute, DirectElement, Enclosed
from xqcheck.syntax.ast.expressions import VendorExpression
from xqcheck.syntax.ast.types import Expression, Literal, Name
from xqcheck.syntax.builders import primaries
from xqcheck.syntax.log import Log, opening, refusal

MISMATCHED_TAG = "mismatched-tag"

quoted_attribute = apostrophe_attribute = DirectAttribute


def element(
    log: Log,
    span: Span,
    name: Name,
    attributes: tuple[DirectAttribute, ...],
    content: tuple[Expression, ...],
    end_name: Name | None,
) -> DirectElement:
    log.note_element(name)
    # Tags that are closed in the wrong order are one mistake.
    if end_name and (end_name.local != name.local or end_name.prefix != name.prefix) and not _has_mismatch(log):
        message = f"expected the end tag </{name}>, but found </{end_name}>"
        note = Note(f"<{name}> starts here", name.span)
        log.findings.append(Finding(end_name.span, "error", MISMATCHED_TAG, "XQST0118", message, notes=(note,)))
    return DirectElement(span, name, attributes, content)


child_element = element


def _has_mismatch(log: Log) -> bool:
    return any(finding.rule == MISMATCHED_TAG for finding in log.findings)


def enclosed_in_element(log: Log, span: Span, inner: Expression | None) -> Enclosed:
    return Enclosed(span, primaries.enclosed(log, span, inner))


enclosed_in_quotes = enclosed_in_apostrophes = enclosed_in_element


def computed(
    log: Log,
    span: Span,
    kind: str,
    mark: str | None,
    name: Name | None,
    quoted: Literal | None,
    computed_name: Expression | None,
    content: Expression,
) -> Computed:
    if mark and name:
        log.only_in_4_0(name.span, "`#` before a node's name", "leave it out")
    if quoted:
        log.require("quoted_node_names", quoted.span, "a node's name in quotes", "put it in braces")
    if name and kind in ("namespace", "processing-instruction") and (name.prefix or name.uri is not None):
        raise refusal(name.span, f"the name of a {kind} node cannot be in a namespace")
    return Computed(span, kind, name or quoted or computed_name, content)


def object_constructor(log: Log, span: Span, entries: tuple[primaries.Entry, ...]) -> VendorExpression:
    log.require("json_nodes", opening(span, "object-node"), "the object-node constructor")
    if keyless := next((key for key, value in entries if value is None), None):
        raise refusal(keyless.span, "expected `:` and a value after this key")
    return VendorExpression(span, "object-node", tuple(part for entry in entries for part in entry if part))


def vendor_constructor(log: Log, span: Span, kind: str, content: Expression) -> VendorExpression:
    log.require("json_nodes", opening(span, kind), f"the {kind} constructor")
    return VendorExpression(span, kind, (content,))
