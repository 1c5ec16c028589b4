"""Arrays. An array keeps its members in order."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.inference.operands.boolean_value import boolean_type
from xqcheck.inference.operands.domains import Checked, check_atoms
from xqcheck.inference.operands.lookups import any_member, array_member, map_value, no_position
from xqcheck.inference.operands.singletons import integer_of, map_from
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.builtins.sequences import all_but_last, inserted, removed, sliced
from xqcheck.operators.registry import builtin, operator
from xqcheck.types import cardinality
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Box, Map
from xqcheck.types.cardinality import atoms_of, either, map_atoms, map_items, nonempty, part_of, skip, take, with_length
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import NEVER, UNBOUNDED, Atom, Type, concat, item
from xqcheck.types.standard import ANYTHING, INTEGER, literal, tuple_of

_FIRST = literal("integer", "1")
_VALUE = literal("string", "value")


def boxes_of(arrays: Type) -> Type:
    """The members of these arrays, each in its box."""
    return map_atoms(arrays, lambda atom: plain(atom.members) if isinstance(atom, Array) else NEVER)


def array_with(boxes: Type) -> Type:
    return NEVER if boxes is NEVER else item(Array(boxes))


def boxed(value: Type) -> Type:
    return NEVER if value is NEVER else item(Box(value))


def _each_array(site: OperatorCall, blamed: int, check: Callable[[Type], Checked]) -> Type:
    """Apply a check to the boxes of the first operand. What fails is reported at the operand `blamed`."""
    checked = check_atoms(site.operands[0], lambda atom: check(boxes_of(item(atom))))
    return site.require(blamed, checked, "an array takes", INTEGER)


def _rebuilt(site: OperatorCall, change: Callable[[Type], Type]) -> Type:
    return _each_array(site, 0, lambda boxes: Checked(array_with(change(boxes))))


def _changed_at(site: OperatorCall, beyond: int, change: Callable[[Type], Type]) -> Type:
    """The second operand is a position, which may lie `beyond` the last member by so much."""
    index = site.operands[1]
    position = integer_of(index)

    def check(boxes: Type) -> Checked:
        if position is not None and not 1 <= position <= boxes.high + beyond:
            return no_position(boxes, index)
        return Checked(array_with(change(boxes)))

    return _each_array(site, 1, check)


def fallback(site: OperatorCall, default: Type) -> Type:
    """What a lookup gives for a missing key. Until BaseX 11.9, that was the result of a function."""
    if not any(isinstance(atom, Function) for atom in atoms_of(default)):
        return default
    site.escape(default)
    return ANYTHING


@operator("square-array")
def square_array(site: OperatorCall) -> Type:
    return tuple_of(*site.operands)


@operator("curly-array")
def curly_array(site: OperatorCall) -> Type:
    return array_with(map_items(site.operands[0], boxed))


@builtin("array:get")
def get(site: OperatorCall) -> Type:
    if len(site.operands) == 3:
        found = array_member(Array(boxes_of(site.operands[0])), site.operands[1]).type
        return either([found, fallback(site, site.operands[2])], UNKNOWN)
    return _each_array(site, 1, lambda boxes: array_member(Array(boxes), site.operands[1]))


@builtin("array:head")
def head(site: OperatorCall) -> Type:
    return _each_array(site, 0, lambda boxes: array_member(Array(boxes), _FIRST))


@builtin("array:foot")
def foot(site: OperatorCall) -> Type:
    return _each_array(site, 0, lambda boxes: array_member(Array(cardinality.reverse(boxes)), _FIRST))


@builtin("array:tail array:trunk")
def shortened(site: OperatorCall) -> Type:
    shorten = cardinality.rest if site.name == "array:tail" else all_but_last

    def check(boxes: Type) -> Checked:
        return Checked(array_with(shorten(nonempty(boxes)))) if boxes.high else no_position(boxes, _FIRST)

    return _each_array(site, 0, check)


@builtin("array:size")
def size(site: OperatorCall) -> Type:
    boxes = boxes_of(site.operands[0])
    return literal("integer", str(boxes.low)) if boxes.low == boxes.high else INTEGER


@builtin("array:append")
def append(site: OperatorCall) -> Type:
    return _rebuilt(site, lambda boxes: concat(boxes, boxed(site.operands[1])))


@builtin("array:reverse")
def reverse(site: OperatorCall) -> Type:
    return _rebuilt(site, cardinality.reverse)


@builtin("array:join")
def join(site: OperatorCall) -> Type:
    return array_with(boxes_of(site.operands[0]))


@builtin("array:insert-before")
def insert_before(site: OperatorCall) -> Type:
    _, index, member = site.operands
    return _changed_at(site, 1, lambda boxes: inserted(boxes, integer_of(index), boxed(member)))


@builtin("array:put")
def put(site: OperatorCall) -> Type:
    position, member = integer_of(site.operands[1]), boxed(site.operands[2])
    return _changed_at(
        site, 0, lambda boxes: with_length(inserted(removed(boxes, position), position, member), boxes.low, boxes.high)
    )


@builtin("array:remove")
def remove(site: OperatorCall) -> Type:
    position = integer_of(site.operands[1])
    return _changed_at(site, 0, lambda boxes: part_of(boxes) if position is None else removed(boxes, position))


@builtin("array:subarray")
def subarray(site: OperatorCall) -> Type:
    start = integer_of(site.operands[1])
    length = integer_of(site.operands[2]) if site.operands[2:] else UNBOUNDED
    if start is None or length is None or length < 0:
        return _changed_at(site, 1, part_of)
    return _changed_at(site, 1, lambda boxes: take(skip(boxes, start - 1), length))


@builtin("array:slice")
def slice_(site: OperatorCall) -> Type:
    return _rebuilt(site, lambda boxes: sliced(boxes, *site.operands[1:]))


@builtin("array:empty")
def empty(site: OperatorCall) -> Type:
    boxes = boxes_of(site.operands[0])
    return boolean_type(boxes.low == 0, boxes.high > 0)


@builtin("array:items")
def items(site: OperatorCall) -> Type:
    return map_items(boxes_of(site.operands[0]), lambda box: any_member(Array(box)))


@builtin("array:split")
def split(site: OperatorCall) -> Type:
    return map_items(boxes_of(site.operands[0]), array_with)


@builtin("array:members")
def members(site: OperatorCall) -> Type:
    return map_items(boxes_of(site.operands[0]), lambda box: map_from([(_VALUE, any_member(Array(box)))]))


@builtin("array:of-members")
def of_members(site: OperatorCall) -> Type:
    def member(record: Atom) -> Type:
        return boxed(map_value(record, _VALUE, site.inputs.thorough)) if isinstance(record, Map) else NEVER

    return array_with(map_atoms(site.operands[0], member))
