"""Types as short phrases for messages."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Final

from xqcheck.base.findings import Note
from xqcheck.inference.axes.closed_forms import Multiplicity
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, kinds_of
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, map_atoms, prime
from xqcheck.types.notation.naming import Prefixes, literal_text, local_or_prefixed, node_name
from xqcheck.types.notation.printing import show
from xqcheck.types.sequences import Atom, Type, item
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import any_node

_NOUNS: Final = {
    "xs:string": "string",
    "xs:numeric": "number",
    "xs:anyAtomicType": "value",
    "node()": "node",
    "item()": "item",
    "element()": "element",
}
_MOST_VALUES = 8
_LONGEST: Final = 90
_MOST_LISTED: Final = 8


def brief(t: Type, prefixes: Prefixes) -> str:
    """A type without its values and its content."""

    match atoms_of(t):
        case [Function() as function] if t.high == 1 and (arity := function.arity.single) is not None:
            return f"a function of {arity} argument{'s' * (arity != 1)}"

    def outline(atom: Atom, with_values: bool) -> Type:
        if isinstance(atom, Node) and atom.kind == "attribute" and atom.name:
            return item(any_node("attribute", *atom.name))
        return item(Atomic(atom.lineage, ANY_TEXT) if isinstance(atom, Atomic) and not with_values else atom)

    def shown(part: Type, with_values: bool) -> str:
        outlined = map_atoms(part, lambda atom: outline(atom, with_values))
        return show(outlined, prefixes, depth=0).replace("schema-element(", "element(")

    text = shown(t, with_values=len(atoms_of(t)) > 1)
    if len(text) > _LONGEST:
        text = shown(prime(t), with_values=False)
    if len(text) > _LONGEST and (start := text[:_LONGEST].rpartition(" | ")[0]):
        return start + " | ..."
    return text


def values(t: Type, prefixes: Prefixes) -> str:
    """The values themselves, if the type is some literals."""
    literals = [literal_text(*value) for value in map(atomic_value, atoms_of(t)) if value]
    if not literals or len(literals) < len(atoms_of(t)):
        return brief(t, prefixes)
    more = len(literals) - _MOST_VALUES
    shown = literals[:_MOST_VALUES] + [f"{more} more"] * (more > 0) + ["()"] * (t.low == 0)
    return " or ".join(filter(None, (", ".join(shown[:-1]), shown[-1])))


def needed(t: Type, prefixes: Prefixes) -> str:
    if t.high == 0:
        return "nothing"
    items = show(prime(t), prefixes, depth=2)
    noun = _NOUNS.get(items, items)
    if t.high == 1:
        return f"{'exactly' if t.low else 'at most'} one {noun}"
    return f"at least one {noun}" if t.low else f"{noun}s" if items in _NOUNS else f"{noun} items"


def noun(node: Node, prefixes: Prefixes) -> str:
    if node.kind == "attribute":
        return "@" + node_name(node, prefixes) if node.name else "an attribute"
    if node.kind == "element":
        return local_or_prefixed(node, prefixes) if node.name else "an element"
    return "the document" if node.kind == "document" else f"a {node.kind.replace('-', ' ')} node"


def listing(words: Iterable[str], conjunction: str = "and") -> str:
    *first, last = distinct = sorted(set(words))
    if len(distinct) > _MOST_LISTED:
        return f"{', '.join(distinct[:_MOST_LISTED])} and {len(distinct) - _MOST_LISTED} more"
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def declared_at(node: Node, message: str) -> Note:
    place = node.label.source.place if isinstance(node.label, Declaration) else None
    return Note(message, file=place.file, line=place.line) if place else Note(message)


def multiplicity(why: Multiplicity, kind: str, prefixes: Prefixes) -> tuple[Note, ...]:
    parent, child = noun(why.parent, prefixes), noun(why.child, prefixes).removeprefix("an ")
    subject = (
        f"{'an' if parent[0] in 'aeiou' else 'a'} {parent}"
        if why.parent.kind == "element" and why.parent.name
        else parent
    )
    verb = "have" if why.direct else "contain"
    refinement = f"can {verb} more than one" if kind == "many" else f"need not {verb} any"
    return (declared_at(why.child, f"{subject} {refinement} {child}"),)


def advice_for_pair(left: Type, right: Type) -> str | None:
    kinds = {*kinds_of(left), *kinds_of(right)}
    if not kinds & NUMERIC_KINDS or not kinds <= {*NUMERIC_KINDS, "string", "untypedAtomic"}:
        return None
    if "untypedAtomic" in kinds:
        return "a value comparison takes untyped data as a string; use = or < instead, or convert it with number()"
    return "convert the string with number(), or the number with string()" if "string" in kinds else None
