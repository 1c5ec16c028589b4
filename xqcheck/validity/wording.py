"""Says what a schema expects, and what it gets."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.base.records import replace
from xqcheck.base.spelling import nearest
from xqcheck.inference.problems import CERTAIN, Remark
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.schema.to_types.value_spaces import SimpleSpace
from xqcheck.types.approximation import records_in
from xqcheck.types.atoms import Node
from xqcheck.types.evidence import EVIDENT, Grade
from xqcheck.types.notation.naming import Prefixes, local_or_prefixed, quoted
from xqcheck.types.sequences import Type
from xqcheck.types.zippers import nodes_of
from xqcheck.validity import violations
from xqcheck.validity.children import schema_of
from xqcheck.validity.declarations import has_namesakes
from xqcheck.validity.texts import allowed_texts

_MOST_LISTED: Final = 8
_LONGEST_VALUE: Final = 40
_ADVICE_ON_THE_UNKNOWN: Final = "say what this is with a type comment, or build it from parts that are known"


def explain(
    violation: violations.Violation, declared: Node, prefixes: Prefixes, document: str = "the result"
) -> Remark:
    """The words for a fault of an element that has to follow `declared`."""
    owner = document if declared.kind == "document" else _noun(declared, prefixes)
    message, advice = _words(violation, declared, owner, prefixes)
    subject = (
        violation.declared if isinstance(violation, violations.MissingAttribute | violations.WrongValue) else declared
    )
    place = subject.label.source.place if isinstance(subject.label, Declaration) else None
    said = "has several forms, and the nearest is declared here" if has_namesakes(subject) else "is declared here"
    notes = (Note(f"{_noun(subject, prefixes)} {said}", file=place.file, line=place.line),) if place else ()
    return Remark(message, advice, notes)


def about_a_copy(remark: Remark, element: Node, grade: Grade, prefixes: Prefixes) -> Remark:
    name = _noun(element, prefixes) if element.name else "element"
    if grade < EVIDENT and not isinstance(element.label, Declaration):
        return Remark(f"a copied {name} is not known to be valid here", _ADVICE_ON_THE_UNKNOWN, remark.notes)
    return replace(remark, message=f"in a copied {name}: {remark.message}")


def _words(violation: violations.Violation, declared: Node, owner: str, prefixes: Prefixes) -> tuple[str, str | None]:
    def verb(certain: str, possible: str) -> str:
        return certain if violation.grade == CERTAIN else f"{'can' if violation.grade == EVIDENT else 'may'} {possible}"

    match violation:
        case violations.UnexpectedChild(child=child):
            allowed = nodes_of(declared.content)
            if declared.kind == "document":
                schema, name = schema_of(declared.content), _noun(child, prefixes)
                if schema and schema.kind == "relaxng":
                    return f"the schema's start does not allow {name}", _advice(child, allowed, prefixes)
                return f"the schema has no global element {name}", _advice(child, allowed, prefixes)
            return f"{owner} cannot contain {_noun(child, prefixes)}", _advice(child, allowed, prefixes)
        case violations.WrongOrder(found=Node(name=None)) | violations.UnknownChild():
            return f"{owner} gets content that is not known to be valid there", _ADVICE_ON_THE_UNKNOWN
        case violations.WrongOrder(found=found) if declared.kind == "document":
            return f"a document needs exactly one element, but this {verb('has', 'have')} " + (
                "several" if found else "none"
            ), None
        case violations.WrongOrder(previous=None, found=None, expected=expected, among_others=True):
            wanted = _listing(_noun(node, prefixes) for node in expected)
            return f"{owner} needs {wanted}, but {verb('lacks', 'lack')} it", None
        case violations.WrongOrder(previous=Node() as previous, found=Node() as found, expected=(), among_others=True):
            extra = f"another {_noun(found, prefixes)}" if found.name == previous.name else _noun(found, prefixes)
            return f"{owner} has {_noun(previous, prefixes)} already, but {verb('gets', 'get')} {extra}", None
        case violations.WrongOrder(previous=previous, found=found, expected=expected):
            where = f"after {_noun(previous, prefixes)}" if previous else "first"
            wanted = _listing(_noun(node, prefixes) for node in expected) if expected else "no more children"
            if found:
                wanted = f"{wanted} {where}" if expected or previous else "no children"
                return f"{owner} expects {wanted}, but {verb('gets', 'get')} {_noun(found, prefixes)}", None
            if previous:
                return f"{owner} expects {wanted} {where}, but {verb('ends', 'end')} there", None
            advice = None if violation.grade == CERTAIN else f"make {owner} only if there is something to put in it"
            return f"{owner} needs {wanted}, but {verb('has', 'have')} no children", advice
        case violations.UnexpectedAttribute(attribute=Node(name=None)):
            return f"{owner} gets attributes that are not known to be valid there", _ADVICE_ON_THE_UNKNOWN
        case violations.UnexpectedAttribute(attribute=attribute):
            allowed = [
                node for r in records_in(declared.attributes) for _, field in r.fields for node in nodes_of(field.entry)
            ]
            if any(node.name == attribute.name for node in allowed):
                others = _listing(_excluding(attribute, violation.bad, declared) or ["its other attributes"])
                return f"{owner} cannot have {_noun(attribute, prefixes)} together with {others}", None
            return f"{owner} cannot have {_noun(attribute, prefixes)}", _advice(attribute, allowed, prefixes)
        case violations.MissingAttribute(declared=attribute):
            return f"{owner} needs {_noun(attribute, prefixes)}, but {verb('lacks', 'lack')} it", None
        case violations.WrongValue(declared=holder, text=text):
            subject = _noun(holder, prefixes) + (f" of {owner}" if holder.kind == "attribute" else "")
            value = "something else" if text is None else _shortened(text) if text else "empty"
            known = violation.grade == CERTAIN and violation.holder.text.single is None
            actual = f"never is: it can be {value}" if known else f"{verb('is', 'be')} {value}"
            return f"{subject} must be {_values(holder)}, but this {actual}", None
        case violations.MisplacedText():
            return f"{owner} {verb('gets', 'get')} text at a place among its children that allows none", None
        case violations.StrayText():
            return f"{owner} cannot contain text, but {verb('gets', 'get')} some", None
    return f"{owner} is too complex to prove valid", "split it up, or narrow its parts with type comments"


def _excluding(attribute: Node, element: Node, declared: Node) -> list[str]:
    """The element's other attributes that no list with this one has."""

    def names_in(t: Type) -> list[set[tuple[str, str] | None]]:
        return [{node.name for _, field in each.fields for node in nodes_of(field.entry)} for each in records_in(t)]

    company = {name for names in names_in(declared.attributes) if attribute.name in names for name in names}
    return sorted({name[1] for names in names_in(element.attributes) for name in names - company if name})


def _noun(node: Node, prefixes: Prefixes) -> str:
    if node.name is None:
        return f"an {node.kind} of another namespace" if node.local.cofinite and node.label else f"an {node.kind}"
    name = local_or_prefixed(node, prefixes)
    return f"the attribute {name}" if node.kind == "attribute" else name


def _advice(unexpected: Node, allowed: list[Node], prefixes: Prefixes) -> str | None:
    names = [node.name for node in allowed if node.name]
    if unexpected.name is None or not names:
        return None
    uri, local = unexpected.name
    if namespaces := [other for other, same in names if same == local]:
        return f"this {local} is in {_namespace(uri)}, and the schema's is in {_namespace(namespaces[0])}"
    if guess := nearest(local, (name for _, name in names)):
        return f"did you mean {guess}?"
    return f"the schema allows {_listing(name for _, name in names)}"


def _namespace(uri: str) -> str:
    return f"the namespace {uri}" if uri else "no namespace"


def _values(declared: Node) -> str:
    texts = allowed_texts(declared)
    if not texts.choice.cofinite:
        return _listing(map(_shortened, texts.samples()))
    space = next(space for space in texts.within if isinstance(space, SimpleSpace))
    if space.enumeration:
        return _listing(map(_shortened, space.enumeration))
    facets = [f"{facet} {limit}" for facet, limit in space.definition.facets if len(limit) < _LONGEST_VALUE]
    name = f"xs:{space.name}" if space.name == space.builtin else space.name
    kind = f"a {space.definition.variety}" if name == "xs:anySimpleType" else f"of type {name}"
    return kind + (f" ({', '.join(facets)})" if facets else "")


def _shortened(text: str) -> str:
    return quoted(text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}...")


def _listing(words: Iterable[str]) -> str:
    *first, last = distinct = list(dict.fromkeys(words))
    if len(distinct) > _MOST_LISTED:
        return f"{', '.join(distinct[:_MOST_LISTED])} or one of {len(distinct) - _MOST_LISTED} more"
    return f"{', '.join(first)} or {last}" if first else last
