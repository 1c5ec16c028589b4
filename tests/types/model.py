"""Values, and the slow and obvious test of whether one is in a type. It shares no algorithm with the algebra."""

import itertools
from typing import NamedTuple

from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Atomic, Box, Entry, Frame, Map, Node
from xqcheck.types.hierarchy import BUILTIN
from xqcheck.types.records import Record
from xqcheck.types.sequences import Concat, Interleave, Item, Meet, Ref, Repeat, Union

FAILS = "fails"


class Value(NamedTuple):
    type: str
    text: str


class Wrapped(NamedTuple):
    """A box, an array, a map or a record, by the class of atom that types it."""

    sort: type
    inside: tuple


class Pairing(NamedTuple):
    key: Value
    value: tuple


class Graph(NamedTuple):
    """A function of one argument: a finite list of arguments and their results, which may be `FAILS`."""

    calls: tuple


class Place(NamedTuple):
    parent: "Tree"
    left: tuple
    right: tuple


class Tree:
    def __init__(self, kind, local="", children=(), attributes=(), text=""):
        self.kind, self.uri, self.local = kind, "", local
        self.children, self.attributes = tuple(children), tuple(attributes)
        self.annotation = BUILTIN["untyped" if kind == "element" else "untypedAtomic"].proper
        self.text = text + "".join(child.text for child in self.children if child.kind == "text")
        self.remarked = any(child.kind == "comment" for child in self.children)
        self.place = None
        for attribute in self.attributes:
            attribute.place = Place(self, (), ())
        for index, child in enumerate(self.children):
            child.place = Place(self, elements(self.children[:index]), elements(self.children[index + 1 :]))

    def walk(self):
        """In document order."""
        yield self
        yield from self.attributes
        for child in self.children:
            yield from child.walk()

    def __repr__(self):
        inside = "".join(map(repr, (*self.attributes, *self.children)))
        return f"<{self.local or self.kind}{inside}>"


def elements(nodes):
    return tuple(node for node in nodes if node.kind == "element")


def element(local, *children, **attributes):
    nodes = (Tree("text", text=child) if isinstance(child, str) else child for child in children)
    return Tree("element", local, nodes, (Tree("attribute", name, text=text) for name, text in attributes.items()))


def boxed(value):
    return Wrapped(Box, value)


def sequences(items, longest):
    return [each for length in range(longest + 1) for each in itertools.product(items, repeat=length)]


def splits(values):
    return ((values[:cut], values[cut:]) for cut in range(len(values) + 1))


def unshuffles(values):
    for picks in itertools.product((True, False), repeat=len(values)):
        yield tuple(itertools.compress(values, picks)), tuple(itertools.compress(values, [not p for p in picks]))


def in_parts(values, parts, divide):
    if len(parts) < 2:
        return member(values, parts[0]) if parts else not values
    return any(member(first, parts[0]) and in_parts(rest, parts[1:], divide) for first, rest in divide(values))


def in_rounds(values, body, minimum, maximum):
    if not values:
        return minimum <= maximum and (minimum <= 0 or member((), body))
    return maximum > 0 and any(
        first and member(first, body) and in_rounds(rest, body, minimum - 1, maximum - 1)
        for first, rest in splits(values)
    )


def member(values, t):
    if t.universal:
        return True
    match t:
        case Item(atoms):
            return len(values) == 1 and any(in_atom(values[0], atom) for atom in atoms)
        case Union(members):
            return any(member(values, each) for each in members)
        case Concat(parts):
            return in_parts(values, parts, splits)
        case Interleave(parts):
            return in_parts(values, parts, unshuffles)
        case Repeat(body, minimum, maximum):
            return in_rounds(values, body, minimum, maximum)
        case Meet(positive, negative):
            return all(member(values, p) for p in positive) and not any(member(values, n) for n in negative)
        case Ref():
            return member(values, t.definition)
    raise TypeError(t)


def in_atom(value, atom):
    match atom, value:
        case Atomic(lineage, texts), Value():
            return BUILTIN[value.type].proper in lineage and value.text in texts
        case Node(), Tree():
            return in_node(value, atom)
        case Frame(parent, left, right), Place():
            return member((value.parent,), parent) and member(value.left, left) and member(value.right, right)
        case ((Box(inside) | Array(inside) | Map(inside)), Wrapped(sort)) if sort is type(atom):
            return member(value.inside, inside)
        case Entry(key, held), Pairing():
            return member((value.key,), key) and member(value.value, held)
        case Record(), Wrapped(sort) if sort is Record:
            return in_record(value.inside, atom)
        case Function(arity, arrows, negated), Graph():
            return 1 in arity and all(obeys(value, a) for a in arrows) and not any(obeys(value, a) for a in negated)
    return False


_assumed = set()  # a parent's content leads back to its child, and the child's context back to the parent


def in_node(tree, node):
    if (tree, node) in _assumed:
        return True
    _assumed.add((tree, node))
    try:
        return (
            tree.kind == node.kind
            and tree.uri in node.uri
            and tree.local in node.local
            and tree.annotation in node.annotation
            and bool(node.marks.states >> tree.remarked & 1)
            and tree.text in node.text
            and member((Wrapped(Record, tree.attributes),), node.attributes)
            and member(elements(tree.children), node.content)
            and member((tree.place,) if tree.place else (), node.context)
        )
    finally:
        _assumed.remove((tree, node))


def in_record(entries, record):
    others = list(entries)
    for key, field in record.fields:
        keyed = [entry for entry in entries if member((entry,), key)]
        if not (member(tuple(keyed), field.entry) if keyed else field.absent):
            return False
        others = [entry for entry in others if entry not in keyed]
    met = all(any(member((entry,), demand) for entry in others) for demand in record.demands)
    return met and all(member((entry,), record.rest) for entry in others)


def obeys(graph, arrow):
    calls = [result for argument, result in graph.calls if member(argument, arrow.parameters[0])]
    return all(result != FAILS and member(result, arrow.result) for result in calls)
