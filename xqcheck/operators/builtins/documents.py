"""The documents that built-in functions give, beyond `doc` and `collection`: inputs, or ones that they compute."""

from __future__ import annotations

from xqcheck.base.names import QName
from xqcheck.calculus.labels import COMPUTED
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, keep_atoms, map_items, part_of
from xqcheck.types.evidence import DECLARED, SOME_ODDS, UNSETTLED, Odds
from xqcheck.types.interning import memo
from xqcheck.types.sequences import Type, one_of, repeat
from xqcheck.types.zippers import nodes_of


def with_known_documents(site: OperatorCall, name: QName, result: Type) -> Type:
    """`result` is the declared result of the function with this name."""
    if name in site.dialect.searches and any(node.label for node in nodes_of(site.operands[0])):
        return part_of(keep_atoms(site.operands[0], lambda atom: isinstance(atom, Node)))
    if name not in site.dialect.document_sources:
        return _computed(result) if site.inputs.grammars or site.inputs.observed else result
    uri = single_value(site.operands[0]) if site.operands else None
    document = site.inputs.document_at(uri and uri.text)
    return result if document is None else repeat(document, result.low, result.high, odds_of_documents(site))


def odds_of_documents(site: OperatorCall) -> Odds:
    """That one of the project's documents lacks something does not show that a whole collection does."""
    return SOME_ODDS._replace(many=DECLARED, why_many=UNSETTLED) if site.inputs.observed else SOME_ODDS


@memo
def _computed(result: Type) -> Type:
    """Marks the documents that a function makes, so that they are not taken for inputs of unknown origin."""
    if not result.high or any(atom.sort != "document" for atom in atoms_of(result)):
        return result
    if any(node.label for node in nodes_of(result)):
        return result
    return map_items(result, lambda leaf: one_of((n.changed(label=COMPUTED) for n in nodes_of(leaf)), leaf.grade))
