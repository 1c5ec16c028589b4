"""Parses RELAX NG's XML syntax, and checks it against section 3 of the specification."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from xqcheck.base.names import XML
from xqcheck.base.spelling import nearest
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.readers.markup import Node, line_of, parse_xml
from xqcheck.schema.readers.relaxng.constructs import ANNOTATIONS, STRUCTURE, Construct, broken
from xqcheck.schema.readers.urls import joined
from xqcheck.values.names import WHITE_SPACE, is_ncname, split_lexical_name

_OURS = f"{{{STRUCTURE}}}"
_BASE = f"{{{XML}}}base"

_CONTAINERS = ("group", "interleave", "choice", "optional", "zeroOrMore", "oneOrMore", "list", "mixed")
_LEAVES = ("empty", "text", "notAllowed", "ref", "parentRef", "externalRef")
_ROLES = {
    "a pattern": ("element", "attribute", "value", "data", "grammar", *_CONTAINERS, *_LEAVES),
    "a name class": ("name", "anyName", "nsName", "choice"),
    "a part of a grammar": ("start", "define", "div", "include"),
    "a definition": ("start", "define", "div"),
    "param or except": ("param", "except"),
    "except": ("except",),
}
_REQUIRED = dict.fromkeys(("define", "ref", "parentRef", "param"), "name")
_REQUIRED |= {"data": "type", "include": "href", "externalRef": "href"}
_OPTIONAL = {"element": "name", "attribute": "name", "value": "type", "define": "combine", "start": "combine"}
_ABSOLUTE_URI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:(?:[^#%]|%[0-9A-Fa-f]{2})+")


class _Inherited(NamedTuple):
    namespace: str | None = None
    library: str = ""
    base: str = ""  # what `xml:base` adds to the file's own location


def parse_xml_syntax(path: str, text: str) -> Construct:
    root = parse_xml(path, text)
    if not root.tag.startswith(_OURS):
        raise SchemaError(path, line_of(root), f'not RELAX NG: its document element needs xmlns="{STRUCTURE}"')
    return _Parser(path).construct(root, "a pattern", _Inherited())


class _Parser:
    def __init__(self, path: str) -> None:
        self.path = path

    def construct(self, node: Node, role: str, outer: _Inherited, among_names: bool = False) -> Construct:
        kind, place = node.tag[len(_OURS) :], Place(self.path, line_of(node))
        if kind not in _ROLES[role]:
            guess = nearest(kind, _ROLES[role])
            raise broken(place, f"<{kind}> stands where {role} must" + (f"; did you mean <{guess}>?" if guess else ""))
        given = _attributes(node, kind, place)
        inherited = outer
        if given.keys() & {"ns", "datatypeLibrary", _BASE}:
            library = given.get("datatypeLibrary", outer.library)
            if library and not _ABSOLUTE_URI.fullmatch(library):
                raise broken(place, f'datatypeLibrary must be an absolute URI with no fragment, not "{library}"')
            inherited = _Inherited(given.get("ns", outer.namespace), library, _based(outer.base, given.get(_BASE, "")))
        if kind in ("name", "value", "param"):
            return _with_text(node, kind, place, given, inherited)

        inner = [child for child in node if child.tag.startswith(_OURS)]
        if any(text and text.strip(WHITE_SPACE) for text in (node.text, *(child.tail for child in node))):
            raise broken(place, f"<{kind}> cannot hold text")
        fields: dict[str, Any] = {"namespace": inherited.namespace, "library": inherited.library}
        if kind in ("element", "attribute", "define"):
            notes = node.find(f"{{{ANNOTATIONS}}}documentation")
            fields["documentation"] = None if notes is None else "".join(map(str, notes.itertext()))
            fields["default"] = node.get(f"{{{ANNOTATIONS}}}defaultValue")
        if kind in ("element", "attribute"):
            return Construct(kind, place, self._named(node, kind, place, inner, inherited), **fields)
        if "href" in given:
            fields["text"] = _based(inherited.base, given["href"])
        elif kind in _REQUIRED:
            fields["name"] = _ncname(given[_REQUIRED[kind]], place)
        if "combine" in given:
            fields["combine"] = given["combine"].strip(WHITE_SPACE)
            if fields["combine"] not in ("choice", "interleave"):
                raise broken(place, f'combine must be "choice" or "interleave", not "{given["combine"]}"')
        among_names = among_names or role == "a name class"
        inner_role, fewest, most = _content_of(kind, role, among_names)
        _check_count(kind, place, inner, inner_role, fewest, most)
        children = [self.construct(child, inner_role, inherited, among_names) for child in inner]
        if kind == "data" and any(child.kind == "except" for child in children[:-1]):
            raise broken(place, "<except> must come last in <data>")
        return Construct(kind, place, children, **fields)

    def _named(self, node: Node, kind: str, place: Place, inner: list[Node], inherited: _Inherited) -> list[Construct]:
        """The name class of an element or an attribute, and then its content."""
        if (written := node.get("name")) is not None:
            names = _name(written, node, place, inherited.namespace if kind == "element" else node.get("ns", ""))
        elif inner and inner[0].tag[len(_OURS) :] in _ROLES["a name class"]:
            names = self.construct(inner.pop(0), "a name class", inherited)
        else:
            raise broken(place, f"<{kind}> needs a name attribute, or a name class as its first child")
        _check_count(kind, place, inner, "a pattern", *((1, None) if kind == "element" else (0, 1)))
        content = [self.construct(child, "a pattern", inherited) for child in inner]
        return [names, *(content or [Construct("text", place)])]


def _content_of(kind: str, role: str, among_names: bool) -> tuple[str, int, int | None]:
    """The role of a construct's children, and how few and how many it may have."""
    match kind:
        case "grammar":
            return "a part of a grammar", 0, None
        case "include":
            return "a definition", 0, None
        case "div":
            return role, 0, None
        case "data":
            return "param or except", 0, None
        case "anyName" | "nsName":
            return "except", 0, 1
        case "start":
            return "a pattern", 1, 1
    return ("a pattern", 0, 0) if kind in _LEAVES else ("a name class" if among_names else "a pattern", 1, None)


def _check_count(kind: str, place: Place, inner: Sequence[Node], role: str, fewest: int, most: int | None) -> None:
    if len(inner) < fewest:
        advice = "; write <empty/> for no content" if kind == "element" else ""
        raise broken(place, f"<{kind}> needs {role} inside it{advice}")
    if most is not None and len(inner) > most:
        raise broken(place, f"<{kind}> can have {'only one child' if most else 'no children'}")


def _attributes(node: Node, kind: str, place: Place) -> dict[str, str]:
    given = {str(name): str(value) for name, value in node.items()}
    allowed = ("ns", "datatypeLibrary", _REQUIRED.get(kind), _OPTIONAL.get(kind))
    for name in given:
        if name not in allowed and (name.startswith(_OURS) or not name.startswith("{")):
            raise broken(place, f"<{kind}> has no attribute {name}")
    if kind in _REQUIRED and _REQUIRED[kind] not in given:
        raise broken(place, f"<{kind}> needs the attribute {_REQUIRED[kind]}")
    return given


def _with_text(node: Node, kind: str, place: Place, given: dict[str, str], inherited: _Inherited) -> Construct:
    if len(node):
        raise broken(place, f"<{kind}> can hold only text")
    text = node.text or ""
    if kind == "name":
        return _name(text, node, place, inherited.namespace)
    if kind == "param":
        return Construct(kind, place, name=_ncname(given["name"], place), text=text)
    if "type" not in given:
        return Construct(kind, place, name="token", text=text)
    return Construct(kind, place, name=_ncname(given["type"], place), text=text, library=inherited.library)


def _name(written: str, node: Node, place: Place, unprefixed: str | None) -> Construct:
    parts = split_lexical_name(written.strip(WHITE_SPACE))
    if parts is None:
        raise broken(place, f'"{written}" is not a name')
    prefix, local = parts
    namespace = unprefixed if not prefix else XML if prefix == "xml" else node.nsmap.get(prefix)
    if prefix and namespace is None:
        raise broken(place, f"the prefix {prefix} is not declared")
    return Construct("name", place, name=local, namespace=namespace)


def _ncname(written: str, place: Place) -> str:
    if not is_ncname(name := written.strip(WHITE_SPACE)):
        raise broken(place, f'"{written}" is not a name without a colon')
    return name


def _based(base: str, reference: str) -> str:
    """A reference as seen from the file. Both may be relative, so steps upward have to be kept."""
    if not base or not reference:
        return reference or base
    if ":" in base.partition("/")[0]:
        return joined(base, reference)
    is_absolute = reference.startswith("/") or ":" in reference.partition("/")[0]
    return reference if is_absolute else base[: base.rfind("/") + 1] + reference
