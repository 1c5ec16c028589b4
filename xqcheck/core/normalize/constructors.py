"""Direct and computed node constructors."""

from __future__ import annotations

from typing import Any, cast

from xqcheck.base.findings import Note
from xqcheck.base.names import XML, QName
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.literal_text import check_computed, check_element
from xqcheck.core.context import Context, Handlers
from xqcheck.core.resolve.resolver import is_stand_in, stand_in_namespace
from xqcheck.syntax.ast import constructors as ast
from xqcheck.syntax.ast.types import Name
from xqcheck.values.names import collapsed


def _direct_element(context: Context, node: ast.DirectElement) -> core.Term:
    outer = context.scope
    # Namespace declarations hold for the whole constructor, even for the attributes before them.
    declared = _namespace_declarations(context, node)
    if declared and any(outer.namespaces.get(prefix) != uri for prefix, uri in declared.items()):
        namespaces = {prefix: uri for prefix, uri in {**outer.namespaces, **declared}.items() if uri or not prefix}
        context.scope = replace(outer, namespaces=namespaces)
    resolved = context.resolve_element(node.name)
    name = _node_name(node.name, resolved)
    check_element(context, node, resolved)
    content = _attributes(context, node)
    keeps_space = context.static.preserves_space
    for part in node.content:
        if type(part) is not ast.Text or (part.value and (keeps_space or not part.boundary)):
            content.append(context.term(part))
    scope, context.scope = context.scope, outer
    return core.Construct(node.span, "element", name, tuple(content), scope, node.name.prefix, tuple(declared.items()))


def _declared_prefix(name: Name) -> str | None:
    if name.prefix == "xmlns":
        return name.local
    return "" if name.local == "xmlns" and not name.prefix else None


def _namespace_declarations(context: Context, node: ast.DirectElement) -> dict[str, str]:
    declared: dict[str, str] = {}
    seen: dict[str, Span] = {}
    for attribute in node.attributes:
        prefix = _declared_prefix(attribute.name)
        if prefix is None:
            continue
        if prefix in seen:
            _report_repeated(context, "XQST0071", attribute, seen[prefix])
        elif (uri := _namespace_uri(context, attribute, prefix)) is not None:
            declared[prefix] = uri
        elif prefix != "xml":
            declared[prefix] = stand_in_namespace(prefix)
        seen[prefix] = attribute.name.span
    return declared


def _namespace_uri(context: Context, attribute: ast.DirectAttribute, prefix: str) -> str | None:
    texts = [part.value for part in attribute.value if isinstance(part, ast.Text)]
    if len(texts) < len(attribute.value):
        message = f"the value of {attribute.name} must be written out, with no enclosed expression"
        help = "compute a namespace with a namespace constructor, or a name with fn:QName"
        context.error("invalid-namespace", "XQST0022", attribute.span, message, help)
        return None
    uri = collapsed("".join(texts))
    if (prefix, uri) != ("xml", XML) and not context.may_bind(attribute.span, prefix, uri):
        return None
    if prefix and not uri:
        context.error("invalid-namespace", "XQST0085", attribute.span, f"XML 1.0 cannot undeclare the prefix {prefix}")
        return None
    return uri


def _attributes(context: Context, node: ast.DirectElement) -> list[core.Term]:
    attributes: list[core.Term] = []
    seen: dict[QName, Span] = {}
    for attribute in node.attributes:
        written = attribute.name
        if _declared_prefix(written) is not None:
            continue
        name, value = context.resolve(written), context.terms(attribute.value)
        if name in seen:
            _report_repeated(context, "XQST0040", attribute, seen[name])
            continue
        seen[name] = written.span
        attributes.append(
            core.Construct(attribute.span, "attribute", _node_name(written, name), value, context.scope, written.prefix)
        )
    return attributes


def _report_repeated(context: Context, code: str, attribute: ast.DirectAttribute, first: Span) -> None:
    message = f"this element already has the attribute {attribute.name}"
    context.error("repeated-attribute", code, attribute.name.span, message, note=Note("the first is here", first))


def _node_name(written: Name, name: QName) -> QName | core.Term:
    return core.Unknown(written.span, str(written)) if is_stand_in(name.uri) else name


def _computed(context: Context, node: ast.Computed) -> core.Term:
    written, prefix = node.name, ""
    name: QName | core.Term | None
    if isinstance(written, Name):
        prefix = written.prefix
        name = _node_name(
            written, context.resolve_element(written) if node.kind == "element" else context.resolve(written)
        )
    else:
        name = context.optional_term(written)
    check_computed(context, node.content)
    return core.Construct(node.span, cast("Any", node.kind), name, (context.term(node.content),), context.scope, prefix)


def _comment(context: Context, node: ast.DirectComment) -> core.Term:
    return core.Construct(node.span, "comment", None, (core.Constant(node.span, "string", node.text),), context.scope)


def _instruction(context: Context, node: ast.DirectInstruction) -> core.Term:
    content = (core.Constant(node.span, "string", node.text),)
    return core.Construct(node.span, "processing-instruction", QName("", node.target.local), content, context.scope)


HANDLERS: Handlers = {
    ast.DirectElement: _direct_element,
    ast.Text: lambda context, node: core.Constant(node.span, "string", node.value),
    ast.Enclosed: lambda context, node: context.term(node.inner),
    ast.DirectComment: _comment,
    ast.DirectInstruction: _instruction,
    ast.Computed: _computed,
}
