"""The projector: an automaton that decides at each start tag what to keep of an element.

Its states pair the element's declarations with the places that it has reached in the tree of needed paths.
They are made as a document comes to them.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Final

from xqcheck.base.names import XML, XSI, QName
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.downward import attributes_of
from xqcheck.projection.conformity import Expectation, Misfit, Values, expectation_of, listed, values_of
from xqcheck.projection.needs import Need
from xqcheck.projection.paths import Name, Step
from xqcheck.projection.uses import Use
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Node
from xqcheck.types.reachability import first_level, members
from xqcheck.types.sequences import UNBOUNDED, item
from xqcheck.types.standard import attribute_key
from xqcheck.types.zippers import nodes_of

# These change how an engine builds the element, so they stay with it though no step selects them.
INSEPARABLE_ATTRIBUTES: Final = frozenset(((XML, "space"), (XSI, "type"), (XSI, "nil")))


class Branch:
    """The needs whose paths start alike. `uses` are of those that end here."""

    def __init__(self) -> None:
        self.uses = {Use.WATCHED}
        self.steps: dict[Step, Branch] = {}


Edges = frozenset[tuple[Step, Branch]]


def projector_of(needs: Iterable[Need], documents: Sequence[Node]) -> State:
    """The state at the document node, for documents of these types."""
    root = Branch()
    for need in needs:
        branch = root
        for step in need.path:
            branch = branch.steps.setdefault(step, Branch())
        branch.uses.add(need.use)
    return State({}, ("", ""), tuple(documents), frozenset((root,)), frozenset(), Use.FOUND, None)


class State:
    """`searches` are the deep steps under way from above. `misfit` says why there are no `declarations`, if so."""

    def __init__(
        self,
        made: dict[object, State],
        name: Name,
        declarations: tuple[Node, ...],
        reached: frozenset[Branch],
        searches: Edges,
        inherited: Use,
        misfit: str | None,
    ) -> None:
        self._made, self.name, self._declarations, self._misfit = made, name, declarations, misfit
        self._uses = {use for branch in reached for use in branch.uses}
        self._edges = searches.union(*(branch.steps.items() for branch in reached))
        self._use = max((inherited, *self._uses))
        self._children: dict[Name, State] = {}
        self._attributes: dict[Name, tuple[bool, Values | None]] = {}
        self.is_kept = self._use >= Use.FOUND  # and not only for the sake of something inside it
        self.is_idle = not self.is_kept and not self._edges
        self.is_leaf = not first_level(declarations)
        self.keeps_text = self._use >= Use.VALUE or self._finds("text")

    def _tests(self, kind: str) -> list[Node]:
        return [step.test for step, _ in self._edges if step.test.kind == kind]

    def _finds(self, kind: str) -> bool:
        """A leaf has nothing inside, so only the step that finds it counts. Later uses may know its place less well."""
        return any(step.test.kind == kind and Use.FOUND in branch.uses for step, branch in self._edges)

    @cached_property
    def keeps_comments(self) -> bool:
        """Where text is kept so is all that lies between, or two text nodes would become one."""
        return self.keeps_text or self._finds("comment")

    @cached_property
    def keeps_instructions(self) -> bool:
        return self.keeps_text or self._finds("processing-instruction")

    def child(self, name: Name) -> State:
        """Raises `Misfit` if the queries can see an element that the schema does not allow there."""
        return self._children.get(name) or self._children.setdefault(name, self._checked_child(name))

    def _checked_child(self, name: Name) -> State:
        allowed = members(first_level(self._declarations))
        declarations = tuple(vertex for vertex in allowed if vertex.may_be_named(name))
        if not declarations and self._declarations and self._declarations[0].kind == "document":
            expected = (str(QName(*vertex.name)) for vertex in allowed if vertex.name)
            raise Misfit(f"the document element is {QName(*name)}, but the schema has {listed(expected)}")
        misfit = None if declarations else self._misfit or f"the schema does not allow {name[1]} in {self.name[1]}"
        reached = frozenset(branch for step, branch in self._edges if _selects(step, "element", name))
        searches = frozenset(edge for edge in self._edges if edge[0].deep)
        inherited = self._use if self._use >= Use.VALUE else Use.FOUND if self.keeps_text else Use.WATCHED
        key = name, declarations, reached, searches, inherited, misfit
        state = self._made.get(key) or self._made.setdefault(key, State(self._made, *key))
        if misfit and (reached or any(step.test.kind not in ("element", "attribute") for step, _ in searches)):
            raise Misfit(f"{misfit}, and the queries would read {'what is inside it' if self._misfit else 'it'}")
        return state

    def attribute(self, name: Name) -> tuple[bool, Values | None]:
        """Whether an attribute is kept, and the values that it must have if they matter. May raise `Misfit`."""
        return self._attributes.get(name) or self._attributes.setdefault(name, self._checked_attribute(name))

    def _checked_attribute(self, name: Name) -> tuple[bool, Values | None]:
        uses = {use for step, branch in self._edges if _selects(step, "attribute", name) for use in branch.uses}
        if not uses:
            return self._use is Use.WHOLE, None
        declared = [node for each in self._declarations for node in nodes_of(attributes_of(each, attribute_key(name)))]
        if not declared:
            misfit = self._misfit or f"the schema does not allow @{name[1]} on {self.name[1]}"
            raise Misfit(f"{misfit}, and the queries would read @{name[1]}")
        values = values_of(f"@{name[1]}", declared) if Use.VALUE in uses else None
        return self._use is Use.WHOLE or Use.FOUND in uses, values

    @cached_property
    def required_attributes(self) -> frozenset[Name]:
        """Those that the queries look for, and may take for granted."""
        tests = self._tests("attribute")
        each = [frozenset(_required_attributes(declaration)) for declaration in self._declarations] if tests else []
        always = frozenset.intersection(*each) if each else ()
        return frozenset(name for name in always if any(test.may_be_named(name) for test in tests))

    @cached_property
    def values(self) -> Values | None:
        """What the element's own text must be, if that matters."""
        matters = Use.VALUE in self._uses or self._tests("text")
        return values_of(self.name[1], self._declarations) if matters else None

    @cached_property
    def expectation(self) -> Expectation | None:
        """The number and order of those children that the queries can tell."""
        tests = self._tests("element")
        counted = [step.test for step, _ in self._edges if step.deep and step.test.kind == "element"]

        def matters(child: Node) -> bool:
            assert child.name
            selected = any(test.may_be_named(child.name) for test in tests)
            return selected or any(self._count_hangs_on(child, test) for test in counted)

        return expectation_of(self.name[1], self._declarations, matters) if tests else None

    def _count_hangs_on(self, child: Node, test: Node) -> bool:
        """Whether the schema bounds how many nodes a deep step finds, and this child has a part in that."""
        for declaration in self._declarations:
            total = along("descendant", item(declaration), item(test))
            if total.low > 0 or 0 < total.high < UNBOUNDED:
                below = along("descendant", item(child), item(test))
                if below.low > 0 or (below.high > 0 and total.high < UNBOUNDED):
                    return True
        return False


def _selects(step: Step, kind: str, name: Name) -> bool:
    return step.test.kind == kind and step.test.may_be_named(name)


def _required_attributes(element: Node) -> Iterable[Name]:
    """Those that it has whichever list of attributes it follows."""
    definition = element.label.complex_type if isinstance(element.label, Declaration) else None
    if definition is None or not isinstance(element.label, Declaration):
        return ()
    attributes = map(element.label.grammar.attributes.__getitem__, definition.attributes)
    return (attribute.name for attribute in attributes if attribute.required)
