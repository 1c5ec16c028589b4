"""Text that is recognised only to say that it is not checked: XQuery 4.0 and MarkLogic's 0.9-ml.

Where the engine runs the language, the query has no mistake, and the finding is a hint.
"""

from __future__ import annotations

from xqcheck.base.findings import Finding, Severity
from xqcheck.base.source import Span
from xqcheck.dialects.dialect import Dialect
from xqcheck.syntax.lexer.characters import pattern

RULE = "unsupported-syntax"

_VERSIONS = {
    "4.0": ("XQuery 4.0 is not supported", 'xqcheck reads XQuery up to version "3.1"'),
    "0.9-ml": ("MarkLogic's 0.9-ml dialect is not supported", 'port the module to "1.0-ml", or exclude it'),
}
_RUNS_ON = {"4.0": ("basex", "saxon"), "0.9-ml": ("marklogic",)}

# A feature, the rules in which it makes the parse fail (or any), and the text before and from that token.
_FEATURES = (
    ("the `otherwise` operator", "", "", r"otherwise\s"),
    ("the mapping arrow `=!>`", "", "=", r"!>"),
    ("the method call `=?>`", "", r"=\?", r">"),
    ("the thin arrow `->`", "", "-", r">"),
    ("a string template", "", "", r"`[^`\[][^`]*`(?!`)"),
    ("the `fn` keyword", "", r"\bfn\s*(?:\([^{}]*\)\s*)?", r"\{"),
    ("the `fn` keyword", "", r"\bfn\s*\([^{}]*", r"as\s"),
    ("the `fn` keyword", "", r"\bas\s+fn\s*", r"\("),
    ("a function with no parameter list", "", r"(?<![\w-])function\s*", r"\{"),
    ("`for member`, `for key` or `for value`", "", r"\bfor\s+", r"(?:member|key|value)\s+\$"),
    ("a braced `if`", "conditional", r"\)\s*", r"\{"),
    ("a braced `switch`", "switch_case type_case", r"\)\s*", r"\{"),
    ("a keyword argument", "argument_list", r"[(,]\s*[\w-]+\s*", r":="),
    ("a default value for a parameter", "function_declaration", r"\([^{}]*\$[^{}]*", r":="),
    ("a record or enumeration type", "", r"\b(?:as|of|case)\s+(?:record|enum)\s*", r"\("),
    ("a choice of item types", "parenthesized_type", "", r"\|"),
    ("a type declaration", "declared variable_or_function", "", r"(?:type|record|item-type)\s"),
    ("the `while` clause", "flwor", "", r"while\s"),
    ("the `finally` clause", "", r"\}\s*", r"finally\s*\{"),
    ("a destructuring `let`", "", "", r"\$[(\[{]\s*\$"),
    ("a hexadecimal, binary or underscored number", "", "", r"0x[0-9a-fA-F]|0b[01]"),
    ("a hexadecimal, binary or underscored number", "", "[0-9]", r"_[0-9]"),
    ("a lookup by a variable or string", "lookup unary_lookup", r"\?\s*", r"""[$"']"""),
    ("a map constructor without `map`", "", "", r"""\{\s*(?:"[^"]*"|'[^']*'|\$?[\w-]+\s)\s*:(?!=)"""),
    ("a map constructor without `map`", "", r"(?:[(,]|:=)\s*", r"\{\s*\}"),
    ("an arrow to an inline function", "arrow", r"=>\s*function\s*", r"\("),
)


def _finding(span: Span, version: str, dialect: Dialect, code: str, message: str) -> Finding:
    severity: Severity = "hint" if dialect.name in _RUNS_ON[version] else "error"
    return Finding(span, severity, RULE, code if severity == "error" else None, message, _VERSIONS[version][1])


def unsupported_version(span: Span, version: str, dialect: Dialect) -> Finding | None:
    return _finding(span, version, dialect, "XQST0031", _VERSIONS[version][0]) if version in _VERSIONS else None


def future_syntax(token: Span, rule: str, dialect: Dialect) -> Finding | None:
    """The finding for a parse that fails at `token`, in `rule`, because of syntax from XQuery 4.0."""
    text = token.source.text
    preceding = text[max(0, token.start - 200) : token.start]
    for feature, rules, before, after in _FEATURES:
        in_rule = not rules or rule in rules.split()
        if in_rule and pattern(after).match(text, token.start) and pattern(before + r"\Z").search(preceding):
            message = f"{feature} is XQuery 4.0 syntax, which is not supported"
            return _finding(token, "4.0", dialect, "XPST0003", message)
    return None
