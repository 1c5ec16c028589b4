"""Whether a value is in a type. It derives the type by each item in turn, and decides nothing by subtyping."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from xqcheck.base.names import XSI
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.patterns import Test
from xqcheck.evaluation.functions import FunctionItem
from xqcheck.evaluation.nodes import Tree, Zipped
from xqcheck.schema.to_types.annotations import UserType
from xqcheck.types import atoms
from xqcheck.types.arrows import Function
from xqcheck.types.derivatives import nullable
from xqcheck.types.hierarchy import BUILTIN
from xqcheck.types.interning import memo
from xqcheck.types.records import Record
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Concat,
    Interleave,
    Item,
    Meet,
    Ref,
    Repeat,
    Type,
    Union,
    concat,
    interleave,
    repeat,
    union,
)
from xqcheck.types.sets import ANY_MARKS, NOT_NILLED, REMARKED, Marks
from xqcheck.types.standard import any_node
from xqcheck.values.model import ArrayItem, Atomic, Items, MapItem, Undecided


class _Member(NamedTuple):
    value: Items


class _Entry(NamedTuple):
    key: Atomic
    value: Items


class _Entries(NamedTuple):
    entries: Sequence[object]


class _Frame(NamedTuple):
    node: Zipped


def contains(t: Type, items: Items) -> bool:
    if type(t) is Item and len(items) == 1:  # as at every node that a step passes
        check = Membership()
        return any(check.atom(atom, items[0]) for atom in t.atoms)
    return t.universal or Membership().sequence(t, items)


def fits_on_the_surface(atom: atoms.Node, node: Zipped) -> bool:
    """Whether the node is in the type, going by no more than the names of other elements."""
    return _Surface(node).node(atom, node)


def passes(test: Test, items: Items) -> bool:
    """What `instance of` says."""
    if contains(test.certain, items):
        return True
    if test.possible is test.certain or not contains(test.possible, items):
        return False
    if contains(test.type, items):
        return True
    raise Undecided


class Membership:
    """A node's type speaks of its parent, whose type speaks of the node: a question under way counts as true."""

    def __init__(self) -> None:
        self.answers: dict[tuple[atoms.Node, Zipped], bool] = {}

    def sequence(self, t: Type, values: Iterable[object]) -> bool:
        if t.universal:
            return True
        for value in values:
            if (t := self.after(t, value)) is NEVER:
                return False
        return nullable(t)

    def after(self, t: Type, value: object) -> Type:
        """What may follow `value` in the sequences of `t` that start with it."""
        match t:
            case Item(members):
                return EMPTY if any(self.atom(member, value) for member in members) else NEVER
            case Union(members):
                return union(NEVER, *(self.after(member, value) for member in members))
            case Concat(parts):
                rests = []
                for index, part in enumerate(parts):
                    rests.append(concat(self.after(part, value), *parts[index + 1 :]))
                    if not nullable(part):
                        break
                return union(NEVER, *rests)
            case Interleave(parts):
                moved = (interleave(*parts[:i], self.after(p, value), *parts[i + 1 :]) for i, p in enumerate(parts))
                return union(NEVER, *moved)
            case Repeat(body, minimum, maximum):
                fewest = 0 if nullable(body) else max(minimum - 1, 0)
                return concat(self.after(body, value), repeat(body, fewest, maximum - (maximum < UNBOUNDED)))
            case Meet(positive, negative):
                kept = tuple(self.after(part, value) for part in positive)
                return NEVER if NEVER in kept else Meet(kept, tuple(self.after(part, value) for part in negative))
        assert isinstance(t, Ref)
        return self.after(t.definition, value)

    def atom(self, atom: Atom, value: object) -> bool:
        match value:
            case Zipped():
                return isinstance(atom, atoms.Node) and self.node(atom, value)
            case Atomic(name, text) if isinstance(atom, atoms.Atomic):
                if any(isinstance(top, UserType) and top.builtin == name for top in atom.lineage.toggles):
                    raise Undecided  # values do not carry a schema's own types
                return BUILTIN[name].proper in atom.lineage and text in atom.texts
            case ArrayItem(members) if isinstance(atom, atoms.Array):
                return self.sequence(atom.members, map(_Member, members))
            case _Member(items) if isinstance(atom, atoms.Box):
                return self.sequence(atom.value, items)
            case MapItem(entries) if isinstance(atom, atoms.Map):
                return self.sequence(atom.entries, [_Entries([_Entry(*entry) for entry in entries])])
            case _Entry(key, items) if isinstance(atom, atoms.Entry):
                return self.sequence(atom.entry_key, [key]) and self.sequence(atom.value, items)
            case _Entries(entries) if isinstance(atom, Record):
                return self.record(atom, entries)
            case _Frame(node) if isinstance(atom, atoms.Frame):
                left, right = map(_elements, node.siblings())
                parts = (atom.parent, [node.parent]), (atom.left, left), (atom.right, right)
                return all(self.sequence(*part) for part in parts)
            case FunctionItem() if isinstance(atom, Function) and value.arity in atom.arity:
                if atom.negated or any(arrow != value.signature for arrow in atom.arrows):
                    raise Undecided  # no finite number of calls shows that a function has an arrow
                return True
        return False

    def node(self, atom: atoms.Node, node: Zipped) -> bool:
        tree = node.tree
        if atom.kind != tree.kind or not atom.may_be_named(tree.name):
            return False
        if _asks_only_for_a_name(atom):
            return True
        if (question := (atom, node)) not in self.answers:
            self.answers[question] = True
            self.answers[question] = self._parts_fit(atom, node)
        return self.answers[question]

    def _parts_fit(self, atom: atoms.Node, node: Zipped) -> bool:
        tree = node.tree
        annotation = tree.annotation or BUILTIN["untyped" if tree.kind == "element" else "untypedAtomic"]
        text = tree.value + "".join(child.value for child in tree.children if child.kind == "text")
        return (
            annotation.proper in atom.annotation
            and not atom.marks.meet(_marks_of(tree)).void
            and text in atom.text
            and (atom.attributes.universal or self.sequence(atom.attributes, [_Entries(node.attributes)]))
            and (atom.content.universal or self.sequence(atom.content, _elements(node.children)))
            and self.sequence(atom.context, [_Frame(node)] if node.parent else [])
        )

    def record(self, record: Record, entries: Sequence[object]) -> bool:
        others = list(entries)
        for key, field in record.fields:
            own = [entry for entry in others if self.sequence(key, [entry])]
            if not (own or field.absent) or not all(self.sequence(field.entry, [entry]) for entry in own):
                return False
            others = [entry for entry in others if entry not in own]
        return all(self.sequence(record.rest, [entry]) for entry in others) and all(
            any(self.sequence(demand, [entry]) for entry in others) for demand in record.demands
        )


class _Surface(Membership):
    def __init__(self, subject: Zipped) -> None:
        super().__init__()
        self.subject = subject

    def _parts_fit(self, atom: atoms.Node, node: Zipped) -> bool:
        return (node.tree.kind == "element" and node is not self.subject) or super()._parts_fit(atom, node)


@memo
def _asks_only_for_a_name(atom: atoms.Node) -> bool:
    return atom.components()[2:] == any_node(atom.kind).components()[2:]


def _marks_of(tree: Tree) -> Marks:
    """Without validation `xsi:nil` lets an element be empty, and yet the element is not nilled. It counts as both."""
    remarked = any(child.kind in ("comment", "processing-instruction") for child in tree.children)
    marks = REMARKED if remarked else ANY_MARKS.minus(REMARKED)[0]
    says_nil = any(each.name == (XSI, "nil") and each.value.strip() in ("true", "1") for each in tree.attributes)
    return marks if says_nil else marks.meet(NOT_NILLED)


def _elements(nodes: Iterable[Zipped]) -> list[Zipped]:
    return [node for node in nodes if node.tree.kind == "element"]
