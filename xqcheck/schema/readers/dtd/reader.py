"""From a DTD's declarations to the neutral grammar.

A DTD knows nothing of namespaces, but its defaulted `xmlns` attributes put elements in them. The default
namespace is inherited, so one declaration gives an element for each default namespace that it can be under.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from xqcheck.base.names import XML, XSI, QName
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Particle, Place, SimpleType, Wildcard
from xqcheck.schema.grammar_builder import Tables
from xqcheck.schema.readers.dtd.parsing import DECLARATION, ParsedDtd
from xqcheck.schema.readers.dtd.places import DtdPlaces
from xqcheck.schema.readers.locations import Locator

Declaration = Any  # lxml's, of an element or an attribute

_OCCURRENCES = {"once": (1, 1), "opt": (0, 1), "mult": (0, None), "plus": (1, None)}
_CUSTOMARY_PREFIXES = {"xml": XML, "xsi": XSI, "xlink": "http://www.w3.org/1999/xlink"}
# A prefix that the DTD leaves to the document may stand for any namespace.
_ANY_QUALIFIED_NAME = Wildcard(("",), True, "skip")


def read_dtd(locator: Locator) -> Grammar:
    return _Reader(ParsedDtd(locator)).grammar(locator.main)


class _Reader:
    def __init__(self, parsed: ParsedDtd) -> None:
        self.places = DtdPlaces(parsed)
        self.declarations = {_written(each): each for each in parsed.dtd.iterelements()}
        # lxml drops the prefixes in content models. The text has them, in the order of the model's leaves.
        self.children = {
            found["name"]: re.findall(r"[^\s(),|?*+]+", found["body"].replace("#PCDATA", ""))
            for found in DECLARATION.finditer(parsed.flattened)
            if found["keyword"] == "ELEMENT"
        }
        for name, declaration in self.declarations.items():
            if declaration.type in ("any", "empty"):
                self.children[name] = list(self.declarations) if declaration.type == "any" else []
        self.bindings = {name: _bindings(each) for name, each in self.declarations.items()}
        self.prefixes = _CUSTOMARY_PREFIXES | {
            prefix: uri for bound in reversed(self.bindings.values()) for prefix, uri in bound.items() if prefix
        }
        self.tables = Tables()
        self.met: list[tuple[str, str]] = []  # each element's written name and default namespace
        self.indexes: dict[tuple[str, str], int] = {}

    def grammar(self, path: str) -> Grammar:
        tables = self.tables
        contained = {child for children in self.children.values() for child in children}
        outermost = [name for name in self.declarations if name not in contained]
        binders = [name for name, bound in self.bindings.items() if "" in bound]
        starts = [name for name in (*binders, *outermost, *self.declarations) if self.has_namespace(name)]
        if not starts or (outermost and not any(map(self.has_namespace, outermost))):
            name = next(iter(outermost or self.declarations))
            place = self.places.elements.get(name) or Place(path, None)
            advice = f"give its attribute xmlns:{name.partition(':')[0]} a default or #FIXED value"
            raise SchemaError(place.file, place.line, f"the namespace of {name} is unknown: {advice}")
        top = self.topmost(starts)
        default = self.bindings[top].get("", "")
        for name in (top, *starts):
            if all(name != other for other, _ in self.met):
                self.element_index(name, default)
            while len(tables.elements) < len(self.met):
                tables.elements.append(self.element(*self.met[len(tables.elements)]))
        declared = [index for index, (name, _) in enumerate(self.met) if name in self.declarations]
        by_name: dict[QName, int] = {}
        for index in declared:
            by_name.setdefault(tables.elements[index].name, index)
        return Grammar(
            "dtd",
            path,
            tuple(dict.fromkeys(name.uri for name in by_name)),
            tables.elements,
            tables.attributes.rows,
            tables.types.rows,
            tables.particles.rows,
            by_name,
            {},
            tables.named_types(),
            tuple(index for index in declared if not outermost or self.met[index][0] in outermost),
        )

    def topmost(self, names: list[str]) -> str:
        """The first of the elements with the most others below them."""
        reaches: dict[str, set[str]] = {}
        for name in names:
            if not any(name in reach for reach in reaches.values()):
                reaches[name], pending = {name}, [name]
                while pending:
                    fresh = set(self.children.get(pending.pop(), ())) - reaches[name]
                    reaches[name] |= fresh
                    pending += fresh
        return max(reaches, key=lambda name: len(reaches[name]))

    def has_namespace(self, element: str) -> bool:
        prefix = element.rpartition(":")[0]
        return not prefix or self.namespace(prefix, element) is not None

    def namespace(self, prefix: str, element: str) -> str | None:
        return self.bindings.get(element, {}).get(prefix) or self.prefixes.get(prefix)

    def element_index(self, name: str, inherited: str) -> int:
        key = name, self.bindings.get(name, {}).get("", inherited)
        if key not in self.indexes:
            self.indexes[key] = len(self.met)
            self.met.append(key)
        return self.indexes[key]

    def element(self, name: str, default: str) -> Element:
        prefix, _, local = name.rpartition(":")
        expanded = QName((self.namespace(prefix, name) or "") if prefix else default, local)
        if name not in self.declarations:
            return Element(expanded, self.tables.any_type())
        declaration, place = self.declarations[name], self.places.elements.get(name)
        uses = [self.attribute(name, each) for each in declaration.iterattributes() if not _is_binding(each)]
        definition = ComplexType(
            None,
            None,
            tuple(use for use in uses if use is not None),
            _ANY_QUALIFIED_NAME if None in uses else None,
            self.content(name, default),
            None,
            declaration.type in ("mixed", "any"),
            place=place,
        )
        documentation = self.places.documentation.get(name)
        return Element(expanded, self.tables.types.add(definition), place=place, documentation=documentation)

    def content(self, name: str, default: str) -> int | None:
        declaration = self.declarations[name]
        leaves = [self.leaf(child, default) for child in self.children[name]]
        if declaration.type == "element":
            return self.model(declaration.content, iter(leaves))
        return self.tables.group("choice", list(dict.fromkeys(leaves)), 0, None) if leaves else None

    def leaf(self, name: str, default: str) -> int:
        if not self.has_namespace(name):
            return self.tables.particles.share(Particle("wildcard", _ANY_QUALIFIED_NAME))
        return self.tables.particles.share(Particle("element", self.element_index(name, default)))

    def model(self, node: Any, leaves: Iterator[int]) -> int:
        minimum, maximum = _OCCURRENCES[node.occur]
        if node.type == "element":
            return self.tables.group("sequence", [next(leaves)], minimum, maximum)
        # libxml2 nests a group's members in pairs, to the right.
        members, rest = [self.model(node.left, leaves)], node.right
        while rest.type == node.type and rest.occur == "once":
            members.append(self.model(rest.left, leaves))
            rest = rest.right
        members.append(self.model(rest, leaves))
        return self.tables.group("sequence" if node.type == "seq" else "choice", members, minimum, maximum)

    def attribute(self, element: str, declaration: Declaration) -> int | None:
        uri = self.namespace(declaration.prefix, element) if declaration.prefix else ""
        if uri is None:
            return None
        attribute = Attribute(
            QName(uri, declaration.name),
            self.attribute_type(declaration),
            declaration.default == "required",
            declaration.default_value,
            declaration.default == "fixed",
            self.places.attribute(element, _written(declaration)),
        )
        return self.tables.attributes.share(attribute)

    def attribute_type(self, declaration: Declaration) -> int | None:
        match declaration.type:
            case "cdata":
                return None
            case "enumeration" | "notation":
                base = self.tables.builtin("NMTOKEN")
                return self.tables.types.share(SimpleType(None, base, enumeration=tuple(declaration.values())))
            case tokenised:
                return self.tables.builtin(tokenised.upper())


def _written(declaration: Declaration) -> str:
    return f"{declaration.prefix}:{declaration.name}" if declaration.prefix else str(declaration.name)


def _is_binding(attribute: Declaration) -> bool:
    return "xmlns" in (attribute.prefix, _written(attribute))


def _bindings(element: Declaration) -> dict[str, str]:
    """The namespaces that an element's attributes bind by default, the empty prefix being the default one."""
    return {
        each.name if each.prefix else "": each.default_value
        for each in element.iterattributes()
        if _is_binding(each) and each.default_value is not None
    }
