"""Functions that give one item for one item, and nothing for nothing."""

from __future__ import annotations

from xqcheck.inference.operator_call import OperatorCall
from xqcheck.operators.atomic.kinds import if_both_present, kinds_of
from xqcheck.operators.builtins.calls import declared_result
from xqcheck.operators.registry import builtin
from xqcheck.types.cardinality import counted_like, prime
from xqcheck.types.sequences import EMPTY, Type


@builtin("""
    fn:year-from-date fn:month-from-date fn:day-from-date fn:hours-from-time fn:minutes-from-time fn:seconds-from-time
    fn:years-from-duration fn:months-from-duration fn:days-from-duration
    fn:hours-from-duration fn:minutes-from-duration fn:seconds-from-duration
    fn:adjust-date-to-timezone fn:adjust-time-to-timezone fn:adjust-dateTime-to-timezone
    fn:format-date fn:format-time fn:format-dateTime fn:parse-ietf-date
    fn:local-name-from-QName fn:namespace-uri-from-QName fn:resolve-QName fn:resolve-uri fn:path
    fn:parse-xml fn:parse-xml-fragment fn:unparsed-text fn:xml-to-json
    math:acos math:asin math:atan math:cos math:sin math:tan math:exp math:exp10 math:log math:log10 math:pow math:sqrt
    math:cosh math:sinh math:tanh fn:seconds fn:hash fn:expanded-QName fn:parse-QName fn:parse-integer fn:parse-uri
    fn:parse-html fn:parse-csv fn:csv-to-xml fn:parts-of-dateTime fn:build-dateTime fn:unparsed-binary
""")
def one_for_one(site: OperatorCall) -> Type:
    site.escape(*site.operands[1:])  # an option may be a function
    return counted_like(prime(declared_result(site)), site.operands[0])


@builtin("""
    fn:year-from-dateTime fn:month-from-dateTime fn:day-from-dateTime
    fn:hours-from-dateTime fn:minutes-from-dateTime fn:seconds-from-dateTime
""")
def component(site: OperatorCall) -> Type:
    """XQuery 4.0 also takes values that lack the component, such as a time for the year."""
    return one_for_one(site) if set(kinds_of(site.operands[0])) <= {"dateTime"} else declared_result(site)


@builtin("fn:compare fn:codepoint-equal fn:dateTime")
def one_for_two(site: OperatorCall) -> Type:
    left, right, *_ = site.operands
    return EMPTY if EMPTY in (left, right) else if_both_present(prime(declared_result(site)), left, right)
