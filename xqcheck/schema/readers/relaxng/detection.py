"""Tells RELAX NG from the other kinds of schema. Its content decides, since extensions vary."""

from __future__ import annotations

from xqcheck.schema.readers.markup import parse_xml
from xqcheck.schema.readers.relaxng.constructs import STRUCTURE


def is_compact(text: str) -> bool:
    return not text.lstrip().startswith("<")


def is_relaxng(path: str, text: str) -> bool:
    """For a file that is no DTD. Text that is not XML is taken for the compact syntax only if it may well be."""
    if is_compact(text):
        return path.lower().endswith((".rnc", ".rng")) or ("=" in text or "{" in text) and "element" in text
    return STRUCTURE in text and parse_xml(path, text).tag.startswith(f"{{{STRUCTURE}}}")
