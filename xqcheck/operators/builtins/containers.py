"""What maps and arrays have in common: the lookup operator, and flattening."""

from __future__ import annotations

from typing import Final

from xqcheck.inference.operands.atomization import members_of
from xqcheck.inference.operands.coercion import convert
from xqcheck.inference.operands.domains import Checked, check_atoms, check_items
from xqcheck.inference.operands.lookups import array_member, each_entry, map_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.registry import builtin, operator
from xqcheck.types.atoms import Array, Map
from xqcheck.types.cardinality import atoms_of, map_atoms, map_items
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import Atom, Type, item, one_of, star
from xqcheck.types.standard import ANY_ARRAY, ANY_MAP, ANYTHING, INTEGER

_CONTAINER: Final = one_of((ANY_MAP, ANY_ARRAY), UNKNOWN)
_NOT_ARRAYS: Final = star(one_of((atom for atom in atoms_of(ANYTHING) if atom is not ANY_ARRAY), UNKNOWN))


@operator("lookup")
def lookup(site: OperatorCall) -> Type:
    containers = site.require(0, check_items(site.operands[0], _CONTAINER), "? needs", "maps or arrays")
    if len(site.operands) == 1 or containers.high == 0:
        return map_atoms(containers, _all_values)
    keys = site.atomized(1, "? takes")

    def look_up(container: Atom) -> Checked:
        if isinstance(container, Map):
            return Checked(map_value(container, keys, site.inputs.thorough))
        assert isinstance(container, Array)
        return convert(keys, star(INTEGER), site.engine).then(lambda at: array_member(container, at))

    return site.require(1, check_atoms(containers, look_up), "an array takes", INTEGER)


def _all_values(container: Atom) -> Type:
    assert isinstance(container, Map | Array)
    return each_entry(container, keys=False) if isinstance(container, Map) else members_of(container)


def flattened(t: Type) -> Type:
    """With each array replaced by its members."""

    def flatten(atom: Atom) -> Type:
        if not isinstance(atom, Array):
            return item(atom)
        members = members_of(atom)
        return _NOT_ARRAYS if ANY_ARRAY in atoms_of(members) else flattened(members)

    def flatten_leaf(leaf: Type) -> Type:
        return map_atoms(leaf, flatten) if ANY_ARRAY.sort in leaf.sorts else leaf

    return map_items(t, flatten_leaf) if ANY_ARRAY.sort in t.sorts else t


@builtin("array:flatten")
def array_flatten(site: OperatorCall) -> Type:
    return flattened(site.operands[0])
