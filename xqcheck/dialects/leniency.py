"""Where each engine's static rules are laxer than the specification's. `laxness` has the rules on values."""

from __future__ import annotations

from xqcheck.base.records import record


@record
class Leniency:
    tolerated: frozenset[str] = frozenset()  # static errors that the engine does not raise
    extensible: bool = False  # its installation can supply modules, functions and types that we cannot see
    guesses_namespaces: bool = False  # an unprefixed name may be the module's own, or a standard function
    pools_namespaces: bool = False  # once a file is loaded anywhere, every module can use its names
    has_foreign_functions: bool = False  # a library may declare functions outside its namespace
    has_late_variables: bool = False  # an inline function may use the variable whose value it is part of
    has_private_variables: bool = True  # `%private` hides a variable as it does a function
    has_simple_items: bool = False  # `xs:anySimpleType` is an item type
    ignores_inner_types: bool = False  # `function(…) as …`, `map(…)` and `array(…)` all stand for the form with `*`
    separates_updates: bool = True  # it has the Update Facility's rules on where an update may stand
    may_mix_updates: bool = False  # a server option switches those rules off, and a path may end in an update
