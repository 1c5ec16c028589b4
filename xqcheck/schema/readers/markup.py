"""Parsing XML with libxml2, which is given no way to open a file or a connection."""

from __future__ import annotations

import re
from typing import Any

from lxml import etree

from xqcheck.schema.errors import SchemaError

Node = etree._Element


class _NoFiles(etree.Resolver):
    """In older versions of lxml, `resolve_entities="internal"` lets a parameter entity read a file."""

    def resolve(self, url: str, public_id: str | None, context: object) -> Any:  # type: ignore[override]
        resolver: Any = self
        return resolver.resolve_string(" ", context)


def parse_xml(path: str, text: str) -> Node:
    parser = etree.XMLParser(
        no_network=True,
        load_dtd=False,
        resolve_entities="internal",  # type: ignore[arg-type]
        remove_comments=True,
        remove_pis=True,
    )
    parser.resolvers.add(_NoFiles())
    try:
        return etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        raise SchemaError(path, error.lineno, f"not well-formed XML: {reworded(error.msg)}") from None


def line_of(node: Node) -> int | None:
    line: int | None = node.sourceline  # type: ignore[assignment]
    return line


def reworded(message: str) -> str:
    """A message of libxml2's, without its position and its advice to programmers."""
    if "amplification" in message or "entity reference loop" in message:
        return "its entities refer to themselves or expand to far more text than the file holds"
    message = re.sub(r", line \d+, column \d+$|,? (?:use|try) XML_PARSE_HUGE.*|^xml\w+ ?: ", "", message.strip())
    return message[0].lower() + message[1:] if message[1:2].islower() else message
