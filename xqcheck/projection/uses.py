"""How much of a node each operator and standard function reads.

An argument whose parameter is atomic is not listed: the conversion rules atomise it, and report that themselves.
"""

from __future__ import annotations

from enum import IntEnum
from typing import Final

from xqcheck.calculus.signatures import parameter_types
from xqcheck.calculus.terms import BuiltinCall, Operator
from xqcheck.core.terms import Construct, Term
from xqcheck.inference.operands.atomization import is_atomic
from xqcheck.updates.pending import UPDATE_OPERATORS


class Use(IntEnum):
    """Each includes those before it."""

    WATCHED = 0  # a step would select such a node, but the schema may rule that out
    PASSED = 1  # a path leads through it, so it is needed only if something inside it is
    FOUND = 2  # its existence, name, identity and position
    VALUE = 3  # the text inside it, at any depth
    WHOLE = 4


def _table(found: str, value: str, whole: str) -> dict[str, Use]:
    listed = (Use.FOUND, found), (Use.VALUE, value), (Use.WHOLE, whole)
    return {name: use for use, names in listed for name in names.split()}


_OPERATORS: Final = _table(
    found="""
        test any is isnot << >> union intersect except root instance-of treat declared contract statements modify
        modified switch-equal square-array curly-array tuple order-by group-by count allowing-empty window
    """,
    value="""
        + - * div idiv mod negate plus eq ne lt le gt ge = != < <= > >= to || cast castable string-template
        switch-key sort-key group-key
    """,
    whole="copy validate",
)
_FUNCTIONS: Final = _table(
    found="""
        fn:boolean fn:not fn:empty fn:exists fn:count fn:head fn:tail fn:reverse fn:unordered fn:remove fn:subsequence
        fn:insert-before fn:zero-or-one fn:one-or-more fn:exactly-one fn:sum fn:innermost fn:outermost
        fn:name fn:local-name fn:node-name fn:namespace-uri fn:generate-id fn:root fn:document-uri fn:nilled
        fn:in-scope-prefixes fn:namespace-uri-for-prefix fn:resolve-QName
        fn:base-uri fn:lang fn:path fn:has-children fn:id fn:idref fn:element-with-id
        fn:for-each fn:for-each-pair fn:filter fn:fold-left fn:fold-right fn:apply fn:function-arity fn:function-name
        map:contains map:entry map:find map:for-each map:get map:keys map:put map:remove map:size
        array:append array:filter array:flatten array:fold-left array:fold-right array:for-each array:for-each-pair
        array:get array:head array:insert-before array:join array:put array:remove array:reverse array:size
        array:subarray array:tail
        fn:foot fn:trunk fn:slice fn:items-at fn:identity fn:replicate fn:insert-separator fn:distinct-ordered-nodes
        fn:take-while fn:subsequence-where fn:index-where fn:partition fn:sort-with fn:while-do fn:do-until
        map:empty map:entries map:filter map:items array:build array:empty array:foot array:index-where array:items
        array:members array:of-members array:slice array:sort-with array:split array:trunk
    """,
    value="fn:string fn:data",
    whole="fn:deep-equal fn:serialize fn:trace fn:error fn:xml-to-json fn:put fn:parse-json fn:json-to-xml fn:json-doc",
)


def use_of(term: Operator, index: int) -> Use | None:
    """The use of the nodes in an operand, or None if anything may be done with them."""
    match term.name, term.detail:
        case _, BuiltinCall(signature) if is_atomic(parameter_types(signature, len(term.operands))[index]):
            return Use.FOUND
        case "fn:sort" | "array:sort", _:
            return Use.FOUND if len(term.operands) == 3 else Use.VALUE
        case "map:merge", _:
            return Use.WHOLE if index else Use.FOUND
        case name, BuiltinCall():
            return _FUNCTIONS.get(name)
        case _, Construct(kind=kind, name=name):
            is_name = index == 0 and isinstance(name, Term)
            return Use.WHOLE if kind in ("element", "document") and not is_name else Use.VALUE
        case "map", _:
            return Use.FOUND if index % 2 else Use.VALUE
        case "lookup", _:
            return Use.VALUE if index else Use.FOUND
    return Use.WHOLE if term.name in UPDATE_OPERATORS else _OPERATORS.get(term.name)
