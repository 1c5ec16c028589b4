"""`xqcheck [PATH...]`."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, BooleanOptionalAction, Namespace
from typing import TextIO

from xqcheck.base.records import replace
from xqcheck.cli.arguments import Opened, add_project_arguments, open_project
from xqcheck.cli.status import CLEAN, FINDINGS, status_of
from xqcheck.cli.terminal import is_terminal, progress_line, wants_colour
from xqcheck.project.config.options import FAILING_SEVERITIES, FORMATS, Layer
from xqcheck.project.config.roots import BASELINE
from xqcheck.project.diagnostics.baseline import beyond_baseline, write_baseline
from xqcheck.project.diagnostics.diagnostics import FAILURES
from xqcheck.project.diagnostics.fixes import Change, save
from xqcheck.project.driver.file_results import Report
from xqcheck.project.driver.fixing import fixed
from xqcheck.project.files.contents import LARGEST_FILE
from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import shown
from xqcheck.report.formats import render
from xqcheck.report.pretty import fix_advice, skipped_line, summary
from xqcheck.report.statistics import statistics_as_json, statistics_as_text
from xqcheck.report.text import coloured, counted, inert, plain


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="files, folders or - (default: the project)")
    add_project_arguments(parser)
    add = parser.add_argument_group("reporting").add_argument
    add("--format", choices=FORMATS, metavar="NAME", help=f"{', '.join(FORMATS)} (default: pretty)")
    add("--show-hints", action=BooleanOptionalAction, help="print hints too; JSON always has them")
    add("--fail-on", choices=FAILING_SEVERITIES, help="the mildest severity that fails the run (default: warning)")
    add("--statistics", action=BooleanOptionalAction, help="print the number of findings of each rule instead")
    add("-q", "--quiet", action=BooleanOptionalAction, help="print the findings and nothing else")
    add = parser.add_argument_group("baselines").add_argument
    add("--baseline", metavar="FILE", type=os.path.abspath, help=f"leave out what it accepts (default: {BASELINE})")
    add("--no-baseline", dest="baseline", action="store_const", const="", help="report what the baseline accepts too")
    add("--write-baseline", metavar="FILE", type=os.path.abspath, help="accept the present findings in this file")
    add = parser.add_argument_group("fixing").add_argument
    add("--fix", action=BooleanOptionalAction, help="apply the edits that have one right answer")
    add("--unsafe-fixes", action=BooleanOptionalAction, help="with --fix or --diff, the likely ones too")
    add("--diff", action="store_true", help="print the edits as a diff, and write nothing")


def run(arguments: Namespace) -> int:
    changes: dict[str, Change] = {}
    with progress_line(wanted=not arguments.quiet) as progress:
        project, files, piped = open_project(arguments, arguments.paths, progress)
        if arguments.statistics and arguments.format in ("sarif", "github"):
            raise UsageError(f"--statistics has no {arguments.format} format")
        if arguments.fix or arguments.diff:
            unsaved = {} if piped is None else {files[0]: piped}
            changes, report = fixed(project, files, unsaved, bool(arguments.unsafe_fixes), arguments.jobs)
        else:
            report = project.check(files, arguments.jobs)
    if not arguments.quiet:
        sys.stderr.writelines(map(skipped_line, report.skipped))
    if arguments.diff:
        return _print_diff(changes, report, arguments)
    if arguments.fix:
        report = replace(report, fixed=_apply(changes, Opened(project, files, piped)))
    if arguments.write_baseline:
        write_baseline(arguments.write_baseline, report.diagnostics)
    if baseline := arguments.write_baseline or arguments.baseline:
        new = beyond_baseline(baseline, report.diagnostics)
        report = replace(report, diagnostics=new, accepted=len(report.diagnostics) - len(new))
    out = sys.stderr if arguments.fix and piped is not None else sys.stdout
    _print_report(report, arguments, out, _baseline_advice(arguments, project.run_settings(files[0]) if files else {}))
    return status_of(report.diagnostics, arguments.fail_on or "warning")


def _apply(changes: dict[str, Change], opened: Opened) -> int:
    """The number of edits that were saved. Standard input goes to standard output, fixed or not."""
    edits, on_disk = 0, dict(changes)
    if opened.piped is not None:
        _, after, edits = on_disk.pop(opened.files[0], Change(opened.piped, opened.piped))
        sys.stdout.buffer.write(after)
        if len(opened.piped) > LARGEST_FILE:  # only then is there more to read, and a terminal would wait for it
            sys.stdout.buffer.writelines(sys.stdin.buffer)
    return edits + sum(change.edits for path, change in on_disk.items() if save(path, change))


def _print_report(report: Report, arguments: Namespace, out: TextIO, advice: str) -> None:
    format, colour, unsafe = arguments.format or "pretty", wants_colour(out), bool(arguments.unsafe_fixes)
    # Whoever selects a rule wants to see all that it finds.
    show_hints = bool(arguments.select if arguments.show_hints is None else arguments.show_hints)
    if not arguments.statistics:
        out.write(render(report, format, show_hints=show_hints, colour=colour, fold=not arguments.select))
    elif format == "json":
        out.write(statistics_as_json(report.diagnostics, unsafe))
    else:
        visible = (each for each in report.diagnostics if show_hints or each.severity != "hint")
        out.write(statistics_as_text(visible, unsafe, coloured if colour else plain))
    if format in ("pretty", "concise") and not arguments.quiet:
        out.write(advice + fix_advice(report, bool(arguments.fix), unsafe, show_hints) + summary(report, show_hints))


def _baseline_advice(arguments: Namespace, settings: Layer) -> str:
    """Says whether later runs will use the baseline that was just written."""
    if not arguments.write_baseline:
        return ""
    name = inert(shown(arguments.write_baseline))
    if settings.get("baseline") == arguments.write_baseline:
        return f"Wrote {name}. Later runs leave out its findings, unless you pass --no-baseline.\n"
    return f'Wrote {name}. To use it, pass --baseline {name}, or put baseline = "{name}" in xqcheck.toml.\n'


def _print_diff(changes: dict[str, Change], report: Report, arguments: Namespace) -> int:
    """The status says whether there is anything to fix, and not whether there are findings."""
    from xqcheck.report.diff import diff_for_terminal, patch

    for path, change in changes.items():
        if is_terminal(sys.stdout):
            sys.stdout.write(diff_for_terminal(path, change, coloured if wants_colour(sys.stdout) else plain))
        else:
            sys.stdout.buffer.write(patch(path, change))
    sys.stdout.flush()
    failures = [each for each in report.diagnostics if each.rule in FAILURES]
    sys.stderr.write(render(replace(report, diagnostics=failures), "concise"))
    if not arguments.quiet:
        edits = counted(sum(change.edits for change in changes.values()), "finding")
        sys.stderr.write(f"Would fix {edits} in {counted(len(changes), 'file')}.\n" if changes else "Nothing to fix.\n")
        if not arguments.unsafe_fixes:
            sys.stderr.write(fix_advice(report, False, False, bool(arguments.show_hints or arguments.select)))
    return status_of(failures, "error") or (FINDINGS if changes else CLEAN)
