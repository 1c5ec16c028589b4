"""The tree that both syntaxes are parsed into. It has the shape of the XML syntax, with prefixes resolved."""

from __future__ import annotations

from collections.abc import Sequence

from xqcheck.base.records import record
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place

STRUCTURE = "http://relaxng.org/ns/structure/1.0"
ANNOTATIONS = "http://relaxng.org/ns/compatibility/annotations/1.0"


@record
class Construct:
    """`kind` is the name of an element of the XML syntax. An `element` or `attribute` starts with its name class."""

    kind: str
    place: Place
    children: Sequence[Construct] = ()
    name: str = ""  # of a definition, a reference, a parameter or a datatype; the local part of a `name`
    text: str = ""  # of a `value` or a `param`; the location of an `include` or an `externalRef`
    namespace: str | None = None  # None where it is left to whatever refers to this file
    library: str = ""  # of a datatype
    combine: str | None = None
    documentation: str | None = None
    default: str | None = None  # `a:defaultValue`


def broken(place: Place, cause: str) -> SchemaError:
    return SchemaError(place.file, place.line, cause)
