"""Where prefixes are bound and used."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from xqcheck.base.names import XS, QName, expanded_name
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.core.resolve.comments import type_comments
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View, covers
from xqcheck.project.files.excerpts import in_whole
from xqcheck.syntax.ast import prolog
from xqcheck.syntax.ast.constructors import Computed, DirectElement
from xqcheck.syntax.ast.expressions import Call, TypeOperation
from xqcheck.syntax.ast.types import Expression, Literal, Name
from xqcheck.syntax.lexer.characters import NCNAME

_PREFIX: Final = re.compile(rf"""[$"']?\s*({NCNAME}):""")
_PREFIX_IN_TYPE: Final = re.compile(rf"""Q\{{[^}}]*\}}|"[^"]*"|'[^']*'|({NCNAME}):""")


class PrefixUse(NamedTuple):
    """A prefix, and the same in the declaration or the attribute that binds it, if the file has one."""

    span: Span
    bound_at: Span | None


def prefix_uses(view: View) -> list[PrefixUse]:
    """The bindings are among them."""
    bindings = list(_bindings(view))
    uses = [PrefixUse(prefix, prefix) for prefix, _ in bindings]
    for span in _prefixes(view):
        holding = (prefix for prefix, scope in reversed(bindings) if prefix.text == span.text and _holds(scope, span))
        uses.append(PrefixUse(span, next(holding, None)))
    return sorted(set(uses), key=lambda use: use.span.start)


def uses_of_prefix_at(view: View, offset: int) -> list[PrefixUse]:
    """All that share a binding with the prefix at the cursor."""
    uses = prefix_uses(view)
    here = next((use for use in uses if covers(use.span, offset)), None)
    return [use for use in uses if here and (use.bound_at, use.span.text) == (here.bound_at, here.span.text)]


def bound_prefix(declaration: object) -> Name | None:
    prefix = getattr(declaration, "prefix", None) if isinstance(declaration, prolog.Declaration) else None
    return prefix if isinstance(prefix, Name) else None


def _holds(scope: Span, span: Span) -> bool:
    return scope.start <= span.start < scope.end


def _bindings(view: View) -> Iterator[tuple[Span, Span]]:
    """Each bound prefix with its scope, outer ones first."""
    start = 0
    for statement in view.statements:
        is_last = statement is view.statements[-1] or statement.body is None
        end = in_whole(statement.body.span).end if statement.body and not is_last else len(view.source.text)
        for prefix in filter(None, map(bound_prefix, statement.declarations)):
            yield in_whole(prefix.span), Span(view.source, start, end)
        start = end
    for element in (part for unit in view.units for part in walk(unit) if isinstance(part, DirectElement)):
        for name in (each.name for each in element.attributes if each.name.prefix == "xmlns"):
            span = in_whole(name.span)
            yield span._replace(start=span.end - len(name.local)), in_whole(element.span)


def _prefixes(view: View) -> Iterator[Span]:
    source = view.source
    starts = [token.name[0] for token in view.tokens if token.name and ":" in source.text[slice(*token.name)]]
    starts += (in_whole(literal.span).start for literal in _lexical_names(view))
    for start in starts:
        if (found := _PREFIX.match(source.text, start)) and found[1] != "xmlns":
            yield Span(source, *found.span(1))
    for comment in type_comments(view.declared.parsed.comments):
        in_type = _PREFIX_IN_TYPE.finditer(source.text, comment.span.start, comment.span.end)
        yield from (Span(source, *found.span(1)) for found in in_type if found[1])


def _lexical_names(view: View) -> Iterator[Literal]:
    """The strings that become names by the prefixes in scope, as in `xs:QName("p:a")` and `element { "p:a" } {}`."""

    def is_qname(written: str) -> bool:
        return expanded_name(written, view.prefixes) == QName(XS, "QName")

    for part in (part for unit in view.units for part in walk(unit)):
        match part:
            case Call(name=name, arguments=(operand,)) if is_qname(str(name)):
                pass
            case TypeOperation(operand=operand, type=target) if is_qname(target.span.text.removesuffix("?")):
                pass
            case Computed(name=Expression() as operand):
                pass
            case _:
                continue
        yield from (each for each in walk(operand) if isinstance(each, Literal) and "://" not in each.value)
