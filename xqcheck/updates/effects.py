"""What one occurrence of an update does: to which declared parents, how often, and under which conditions."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cached_property

from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.terms import Global, InitialFocus, Operator, Term, Try, Var, walk
from xqcheck.inference.axes.upward import ancestors_of
from xqcheck.schema.to_types.nodes import Declaration, types_of
from xqcheck.types.atoms import Label, Node
from xqcheck.types.cardinality import odds_of
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.reachability import children, closure, members
from xqcheck.types.sequences import Type, item, union
from xqcheck.types.sets import NILLED
from xqcheck.types.standard import PARENT, any_node
from xqcheck.types.zippers import Descent, frames, nodes_of
from xqcheck.updates.path_conditions import Binding, Expression, Guard, Occurrence, Snapshot
from xqcheck.updates.pending import INTO, OVERWRITING, is_immediate
from xqcheck.updates.provenance import ANCESTRY, Name, Provenance, Reliance, joined, provenance_of, reliance_of


class Place(NamedTuple):
    """The types of one declaration's nodes that an update changes, and the names of its targets in them."""

    parents: list[Node]
    targets: set[Name]


class Effect:
    def __init__(self, occurrence: Occurrence, snapshot: Snapshot, inputs: InputTypes) -> None:
        self.term, self.path_condition, self.typings = occurrence.term, occurrence.path_condition, occurrence.typings
        self.snapshot, self.inputs = snapshot, inputs
        self.action, self.immediate = self.typings[0].action, is_immediate(self.term)
        self.target = union(*(typing.target for typing in self.typings))
        self.content = union(*(typing.content for typing in self.typings))
        self.provenance = provenance_of(self.operand(0))

    def operand(self, index: int) -> Expression:
        return Expression(self.term.operands[index], self.path_condition)

    def source_terms(self) -> Iterator[Term]:
        """The terms that give its target and its content, and those of the loops around it."""
        return (
            part
            for term in (self.term, *(loop.value.term for loop in self.path_condition.loops))
            for part in walk(term)
        )

    def type_of(self, term: Term) -> Type | None:
        """The type of a term in the same body, if typing reached it."""
        return self.typings[-1].types.get(term)

    @cached_property
    def clears(self) -> bool:
        """Whether it replaces all that is in an element."""
        return self.action in OVERWRITING and any(node.kind == "element" for node in nodes_of(self.target))

    @property
    def holds_changes(self) -> bool:
        """Whether it changes what is in its target, as opposed to what is in the target's parent."""
        return self.action in INTO or self.clears

    @cached_property
    def other_loops(self) -> list[Binding]:
        """The loops that do not just lead to the target. They work as conditions, and repeat the update."""
        return [loop for loop in self.path_condition.loops if loop not in self.provenance.loops]

    @cached_property
    def conditions(self) -> Reliance:
        subjects = (
            Expression(guard.decision.term.subject, guard.decision.path_condition)
            for guard in self.path_condition.guards
            if not isinstance(guard.decision.term, Try)
        )
        return joined(map(reliance_of, (*subjects, *(loop.value for loop in self.other_loops))))

    def positions(self, provenance: Provenance) -> tuple[slice, ...] | None:
        return None if provenance.own_loops & self.conditions.loops else provenance.positions

    @cached_property
    def choice_of_content(self) -> Reliance:
        """What decides which nodes are put in."""
        return Reliance() if self.action == "delete" else reliance_of(self.operand(1), outline=True)

    @cached_property
    def tested(self) -> frozenset[Name]:
        """The names that the query may have looked at, to choose where to update. They give no evidence."""
        names = self.conditions.names | self.provenance.reliance.names | self.choice_of_content.names
        if not self.holds_changes and self.positions(self.provenance) is None:
            names |= {(node.kind, node.name) for node in nodes_of(self.target)}
        return names

    @cached_property
    def is_choosy(self) -> bool:
        """Whether the query picks among the declarations that the types allow, so that no one of them is evident."""
        traces = [self.provenance] if self.holds_changes else [self.provenance, self.provenance.parent]
        if self.snapshot.incomplete or ANCESTRY in self.tested or ("element", None) in self.tested:
            return True
        picked = [self.positions(provenance) for provenance in traces if provenance]
        return None in picked or picked[-1] != () and (self.holds_changes or len(picked) == 2)

    @cached_property
    def may_repeat(self) -> bool:
        inside = [loop for loop in self.path_condition.loops if loop not in self.snapshot.start.loops]
        return any(loop in self.other_loops or not self.provenance.is_downward for loop in inside)

    @cached_property
    def repeating_loop(self) -> Binding | None:
        """A loop that evidently runs the update more than once on the same target."""
        return next(filter(self._repeats, self.other_loops), None) if is_stable(self.provenance) else None

    def _repeats(self, loop: Binding) -> bool:
        source, outside = loop.value
        rounds = self.type_of(source) if outside.calls == self.path_condition.calls else None
        if not rounds or odds_of(rounds).many < EVIDENT or loop in self.snapshot.start.loops:
            return False
        inner = self.path_condition.loops[len(outside.loops) :]
        if outside.guards != self.path_condition.guards or any(each.kind != "each" for each in inner):
            return False
        return not any(loop in reliance_of(each).loops for each in (self.operand(0), *(i.value for i in inner)))

    @cached_property
    def places(self) -> dict[Label, Place]:
        """The parents that it changes, by declaration. Wildcards and documents count only if there is no other."""
        targets = nodes_of(self.target)
        found: dict[Label, Place] = {}
        has_unknown = False
        for target in [node for node in targets if isinstance(node.label, Declaration)] or targets:
            for parent in self.parents_of(target):
                has_unknown |= parent.kind == "element" and not is_governed(parent)
                if parent.label and is_governed(parent) and parent.marks is not NILLED:
                    place = found.setdefault(parent.label, Place([], set()))
                    place.parents.extend([parent] * (parent not in place.parents))
                    place.targets.add((target.kind, target.name))
        declared: dict[Label, Place] = {
            label: place for label, place in found.items() if isinstance(label, Declaration)
        }
        return declared if declared or has_unknown else found

    def parents_of(self, target: Node) -> list[Node]:
        if self.holds_changes:
            return assumed(target, self.inputs)
        return [parent for frame in frames(target.context) for parent in nodes_of(frame.parent)]

    def may_change(self, parent: Node) -> bool:
        """Whether it may change what is in this node."""
        return not self._holders.isdisjoint((parent.label, (parent.kind, parent.name), (parent.kind, None)))

    def may_reach(self, node: Node) -> bool:
        """Whether it may change what is in this node, at any depth."""
        return any(map(self.may_change, (node, *members(closure(children(node))))))

    @cached_property
    def _holders(self) -> set[Label | Name]:
        holders: set[Label | Name] = set()
        for target in nodes_of(self.target):
            # The frames of every descendant in a large schema cost seconds, and only their parents matter here.
            below = target.context if type(target.context) is Descent and not self.holds_changes else None
            parents = below.parents(PARENT) if below else self.parents_of(target)
            holders.update(parent.label or (parent.kind, parent.name) for parent in parents)
        return holders

    def holder_of(self, provenance: Provenance) -> Hashable:
        """Equal for two updates that change the content of the same nodes."""
        holder = provenance if self.holds_changes else provenance.parent
        if holder is None:
            source = (
                provenance.source.identity
                if provenance.source and provenance.step and provenance.step.axis == "descendant"
                else None
            )
            return ("below", source) if source else ("around", provenance.identity)
        return holder.identity

    def comes_with(self, other: Effect) -> bool:
        """Whether it is certain to be applied to the parent that `other` changes."""
        if self.provenance.parts or self.holder_of(self.provenance) != other.holder_of(other.provenance):
            return False
        if not self.path_condition.guards and not self.other_loops:
            return True
        same_rounds = set(self.path_condition.loops) - self.provenance.own_loops <= set(other.path_condition.loops)
        return (
            same_rounds
            and set(self.path_condition.guards) <= set(other.path_condition.guards)
            and self.leading_loops == other.leading_loops
        )

    @cached_property
    def leading_loops(self) -> set[Binding]:
        """The loops that lead to the parent."""
        return set(self.path_condition.loops) & self.provenance.loops - (
            set() if self.holds_changes else self.provenance.own_loops
        )

    def excludes(self, other: Effect) -> bool:
        """Whether the two are alternatives for one parent: they lie in different branches of one decision."""
        taken = {guard.decision: guard.branch for guard in self.path_condition.guards}
        parted = (
            guard for guard in other.path_condition.guards if taken.get(guard.decision, guard.branch) != guard.branch
        )
        return any(self._is_once_per_parent(guard) and other._is_once_per_parent(guard) for guard in parted)

    def _is_once_per_parent(self, guard: Guard) -> bool:
        """Otherwise another round of a loop may take another branch, and reach the same parent."""
        loops = [loop for loop in guard.decision.path_condition.loops if loop not in self.snapshot.start.loops]
        return all(loop in self.leading_loops and self.provenance.is_downward for loop in loops)

    def discards(self, parent: Node, other: Effect) -> bool:
        """Whether it may remove or rename the node that `other` changes, or remove something that has it inside."""
        if self.action.startswith("insert"):
            return False
        targets = [target for target in nodes_of(self.target) if target.kind == "element"]
        hit = any(target.name in (None, parent.name) and target.label in (None, parent.label) for target in targets)
        if self is other:  # in nested nodes of one name, the outermost parent stays
            if len({target.name for target in targets}) < 2:
                return False
        elif self.action != "rename" and any(
            hop.identity == self.provenance.identity for hop in other.provenance.ancestry()
        ):
            return True
        if (hit and not self.clears) or self.action == "rename":
            return hit
        names = dict.fromkeys(target.name for target in targets)
        return any(name is None or ancestors_of(parent.context, item(any_node("element", *name))).low for name in names)


def is_stable(provenance: Provenance) -> bool:
    """Whether it gives the same nodes each time, as opposed to fresh ones."""
    origin = provenance.origin.term
    if type(origin) is Operator and origin.name != "construct":
        return origin.name in ("root", "no-focus", "copy", "fn:doc", "fn:collection")
    return type(origin) in (Var, Global, InitialFocus)


def is_governed(node: Node) -> bool:
    """Whether a schema says what may be in it."""
    return isinstance(node.label, Declaration) or (node.kind == "document" and type(node.label) is Label)


def assumed(node: Node, inputs: InputTypes) -> list[Node]:
    """An unknown element is taken to follow a declaration of its name."""
    if node.label or node.kind != "element" or node.name is None or not inputs.assumes:
        return [node]
    return nodes_of(inputs.declarations_of(node.name)) or [node]


def declaration_of(node: Node, inputs: InputTypes) -> Node:
    """What a governed node has to be, whatever predicates have found out about it."""
    label, base = node.label, node.base or node
    if not isinstance(label, Declaration) or node.kind != "element" or node.name is None:
        return base
    found, wanted = (
        [
            n
            for n in nodes_of(types_of(label.grammar, annotated).named(node.name))
            if schema_element_of(n) is label.source
        ]
        for annotated in (inputs.validated, None)
    )
    return wanted[found.index(base) if base in found else 0]


def schema_element_of(node: Node) -> object:
    return node.label.source if isinstance(node.label, Declaration) else None
