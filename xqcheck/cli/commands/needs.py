"""`xqcheck needs PATH... --schema S`."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from xqcheck.cli.arguments import CHECKING_ONLY, add_project_arguments, open_project
from xqcheck.cli.status import status_of
from xqcheck.cli.terminal import progress_line, wants_colour
from xqcheck.project.driver.needs import ProjectNeeds, errors_in, needs_of_project
from xqcheck.project.files.errors import UsageError, suggestion
from xqcheck.projection.declarations import all_occurrences, occurrences_called
from xqcheck.report.formats import render
from xqcheck.report.needs import Filter, needs_as_json, needs_as_tree, readers_as_text, reads_in


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="files, folders or - (default: the project)")
    add("--element", metavar="NAME", help="list the queries that read NAME, @NAME, PARENT/NAME or PARENT/@NAME")
    add("--format", choices=("pretty", "json"), default="pretty", help="(default: pretty)")
    add_project_arguments(parser, unlisted=(*CHECKING_ONLY, "--jobs"))


def run(arguments: Namespace) -> int:
    """Errors that leave the needs incomplete go to standard error, beside whatever could still be found."""
    with progress_line() as progress:
        project, files, _ = open_project(arguments, arguments.paths, progress)
        report, found = errors_in(project, files), needs_of_project(project, files, progress)
        wanted = _filter_for(found, arguments.element) if arguments.element and found.needs else None
        reads = reads_in(found, wanted)
    if arguments.format == "json":
        sys.stdout.write(needs_as_json(found, reads, wanted))
    else:
        sys.stdout.write(readers_as_text(reads, arguments.element, len(files)) if wanted else needs_as_tree(reads))
    if report.diagnostics:
        sys.stderr.write(render(report, "pretty", colour=wants_colour(sys.stderr)))
    return status_of(report.diagnostics, "error")


def _filter_for(found: ProjectNeeds, name: str) -> Filter:
    occurrences = occurrences_called(found.documents, name)
    if not occurrences:
        known = {spelling for each in all_occurrences(found.documents) for spelling in each.spellings()}
        alike = sorted(spelling for spelling in known if ("/" in spelling) == ("/" in name) and "{" not in spelling)
        raise UsageError(f"the schema's documents have no {name}{suggestion(name, alike)}")
    return occurrences.__contains__
