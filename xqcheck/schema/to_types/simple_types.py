"""The texts that a grammar's simple types allow."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from xqcheck.schema.grammar import Grammar, Particle
from xqcheck.schema.to_types.facets import ancestry, builtin_of, facets_of, white_space_of
from xqcheck.values.casting import bytes_of, cast
from xqcheck.values.comparison import comparable, compare
from xqcheck.values.hierarchy import BINARIES
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.names import collapsed, spaced, split_lexical_name
from xqcheck.values.regex import compile_pattern

_Value = tuple[Atomic, ...]
_Reading = tuple[_Value, str]  # a value, and its text with the white space normalised

_BOUNDS = {"minInclusive": "ge", "minExclusive": "gt", "maxInclusive": "le", "maxExclusive": "lt"}
_UNCONSTRAINED = ("anySimpleType", "anyAtomicType")
_QUALIFIED_NAMES = ("QName", "NOTATION")


def accepts(grammar: Grammar, index: int, text: str) -> bool | None:
    """Whether the text is valid for the type, or None if that hangs on more than the text."""
    try:
        return _valid_reading(grammar, index, text) is not None
    except Undecided:
        return None


def _valid_reading(grammar: Grammar, index: int, text: str) -> _Reading | None:
    definition = ancestry(grammar, index)[0]
    reading = _read(grammar, index, text)
    if reading is None:
        return None
    is_list = definition.variety == "list"
    checks: list[Callable[[], bool]] = [
        partial(_satisfies, facet, limit, *reading, is_list) for facet, limit in facets_of(grammar, index)
    ]
    if definition.enumeration is not None:
        checks.append(partial(_is_listed, grammar, index, *reading))
    if (excepted := definition.excepted) is not None:
        checks.append(lambda: _valid_reading(grammar, excepted, text) is None)
    return None if _any_gives(False, checks) else reading


def _read(grammar: Grammar, index: int, text: str) -> _Reading | None:
    """What a text means, before the type's own facets have their say."""
    definition = ancestry(grammar, index)[0]
    builtin = builtin_of(grammar, index)
    match definition.variety:
        case "list":
            text = collapsed(text)
            if definition.tokens is not None and not _tokens_match(grammar, definition.tokens, text):
                return None
            items = [_valid_reading(grammar, definition.members[0], item) for item in text.split(" ") if item]
            if None in items or (not items and builtin != "anySimpleType"):
                return None
            return tuple(part for item in items if item for part in item[0]), text
        case "union":
            return _read_member(grammar, definition.members, text)
    handling = white_space_of(grammar, index)
    text = text if handling == "preserve" else spaced(text) if handling == "replace" else collapsed(text)
    if builtin in _QUALIFIED_NAMES:
        parts = split_lexical_name(text)
        listed = definition.enumeration
        if parts and listed is not None and all(collapsed(each).rpartition(":")[2] != parts[1] for each in listed):
            return None  # whatever the prefixes stand for
        if parts and parts[0]:
            raise Undecided  # the document may or may not bind the prefix
        return ((Atomic(builtin, text),), text) if parts else None
    try:
        return (cast(Atomic("string", text), "string" if builtin in _UNCONSTRAINED else builtin),), text
    except QueryError:
        return None


def _tokens_match(grammar: Grammar, model: int, text: str) -> bool:
    tokens = text.split(" ") if text else []

    def ends(index: int, starts: set[int]) -> set[int]:
        """Where a match of the particle can end."""
        particle, rounds = grammar.particles[index], 0
        reached = set() if particle.minimum else set(starts)
        while starts and rounds != particle.maximum:
            starts, rounds = ends_of_one_round(particle, starts) - reached, rounds + 1
            if rounds >= particle.minimum:
                reached |= starts
        return reached

    def ends_of_one_round(particle: Particle, starts: set[int]) -> set[int]:
        if isinstance(term := particle.term, int):
            return {at + 1 for at in starts if at < len(tokens) and _valid_reading(grammar, term, tokens[at])}
        assert isinstance(term, tuple)
        if particle.kind == "choice":
            return {end for part in term for end in ends(part, starts)}
        for part in term:
            starts = ends(part, starts)
        return starts

    return len(tokens) in ends(model, {0})


def _read_member(grammar: Grammar, members: tuple[int, ...], text: str) -> _Reading | None:
    is_undecided = False
    for member in members:
        try:
            if reading := _valid_reading(grammar, member, text):
                return reading
        except Undecided:
            is_undecided = True
    if is_undecided:
        raise Undecided
    return None


def _any_gives(decisive: bool, checks: Iterable[Callable[[], bool]]) -> bool:
    """Whether some check gives the decisive answer. One that does outweighs those that cannot tell."""
    is_undecided = False
    for check in checks:
        try:
            if check() == decisive:
                return True
        except (Undecided, QueryError):
            is_undecided = True
    if is_undecided:
        raise Undecided
    return False


def _is_listed(grammar: Grammar, index: int, value: _Value, text: str) -> bool:
    if any(part.type in _QUALIFIED_NAMES for part in value):
        raise Undecided  # the names are compared by their namespaces
    listed = ancestry(grammar, index)[0].enumeration or ()

    def equals(entry: str) -> bool:
        reading = _read(grammar, index, entry)
        return reading is not None and len(reading[0]) == len(value) and all(map(_same, reading[0], value))

    return text in listed or _any_gives(True, [partial(equals, entry) for entry in listed])


def _same(left: Atomic, right: Atomic) -> bool:
    return left == right or (comparable("eq", left.type, right.type) and compare("eq", left, right))


def _satisfies(facet: str, limit: str, value: _Value, text: str, is_list: bool) -> bool:
    match facet:
        case "whiteSpace":
            return True
        case "pattern":
            return compile_pattern(limit, schema=True).matches(text)
        case "length" | "minLength" | "maxLength":
            if not is_list and value[0].type in _QUALIFIED_NAMES:
                return True
            length = len(value) if is_list else len(bytes_of(value[0]) if value[0].type in BINARIES else text)
            return (facet == "maxLength" or length >= int(limit)) and (facet == "minLength" or length <= int(limit))
        case "totalDigits" | "fractionDigits":
            whole, _, fraction = value[0].text.lstrip("-0").partition(".")
            return len(fraction if facet == "fractionDigits" else whole + fraction) <= int(limit)
        case "explicitTimezone":
            has_timezone = text.endswith("Z") or (text[-6:-5] in ("+", "-") and text[-3:-2] == ":")
            return limit == "optional" or has_timezone == (limit == "required")
        case _ if facet in _BOUNDS:
            bound = cast(Atomic("string", limit), value[0].type)
            return compare(_BOUNDS[facet], _orderable(value[0]), _orderable(bound))
    raise Undecided  # an assertion


def _orderable(value: Atomic) -> Atomic:
    """XSD orders parts of dates and plain durations, which XPath does not."""
    template = {"gYear": "{}-01-01", "gYearMonth": "{}-01", "gMonthDay": "1972{}", "gMonth": "1972{}-01"}
    if value.type in (*template, "gDay"):
        cut = -1 if value.text.endswith("Z") else -6 if ":" in value.text else len(value.text)
        part, timezone = value.text[:cut], value.text[cut:]
        date = template.get(value.type, "1972-01{}").format(part if "Year" in value.type else f"-{part.lstrip('-')}")
        return cast(Atomic("string", date + timezone), "date")
    if value.type == "duration":
        for narrower in ("dayTimeDuration", "yearMonthDuration"):
            if compare("eq", narrowed := cast(value, narrower), value):
                return narrowed
    return value
