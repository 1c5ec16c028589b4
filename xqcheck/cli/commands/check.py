"""`xqcheck [PATH...]`."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, BooleanOptionalAction, Namespace

from xqcheck.base.records import replace
from xqcheck.cli.arguments import Opened, add_project_arguments, open_project
from xqcheck.cli.status import status_of
from xqcheck.cli.terminal import progress_line, wants_colour
from xqcheck.project.config.options import FAILING_SEVERITIES, FORMATS
from xqcheck.project.diagnostics.baseline import beyond_baseline, write_baseline
from xqcheck.project.diagnostics.fixes import edited, fix_file, safe_edits
from xqcheck.project.driver.file_results import Report
from xqcheck.project.files.contents import LARGEST_FILE
from xqcheck.report.formats import render
from xqcheck.report.pretty import skipped_line, summary

# One fix can uncover another, but not without end.
MOST_FIX_ROUNDS = 10


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="files, folders or - (default: the project)")
    add_project_arguments(parser)
    add = parser.add_argument_group("reporting").add_argument
    add("--format", choices=FORMATS, metavar="NAME", help=f"{', '.join(FORMATS)} (default: pretty)")
    add("--show-hints", action=BooleanOptionalAction, help="print hints too; JSON always has them")
    add("--fail-on", choices=FAILING_SEVERITIES, help="the mildest severity that fails the run (default: warning)")
    add("--baseline", metavar="FILE", type=os.path.abspath, help="leave out the findings that this file accepts")
    add("--write-baseline", metavar="FILE", type=os.path.abspath, help="accept the present findings in this file")
    add("--fix", action=BooleanOptionalAction, help="apply the edits that have one right answer")


def run(arguments: Namespace) -> int:
    with progress_line() as progress:
        opened = open_project(arguments, arguments.paths, progress)
        report = opened.project.check(opened.files, arguments.jobs)
        if arguments.fix:
            opened, report = _fix(opened, report, arguments.jobs)
    sys.stderr.writelines(map(skipped_line, report.skipped))
    if arguments.write_baseline:
        write_baseline(arguments.write_baseline, report.diagnostics)
    if baseline := arguments.write_baseline or arguments.baseline:
        new = beyond_baseline(baseline, report.diagnostics)
        report = replace(report, diagnostics=new, accepted=len(report.diagnostics) - len(new))

    out, format, show_hints = sys.stdout, arguments.format or "pretty", bool(arguments.show_hints)
    if arguments.fix and opened.piped is not None:
        sys.stdout.buffer.write(opened.piped)
        if len(opened.piped) > LARGEST_FILE:  # only then is there more to read, and a terminal would wait for it
            sys.stdout.buffer.writelines(sys.stdin.buffer)
        out = sys.stderr
    out.write(render(report, format, show_hints=show_hints, colour=wants_colour(out)))
    if format in ("pretty", "concise"):
        out.write(summary(report, show_hints))
    return status_of(report.diagnostics, arguments.fail_on or "warning")


def _fix(opened: Opened, report: Report, jobs: int | None) -> tuple[Opened, Report]:
    """Edits only the files that were asked for, and reports on them as they are afterwards."""
    project, files, piped = opened
    fixed = 0
    for _ in range(MOST_FIX_ROUNDS):
        fixed_before = fixed
        for path, edits in safe_edits(report.diagnostics).items():
            if piped is not None and path == files[0]:
                piped, count = edited(piped, edits)
                project.set_text(path, piped)
                fixed += count
            elif path in report.dialects:
                fixed += fix_file(path, project.text(path), edits)
                project.changed(path)
        if fixed == fixed_before:
            break
        report = project.check(files, jobs)
    return Opened(project, files, piped), replace(report, fixed=fixed)
