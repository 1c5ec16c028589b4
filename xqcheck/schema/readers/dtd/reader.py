"""From a DTD's declarations to the neutral grammar.

A DTD knows nothing of namespaces, but its defaulted `xmlns` attributes put elements in them. The default
namespace is inherited, so one declaration gives an element for each default namespace that it can be under.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from xqcheck.base.names import XML, XSI, QName
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Particle, SimpleType, Wildcard
from xqcheck.schema.grammar_builder import Tables
from xqcheck.schema.readers.dtd.models import Group, Model
from xqcheck.schema.readers.dtd.parsing import AttributeDefinition, ParsedDtd
from xqcheck.schema.readers.locations import Locator

_CUSTOMARY_PREFIXES = {"xml": XML, "xsi": XSI, "xlink": "http://www.w3.org/1999/xlink"}
# A prefix that the DTD leaves to the document may stand for any namespace.
_ANY_QUALIFIED_NAME = Wildcard(("",), True, "skip")
_ANY_NAME = Wildcard((), True, "skip")


def read_dtd(locator: Locator) -> Grammar:
    return _Reader(ParsedDtd(locator), is_complete=not locator.gaps).grammar(locator.main)


class _Reader:
    def __init__(self, parsed: ParsedDtd, is_complete: bool) -> None:
        self.parsed, self.is_complete = parsed, is_complete
        self.declarations = parsed.elements
        self.children = {name: self.names_in(each.model) for name, each in self.declarations.items()}
        self.bindings = {name: _bindings(self.attributes_of(name)) for name in self.declarations}
        self.prefixes = _CUSTOMARY_PREFIXES | {
            prefix: uri for bound in reversed(self.bindings.values()) for prefix, uri in bound.items() if prefix
        }
        self.tables = Tables()
        self.met: list[tuple[str, str]] = []  # each element's written name and default namespace
        self.indexes: dict[tuple[str, str], int] = {}
        self.content = cache(self.read_content)
        self.leaf = cache(self.read_leaf)

    def names_in(self, model: Model) -> tuple[str, ...]:
        return tuple(self.declarations) if model.kind == "any" else model.names

    def attributes_of(self, element: str) -> Iterable[AttributeDefinition]:
        return self.parsed.attributes.get(element, {}).values()

    def grammar(self, path: str) -> Grammar:
        tables = self.tables
        contained = {child for children in self.children.values() for child in children}
        outermost = [name for name in self.declarations if name not in contained]
        binders = [name for name, bound in self.bindings.items() if "" in bound]
        starts = [name for name in (*binders, *outermost, *self.declarations) if self.has_namespace(name)]
        if not starts or (outermost and not any(map(self.has_namespace, outermost))):
            name = next(iter(outermost or self.declarations))
            place = self.declarations[name].place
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
        namespaces = tuple(dict.fromkeys(name.uri for name in by_name))
        return Grammar(
            "dtd",
            path,
            namespaces,
            tables.elements,
            tables.attributes.rows,
            tables.types.rows,
            tables.particles.rows,
            by_name,
            {},
            tables.named_types(),
            tuple(index for index in declared if not outermost or self.met[index][0] in outermost),
            root_wildcards=() if self.is_complete else (Wildcard(namespaces, False, "skip", tuple(by_name)),),
            open_namespaces=() if self.is_complete else namespaces,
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
        declaration = self.declarations[name]
        uses = [self.attribute(name, each) for each in self.attributes_of(name) if not _is_binding(each)]
        others = _ANY_QUALIFIED_NAME if None in uses else None
        definition = ComplexType(
            None,
            None,
            tuple(use for use in uses if use is not None),
            _ANY_NAME if name in self.parsed.open_attribute_lists else others,
            self.content(declaration.model, default),
            None,
            declaration.model.kind not in ("empty", "children"),
            place=declaration.place,
        )
        index = self.tables.types.add(definition)
        return Element(expanded, index, place=declaration.place, documentation=declaration.documentation)

    def read_content(self, model: Model, default: str) -> int | None:
        if model.group:
            return self.particle(model.group, default)
        leaves = [self.leaf(child, default) for child in self.names_in(model)]
        if model.kind == "unknown" or (model.kind == "any" and not self.is_complete):
            leaves.append(self.tables.particles.share(Particle("wildcard", _ANY_NAME)))
        return self.tables.group("choice", list(dict.fromkeys(leaves)), 0, None) if leaves else None

    def read_leaf(self, name: str, default: str) -> int:
        if not self.has_namespace(name):
            return self.tables.particles.share(Particle("wildcard", _ANY_QUALIFIED_NAME))
        return self.tables.particles.share(Particle("element", self.element_index(name, default)))

    def particle(self, term: Group | str, default: str) -> int:
        if isinstance(term, str):
            return self.leaf(term, default)
        members = [self.particle(member, default) for member in term.members]
        return self.tables.group(term.kind, members, term.minimum, term.maximum)

    def attribute(self, element: str, definition: AttributeDefinition) -> int | None:
        prefix, _, local = definition.name.rpartition(":")
        uri = self.namespace(prefix, element) if prefix else ""
        if uri is None:
            return None
        name, kind = QName(uri, local), self.attribute_type(definition)
        attribute = Attribute(name, kind, definition.required, definition.default, definition.fixed, definition.place)
        return self.tables.attributes.share(attribute)

    def attribute_type(self, definition: AttributeDefinition) -> int | None:
        if definition.type == "CDATA":
            return None
        base = self.tables.builtin(definition.type)
        if definition.values is None:
            return base
        return self.tables.types.share(SimpleType(None, base, enumeration=definition.values))


def _is_binding(attribute: AttributeDefinition) -> bool:
    return attribute.name.partition(":")[0] == "xmlns"


def _bindings(attributes: Iterable[AttributeDefinition]) -> dict[str, str]:
    """The namespaces that an element's attributes bind by default, the empty prefix being the default one."""
    binding = filter(_is_binding, attributes)
    return {each.name.partition(":")[2]: each.default for each in binding if each.default is not None}
