"""Renaming variables, functions and prefixes.

No rule of scope is repeated here. The edits are tried out, and refused unless every name still means what it did.
"""

from __future__ import annotations

import os
import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import Final

from lsprotocol import types as lsp

from xqcheck.base.findings import Finding
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.lsp.analysis.prefixes import prefix_uses, uses_of_prefix_at
from xqcheck.lsp.analysis.references import occurrences_in_file, project_files
from xqcheck.lsp.analysis.spellings import Spellings, spellings_at
from xqcheck.lsp.analysis.view import View, covers
from xqcheck.lsp.protocol import RequestFailed
from xqcheck.project.files.excerpts import in_whole
from xqcheck.values.names import is_name_character, is_name_start

_CONTEXT: Final = 200

Place = tuple[str, int]  # a path and an offset


class _Meaning(NamedTuple):
    """What a rename must leave as it is."""

    bindings: set[tuple[Place, Place]]  # from each use of a name to its declaration
    errors: list[Finding]


def prepare_rename(view: View, offset: int) -> lsp.PrepareRenamePlaceholder:
    name = _subject(view, offset).at_cursor
    return lsp.PrepareRenamePlaceholder(view.positions.range(name), name.text)


def rename(view: View, offset: int, typed: str) -> lsp.WorkspaceEdit:
    subject = _subject(view, offset)
    new = _checked_name(typed, subject.at_cursor)
    changes: dict[str, list[lsp.TextEdit]] = {}
    for span in subject.spans:
        edit = lsp.TextEdit(view.positions.range(span), new)
        changes.setdefault(view.documents.uri(span.source.path), []).append(edit)
    if new != subject.at_cursor.text:
        _try_out(view, subject, new)
    return lsp.WorkspaceEdit(changes=changes)


def _subject(view: View, offset: int) -> Spellings:
    if uses := uses_of_prefix_at(view, offset):
        here = next(use for use in uses if covers(use.span, offset))
        if here.bound_at is None:
            raise RequestFailed(f"The prefix {here.span.text} is not declared in this file.")
        subject = Spellings(here.span, [use.span for use in uses], [view])
    elif found := spellings_at(view, offset):
        subject = found
    elif view.is_broken_at(offset):
        raise RequestFailed("Mend the syntax error in this code first.")
    else:
        raise RequestFailed("Only the variables, functions and prefixes that your queries declare can be renamed.")
    home = subject.files[0].source.path
    if home != view.source.path and home not in project_files(view):
        raise RequestFailed(f"{subject.at_cursor.text} is declared in {os.path.basename(home)}, outside this project.")
    if not subject.is_local:
        _refuse_unparsed(subject)
    return subject


def _refuse_unparsed(subject: Spellings) -> None:
    """A use in code that does not parse would be left behind."""
    word = re.compile(rf"(?<![\w.-]){re.escape(subject.at_cursor.text)}(?![\w.-])")
    for view in subject.files:
        for span in (in_whole(unit.span) for unit in view.units if view.is_broken_at(in_whole(unit.span).start)):
            if found := word.search(view.source.text, span.start, span.end):
                where = _shown(view, found.start())
                raise RequestFailed(f"{found[0]} occurs in code with a syntax error, at {where}. Mend that first.")


def _checked_name(typed: str, old: Span) -> str:
    """The user may repeat the `$` and the prefix, which stay as they are."""
    lead = re.search(r"[\w.-]+:\Z", old.source.text[max(0, old.start - _CONTEXT) : old.start])
    new = typed.strip().removeprefix("$").removeprefix(lead[0] if lead else "")
    if ":" in new:
        raise RequestFailed("Give the name without a prefix: a rename cannot move it to another namespace.")
    if not (new and is_name_start(new[0]) and all(map(is_name_character, new))):
        raise RequestFailed(f"“{typed}” is not a name in XQuery.")
    return new


def _try_out(view: View, subject: Spellings, new: str) -> None:
    """The project forgets the real texts meanwhile, so no view may be used afterwards."""
    old, sources = subject.at_cursor.text, {each.source.path: each.source for each in subject.files}
    starts = {path: sorted(span.start for span in subject.spans if span.source.path == path) for path in sources}

    def moved(place: Place) -> Place:
        path, offset = place
        return path, offset + (len(new) - len(old)) * bisect_left(starts.get(path, []), offset)

    before = _meaning(subject.files)
    expected = {(moved(use), moved(declaration)) for use, declaration in before.bindings}
    known = Counter((each.rule, each.span.source.path) for each in before.errors)
    known_places = {moved(_place(each.span)) for each in before.errors}
    with ExitStack() as stack:
        for path in filter(starts.get, sources):
            stack.enter_context(view.project.supposing(path, _replaced(sources[path].text, starts[path], old, new)))
        views = {path: other for path in sources if (other := view.of(path))}
        after = _meaning(views.values())
        more = Counter((each.rule, each.span.source.path) for each in after.errors) - known
        for error in after.errors:
            path, offset = _place(error.span)
            if (error.rule, path) in more and (path, offset) not in known_places:
                raise RequestFailed(f"That would be an error at {_shown(views[path], offset)}: {error.message}.")
        if changed := after.bindings ^ expected:
            (path, offset), _ = min(changed)
            where = _shown(views[path], offset)
            raise RequestFailed(f"The name {new} is taken: the one at {where} would change its meaning.")


def _meaning(views: Iterable[View]) -> _Meaning:
    meaning = _Meaning(set(), [])
    for view in views:
        meaning.bindings.update((_place(use), _place(declaration)) for use, declaration in _bindings(view))
        findings = view.project.unit(view.source.path).findings
        meaning.errors.extend(each for each in findings if each.severity == "error")
    return meaning


def _bindings(view: View) -> Iterator[tuple[Span, Span]]:
    yield from ((each.span, each.declared_at) for each in occurrences_in_file(view))
    yield from ((each.span, each.bound_at) for each in prefix_uses(view) if each.bound_at)


def _place(span: Span) -> Place:
    return span.source.path, in_whole(span).start


def _replaced(text: str, starts: list[int], old: str, new: str) -> str:
    resumptions = (0, *(start + len(old) for start in starts))
    return new.join(text[start:end] for start, end in zip(resumptions, (*starts, len(text)), strict=True))


def _shown(view: View, offset: int) -> str:
    return f"{os.path.basename(view.source.path)}:{view.source.position(offset)[0]}"
