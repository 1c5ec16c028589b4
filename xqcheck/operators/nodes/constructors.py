"""Node constructors. A constructed node is a new root."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Final

from xqcheck.base.names import XML, XMLNS
from xqcheck.base.source import Span
from xqcheck.calculus.labels import Constructor, is_constructed
from xqcheck.calculus.terms import If
from xqcheck.calculus.terms import Term as CalculusTerm
from xqcheck.core.terms import Construct, Term
from xqcheck.inference.lints.surroundings import definition_of
from xqcheck.inference.operands.domains import Checked, check_items
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.builtins.strings import joined, spaced, texts_of_atom
from xqcheck.operators.nodes import content as rules
from xqcheck.operators.nodes.computed_names import Names, names_of
from xqcheck.operators.nodes.namespaces import check_bindings, check_copied_qnames
from xqcheck.operators.nodes.selections import selection_of
from xqcheck.operators.nodes.text_content import text_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, counted_like, first, items_of, prime_of
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, UNKNOWN, Grade
from xqcheck.types.hierarchy import ANY_LINEAGE, BUILTIN, derived_from
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import qualified
from xqcheck.types.sequences import EMPTY, Atom, Item, Type, concat, item
from xqcheck.types.sets import ANY_TEXT, NOT_NILLED, UNMARKED, Marks, Texts, only
from xqcheck.types.standard import ANYTHING, NO_ATTRIBUTES, NODE_OR_ATOMIC, ROOT, STRING

_CONTENT_SORTS: Final = NODE_OR_ATOMIC.sorts
_XML_ID: Final = Names(only(XML), only("id"))
_ANNOTATIONS: Final = {
    "element": rules.UNTYPED_ELEMENT.join(derived_from(BUILTIN["anyType"].proper)),
    "attribute": rules.UNTYPED_ATTRIBUTE,
}

# Types some operands again, more precisely. None if that cannot be had.
Retyping = Callable[[OperatorCall, Sequence[CalculusTerm]], list[Type] | None]


class Made(Constructor):
    """The label of a constructed node. It also holds the evidence for the text, for which a node type has no place."""

    def __init__(self, span: Span, text_grade: Grade) -> None:
        self.span, self.text_grade = span, text_grade


@memo
def label_of(construct: Construct, text_grade: Grade) -> Made:
    return Made(construct.span, text_grade)


def construct(site: OperatorCall, retype: Retyping) -> Type:
    """`retype` is asked only where a proof fails on the ordinary types of the content."""
    term = site.detail
    assert type(term) is Construct
    kind, start, names = term.kind, int(isinstance(term.name, Term)), names_of(site, term)
    if kind == "element" or kind == "document":
        marks, attributes, children, text = _content(site, term, start, retype)
    else:
        values = [site.atomized(index, "a node's value takes") for index in range(start, len(site.operands))]
        marks, attributes, children = UNMARKED, NO_ATTRIBUTES, EMPTY
        text = spaced(values[0]) if len(values) == 1 else joined(list(map(spaced, values)))
        if kind != "attribute" or _XML_ID in names:
            text = _checked_text(site, kind, list(names), text)
    annotation = _ANNOTATIONS.get(kind, ANY_LINEAGE)
    variants: dict[Item, Grade] = {}
    for (uri, local), grade in names.items():
        for texts, presence, text_grade in text_variants(text):
            label = label_of(term, text_grade)
            node = Node(kind, uri, local, annotation, marks, texts, attributes, children, ROOT, label, None)
            variants[item(node)] = presence if presence < grade else grade
    made = prime_of(variants)
    return counted_like(made, first(concat(*values))) if kind == "text" else made


@memo
def text_variants(text: Type) -> Sequence[tuple[Texts, Grade, Grade]]:
    """Each alternative of a string, the evidence for that alternative, and the evidence for the texts in it."""
    if type(text) is Item and len(text.atoms) == 1:
        texts = texts_of_atom(text.atoms[0])
        return ((texts, EVIDENT, text.grade if texts is ANY_TEXT else EVIDENT),)
    is_alone, variants = len(atoms_of(text)) == 1, []
    for leaf, presence in items_of(text).items():
        for texts in map(texts_of_atom, leaf.atoms):
            chosen = EVIDENT if is_alone else presence if len(leaf.atoms) == 1 else min(presence, leaf.grade)
            variants.append((texts, chosen, min(chosen, leaf.grade) if texts is ANY_TEXT else chosen))
    return variants


def check_text(site: OperatorCall, index: int | None, kind: str, text: str) -> None:
    if kind == "comment" and ("--" in text or text.endswith("-")):
        site.fail(index, "XQDY0072", 'a comment cannot contain "--" or end with "-"')
    if kind == "processing-instruction" and "?>" in text:
        site.fail(index, "XQDY0026", 'a processing instruction cannot contain "?>"')


def _checked_text(site: OperatorCall, kind: str, names: list[Names], text: Type) -> Type:
    value = single_value(text)
    if value:
        check_text(site, None, kind, value.text)
    if value and kind == "namespace":
        prefix = names[0].local.single if len(names) == 1 else None
        mismatched = prefix is not None and (prefix == "xml") != (value.text == XML)
        if value.text in ("", XMLNS) or prefix == "xmlns" or mismatched:
            site.fail(None, "XQDY0101", "this namespace binding is not allowed")
    # These values lose white space on the way in.
    trimmed = kind in ("processing-instruction", "namespace") or _XML_ID in names
    return STRING if trimmed and any(map(_may_lose_space, atoms_of(text))) else text


def _may_lose_space(string: Atom) -> bool:
    texts = texts_of_atom(string)
    if texts.choice.cofinite:
        return not any(space.builtin in ("ID", "NCName") for space in texts.within)
    return any(text != "".join(text.split()) for text in texts.samples())


def _content(site: OperatorCall, term: Construct, start: int, retype: Retyping) -> tuple[Marks, Type, Type, Type]:
    """What the content settles: the node's marks, attributes, child elements and text."""
    parts: list[Type] = []
    sorts: set[str] = set()
    for part in site.operands[start:]:
        if part.refined or not part.sorts <= _CONTENT_SORTS:
            index = start + len(parts)
            part = site.require(index, _as_content(part), "a node's content takes", "nodes and atomic values")
        parts.append(part)
        sorts |= part.sorts
    attributes: Type = NO_ATTRIBUTES
    if term.kind == "element":
        if not sorts.isdisjoint(rules.ATTRIBUTE_SORTS):
            attributes = _attributes(site, parts, start, retype)
        if "namespace" in sorts:
            check_bindings(site, term, concat(*parts))
    elif grade := rules.attribute_presence(concat(*parts)):
        site.may_fail(None, "XPTY0004", grade, "a document node cannot have attributes")
    children = EMPTY if sorts.isdisjoint(rules.ELEMENT_SORTS) else rules.deferred_elements(parts)
    if site.engine.typed and term.scope.strips_types:
        attributes, children = rules.stripped(attributes), rules.stripped(children)
    elif site.engine.typed:
        check_copied_qnames(site, term, concat(*parts))
    has_remarks = not sorts.isdisjoint(rules.REMARK_SORTS) and any(map(rules.has_remarks, parts))
    return NOT_NILLED if has_remarks else UNMARKED, attributes, children, text_in(parts)


@memo
def _as_content(t: Type) -> Checked:
    return check_items(flattened(t), NODE_OR_ATOMIC, "XQTY0105")


def _attributes(site: OperatorCall, parts: list[Type], start: int, retype: Retyping) -> Type:
    if faultless := rules.deferred_attributes(parts, site.threshold):
        return faultless
    content = concat(*parts)
    if rules.late_attribute(content):
        _check_attributes_come_first(site, list(parts), start, retype)
    if not rules.may_repeat_attributes(content):
        return rules.deferred_record(parts)
    record, repeated = rules.attributes_in(content)
    if repeated:
        name, grade = max(repeated.items(), key=lambda entry: entry[1])
        shown = qualified(*name, site.scope.namespaces, attribute=True)
        message = f"this element {'gets' if grade == CERTAIN else 'can get'} the attribute {shown} more than once"
        site.may_fail(None, "XQDY0025", grade, message)
    return record


def _check_attributes_come_first(site: OperatorCall, parts: list[Type], start: int, retype: Retyping) -> None:
    typer, operands = site.typer, site.term.operands[start:]
    for index, selection in enumerate(map(selection_of, operands)):
        if selection and typer.body.types.get(selection.origin, ANYTHING).high == 1:
            parts[index] = rules.attributes_first(parts[index])
    grade = rules.late_attribute(concat(*parts))
    if grade == UNKNOWN and typer.inputs.strict:
        closer = retype(site, operands)
        grade = grade if closer is None or rules.late_attribute(flattened(concat(*closer))) else IMPOSSIBLE
    if 0 < grade < EVIDENT and (late := _made_after_text(site, operands, parts)) is not None:
        message = "this attribute comes after the element's text, unless that is empty"
        site.may_fail(start + late, "XQTY0024", EVIDENT, message, "move the attributes to the start")
    elif grade:
        culprit = next(i for i in range(len(parts)) if rules.late_attribute(concat(*parts[: i + 1])) == grade)
        verb = "comes" if grade == CERTAIN else "can come" if grade == EVIDENT else "may come"
        message, advice = f"an attribute {verb} after the element's children", "move the attributes to the start"
        site.may_fail(start + culprit, "XQTY0024", grade, message, advice)


def _made_after_text(site: OperatorCall, operands: Sequence[CalculusTerm], parts: list[Type]) -> int | None:
    """A part that constructs attributes, after one that can only be text. Nobody writes text that is always empty."""
    has_text = False
    for index, (operand, part) in enumerate(zip(operands, parts, strict=True)):
        atoms = atoms_of(part)
        if (
            has_text
            and atoms
            and all(isinstance(a, Node) and a.kind == "attribute" and is_constructed(a) for a in atoms)
        ):
            return index
        has_text |= part.sorts == STRING.sorts and type(definition_of(site.typer, operand)) is not If
    return None
