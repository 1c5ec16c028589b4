"""How names and literals are written."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.types.atoms import Node
from xqcheck.types.hierarchy import XS, SchemaType
from xqcheck.types.sets import Choice

Prefixes = Mapping[str, str]  # the empty prefix gives the default element namespace


def qualified(uri: str, local: str, prefixes: Prefixes, attribute: bool = False) -> str:
    """A name as a query with these prefixes would write it."""
    if uri == ("" if attribute else prefixes.get("", "")) and not (uri and local == "*"):
        return local if local != "*" else "Q{}*"
    prefix = next((prefix for prefix, bound in prefixes.items() if prefix and bound == uri), None)
    return f"{prefix}:{local}" if prefix else f"Q{{{uri}}}{local}"


def how_to_write(uri: str, local: str, prefixes: Prefixes, attribute: bool = False) -> str:
    """Advice on a name test that finds this name."""
    written = qualified(uri, local, prefixes, attribute)
    return f"declare a prefix for it, or write *:{local}" if uri and written.startswith("Q{") else f"write {written}"


def node_name(node: Node, prefixes: Prefixes) -> str:
    """The narrowest name test that the node's names pass."""
    uri, local = node.uri.single, node.local.single
    if node.kind not in ("element", "attribute"):
        return str(local or "*")
    if uri is None:
        return "*" if local is None else f"*:{local}"
    return qualified(str(uri), str(local or "*"), prefixes, node.kind == "attribute")


def local_or_prefixed(node: Node, prefixes: Prefixes) -> str:
    name = node_name(node, prefixes)
    return node.name[1] if node.name and name.startswith("Q{") else name


def type_name(schema_type: SchemaType, prefixes: Prefixes) -> str:
    """An anonymous type goes by the name of its base."""
    while schema_type.name is None and schema_type.base:
        schema_type = schema_type.base
    uri, local = schema_type.name or (XS, "anyType")
    return f"xs:{local}" if uri == XS else qualified(uri, local, prefixes)


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def literal_text(builtin: str, text: str) -> str:
    match builtin:
        case "string":
            return quoted(text)
        case "integer":
            return text
        case "boolean":
            return f"{text}()"
    return f"xs:{builtin}({quoted(text)})"


def listed(choice: Choice) -> list[str]:
    return sorted(map(str, choice.listed))
