"""From a parse that stopped to a finding: what was expected, where, and the likely mistake."""

from __future__ import annotations

from itertools import accumulate

from xqcheck.base.comments import without_comments
from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.syntax.builders.constructors import MISMATCHED_TAG
from xqcheck.syntax.errors.expectations import expectation, misspelt
from xqcheck.syntax.errors.messages import describe_found
from xqcheck.syntax.errors.sync_points import sync_points
from xqcheck.syntax.errors.templates import placeholder
from xqcheck.syntax.lexer.characters import NCNAME, pattern
from xqcheck.syntax.lexer.code import CodeScanner, Mismatch
from xqcheck.syntax.log import Refusal, syntax_error

# Operators of other languages, with their spelling in XQuery.
_FOREIGN = {
    "===": "=", "==": "=", "!==": "!=", "<>": "!=", "=<": "<=", "&&": "and", "%": "mod",
    "&lt;=": "<=", "&gt;=": ">=", "&lt;": "<", "&gt;": ">", "elseif": "else if", "elif": "else if",
}  # fmt: skip
_OPENERS_BEFORE = dict.fromkeys(("function", "variable", "option", "default", "%"), ("declare",)) | {
    "namespace": ("declare", "module"),
    "module": ("import",),
    "schema": ("import",),
    "version": ("xquery",),
}
_UPDATE_FURTHER_BACK = r"(?<![\w$/@:?.-])(insert(?=\s+[<(/].*\s(into|before|after)\s)|replace(?=\s+[(/].*\swith\s))"


def diagnose(scanner: CodeScanner, error: Mismatch | Refusal, unit_start: int) -> Finding:
    token = scanner.span(scanner.start, scanner.end)
    place = token if isinstance(error, Mismatch) else error.finding.span
    if earlier := _unclosed_element(scanner) or _unclosed_string(place, unit_start):
        return earlier
    if unsupported := placeholder(place, scanner.log):
        return unsupported
    if misread := _misread_keyword(scanner, place):
        return misread
    if isinstance(error, Refusal):
        return error.finding
    mistake = _in_markup(scanner, error, token) or _misspelt_opener(scanner, token) or _foreign_operator(token)
    mistake = mistake or _unfinished_update(scanner, token) or _after_an_arrow(scanner, token, unit_start)
    return mistake or expectation(scanner, error, token)


def _unclosed_element(scanner: CodeScanner) -> Finding | None:
    """An end tag that did not match, in a parse that then failed, is one of an outer element."""
    for finding in scanner.log.findings:
        if finding.rule == MISMATCHED_TAG:
            return replace(finding, rule="syntax-error", code="XPST0003", help="close the inner element first")
    return None


def _unclosed_string(place: Span, unit_start: int) -> Finding | None:
    """A string that lacks its closing quote runs to the next one, and the parse fails just after that."""
    text = place.source.text
    line_start = text.rfind("\n", 0, place.start)
    for kind, start, end in sync_points(text, unit_start):
        if start >= line_start:
            break
        if kind == "open-quote" and line_start < text.find(text[start], end) < place.start:
            message = "this string seems to lack its closing quote"
            note = Note("it runs on to this line, where the query stops making sense", place)
            return syntax_error(Span(place.source, start, end), message, f"close it with `{text[start]}`", note)
    return None


def _misread_keyword(scanner: CodeScanner, place: Span) -> Finding | None:
    """Where an expression should start, `return` or `else` is read as a path step, and the parse fails later."""
    word = scanner.unlikely_name
    if word is None or word.start > place.start:
        return None
    if word.end != scanner.previous_end and "\n" in scanner.text[word.end : place.start].strip():
        return None
    before = scanner.text[max(0, word.start - 200) : word.start].rstrip()
    match word.text:
        case "for" | "let" if scanner.peek_text(word.end) == "$":
            return syntax_error(
                word, f"`{word.text}` cannot start an operand", "put parentheses around the whole FLWOR"
            )
        case "if" if scanner.peek_text(word.end) == "(":
            return syntax_error(word, "`if` cannot start an operand", "put parentheses around the whole conditional")
        case "for" | "let":
            help = "a variable's name starts with `$`"
            return syntax_error(word, f"expected a variable after `{word.text}`", help)
        case "if":
            return syntax_error(word, "expected a condition in parentheses after `if`")
        case "return" if before[-1:] in ("", ";", "{", "(", ",") or before.endswith(("then", "else", ":)", "return")):
            help = "an expression is its own result: remove `return`"
            return syntax_error(word, "this `return` has no `for` or `let` before it", help)
        case "declare":
            help = "declarations come before the query's body, and each ends with `;`"
            return syntax_error(word, "expected an expression, but found `declare`", help)
    return syntax_error(word, f"expected an expression, but found `{word.text}`")


def _in_markup(scanner: CodeScanner, error: Mismatch, token: Span) -> Finding | None:
    opener = scanner.span(error.start, error.start + 1)
    if "END_TAG" in error.wanted and scanner.kind == "END":
        tag = pattern(rf"<({NCNAME}(?::{NCNAME})?)").match(scanner.text, error.start)
        assert tag
        help = f"add `</{tag[1]}>`, or end the start tag with `/>`"
        return syntax_error(scanner.span(*tag.span()), f"the element <{tag[1]}> is never closed", help)
    if error.rule.endswith("_attribute") and scanner.kind == "END":
        return syntax_error(opener, "this attribute's value is never closed", f"close it with `{min(error.wanted)}`")
    if scanner.kind == "<" and (error.rule.endswith("_attribute") or "END_TAG" in error.wanted):
        help = "write `&lt;` for a less-than sign" + ("" if "END_TAG" in error.wanted else ", or close the quotes")
        return syntax_error(token, "this `<` stands in literal text", help, fix=Fix(token, "&lt;"))
    if error.rule == "string_template":
        return syntax_error(opener, "this string template is never closed", "close it with a backtick")
    if error.rule.startswith("enclosed_in_"):
        message = f"expected `}}` to end the enclosed expression, but found {describe_found(token)}"
        note = Note("`{` starts an expression here", opener)
        return syntax_error(token, message, "if the brace is meant as text, write `{{`", note)
    return None


def _foreign_operator(token: Span) -> Finding | None:
    for written, meant in _FOREIGN.items():
        # The first part of the operator may have been read as one of ours.
        for start in range(token.start, max(token.start - len(written), -1), -1):
            if token.source.text.startswith(written, start) and len(token.text) <= len(written):
                span = Span(token.source, start, start + len(written))
                return syntax_error(span, f"XQuery has no `{written}`", f"write `{meant}`", fix=Fix(span, meant))
    return None


def _misspelt_opener(scanner: CodeScanner, token: Span) -> Finding | None:
    """A misspelt `let` or `declare` is read as a path step, and the parse fails at the token after it."""
    keywords = ("for", "let", "some", "every") if scanner.kind == "VARIABLE" else _OPENERS_BEFORE.get(token.text, ())
    end = scanner.previous_end
    found = pattern(r"(?<![\w$/@:?.-])[A-Za-z]+\Z").search(scanner.text, max(0, end - 12), end)
    if not found or not (meant := misspelt(found[0], keywords)):
        return None
    word = scanner.span(*found.span())
    return syntax_error(word, f"`{word.text}` is not a keyword", f"did you mean `{meant}`?", fix=Fix(word, meant))


def _unfinished_update(scanner: CodeScanner, token: Span) -> Finding | None:
    """Without `node`, the first word of an update is read as a path step, and the parse fails at the next."""
    end = scanner.previous_end
    found = pattern(r"(?<![\w$/@:?.-])(insert|delete|replace|rename)\Z").search(scanner.text, max(0, end - 8), end)
    # Before a constructor, a path or a parenthesis, the parse gets further, up to `into` or `with` at the latest.
    found = found or pattern(_UPDATE_FURTHER_BACK).search(scanner.text, scanner.text.rfind("\n", 0, end) + 1)
    if not found or found.start() > token.start or token.text in ("node", "nodes"):
        return None
    if found.end() == end and not pattern(r"[\w$(/@.<\"']").match(token.text):
        return None
    word = scanner.span(*found.span())
    if scanner.text[: word.start].rstrip().endswith("update") and not scanner.log.dialect.has("update_operator"):
        return None  # eXist-db's syntax, in another dialect
    help = "write `replace node` or `replace value of node`" if word.text == "replace" else f"write `{word.text} node`"
    fix = None if word.text == "replace" else Fix(word, f"{word.text} node")
    return syntax_error(word, f"expected `node` after `{word.text}`", help, fix=fix)


def _after_an_arrow(scanner: CodeScanner, token: Span, unit_start: int) -> Finding | None:
    """An arrow binds less tightly than these, and only its call may stand on its right."""
    if token.text not in ("!", "/", "//", "[", "?"):
        return None
    arrows = pattern(r"=!?>\s*[\w$:.-]+\s*(?=\()").finditer(scanner.text, unit_start, token.start)
    if not any(_is_one_group(scanner.text[arrow.end() : token.start]) for arrow in arrows):
        return None
    help = f"put parentheses around the whole arrow expression: (a => f()) {token.text} ..."
    return syntax_error(token, f"`{token.text}` cannot follow the call of an arrow", help)


def _is_one_group(text: str) -> bool:
    """Whether the parenthesis at its start is closed at its end."""
    code = pattern("'[^']*'|\"[^\"]*\"").sub("", without_comments(text)).rstrip()
    depths = list(accumulate((each == "(") - (each == ")") for each in code))
    return depths[-1] == 0 and all(depths[:-1])
