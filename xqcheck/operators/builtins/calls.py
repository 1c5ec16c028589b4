"""Types a call of a built-in function: converts the arguments, folds constants, and refines the result."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from xqcheck.base.names import FN, QName
from xqcheck.base.records import record
from xqcheck.calculus.signatures import parameter_types, result_type
from xqcheck.calculus.terms import BuiltinCall
from xqcheck.core.terms import Scope
from xqcheck.dialects.dialect import STANDARD, Dialect, dialect_named
from xqcheck.dialects.laxness import Laxness
from xqcheck.dialects.signatures import Signature
from xqcheck.inference.operands.coercion import Engine, convert
from xqcheck.inference.operands.singletons import outline_of, type_of_value, value_of
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.operators.atomic.untyped_lints import check_used_as_number
from xqcheck.operators.builtins.documents import with_known_documents
from xqcheck.operators.builtins.option_tables import OPTION_TYPES, OPTION_TYPES_4_0
from xqcheck.operators.builtins.options import check_option_names, check_options
from xqcheck.operators.registry import BUILTINS
from xqcheck.types.cardinality import prime
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import qualified
from xqcheck.types.sequences import EMPTY, NEVER, UNBOUNDED, Type, star
from xqcheck.types.standard import ANYTHING
from xqcheck.values import functions
from xqcheck.values.model import QueryError, Setting, Undecided

_MOST_REMEMBERED = 512
_STANDARD_ENGINE = Engine(typed=False, laxness=Laxness())
_NUMERIC_PARAMETERS = ("xs:numeric?", "xs:numeric", "xs:double?", "xs:double")
# With this many arguments or more, XQuery 4.0 compares values otherwise, or has further options.
_CHANGED_IN_4_0 = {
    **dict.fromkeys(("fn:min", "fn:max", "fn:sort", "array:sort", "fn:distinct-values"), 1),
    **dict.fromkeys(("fn:deep-equal", "fn:index-of", "map:merge"), 2),
    **dict.fromkeys(("fn:parse-json", "fn:json-doc", "fn:json-to-xml", "fn:xml-to-json", "fn:serialize"), 2),
    "array:get": 3,
}

Pairs = tuple[tuple[str, str], ...]


def is_lenient(site: OperatorCall) -> bool:
    """A database engine has options, collations and document names of its own."""
    return site.dialect.has("own_options")


def setting_of(site: OperatorCall, scope: Scope) -> Setting:
    return _setting(scope, site.dialect)


@lru_cache(maxsize=_MOST_REMEMBERED)
def _setting(scope: Scope, dialect: Dialect) -> Setting:
    formats = tuple((name, tuple(format_.items())) for name, format_ in scope.decimal_formats.items())
    return _shared_setting(tuple(scope.namespaces.items()), formats, scope.base_uri, scope.default_collation, dialect)


@lru_cache(maxsize=_MOST_REMEMBERED)
def _shared_setting(
    namespaces: Pairs,
    formats: tuple[tuple[QName | None, Pairs], ...],
    base_uri: str | None,
    collation: str | None,
    dialect: Dialect,
) -> Setting:
    """Modules with equal settings get one object, so that they share the memoised folds."""
    named = {name and (name.uri, name.local): dict(format_) for name, format_ in formats}
    return Setting(
        dict(namespaces),
        named,
        base_uri,
        collation,
        lenient=dialect.has("own_options"),
        version_4=dialect.language == "4.0",
        empty_matches=dialect.has("empty_matches"),
        tokenizes_with_java=dialect.has("tokenizes_with_java"),
    )


@record
class _Head:
    """What all calls of one built-in with one number of arguments have in common."""

    parameters: tuple[Type, ...]
    result: Type
    numeric: tuple[int, ...]  # the parameters that take numbers
    is_standard: bool  # a dialect may give a standard name other parameters, and with them another meaning
    fewest: int  # the arguments after these are `()` by default
    foldable: tuple[Type, ...] | None  # the parameters in XQuery 3.1, if 4.0 has widened them


@memo
def _head_of(signature: Signature, arity: int, language: str) -> _Head:
    written = [parameter.type for parameter in signature.parameters]
    standard = dialect_named(STANDARD, language=language).signatures(signature.name)
    older = dialect_named(STANDARD).signatures(signature.name) if language == "4.0" else ()
    fewest = arity
    while language == "4.0" and 0 < fewest <= len(written) and signature.parameters[fewest - 1].default == "()":
        fewest -= 1
    return _Head(
        parameter_types(signature, arity),
        result_type(signature),
        tuple(index for index, text in enumerate(written) if text in _NUMERIC_PARAMETERS),
        any([parameter.type for parameter in other.parameters] == written for other in standard),
        fewest,
        parameter_types(older[-1], arity if older[-1].variadic else 0) if older else None,
    )


def type_builtin(site: OperatorCall) -> Type:
    call = site.detail
    assert type(call) is BuiltinCall
    head, name = _head_of(call.signature, len(site.operands), site.dialect.language), call.signature.name
    shown = name.local if name.uri == FN else _as_written(name, call.scope)
    arguments, mapped = site.as_arguments(shown, head.parameters)
    if arguments is None:
        return head.result
    for index in head.numeric:
        check_used_as_number(site, index, site.operands[index])
    while len(arguments) > head.fewest and arguments[-1] is EMPTY:
        arguments.pop()
    result, given, reads_documents = head.result, site.operands, site.name in ("fn:doc", "fn:collection")
    if head.is_standard or reads_documents:
        site.operands = arguments
        try:
            result = _refined(site, call, head)
        except Abandoned:
            return ANYTHING if result is NEVER else result
        site.operands = given
    else:
        site.escape(*arguments)
    if result is head.result and not reads_documents:
        result = with_known_documents(site, name, result)
    return star(prime(result)) if mapped and result.high else result


@lru_cache(maxsize=_MOST_REMEMBERED)
def _as_written(name: QName, scope: Scope) -> str:
    return qualified(*name, scope.namespaces)


def _refined(site: OperatorCall, call: BuiltinCall, head: _Head) -> Type:
    name = site.name
    if name in OPTION_TYPES_4_0 and not is_lenient(site):
        check_options(site)
    if name in OPTION_TYPES:
        check_option_names(site, is_lenient(site))
    if constant := _folded(site, call, head):
        return site.fail(None, constant.code, constant.message) if isinstance(constant, QueryError) else constant
    if name in BUILTINS:
        return BUILTINS[name](site)
    site.escape(*site.operands)
    return head.result


def _as_in_3_1(name: str, operands: Sequence[Type], parameters: tuple[Type, ...] | None) -> Sequence[Type]:
    """Values are computed by the rules of XQuery 3.1, so an argument that only 4.0 takes counts as unknown."""
    if parameters is None:
        return operands
    if len(operands) >= _CHANGED_IN_4_0.get(name, UNBOUNDED):
        return [ANYTHING] * len(operands)
    fitting = [_if_fitting(*pair) for pair in zip(operands, parameters, strict=False)]
    return fitting + [ANYTHING] * (len(operands) - len(fitting))


def _if_fitting(operand: Type, parameter: Type) -> Type:
    return ANYTHING if operand is ANYTHING or convert(operand, parameter, _STANDARD_ENGINE).type is NEVER else operand


def _folded(site: OperatorCall, call: BuiltinCall, head: _Head) -> Type | QueryError | None:
    """The result, if all arguments are constants. Those that are may be enough for a failure."""
    name, constant_of = site.name, outline_of if site.name in OPTION_TYPES else value_of
    constants = [ANYTHING if constant_of(operand) is None else operand for operand in site.operands]
    unknown = constants.count(ANYTHING)
    if unknown and (unknown == len(constants) or not functions.has_checks(name)):
        return None
    return _evaluated(name, setting_of(site, call.scope), *_as_in_3_1(name, constants, head.foldable))


@memo
def _evaluated(name: str, setting: Setting, *operands: Type) -> Type | QueryError | None:
    values = list(map(value_of, operands))
    known = [value for value in values if value is not None]
    try:
        if len(known) == len(values):
            return type_of_value(functions.call(name, known, setting))
        if name in OPTION_TYPES:
            values = list(map(outline_of, operands))
        if values.count(None) < len(values):
            functions.check_arguments(name, values, setting)
    except QueryError as error:
        return error.with_traceback(None)
    except Undecided:
        pass
    return None


def declared_result(site: OperatorCall) -> Type:
    assert isinstance(site.detail, BuiltinCall)
    return result_type(site.detail.signature)
