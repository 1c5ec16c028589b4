"""The collations that a prolog or a FLWOR clause may name."""

from __future__ import annotations

from xqcheck.core.resolve.resolver import Resolver
from xqcheck.syntax.ast.types import Literal
from xqcheck.values.collations import ASCII_CASE_BLIND, CODEPOINT, UNICODE_ALGORITHM
from xqcheck.values.names import collapsed

_STANDARD = (CODEPOINT, ASCII_CASE_BLIND)
_FAMILIES = (
    UNICODE_ALGORITHM,
    "http://saxon.sf.net/collation",
    "http://basex.org/collation",
    "http://exist-db.org/collation",
    "http://marklogic.com/collation/",
)


def resolve_collation(resolver: Resolver, written: Literal, code: str) -> str:
    uri = collapsed(written.value)
    if resolver.scope.base_uri and ":" not in uri:
        from urllib.parse import urljoin

        try:
            uri = urljoin(resolver.scope.base_uri, uri)
        except ValueError:  # a malformed base URI resolves nothing
            uri = written.value
    if uri not in _STANDARD and not uri.startswith(_FAMILIES):
        help = f"every engine has {_STANDARD[0]}, and {_FAMILIES[0]} with parameters such as ?lang=de"
        resolver.error("unknown-collation", code, written.span, f'there is no collation "{uri}"', help)
    return uri
