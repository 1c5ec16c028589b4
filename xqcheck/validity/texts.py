"""Holds the text of an element or an attribute against its simple type."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Final

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.builtins.strings import is_within
from xqcheck.operators.nodes.constructors import Made
from xqcheck.schema.grammar import ComplexType, Element
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.schema.to_types.value_spaces import SimpleSpace, builtin_texts, space_of
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sets import ANY_TEXT, BLANK_TEXT, NO_TEXT, SOME_TEXT, Texts, texts_in, texts_of
from xqcheck.validity.violations import StrayText, Violation, WrongValue

# Texts that tell simple types apart where their own samples do not.
_PROBES: Final = ("x", "x y", "0.5", "-1", "0", "", "100000000000000000000", "x" * 300)
_SPELLINGS: Final = ("{}.0", "0{}", " {} ")


class BadText(NamedTuple):
    grade: Grade
    sample: str | None


def violation_of_text(element: Node, declared: Node) -> Violation | None:
    if declared.text not in (NO_TEXT, BLANK_TEXT):
        bad = bad_value(element, declared)
        return bad and WrongValue(bad.grade, showing(element, bad.sample), element, declared, bad.sample)
    bad = _bad_text(element.text, BLANK_TEXT)
    if bad is None:
        return None
    # Where no text may be, it is evidence enough that some is declared or written.
    grade = _evidence_for_text(element)
    return StrayText(max(bad.grade, grade) if grade == EVIDENT else grade, showing(element, bad.sample))


def _evidence_for_text(node: Node) -> Grade:
    if isinstance(node.label, Made):
        return node.label.text_grade
    return EVIDENT if isinstance(node.label, Declaration) or node.text is not ANY_TEXT else UNKNOWN


def showing(node: Node, text: str | None) -> Node:
    return node if text is None else node.changed(text=texts_of(text))


def bad_value(node: Node, declared: Node) -> BadText | None:
    source = declared.label.source if isinstance(declared.label, Declaration) else None
    texts = _values_of(node)
    if source and source.default is not None and isinstance(source, Element):
        texts = texts.meet(SOME_TEXT)  # an empty element takes the default
    bad = _bad_text(texts, allowed_texts(declared)) or _bad_spelling(node, texts, declared)
    most = _evidence_for_text(node)
    if bad is None or (most == EVIDENT and texts is _values_of(node)):
        return bad
    return bad._replace(grade=min(bad.grade, most))


def bad_for_all(node: Node, declarations: Sequence[Node]) -> BadText | None:
    """What the first of several alternatives objects to, with the evidence that none of them takes the value."""
    faults = [fault for declared in declarations if (fault := bad_value(node, declared))]
    if not faults or len(faults) < len(declarations):
        return None
    return faults[0]._replace(grade=min(fault.grade for fault in faults))


def _values_of(node: Node) -> Texts:
    source = node.label.source if isinstance(node.label, Declaration) else None
    if source and source.fixed and source.default is not None and node.kind == "attribute":
        return node.text.meet(texts_of(source.default))
    return node.text


def allowed_texts(declared: Node) -> Texts:
    """A declaration's texts, where its type leaves out what a default or a fixed value implies."""
    if not isinstance(label := declared.label, Declaration) or label.source.default is None:
        return declared.text
    if label.source.fixed:
        return texts_of(label.source.default)
    return _texts_of_its_type(declared)


def _texts_of_its_type(declared: Node) -> Texts:
    label = declared.label
    if not isinstance(label, Declaration) or not isinstance(label.source, Element) or label.source.default is None:
        return declared.text
    definition = label.grammar.types[label.source.type]
    simple = definition.simple_content if isinstance(definition, ComplexType) else label.source.type
    return ANY_TEXT if simple is None else texts_in(space_of(label.grammar, simple))


def _bad_spelling(node: Node, texts: Texts, declared: Node) -> BadText | None:
    """The listed values are allowed. But an input may spell them otherwise, as `1.0` for `1`."""
    sources = _simple_spaces(node.text)
    if not (sources and _is_enumerated(texts)):
        return None
    allowed, targets = allowed_texts(declared), _simple_spaces(_texts_of_its_type(declared))

    def is_safe(value: str) -> bool:
        if not allowed.choice.cofinite:
            readers = targets or _simple_spaces(builtin_texts("string"))
            return any(all(each.reads_like(source) for each in readers) for source in sources)
        return all(any(it.implies(each) or each.takes_value(it, value) for it in sources) for each in targets)

    doubtful = [value for value in _samples(texts) if not is_safe(value)]
    if not doubtful or (allowed.choice.cofinite and all(map(_is_any_uri, targets))):
        return None
    respelt = (form.format(value) for value in doubtful for form in _SPELLINGS)
    return BadText(UNKNOWN, next((text for text in respelt if text in node.text and text not in allowed), None))


def _simple_spaces(texts: Texts) -> list[SimpleSpace]:
    return [space for space in texts.within if isinstance(space, SimpleSpace)]


@memo
def _bad_text(texts: Texts, allowed: Texts) -> BadText | None:
    if is_within(texts, allowed) or (allowed.choice.cofinite and all(map(_is_any_uri, allowed.within))):
        return None
    samples = _samples(texts)
    bad = [text for text in samples if text not in allowed]
    if not bad and _is_enumerated(texts):
        return None
    sample = bad[0] if bad else None
    if texts.meet(allowed).void or (_is_enumerated(texts) and bad == samples):
        return BadText(CERTAIN, sample)
    unrelated = bad == samples and texts.within and not any(text in texts for text in _samples(allowed))
    stated = not texts.choice.cofinite or any(_is_from_a_schema(space) for space in texts.within)
    return BadText(EVIDENT if bad and (stated or unrelated) else UNKNOWN, sample)


def _samples(texts: Texts) -> list[str]:
    if _is_enumerated(texts):
        listed = [text for space in texts.within for text in space.enumeration or ()]
        return [text for text in listed or texts.samples() if text in texts]
    return [*islice(texts.samples(), limits.TEXT_SAMPLES), *(text for text in _PROBES if text in texts)]


def _is_enumerated(texts: Texts) -> bool:
    return not texts.choice.cofinite or any(space.enumeration for space in texts.within)


def _is_any_uri(space: object) -> bool:
    return isinstance(space, SimpleSpace) and space.fingerprint == "anyURI"


def _is_from_a_schema(space: object) -> bool:
    """Whether a schema declares this simple type. That of a computed value only comes from a signature."""
    return isinstance(space, SimpleSpace) and bool(space.grammar.path)
