"""XQuery's own item types, as values of the algebra."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Final

from xqcheck.types.arrows import Arrow, Function, boxed
from xqcheck.types.atoms import NODE_KINDS, Array, Atomic, Box, Entry, Frame, Map, Node
from xqcheck.types.cardinality import any_item, atoms_of
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade, uniform
from xqcheck.types.hierarchy import ANY_LINEAGE, BUILTIN, derived_from, family
from xqcheck.types.interning import memo
from xqcheck.types.records import Field, record_of
from xqcheck.types.sequences import EMPTY, NEVER, WHOLE_SORTS, Item, Type, item, one_of, optional, star, universe
from xqcheck.types.sets import ANY_MARKS, ANY_TEXT, EVERYTHING, NO_TEXT, NOT_NILLED, UNMARKED, only, texts_of

ANY_CONTENT: Final[Type] = universe(lambda: star(ELEMENT))
ANY_ATTRIBUTES: Final[Type] = universe(lambda: item(record_of({}, ATTRIBUTE)))
ANY_CONTEXT: Final[Type] = universe(lambda: optional(item(Frame(PARENT, ANY_CONTENT, ANY_CONTENT), UNKNOWN)))
NO_ATTRIBUTES: Final = item(record_of({}))
ROOT: Final = EMPTY


@memo
def any_node(kind: str, uri: str | None = None, local: str | None = None) -> Node:
    """Every node of a kind, with this namespace and local name where they are given."""
    named = kind in ("element", "attribute", "processing-instruction", "namespace")
    uris = only("") if kind not in ("element", "attribute") else EVERYTHING if uri is None else only(uri)
    locals_ = only("") if not named else EVERYTHING if local is None else only(local)
    return Node(
        kind,
        uris,
        locals_,
        ANY_LINEAGE,
        {"element": ANY_MARKS, "document": NOT_NILLED}.get(kind, UNMARKED),
        ANY_TEXT,
        ANY_ATTRIBUTES if kind == "element" else NO_ATTRIBUTES,
        ANY_CONTENT if kind in ("element", "document") else EMPTY,
        ROOT if kind == "document" else ANY_CONTEXT,
        None,
        None,
    )


def document_of(element: Type) -> Node:
    return any_node("document").changed(content=element, text=NO_TEXT)


@memo
def attribute_key(name: tuple[str, str]) -> Type:
    return item(any_node("attribute", *name), UNKNOWN)


@memo
def atomic(name: str, grade: Grade = EVIDENT) -> Type:
    """A built-in atomic or union type, by its local name."""
    if name == "error":
        return NEVER
    members = ("double", "float", "decimal") if name == "numeric" else (name,)
    atoms = (Atomic(family(member), ANY_TEXT) for member in members)
    return one_of(atoms, min(grade, UNKNOWN) if name == "numeric" and grade == EVIDENT else grade)


@memo
def literal(name: str, text: str) -> Item:
    """The singleton type of a value, given by its built-in type and its canonical text."""
    lineage = family(name) if name == "boolean" else derived_from(BUILTIN[name].proper)
    return item(Atomic(lineage, texts_of(text)))


ELEMENT: Final[Item] = item(any_node("element"), UNKNOWN)
ATTRIBUTE: Final[Item] = item(any_node("attribute"), UNKNOWN)
PARENT: Final[Item] = Item((any_node("document"), any_node("element")), UNKNOWN)
NODE: Final = one_of(map(any_node, NODE_KINDS), UNKNOWN)
ANY_ATOMIC: Final = atomic("anyAtomicType", UNKNOWN)
STRING: Final = atomic("string")
INTEGER: Final = atomic("integer")
UNTYPED: Final = atomic("untypedAtomic")
NUMERIC: Final = atomic("numeric")
BOOLEAN: Final = atomic("boolean", UNKNOWN)
TRUE: Final = literal("boolean", "true")
FALSE: Final = literal("boolean", "false")

ANY_VALUE: Final[Type] = universe(lambda: ANYTHING)  # `item()*` inside an atom, where it has to be lazy
ANY_ARRAY: Final = Array(universe(lambda: star(item(Box(ANY_VALUE), UNKNOWN))))
ANY_MAP: Final = Map(universe(lambda: item(record_of({}, item(Entry(ANY_ATOMIC, ANY_VALUE), UNKNOWN)))))
ANY_FUNCTION: Final = Function(EVERYTHING, (), (), None, None)
FUNCTION: Final = one_of((ANY_FUNCTION, ANY_MAP, ANY_ARRAY), UNKNOWN)
ITEM: Final = one_of(
    (Atomic(family("anyAtomicType"), ANY_TEXT), *map(any_node, NODE_KINDS), ANY_FUNCTION, ANY_MAP, ANY_ARRAY), UNKNOWN
)
ANYTHING: Final[Type] = star(ITEM)
ANYTHING.universal = True
WHOLE_SORTS.update(atoms_of(ITEM))


def function_of(parameters: tuple[Type, ...], result: Type) -> Function:
    arrow = Arrow(parameters, result)
    return Function(only(len(parameters)), (arrow,), (), arrow, None)


def array_of(member: Type, grade: Grade = UNKNOWN) -> Array:
    return Array(star(item(Box(member)), uniform(grade)))


def tuple_of(*members: Type) -> Item:
    return item(Array(boxed(members)))


def map_of(key: Type, value: Type) -> Map:
    return Map(item(record_of({}, NEVER if key is NEVER else item(Entry(key, value)))))


NODE_OR_ATOMIC: Final = any_item(NODE, ANY_ATOMIC)
TEXTUAL_LINEAGE: Final = family("string", "untypedAtomic", "anyURI")
NUMBER_LINEAGE: Final = family("decimal", "double", "float")


@memo
def map_key(key: Type) -> Type | None:
    """The record key for a constant map key, which covers every value that counts as the same key."""
    if type(key) is not Item or len(key.atoms) != 1 or not isinstance(atom := key.atoms[0], Atomic):
        return None
    text = atom.texts.single
    if text is None:
        return None
    # A number's text is the same in all numeric types only while it is small and whole.
    small = atom.lineage.within(NUMBER_LINEAGE) and len(text) < 6 and text.isdigit()
    if small or atom.lineage.within(TEXTUAL_LINEAGE):
        same = texts_of(text, "-0") if small and text == "0" else atom.texts
        return item(Entry(item(Atomic(NUMBER_LINEAGE if small else TEXTUAL_LINEAGE, same)), ANY_VALUE))
    return None


def map_with(entries: Mapping[Type, Type], optional_keys: frozenset[Type] = frozenset(), rest: Type = NEVER) -> Map:
    """A map whose keys, each of which has a `map_key`, are known."""
    fields = {
        map_key(key) or NEVER: Field(item(Entry(key, value)), UNKNOWN if key in optional_keys else IMPOSSIBLE)
        for key, value in entries.items()
    }
    return Map(item(record_of(fields, rest)))
