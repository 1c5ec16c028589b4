"""Compiling an XSD's documents with xmlschema, and tracing its components and errors back to their lines."""

from __future__ import annotations

import re
import warnings
from contextlib import suppress
from functools import lru_cache
from io import BytesIO
from traceback import walk_tb
from types import SimpleNamespace
from typing import Any
from xml.etree.ElementTree import Element as Source

from lxml import etree
from xmlschema import SchemaLoader, XMLResource, XMLSchema10, XMLSchema11, XMLSchemaException, XsdGlobals
from xmlschema.validators import XsdAnyElement, XsdComplexType, XsdComponent, XsdGroup, facets
from xmlschema.validators.models import check_model

from xqcheck.base.names import XS
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.readers.markup import line_of
from xqcheck.schema.readers.xsd.documents import Documents

# What xmlschema says where a derivation is not a legal one, and yet says plainly what it allows. Validators disagree
# on these, and published schemas have them.
_QUARREL = re.compile(
    "not a restriction|not an extension|restriction of an xs|invalid restriction|(?i:attribute).* in restriction"
    "|in redefinition|redefinition remove|Redefinition restriction|'final'|not derivable|derivation not allowed"
    "|mixed content|different content type|empty content derivation|different fixed value|multiple declaration"
    "|multiple ID|not of the same or a derivation|can't be substituted|is not derived from|base facet has"
    "|base type has a lesser|than parent|facet value is fixed|cannot specify both|same facet in the base"
    "|derivation of xs:anySimpleType|wrong base type|cannot have a (?:default|fixed) value"
)

# TEI repeats the pattern `[^\p{C}\p{Z}]+` dozens of times, and xmlschema takes a tenth of a second to translate each.
vars(facets)["translate_pattern"] = lru_cache(vars(facets)["translate_pattern"])


class Components:
    """A compiled schema. `places` has the elements of our documents, and none that xmlschema makes up."""

    def __init__(self, documents: Documents, version: type[XMLSchema10 | XMLSchema11], for_validation: bool) -> None:
        self._documents = documents
        self._resources: dict[str, XMLResource] = {}
        self.places: dict[Source, Place] = {}
        self._placeholders: set[Source] = set()
        try:
            with warnings.catch_warnings(action="ignore"):
                self.schema = self._compile(version, for_validation)
        except XMLSchemaException as error:
            raise self._explained(error) from None
        except (AttributeError, TypeError, LookupError) as error:
            raise self._explained(_fault_behind(error)) from None

    def is_placeholder(self, component: Any) -> bool:
        return getattr(component, "elem", None) in self._placeholders

    def is_unknown(self, definition: Any) -> bool:
        """Whether a type is a placeholder, or is made from one."""
        if not self._placeholders or definition is None:
            return False
        parts = (getattr(definition, name, None) for name in ("base_type", "item_type"))
        made_from = [part for part in (*parts, *getattr(definition, "member_types", ())) if part is not definition]
        return self.is_placeholder(definition) or any(map(self.is_unknown, made_from))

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
        errors = (error for each in schema.maps.owned_schemas for error in each.all_errors)
        self._raise_first([error for error in errors if not self._is_tolerable(error)])
        if for_validation:
            _rank_wildcards(schema)
        return schema

    def _resource_at(self, address: str) -> XMLResource:
        if address not in self._resources:
            document = self._documents.by_address[address]
            resource = self._resources[address] = XMLResource(BytesIO(etree.tostring(document.root)), allow="none")
            for source, node in zip(resource.root.iter(), document.root.iter("*"), strict=True):
                if document.is_placeholder:
                    self._placeholders.add(source)
                else:
                    self.places[source] = Place(document.path, line_of(node))
        return self._resources[address]

    def _is_tolerable(self, error: Any) -> bool:
        message, component = str(error.message), error.validator
        if re.match("unknown|missing", message):
            return False
        if _QUARREL.search(message) or getattr(error.elem, "tag", None) == f"{{{XS}}}enumeration":
            return True
        while component is not None and not self.is_unknown(component):
            component = getattr(component, "parent", None)
        return component is not None  # it disagrees with a placeholder, which was only a guess

    def _raise_first(self, errors: list[Any]) -> None:
        if errors:
            raise min(map(self._explained, errors), key=lambda error: (error.file, error.line or 0))

    def _explained(self, error: Any) -> SchemaError:
        source = getattr(error, "elem", None)
        message = _reworded(str(getattr(error, "message", error)))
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


def _fault_behind(crash: Exception) -> Any:
    """xmlschema notes some faults, goes on, and trips over them. The component that it was reading has the note."""
    for frame, _ in reversed(list(walk_tb(crash.__traceback__))):
        component = frame.f_locals.get("self")
        if isinstance(component, XsdComponent):
            unreadable = SimpleNamespace(elem=component.elem, message="this definition is malformed")
            return next(iter(component.errors), unreadable)
    raise crash


def _reworded(message: str) -> str:
    message = " ".join(message.split()).replace(f"{{{XS}}}", "xs:").rstrip(".:")
    message = re.sub(r"Xsd\w+\((?:name|ref)=('[^']*')[^()]*\)", r"\1", message)
    return message[0].lower() + message[1:] if message[1:2].islower() else message
