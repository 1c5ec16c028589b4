"""`xqcheck init [FOLDER]`."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from xqcheck.cli.terminal import progress_line
from xqcheck.project.config.configuration import FILE_NAME
from xqcheck.project.config.roots import BASELINE
from xqcheck.project.driver.file_results import Report
from xqcheck.project.driver.project import Project
from xqcheck.project.driver.setup import Setup, configuration_text, place_for_copy, setup_for
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import shown
from xqcheck.report.pretty import skipped_line, summary
from xqcheck.report.text import counted, inert


def add_arguments(parser: ArgumentParser) -> None:
    add, path = parser.add_argument, os.path.abspath
    add("folder", metavar="FOLDER", nargs="?", default=".", type=path, help="the project (default: this folder)")
    add("--data", metavar="PATH", action="append", type=path, help="documents that lie elsewhere")


def run(arguments: Namespace) -> int:
    folder, target = arguments.folder, os.path.join(arguments.folder, FILE_NAME)
    if not os.path.isdir(folder):
        raise UsageError(f"{shown(folder)} is not a folder")
    if os.path.lexists(target):
        raise UsageError(f"{shown(target)} exists already, and is left as it is")
    with progress_line() as progress:
        setup = setup_for(folder, arguments.data or (), progress)
        _create(target, configuration_text(setup))
        project = Project({}, progress)
        project.use_caches(True)
        report = project.check(project.discover([folder]), jobs=None)
    sys.stderr.writelines(map(skipped_line, report.skipped))
    sys.stdout.writelines(inert(line) + "\n" for line in (*_findings(setup), f"Wrote {shown(target)}", ""))
    sys.stdout.write(summary(report, hints_shown=False) + _next_steps(report))
    return 0


def _create(path: str, text: str) -> None:
    try:
        content = text.encode()
        with open(path, "xb") as stream:
            stream.write(content)
    except UnicodeEncodeError:
        raise UsageError(f"a path is not valid Unicode, so {FILE_NAME} cannot name it") from None
    except OSError as error:
        raise UsageError(f"cannot write {shown(path)}: {reason(error)}") from None


def _findings(setup: Setup) -> Iterator[str]:
    engine = setup.engines[0]
    yield f"Queries:   {counted(setup.queries, 'file')}, dialect {engine.title} (going by {engine.grounds})"
    for place in setup.data:
        yield f"Documents: {place.documents:,} in {setup.relative(place.path)}"
    if not setup.data:
        yield f"Documents: none found; if they lie elsewhere, name them under data in {FILE_NAME}"
    for path in setup.schemas:
        yield f"Schema:    {setup.relative(path)}"
    for location in setup.absent:
        yield f"Schema:    {location} is not here, and nothing is downloaded"
        yield f"           to use it, save a copy as {place_for_copy(location)} and name that under schema"
    for fault in setup.broken:
        yield f"Schema:    left out, since it does not load: {fault}"


def _next_steps(report: Report) -> str:
    if all(diagnostic.severity == "hint" for diagnostic in report.diagnostics):
        return ""
    return (
        "Run xqcheck to see them. To accept them for now, so that only new ones are reported, run\n"
        f"    xqcheck --write-baseline {BASELINE}\n"
    )
