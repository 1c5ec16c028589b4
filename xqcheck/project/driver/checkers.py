"""From options to a type checker."""

from __future__ import annotations

import re
from functools import cache

from xqcheck.base.names import STANDARD_PREFIXES, QName
from xqcheck.checker.api import Checker
from xqcheck.checker.settings import Input, Settings, SettingsError
from xqcheck.core.modules import Module
from xqcheck.project.config.options import Documents, Options
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import shown
from xqcheck.project.modules.schemas import Schemas
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.observed.grammar import ObservedGrammar


class Checkers:
    """One checker for all files whose options agree on what the checker looks at."""

    def __init__(self, schemas: Schemas) -> None:
        self._schemas = schemas
        self._made: dict[Options, Checker] = {}
        self._observed = cache(self._read_documents)

    def for_options(self, options: Options) -> Checker:
        if options not in self._made:
            relevant = options._replace(
                dialect="auto", engine_version=None, language=None, variable=(), select=(), ignore=(), import_paths=()
            )
            try:
                checker = self._made.get(relevant) or Checker(self._settings(relevant))
            except SettingsError as error:
                raise UsageError(str(error)) from None
            self._made[options] = self._made[relevant] = checker
        return self._made[options]

    def revise(self, module: Module) -> None:
        for checker in set(self._made.values()):
            checker.program.revise(module)

    def _settings(self, options: Options) -> Settings:
        def input_of(documents: Documents) -> Input:
            grammars = tuple(self._schemas.load(path, options).grammar for path in documents.schema)
            observed = self._observed(documents._replace(schema=())) if documents.data else None
            return Input(grammars, documents.root, observed)

        return Settings(
            input=input_of(options.inputs[0]),
            documents=tuple((pattern, input_of(documents)) for pattern, documents in options.document_schemas),
            variables=tuple((_variable(name, options), input_of(each)) for name, each in options.variable_schemas),
            validated=options.validated,
            output_schema=self._schemas.load(options.output_schema, options).grammar if options.output_schema else None,
            strict=options.strict,
            validator=self._is_valid if options.examples else None,
        )

    def _read_documents(self, documents: Documents) -> ObservedGrammar:
        summary, survey = self._schemas.summary(documents), self._schemas.survey(documents)
        if not summary:
            wanted = f"document whose root is {documents.root}" if documents.root else "well-formed XML document"
            skipped = "".join(f"\n{shown(each.file)}: {each.why}" for each in survey.skipped[:3])
            raise UsageError(f"data: there is no {wanted} in {', '.join(map(shown, documents.data))}{skipped}")
        return ObservedGrammar(summary, survey.files)

    def _is_valid(self, grammar: Grammar, document: str) -> bool:
        from xqcheck.schema.validation import is_valid

        return is_valid(self._schemas.origin_of(grammar), document)


def _variable(name: str, options: Options) -> QName:
    name = name.removeprefix("$")
    if expanded := re.fullmatch(r"Q\{(.*)\}(.+)", name):
        return QName(expanded[1], expanded[2])
    prefix, _, local = name.rpartition(":")
    uri = (STANDARD_PREFIXES | dict(options.namespace)).get(prefix) if prefix else ""
    if uri is None:
        raise UsageError(f"variable-schemas: bind the prefix of {name} under namespace, or write Q{{uri}}{local}")
    return QName(uri, local)
