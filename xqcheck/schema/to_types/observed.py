"""Node types that carry the evidence of the project's documents.

Not seen is not impossible, so documents add nothing to the *values* of a type: `element(title)` keeps every title.
They give it a label, which says which declarations of the observed grammar it stands for, and with that the evidence
for its counts and texts. So they can give no error, make no branch unreachable and prove nothing.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import StrEnum
from functools import cached_property
from typing import Final, Literal

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.observed.forms import Form, forms_breaking
from xqcheck.schema.observed.grammar import Keys, ObservedGrammar
from xqcheck.schema.observed.summary import DOCUMENT_KEY, TEXT, Key, Part, Sighting
from xqcheck.types.approximation import records_in
from xqcheck.types.atoms import Label, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT, NEVER_SEEN, UNKNOWN, UNSETTLED, Observation, Odds
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Type, item
from xqcheck.types.sets import Space, Texts, texts_in
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of

Kind = Literal["none", "many", "value"]

WHOLE: Final = QName("", "#whole")  # an element, as a function that is given it may look at any part
_ANY_ELEMENT: Final = any_node("element")


class Use(StrEnum):
    """How a condition looks at a value."""

    FOR_BLANKS = "blanks"  # only to see whether it is blank
    AS_KEY = "key"  # to find the elements where it equals an unknown value
    OTHERWISE = "otherwise"


class Tested(NamedTuple):
    """A condition has looked at a value of these elements: an attribute, their `TEXT`, or the `WHOLE` of them."""

    element: QName
    holder: QName
    use: Use


class Origin(NamedTuple):
    """Which of the documents' elements a node can be. For an attribute or a text node, it is its parent."""

    grammar: ObservedGrammar
    keys: Keys
    guessed: bool = False  # only one of `keys` may be meant, so that evidence needs them all to agree
    searched: bool = False  # it stands for these and all below them, as after `//`
    given: frozenset[tuple[QName, frozenset[str]]] = frozenset()  # attributes, each with the values that it can have
    tested: frozenset[Tested] = frozenset()  # here or further down
    file: str | None = None  # if the query asks for this one document by its name
    is_assumed: bool = False  # only its name says that it is one of these
    is_below_known_content: bool = False  # a condition has found out something about what lies around it

    @property
    def is_anything(self) -> bool:
        """Whether nothing is known of the node, not even that it is one of the documents'."""
        return self.guessed and self.keys >= self.grammar.elements


class Observed(Label):
    def __init__(self, origin: Origin) -> None:
        self.origin = self.name = origin  # labels sort by their names


class Fact(Observation):
    """That elements of one declaration have none or several of a part, or an odd value there."""

    def __init__(
        self, grammar: ObservedGrammar, key: Key, part: Part, kind: Kind, seen: Sighting, is_assumed: bool
    ) -> None:
        self.grammar, self.key, self.part, self.kind, self.seen = grammar, key, part, kind, seen
        self.is_assumed = is_assumed  # only its name says that the query's element is of this declaration
        self.name = key, part, kind, seen, is_assumed

    @property
    def value(self) -> str:
        return self.seen.exhibit.text if self.part.name == TEXT else dict(self.seen.exhibit.attributes)[self.part.name]


label_of: Final = memo(Observed)
_fact: Final = memo(Fact)


@memo
def origin_of(node: Node) -> Origin | None:
    """What the label says, less what the node's name has since ruled out."""
    if not isinstance(node.label, Observed):
        return None
    origin = node.label.origin
    if node.kind != "element" or origin.searched:
        return origin
    keys = frozenset(key for key in origin.keys if node.may_be_named(key.name))
    return origin._replace(keys=keys, guessed=origin.guessed or node.name is None) if keys else None


def document_named(document: Type, uri: str | None) -> Type:
    """What other documents show is no evidence for the one that a URI names."""
    (node,) = nodes_of(document)
    origin = origin_of(node)
    file = origin and uri and origin.grammar.file_at(uri)
    return item(node.changed(label=label_of(origin._replace(file=file)))) if origin and file else document


class Witnesses(NamedTuple):
    """The elements that a node type is sure to admit, after what conditions have found out about it."""

    origin: Origin
    attributes: Type = _ANY_ELEMENT.attributes
    has_known_content: bool = False

    def leading_to(self, keys: Keys) -> Origin:
        """A citation does not show its parent's attributes, so it is no evidence below a parent of one kind."""
        origin = self.origin
        is_of_one_kind = origin.given or any(map(self._is_sorted, origin.keys))
        doubts = (Tested(key.name, WHOLE, Use.OTHERWISE) for key in keys if is_of_one_kind)
        return Origin(
            origin.grammar,
            keys,
            origin.guessed,
            tested=origin.tested.union(doubts),
            file=origin.file,
            is_below_known_content=self.has_known_content,
        )

    def odds(self, part: Part) -> Odds:
        """The evidence for how many of a part there are."""
        origin = self.origin
        counts = {key: origin.grammar.declarations[key].counts(part) for key in origin.keys}
        if origin.guessed:
            counts = {key: each for key, each in counts.items() if each.some}
        many = self._best(part, "many", {key: each.many for key, each in counts.items()})
        if counts and not any(each.none for each in counts.values()):
            return Odds(UNKNOWN, EVIDENT, EVIDENT if many else UNKNOWN, NEVER_SEEN, many)
        none = self._best(part, "none", {key: each.none for key, each in counts.items() if self._can_lack(key, part)})
        # Which elements have one is not known, so a test for it is no evident choice.
        return Odds(EVIDENT if none else UNKNOWN, UNKNOWN, EVIDENT if many else UNKNOWN, none or UNSETTLED, many)

    def breaking(self, holder: QName, builtin: str) -> Fact | None:
        """A value that does not cast to a built-in type."""
        origin, forms = self.origin, forms_breaking(builtin)
        found: dict[Key, Sighting | None] = {}
        for key in origin.keys:
            if values := origin.grammar.declarations[key].values.get(holder):
                uses = {test.use for test in origin.tested if test[:2] == (key.name, holder)}
                let_in = () if uses - {Use.FOR_BLANKS} else forms - {Form.EMPTY} if uses else forms
                odd = [(form is not Form.EMPTY, seen) for form, seen in values.forms.items() if form in let_in]
                # Of a guess, only a value that stands out is believed: most must fit.
                if origin.guessed and values.forms.keys() <= forms | {Form.UNKNOWN}:
                    odd = []
                found[key] = max((each for each in odd if self._admits(key, each[1])), default=(0, None))[1]
        return self._best(Part("child" if holder == TEXT else "attribute", holder), "value", found)

    def _is_sorted(self, key: Key) -> bool:
        """Whether a test on an attribute has selected an unknown subset of these elements."""
        origin = self.origin
        tests = _by_element(origin.tested).get(key.name, ())
        return any(
            use is Use.OTHERWISE or (use is Use.AS_KEY and origin.grammar.is_code(key, name))
            for _, name, use in tests
            if name not in (TEXT, WHOLE, *dict(origin.given))
        )

    def _can_lack(self, key: Key, part: Part) -> bool:
        """A test on one part may well tell whether another is there. A URI tells which kind of document it is."""
        grammar, tested = self.origin.grammar, {test[:2] for test in self.origin.tested}
        if self.has_known_content or (key.name, part.name) in tested or (part.name, TEXT) in tested:
            return False
        if key == DOCUMENT_KEY and len(grammar.children(frozenset((key,)))) > 1:
            return False
        return part.axis == "attribute" or not grammar.includes(key)

    def _best(self, part: Part, kind: Kind, by_key: dict[Key, Sighting | None]) -> Fact | None:
        shown = [(seen, key) for key, seen in by_key.items() if seen and self._admits(key, seen)]
        if not shown or (self.origin.guessed and len(shown) < len(by_key)):
            return None
        seen, key = min(shown, key=lambda each: (-each[0].documents, each[1]))
        return _fact(self.origin.grammar, key, part, kind, seen, self.origin.is_assumed)

    def _admits(self, key: Key, seen: Sighting) -> bool:
        origin, attributes = self.origin, dict(seen.exhibit.attributes)
        is_general = seen.documents == origin.grammar.declarations[key].seen.documents == origin.grammar.documents
        if origin.file not in (None, seen.exhibit.file) and not is_general:
            return False
        if any(attributes.get(name) not in values for name, values in origin.given):
            return False
        if self._is_sorted(key) or Tested(key.name, WHOLE, Use.OTHERWISE) in origin.tested:
            return False
        return any(_has_fields(fields, attributes.__contains__) for fields in _fields_of(self.attributes))


@memo
def _by_element(tests: frozenset[Tested]) -> dict[QName, list[Tested]]:
    found: dict[QName, list[Tested]] = {}
    for test in tests:
        found.setdefault(test.element, []).append(test)
    return found


@memo
def _fields_of(attributes: Type) -> list[list[tuple[QName, bool, bool]]]:
    """For each alternative, the attributes that it names, and whether each can be present and absent."""
    return [
        [
            (QName(*name), field.entry is not NEVER, bool(field.absent))
            for key, field in record.fields
            if (name := atoms_of(key)[0].name)
        ]
        for record in records_in(attributes)
    ]


def _has_fields(fields: list[tuple[QName, bool, bool]], has: Callable[[QName], bool]) -> bool:
    return all(present if has(name) else absent for name, present, absent in fields)


def witnesses_of(node: Node, origin: Origin) -> Witnesses:
    if node.kind != "element" or origin.searched:
        return Witnesses(origin)
    return Witnesses(origin, node.attributes, origin.is_below_known_content or node.content is not _ANY_ELEMENT.content)


class ObservedTexts(Space):
    """Every text, with the evidence of those that an attribute, or an element's `TEXT`, has in the documents."""

    universal = True

    def __init__(self, witnesses: Witnesses, holder: QName) -> None:
        self.witnesses, self.holder = witnesses, holder
        self.source = witnesses, holder  # what spaces sort by

    def accepts(self, text: str) -> bool:
        return True

    def samples(self) -> Iterator[str]:
        return iter(())

    def breaking(self, builtin: str) -> Fact | None:
        return self.witnesses.breaking(self.holder, builtin)

    def sighting_of(self, text: str) -> Sighting | None:
        origin = self.witnesses.origin
        held = (origin.grammar.declarations[key].values.get(self.holder) for key in origin.keys)
        return max(
            (values.listed[text] for values in held if values and text in (values.listed or ()) and values.listed),
            default=None,
        )

    @cached_property
    def listed(self) -> dict[str, int] | None:
        """How often each value occurs, if they are few."""
        origin, counts = self.witnesses.origin, dict[str, int]()
        for key in origin.keys:
            values = origin.grammar.declarations[key].values.get(self.holder)
            if values and values.listed is None:
                return None
            for text, seen in values.listed.items() if values and values.listed else ():
                counts[text] = counts.get(text, 0) + seen.elements
        return counts or None


_space: Final = memo(ObservedTexts)


def with_evidence(texts: Texts, witnesses: Witnesses, holder: QName) -> Texts:
    """The same texts, with this evidence in the place of any other."""
    others = frozenset(space for space in texts.within if not isinstance(space, ObservedTexts))
    return Texts(texts.choice, others, texts.outside).meet(texts_in(_space(witnesses, holder)))


def evidence_in(texts: Texts) -> ObservedTexts | None:
    found = [space for space in texts.within if isinstance(space, ObservedTexts)]
    return found[0] if len(found) == 1 else None
