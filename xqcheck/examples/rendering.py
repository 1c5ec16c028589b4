"""Turns a draft into a document, with values that meet their facets, unique IDs and references that resolve."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from itertools import chain, count, islice
from string import ascii_lowercase
from typing import Final

from xqcheck import limits
from xqcheck.base.names import XML, XSI, QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.evaluation.nodes import Tree
from xqcheck.examples.contents import DOCUMENT, Vertex
from xqcheck.examples.drafts import Draft, Drafter, Path
from xqcheck.schema.grammar import Attribute, Element, Grammar
from xqcheck.schema.to_types.annotations import schema_type
from xqcheck.schema.to_types.facets import builtin_of
from xqcheck.schema.to_types.sample_texts import samples
from xqcheck.schema.to_types.simple_types import accepts
from xqcheck.types.hierarchy import SchemaType

_CUSTOMARY_PREFIXES: Final = {XML: "xml", XSI: "xsi", "http://www.w3.org/1999/xlink": "xlink"}


class Spot(NamedTuple):
    """An element of a draft, or one of its attributes."""

    path: Path
    attribute: int | None = None


class Rendered(NamedTuple):
    document: Tree
    spots: Mapping[int, Spot]  # by the `id` of a tree, which a copy made by the query shares


@lru_cache(maxsize=4096)
def allows(grammar: Grammar, simple_type: int | None, text: str) -> bool:
    return simple_type is None or bool(accepts(grammar, simple_type, text))


@lru_cache(maxsize=1024)
def samples_of(grammar: Grammar, simple_type: int | None, in_letters: bool) -> list[str]:
    """Numerals come first where they are allowed, because any conversion takes them."""
    plain = ascii_lowercase[: limits.EXAMPLE_SAMPLES] if in_letters else map(str, range(1, limits.EXAMPLE_SAMPLES))
    allowed = [text for text in plain if allows(grammar, simple_type, text)]
    return (
        allowed
        if allowed or simple_type is None
        else list(islice(samples(grammar, simple_type), limits.EXAMPLE_SAMPLES))
    )


@lru_cache(maxsize=1024)
def _role(grammar: Grammar, simple_type: int | None) -> str:
    """`ID` or `IDREF` for the types that take part in references."""
    return "" if simple_type is None else builtin_of(grammar, simple_type).removesuffix("S")


@lru_cache(maxsize=4096)
def text_type(drafter: Drafter, vertex: Vertex) -> tuple[bool, int | None]:
    """Whether an element may have text, and the simple type of that text if it has one."""
    definition, own = drafter.contents.complex_type(vertex), drafter.contents.kinds[vertex].type
    if definition is None:
        return vertex != DOCUMENT, own
    return definition.mixed or definition.simple_content is not None, definition.simple_content


class Renderer:
    """Renders one draft. A `validated` document has type annotations and default attributes."""

    def __init__(self, drafter: Drafter, prefixes: Mapping[str, str], validated: bool, in_letters: bool) -> None:
        self.drafter, self.grammar = drafter, drafter.grammar
        self.validated, self.in_letters = validated, in_letters
        self.prefixes = {uri: prefix for prefix, uri in prefixes.items() if prefix} | _CUSTOMARY_PREFIXES
        self.spots: dict[int, Spot] = {}
        self.uses: Counter[object] = Counter()
        self.ids: dict[Spot, str] = {}

    def render(self, draft: Draft) -> Rendered:
        return Rendered(self._element(self._with_ids(draft), ()), self.spots)

    def _values(self, draft: Draft, role: str) -> Iterator[tuple[Spot, int | None, str | None]]:
        for path, element in draft.walk():
            for index, value in element.attributes:
                if _role(self.grammar, simple_type := self.grammar.attributes[index].type) == role:
                    yield Spot(path, index), simple_type, value
            if _role(self.grammar, simple_type := text_type(self.drafter, element.vertex)[1]) == role:
                yield Spot(path), simple_type, element.text

    def _with_ids(self, draft: Draft) -> Draft:
        """Settles the IDs. Those that are free take the values that references ask for, and more are added."""
        references = [value for _, _, value in self._values(draft, "IDREF")]
        present = [value for _, _, value in self._values(draft, "ID")]
        asked = list(
            dict.fromkeys(word for value in references for word in (value or "").split() if word not in present)
        )
        missing = max(len(asked) - present.count(None), bool(references) and not present)
        for path, index in islice(self._room_for_ids(draft), missing):
            draft = draft.changed(path, partial(Draft.with_attribute, index=index)) or draft
        taken = set(present)
        for spot, simple_type, value in self._values(draft, "ID"):
            numbered = (f"id{number}" for number in islice(count(1), len(taken) + 1))
            offers = chain(asked, numbered, samples(self.grammar, simple_type or 0))
            free = (text for text in offers if text not in taken and allows(self.grammar, simple_type, text))
            self.ids[spot] = value or next(free, "")
            taken.add(self.ids[spot])
        return draft

    def _room_for_ids(self, draft: Draft) -> Iterator[tuple[Path, int]]:
        for path, element in draft.walk():
            for index in self.drafter.attributes_of(element.vertex):
                if _role(self.grammar, self.grammar.attributes[index].type) == "ID" and index not in dict(
                    element.attributes
                ):
                    yield path, index

    def _value(self, spot: Spot, declaration: Attribute | Element | None, simple_type: int | None) -> str:
        """Each use of a declaration gets the next sample, which keeps keys apart."""
        if declaration and declaration.fixed and declaration.default is not None:
            return declaration.default
        if spot in self.ids:
            return self.ids[spot]
        if _role(self.grammar, simple_type) == "IDREF":
            return next(iter(self.ids.values()), "")
        offers = samples_of(self.grammar, simple_type, self.in_letters) or [""]
        self.uses[declaration] += 1
        return offers[(self.uses[declaration] - 1) % len(offers)]

    def _annotation(self, index: int | None) -> SchemaType | None:
        annotated = self.validated and self.grammar.kind == "xsd"
        return schema_type(self.grammar, index) if annotated and index is not None else None

    def _settled(self, vertex: Vertex, given: Mapping[int, str | None]) -> list[tuple[int, Attribute, str | None]]:
        """Each attribute with its declaration. Where they depend on each other, those of the choice that keeps most."""
        attributes, definition = self.grammar.attributes, self.drafter.contents.complex_type(vertex)
        if definition is None or not definition.attribute_choices:
            return [(index, attributes[index], value) for index, value in given.items()]
        merged = {attributes[index].name: index for index in definition.attributes}

        def following(choice: tuple[int, ...]) -> list[tuple[int, Attribute, str | None]]:
            found = []
            for declared in map(attributes.__getitem__, choice):
                value = given.get(index := merged[declared.name])
                fits = index in given and (value is None or allows(self.grammar, declared.type, value))
                if fits or declared.required:
                    found.append((index, declared, value if fits else None))
            return found

        options = map(following, definition.attribute_choices)
        return max(options, key=lambda found: (len(given.items() & {(i, v) for i, _, v in found}), -len(found)))

    def _attribute(self, spot: Spot, declared: Attribute, value: str | None) -> Tree:
        text = self._value(spot, declared, declared.type) if value is None else value
        prefix = self.prefixes.get(declared.name.uri, "")
        tree = Tree("attribute", declared.name, text, prefix=prefix, annotation=self._annotation(declared.type))
        self.spots[id(tree)] = spot
        return tree

    def _element(self, draft: Draft, path: Path) -> Tree:
        kind = self.drafter.contents.kinds[draft.vertex]
        given = dict(draft.attributes)
        for index in self.drafter.attributes_of(draft.vertex) if self.validated else ():
            if (default := self.grammar.attributes[index].default) is not None:
                given.setdefault(index, default)
        settled = self._settled(draft.vertex, given)
        attributes = tuple(self._attribute(Spot(path, index), declared, value) for index, declared, value in settled)
        takes_text, simple_type = text_type(self.drafter, draft.vertex)
        text = draft.text
        if text is None and takes_text and not self.drafter.contents.children(draft.vertex):
            text = self._value(Spot(path), kind.declaration, simple_type)
        children = [self._element(child, (*path, index)) for index, child in enumerate(draft.children)]
        if text:  # in mixed content it comes before each child and after the last, so there can be several text nodes
            children = [tree for child in children for tree in (Tree("text", value=text), child)]
            children.append(Tree("text", value=text))
        tree = Tree("element" if path else "document", kind.name, "", attributes, tuple(children))
        tree = tree._replace(annotation=self._annotation(kind.type))
        if kind.is_retyped and (name := self.grammar.types[kind.type or 0].name):
            tree = _with_xsi_type(tree, name)
        self.spots[id(tree)] = Spot(path)
        return tree


def _with_xsi_type(element: Tree, name: QName) -> Tree:
    if name.uri and name.uri != element.name.uri:
        value, element = f"t:{name.local}", element._replace(namespaces=(("t", name.uri),))
    elif name.uri != element.name.uri:
        value, element = name.local, element._replace(prefix="e", namespaces=(("", ""),))
    else:
        value = name.local
    return element._replace(
        attributes=(Tree("attribute", QName(XSI, "type"), value, prefix="xsi"), *element.attributes)
    )
