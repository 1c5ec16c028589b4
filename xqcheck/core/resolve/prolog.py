"""The first part of a prolog: the version, namespaces, imports and settings."""

from __future__ import annotations

import re

from xqcheck.base.records import record, replace
from xqcheck.base.source import Span
from xqcheck.core.resolve.collations import resolve_collation
from xqcheck.core.resolve.decimal_formats import read_decimal_formats
from xqcheck.core.resolve.options import read_options
from xqcheck.core.resolve.resolver import Resolver, stand_in_namespace
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.types import Literal, Name
from xqcheck.values.names import collapsed

# Each with the feature that it takes, if not every engine has it.
_VERSIONS = {
    "1.0-ml": "declares_ml_versions",
    "3.0-ml": "declares_ml_versions",
    "1.0": None,
    "3.0": None,
    "3.1": None,
    "4.0": "declares_4_0",
}

# The settings that a prolog may make once: the error for a second time, and what to call them.
_SETTINGS = {
    "boundary-space": ("XQST0068", "the boundary-space policy"),
    "construction": ("XQST0067", "the construction mode"),
    "ordering": ("XQST0065", "the ordering mode"),
    "empty-order": ("XQST0069", "the order of empty keys"),
    "copy-namespaces": ("XQST0055", "the copy-namespaces mode"),
    "revalidation": ("XUST0003", "the revalidation mode"),
    "base-uri": ("XQST0032", "the base URI"),
    "default-collation": ("XQST0038", "the default collation"),
    "default-element-namespace": ("XQST0066", "the default element namespace"),
    "default-function-namespace": ("XQST0066", "the default function namespace"),
}


@record
class Import:
    span: Span
    namespace: str
    locations: tuple[str, ...]


class PrologReader:
    """Fills in the resolver's static context, and lists the imports that are worth looking for."""

    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self.static = resolver.static
        self.module_imports: list[Import] = []
        self.schema_imports: list[Import] = []
        self._namespaces = dict(self.static.scope.namespaces)
        self._prefixes: dict[str, Span] = {}
        self._settings: dict[str, Literal] = {}

    def read(self, declarations: tuple[ast.Declaration, ...]) -> None:
        for declaration in declarations:
            match declaration:
                case ast.VersionDeclaration():
                    self._version(declaration)
                case ast.ModuleDeclaration(_, prefix, uri):
                    self.static.module.namespace = self._target_namespace(prefix, uri)
                case ast.NamespaceDeclaration(_, prefix, uri):
                    self._bind(prefix, collapsed(uri.value))
                case ast.ModuleImport():
                    self._module_import(declaration)
                case ast.SchemaImport():
                    self._schema_import(declaration)
                case ast.Setter(_, setting, value, fixed) if setting in _SETTINGS:
                    self._set(setting, value, fixed)
                case ast.ContextItemDeclaration(is_value=True):
                    self.static.has_context_value = True
                case ast.BrokenDeclaration():
                    self._broken(declaration)
        self._apply_settings()
        formats = [each for each in declarations if isinstance(each, ast.DecimalFormatDeclaration)]
        self._change_scope(decimal_formats=read_decimal_formats(self.resolver, formats))
        read_options(self.resolver, [each for each in declarations if isinstance(each, ast.OptionDeclaration)])

    def _version(self, declaration: ast.VersionDeclaration) -> None:
        version, encoding = declaration.version, declaration.encoding
        dialect = self.static.dialect
        known = [each for each, feature in _VERSIONS.items() if not feature or dialect.has(feature)]
        if version and version.value not in known:
            message = f'XQuery version "{version.value}" is not supported'
            message += f" by {dialect.engine_title}" if version.value == "4.0" else ""
            help = (
                "use --dialect marklogic" if version.value.endswith("-ml") else f'the latest version is "{known[-1]}"'
            )
            self.resolver.error("invalid-version", "XQST0031", version.span, message, help)
        if encoding and not re.fullmatch(r"[A-Za-z][A-Za-z0-9._-]*", encoding.value):
            message = f'"{encoding.value}" is not the name of an encoding'
            self.resolver.error("invalid-version", "XQST0087", encoding.span, message)

    def _bind(self, name: Name, uri: str) -> None:
        prefix = name.local
        if not self.resolver.may_bind(name.span, prefix, uri):
            self._namespaces[prefix] = stand_in_namespace(prefix)
            return
        if prefix in self._prefixes:
            self.resolver.duplicate("XQST0033", name.span, f"the prefix {prefix}", self._prefixes[prefix])
        self._prefixes[prefix] = name.span
        if uri:
            self._namespaces[prefix] = uri
        else:
            self._namespaces.pop(prefix, None)

    def _target_namespace(self, prefix: Name | None, written: Literal) -> str:
        uri = collapsed(written.value)
        if not uri:
            self.resolver.error("invalid-namespace", "XQST0088", written.span, "a module's namespace cannot be empty")
            uri = stand_in_namespace(prefix.local if prefix else "")
        # A module may import its own namespace under its own prefix.
        if prefix and not (uri == self.static.module.namespace == self._namespaces.get(prefix.local)):
            self._bind(prefix, uri)
        return uri

    def _module_import(self, declaration: ast.ModuleImport) -> None:
        uri = self._target_namespace(declaration.prefix, declaration.uri)
        is_repeated = any(each.namespace == uri for each in self.module_imports)
        if is_repeated or uri == self.static.module.namespace or len(declaration.locations) > 1:
            self.static.split_namespaces.add(uri)
        if collapsed(declaration.uri.value):
            self._add_import(self.module_imports, "XQST0047", declaration, uri)

    def _schema_import(self, declaration: ast.SchemaImport) -> None:
        uri, prefix = collapsed(declaration.uri.value), declaration.prefix
        if prefix and not uri:
            message = f"the prefix {prefix} cannot stand for no namespace"
            help = 'write import schema default element namespace ""'
            self.resolver.error("invalid-namespace", "XQST0057", declaration.uri.span, message, help)
            self._bind(prefix, stand_in_namespace(prefix.local))
            return
        if prefix:
            self._bind(prefix, uri)
        elif declaration.default_element_namespace:
            self._set("default-element-namespace", declaration.uri, declaration.fixed)
        self._add_import(self.schema_imports, "XQST0058", declaration, uri)

    def _add_import(
        self, imports: list[Import], code: str, declaration: ast.ModuleImport | ast.SchemaImport, uri: str
    ) -> None:
        if first := next((each for each in imports if each.namespace == uri), None):
            self.resolver.duplicate(code, declaration.span, f'the import of "{uri}"', first.span)
        imports.append(Import(declaration.span, uri, tuple(collapsed(each.value) for each in declaration.locations)))

    def _broken(self, declaration: ast.BrokenDeclaration) -> None:
        # A function's name may itself be cut short, if its parameters do not follow.
        is_cut_short = declaration.kind == "function" and declaration.arity is None
        if declaration.name is None or is_cut_short or declaration.kind == "type":
            self.static.unparsed.append(declaration.span)
        if declaration.kind in ("function", "variable", "type", "other"):
            return
        prefix = declaration.name.local if declaration.name else ""
        uri = (declaration.uri and collapsed(declaration.uri.value)) or stand_in_namespace(prefix)
        if prefix:
            self._namespaces[prefix] = uri
        match declaration.kind:
            case "module":
                self.static.module.namespace = uri
            case "module-import":
                self.static.missing_modules.add(uri)
            case "schema-import":
                self.static.missing_schemas.add(uri)

    def _set(self, setting: str, value: Literal, fixed: bool) -> None:
        code, what = _SETTINGS[setting]
        if fixed and setting == "default-element-namespace":
            self.static.fixed_element_namespace = collapsed(value.value)
        if setting in self._settings:
            self.resolver.duplicate(code, value.span, what, self._settings[setting].span)
        else:
            self._settings[setting] = value

    def _apply_settings(self) -> None:
        static = self.static
        values = {setting: collapsed(literal.value) for setting, literal in self._settings.items()}
        static.function_namespace = self._default_namespace("default-function-namespace", static.function_namespace)
        static.listed_namespaces = {each.namespace for each in self.module_imports if len(each.locations) > 1}
        static.sets_function_namespace = "default-function-namespace" in values
        static.preserves_space = values.get("boundary-space") == "preserve"
        static.empty_greatest = values.get("empty-order") == "greatest"
        self._namespaces[""] = self._default_namespace("default-element-namespace", self._namespaces[""])
        if self._namespaces[""] == "##any" and static.dialect.language == "4.0":
            self._namespaces[""], static.matches_any_namespace = "", True
        self._change_scope(
            namespaces=self._namespaces,
            base_uri=values.get("base-uri"),
            strips_types=values.get("construction") == "strip",
            preserves_namespaces=not values.get("copy-namespaces", "").startswith("no-"),
        )
        if collation := self._settings.get("default-collation"):
            self._change_scope(default_collation=resolve_collation(self.resolver, collation, "XQST0038"))

    def _default_namespace(self, setting: str, otherwise: str) -> str:
        if setting not in self._settings:
            return otherwise
        written = self._settings[setting]
        uri = collapsed(written.value)
        return uri if self.resolver.may_bind(written.span, "", uri) else stand_in_namespace("")

    def _change_scope(self, **changes: object) -> None:
        self.static.scope = self.resolver.scope = replace(self.static.scope, **changes)
