"""The options of each built-in function that takes a map of them, with their types."""

from __future__ import annotations

from typing import Final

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
_WITH_ALL_OPTIONS = """
    fn:parse-json fn:json-doc fn:json-to-xml fn:xml-to-json fn:serialize fn:deep-equal fn:pad-string fn:path
    fn:parse-csv fn:csv-doc fn:csv-to-arrays fn:csv-to-xml fn:element-to-map fn:map-to-element
"""
WITH_ALL_OPTIONS: Final = frozenset(_WITH_ALL_OPTIONS.split())
