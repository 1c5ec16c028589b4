"""`parse-json`, and the checks on JSON text and options that its relatives share."""

from __future__ import annotations

import json
from typing import NoReturn

from xqcheck.base.tuples import NamedTuple
from xqcheck.values.casting import cast
from xqcheck.values.functions.options import Options, choice, flag, options_of
from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.functions.resources import check_text_resource
from xqcheck.values.model import ArrayItem, Atomic, Items, MapItem, QueryError, Undecided, boolean
from xqcheck.values.names import is_xml_character
from xqcheck.values.wording import quoted

_MAP_POLICIES = ("use-first", "use-last", "reject")
_XML_POLICIES = ("retain", "use-first", "reject")
_SHORT_ESCAPES = {"\b": "\\b", "\f": "\\f", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\"}

checks("fn:json-doc")(check_text_resource)


class _Rules(NamedTuple):
    duplicates: str
    liberal: bool
    escape: bool
    has_fallback: bool


def _rules(options: Options, policies: tuple[str, ...]) -> _Rules:
    duplicates = choice(options, "duplicates", policies)
    rules = _Rules(duplicates, flag(options, "liberal"), flag(options, "escape"), "fallback" in options)
    if rules.has_fallback and (len(options["fallback"]) != 1 or isinstance(options["fallback"][0], Atomic)):
        raise QueryError("XPTY0004", "the option fallback takes one function")
    if rules.has_fallback and rules.escape:
        raise QueryError("FOJS0005", "the option fallback cannot be used when escape is true")
    return rules


@checks("fn:parse-json", "fn:json-doc")
def check_map_options(_source: Perhaps, options: MapItem) -> None:
    if _source != ():
        _rules(options_of(options), _MAP_POLICIES)


@checks("fn:json-to-xml")
def check_xml_options(_text: Perhaps, options: MapItem) -> None:
    if _text == ():
        return
    given = options_of(options)
    duplicates = _rules(given, _XML_POLICIES).duplicates
    if flag(given, "validate") and "duplicates" in given and duplicates == "retain":
        raise QueryError("FOJS0005", "duplicates cannot be retained when validate is true")


@checks("fn:xml-to-json")
def check_output_options(_node: Perhaps, options: MapItem) -> None:
    if _node != ():
        flag(options_of(options), "indent")


@checks("fn:json-to-xml")
def check_text(text: str | None, options: MapItem | None = None) -> None:
    if text is not None:
        _parse(text, _rules(options_of(options), _XML_POLICIES))


@implements("fn:parse-json")
@checks("fn:parse-json")
def parse_json(text: str | None, options: MapItem | None = None) -> Items:
    return () if text is None else _parse(text, _rules(options_of(options), _MAP_POLICIES))


def _parse(text: str, rules: _Rules) -> Items:
    def refuse(reason: str) -> NoReturn:
        if rules.liberal:
            raise Undecided
        raise QueryError("FOJS0001", f"{quoted(text)} is not valid JSON: {reason}")

    decoder = json.JSONDecoder(
        object_pairs_hook=tuple,
        parse_int=_number,
        parse_float=_number,
        parse_constant=lambda word: refuse(f"{word} is not a JSON number"),
    )
    try:
        return _items(decoder.decode(text.removeprefix("\ufeff")), rules)
    except json.JSONDecodeError as error:
        refuse(f"{error.msg[0].lower()}{error.msg[1:].removesuffix(' at')} at character {error.pos + 1}")
    except RecursionError:
        raise Undecided from None


def _number(text: str) -> Atomic:
    return cast(Atomic("string", text), "double")


def _items(value: object, rules: _Rules) -> Items:
    match value:
        case Atomic():
            return (value,)
        case bool():
            return (boolean(value),)
        case str():
            return (_string(value, rules),)
        case list():
            return (ArrayItem(tuple(_items(member, rules) for member in value)),)
        case tuple():
            return (_map(value, rules),)
    return ()


def _map(pairs: tuple[tuple[str, object], ...], rules: _Rules) -> MapItem:
    entries: dict[Atomic, Items] = {}
    for name, value in pairs:
        key, items = _string(name, rules), _items(value, rules)
        if key in entries and rules.duplicates == "reject":
            raise QueryError("FOJS0003", f"the key {quoted(name)} occurs twice, and duplicates are rejected")
        if key not in entries or rules.duplicates == "use-last":
            entries[key] = items
    return MapItem(tuple(entries.items()))


def _string(text: str, rules: _Rules) -> Atomic:
    return Atomic("string", "".join(_character(each, rules) for each in text))


def _character(character: str, rules: _Rules) -> str:
    code = ord(character)
    if rules.escape and character in _SHORT_ESCAPES:
        return _SHORT_ESCAPES[character]
    if is_xml_character(code) and not (rules.escape and 0x7F <= code <= 0x9F):
        return character
    if rules.escape or rules.has_fallback or 0 < code < 0x20 or 0xD800 <= code < 0xDC00:
        raise Undecided  # hangs on a function, on the version of XML, or on how the engine writes an escape
    return "\N{REPLACEMENT CHARACTER}"
