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
from xqcheck.operators.builtins.option_tables import OPTION_TYPES, OPTION_TYPES_4_0, WITH_ALL_OPTIONS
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


def check_options(site: OperatorCall) -> None:
    is_4_0 = site.dialect.has("options_of_4_0")
    index, types = (OPTION_TYPES_4_0 if is_4_0 else OPTION_TYPES).get(site.name, (0, {}))
    if not types or index >= len(site.operands):
        return
    known = {name: text for text, names in types.items() for name in names.split()}
    for name, text in known.items():
        _check_option(site, index, name, signature_type("xs:string?" if _is_enumeration(text) else text))
    if is_4_0:
        _check_constants(site, index, known)


def check_option_names(site: OperatorCall, is_lenient: bool) -> None:
    """XQuery 3.1 ignores an option that it does not know. An engine may have more, so there only a near miss counts."""
    function = site.name
    index = OPTION_TYPES[function][0]
    is_refused = site.dialect.has("options_of_4_0") and not is_lenient and function in WITH_ALL_OPTIONS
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
        if not text and key.type == "string" and site.name in WITH_ALL_OPTIONS:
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
        checked = convert(either(values, UNKNOWN), expected, site.engine)
        return either_of([checked, _FINE], UNKNOWN) if field.absent else checked

    def in_map(atom: Atom) -> Checked:
        records = records_in(atom.entries) if isinstance(atom, Map) else []
        return either_of([in_record(record) for record in records] or [_FINE], UNKNOWN)

    site.require(index, check_atoms(site.operands[index], in_map), f"the option {name} takes", expected)
