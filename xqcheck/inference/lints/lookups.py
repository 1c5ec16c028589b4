"""`dead-lookup`: a key that the map can never have."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.base.spelling import mistyped, nearest
from xqcheck.calculus.terms import Apply, Constant, FunctionName, Global, Operator, Term, Var, walk
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import definition_of, note, parameter_named
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.problems import Remark
from xqcheck.types.approximation import all_entries, plain
from xqcheck.types.atoms import Atomic, Map
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import literal_text
from xqcheck.types.sequences import EMPTY, NEVER, Type, union
from xqcheck.types.standard import NUMBER_LINEAGE, TEXTUAL_LINEAGE

_MOST_LISTED: Final = 8


def check_call(typer: Judgment, term: Apply) -> None:
    if type(term.function) is not FunctionName and len(term.arguments) == 1 and (key := term.arguments[0]):
        _check(typer, term, term.function, key)


def check_operator(typer: Judgment, term: Operator) -> None:
    if len(term.operands) > 1:
        _check(typer, term, *term.operands[:2])


def _check(typer: Judgment, term: Term, container: Term, key: Term) -> None:
    is_plain = type(term) is Apply or (type(term) is Operator and term.name == "lookup")
    if is_plain and type(key) is Constant and key.builtin == "string" and typer.body.types[term].high:
        return  # it may find something, as most do
    keys = _keys_of(typer.body.types.get(container, EMPTY))
    held = _kind_of(keys)
    if held is None:
        return
    wanted = atomize(typer.body.types.get(key, EMPTY), typer.engine.typed).type
    asked = _kind_of(wanted)
    if asked and asked != held:
        if typer.module.dialect.has("converts_map_keys"):
            return
        convert = "xs:integer" if held == "number" else "string"
        message = f"this map's keys are {held}s, so it never has this {asked}"
        if typer.body.types[key] is not wanted and held == "number":
            message = "this map's keys are numbers, and a node's value is looked up as a string"
        note(typer, term, key.span, "dead-lookup", Remark(message, f"convert the key with {convert}(...)"))
    elif asked and (remark := _missing(typer, term, container, key, keys)):
        note(typer, term, key.span, "dead-lookup", remark)


def _missing(typer: Judgment, term: Term, container: Term, key: Term, keys: Type) -> Remark | None:
    """For a key that the map lacks. If a caller supplies the map, only a near miss of one of its keys counts."""
    value = single_value(typer.body.types[key])
    texts = [atom.texts.single for atom in atoms_of(keys) if isinstance(atom, Atomic)]
    if value is None or None in texts or value.text in texts:
        return None
    known = sorted({text for text in texts if text is not None})
    is_a_question = type(term) is Operator and (term.name == "map:contains" or len(term.operands) > 2)
    is_computed = type(definition_of(typer, key)) is not Constant
    if not mistyped(value.text, known) and (is_a_question or is_computed or _comes_from_a_caller(typer, container)):
        return None
    message = f"this map never has the key {literal_text(*value)}"
    if value.type == "string" and (guess := mistyped(value.text, known) or nearest(value.text, known)):
        fix = (
            Fix(key.span, key.span.text.replace(value.text, guess))
            if type(key) is Constant and guess.isidentifier()
            else None
        )
        return Remark(message, f"did you mean {literal_text('string', guess)}?", fix=fix)
    listed = ", ".join(literal_text(value.type, text) for text in known[:_MOST_LISTED])
    return Remark(message, f"its keys are {listed}{', ...' * (len(known) > _MOST_LISTED)}")


def _comes_from_a_caller(typer: Judgment, term: Term) -> bool:
    """Whether the keys may depend on anything but the text of this function and of those that it calls."""
    origin = definition_of(typer, term)
    if type(origin) is Global or (type(origin) is Operator and origin.name == "map"):
        return False
    variables = (part for part in walk(origin) if type(part) is Var)
    return typer.is_specialised or any(parameter_named(typer, definition_of(typer, each)) for each in variables)


@memo
def _keys_of(maps: Type) -> Type:
    """Any key of any of them, or nothing if they are not all maps."""
    atoms = atoms_of(maps)
    if not all(isinstance(atom, Map) for atom in atoms):
        return NEVER
    entries = (entry for atom in atoms if isinstance(atom, Map) for entry in all_entries(atom))
    return union(NEVER, *(plain(entry.entry_key) for entry in entries))


@memo
def _kind_of(keys: Type) -> str | None:
    for kind, lineage in ("string", TEXTUAL_LINEAGE), ("number", NUMBER_LINEAGE):
        if keys.high and all(isinstance(atom, Atomic) and atom.lineage.within(lineage) for atom in atoms_of(keys)):
            return kind
    return None
