"""Hints on `declare namespace`: a prefix that is never written, and a binding that is made twice."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from xqcheck.base.findings import Finding, Fix, Note
from xqcheck.syntax.ast import prolog as ast

_BINDERS = ast.ModuleDeclaration | ast.ModuleImport | ast.SchemaImport | ast.NamespaceDeclaration
_OUR_COMMENT = re.compile(r"\(:\s*xqcheck:").match


def needless_namespaces(parsed: ast.ParsedModule, findings: Sequence[Finding], reflects: bool) -> Iterator[Finding]:
    """A module that `reflects` evaluates text at run time, which may use any prefix. So may a misspelt one."""
    may_use_any = reflects or any(finding.rule == "undefined-prefix" for finding in findings)
    reported = {finding.span for finding in findings}
    code = None
    for statement in (parsed.module, *parsed.module.following):
        bindings = [each for each in statement.declarations if isinstance(each, _BINDERS) and each.uri.value]
        for index, declaration in enumerate(bindings):
            if not isinstance(declaration, ast.NamespaceDeclaration) or declaration.prefix.span in reported:
                continue
            code = code or _without_comments(parsed)
            prefix, earlier = declaration.prefix.local, [each for each in bindings[:index] if each.prefix]
            same = [each for each in earlier if each.prefix and each.prefix.local == prefix]
            if same and same[-1].uri.value == declaration.uri.value:
                message, note = f"the prefix {prefix} is already bound to this namespace", _note(same[-1])
                fix = Fix(declaration.span, "", safe=True)
                yield Finding(declaration.span, "hint", "repeated-namespace", None, message, "remove it", note, fix)
            elif not _is_written(prefix, code):
                if not may_use_any:
                    message, fix = f"the prefix {prefix} is never used", Fix(declaration.span, "")
                    yield Finding(declaration.span, "hint", "unused-namespace", None, message, "remove it", fix=fix)
            else:
                yield from _second_prefix(declaration, earlier, code)


def _second_prefix(declaration: ast.NamespaceDeclaration, earlier: Sequence[_BINDERS], code: str) -> Iterator[Finding]:
    """It has no fix, since the prefix of a constructed node shows in the result."""
    for other in earlier:
        if other.prefix and other.uri.value == declaration.uri.value and _is_written(other.prefix.local, code):
            message = f"this namespace already has the prefix {other.prefix.local}"
            help = f"write {other.prefix.local}: for {declaration.prefix.local}:, and remove this declaration"
            yield Finding(declaration.span, "hint", "repeated-namespace", None, message, help, _note(other))
            return


def _note(other: _BINDERS) -> tuple[Note]:
    return (Note("it is bound here", other.span),)


def _is_written(prefix: str, code: str) -> bool:
    """Strings and attribute values count, since `xs:QName("p:a")` and engines' index paths resolve their prefixes."""
    start = code.find(written := prefix + ":")
    while start > 0 and re.match(r"[^\W\d]", code[start - 1]):
        start = code.find(written, start + len(written))
    return start >= 0


def _without_comments(parsed: ast.ParsedModule) -> str:
    """Type comments stay, since they name types."""
    text, pieces, done = parsed.source.text, [], 0
    for comment in parsed.comments:
        if comment.start >= done and not _OUR_COMMENT(text, comment.start):
            pieces.append(text[done : comment.start])
            done = comment.end
    return " ".join((*pieces, text[done:]))
