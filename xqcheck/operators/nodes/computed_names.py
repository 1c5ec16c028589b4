"""The names of constructed nodes."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck import limits
from xqcheck.base.names import XSI, QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.signatures import signature_type
from xqcheck.calculus.terms import Operator, Var
from xqcheck.core.terms import Construct, Term
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import CERTAIN
from xqcheck.operators.nodes.node_names import BadName, allowed_name, resolved
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, items_of
from xqcheck.types.evidence import EVIDENT, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Atom, Type
from xqcheck.types.sets import Choice, only
from xqcheck.types.standard import ANY_ATOMIC, any_node
from xqcheck.values import model
from xqcheck.values.names import is_ncname


class Names(NamedTuple):
    uri: Choice
    local: Choice


def names_of(site: OperatorCall, term: Construct) -> Mapping[Names, Grade]:
    """The names that the node can get, each with its evidence. A computed one is the first operand."""
    if isinstance(term.name, Term):
        value = _name_value(site, term)
        found = _borrowed(site, term) or _listed(site, term, value)
        if found and len(found) <= limits.COMPUTED_NAMES:
            return found
    elif term.name:
        try:
            return _written(term.kind, term.name)
        except BadName as bad:
            site.fail(None, bad.code, bad.message, bad.help)
    return {_names_in(any_node(term.kind)): UNKNOWN}


def _names_in(node: Node) -> Names:
    return Names(node.uri, node.local)


def _name_value(site: OperatorCall, term: Construct) -> Type:
    consumer = "a computed name must be"
    named = term.kind in ("element", "attribute")
    allowed = signature_type("xs:string | xs:untypedAtomic | xs:QName" if named else "xs:string | xs:untypedAtomic")
    if site.dialect.has("loose_computed_names"):
        allowed = signature_type("xs:string | xs:untypedAtomic | xs:anyURI | xs:QName")
    if site.engine.laxness.casts_atomic_arguments or site.engine.laxness.lenient_names:
        allowed = ANY_ATOMIC
    single = site.one_value(0, consumer, low=int(term.kind != "namespace"))
    return site.require(0, check_items(single, allowed), consumer, allowed)


def _borrowed(site: OperatorCall, term: Construct) -> dict[Names, Grade] | None:
    """For a name that is computed as `node-name($n)`, the name of `$n`. The type of a QName cannot express it."""
    typer, name = site.typer, site.term.operands[0]
    while type(name) is Var and name.variable in typer.body.definitions:
        name = typer.body.definitions[name.variable]
    if type(name) is not Operator or name.name not in ("fn:node-name", "fn:name") or not name.operands:
        return None
    atoms = atoms_of(typer.body.types.get(name.operands[0], ANY_ATOMIC))
    nodes = [atom for atom in atoms if isinstance(atom, Node) and atom.kind in ("element", "attribute")]
    # A prefix can mean anything here, but nothing is promised of `xsi:` attributes.
    if name.name == "fn:name" and any(node.uri.single != XSI for node in nodes):
        return None
    found = dict.fromkeys(map(_names_in, nodes), EVIDENT)
    # Of several names, each goes with its own content, which is not known here.
    return found if len(nodes) == len(atoms) and len(found) == 1 and term.kind in ("element", "attribute") else None


def _listed(site: OperatorCall, term: Construct, value: Type) -> dict[Names, Grade] | None:
    """The names, if each alternative is a constant. Those that are no names are noted as failures."""
    found: dict[Names, Grade] = {}
    faults: list[tuple[Grade, BadName]] = []
    is_open = value.low == 0
    for leaf, presence in items_of(value).items():
        grade = presence if len(leaf.atoms) == 1 else min(presence, leaf.grade)
        for constant in (constant for atom in leaf.atoms for constant in _constants_in(atom)):
            try:
                if constant:
                    found[_exactly(allowed_name(term.kind, resolved(term.kind, constant, term.scope)))] = grade
                is_open |= not constant
            except BadName as bad:
                faults.append((grade, bad))
    if faults:
        grade, worst = max(faults, key=lambda fault: fault[0])
        site.may_fail(0, worst.code, grade if found or is_open else CERTAIN, worst.message, worst.help)
    return None if is_open else found


def _constants_in(atom: Atom) -> list[model.Atomic | None]:
    if isinstance(atom, Atomic) and not atomic_value(atom):
        listed = [text for space in atom.texts.within for text in space.enumeration or () if text in atom.texts]
        if listed and all(map(is_ncname, listed)):
            return [model.Atomic("string", text) for text in listed]
    return [atomic_value(atom)]


@memo
def _written(kind: str, name: QName) -> Mapping[Names, Grade]:
    return {_exactly(allowed_name(kind, name)): EVIDENT}


@memo
def _exactly(name: QName) -> Names:
    return Names(only(name.uri), only(name.local))
