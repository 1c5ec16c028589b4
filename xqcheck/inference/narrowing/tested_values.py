"""What a condition does to the evidence of the project's documents.

The summary cannot say which elements pass a test on their values. So behind such a test, on either side, those values
are no longer evidence: `if (matches($d, "-")) then xs:date($d)` is quiet. The types keep all their values.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Final

from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.paths import COMPARISONS, captured
from xqcheck.calculus.terms import Apply, Constant, Global, InitialFocus, Operator, Step, Term, Transform, Var, subterms
from xqcheck.core.terms import Variable
from xqcheck.inference.axes.observed import Grammars, labelled_as_unknown
from xqcheck.inference.environment import NOTHING_NEW, Environment, Refinement, Split, both
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.narrowing.expression_keys import key_of
from xqcheck.inference.operands.singletons import strings_of, value_of
from xqcheck.schema.observed.summary import TEXT
from xqcheck.schema.to_types.observed import WHOLE, Origin, Tested, Use, evidence_in, label_of, origin_of, with_evidence
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, map_items
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Atom, Type, one_of
from xqcheck.types.sets import Texts

# These look at whether there are nodes, and at most at whether a string is empty.
_STRUCTURAL: Final = (
    *("test", "any", "fn:boolean", "fn:not", "fn:exists", "fn:empty", "fn:count", "instance-of", "is", "<<", ">>"),
    *("fn:head", "fn:tail", "fn:root", "union", "intersect", "except", "declared", "switch-key"),
)
_PASSING_ON: Final = frozenset(("fn:string", "fn:data", "fn:normalize-space"))


class AttributeTest(NamedTuple):
    """`$variable/@name = values`."""

    variable: Variable
    name: QName
    values: frozenset[str]


def attribute_test(typer: Judgment, condition: Term) -> AttributeTest | None:
    match condition:
        case Operator(_, "test" | "fn:boolean", (operand,)):
            return attribute_test(typer, operand)
        case Operator(_, "=" | "eq", (left, right)):
            for path, other in (left, right), (right, left):
                texts = strings_of(typer.body.types.get(other, EMPTY))
                if texts and (attribute := _attribute_of(path)):
                    return AttributeTest(*attribute, frozenset(texts))
    return None


def _attribute_of(path: Term) -> tuple[Variable, QName] | None:
    match path:
        case Step(subject=Var(_, variable)) if path.pattern.axis == "attribute":
            first, *others = atoms_of(path.pattern.test)
            return (variable, QName(*first.name)) if first.name and not others else None
        case Transform(source=Var(_, variable), origin="path"):
            inner = _attribute_of(path.body)
            return (variable, inner[1]) if inner and inner[0] is captured(path) else None
    return None


def by_tested_values(typer: Judgment, condition: Term, env: Environment) -> Split:
    tested: set[Tested] = set()
    read: set[Hashable] = set()
    for term, operand, use in _uses(typer, condition, None, set()):
        found = _tests_of(typer.body.types.get(operand, EMPTY), type(term) is Apply, use)
        tested |= found
        if found or type(operand) in (Var, Global, InitialFocus):
            read.add(key_of(operand))
    if not tested:
        return NOTHING_NEW, NOTHING_NEW
    names = {test.element for test in tested}
    read.update(variable for variable, t in env.variables.items() if not names.isdisjoint(_element_names(t)))
    refinement: Refinement = partial(_after, typer.inputs.observed, frozenset(tested))
    known = {key: refinement for key in read if key is not None}
    if test := attribute_test(typer, condition):
        return both(known, {test.variable: partial(_given, test.name, test.values)}), known
    return known, known


def _uses(
    typer: Judgment, term: Term, outer: Use | None, seen: set[Variable]
) -> Iterator[tuple[Term, Term, Use | None]]:
    """Each part of a condition, with the term that uses it and how. None is a use that ignores the values of nodes."""
    if type(term) is Var and term.variable not in seen and (definition := typer.body.definitions.get(term.variable)):
        seen.add(term.variable)
        if not _element_names(typer.body.types.get(term, EMPTY)):  # so it is worked out from the values
            yield from _uses(typer, definition, outer, seen)
    use = _use_by(typer, term, outer)
    for operand in subterms(term):
        yield term, operand, use
        yield from _uses(typer, operand, use, seen)


def _use_by(typer: Judgment, term: Term, outer: Use | None) -> Use | None:
    match term:
        case Operator(_, name) if name in _STRUCTURAL:
            return None
        case Operator(_, name) if name in _PASSING_ON or (name == "fn:string-length" and outer is not Use.OTHERWISE):
            return outer or Use.FOR_BLANKS
        case Operator(_, name, (_, Constant(_, "string", "")) | (Constant(_, "string", ""), _)) if name in COMPARISONS:
            return Use.FOR_BLANKS
        case Operator(_, name, (Operator(_, "fn:string-length"), Constant(_, "integer", "0"))) if name in COMPARISONS:
            return Use.FOR_BLANKS
        case Operator(_, "=" | "eq", operands) if not any(value_of(typer.body.types.get(o, EMPTY)) for o in operands):
            return Use.AS_KEY
        case Operator() | Apply():
            return Use.OTHERWISE
    return None


@memo
def _tests_of(t: Type, is_passed: bool, use: Use | None) -> frozenset[Tested]:
    found: set[Tested] = set()
    for atom in atoms_of(t):
        if (use or not isinstance(atom, Node)) and (source := _source_of(atom)):
            origin, holder = source
            holders = (holder, WHOLE) if is_passed and atom.sort == "element" else (holder,)
            found.update(Tested(key.name, each, use or Use.FOR_BLANKS) for key in origin.keys for each in holders)
    return frozenset(found)


def _source_of(atom: Atom) -> tuple[Origin, QName] | None:
    if isinstance(atom, Node) and atom.kind in ("element", "document"):
        origin = origin_of(atom)
        return origin and (origin, TEXT)
    space = evidence_in(_texts_of(atom)) if isinstance(atom, Node | Atomic) else None
    return (space.witnesses.origin, space.holder) if space else None


def _texts_of(atom: Node | Atomic) -> Texts:
    return atom.text if isinstance(atom, Node) else atom.texts


@memo
def _element_names(t: Type) -> frozenset[QName]:
    return frozenset(key.name for atom in atoms_of(t) if (source := _source_of(atom)) for key in source[0].keys)


@memo
def _after(grammars: Grammars, tested: frozenset[Tested], t: Type) -> Type:
    return _with_origins(
        labelled_as_unknown(grammars, t), lambda origin: origin._replace(tested=origin.tested | tested)
    )


@memo
def _given(name: QName, values: frozenset[str], t: Type) -> Type:
    return _with_origins(t, lambda origin: origin._replace(given=origin.given | {(name, values)})) if t.high == 1 else t


def _with_origins(t: Type, change: Callable[[Origin], Origin]) -> Type:
    def changed(atom: Atom) -> Atom:
        if isinstance(atom, Node) and atom.kind in ("element", "document"):
            origin = origin_of(atom)
            return atom.changed(label=label_of(change(origin))) if origin else atom
        if isinstance(atom, Node | Atomic) and (space := evidence_in(texts := _texts_of(atom))):
            witnesses = space.witnesses._replace(origin=change(space.witnesses.origin))
            texts = with_evidence(texts, witnesses, space.holder)
            return atom.changed(text=texts) if isinstance(atom, Node) else Atomic(atom.lineage, texts)
        return atom

    return map_items(t, lambda leaf: one_of(map(changed, leaf.atoms), leaf.grade))
