"""`serialize`, and the functions that read JSON."""

from __future__ import annotations

from typing import Final

from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.coercion import items_in
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.builtins.calls import declared_result, is_lenient
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.registry import builtin
from xqcheck.types.cardinality import blur, counted_like, prime
from xqcheck.types.sequences import EMPTY, Type

_WRITABLE: Final = "xs:anyAtomicType | document-node() | element() | text() | comment() | processing-instruction()"
_PARAMETERS: Final = "map(*) | element(Q{http://www.w3.org/2010/xslt-xquery-serialization}serialization-parameters)"
_JSON_VALUE: Final = "(map(xs:string, item()?) | array(item()?) | xs:string | xs:double | xs:boolean)?"


@builtin("fn:serialize")
def serialize(site: OperatorCall) -> Type:
    content, parameters = (*site.operands, EMPTY)[:2]
    if is_lenient(site):
        return declared_result(site)
    if parameters is EMPTY:
        checked = check_items(flattened(content), _any_of(_WRITABLE), "SENR0001")
        site.require(0, checked, "the xml output method writes", "no attributes, namespaces, maps or functions")
    else:
        checked = check_items(parameters, _any_of(_PARAMETERS))
        site.require(1, checked, "serialize takes", "a map or an output:serialization-parameters element")
    return declared_result(site)


def _any_of(text: str) -> Type:
    return items_in(signature_type(text))


@builtin("fn:parse-json fn:json-doc")
def parse_json(site: OperatorCall) -> Type:
    site.typer.escape(*site.operands)
    # In XQuery 4.0, options choose what numbers and `null` become.
    if is_lenient(site) or (site.operands[1:] and site.typer.module.dialect.language == "4.0"):
        return declared_result(site)
    return EMPTY if site.operands[0] is EMPTY else blur(signature_type(_JSON_VALUE))


@builtin("fn:json-to-xml")
def json_to_xml(site: OperatorCall) -> Type:
    site.typer.escape(*site.operands)
    return counted_like(prime(declared_result(site)), site.operands[0])
