"""Checks on the functions that read from outside the query, whose results are never known."""

from __future__ import annotations

import re

from xqcheck.values.functions.options import options_of
from xqcheck.values.functions.registry import Perhaps, checks
from xqcheck.values.functions.uris import check_uri
from xqcheck.values.model import MapItem, QueryError, Setting
from xqcheck.values.wording import quoted

_EXCLUSIVE_TRANSFORM_OPTIONS = (
    ("stylesheet-location", "stylesheet-node", "stylesheet-text"),
    ("initial-function", "initial-mode", "initial-template"),
)


@checks("fn:doc")
def check_document(uri: str, *, setting: Setting) -> None:
    if not setting.lenient:
        check_uri(uri, "FODC0005")


@checks("fn:collection", "fn:uri-collection")
def check_collection(uri: str, *, setting: Setting) -> None:
    if not setting.lenient:
        check_uri(uri.partition("?")[0], "FODC0004")  # the query part is the engine's own language


@checks("fn:unparsed-text", "fn:unparsed-text-lines", "fn:unparsed-binary")
def check_text_resource(uri: str, *, setting: Setting) -> None:
    if setting.lenient:
        return
    check_uri(uri, "FOUT1170")
    if "#" in uri:
        raise QueryError("FOUT1170", f"{quoted(uri)} has a fragment identifier, which the URI of a whole file must not")


@checks("fn:unparsed-text", "fn:unparsed-text-lines")
def check_encoding(_uri: Perhaps, encoding: str) -> None:
    if _uri != () and not re.fullmatch(r"[A-Za-z][A-Za-z0-9._:-]*", encoding):
        raise QueryError("FOUT1190", f"{quoted(encoding)} is not the name of an encoding")


@checks("fn:load-xquery-module")
def check_module(uri: str) -> None:
    if not uri:
        raise QueryError("FOQM0001", "the namespace of a module cannot be empty")


@checks("fn:transform")
def check_transform(request: MapItem) -> None:
    options = options_of(request)
    for group in _EXCLUSIVE_TRANSFORM_OPTIONS:
        given = [name for name in group if options.get(name)]
        if len(given) > 1:
            raise QueryError("FOXT0002", f"the options {given[0]} and {given[1]} exclude each other")
    if "initial-function" in options and "function-params" not in options:
        raise QueryError("FOXT0002", "the option initial-function needs function-params as well")
