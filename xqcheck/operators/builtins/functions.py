"""Functions that find, describe or call function items."""

from __future__ import annotations

from typing import Final

from xqcheck import limits
from xqcheck.base.names import LOCAL, QName
from xqcheck.calculus.closures import type_of_closure
from xqcheck.calculus.signatures import parameter_types, result_type, signature_type
from xqcheck.inference.operands.singletons import fields_of, integer_of, single_value
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.inference.rules.origins import JNODE
from xqcheck.inference.rules.union_splitting import over_atoms
from xqcheck.operators.builtins.calls import declared_result
from xqcheck.operators.registry import builtin
from xqcheck.types.approximation import plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Entry
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import EMPTY, Atom, Type, item, optional
from xqcheck.types.sets import only
from xqcheck.types.standard import ANY_FUNCTION, ANYTHING, INTEGER, ITEM, STRING, function_of, literal, map_with
from xqcheck.values.names import name_parts
from xqcheck.values.wording import quoted

_OPERATORS: Final = """
    , and or + - * div idiv mod = != < <= > >= eq ne lt le gt ge << >> is is-not precedes follows precedes-or-is
    follows-or-is || | union except intersect to otherwise
"""
_COMPILED_REGEX: Final = """map {
    "pattern": xs:string, "flags": xs:string,
    "matches": function(xs:string) as xs:boolean, "tokenize": function(xs:string) as xs:string*,
    "replace": function(xs:string, (xs:string | function(*))?) as xs:string,
    "analyze-string": function(xs:string) as element(), "matching-segments": function(xs:string) as map(*)*
}"""


def _arities(functions: Type) -> set[object]:
    """None stands for an unknown one."""
    return {atom.arity.single if isinstance(atom, Function) else 1 for atom in atoms_of(functions)}


@builtin("fn:function-arity")
def function_arity(site: OperatorCall) -> Type:
    arity, *others = _arities(site.operands[0])
    return INTEGER if others or arity is None else literal("integer", str(arity))


@builtin("fn:apply")
def apply(site: OperatorCall) -> Type:
    arities = _arities(site.operands[0])

    def with_arguments(array: Atom) -> Type:
        arguments = fields_of(array) if isinstance(array, Array) else None
        if arguments is not None and arities == {len(arguments)}:
            return site.apply(0, *map(plain, arguments))
        if arguments is not None and site.dialect.has("drops_spare_arguments"):
            arity, *others = arities
            if not others and isinstance(arity, int) and arity < len(arguments):
                return site.apply(0, *map(plain, arguments[:arity]))
            if others:
                arguments = None
        if arguments is not None and arities.isdisjoint((None, len(arguments))):
            site.fail(1, "FOAP0001", f"the function does not take {len(arguments)} arguments")
        site.escape(*site.operands)
        site.may_fail(1, "XPTY0004", UNKNOWN, "the arguments are not proved to fit the function")
        return ANYTHING

    def attempt(array: Atom) -> Type:
        try:
            return with_arguments(array)
        except Abandoned:
            return ANYTHING

    return over_atoms(site.typer, site.term, site.operands[1], attempt)


@builtin("fn:function-lookup")
def function_lookup(site: OperatorCall) -> Type:
    site.typer.digress()
    name, arity = single_value(site.operands[0]), integer_of(site.operands[1])
    if name and arity is not None:
        uri, _, local = name_parts(name)
        if found := _function_named(site, QName(uri, local), arity):
            return found
    # Any declared function can now be called from anywhere.
    program = site.typer.program[site.typer.module]
    site.typer.escaped.update(program.function(declared).code for declared in program.module.functions.values())
    return optional(
        item(ANY_FUNCTION if arity is None or arity < 0 else Function(only(arity), (), (), None, None), UNKNOWN)
    )


def _function_named(site: OperatorCall, name: QName, arity: int) -> Type | None:
    """None if only the run can tell, since an engine may know more functions than the module does."""
    module = site.typer.module
    # Default values and named types give rise to functions that are not declared one by one.
    is_closed = not module.dialect.leniency.extensible and not module.dialect.has("implicit_functions")
    owner = module.visible_functions.get((name, arity))
    declaration = owner and owner.functions.get((name, arity))
    if declaration and (owner is module or not declaration.private):
        closure = site.typer.program.function(module, name, arity)
        return type_of_closure(closure)
    for signature in module.dialect.signatures(name):
        if signature.accepts(arity) and arity <= limits.LOOKED_UP_PARAMETERS and is_closed:
            return item(function_of(parameter_types(signature, arity), result_type(signature)))
    return EMPTY if name.uri == LOCAL and module.namespace is None and is_closed else None


@builtin("fn:random-number-generator")
def random_number_generator(site: OperatorCall) -> Type:
    entries = {
        "number": "xs:double",
        "next": "function() as map(*)",
        "permute": "function(item()*) as item()*",
    }
    fields: dict[Type, Type] = {literal("string", key): signature_type(text) for key, text in entries.items()}
    return item(map_with(fields, rest=item(Entry(STRING, ITEM))))  # an engine may add entries of its own


@builtin("fn:op")
def op(site: OperatorCall) -> Type:
    spelling = single_value(site.operands[0])
    if spelling and spelling.text not in _OPERATORS.split():
        site.fail(0, "XPTY0004", f"there is no binary operator {quoted(spelling.text)}")
    return declared_result(site)


@builtin("fn:regex")
def regex(site: OperatorCall) -> Type:
    return signature_type(_COMPILED_REGEX)


@builtin("fn:jtree")
def jtree(site: OperatorCall) -> Type:
    site.escape(*site.operands)
    return JNODE
