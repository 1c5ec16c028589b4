"""Writes trees as XML text."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.base.escaping import escaped_attribute, escaped_text
from xqcheck.base.names import XML
from xqcheck.evaluation.nodes import Tree


def serialise(tree: Tree, in_scope: Mapping[str, str] | None = None) -> str:
    """Each namespace is declared where it is first needed."""
    match tree.kind:
        case "document":
            return "".join(map(serialise, tree.children))
        case "element":
            return _element(tree, in_scope or {"": "", "xml": XML})
        case "attribute":
            return f'{tree.lexical_name}="{escaped_attribute(tree.value)}"'
        case "comment":
            return f"<!--{tree.value}-->"
        case "processing-instruction":
            return f"<?{tree.name.local} {tree.value}?>" if tree.value else f"<?{tree.name.local}?>"
    return escaped_text(tree.value)


def _element(tree: Tree, outer: Mapping[str, str]) -> str:
    needed, attributes = {tree.prefix: tree.name.uri, **dict(tree.namespaces)}, []
    for attribute in tree.attributes:
        if uri := attribute.name.uri:
            wishes = ("xml" if uri == XML else attribute.prefix, *(f"ns{n}" for n in range(1, len(needed) + 2)))
            prefix = next(prefix for prefix in wishes if prefix and needed.setdefault(prefix, uri) == uri)
            attribute = attribute._replace(prefix=prefix)
        attributes.append(serialise(attribute))
    declarations = [
        f'xmlns{prefix and ":"}{prefix}="{escaped_attribute(uri)}"'
        for prefix, uri in needed.items()
        if outer.get(prefix) != uri
    ]
    tag = " ".join((tree.lexical_name, *declarations, *attributes))
    in_scope = {**outer, **needed} if declarations else outer
    content = "".join(serialise(child, in_scope) for child in tree.children)
    return f"<{tag}>{content}</{tree.lexical_name}>" if content else f"<{tag}/>"
