"""The effective boolean value.

A condition's type is `true | false` when there is evidence for both, and a plain boolean when there is not.
"""

from __future__ import annotations

from typing import Final

from xqcheck.inference.operands.domains import Checked, check_count, check_each, check_items, either_of, worse
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.types.approximation import narrow
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of, first, items_of, map_items, nonempty, odds_of
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.hierarchy import family
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, Union, one_of, union
from xqcheck.types.sets import ANY_TEXT
from xqcheck.types.standard import BOOLEAN, FALSE, NODE, TRUE
from xqcheck.values.comparison import effective_boolean

EITHER: Final = union(TRUE, FALSE)
_NODE_SORTS: Final = NODE.sorts
_OPPOSITES: Final = {TRUE: FALSE, FALSE: TRUE}
_TESTABLE: Final = one_of(
    (
        *atoms_of(NODE),
        Atomic(family("boolean", "string", "anyURI", "untypedAtomic", "decimal", "double", "float"), ANY_TEXT),
    ),
    UNKNOWN,
)


def boolean_type(can_be_true: bool, can_be_false: bool, evident: bool = False) -> Type:
    if can_be_true and can_be_false:
        return EITHER if evident else BOOLEAN
    return TRUE if can_be_true else FALSE if can_be_false else NEVER


@memo
def outcomes(t: Type) -> tuple[bool, bool]:
    """Whether a boolean can be true, and whether it can be false."""
    return narrow(t, TRUE, True) is not NEVER, narrow(t, FALSE, True) is not NEVER


def is_nodes(t: Type) -> bool:
    return t.sorts <= _NODE_SORTS


@memo
def is_boolean(t: Type) -> bool:
    booleans = all(isinstance(atom, Atomic) and atom.lineage.within(family("boolean")) for atom in atoms_of(t))
    return booleans and t.high == 1


def existence(t: Type) -> Type:
    odds = odds_of(t)
    return boolean_type(t.high > 0, t.low == 0, odds.none == odds.some == EVIDENT)


@memo
def boolean_value(t: Type) -> Checked:
    if t is BOOLEAN or t is TRUE or t is FALSE or t is EITHER or t is NEVER:
        return Checked(t)
    if is_nodes(t):
        return Checked(existence(t))
    if type(t) is Union:
        return _of_alternatives(t)
    leading = first(nonempty(t))
    checked = check_items(leading, _TESTABLE, "FORG0006").then(lambda items: check_each(items, _of_item))
    fault = worse(checked.fault, _surplus(t, leading))
    if fault and fault.grade == CERTAIN:
        return Checked(NEVER if t.low else BOOLEAN, fault if t.low else fault._replace(grade=EVIDENT))
    true, false = outcomes(checked.type)
    known = all(leaf is not BOOLEAN and grade == EVIDENT for leaf, grade in items_of(checked.type).items())
    return Checked(boolean_type(true, false or t.low == 0, known and t.low > 0), fault)


@memo
def truth_values(t: Type) -> tuple[bool, bool]:
    """`outcomes` of the effective boolean value. What has none is a mistake already, and decides nothing."""
    value = boolean_value(t).type
    return outcomes(value) if value is not NEVER else (True, True)


def _surplus(t: Type, leading: Type) -> Fault | None:
    """Only a node may have other items after it."""
    if is_nodes(leading):
        return None
    may_start_with_node = any(isinstance(atom, Node) for atom in atoms_of(leading))
    return check_count(t, 0, 1, "FORG0006").capped(UNKNOWN if may_start_with_node else CERTAIN).fault


def _of_alternatives(t: Union) -> Checked:
    value = either_of([boolean_value(member) for member in t.members], EVIDENT)
    return Checked(boolean_type(*outcomes(value.type), evident=value.type is EITHER), value.fault)


def _of_item(leaf: Item) -> Checked:
    if value := single_value(leaf):
        return Checked(TRUE if effective_boolean((value,)) else FALSE)
    return Checked(TRUE if is_nodes(leaf) else BOOLEAN)


def negation(t: Type) -> Type:
    return map_items(t, lambda leaf: _OPPOSITES.get(leaf, leaf))


def without_falsehoods(t: Type) -> Type:
    """The values of `t` whose effective boolean value may be true."""
    if t.high > 1:
        return nonempty(t)
    return map_items(nonempty(t), lambda leaf: NEVER if boolean_value(leaf).type is FALSE else leaf)


def without_truths(t: Type) -> Type:
    """The values of `t` whose effective boolean value may be false."""
    if t.high > 1:
        return EMPTY if is_nodes(t) and t.low == 0 else t
    return map_items(t, lambda leaf: NEVER if boolean_value(leaf).type is TRUE else leaf)
