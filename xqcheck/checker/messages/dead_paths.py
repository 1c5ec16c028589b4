"""Explains a dead step by its likeliest cause: a namespace, the wrong axis, a skipped level or a misspelling."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.base.spelling import nearest
from xqcheck.calculus.paths import axis_of
from xqcheck.calculus.terms import Constant, Select
from xqcheck.checker.messages.phrases import declared_at, listing, noun
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.problems import DeadStep, Problem, Remark
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration, types_of
from xqcheck.types.atoms import Node
from xqcheck.types.notation.naming import Prefixes, how_to_write, local_or_prefixed, node_name
from xqcheck.types.reachability import bit, children, members
from xqcheck.types.sequences import Type, item
from xqcheck.types.standard import ATTRIBUTE, ELEMENT, any_node
from xqcheck.types.zippers import nodes_of

RELATIONS: Final = {
    "descendant-or-self": "descendant",
    "ancestor-or-self": "ancestor",
    "following-sibling": "later sibling",
    "preceding-sibling": "earlier sibling",
}
_OPPOSITES: Final[dict[str, Axis]] = {
    "following-sibling": "preceding-sibling",
    "preceding-sibling": "following-sibling",
    "following": "preceding",
    "preceding": "following",
    "parent": "ancestor",
}
_MOST_NAMED: Final = 3
_VALUES: Final = ("value", "val", "v", "content")  # what vocabularies call an attribute that stands for the text


def explain_step(problem: Problem, cause: DeadStep) -> Remark:
    step = axis_of(problem.term)
    assert step
    prefixes, sources = step.scope.namespaces, nodes_of(cause.source)
    written = written_name(problem)
    subject, plural = _subject(sources, prefixes)
    if step.axis == "self":
        message = f"{subject} {'are' if plural else 'is'} never {written}"
    elif written == "..":
        message = f"{subject} {'have' if plural else 'has'} no parent"
    else:
        message = f"{subject} {'have' if plural else 'has'} no {RELATIONS.get(step.axis, step.axis)} {written}"
    wanted = nodes_of(step.arms[cause.arm].test)[0]
    if cause.undeclared:
        message = f"the schema declares no element {written}"
    advice, replacement = _Diagnosis(step.axis, cause, wanted, prefixes).advice() if wanted.name else (None, None)
    if step.axis in ("child", "attribute") and _is_in_another_form(step.axis, sources, wanted):
        advice, replacement = f"the schema has {written} only in another form of {subject} than the one here", None
    if written.startswith("*:"):
        available = nodes_of(along(step.axis, cause.source, ATTRIBUTE if step.axis == "attribute" else ELEMENT))
        if guess := nearest(written[2:], (node.name[1] for node in available if node.name)):
            advice, replacement = f"did you mean {'@' * (step.axis == 'attribute')}*:{guess}?", f"*:{guess}"
    declared = [node for node in sources if isinstance(node.label, Declaration)]
    single = declared and len({node.label for node in declared}) == 1 and not cause.undeclared
    notes = (declared_at(declared[0], f"{noun(declared[0], prefixes)} is declared here"),) if single else ()
    return Remark(message, advice, notes, renaming(problem, replacement))


def _is_in_another_form(axis: Axis, sources: list[Node], wanted: Node) -> bool:
    """Whether RELAX NG gives the name to the element, but with other attributes or in another place."""
    labels = (node.label for node in sources if node.kind == "element" and isinstance(node.label, Declaration))
    names = {(label.grammar, label.source.name) for label in labels if label.grammar.kind == "relaxng"}
    forms = (types_of(grammar, False).named(name) for grammar, name in names)
    return any(node.name == wanted.name for each in forms for node in nodes_of(along(axis, each, item(wanted))))


def written_name(problem: Problem) -> str:
    return problem.span.text.rpartition("::")[2].strip().removeprefix("@")


def renaming(problem: Problem, replacement: str | None) -> Fix | None:
    written = written_name(problem)
    span = problem.span._replace(start=problem.span.end - len(written))
    if replacement and replacement.startswith("@") and span.source.text[: span.start].rstrip().endswith("::"):
        replacement = None  # `child::@id` would not parse
    return Fix(span, replacement) if replacement and span.text == written and "(" not in written else None


def namespace_advice(actual: Node, written_uri: str, prefixes: Prefixes) -> tuple[str, str]:
    assert actual.name
    name, default = node_name(actual, prefixes), prefixes.get("", "")
    where = f"in the namespace {actual.name[0]}" if actual.name[0] else "in no namespace"
    if written_uri and written_uri == default and actual.kind == "element":
        cause = f"{actual.name[1]} is {where}, but here a name with no prefix is in the default namespace {default}"
    else:
        cause = f"{actual.name[1]} is {where}"
    return f"{cause}: {how_to_write(*actual.name, prefixes, actual.kind == 'attribute')}", name


def _subject(sources: list[Node], prefixes: Prefixes) -> tuple[str, bool]:
    known = [node for node in sources if node.name or node.kind == "document"] or sources
    names = {noun(node, prefixes) for node in known}
    return ("these nodes", True) if len(names) > _MOST_NAMED else (listing(names), len(names) > 1)


class _Diagnosis:
    def __init__(self, axis: Axis, cause: DeadStep, wanted: Node, prefixes: Prefixes) -> None:
        assert wanted.name
        self.axis, self.cause, self.wanted, self.prefixes = axis, cause, wanted, prefixes
        self.uri, self.local = wanted.name
        self.available = self.on(axis)

    def on(self, axis: Axis) -> list[Node]:
        return [
            n for n in nodes_of(along(axis, self.cause.source, ATTRIBUTE if axis == "attribute" else ELEMENT)) if n.name
        ]

    def namesakes(self, nodes: list[Node]) -> list[Node]:
        return [
            node for node in nodes if node.name and node.name[1] == self.local and node.label not in (None, WILDCARD)
        ]

    def advice(self) -> tuple[str | None, str | None]:
        """The help, and a replacement for the name if one would do."""
        if found := self.namesakes(self.available):
            return namespace_advice(found[0], self.uri, self.prefixes)
        if self.axis == "attribute" and self.namesakes(self.on("child")):
            return f"{self.local} is an element here: leave out the @", None
        if self.axis in ("child", "descendant") and (found := self.namesakes(self.attributes())):
            name = "@" + node_name(found[0], self.prefixes)
            return f"{self.local} is an attribute: did you mean {name}?", name
        if self.axis == "child" and (routes := self.routes()):
            return self.further_down(routes)
        if self.axis in _OPPOSITES and any(node.name == self.wanted.name for node in self.on(_OPPOSITES[self.axis])):
            return f"did you mean {_OPPOSITES[self.axis]}::{local_or_prefixed(self.wanted, self.prefixes)}?", None
        return self.misspelling()

    def attributes(self) -> list[Node]:
        if self.axis == "child":
            return self.on("attribute")
        return nodes_of(
            along(
                "attribute",
                along("descendant-or-self", self.cause.source, ELEMENT),
                item(any_node("attribute", "", self.local)),
            )
        )

    def further_down(self, routes: list[tuple[Node, ...]]) -> tuple[str, str | None]:
        """Among several ways, the likeliest ends in a parent that must have the element."""
        required = [route for route in routes if along("child", item(route[-2]), item(self.wanted)).low]
        ways = sorted({tuple(local_or_prefixed(node, self.prefixes) for node in each) for each in required or routes})
        name, path = ways[0][-1], "/".join(ways[0])
        parents = listing({way[-2] for way in ways}, "or")
        if len(ways) > _MOST_NAMED:
            return f"{name} is further down, in {parents}: did you mean //{name}?", None
        return f"{name} is further down, in {parents}: did you mean {path}?", path

    def routes(self) -> list[tuple[Node, ...]]:
        """The shortest ways down to the wanted element, if they are short."""
        routes: list[tuple[Node, ...]] = [(node,) for node in self.available]
        seen = 0
        for _ in range(3):
            longer, found = [], []
            for route in routes:
                for child in members(children(route[-1]) & ~seen):
                    if child.name == self.wanted.name:
                        found.append((*route, child))
                    elif child.name:
                        seen |= bit(child)
                        longer.append((*route, child))
            if found:
                return found
            routes = longer
        return []

    def misspelling(self) -> tuple[str | None, str | None]:
        candidates = self.available or [any_node("element", *name) for name in self.cause.undeclared]
        by_local = {node.name[1]: node for node in candidates if node.name}
        mark = "@" * (self.axis == "attribute")
        if guess := nearest(self.local, by_local):
            name = node_name(by_local[guess], self.prefixes)
            return f"did you mean {mark}{local_or_prefixed(by_local[guess], self.prefixes)}?", name
        if not self.available or self.cause.undeclared or self.axis == "self":
            return None, None
        return f"there can be {listing(mark + local_or_prefixed(node, self.prefixes) for node in self.available)}", None


def explain_predicate(problem: Problem, source: Type, prefixes: Prefixes) -> Remark:
    assert isinstance(problem.term, Select)
    subject, plural = _subject(nodes_of(source), prefixes)
    if not isinstance(position := problem.term.predicate, Constant):
        return Remark(f"this predicate is never true of {subject}")
    if position.text == "0":
        return Remark("there is no item at position 0", "positions start at 1")
    missing = "item" if plural or subject.startswith(("a ", "an ", "the ")) else subject
    return Remark(f"there is no {missing} at position {position.text}: at most {source.high} can occur here")


def explain_missing_text(elements: Type, prefixes: Prefixes) -> Remark:
    nodes = nodes_of(elements)
    subject, plural = _subject(nodes, prefixes)
    attributes = [
        node for node in nodes_of(along("attribute", elements, ATTRIBUTE)) if isinstance(node.label, Declaration)
    ]
    names = {"@" + local_or_prefixed(node, prefixes) for node in attributes}
    value = next((name for name in sorted(names) if name.lower().rpartition(":")[2].lstrip("@") in _VALUES), None)
    if value or len(names) == 1:
        advice = f"did you mean its attribute {value or names.pop()}?"
    else:
        advice = f"read one of its attributes: {listing(names)}" if names else "to ask whether it is there, use exists"
    notes = () if plural else (declared_at(nodes[0], f"{subject} is declared here"),)
    return Remark(f"this reads the text of {subject}, which can have none", advice, notes)
