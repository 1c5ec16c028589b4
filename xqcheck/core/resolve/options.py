"""Option declarations, of which output declarations have rules of their own."""

from __future__ import annotations

from collections.abc import Iterable

from xqcheck.base.names import OUTPUT, XQUERY, QName
from xqcheck.base.source import Span
from xqcheck.core.resolve.resolver import Resolver, respelt
from xqcheck.syntax.ast.prolog import OptionDeclaration

_MAPPING = QName("http://marklogic.com/xdmp", "mapping")
_BOOLEAN = ("yes", "no", "true", "false", "1", "0")
_SWITCHES = "allow-duplicate-names byte-order-mark escape-uri-attributes include-content-type indent"
_FREE_TEXT = """
    cdata-section-elements doctype-public doctype-system encoding html-version item-separator json-node-output-method
    media-type method normalization-form parameter-document suppress-indentation version
"""
# Each serialization parameter, with its values if they can be listed.
_PARAMETERS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(_FREE_TEXT.split(), ()),
    **dict.fromkeys([*_SWITCHES.split(), "omit-xml-declaration", "undeclare-prefixes"], _BOOLEAN),
    "standalone": (*_BOOLEAN, "omit"),
}
_PARAMETERS_IN_4_0: dict[str, tuple[str, ...]] = {
    **_PARAMETERS,
    **dict.fromkeys(["csv-quote-character", "csv-separator", "indent-unit", "line-ending"], ()),
    **dict.fromkeys(["canonical", "csv-header", "escape-solidus", "indent-attributes", "json-lines"], _BOOLEAN),
}


def read_options(resolver: Resolver, declarations: Iterable[OptionDeclaration]) -> None:
    static = resolver.static
    seen: dict[str, Span] = {}
    for option in declarations:
        name = resolver.resolve(option.name, XQUERY)
        if name.local == "mixupdates" and static.leniency.may_mix_updates:
            static.mixes_updates = option.value.value.lower() in ("true", "yes", "on", "1")
        if name == _MAPPING and option.value.value.strip() == "false":
            static.module.dialect = static.dialect.switching("function_mapping", False)
        if name.uri != OUTPUT:
            continue
        if static.module.namespace is not None:
            message = "an output declaration belongs in the main module, not in a library"
            resolver.error("main-module-only", "XQST0108", option.span, message)
        elif name.local in seen:
            resolver.duplicate("XQST0110", option.name.span, str(option.name), seen[name.local])
        else:
            seen[name.local] = option.name.span
            _check_parameter(resolver, option)
            if name.local == "method":
                static.module.output_method = option.value.value.strip()


def _check_parameter(resolver: Resolver, option: OptionDeclaration) -> None:
    name, value = option.name, option.value
    parameters = _PARAMETERS_IN_4_0 if resolver.static.dialect.language == "4.0" else _PARAMETERS
    allowed = parameters.get(name.local)
    if allowed is None:
        meant = resolver.static.suggest(name.local, parameters)
        help, fix = respelt(name, meant) if meant else (None, None)
        message = f"{name.local} is not a serialization parameter that a prolog can set"
        resolver.error("invalid-output-option", "XQST0109", name.span, message, help, fix)
    elif allowed and value.value.strip() not in allowed and not resolver.static.leniency.extensible:
        message = f'{name} must be one of {", ".join(allowed)}, but is "{value.value}"'
        resolver.error("always-fails", "SEPM0016", value.span, message, severity="warning")
