"""The usual syntax error: one token was expected and another was found."""

from __future__ import annotations

from collections.abc import Collection

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.source import Span
from xqcheck.base.spelling import nearest
from xqcheck.syntax.errors.messages import CLOSERS, describe_found, describe_wanted, wants_expression
from xqcheck.syntax.lexer.characters import pattern
from xqcheck.syntax.lexer.code import CodeScanner, Mismatch
from xqcheck.syntax.lexer.keywords import OPERATOR_WORDS
from xqcheck.syntax.log import syntax_error

_CLAUSE_WORDS = ("return", "where", "order", "group", "let", "for")
_HELP_BY_RULE = {
    ("conditional", "else"): "every `if` needs an `else`: write `else ()` for nothing (only BaseX lets it be left out)",
    ("flwor", "return"): "`for` and `let` must end with `return` and one expression",
    ("switch_cases", "default"): "a `switch` must end with `default return`",
    ("default_case", "default"): "a `typeswitch` must end with `default return`",
    ("catch_clause", "catch"): "`try` needs at least one `catch`, such as `catch * { ... }`",
}


def expectation(scanner: CodeScanner, error: Mismatch, token: Span) -> Finding:
    if scanner.kind == "MALFORMED_NUMBER":
        return syntax_error(token, f"expected a space or an operator after the number {token.text}")
    last = scanner.span(max(scanner.previous_end - 1, 0), scanner.previous_end)
    if error.wanted == {";"} and (token.text in ("", "declare", "import") or _starts_line(scanner)):
        fix = Fix(scanner.span(last.end, last.end), ";")
        return syntax_error(last, "expected `;` to end this declaration", "add `;`", fix=fix)
    message = f"expected {describe_wanted(error.wanted, error.rule)}, but found {describe_found(token)}"
    if token.text == "=" and ":=" in error.wanted and error.rule != "map_entry":
        return syntax_error(token, message, "a variable is bound with `:=`", fix=Fix(token, ":=", safe=True))
    if token.text == ":=" and "=" in error.wanted:
        return syntax_error(token, message, "only a variable takes `:=`; write `=`", fix=Fix(token, "=", safe=True))
    note = _opening_note(scanner, error)
    if scanner.kind == "NAME" and (meant := _keyword_meant(error, token.text)):
        return syntax_error(token, message, f"did you mean `{meant}`?", note, Fix(token, meant))
    return syntax_error(last if scanner.kind == "END" else token, message, _help(scanner, error, last.text), note)


def _starts_line(scanner: CodeScanner) -> bool:
    return "\n" in scanner.text[scanner.previous_end : scanner.start]


def _keyword_meant(error: Mismatch, word: str) -> str | None:
    if word.lower() != word and word.lower() in OPERATOR_WORDS:
        return word.lower()
    keywords = {kind for kind in error.wanted if kind.islower()} | set(_CLAUSE_WORDS if error.rule == "flwor" else ())
    return None if wants_expression(error.wanted) else misspelt(word, keywords)


def misspelt(word: str, keywords: Collection[str]) -> str | None:
    if word in keywords:
        return None
    # Two swapped letters are too large a part of a short word for `nearest`.
    return next((keyword for keyword in keywords if sorted(keyword) == sorted(word)), None) or nearest(word, keywords)


def _help(scanner: CodeScanner, error: Mismatch, previous_character: str) -> str | None:
    text, closes = scanner.text[scanner.start : scanner.end], error.wanted <= CLOSERS.keys()
    if text == "," and error.rule in ("flwor", "conditional", "switch_cases", "default_case"):
        return "a comma ends the expression before it: put parentheses around a sequence"
    if text == ";" and error.rule == "flwor":
        return "clauses are not separated by `;`"
    if text in (":=", "in") and error.rule in ("for_binding", "single_binding", "quantifier_binding"):
        return "`let` binds with `:=`, and `for`, `some` and `every` with `in`"
    if text == ":=" and (closes or error.rule in ("unit", "flwor")):
        return "a variable cannot be assigned: bind a new one with `let`"
    if help := _HELP_BY_RULE.get((error.rule, min(error.wanted))):
        return help
    if "VARIABLE" in error.wanted and previous_character == "," and (scanner.kind != "NAME" or text in _CLAUSE_WORDS):
        return "remove the comma before it"
    if error.wanted == {"VARIABLE"} and scanner.kind == "NAME":
        return "a variable's name starts with `$`"
    if closes and (text in ("else", "return", "then", "let", "where", ";", "") or text in CLOSERS):
        return f"the `{CLOSERS[min(error.wanted)]}` may lack its `{min(error.wanted)}`"
    if text in ("else", "return", "then") and error.rule == "unit":
        return f"nothing before this `{text}` needs one: a parenthesis, brace or comma may be out of place"
    if previous_character in ("'", '"') and scanner.previous_end == scanner.start and scanner.kind == "NAME":
        return f"a quote is missing, or one inside a string is not doubled as `{previous_character * 2}`"
    if text == "else" and previous_character == "}" and scanner.log.is_4_0:
        return "an `if` with braces has no `else`: write `if (...) then ... else ...`"
    if text == "!":
        return "negation is written `not(...)`"
    if text in CLOSERS and error.rule == "unit":
        return f"no `{CLOSERS[text]}` is open here"
    in_code = not error.rule.endswith(("_test", "_type", "annotation")) and (closes or "END" in error.wanted)
    if in_code and scanner.kind in ("VARIABLE", "NAME", "STRING", "INTEGER"):
        return "a comma or an operator may be missing before it"
    return None


def _opening_note(scanner: CodeScanner, error: Mismatch) -> Note | None:
    """Where the construct that could not be finished began."""
    wanted = min(error.wanted)
    if len(error.wanted) == 1 and wanted in CLOSERS:
        start = scanner.text.find(CLOSERS[wanted], error.start, scanner.start)
        return Note(f"`{CLOSERS[wanted]}` opens here", scanner.span(start, start + 1)) if start >= 0 else None
    if error.rule in ("flwor", "conditional") and (word := pattern("[a-z]+").match(scanner.text, error.start)):
        return Note(f"the `{word[0]}` starts here", scanner.span(*word.span()))
    return None
