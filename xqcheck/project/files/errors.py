"""The failure that stops a run before it can give findings."""

from __future__ import annotations

from collections.abc import Iterable

from xqcheck.base.spelling import nearest


class UsageError(Exception):
    """Bad flags, configuration or schemas, or a path that cannot be read. The message is for the user."""


def suggestion(word: str, candidates: Iterable[str]) -> str:
    """The end of a message about an unknown word."""
    meant = nearest(word, candidates)
    return f"; did you mean {meant}?" if meant else ""


def reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()
