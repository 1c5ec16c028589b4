"""What the project layer asks of the type checker."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from xqcheck.base.findings import Finding
from xqcheck.base.records import record, replace
from xqcheck.calculus.program import Program
from xqcheck.checker.findings import findings_in
from xqcheck.checker.replay import Replayer, Traces
from xqcheck.checker.settings import Settings, input_types_of
from xqcheck.core.checks.prefixes import missing_prefixes
from xqcheck.core.modules import Module
from xqcheck.inference.typer import Observer

if TYPE_CHECKING:
    from xqcheck.examples.finder import Finder

_SUMMARY_LENGTH = 300


@record
class ModuleTypes:
    """Types in the notation of `types.notation.printing`. A library module has no result."""

    result: str | None
    sequence_type: str | None
    declarations: tuple[tuple[str, str], ...]  # ("$name" or "name#arity", type)
    summaries: tuple[tuple[str, str], ...]  # the declarations and then "result", cut down to be read


class Checker:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.program = Program(input_types_of(settings))
        self._traces = Traces()

    def check(self, module: Module, observer: Observer | None = None) -> list[Finding]:
        """Findings may lie in imported modules, where a call from this one causes them."""
        problems = findings_in(self.program, module, observer or Replayer(self._traces))
        findings = list(problems)
        if finder := self._finder:
            findings = [finder.illustrated(finding, module, problem) for finding, problem in problems.items()]
        if not self.program.inputs.grammars:
            told = {each.span.end for each in findings if each.rule == "dead-path" or _is_unseen_slip(each)}
            found = (each for each in missing_prefixes(module) if not self._is_in_documents(each.span.text))
            findings += (each for each in found if each.span.end not in told)
        return findings

    def _is_in_documents(self, unprefixed: str) -> bool:
        documents = self.program.inputs.by_documents
        return documents is not None and any(grammar.named(("", unprefixed)) for grammar in documents.observed)

    @cached_property
    def _finder(self) -> Finder | None:
        if self.settings.validator is None:
            return None
        from xqcheck.examples.finder import Finder

        return Finder(self.program, self.settings.validator)

    def types(self, module: Module, reference: bool = False) -> ModuleTypes:
        """With `reference`, steps are typed by the general inference on their patterns."""
        from xqcheck.checker.ide.inferred import declaration_types, result_type
        from xqcheck.types.notation.printing import show, summarize
        from xqcheck.types.notation.sequence_types import sequence_type

        program = Program(replace(self.program.inputs, reference=True)) if reference else self.program
        result, declarations = result_type(program, module), declaration_types(program, module)
        prefixes = module.scope.namespaces
        shown = tuple((name, show(t, prefixes)) for name, t in declarations)
        named = [*declarations, *([("result", result)] if result else [])]
        summaries = tuple((name, summarize(t, prefixes, _SUMMARY_LENGTH)) for name, t in named)
        if result is None:
            return ModuleTypes(None, None, shown, summaries)
        return ModuleTypes(show(result, prefixes), sequence_type(result), shown, summaries)

    def show_calculus(self, module: Module, in_full: bool = False) -> str:
        from xqcheck.calculus.printing import show_module

        return show_module(self.program[module], in_full)


def _is_unseen_slip(finding: Finding) -> bool:
    return finding.rule == "unseen-path" and finding.severity != "hint"
