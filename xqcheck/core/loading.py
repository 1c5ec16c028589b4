"""From a parsed module to its core, in two rounds, since modules may import each other in cycles.

1. `declare(parsed, host)` reads the prolog. The result has the `Module` and lists what it imports.
2. The caller finds those imports, declares them too, and calls `define`, which fills in the `Module`
   and returns the findings of both rounds (the parser's own are not repeated).

`define` needs its imports only declared, so modules are defined in any order. Define every module that
can be reached before type checking any of them.

`define` is `link`, then `definitions.normalise` for each of the module's units, then `assemble`. An editor
can take those steps itself, and normalise only the units that changed. `deferred` puts off the functions.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from xqcheck.base.findings import Finding
from xqcheck.base.names import expanded_name
from xqcheck.base.source import Span
from xqcheck.core import terms as core
from xqcheck.core.checks.cycles import circular_variables
from xqcheck.core.checks.namespaces import needless_namespaces
from xqcheck.core.checks.unused import newer_syntax, unused_globals, unused_imports
from xqcheck.core.modules import ContextItemDeclaration, FunctionDeclaration, Module, VariableDeclaration
from xqcheck.core.normalize.definitions import normalise
from xqcheck.core.resolve.generated_functions import constructor_of, defaults_of
from xqcheck.core.resolve.globals import declare_global
from xqcheck.core.resolve.imports import import_modules, import_schemas
from xqcheck.core.resolve.named_types import check_type, declare_type
from xqcheck.core.resolve.prolog import Import, PrologReader
from xqcheck.core.resolve.resolver import Resolver
from xqcheck.core.resolve.static_context import DeclaredType, Global, Host, StaticContext
from xqcheck.core.resolve.type_resolution import check_constructor, define_type
from xqcheck.core.units import Definition, Unit
from xqcheck.schema.grammar import Grammar
from xqcheck.syntax.ast import prolog as ast
from xqcheck.syntax.ast.expressions import Broken

__all__ = ["Declared", "Host", "Import", "assemble", "declare", "define", "link", "store"]


class Declared:
    """A module after the first round. `module.namespace` is set, and None for a main module."""

    def __init__(self, parsed: ast.ParsedModule, module: Module) -> None:
        self.parsed = parsed
        self.module = module
        self.module_imports: list[Import] = []
        self.schema_imports: list[Import] = []
        self.prologs: list[PrologReader] = []  # one, or in MarkLogic one for each statement
        self.units: list[Unit] = []
        self.types: list[tuple[Resolver, DeclaredType]] = []


def declare(parsed: ast.ParsedModule, host: Host, earlier: Module | None = None) -> Declared:
    """An `earlier` module of the same file is emptied and filled anew, so that what refers to it stays good."""
    module = Module(parsed.source, parsed.dialect, core.Scope({}, {}), None)
    if earlier:
        earlier.__dict__, module = vars(module), earlier
    declared = Declared(parsed, module)
    for statement in (parsed.module, *parsed.module.following):
        _declare_statement(declared, statement, host)
    declared.module.scope = declared.prologs[0].static.scope
    return declared


def _declare_statement(declared: Declared, statement: ast.Module, host: Host) -> None:
    static = StaticContext(host, declared.module)
    static.has_boolean_elements = declared.parsed.has_boolean_elements
    prolog = PrologReader(Resolver(static))
    prolog.read(statement.declarations)
    if isinstance(statement.body, Broken):
        static.unparsed.append(statement.body.span)
    static.host_variables.update(
        expanded_name(text.removeprefix("$"), static.scope.namespaces) for text in host.variables
    )
    declared.prologs.append(prolog)
    declared.module_imports += prolog.module_imports
    declared.schema_imports += prolog.schema_imports
    taken = frozenset(unit.declared.name for unit in declared.units if unit.declared)
    context_item: Span | None = None
    for declaration in statement.declarations:
        if named := declare_global(prolog.resolver, declaration, taken):
            declared.units.append(Unit(declaration, static, named))
            if isinstance(declaration, ast.FunctionDeclaration):
                _declare_generated(declared, prolog.resolver, defaults_of(declaration))
        elif isinstance(declaration, ast.TypeDeclaration):
            declared.types.append((prolog.resolver, declare_type(prolog.resolver, declaration)))
            if constructor := constructor_of(declaration, prolog.resolver.resolve_type(declaration.name).uri):
                _declare_generated(declared, prolog.resolver, (constructor, *defaults_of(constructor)))
        elif isinstance(declaration, ast.ContextItemDeclaration):
            if context_item:
                prolog.resolver.duplicate("XQST0099", declaration.span, "the context item", context_item)
            context_item = declaration.span
            declared.units.append(Unit(declaration, static))
    if statement.body:
        declared.units.append(Unit(statement.body, static))


def _declare_generated(declared: Declared, resolver: Resolver, functions: Iterable[ast.FunctionDeclaration]) -> None:
    for function in functions:
        declared.units.append(Unit(function, resolver.static, declare_global(resolver, function, frozenset(), True)))


def define(
    declared: Declared,
    modules: Sequence[Sequence[Declared]],
    schemas: Sequence[Sequence[Grammar]],
    in_scope: Sequence[Grammar] = (),
) -> list[Finding]:
    """The second round. Call it once for each `Declared`.

    `modules` and `schemas` run parallel to `module_imports` and `schema_imports`: what each one leads to,
    or nothing if it was not found, which is reported here. So is a file with another namespace
    than the import's. `in_scope` has the schemas whose names need no import, as under `--validated`.
    """
    link(declared, modules, schemas, in_scope)
    return assemble(declared, [normalise(unit, declared.parsed.comments) for unit in declared.units])


def link(
    declared: Declared,
    modules: Sequence[Sequence[Declared]],
    schemas: Sequence[Sequence[Grammar]],
    in_scope: Sequence[Grammar] = (),
) -> None:
    """Put the imported names in scope."""
    found_modules = dict(zip(declared.module_imports, modules, strict=True))
    found_schemas = dict(zip(declared.schema_imports, schemas, strict=True))
    module = declared.module
    for prolog in declared.prologs:
        prolog.static.schemas += in_scope
        for wanted in prolog.module_imports:
            others = dict.fromkeys(found_modules[wanted])
            import_modules(prolog.resolver, wanted, [other.prologs[0].static for other in others])
        for wanted in prolog.schema_imports:
            import_schemas(prolog.resolver, wanted, found_schemas[wanted])
        module.schemas += [each for each in dict.fromkeys(prolog.static.schemas) if each not in module.schemas]


def assemble(declared: Declared, definitions: Sequence[Definition]) -> list[Finding]:
    """Fill in the module from the definitions of its units, and give all of its findings."""
    store(declared, definitions)
    for resolver, named in declared.types:
        check_type(resolver, named)
        check_constructor(resolver, named, define_type(resolver, named))
    findings = [finding for prolog in declared.prologs for finding in prolog.resolver.findings]
    findings += [finding for definition in definitions for finding in definition.findings]
    declared.module.misplaces_updates = any(finding.rule == "misplaced-update" for finding in findings)
    findings += circular_variables(declared.module)
    findings += newer_syntax(declared.parsed)
    # Code that did not parse, or that looks names up at run time, may use anything.
    reflects = any(definition.reflects for definition in definitions)
    if not declared.parsed.findings:
        findings += needless_namespaces(declared.parsed, tuple(findings), reflects)
    if not declared.parsed.findings and not reflects:
        used = {uri for definition in definitions for uri in definition.namespaces_used}
        used.update(*(prolog.resolver.namespaces_used for prolog in declared.prologs))
        reported = {finding.span for finding in findings}
        unused = (*unused_globals(definitions), *unused_imports(declared.module_imports, used))
        findings += [finding for finding in unused if finding.span not in reported]
    return _without_repeats(sorted(findings, key=lambda finding: finding.span.source.position(finding.span.start)))


def store(declared: Declared, definitions: Iterable[Definition]) -> None:
    """Fill in the module. Of two declarations with one name, the first counts."""
    module = declared.module
    module.comments, module.paths = declared.parsed.comments, []
    bodies = []
    for definition in definitions:
        module.assigned |= definition.assigned
        module.paths += definition.paths
        named = definition.unit.declared
        match normalised := definition.normalised:
            case FunctionDeclaration() if named:
                module.functions.setdefault((named.name, named.arity or 0), normalised)
            case VariableDeclaration():
                module.variables.setdefault(normalised.name, normalised)
            case ContextItemDeclaration():
                module.context_item = module.context_item or normalised
            case core.Term():
                bodies.append(normalised)
    if len(bodies) > 1:
        bodies = [core.Operation(bodies[0].span.through(bodies[-1].span), "statements", tuple(bodies))]
    module.body = bodies[0] if bodies else None
    statics = [prolog.static for prolog in declared.prologs]
    variables: Iterable[Global] = (each for static in statics for each in static.variables.values())
    if all(static.leniency.has_private_variables for static in statics):
        variables = (each for each in variables if each.module is module or not each.private)
    module.visible_functions = {
        (each.name, each.arity or 0): each.module
        for static in statics
        for overloads in static.functions.values()
        for each in overloads.values()
        if each.module is module or not each.private
    }
    module.visible_variables = {each.name: each.module for each in variables} | dict.fromkeys(module.variables, module)


def _without_repeats(findings: list[Finding]) -> list[Finding]:
    """A missing or wrong namespace or import is one mistake, however many names it affects."""
    findings = list({(each.span, each.message): each for each in findings}.values())  # some text is read twice
    rules = ("undefined-prefix", "unresolved-import", "misnamed-declaration")
    first = {finding.message: finding for finding in reversed(findings) if finding.rule in rules}
    return [finding for finding in findings if first.get(finding.message, finding) is finding]
