"""Tokens and rules in the user's terms."""

from __future__ import annotations

from collections.abc import Set

from xqcheck.base.source import Span

_KINDS = {
    "NAME": "a name",
    "NCNAME": "a name with no prefix",
    "WILDCARD": "`*`",
    "VARIABLE": "a variable",
    "STRING": "a string in quotes",
    "INTEGER": "an integer",
    "FRACTION": "a number",
    "PRAGMA": "a pragma",
    "END_TAG": "an end tag",
    "]``": "the end of the string constructor",
    "`": "a backtick",
    "END": "the end of the query",
    "UPDATE_BEFORE_BRACE": "`update`",
}
# Where a rule has too many ways to start to list them.
_RULES = {
    "declared": "`function`, `variable`, `namespace`, `option` or a setting",
    "variable_or_function": "`function` or `variable`",
    "item_type": "a type",
    "sequence_type": "a type",
    "node_test": "a name or a kind test",
    "axis_step": "a name or a kind test",
    "step": "a path step",
    "kind_test": "a kind test",
    "lookup": "a name, an integer, `*` or a key in parentheses",
    "unary_lookup": "a name, an integer, `*` or a key in parentheses",
    "literal": "a string or a number",
    "search_primary": "words to search for",
    "variable_declaration": "`:=` or `external`",
    "function_declaration": "the body in braces, or `external`",
    "element": "an attribute, `>` or `/>`",
    "child_element": "an attribute, `>` or `/>`",
    "arrow": "a function's name, a variable or an expression in parentheses",
    "computed": "a name or `{`",
    "step_selector": "a name or a kind test",
    "constant": "a string or a number",
    "for_binding": "a variable",
    "let_binding": "a variable",
    "iteration": "a variable",
    "parameter_type": "a type",
    "conditional": "`then`",
    "switch_expression": "`case`",
    "typeswitch": "`case`",
    "field": "a field's name",
}
_LISTS = ("argument_list", "function_declaration", "inline_function", "map_constructor", "square_array")
CLOSERS = {")": "(", "]": "[", "}": "{", "]``": "``["}


def wants_expression(wanted: Set[str]) -> bool:
    return "STRING" in wanted and "VARIABLE" in wanted


def describe_wanted(wanted: Set[str], rule: str) -> str:
    if len(wanted) > 1 and rule in _RULES:
        return _RULES[rule]
    if wants_expression(wanted):
        return "an expression"
    choices = sorted({_KINDS.get(kind, f"`{kind}`") for kind in wanted if kind in _KINDS or not kind.isupper()})
    if rule in _LISTS and wanted <= CLOSERS.keys():
        choices.insert(0, "`,`")
    return " or ".join(filter(None, [", ".join(choices[:-1]), *choices[-1:]]))


def describe_found(token: Span) -> str:
    text = token.text.partition("\n")[0]
    if not token.text:
        return "the end of the file"
    if text.startswith("`"):
        return "a backtick"
    if not text.isprintable() or not text.strip():
        return f"the character U+{ord(token.text[0]):04X}" if len(token.text) == 1 else "text"
    return f"`{text[:27]}...`" if len(text) > 30 else f"`{text}`"
