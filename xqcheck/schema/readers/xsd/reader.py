"""From an XSD's components to the neutral grammar."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal

from xmlschema.validators import XsdAnyElement, XsdGroup, XsdList, XsdUnion

from xqcheck.base.names import XS, QName, clark_name
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Particle, Place, SimpleType, Wildcard
from xqcheck.schema.grammar_builder import BUILTINS, Tables, summary
from xqcheck.schema.readers.locations import Locator
from xqcheck.schema.readers.xsd.components import Components, compile_xsd
from xqcheck.schema.readers.xsd.derivation import ANY_TYPE, Component, Derivations
from xqcheck.schema.readers.xsd.documents import Documents


def read_xsd(locator: Locator, libraries: Mapping[str, str]) -> Grammar:
    documents = Documents(locator, libraries)
    incomplete = tuple(dict.fromkeys(part.namespace or "" for part in locator.gaps))
    return _Reader(compile_xsd(documents), documents.namespaces, incomplete).grammar(locator.main)


class _Reader:
    def __init__(self, components: Components, namespaces: tuple[str, ...], incomplete: tuple[str, ...]) -> None:
        self.components = components
        self.incomplete = incomplete
        self.maps = components.schema.maps
        self.places = components.places
        self.namespaces = namespaces
        self.derivations = Derivations(self.maps, self.own(self.maps.elements), self.own(self.maps.types))
        self.tables = Tables()
        # Elements get their index when first met and are read later, which is what breaks recursion.
        self.declarations: list[Component] = []
        self.indexes: dict[int, int] = {}  # by the identity of a declaration, a type or a group
        self.sibling_wildcards = 0

    def own(self, components: Mapping[str, Component]) -> list[Component]:
        """The schema's global components in the order written, without those of the schema for schemas."""
        found = [each for name, each in components.items() if clark_name(name).uri in self.namespaces]
        order = {source: position for position, source in enumerate(self.places)}
        return sorted(found, key=lambda each: order.get(each.elem, len(order)))

    def grammar(self, path: str) -> Grammar:
        tables = self.tables
        roots = [self.element_index(each) for each in self.own(self.maps.elements)]
        attributes = {clark_name(each.name): self.attribute(each) for each in self.own(self.maps.attributes)}
        for definition in self.own(self.maps.types):
            self.type(definition)
        for declaration in self.declarations:
            tables.elements.append(self.element(declaration))
        return Grammar(
            "xsd",
            path,
            self.namespaces,
            tables.elements,
            tables.attributes.rows,
            tables.types.rows,
            tables.particles.rows,
            {clark_name(each.name): index for index, each in enumerate(self.declarations) if each.parent is None},
            attributes,
            tables.named_types(),
            tuple(root for root in roots if not tables.elements[root].abstract),
            root_wildcards=(Wildcard(self.namespaces[:1], False, "lax"),) * (self.namespaces[0] in self.incomplete),
            open_namespaces=self.incomplete,
        )

    def element_index(self, declaration: Component) -> int:
        if id(declaration) not in self.indexes:
            self.indexes[id(declaration)] = len(self.declarations)
            self.declarations.append(declaration)
        return self.indexes[id(declaration)]

    def element(self, declaration: Component) -> Element:
        definition = self.derivations.type_of(declaration)
        return Element(
            clark_name(declaration.name),
            self.type(definition),
            tuple(dict.fromkeys(map(self.type, self.derivations.other_types(declaration)))),
            declaration.nillable,
            declaration.abstract,
            declaration.default if declaration.fixed is None else declaration.fixed,
            declaration.fixed is not None,
            tuple(map(self.element_index, self.derivations.substitutes(declaration))),
            self.place(declaration),
            _documentation(declaration) or _documentation(definition),
            bool(declaration.alternatives),
        )

    def attribute(self, use: Component) -> int:
        if id(use) not in self.indexes:
            self.indexes[id(use)] = self.tables.attributes.share(self.attribute_use(use))
        return self.indexes[id(use)]

    def attribute_use(self, use: Component) -> Attribute:
        declaration = use if use.ref is None else use.ref
        is_untyped = use.type.name == f"{{{XS}}}anySimpleType" or self.components.is_unknown(use.type)
        return Attribute(
            clark_name(use.name),
            None if is_untyped else self.type(use.type),
            use.use == "required",
            use.default if use.fixed is None else use.fixed,
            use.fixed is not None,
            self.place(declaration) or self.place(use),
            _documentation(use) or _documentation(declaration),
        )

    def type(self, definition: Component) -> int:
        if id(definition) not in self.indexes:
            name = clark_name(definition.name) if definition.name else None
            if definition.name == ANY_TYPE:
                index = self.tables.any_type()
            elif name and name.uri == XS and name.local in BUILTINS:
                index = self.tables.builtin(name.local)
            else:
                if name and self.maps.types.get(definition.name) is not definition:
                    name = None  # its redefinition has taken the name
                read = self.complex_type if definition.is_complex() else self.simple_type
                index = self.tables.types.add(read(definition, name))
            self.indexes[id(definition)] = index
        return self.indexes[id(definition)]

    def simple_type(self, definition: Component, name: QName | None) -> SimpleType:
        place = self.place(definition)
        if self.components.is_unknown(definition):
            return SimpleType(name, self.tables.builtin("anySimpleType"), place=place)
        if isinstance(definition, XsdList):
            item = self.type(definition.item_type)
            return SimpleType(name, self.tables.builtin("anySimpleType"), "list", (item,), place=place)
        if isinstance(definition, XsdUnion):
            # The members named in `memberTypes` are tried before those written inside.
            members = tuple(map(self.type, sorted(definition.member_types, key=lambda member: member.name is None)))
            return SimpleType(name, self.tables.builtin("anySimpleType"), "union", members, place=place)
        base = definition.base_type
        if base.is_complex() and base.content is definition:
            base = _base_of(base)
        if base.is_complex():
            base = base.content if base.has_simple_content() else self.maps.any_simple_type
        base_index = self.type(base)
        inherited = self.tables.types.rows[base_index]
        assert isinstance(inherited, SimpleType)
        facets = _facets(definition)
        listed = tuple(dict.fromkeys(map(base.normalize, facets.pop("enumeration", ()))))
        if "pattern" in facets:
            facets["pattern"] = ["|".join(facets["pattern"])]
        own = tuple((facet, value) for facet, values in facets.items() for value in values)
        enumeration = listed or inherited.enumeration
        return SimpleType(name, base_index, inherited.variety, inherited.members, enumeration, own, place)

    def complex_type(self, definition: Component, name: QName | None) -> ComplexType:
        uses = [use for key, use in definition.attributes.items() if key is not None and use.use != "prohibited"]
        wildcard = definition.attributes.get(None)
        others = None if wildcard is None else self.wildcard(wildcard, self.maps.attributes)
        has_children = isinstance(definition.content, XsdGroup)
        return ComplexType(
            name,
            self.tables.any_type() if definition.base_type is None else self.type(_base_of(definition)),
            tuple(map(self.attribute, uses)),
            others if others and (others.negated or others.namespaces) else None,
            self.content(definition) if has_children else None,
            None if has_children else self.simple_content(definition),
            has_children and (definition.mixed or self.components.is_unknown(definition)),
            definition.abstract,
            self.place(definition),
        )

    def simple_content(self, definition: Component) -> int:
        is_unknown = self.components.is_unknown(definition)
        return self.tables.builtin("anySimpleType") if is_unknown else self.type(definition.content)

    def content(self, definition: Component) -> int | None:
        content = self.particle(definition.content, definition)
        opening = definition.open_content
        if opening is not None and opening.mode != "none":
            wildcard = self.element_wildcard(opening.any_element, definition)
            extra = self.tables.particles.share(Particle("wildcard", wildcard, 0, None))
            kind: Literal["all", "sequence"] = "all" if opening.mode == "interleave" else "sequence"
            content = self.tables.group(kind, [content, extra])
        return None if self.tables.is_blank(content) else content

    def particle(self, particle: Component, owner: Component) -> int:
        if particle.max_occurs == 0:
            return self.tables.group("sequence", [])
        if isinstance(particle, XsdAnyElement):
            wildcard = self.element_wildcard(particle, owner)
            return self.tables.particles.share(Particle("wildcard", wildcard, particle.min_occurs, particle.max_occurs))
        if isinstance(particle, XsdGroup):
            return self.group(particle, owner)
        candidates = self.candidates(particle)
        once = [self.tables.particles.share(Particle("element", self.element_index(each))) for each in candidates]
        if self.incomplete and (not candidates or self.components.is_placeholder(candidates[0])):
            # The members of its substitution group are in the missing part too.
            once.append(self.tables.particles.share(Particle("wildcard", Wildcard(self.incomplete, False, "skip"))))
        return self.tables.group("sequence", [self.tables.group("choice", once)], *particle.occurs)

    def candidates(self, particle: Component) -> list[Component]:
        declaration = particle if particle.ref is None else self.maps.elements[particle.name]
        return [*(() if declaration.abstract else (declaration,)), *self.derivations.substitutes(declaration)]

    def group(self, group: Component, owner: Component) -> int:
        if id(group) in self.indexes:
            return self.indexes[id(group)]
        sibling_wildcards = self.sibling_wildcards
        members = [self.particle(member, owner) for member in group if member.max_occurs != 0]
        # For empty content xmlschema makes up a group, which may be a choice and yet matches.
        is_plain = group.ref is not None or (not members and group.elem not in self.places)
        index = self.tables.group("sequence" if is_plain else group.model, members, *group.occurs)
        if self.sibling_wildcards == sibling_wildcards:  # otherwise its meaning depends on the owner
            self.indexes[id(group)] = index
        return index

    def element_wildcard(self, wildcard: Component, owner: Component) -> Wildcard:
        if "##definedSibling" not in wildcard.not_qname:
            return self.wildcard(wildcard, self.maps.elements)
        self.sibling_wildcards += 1
        named = [each for each in owner.content.iter_elements() if not isinstance(each, XsdAnyElement)]
        siblings = tuple(each.name for particle in named for each in (particle, *self.candidates(particle)))
        return self.wildcard(wildcard, self.maps.elements, siblings)

    def wildcard(
        self, wildcard: Component, defined: Mapping[str, Component], siblings: tuple[str, ...] = ()
    ) -> Wildcard:
        names = {*siblings, *(name for name in wildcard.not_qname if not name.startswith("##"))}
        if "##defined" in wildcard.not_qname:
            names.update(each.name for each in self.own(defined))
        if wildcard.not_namespace or "##any" in wildcard.namespace:
            namespaces, negated = wildcard.not_namespace, True
        elif "##other" in wildcard.namespace:
            namespaces, negated = {"", wildcard.target_namespace}, True
        else:
            namespaces, negated = wildcard.namespace, False
        return Wildcard(
            tuple(sorted(namespaces)), negated, wildcard.process_contents, tuple(sorted(map(clark_name, names)))
        )

    def place(self, component: Component) -> Place | None:
        return self.places.get(component.elem)


def _base_of(definition: Component) -> Component:
    """xmlschema makes a redefinition of simple content its own base, in place of the type that it replaces."""
    return definition.redefine if definition.base_type is definition else definition.base_type


def _facets(restriction: Component) -> dict[str, list[str]]:
    source = restriction.elem
    found: dict[str, list[str]] = {}
    for child in source.find(f"{{{XS}}}restriction") if source.tag == f"{{{XS}}}simpleType" else source:
        facet = clark_name(child.tag).local
        if (value := child.get("test" if facet == "assertion" else "value")) is not None:
            found.setdefault(facet, []).append(value if facet in ("pattern", "enumeration") else value.strip())
    return found


def _documentation(component: Component) -> str | None:
    if component.target_namespace == XS:
        return None
    for text in component.elem.iterfind(f"{{{XS}}}annotation/{{{XS}}}documentation"):
        if found := summary("".join(text.itertext())):
            return found
    return None
