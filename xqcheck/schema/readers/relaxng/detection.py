"""Tells RELAX NG from the other kinds of schema."""

from __future__ import annotations

import re

from xqcheck.schema.readers.markup import parse_xml
from xqcheck.schema.readers.relaxng.constructs import STRUCTURE

_FIRST_STATEMENT = re.compile(
    r"(?:\s|#.*)*+(?:(?:default\s+namespace|namespace|datatypes|element|grammar|include|div)[\s{=]|[\w.-]+\s*[|&]?=)"
)


def is_compact(text: str) -> bool:
    return not text.lstrip().startswith("<")


def is_compact_schema(path: str, text: str) -> bool:
    """Text that is not markup is taken for the compact syntax if its file's name or its first statement says so."""
    return is_compact(text) and (path.lower().endswith((".rnc", ".rng")) or bool(_FIRST_STATEMENT.match(text)))


def is_xml_schema(path: str, text: str) -> bool:
    """One that only its file's name marks as RELAX NG counts too, so that it is told what it lacks."""
    is_named = path.lower().endswith(".rng")
    if not is_named and STRUCTURE not in text:
        return False
    tag = parse_xml(path, text).tag
    return tag.startswith(f"{{{STRUCTURE}}}") or (is_named and tag.rpartition("}")[2] in ("grammar", "element"))
