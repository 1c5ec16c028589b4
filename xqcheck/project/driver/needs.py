"""What the queries of a project need from their documents."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from xqcheck.base.records import replace
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.inputs import InputTypes
from xqcheck.core.modules import Module
from xqcheck.project.diagnostics.diagnostics import diagnostic_of
from xqcheck.project.driver.file_results import Report
from xqcheck.project.driver.project import Project
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import shown
from xqcheck.project.files.progress import Progress, quietly
from xqcheck.projection.needs import Need
from xqcheck.projection.projector import State, projector_of
from xqcheck.projection.recording import needs_of
from xqcheck.types.atoms import Node
from xqcheck.types.zippers import nodes_of


class ProjectNeeds(NamedTuple):
    """`documents` are the types of the inputs. A query's needs may lie in the modules that it calls."""

    documents: tuple[Node, ...]
    needs: Mapping[str, set[Need]]
    validated: bool

    def projector(self) -> State:
        return projector_of((need for needs in self.needs.values() for need in needs), self.documents)


def needs_of_project(project: Project, paths: Sequence[str], progress: Progress = quietly) -> ProjectNeeds:
    """Files that cannot be read are left out: `errors_in` reports them."""
    modules = {path: module for path in paths if (module := project.unit(path).module)}
    imported = _imported_by([module for module in modules.values() if module.namespace is None])
    documents: dict[Node, None] = {}
    needs, validated = {}, False
    for done, (path, module) in enumerate(modules.items()):
        progress("finding needs", done, len(modules))
        program = project.checker(path).program
        if not (inputs := _documents_of(program.inputs)):
            raise UsageError(f"no schema describes the input of {shown(path)}: give one with --schema, or --data")
        documents |= dict.fromkeys(inputs)
        validated |= program.inputs.validated
        needs[path] = needs_of(program, module, module in imported)
    return ProjectNeeds(tuple(documents), needs, validated)


def errors_in(project: Project, paths: Sequence[str]) -> Report:
    """The syntax errors and static errors, which leave the needs incomplete."""
    report = project.static_findings(paths)
    errors = [each for each in report.diagnostics if each.severity == "error"]
    # A file with no module has no needs at all, which must not pass in silence.
    unread = (finding for unit in map(project.unit, paths) if unit.module is None for finding in unit.findings)
    errors += (each for each in map(diagnostic_of, unread) if each.severity == "error" and each not in errors)
    return replace(report, diagnostics=errors)


def _imported_by(modules: list[Module]) -> set[Module]:
    reached: set[Module] = set()
    while modules:
        fresh = set(modules.pop().imports) - reached
        reached |= fresh
        modules += fresh
    return reached


def _documents_of(types: InputTypes) -> list[Node]:
    return [node for t in types.document_types for node in nodes_of(t) if node.kind == "document"]
