"""The operators that come from syntax, other than constructors and FLWOR clauses."""

from __future__ import annotations

import operator

from xqcheck import limits
from xqcheck.base.names import XS
from xqcheck.calculus.patterns import Test
from xqcheck.core.operators import CastTarget
from xqcheck.evaluation.conversion import as_function, atomize, convert, matched, optional_atomic, truth
from xqcheck.evaluation.failures import Failure, Miscount
from xqcheck.evaluation.membership import passes
from xqcheck.evaluation.nodes import Zipped, in_document_order
from xqcheck.evaluation.sites import Invocation, implements
from xqcheck.types.sequences import optional
from xqcheck.types.standard import ANY_ATOMIC, INTEGER, NODE
from xqcheck.values.arithmetic import calculate, negate
from xqcheck.values.casting import cast, string_of
from xqcheck.values.collations import collation_for
from xqcheck.values.comparison import compare, general_compare, key_of
from xqcheck.values.functions import call
from xqcheck.values.hierarchy import BASE_OF, NUMBERS
from xqcheck.values.model import ArrayItem, Atomic, Items, MapItem, QueryError, Undecided, boolean


@implements("test fn:boolean")
def _test(site: Invocation) -> Items:
    return (boolean(site.operand(0, truth)),)


@implements("fn:not")
def _not(site: Invocation) -> Items:
    return (boolean(not site.operand(0, truth)),)


@implements("any")
def _any(site: Invocation) -> Items:
    return (boolean(bool(site.operands[0])),)


def _number(items: Items) -> Atomic | None:
    return optional_atomic(tuple(cast(v, "double") if v.type == "untypedAtomic" else v for v in atomize(items)))


@implements("+ - * div idiv mod")
def _arithmetic(site: Invocation) -> Items:
    if not all(site.operands):  # an engine need not look at the other operand
        return ()
    left, right = site.operand(0, _number), site.operand(1, _number)
    return (calculate(site.term.name, left, right),) if left and right else ()


@implements("negate plus")
def _sign(site: Invocation) -> Items:
    value = site.operand(0, _number)
    if value is None:
        return ()
    if value.type not in NUMBERS:
        raise QueryError("XPTY0004", f"an xs:{value.type} has no sign")
    return (negate(value) if site.term.name == "negate" else value,)


@implements("eq ne lt le gt ge")
def _value_comparison(site: Invocation) -> Items:
    if not all(site.operands):
        return ()
    left, right = site.operand(0, optional_atomic), site.operand(1, optional_atomic)
    return (boolean(compare(site.term.name, left, right, collation_for(site.setting))),) if left and right else ()


@implements("= != < <= > >=")
def _general_comparison(site: Invocation) -> Items:
    lefts, rights, setting = site.operand(0, atomize), site.operand(1, atomize), site.setting
    return (boolean(any(general_compare(site.term.name, a, b, setting) for a in lefts for b in rights)),)


@implements("is isnot << >>")
def _node_comparison(site: Invocation) -> Items:
    if not all(site.operands):
        return ()
    (left,), (right,) = (site.operand(index, matched, NODE) for index in (0, 1))
    assert isinstance(left, Zipped) and isinstance(right, Zipped)
    test = {"is": operator.eq, "isnot": operator.ne, "<<": operator.lt, ">>": operator.gt}[site.term.name]
    return (boolean(test(left.place, right.place)),)


@implements("to")
def _range(site: Invocation) -> Items:
    bounds = [int(bound.text) for index in (0, 1) for bound in atomize(site.operand(index, convert, optional(INTEGER)))]
    numbers = range(bounds[0], bounds[1] + 1) if len(bounds) == 2 else range(0)
    if numbers[limits.EVALUATED_RANGE :]:
        raise Undecided
    return tuple(Atomic("integer", str(number)) for number in numbers)


@implements("||")
def _concatenation(site: Invocation) -> Items:
    values = [site.operand(index, optional_atomic) for index in range(len(site.operands))]
    return (Atomic("string", "".join(string_of(value) for value in values if value)),)


@implements("string-template")
def _template(site: Invocation) -> Items:
    return (Atomic("string", "".join(" ".join(map(string_of, atomize(part))) for part in site.operands)),)


def nodes_in(items: Items, code: str = "XPTY0004") -> list[Zipped]:
    nodes = [item for item in items if isinstance(item, Zipped)]
    if len(nodes) < len(items):
        raise QueryError(code, "only nodes are allowed here")
    return nodes


@implements("union intersect except")
def _set_operation(site: Invocation) -> Items:
    combine = {"union": operator.or_, "intersect": operator.and_, "except": operator.sub}[site.term.name]
    return in_document_order(combine(set(site.operand(0, nodes_in)), set(site.operand(1, nodes_in))))


@implements("root")
def _root(site: Invocation) -> Items:
    root = site.operand(0, nodes_in, "XPTY0020")[0].root
    if root.tree.kind != "document":
        raise QueryError("XPDY0050", "the root of this node is not a document")
    return (root,)


@implements("no-focus")
def _no_focus(site: Invocation) -> Items:
    raise QueryError("XPDY0002", "there is no context item")


@implements("instance-of treat declared")
def _type_test(site: Invocation) -> Items:
    test, items = site.term.detail, site.operands[0]
    assert isinstance(test, Test)
    holds = passes(test, items)
    if site.term.name == "instance-of":
        return (boolean(holds),)
    return (
        items
        if holds
        else site.operand(0, matched, test.possible, "XPDY0050" if site.term.name == "treat" else "XPTY0004")
    )


@implements("cast")
def _cast(site: Invocation) -> Items:
    target = site.term.detail
    assert isinstance(target, CastTarget)
    if target.name.uri != XS or target.name.local not in (*BASE_OF, "numeric"):
        raise Undecided
    value = site.operand(0, optional_atomic)
    if value is None and not target.optional:
        raise Miscount("XPTY0004", 0)
    return (cast(value, target.name.local, site._replace(scope=target.scope).setting),) if value else ()


@implements("castable")
def _castable(site: Invocation) -> Items:
    site.operand(0, atomize)
    try:
        _cast(site)
    except (QueryError, Failure):
        return (boolean(False),)
    return (boolean(True),)


@implements("switch-equal")
def _switch_equal(site: Invocation) -> Items:
    return call("fn:deep-equal", site.operands, site.setting)


@implements("map")
def _map(site: Invocation) -> Items:
    keys = [atomize(site.operand(index, convert, ANY_ATOMIC))[0] for index in range(0, len(site.operands), 2)]
    if len(set(map(key_of, keys))) < len(keys):
        raise QueryError("XQDY0137", "a map has a key twice")
    return (MapItem(tuple(zip(keys, site.operands[1::2], strict=True))),)


@implements("square-array tuple")
def _square_array(site: Invocation) -> Items:
    return (ArrayItem(tuple(site.operands)),)


@implements("curly-array")
def _curly_array(site: Invocation) -> Items:
    return (ArrayItem(tuple((item,) for item in site.operands[0])),)


@implements("lookup")
def _lookup(site: Invocation) -> Items:
    found: list[Items] = []
    for subject in site.operands[0]:
        if not isinstance(subject, MapItem | ArrayItem):
            raise QueryError("XPTY0004", "only maps and arrays have keys")
        if len(site.operands) > 1:
            found += (as_function(subject).run([(key,)], site.term) for key in site.operand(1, atomize))
        elif isinstance(subject, ArrayItem):
            found += subject.members
        elif len(subject.entries) > 1:
            raise Undecided  # the order of a map's entries
        else:
            found += (value for _, value in subject.entries)
    return tuple(item for items in found for item in items)
