"""The operators that need proofs of validity: `validate`, the check of a type comment, and constructors."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from xqcheck.base.names import QName
from xqcheck.calculus.signatures import signature_type
from xqcheck.calculus.terms import Term
from xqcheck.core.operators import Validation
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.inference.rules.union_splitting import over_atoms
from xqcheck.operators.nodes import constructors
from xqcheck.operators.registry import operator
from xqcheck.schema.grammar import Element, Grammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import map_atoms, with_length
from xqcheck.types.hierarchy import ANY_LINEAGE, family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import NEVER, Atom, Type, item
from xqcheck.types.standard import ANYTHING, ELEMENT, ROOT, any_node, document_of


@operator("validate")
def validate(site: OperatorCall) -> Type:
    site.typer.digress()
    expected = signature_type("element() | document-node()")
    nodes = site.require(0, match(site.operands[0], expected, "XQTY0030"), "validate takes", expected)
    if site.typer.module.schemas:
        _check(site, nodes)

    def validated(node: Atom) -> Type:
        assert isinstance(node, Node)
        if node.kind == "element":
            return map_atoms(
                _declared(site, node), lambda atom: item(atom.at(ROOT) if isinstance(atom, Node) else atom)
            )
        root = with_length(plain(node.content), 1, 1)
        if root is NEVER:
            site.fail(0, "XQDY0061", "validate needs a document with exactly one element")
        declared = over_atoms(site.typer, site.term, root, _guarded(lambda element: _declared(site, element)))
        return item(document_of(ELEMENT if declared is ANYTHING else declared))

    return over_atoms(site.typer, site.term, nodes, _guarded(validated))


def _guarded(rule: Callable[[Atom], Type]) -> Callable[[Atom], Type]:
    def attempt(atom: Atom) -> Type:
        try:
            return rule(atom)
        except Abandoned:
            return item(any_node(atom.sort))

    return attempt


def _declaration(site: OperatorCall, element: Node) -> Type:
    """What an element is validated against, or `NEVER` if no imported schema says."""
    mode = site.term.detail
    assert isinstance(mode, Validation)
    if element.name is None:
        return NEVER
    name = QName(*element.name)
    for grammar in site.typer.module.schemas:
        if mode.type is None and name in grammar.global_elements:
            return types_of(grammar, True).any_of(grammar.standing_alone(name))
        if mode.type and mode.type in grammar.named_types:
            return _of_type(grammar, name, grammar.named_types[mode.type])
    return NEVER


@memo
def _of_type(grammar: Grammar, name: QName, type_index: int) -> Type:
    return types_of(grammar, True).instances(Element(name, type_index, place=grammar.types[type_index].place))


def _declared(site: OperatorCall, element: Atom) -> Type:
    mode, module = site.term.detail, site.typer.module
    assert isinstance(mode, Validation)
    assert isinstance(element, Node)
    if (declared := _declaration(site, element)) is not NEVER:
        return declared
    known = element.name is None or any(element.name in grammar.global_elements for grammar in module.schemas)
    if element.name and not known and mode.type is None and not mode.lax and not module.dialect.leniency.extensible:
        site.fail(0, "XQDY0084", f"no imported schema declares the element {element.name[1]}")
    return item(any_node("element", *(element.name or ())).changed(annotation=ANY_LINEAGE.minus(family("untyped"))[0]))


def _check(site: OperatorCall, nodes: Type) -> None:
    from xqcheck.validity.operands import check_operand

    check_operand(site, nodes, lambda element: _declaration(site, element))


@operator("construct")
def construct(site: OperatorCall) -> Type:
    return constructors.construct(site, _closer_operands)


def _closer_operands(site: OperatorCall, operands: Sequence[Term]) -> list[Type] | None:
    from xqcheck.validity.operands import closer_operands

    return closer_operands(site, operands)


@operator("contract")
def under_contract(site: OperatorCall) -> Type:
    from xqcheck.validity.contracts import kept

    return kept(site)
