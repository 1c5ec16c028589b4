"""Compiling an XSD's documents with xmlschema, and tracing its components and errors back to their lines."""

from __future__ import annotations

import re
import warnings
from contextlib import suppress
from io import BytesIO
from typing import Any
from xml.etree.ElementTree import Element as Source

from lxml import etree
from xmlschema import SchemaLoader, XMLResource, XMLSchema10, XMLSchema11, XMLSchemaException, XsdGlobals
from xmlschema.validators import XsdAnyElement, XsdComplexType, XsdGroup
from xmlschema.validators.models import check_model

from xqcheck.base.names import XS
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.readers.markup import line_of
from xqcheck.schema.readers.xsd.documents import REFERENCES, Documents


class Components:
    """A compiled schema. `places` has the elements of our documents, and none that xmlschema makes up."""

    def __init__(self, documents: Documents, version: type[XMLSchema10 | XMLSchema11], for_validation: bool) -> None:
        self._documents = documents
        self._resources: dict[str, XMLResource] = {}
        self.places: dict[Source, Place] = {}
        try:
            with warnings.catch_warnings(action="ignore"):
                self.schema = self._compile(version, for_validation)
        except XMLSchemaException as error:
            raise self._explained(error) from None

    def _compile(self, version: type[XMLSchema10 | XMLSchema11], for_validation: bool) -> Any:
        resource_at = self._resource_at

        class GatheredLoader(SchemaLoader):
            def is_missing(self, namespace: str, location: str | None = None, base_url: str | None = None) -> bool:
                return location is not None

            def load_schema(self, source: Any, *arguments: Any, **keywords: Any) -> Any:
                return super().load_schema(resource_at(source), *arguments, **keywords)

        main = resource_at(self._documents.main_address)
        schema = version(
            main, validation="lax", allow="none", use_fallback=False, loader_class=GatheredLoader, build=False
        )
        self._raise_first([error for each in schema.maps.owned_schemas for error in each.errors])
        if not for_validation:
            _drop_identity_constraints(schema)
        object.__setattr__(schema.maps, "__class__", _UncheckedGlobals)  # there is no option for this
        schema.build()
        self._raise_first([error for each in schema.maps.owned_schemas for error in each.all_errors])
        if for_validation:
            _rank_wildcards(schema)
        return schema

    def _resource_at(self, address: str) -> XMLResource:
        if address not in self._resources:
            document = self._documents.by_address[address]
            resource = self._resources[address] = XMLResource(BytesIO(etree.tostring(document.root)), allow="none")
            for source, node in zip(resource.root.iter(), document.root.iter("*"), strict=True):
                self.places[source] = Place(document.path, line_of(node))
        return self._resources[address]

    def _raise_first(self, errors: list[Any]) -> None:
        if errors:
            raise min(map(self._explained, errors), key=lambda error: (error.file, error.line or 0))

    def _explained(self, error: Any) -> SchemaError:
        source = getattr(error, "elem", None)
        message = _reworded(str(getattr(error, "message", error)))
        if source is not None and re.search("unknown|missing|not found", message):
            for namespace in _namespaces_used(source, error):
                if namespace in self._documents.unresolved:
                    return self._documents.unresolved[namespace]
        if source is not None and (position := re.match(r"unexpected child .*? at position (\d+)", message)):
            source = source[int(position[1]) - 1]
        main = self._documents.by_address[self._documents.main_address]
        place = self.places.get(source) if source is not None else None
        return SchemaError(place.file, place.line, message) if place else SchemaError(main.path, None, message)


class _UncheckedGlobals(XsdGlobals):
    __slots__ = ()

    def check(self, schemas: object = None) -> None:
        """Content models need not be deterministic to be types, and proving it takes most of the time."""


def compile_xsd(documents: Documents, *, for_validation: bool = False) -> Components:
    """XSD 1.1 accepts nearly every 1.0 schema, so 1.0 is tried only for the few that it refuses."""
    try:
        return Components(documents, XMLSchema11, for_validation)
    except SchemaError as error:
        try:
            return Components(documents, XMLSchema10, for_validation)
        except SchemaError:
            raise error from None


def _drop_identity_constraints(schema: Any) -> None:
    """They say nothing of types, and compiling them takes seconds in a large schema."""
    tags = {f"{{{XS}}}{name}" for name in ("key", "keyref", "unique")}
    for each in schema.maps.owned_schemas:
        if each.target_namespace != XS:
            for declaration in list(each.root.iter(f"{{{XS}}}element")):
                declaration[:] = [child for child in declaration if child.tag not in tags]


def _rank_wildcards(schema: Any) -> None:
    """The skipped check is also where a wildcard learns to give way to the elements beside it."""
    for each in schema.maps.owned_schemas:
        for definition in each.iter_components(XsdComplexType):
            model = definition.content
            if isinstance(model, XsdGroup) and any(isinstance(leaf, XsdAnyElement) for leaf in model.iter_elements()):
                with suppress(XMLSchemaException):
                    check_model(model)


def _namespaces_used(source: Source, error: Any) -> list[str]:
    bound = getattr(error, "namespaces", None) or {}
    names = (name for key in REFERENCES for name in source.get(key, "").split())
    return [bound.get(name.rpartition(":")[0], "") for name in names]


def _reworded(message: str) -> str:
    message = " ".join(message.split()).replace(f"{{{XS}}}", "xs:").rstrip(".:")
    message = re.sub(r"Xsd\w+\((?:name|ref)=('[^']*')[^()]*\)", r"\1", message)
    return message[0].lower() + message[1:] if message[1:2].islower() else message
