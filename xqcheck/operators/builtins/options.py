"""Option maps. An entry that a function knows is converted to its type as if it were an argument."""

from __future__ import annotations

from typing import Final

from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.coercion import convert
from xqcheck.inference.operands.domains import Checked, check_atoms, either_of
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.types.approximation import entries_in, plain, records_in
from xqcheck.types.atoms import Map
from xqcheck.types.cardinality import either
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.records import Record
from xqcheck.types.sequences import EMPTY, Atom, Type
from xqcheck.types.standard import literal, map_key

_FINE: Final = Checked(EMPTY)
_JSON = {"xs:boolean": "liberal escape", "xs:string": "duplicates", "function(xs:string) as xs:string": "fallback"}

# For each function, which argument the map is, and the names of its options by their type.
OPTION_TYPES: Final[dict[str, tuple[int, dict[str, str]]]] = {
    "map:merge": (1, {"xs:string": "duplicates"}),
    "fn:parse-json": (1, _JSON),
    "fn:json-doc": (1, _JSON),
    "fn:json-to-xml": (1, _JSON | {"xs:boolean": "liberal escape validate"}),
    "fn:xml-to-json": (1, {"xs:boolean": "indent"}),
    "fn:load-xquery-module": (
        1,
        {
            "xs:decimal": "xquery-version",
            "xs:string*": "location-hints",
            "item()?": "context-item",
            "map(xs:QName, item()*)": "variables vendor-options",
        },
    ),
    "fn:serialize": (
        1,
        {
            "xs:boolean?": "allow-duplicate-names byte-order-mark escape-uri-attributes include-content-type indent "
            "omit-xml-declaration standalone undeclare-prefixes",
            "xs:string?": "doctype-public doctype-system encoding item-separator media-type normalization-form version",
            "xs:decimal?": "html-version",
            "xs:QName*": "cdata-section-elements suppress-indentation",
            "(xs:string | xs:QName)?": "method json-node-output-method",
            "map(xs:string, xs:string)?": "use-character-maps",
        },
    ),
    "fn:transform": (
        0,
        {
            "xs:boolean": "cache enable-assertions enable-messages enable-trace",
            "xs:string": "base-output-uri delivery-format package-location package-name package-text package-version "
            "stylesheet-base-uri stylesheet-location stylesheet-text",
            "xs:decimal": "xslt-version",
            "xs:QName": "initial-function initial-mode initial-template",
            "node()": "package-node source-node stylesheet-node",
            "array(*)": "function-params",
            "map(*)": "requested-properties serialization-params static-params stylesheet-params template-params "
            "tunnel-params vendor-options",
        },
    ),
}


def check_options(site: OperatorCall) -> None:
    index, types = OPTION_TYPES[site.term.name]
    if index >= len(site.operands):
        return
    for text, names in types.items():
        for name in names.split():
            _check_option(site, index, name, signature_type(text))


def _check_option(site: OperatorCall, index: int, name: str, expected: Type) -> None:
    key = map_key(literal("string", name))
    assert key

    def in_record(record: Record) -> Checked:
        field = record.field(key)
        values = [plain(entry.value) for entry in entries_in(field.entry)]
        if not values:
            return _FINE
        checked = convert(either(values, UNKNOWN), expected, site.typer.engine)
        return either_of([checked, _FINE], UNKNOWN) if field.absent else checked

    def in_map(atom: Atom) -> Checked:
        records = records_in(atom.entries) if isinstance(atom, Map) else []
        return either_of([in_record(record) for record in records] or [_FINE], UNKNOWN)

    site.require(index, check_atoms(site.operands[index], in_map), f"the option {name} takes", expected)
