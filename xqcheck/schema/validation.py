"""Validating a document with a real validator, to confirm what the types say of it."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from io import BytesIO

from lxml import etree

from xqcheck.schema.errors import SchemaError
from xqcheck.schema.loading import LoadedSchema
from xqcheck.schema.readers.files import SchemaFiles, without_declaration
from xqcheck.schema.readers.locations import Locator
from xqcheck.schema.readers.markup import Node, parse_xml


def is_valid(schema: LoadedSchema, text: str) -> bool:
    """Whether the text is a well-formed, valid document. Its root is one of `Grammar.valid_roots`.

    The first call for a schema reads it again, and raises `SchemaError` if it has broken since.
    """
    try:
        root = parse_xml("", without_declaration(text))
    except SchemaError:
        return False
    return validator_for(schema)(root)


@lru_cache(maxsize=8)
def validator_for(schema: LoadedSchema) -> Callable[[Node], bool]:
    """Compiling a large XSD takes seconds, which a caller on a time budget can spend in advance."""
    locator = Locator(schema.grammar.path, schema.catalogs, SchemaFiles())
    if schema.grammar.kind == "relaxng":
        from xqcheck.schema.readers.relaxng.validator import Validator

        return Validator(locator).is_valid
    if schema.grammar.kind == "dtd":
        from xqcheck.schema.readers.dtd.parsing import ParsedDtd

        dtd = etree.DTD(BytesIO("".join(ParsedDtd(locator).flattened).encode()))
        return lambda root: bool(dtd.validate(root))

    from xmlschema import XMLResource, XMLSchemaException

    from xqcheck.schema.readers.xsd.components import compile_xsd
    from xqcheck.schema.readers.xsd.documents import Documents

    compiled = compile_xsd(Documents(locator, schema.libraries), for_validation=True).schema

    def validate(root: Node) -> bool:
        try:
            return bool(compiled.is_valid(XMLResource(etree.tostring(root, encoding="unicode"), allow="none")))
        except XMLSchemaException:
            return False

    return validate
