"""Functions that make and take apart `xs:QName` values."""

from __future__ import annotations

import re

from xqcheck.values.functions.registry import Perhaps, checks, implements
from xqcheck.values.model import Atomic, QueryError, Undecided
from xqcheck.values.names import WHITE_SPACE, collapsed, name_parts, qname, split_lexical_name
from xqcheck.values.wording import quoted


@checks("fn:resolve-QName")
def split_name(text: str | None) -> tuple[str, str]:
    if text is None:
        raise Undecided
    parts = split_lexical_name(text.strip(WHITE_SPACE))
    if parts is None:
        raise QueryError("FOCA0002", f"{quoted(text)} is not a name of the form prefix:local or local")
    return parts


@checks("fn:QName")
def check_name(_uri: Perhaps, text: str) -> None:
    split_name(text)


@checks("fn:parse-QName")
def check_expanded_name(text: str | None) -> None:
    if text is not None:
        split_name(re.sub(r"^\s*Q\{[^{}]*\}", "", text))


@implements("fn:QName")
def make_name(uri: str, text: str) -> Atomic:
    prefix, local = split_name(text)
    if prefix and not uri:
        raise QueryError("FOCA0002", f"the name {quoted(text)} has a prefix, so it needs a namespace")
    if uri != collapsed(uri) or text != collapsed(text):
        raise Undecided  # engines differ on whether they trim these
    return qname(uri, prefix, local)


@implements("fn:prefix-from-QName")
def prefix_of(name: Atomic | None) -> Atomic | None:
    prefix = "" if name is None else name_parts(name).prefix
    return Atomic("NCName", prefix) if prefix else None


@implements("fn:local-name-from-QName")
def local_name_of(name: Atomic | None) -> Atomic | None:
    return None if name is None else Atomic("NCName", name_parts(name).local)


@implements("fn:namespace-uri-from-QName")
def namespace_of(name: Atomic | None) -> Atomic | None:
    return None if name is None else Atomic("anyURI", name_parts(name).uri)
