"""Option maps. An entry that a function knows is converted to its type as if it were an argument."""

from __future__ import annotations

import re
from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.base.source import Span
from xqcheck.base.spelling import mistyped, nearest
from xqcheck.calculus.signatures import signature_type
from xqcheck.inference.operands.coercion import convert
from xqcheck.inference.operands.domains import Checked, check_atoms, either_of
from xqcheck.inference.operands.singletons import outline_of, single_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import Remark
from xqcheck.types.approximation import all_entries, entries_in, plain, records_in
from xqcheck.types.atoms import Map
from xqcheck.types.cardinality import atoms_of, either
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.records import Record
from xqcheck.types.sequences import EMPTY, Atom, Type
from xqcheck.types.standard import literal, map_key
from xqcheck.values.model import Atomic, MapItem
from xqcheck.values.wording import quoted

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


def _amended(function: str, changes: dict[str, str]) -> tuple[int, dict[str, str]]:
    """The options of XQuery 3.1, with some that are new or have another type."""
    index, types = OPTION_TYPES[function]
    changed = " ".join(changes.values()).split()
    kept = {text: " ".join(name for name in names.split() if name not in changed) for text, names in types.items()}
    return index, kept | {text: f"{kept.get(text, '')} {names}" for text, names in changes.items()}


_DUPLICATES = {"(xs:string | function(*))?": "duplicates"}
_JSON_4_0 = {
    "xs:boolean?": "liberal escape",
    "xs:string?": "duplicates",
    "(function(xs:string) as xs:anyAtomicType)?": "fallback",
    "item()?": "null",
    "double decimal adaptive": "number-format",
}
_CSV = {
    "xs:string?": "separator quote-character comment-marker",
    "xs:boolean": "trim-whitespace trim-rows",
    "xs:positiveInteger*": "select-columns",
    "item()*": "header",
}
_CONVERSION = {
    "xs:string?": "attribute-marker content-key",
    "map(*)?": "plan",
    "default lexical local eqname": "name-format",
}
_HTML = {"xs:string?": "encoding", "xs:boolean": "fail-on-error"}
_XML = {"xs:boolean?": "dtd-validation xinclude", "xs:string?": "xsd-validation"}
_SORT_KEY = {"xs:string?": "collation", "ascending descending": "order"}

# Where a type is a few bare words, the option is one of those strings.
OPTION_TYPES_4_0: Final[dict[str, tuple[int, dict[str, str]]]] = {
    "map:merge": (1, _DUPLICATES),
    "map:build": (3, _DUPLICATES),
    "fn:parse-json": (1, _JSON_4_0),
    "fn:json-doc": (1, _JSON_4_0),
    "fn:json-to-xml": (1, _JSON_4_0 | {"xs:boolean?": "liberal escape validate"}),
    "fn:xml-to-json": (1, {"xs:boolean?": "indent escape-solidus"}),
    "fn:load-xquery-module": _amended("fn:load-xquery-module", {"xs:string?": "content", "item()*": "context-item"}),
    "fn:serialize": _amended(
        "fn:serialize",
        {
            "xs:boolean?": "canonical csv-header escape-solidus indent-attributes json-lines",
            "xs:string?": "csv-quote-character csv-separator indent-unit line-ending",
        },
    ),
    "fn:transform": OPTION_TYPES["fn:transform"],
    "fn:deep-equal": (
        2,
        {
            "xs:boolean": "base-uri comments debug id-property idrefs-property ignore-empty-entries "
            "in-scope-namespaces map-order namespace-prefixes nilled-property ordered processing-instructions "
            "timezones type-annotations type-variety typed-values",
            "xs:string?": "collation normalization-form",
            "xs:QName*": "unordered-elements",
            "function(*)?": "items-equal",
            "preserve strip normalize": "whitespace",
        },
    ),
    "fn:pad-string": (2, {"xs:string": "padding", "start end both": "side"}),
    "fn:path": (1, {"xs:boolean": "lexical indexes", "map(*)?": "namespaces", "item()?": "origin"}),
    "fn:invisible-xml": (1, {"xs:boolean": "fail-on-error"}),
    **dict.fromkeys(("fn:parse-csv", "fn:csv-doc", "fn:csv-to-arrays", "fn:csv-to-xml"), (1, _CSV)),
    **dict.fromkeys(("fn:element-to-map", "fn:map-to-element"), (1, _CONVERSION)),
    **dict.fromkeys(("fn:parse-html", "fn:html-doc"), (1, _HTML)),
    **dict.fromkeys(("fn:parse-xml", "fn:doc", "fn:doc-available"), (1, _XML)),
    **dict.fromkeys(("fn:sort-by", "array:sort-by"), (1, _SORT_KEY)),
}
# XQuery 4.0 refuses an option that a function does not have. These are the functions whose lists above are whole.
_CLOSED = """
    fn:parse-json fn:json-doc fn:json-to-xml fn:xml-to-json fn:serialize fn:deep-equal fn:pad-string fn:path
    fn:parse-csv fn:csv-doc fn:csv-to-arrays fn:csv-to-xml fn:element-to-map fn:map-to-element
"""


def check_options(site: OperatorCall) -> None:
    is_4_0 = site.typer.module.dialect.language == "4.0"
    index, types = (OPTION_TYPES_4_0 if is_4_0 else OPTION_TYPES).get(site.term.name, (0, {}))
    if not types or index >= len(site.operands):
        return
    known = {name: text for text, names in types.items() for name in names.split()}
    for name, text in known.items():
        _check_option(site, index, name, signature_type("xs:string?" if _is_enumeration(text) else text))
    if is_4_0:
        _check_constants(site, index, known)


def check_option_names(site: OperatorCall, is_lenient: bool) -> None:
    """XQuery 3.1 ignores an option that it does not know. An engine may have more, so there only a near miss counts."""
    function = site.term.name
    index = OPTION_TYPES[function][0]
    is_refused = site.typer.module.dialect.language == "4.0" and not is_lenient and function in _CLOSED.split()
    if index >= len(site.operands) or is_refused:
        return
    tables = OPTION_TYPES[function][1], OPTION_TYPES_4_0[function][1]
    known = [name for table in tables for names in table.values() for name in names.split()]
    maps = (atom for atom in atoms_of(site.operands[index]) if isinstance(atom, Map))
    for key in (single_value(plain(entry.entry_key)) for atom in maps for entry in all_entries(atom)):
        if key is None or key.type != "string" or key.text in known:
            continue
        meant = mistyped(key.text, known) or nearest(key.text, known, likeness=0.85)
        if meant or function == "map:merge" or not is_lenient:
            help = f"did you mean {quoted(meant)}?" if meant else None
            if function == "map:merge" and not meant:
                help = "the second argument holds options: to merge two maps, write map:merge(($a, $b))"
            message = f"{function.removeprefix('fn:')} has no option {quoted(key.text)}"
            site.lint(index, "unknown-option", Remark(message, help, fix=_respelt(site.span(index), key.text, meant)))
            return


def _respelt(options: Span, name: str, meant: str | None) -> Fix | None:
    found = re.search(rf"""(?<=["']){re.escape(name)}(?=["']\s*:)""", options.text)
    place = found and Span(options.source, options.start + found.start(), options.start + found.end())
    return Fix(place, meant) if place and meant else None


def _is_enumeration(text: str) -> bool:
    return text.replace(" ", "").isalpha()


def _check_constants(site: OperatorCall, index: int, known: dict[str, str]) -> None:
    """The draft still changes, and an engine may have options of its own, so neither failure is certain."""
    options, *_ = outline_of(site.operands[index]) or (None,)
    for key, value in options.entries if isinstance(options, MapItem) else ():
        text = known.get(key.text, "")
        if not text and key.type == "string" and site.term.name in _CLOSED.split():
            site.may_fail(index, "XPTY0004", EVIDENT, f"there is no option {quoted(key.text)}")
        match value:
            case [Atomic("string", chosen)] if _is_enumeration(text) and chosen not in text.split():
                message = f"the option {key.text} is one of {', '.join(text.split())}, not {quoted(chosen)}"
                site.may_fail(index, "XPTY0004", EVIDENT, message)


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
