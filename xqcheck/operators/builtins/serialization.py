"""`serialize`, and the functions that read JSON."""

from __future__ import annotations

from typing import Final

from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.atomization import members_of
from xqcheck.inference.operands.coercion import items_in
from xqcheck.inference.operands.domains import check_items
from xqcheck.inference.operands.lookups import map_value
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import Remark
from xqcheck.operators.builtins.calls import declared_result, is_lenient
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.builtins.maps import maps_in
from xqcheck.operators.registry import builtin
from xqcheck.types.approximation import all_entries, plain
from xqcheck.types.atoms import Array, Map, Node
from xqcheck.types.cardinality import atoms_of, blur, counted_like, prime
from xqcheck.types.evidence import EVIDENT
from xqcheck.types.notation.naming import quoted
from xqcheck.types.sequences import EMPTY, Type
from xqcheck.types.standard import literal

_WRITABLE: Final = "xs:anyAtomicType | document-node() | element() | text() | comment() | processing-instruction()"
_PARAMETERS: Final = "map(*) | element(Q{http://www.w3.org/2010/xslt-xquery-serialization}serialization-parameters)"
_JSON_VALUE: Final = "(map(xs:string, item()?) | array(item()?) | xs:string | xs:double | xs:boolean)?"


@builtin("fn:serialize")
def serialize(site: OperatorCall) -> Type:
    content, parameters = (*site.operands, EMPTY)[:2]
    methods = (map_value(atom, literal("string", "method"), True) for atom in maps_in(parameters))
    if list(map(single_value, methods)) == [("string", "json")]:
        for key in attribute_in_json(content)[:1]:
            remark = attribute_remark(key)
            site.may_fail(0, "SENR0001", EVIDENT, remark.message, remark.help)
    if is_lenient(site):
        return declared_result(site)
    if parameters is EMPTY:
        checked = check_items(flattened(content), _any_of(_WRITABLE), "SENR0001")
        site.require(0, checked, "the xml output method writes", "no attributes, namespaces, maps or functions")
    else:
        checked = check_items(parameters, _any_of(_PARAMETERS))
        site.require(1, checked, "serialize takes", "a map or an output:serialization-parameters element")
    return declared_result(site)


def attribute_in_json(value: Type) -> list[str | None]:
    """The keys under which the maps in a value have an attribute node. None is a key that is not known, or none."""
    keys: dict[str | None, None] = {}
    pending: list[tuple[str | None, Type]] = [(None, value)]
    seen = set(pending)
    while pending:
        key, t = pending.pop()
        for atom in atoms_of(t):
            inner = []
            if isinstance(atom, Node) and atom.kind == "attribute" and atom.name:
                keys[key] = None
            elif isinstance(atom, Array):
                inner = [(key, members_of(atom))]
            elif isinstance(atom, Map):
                entries = ((single_value(plain(each.entry_key)), plain(each.value)) for each in all_entries(atom))
                inner = [(name.text if name else None, held) for name, held in entries]
            pending += (each for each in inner if each not in seen)
            seen.update(inner)
    return list(keys)


def attribute_remark(key: str | None) -> Remark:
    holder = "this holds" if key is None else f"the entry {quoted(key)} holds"
    return Remark(
        f"{holder} an attribute node, which the json output method cannot write", "take its value with string(...)"
    )


def _any_of(text: str) -> Type:
    return items_in(signature_type(text))


@builtin("fn:parse-json fn:json-doc")
def parse_json(site: OperatorCall) -> Type:
    site.escape(*site.operands)
    # In XQuery 4.0, options choose what numbers and `null` become.
    if is_lenient(site) or (site.operands[1:] and site.dialect.has("options_of_4_0")):
        return declared_result(site)
    return EMPTY if site.operands[0] is EMPTY else blur(signature_type(_JSON_VALUE))


@builtin("fn:json-to-xml")
def json_to_xml(site: OperatorCall) -> Type:
    site.escape(*site.operands)
    return counted_like(prime(declared_result(site)), site.operands[0])
