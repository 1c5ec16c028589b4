"""Where a unit that did not parse ends, and what stands in for it."""

from __future__ import annotations

from collections.abc import Callable

from xqcheck.base.comments import skip_comments
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.syntax.ast.expressions import Broken
from xqcheck.syntax.ast.prolog import BrokenDeclaration
from xqcheck.syntax.errors.salvage import salvage
from xqcheck.syntax.errors.sync_points import sync_points


def recover(
    rest: Span, start: int, error_offset: int, declares: bool, is_body: Callable[[int], bool]
) -> tuple[BrokenDeclaration | Broken, list[Span], int]:
    """The stand-in for the unit at `start` in the `rest` of the text, the comments passed, and where to go on.

    `declares` says that the unit opens like a declaration, and `is_body` tries a parse from an offset.
    """
    source, text = rest.source, rest.source.text
    semicolons: list[int] = []
    comments: list[Span] = []
    end = rest.end
    for kind, at, after in sync_points(text, rest.start):
        if at >= rest.end:
            break
        if kind == "semicolon":
            semicolons.append(after)
        elif kind == "comment":
            comments.append(Span(source, at, after))
        elif kind == "declaration" and at > start:
            follows_semicolon = bool(semicolons) and skip_comments(text, semicolons[-1]) == at
            if (follows_semicolon and at >= error_offset) or not _is_embedded(text, at, start):
                end = semicolons[-1] if follows_semicolon else at
                break
    broken, last = salvage(Span(source, start, end), error_offset), end == rest.end
    ends_statement = last or text.startswith("xquery", skip_comments(text, end))
    declares = declares or broken.kind != "other" or not ends_statement
    if last and declares:
        end = _body_start(text, semicolons, error_offset, is_body) or end
    span = Span(source, start, start + len(text[start:end].rstrip()))
    unit = replace(broken, span=span) if declares else Broken(span)
    return unit, [comment for comment in comments if comment.start < end], end


def _is_embedded(text: str, offset: int, unit_start: int) -> bool:
    """Whether what looks like a declaration is rather text inside a unit, as in a query that writes a query."""
    before, before_unit = (text[max(0, at - 200) : at].rpartition("\n")[2] for at in (offset, unit_start))
    if before.strip():
        return not before.rstrip().endswith((";", "}", ")"))
    return len(before) > len(before_unit)


def _body_start(text: str, semicolons: list[int], error_offset: int, is_body: Callable[[int], bool]) -> int | None:
    """Which of the semicolons after the start of a broken last declaration ends it."""
    candidates = [end for end in semicolons if end > error_offset] or semicolons[-1:]
    if end := next(filter(is_body, candidates[:3]), None):
        return end
    # A body with a mistake of its own deserves a finding, but only if this is surely where it starts.
    return next((end for end in candidates[-1:] if text.startswith("};\n", end - 2)), None)


def names_only(rest: Span) -> list[BrokenDeclaration]:
    """Stand-ins for all the declarations in text that is not going to be parsed."""
    text = rest.source.text
    first = min(skip_comments(text, rest.start), rest.end)
    starts = [
        start for kind, start, _ in sync_points(text, first) if kind == "declaration" and first < start < rest.end
    ]
    pieces = zip([first, *starts], [*starts, rest.end], strict=True)
    return [salvage(Span(rest.source, start, end), start) for start, end in pieces]
