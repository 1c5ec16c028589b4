"""Saying what a file is, when it was given as a schema and is none."""

from __future__ import annotations

import re
from contextlib import suppress
from xml.parsers import expat

from xqcheck.base.names import XS, XSI
from xqcheck.schema.errors import SchemaError

_SCHEMATRON = ("http://purl.oclc.org/dsdl/schematron", "http://www.ascc.net/xml/schematron")
_TEI = "http://www.tei-c.org/ns/1.0"
_RELAX_NG = "http://relaxng.org/ns/structure/1.0"
_CATALOG = "urn:oasis:names:tc:entity:xmlns:xml:catalog"


class _RootFound(Exception):
    pass


def refuse_unless_xsd(path: str, text: str, is_main: bool) -> None:
    """Goes by the first start tag alone, so that a document need not be small or well-formed to be recognised."""
    named: list[str] = []  # the schemas that the file says it follows

    def instruction(target: str, data: str) -> None:
        location = re.search(r"""\bhref\s*=\s*["']([^"']+)""", data)
        if target == "xml-model" and location and "schematron" not in data and not location[1].endswith(".sch"):
            named.append(location[1])

    def start(name: str, attributes: dict[str, str]) -> None:
        if name == f"{XS} schema":
            raise _RootFound
        named.extend(attributes.get(f"{XSI} schemaLocation", "").split()[1::2])
        named.extend(attributes.get(f"{XSI} noNamespaceSchemaLocation", "").split())
        uri, _, local = name.rpartition(" ")
        what = _explanation(path, text, uri, local, named) if is_main else f"not an XSD: {_root_is(uri, local)}"
        raise SchemaError(path, parser.CurrentLineNumber, what)

    parser = expat.ParserCreate(namespace_separator=" ")
    parser.ProcessingInstructionHandler = instruction
    parser.StartDoctypeDeclHandler = lambda name, system, public, internal: named.extend(filter(None, [system]))
    parser.StartElementHandler = start
    with suppress(_RootFound, expat.ExpatError):  # whoever parses the whole file reports its faults
        parser.Parse(text)


def _explanation(path: str, text: str, uri: str, local: str, named: list[str]) -> str:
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
