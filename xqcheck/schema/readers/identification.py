"""Saying what a file is, when it was given as a schema and is none."""

from __future__ import annotations

import re

from xqcheck.base.names import XS
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.readers.prologs import read_prolog

_SCHEMATRON = ("http://purl.oclc.org/dsdl/schematron", "http://www.ascc.net/xml/schematron")
_TEI = "http://www.tei-c.org/ns/1.0"
_RELAX_NG = "http://relaxng.org/ns/structure/1.0"
_CATALOG = "urn:oasis:names:tc:entity:xmlns:xml:catalog"


def refuse_unless_xsd(path: str, text: str, is_main: bool) -> None:
    """Goes by the first start tag alone, so that a document need not be small or well-formed to be recognised."""
    prolog = read_prolog([text])
    if prolog and prolog.root != (XS, "schema"):
        (uri, local), named = prolog.root, prolog.schemas
        what = _explanation(path, text, uri, local, named) if is_main else f"not an XSD: {_root_is(uri, local)}"
        raise SchemaError(path, prolog.line, what)


def _explanation(path: str, text: str, uri: str, local: str, named: tuple[str, ...]) -> str:
    if uri in _SCHEMATRON:
        return (
            "this is a Schematron schema, whose rules do not say which elements and attributes exist: give the XSD, "
            "DTD or RELAX NG schema that it supplements, or give some documents with --data"
        )
    if uri == _TEI and (path.lower().endswith(".odd") or re.search(r"<(?:\w+:)?schemaSpec\b", text)):
        return (
            "this is a TEI ODD, from which a schema is generated: compile it to RELAX NG, for example with Roma or "
            "with teitorelaxng of the TEI Stylesheets, and give the .rng file"
        )
    if uri == _CATALOG:
        return "this is an XML catalog, not a schema: give it with --catalog"
    if local == "schema" or (local == "grammar" and not named):
        needed = f"an XSD's is in {XS}" if local == "schema" else f"that of RELAX NG is in {_RELAX_NG}"
        return f"not a schema: {_root_is(uri, local)}, but {needed}"
    own = f", or give a local copy of its schema, {named[0]}" if named else ""
    return f"this is a document, not a schema ({_root_is(uri, local)}): give it with --data{own}"


def _root_is(uri: str, local: str) -> str:
    return f"its document element is {local} in {f'namespace {uri}' if uri else 'no namespace'}"
