"""What a file declares, told without parsing or loading it, which keeps a search of the whole project quick."""

from __future__ import annotations

from functools import lru_cache

from xqcheck.base.source import Source, Span
from xqcheck.syntax.ast.prolog import BrokenDeclaration
from xqcheck.syntax.errors.recovery import names_only


@lru_cache(maxsize=4096)
def outline(path: str, text: str) -> tuple[BrokenDeclaration, ...]:
    """The declarations that have a name, each known by its head alone."""
    source = Source(path, text)
    return tuple(each for each in names_only(Span(source, 0, len(source.text))) if each.name)
