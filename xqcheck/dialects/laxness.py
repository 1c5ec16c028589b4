"""Where an engine runs what the specification refuses."""

from __future__ import annotations

from xqcheck.base.records import record


@record
class Laxness:
    """Every field is false in the standard. A conversion of arguments applies to function results too."""

    # A function given several items, or none, for a parameter that takes exactly one is called once for each.
    function_mapping: bool = False
    # A number is cast to whichever numeric type is required: `1` passes as an `xs:unsignedLong`.
    casts_numbers: bool = False
    # A string passes as an `xs:anyURI`.
    casts_strings_to_uris: bool = False
    # An atomic argument is cast to the parameter's atomic type, unless the engine can tell the argument's
    # type before the run, as it can a literal's: `upper-case($n)` takes a number, `upper-case(1)` does not.
    casts_atomic_arguments: bool = False
    # A variable's declared type converts its value as a parameter's would: `let $s as xs:string := $node`.
    converts_bindings: bool = False
    # XQuery 4.0's coercion: see `inference.operands.coercion`.
    coerces_as_in_4_0: bool = False
    # The name in a function's result type, as in `as element(div)`, is not checked.
    ignores_result_names: bool = False
    # A grouping variable keeps its node instead of the atomised key.
    keeps_group_keys: bool = False
    # A value comparison casts untyped data to the other side's type, as a general one does.
    casts_untyped_in_value_comparisons: bool = False
    # A value comparison takes sequences, as a general one does.
    compares_sequences: bool = False
    # A computed name may be a QName where only a local name is allowed.
    lenient_names: bool = False
    # There are kinds of nodes beyond the standard's seven, and they have children.
    has_json_nodes: bool = False
    # `a ! b * 2` means `a ! (b * 2)`.
    loose_simple_map: bool = False
    # The errors that the engine never raises.
    tolerated_errors: tuple[str, ...] = ()
    # The functions that declare a prefix at run time, after which a string with any prefix may be a QName.
    prefix_declarers: tuple[str, ...] = ()
    # Every sequence has an effective boolean value.
    total_boolean_value: bool = False
    # A predicate may be several positions: `$items[1 to 10]`.
    position_sequences: bool = False
    # With no context item, as in a function's body, a path starts at the documents of the database.
    database_is_context: bool = False
