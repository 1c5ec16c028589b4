"""Untyped data remembers the simple type of its text. These rules notice uses that go against it."""

from __future__ import annotations

from xqcheck.base.findings import Fix, Note
from xqcheck.calculus.terms import walk
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.stated_counts import is_permissive
from xqcheck.inference.operands.atomization import atomize
from xqcheck.inference.operands.observed_values import check_untyped_casts
from xqcheck.inference.operands.singletons import atomic_value
from xqcheck.inference.operator_call import OperatorCall
from xqcheck.inference.problems import ForbiddenValue, Problem, Remark
from xqcheck.operators.atomic.kinds import NUMERIC_KINDS, kinds_of
from xqcheck.schema.to_types.value_spaces import SimpleSpace
from xqcheck.types.atoms import Atomic
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import DECLARED, EVIDENT
from xqcheck.types.hierarchy import family
from xqcheck.types.sequences import EMPTY, Type, item
from xqcheck.types.standard import PARENT
from xqcheck.types.zippers import nodes_of
from xqcheck.values.comparison import compare
from xqcheck.values.hierarchy import NUMBERS
from xqcheck.values.numbers import make_number

_FREE_TEXTS = ("string", "normalizedString", "token", "NMTOKEN")


def _declared_spaces(values: Type, untyped: bool = True) -> list[SimpleSpace]:
    """A schema's simple type for each atom, or nothing if one of them has none."""
    spaces = []
    for atom in atoms_of(values):
        if not isinstance(atom, Atomic) or (untyped and not atom.lineage.within(family("untypedAtomic"))):
            return []
        own = [space for space in atom.texts.within if isinstance(space, SimpleSpace) and space.grammar.path]
        if not own:
            return []
        spaces += own
    return spaces


def _where(space: SimpleSpace) -> tuple[Note, ...]:
    place = space.place
    return (Note("its type is declared here", file=place.file, line=place.line),) if place else ()


def _is_non_numeric(space: SimpleSpace) -> bool:
    """Whether a type is not meant for numbers. A string type that is restricted to digits is meant for them."""
    if space.builtin in NUMBERS or space.definition.variety != "atomic" or space.builtin == "anySimpleType":
        return False
    return not any(text.strip().replace(".", "", 1).isdigit() for text in space.enumeration or ()) and not (
        space.restricted and any(map(space.accepts, ("1", "10", "100", "2000")))
    )


def check_cast_of_untyped(site: OperatorCall, index: int, operand: Type, builtin: str) -> None:
    """Note a value of the project's documents that breaks the cast which an operator makes."""
    if site.inputs.observed:
        checked = check_untyped_casts(atomize(operand, site.engine.typed).type, builtin)
        site.require(index, checked, "this takes", f"an xs:{builtin}")


def check_used_as_number(site: OperatorCall, index: int, operand: Type) -> None:
    check_cast_of_untyped(site, index, operand, "double")
    spaces = _declared_spaces(atomize(operand, site.engine.typed).type) if site.inputs.grammars else []
    if spaces and all(map(_is_non_numeric, spaces)):
        message = f"this is used as a number, but the schema declares it as xs:{spaces[0].builtin}"
        advice = "any value that is not a number stops the query; use number() if that is intended"
        span, is_one = site.span(index), operand.high == 1
        converted = Fix(span, f"number({span.text})" if is_one else f"({span.text}) ! number()")
        remark = Remark(message, advice, _where(spaces[0]), suggestions=(converted,))
        is_free_text = all(space.builtin in _FREE_TEXTS and not space.enumeration for space in spaces)
        grade = DECLARED if is_free_text and _is_permitted_attribute(site, index) else EVIDENT
        site.lint(index, "suspicious-conversion", remark, "FORG0001", grade=grade)


def _is_permitted_attribute(site: OperatorCall, index: int) -> bool:
    """Whether the value is of a general-purpose attribute, such as TEI's `n`, in which many projects keep numbers."""
    types = (site.typer.body.types.get(term, EMPTY) for term in walk(site.term.operands[index]))
    attributes = [item(node) for t in types for node in nodes_of(t) if node.kind == "attribute"]
    return any(is_permissive(owner) for each in attributes for owner in nodes_of(along("parent", each, PARENT)))


def holds_numbers(values: Type) -> bool:
    spaces = _declared_spaces(values)
    return bool(spaces) and all(space.builtin in NUMBERS for space in spaces)


def check_ordered_as_text(site: OperatorCall, index: int, values: Type, verb: str) -> None:
    if holds_numbers(values):
        space = _declared_spaces(values)[0]
        message = f'the schema declares this as xs:{space.builtin}, but it is {verb} as text, where "10" is before "9"'
        advice = f"convert it: xs:{space.builtin}({' '.join(site.span(index).text.split())})"
        converted = Fix(site.span(index), f"xs:{space.builtin}({site.span(index).text})")
        site.lint(index, "suspicious-conversion", Remark(message, advice, _where(space), suggestions=(converted,)))


def check_possible_values(site: OperatorCall, index: int, data: Type, literals: Type) -> bool:
    """Note each literal that the schema's values never equal, and say whether there was one."""
    spaces, found = _declared_spaces(data, untyped=False), False
    allowed = sorted({text for space in spaces for text in space.enumeration or ()})
    for atom in atoms_of(literals) if spaces else ():
        value = atomic_value(atom)
        # A test for the empty string guards against bad input, and is no mistake.
        if value is None or not value.text:
            continue
        if set(kinds_of(item(atom))) <= NUMERIC_KINDS:
            listed = all(space.enumeration for space in spaces) and all(text.isdecimal() for text in allowed)
            impossible = listed and not any(compare("eq", value, make_number("integer", int(text))) for text in allowed)
        else:
            by_codepoint = value.type == "string" and not site.scope.default_collation
            impossible = by_codepoint and not any(space.accepts(value.text) for space in spaces)
        if impossible:
            slot, cause = ("forbidden", index, value.text), ForbiddenValue(value.text, tuple(spaces))
            site.typer.log.add(
                Problem(site.term, slot, site.span(index), "impossible-comparison", None, EVIDENT, cause, True)
            )
            found = True
    return found
