"""Makes node types from a grammar, on demand."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, cached_property

from xqcheck.base.names import XS, XSI, QName
from xqcheck.schema.grammar import Attribute, ComplexType, Element, Grammar, Wildcard
from xqcheck.schema.to_types.annotations import schema_type
from xqcheck.schema.to_types.lazy_elements import LazyElements
from xqcheck.schema.to_types.value_spaces import space_of
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Label, Node, Prospect
from xqcheck.types.cardinality import any_item, atoms_of, blur
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN
from xqcheck.types.hierarchy import ANY_LINEAGE, BUILTIN, Lineage, derived_from
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, Record, record_of
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Lazy,
    Type,
    concat,
    doubted,
    interleave,
    intersect,
    item,
    one_of,
    repeat,
    star,
    subtract,
    union,
    universe,
)
from xqcheck.types.sets import (
    ANY_MARKS,
    ANY_TEXT,
    BLANK_TEXT,
    NILLED,
    NO_TEXT,
    NOT_NILLED,
    UNMARKED,
    Choice,
    Texts,
    only,
    texts_in,
    texts_of,
)
from xqcheck.types.standard import (
    ANY_CONTEXT,
    ATTRIBUTE,
    NO_ATTRIBUTES,
    any_node,
    attribute_key,
    document_of,
)
from xqcheck.types.zippers import nodes_of


class Declaration(Label):
    declared = True

    def __init__(self, grammar: Grammar, source: Element | Attribute) -> None:
        self.grammar, self.source = grammar, source

    @property
    def complex_type(self) -> ComplexType | None:
        definition = None if self.source.type is None else self.grammar.types[self.source.type]
        return definition if isinstance(definition, ComplexType) else None


class Undeclared(Label):
    """Marks what a wildcard lets in."""


WILDCARD = Undeclared()
_JOINS = {"sequence": concat, "all": interleave, "choice": union}
_XSI_ATTRIBUTE = item(any_node("attribute", XSI), UNKNOWN)
_XSI_TYPE = attribute_key((XSI, "type"))
_UNTYPED_ELEMENT = derived_from(BUILTIN["untyped"].proper)
_UNTYPED_ATTRIBUTE = derived_from(BUILTIN["untypedAtomic"].proper)


@memo
def types_of(grammar: Grammar, annotated: bool | None) -> GrammarTypes:
    """`annotated` says whether the engine validated the nodes. None leaves it open, as for output."""
    return GrammarTypes(grammar, annotated)


class GrammarTypes:
    def __init__(self, grammar: Grammar, annotated: bool | None) -> None:
        self.grammar, self.annotated = grammar, annotated
        self._elements: dict[int, Type] = {}
        self._particles: dict[int, Type] = {}
        self._lazy = LazyElements(grammar, self.element)
        self._field = cache(self._make_field)

    @cached_property
    def declarations(self) -> dict[tuple[str, str], list[int]]:
        """Global and local elements alike, by name."""
        found: dict[tuple[str, str], list[int]] = {}
        for index, entry in enumerate(self.grammar.child_graph or [None] * len(self.grammar.elements)):
            found.setdefault(QName(*entry[:2]) if entry else self.grammar.elements[index].name, []).append(index)
        return found

    def named(self, name: tuple[str, str]) -> Type:
        """An element that follows any declaration of this name."""
        return self.any_of(self.declarations.get(name, ()))

    def any_of(self, elements: Iterable[int]) -> Type:
        types = [self.element(index) for index in elements]
        return types[0] if len(types) == 1 else any_item(*types)

    def document(self, roots: Iterable[int], wildcards: Iterable[Wildcard] = ()) -> Node:
        named, others = self.any_of(roots), [self._any_element(wildcard) for wildcard in wildcards]
        return document_of(any_item(named, *others) if others else named).changed(label=Label())

    @cached_property
    def valid_document(self) -> Node:
        """The documents that a validator accepts."""
        return self.document(self.grammar.valid_roots, self.grammar.root_wildcards)

    def element(self, index: int) -> Type:
        if index not in self._elements:
            prospect = self._lazy.prospects.listed[index] if self.grammar.child_graph else None
            self._elements[index] = self.instances(self.grammar.elements[index], prospect)
        return self._elements[index]

    def instances(self, element: Element, prospect: Prospect | None = None) -> Type:
        """Instances that use `xsi:type` or `xsi:nil` belong to the type, but are no evidence.

        The exception is a nillable value that the engine has validated: to be empty is what it was declared for.
        """
        if element.abstract:
            return NEVER
        label = Declaration(self.grammar, element)
        label.prospect = prospect
        definition = self.grammar.types[element.type]
        abstract = isinstance(definition, ComplexType) and definition.abstract
        nodes = [] if abstract else [self._instance(element, label, element.type, self._attributes(element.type))]
        if element.other_types:
            nodes += self._variants(element, label)
        if element.nillable:
            nodes += [node.changed(marks=NILLED, content=EMPTY, text=NO_TEXT) for node in nodes]
        if abstract or len(nodes) < 2:
            return one_of(nodes, EVIDENT)
        if self.annotated and element.nillable and nodes[0].content is EMPTY:
            usual = [nodes[0], nodes[len(nodes) // 2]]
            others = [node for node in nodes if node not in usual]
            return union(one_of(usual, EVIDENT), doubted(one_of(others, UNKNOWN)) if others else NEVER)
        return union(item(nodes[0]), doubted(one_of(nodes[1:], UNKNOWN)))

    def _variants(self, element: Element, label: Label) -> list[Node]:
        """Instances of the other types. Those that differ only in their attributes are one node type."""
        alike: dict[Node, list[int]] = {}
        for index in element.other_types:
            alike.setdefault(self._instance(element, label, index, NO_ATTRIBUTES), []).append(index)
        return [
            node.changed(attributes=Lazy(self._attributes_of_any, (tuple(indexes), not element.has_alternatives)))
            for node, indexes in alike.items()
        ]

    def _instance(self, element: Element, label: Label, type_index: int, attributes: Type) -> Node:
        # An empty element takes its default value, so the simple type no longer describes every text.
        content, text = self._content(type_index, any_value=element.default is not None)
        marks = ANY_MARKS if self.annotated is None and not element.nillable else NOT_NILLED
        annotation = self._annotation(type_index, _UNTYPED_ELEMENT)
        uri, local = only(element.name.uri), only(element.name.local)
        return Node("element", uri, local, annotation, marks, text, attributes, content, ANY_CONTEXT, label, None)

    def _content(self, type_index: int, any_value: bool = False) -> tuple[Type, Texts]:
        """The children and the text of an element of this type."""
        definition = self.grammar.types[type_index]
        content, simple, text = EMPTY, None, BLANK_TEXT
        if not isinstance(definition, ComplexType):
            simple = type_index
        elif definition.particle is not None:
            content = Lazy(self._doubted_particle if definition.merged else self.particle, (definition.particle,))
            text = ANY_TEXT if definition.mixed else BLANK_TEXT
        else:
            nothing = BLANK_TEXT if self.grammar.kind == "relaxng" else NO_TEXT
            simple, text = definition.simple_content, ANY_TEXT if definition.mixed else nothing
        if simple is not None:
            text = ANY_TEXT if any_value else texts_in(space_of(self.grammar, simple))
        return content, text

    def _annotation(self, type_index: int | None, untyped: Lineage) -> Lineage:
        if self.annotated is None:
            return ANY_LINEAGE
        if not self.annotated or type_index is None or self.grammar.kind != "xsd":
            return untyped
        named = schema_type(self.grammar, type_index)
        return derived_from(named.proper if isinstance(self.grammar.types[type_index], ComplexType) else named)

    def particle(self, index: int) -> Type:
        if index not in self._particles:
            particle = self.grammar.particles[index]
            if isinstance(particle.term, Wildcard):
                body = self._any_element(particle.term)
            elif particle.kind == "text":
                body = item(any_node("text"))
            elif isinstance(particle.term, int):
                body = self.element(particle.term)
            else:
                body = _JOINS[particle.kind](*map(self.particle, particle.term))
            maximum = UNBOUNDED if particle.maximum is None else particle.maximum
            self._particles[index] = repeat(body, particle.minimum, maximum)
        return self._particles[index]

    def _doubted_particle(self, index: int) -> Type:
        """Merged alternatives allow mixtures that the schema does not, so they are no evidence."""
        return self.particle(index) if self.annotated is None else blur(self.particle(index))

    def _any_element(self, wildcard: Wildcard) -> Type:
        allowed = _names_of(wildcard, "element")
        if wildcard.type is not None:
            content, text = self._content(wildcard.type)
            node = self._open(content).changed(text=text, attributes=self._attributes(wildcard.type))
            return _own_types(intersect(item(node), allowed))
        if wildcard.process == "skip":
            return _own_types(intersect(item(self._unchecked), allowed))
        declared = [i for name, i in self.grammar.global_elements.items() if wildcard.allows(name)]
        if wildcard.process == "strict":
            allowed = intersect(allowed, self._declared_elsewhere)
        return any_item(self.any_of(declared), _own_types(intersect(self._laxly_checked, allowed)))

    @cached_property
    def _declared_elsewhere(self) -> Type:
        """What may satisfy a strict wildcard by a schema that was not given. An output has only this one."""
        complete = tuple(uri for uri in self.grammar.namespaces if uri not in self.grammar.open_namespaces)
        return NEVER if self.annotated is None else _names_of(Wildcard(complete, True, "skip"), "element")

    def has_wildcard_for(self, name: tuple[str, str]) -> bool:
        """Whether some wildcard lets in an element of this name without a declaration."""
        return any(wildcard.process != "strict" and wildcard.allows(name) for wildcard in self._wildcards)

    @cached_property
    def _wildcards(self) -> list[Wildcard]:
        """The grammar's wildcards. That of `xs:anyType` counts only if some element has that very type."""
        grammar = self.grammar
        used = {grammar.types[element.type] for element in grammar.elements}
        unused = {
            each.particle
            for each in map(grammar.types.__getitem__, grammar.named_types.values())
            if isinstance(each, ComplexType) and each.name == (XS, "anyType") and each not in used
        }
        terms = (particle.term for index, particle in enumerate(grammar.particles) if index not in unused)
        return [*grammar.root_wildcards, *(term for term in terms if isinstance(term, Wildcard))]

    @cached_property
    def attribute_names(self) -> frozenset[tuple[str, str]]:
        return frozenset(attribute.name for attribute in self.grammar.attributes)

    def _open(self, content: Type) -> Node:
        untyped = self.annotated is False
        return any_node("element").changed(
            annotation=_UNTYPED_ELEMENT if untyped else ANY_LINEAGE, content=content, label=WILDCARD
        )

    @cached_property
    def _unchecked(self) -> Node:
        return self._open(universe(lambda: star(item(self._unchecked, UNKNOWN))))

    @cached_property
    def _laxly_checked(self) -> Type:
        """An element with no global declaration. Its children are checked laxly again."""
        content = Lazy(lambda: star(self._any_element(Wildcard((), True, "lax"))), ())
        return _without(item(self._open(content), UNKNOWN), "element", self.grammar.global_elements)

    def _attributes(self, type_index: int) -> Type:
        definition = self.grammar.types[type_index]
        if not isinstance(definition, ComplexType):
            return Lazy(self._attributes_from, (((),), ()))
        choices = definition.attribute_choices or (definition.attributes,)
        return Lazy(
            self._doubted_attributes if definition.merged else self._attributes_from,
            (choices, definition.attribute_wildcards),
        )

    def _attributes_from(self, choices: tuple[tuple[int, ...], ...], wildcards: tuple[Wildcard, ...]) -> Type:
        others = [self._any_attribute(wildcard) for wildcard in wildcards]
        demands = [allowed for allowed, wildcard in zip(others, wildcards, strict=True) if wildcard.required]
        # To RELAX NG `xsi:schemaLocation` is an attribute like any other, but real input has it all the same.
        if self.grammar.kind != "relaxng" or self.annotated is not None:
            others.append(_XSI_ATTRIBUTE)
        rest = one_of((node for allowed in others for node in atoms_of(allowed)), UNKNOWN)
        return one_of((record_of(dict(map(self._field, each)), rest, demands) for each in choices), EVIDENT)

    def _doubted_attributes(self, choices: tuple[tuple[int, ...], ...], wildcards: tuple[Wildcard, ...]) -> Type:
        def doubted_record(record: Record) -> Record:
            fields = {key: field._replace(absent=min(field.absent, UNKNOWN)) for key, field in record.fields}
            return record_of(fields, record.rest, record.demands)

        return one_of(map(doubted_record, records_in(self._attributes_from(choices, wildcards))), UNKNOWN)

    def _any_attribute(self, wildcard: Wildcard) -> Type:
        text = ANY_TEXT if wildcard.type is None else texts_in(space_of(self.grammar, wildcard.type))
        allowed = nodes_of(_names_of(wildcard, "attribute"))
        return one_of((node.changed(text=text, label=WILDCARD) for node in allowed), UNKNOWN)

    def _attributes_of_any(self, type_indexes: tuple[int, ...], named_by_xsi_type: bool) -> Type:
        records = one_of((each for index in type_indexes for each in atoms_of(plain(self._attributes(index)))), UNKNOWN)
        naming = record_of({_XSI_TYPE: Field(_XSI_TYPE, IMPOSSIBLE)}, ATTRIBUTE)
        return intersect(records, item(naming)) if named_by_xsi_type else records

    def _make_field(self, index: int) -> tuple[Type, Field]:
        attribute = self.grammar.attributes[index]
        defaulted = attribute.default is not None
        # Whether a default is filled in depends on the parser, unless the engine validates.
        filled_in = defaulted and self.annotated and self.grammar.kind != "relaxng"
        absent = IMPOSSIBLE if attribute.required or filled_in else EVIDENT
        return attribute_key(attribute.name), Field(
            self.attribute(index), min(absent, UNKNOWN) if defaulted else absent
        )

    def attribute(self, index: int) -> Type:
        attribute = self.grammar.attributes[index]
        uri, local = only(attribute.name.uri), only(attribute.name.local)
        annotation = self._annotation(attribute.type, _UNTYPED_ATTRIBUTE)
        text, label = self._value(attribute), Declaration(self.grammar, attribute)
        return item(
            Node("attribute", uri, local, annotation, UNMARKED, text, NO_ATTRIBUTES, EMPTY, ANY_CONTEXT, label, None)
        )

    def _value(self, attribute: Attribute) -> Texts:
        space = None if attribute.type is None else space_of(self.grammar, attribute.type)
        verbatim = space is None or space.builtin == "string"
        # For input this would be a constant, and folding it would call the query's own checks dead.
        if attribute.fixed and attribute.default is not None and verbatim and self.annotated is None:
            return texts_of(attribute.default)
        return texts_in(space) if space else ANY_TEXT


def _own_types(narrowed: Type) -> Type:
    """Drops each node's `base`. Reachability looks at that wider type, which here would allow every name."""
    return one_of((node.changed(base=None) for node in nodes_of(narrowed)), UNKNOWN)


def _names_of(wildcard: Wildcard, kind: str) -> Type:
    node = any_node(kind).changed(uri=Choice(frozenset(wildcard.namespaces), wildcard.negated))
    return _without(item(node, UNKNOWN), kind, wildcard.excluded) if not node.uri.void else NEVER


def _without(nodes: Type, kind: str, names: Iterable[QName]) -> Type:
    by_uri: dict[str, list[str]] = {}
    for name in names:
        by_uri.setdefault(name.uri, []).append(name.local)
    for uri, locals_ in by_uri.items():
        nodes = subtract(nodes, item(any_node(kind, uri).changed(local=only(*locals_))))
    return nodes
