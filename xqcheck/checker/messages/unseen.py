"""Explains a step or a value that no document has. Not seen is not impossible, so a warning needs a likely cause."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Fix, Note
from xqcheck.base.names import QName
from xqcheck.base.spelling import mistyped
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import Step
from xqcheck.checker.messages.citations import attribute_name, element_name
from xqcheck.checker.messages.dead_paths import RELATIONS, namespace_advice, renaming, written_name
from xqcheck.checker.messages.phrases import listing
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.observed import elements_along, is_seen
from xqcheck.inference.problems import Problem, Remark, UnseenStep, UnseenValue
from xqcheck.schema.observed.grammar import Keys
from xqcheck.schema.observed.summary import DOCUMENT, TEXT, Key, Part
from xqcheck.types.atoms import Node
from xqcheck.types.notation.naming import Prefixes, node_name, quoted
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of

_MOST_NAMED: Final = 3
_MOST_VALUES: Final = 8
_SKIPPED_LEVELS: Final = 2


class Explanation(NamedTuple):
    remark: Remark
    has_cause: bool


class _Cause(NamedTuple):
    """`shown` is an element that has what was most likely meant."""

    advice: str
    replacement: str | None
    shown: Key


def explain(problem: Problem, prefixes: Prefixes) -> Explanation:
    if isinstance(problem.cause, UnseenValue):
        return _explain_value(problem.cause, prefixes)
    assert isinstance(problem.cause, UnseenStep)
    return _explain_step(problem, problem.cause)


def _explain_step(problem: Problem, cause: UnseenStep) -> Explanation:
    assert isinstance(problem.term, Step)
    step, origin = problem.term.pattern, cause.origin
    prefixes, written = step.scope.namespaces, written_name(problem)
    diagnosis = _Diagnosis(cause, step.axis, nodes_of(step.arms[cause.arm].test)[0], prefixes)
    owners = {element_name(key.name, prefixes) for key in origin.keys}
    relation = "descendant" if origin.searched and step.axis == "child" else RELATIONS.get(step.axis, step.axis)
    if {key.name for key in origin.keys} == {DOCUMENT} and relation == "child":
        message = f"no document has {written} as its root"
    elif len(owners) > _MOST_NAMED or any(key.name == DOCUMENT for key in origin.keys) or origin.searched:
        where = " here" * diagnosis.occurs_elsewhere()
        message = f"no document has an {'attribute' if step.axis == 'attribute' else 'element'} {written}{where}"
    else:
        message = f"in no document does {listing(owners, 'or')}{diagnosis.place()} have the {relation} {written}"
    likely = diagnosis.likely_cause()
    if likely is None:
        return Explanation(
            Remark(message, diagnosis.alternatives() if len(owners) <= _MOST_NAMED and not origin.searched else None),
            False,
        )
    fix: Fix | None = renaming(problem, likely.replacement)
    return Explanation(Remark(message, likely.advice, (diagnosis.note(likely.shown),), fix), not cause.is_insisted_on)


class _Diagnosis:
    def __init__(self, cause: UnseenStep, axis: Axis, wanted: Node, prefixes: Prefixes) -> None:
        assert wanted.name
        origin, self.is_probe, self.is_foreign = cause.origin, cause.is_probe, cause.is_foreign
        self._owners = {key.name for key in origin.keys}
        self._is_open = DOCUMENT in self._owners or len(self._owners) > 1
        self.origin, self.grammar, self.axis, self.prefixes = origin, origin.grammar, axis, prefixes
        self.wanted, self.kind = QName(*wanted.name), wanted.kind
        self.available = self._on(axis)
        self._meant: Part | None = None

    def _on(self, axis: Axis) -> dict[QName, Key]:
        """The names on an axis, each with the commonest element that has it."""
        keys = self._commonest_last(elements_along(self.origin, axis))
        if axis == "attribute":
            return {name: key for key in keys for name in sorted(self.grammar.attributes(frozenset((key,))))}
        return {key.name: key for key in keys}

    def _commonest_last(self, keys: Keys) -> list[Key]:
        return sorted(keys, key=lambda key: (self.grammar.declarations[key].seen.elements, key))

    def _written(self, name: QName, kind: str) -> str:
        return attribute_name(name, self.prefixes) if kind == "attribute" else element_name(name, self.prefixes)

    def occurs_elsewhere(self) -> bool:
        if self.kind == "attribute":
            return self.wanted in self.grammar.attributes(self.grammar.elements)
        return bool(self.grammar.named(self.wanted))

    def place(self) -> str:
        """The owner's parent, if under another one it has what the step asks for."""
        keys = self.origin.keys
        namesakes = frozenset(key for name in self._owners for key in self.grammar.named(name))
        if not is_seen(self.origin._replace(keys=namesakes), self.axis, any_node(self.kind, *self.wanted)):
            return ""
        parents = {key.parent for key in keys}
        if DOCUMENT in parents or len(parents) > _MOST_NAMED:
            return " here"
        return f" in {listing({element_name(name, self.prefixes) for name in parents}, 'or')}"

    def likely_cause(self) -> _Cause | None:
        return self._namespace() or self._other_kind() or self._skipped_level() or self._misspelling()

    def _namespace(self) -> _Cause | None:
        """A database holds more vocabularies than these, and a prefix that none of them has says which is meant."""
        uri = self.wanted.uri
        is_ours = not self.is_foreign and (uri in self.grammar.namespaces or uri == self.prefixes.get("", ""))
        for name, key in self.available.items():
            # From an unknown node, one of the documents' vocabularies may simply have a name of another.
            is_namesake = (
                len(self._owners) > 1 and uri in self.grammar.namespaces and uri not in ("", self.prefixes.get(""))
            )
            is_slip = (is_ours and not is_namesake) or not self._is_open or mistyped(uri, [name.uri])
            if name.local == self.wanted.local and is_slip:
                self._meant = Part("attribute", name) if self.kind == "attribute" else None
                return _Cause(*namespace_advice(any_node(self.kind, *name), uri, self.prefixes), key)
        return None

    def _other_kind(self) -> _Cause | None:
        local = self.wanted.local
        if len(self._owners) > 1:
            return None  # among many elements, some have any common name
        if self.axis == "attribute":
            key = next((key for name, key in self._on("child").items() if name.local == local), None)
            return key and _Cause(f"{local} is an element here: leave out the @", None, key)
        if self.axis == "child" and (key := self._on("attribute").get(name := QName("", local))):
            self._meant = Part("attribute", name)
            return _Cause(f"{local} is an attribute: did you mean @{local}?", f"@{local}", key)
        return None

    def _skipped_level(self) -> _Cause | None:
        if self.axis != "child" or self.origin.searched or self.is_probe or len(self._owners) > 1:
            return None
        routes: list[tuple[Key, ...]] = [
            (key,) for key in reversed(self._commonest_last(self.grammar.children(self.origin.keys)))
        ]
        seen = {route[0] for route in routes}
        for _ in range(_SKIPPED_LEVELS):
            longer = []
            for route in routes:
                for child in reversed(self._commonest_last(self.grammar.children(frozenset(route[-1:])) - seen)):
                    seen.add(child)
                    longer.append((*route, child))
            if found := next((route for route in longer if route[-1].name == self.wanted), None):
                *_, parent, last = steps = [element_name(key.name, self.prefixes) for key in found]
                path = "/".join(steps)
                return _Cause(f"{last} is further down, in {parent}: did you mean {path}?", path, found[-1])
            routes = longer
        return None

    def _misspelling(self) -> _Cause | None:
        """A name that the documents have elsewhere is spelt right."""
        by_local = {name.local: name for name in self.available if name.uri == self.wanted.uri}
        guess = None if self.occurs_elsewhere() else mistyped(self.wanted.local, by_local)
        if guess is None:
            return None
        name = by_local[guess]
        if guess + "s" == self.wanted.local and len(self._owners) > 1:
            return None  # an unknown node may well keep such elements in a list
        if guess == self.wanted.local + "s" and self.kind == "element" and self._is_empty(self.available[name]):
            return None  # a list that has no members yet
        self._meant = Part("attribute", name) if self.kind == "attribute" else None
        replacement = node_name(any_node(self.kind, *name), self.prefixes)
        return _Cause(f"did you mean {self._written(name, self.kind)}?", replacement, self.available[name])

    def _is_empty(self, key: Key) -> bool:
        parts = self.grammar.declarations[key].parts
        return not any(counts.some for part, counts in parts.items() if part.axis == "child")

    def note(self, key: Key) -> Note:
        declaration, meant = self.grammar.declarations[key], self._meant
        seen = (meant and declaration.counts(meant).some) or declaration.seen
        name = self._written(meant.name, "attribute") if meant else self._written(key.name, "element")
        return Note(f"{name} occurs here", file=seen.exhibit.file, line=seen.exhibit.line)

    def alternatives(self) -> str | None:
        names = [self._written(name, self.kind) for name in self.available]
        return f"the documents have {listing(names)}" if names and self.axis in ("child", "attribute") else None


def _explain_value(cause: UnseenValue, prefixes: Prefixes) -> Explanation:
    space, seen = cause.space, cause.seen
    origin = space.witnesses.origin
    owners = {element_name(key.name, prefixes) for key in origin.keys}
    subject = listing(owners, "or") if len(owners) <= _MOST_NAMED else None
    if space.holder != TEXT:
        subject = "/".join([*(owners if len(owners) == 1 else ()), attribute_name(space.holder, prefixes)])
    message = f"no document has the value {quoted(cause.text)} " + (f"for {subject}" if subject else "here")
    commonest = sorted(seen, key=lambda text: (-seen[text], text))
    values = f"the values are {_some_of(commonest)}" if len(seen) > 1 else f"the only value is {_some_of(commonest)}"
    # If the comparison takes the right spelling too, the other one is there on purpose.
    guess = mistyped(cause.text, (text for text in commonest if text not in cause.compared))
    if guess is None:
        return Explanation(Remark(message, values), False)
    shown = space.sighting_of(guess)
    notes = (Note(f"{quoted(guess)} occurs here", file=shown.exhibit.file, line=shown.exhibit.line),) if shown else ()
    return Explanation(Remark(message, f"did you mean {quoted(guess)}? {values}", notes), True)


def _some_of(texts: Iterable[str]) -> str:
    shown = [quoted(text) for text in texts]
    return ", ".join(shown[:_MOST_VALUES]) + ", ..." * (len(shown) > _MOST_VALUES)
