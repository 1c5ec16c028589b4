"""Modules in memory: each parsed and normalised once, and linked to those that it imports."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress

from xqcheck.base.findings import Finding
from xqcheck.base.source import Source, Span
from xqcheck.core.deferred import Deferred
from xqcheck.core.loading import Declared, Host, Import, declare, define, link
from xqcheck.core.modules import Module
from xqcheck.dialects.dialect import Dialect
from xqcheck.project.config.options import Options
from xqcheck.project.diagnostics.internal_errors import describe_failure, internal_error
from xqcheck.project.files.contents import about_file
from xqcheck.project.files.errors import UsageError
from xqcheck.project.modules.dependencies import Surroundings
from xqcheck.project.modules.import_resolver import Request
from xqcheck.project.modules.schemas import BrokenSchema
from xqcheck.schema.grammar import Grammar
from xqcheck.syntax.ast.prolog import ParsedModule
from xqcheck.syntax.parser import parse


class Unit:
    """One file. `declared` is None if it could not be read or loaded, and then `findings` says why."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.parsed: ParsedModule | None = None
        self.declared: Declared | None = None
        self.findings: list[Finding] = []  # syntax and static ones
        self.typed: list[Finding] | None = None  # the type checker's, once it has been asked
        self.requests: tuple[Request, ...] = ()
        self.imports: list[str] = []
        self.broken_imports: set[Span] = set()  # a file is there, and has a finding of its own
        self.deferred: Deferred | None = None  # while some of its functions, and so its findings, are put off

    def note(self, findings: Iterable[Finding]) -> None:
        self.findings += (each for each in findings if not (each.span in self.broken_imports and _says_missing(each)))

    @property
    def module(self) -> Module | None:
        return self.declared.module if self.declared else None


class Loader:
    """The three steps of loading a file."""

    survives_broken_schemas = False

    def parse(self, source: Source, dialect: Dialect) -> ParsedModule:
        return parse(source, dialect)

    def declare(self, parsed: ParsedModule, host: Host) -> Declared:
        return declare(parsed, host)

    def define(
        self, declared: Declared, modules: list[list[Declared]], schemas: list[list[Grammar]], in_scope: list[Grammar]
    ) -> list[Finding]:
        return define(declared, modules, schemas, in_scope)


class Units:
    def __init__(self, surroundings: Surroundings, loader_for: Callable[[str], Loader]) -> None:
        self._around = surroundings
        self._loader_for = loader_for
        self.loaded: dict[str, Unit] = {}

    def get(self, path: str) -> Unit:
        """A file's whole unit, with every module that it reaches loaded too."""
        if path not in self.loaded:
            self.load([path])
        unit = self.loaded[path]
        if deferred := unit.deferred:
            unit.deferred = None
            with _isolated(unit):
                unit.note(deferred.finish())
        return unit

    def load(self, paths: Sequence[str], checked: Container[str] = ()) -> None:
        """An import that is `checked` in its own right, perhaps by another worker, is loaded only as it is used."""
        fresh: dict[str, Unit] = {}
        waiting, asked = paths, set(paths)
        while parsed := {p: self._parse(p) for p in dict.fromkeys(waiting) if p not in self.loaded and p not in fresh}:
            fresh |= parsed
            for unit in parsed.values():
                self._declare(unit)
            waiting = [path for unit in parsed.values() for path in unit.imports]
        for path, unit in [(path, unit) for path, unit in fresh.items() if unit.declared]:
            defers = path in checked and path not in asked
            with _isolated(unit):
                self._define(unit, lambda path: fresh.get(path) or self.loaded.get(path) or self.get(path), defers)
            if unit.declared is None:
                # Others may already refer to the half-made module, so they start again without it.
                unit.requests, unit.imports = (), []
                self.loaded[path] = unit
                self.load(paths, checked)
                return
        self.loaded |= fresh
        for path in paths:
            self.get(path)

    def load_schemas_of(self, path: str) -> None:
        """Those that a file imports, without loading the file or the modules that it imports."""
        unit = self._parse(path)
        self._declare(unit)
        for each in unit.declared.schema_imports if unit.declared else ():
            with _isolated(unit), suppress(BrokenSchema):  # loading the file will report any fault
                self._grammars(path, each, self._around.layout.options(path))

    def forget(self, path: str) -> set[str]:
        """Drops a unit and all that reach it, and returns their paths."""
        stale = {path}
        while more := {name for name, unit in self.loaded.items() if not stale.isdisjoint(unit.imports)} - stale:
            stale |= more
        for name in stale:
            self.loaded.pop(name, None)
        return stale

    def _parse(self, path: str) -> Unit:
        content = self._around.files.content(path)
        unit = Unit(Source(path, content.text))
        if content.problem:
            unit.findings.append(content.problem)
            return unit
        with _isolated(unit):
            unit.parsed = self._loader_for(path).parse(unit.source, self._around.dialects.dialect(path))
            unit.findings += unit.parsed.findings
        return unit

    def _declare(self, unit: Unit) -> None:
        if unit.parsed is None:
            return
        around, path = self._around, unit.source.path
        options = around.layout.options(path)
        with _isolated(unit):
            host = Host(unit.parsed.dialect, dict(options.namespace), options.variable)
            declared = self._loader_for(path).declare(unit.parsed, host)
            unit.requests = (
                *(_request(each, is_schema=False) for each in declared.module_imports),
                *(_request(each, is_schema=True) for each in declared.schema_imports),
            )
            unit.imports = around.imported(path, unit.requests)
            unit.declared = declared

    def _define(self, unit: Unit, unit_at: Callable[[str], Unit], defers: bool) -> None:
        assert unit.declared
        around, path = self._around, unit.source.path
        options = around.layout.options(path)
        modules, schemas = [], []
        for each in unit.declared.module_imports:
            found = [unit_at(file).declared for file in around.locator.locate(path, _request(each, is_schema=False))]
            modules.append([declared for declared in found if declared] if all(found) else [])
            if not all(found):
                unit.broken_imports.add(each.span)
        for each in unit.declared.schema_imports:
            try:
                schemas.append(self._grammars(path, each, options))
            except BrokenSchema as broken:
                unit.findings.append(Finding(each.span, "error", "invalid-schema", "XQST0012", str(broken)))
                schemas.append([])
                unit.broken_imports.add(each.span)
        for prolog in unit.declared.prologs:
            prolog.static.is_imported_by = lambda it: path in reachable(it.source.path, lambda p: unit_at(p).imports)
        try:
            in_scope = [around.schemas.load(file, options).grammar for file in options.schema if options.validated]
        except BrokenSchema:
            if not self._loader_for(path).survives_broken_schemas:
                raise
            findings = self._loader_for(path).define(unit.declared, modules, schemas, [])
            unit.note(each for each in findings if each.rule != "undefined-type")
            return
        if defers:
            link(unit.declared, modules, schemas, in_scope)
            unit.deferred = Deferred(unit.declared)
        else:
            unit.note(self._loader_for(path).define(unit.declared, modules, schemas, in_scope))

    def _grammars(self, importer: str, schema_import: Import, options: Options) -> list[Grammar]:
        around = self._around
        files = around.locator.locate(importer, _request(schema_import, is_schema=True))
        grammars = [around.schemas.load(file, options).grammar for file in files or options.schema]
        return grammars if files else [each for each in grammars if schema_import.namespace in each.namespaces]


def reachable(start: str, imports_of: Callable[[str], Iterable[str]]) -> set[str]:
    """A file, and the modules that it imports directly or not."""
    seen, pending = {start}, [start]
    while pending:
        fresh = set(imports_of(pending.pop())) - seen
        seen |= fresh
        pending += fresh
    return seen


@contextmanager
def _isolated(unit: Unit) -> Iterator[None]:
    """A failure leaves the unit without a module, and the run going."""
    try:
        yield
    except UsageError:
        raise
    except RecursionError:
        unit.declared = None
        unit.findings.append(about_file(unit.source.path, "limit-exceeded", "this file is nested too deeply to check"))
    except Exception as error:
        unit.declared = None
        unit.findings.append(internal_error(unit.source.path, describe_failure(error)))


def _request(declaration: Import, is_schema: bool) -> Request:
    return Request(is_schema, declaration.namespace, declaration.locations)


def _says_missing(finding: Finding) -> bool:
    return finding.code == "XQST0059" or finding.rule == "unresolved-import"
