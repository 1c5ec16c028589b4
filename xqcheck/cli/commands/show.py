"""`xqcheck show core|calculus FILE`."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from xqcheck.cli.arguments import CHECKING_ONLY, add_project_arguments, open_project
from xqcheck.cli.status import status_of
from xqcheck.cli.terminal import progress_line, wants_colour
from xqcheck.core.printing import show_module
from xqcheck.project.files.errors import UsageError
from xqcheck.report.formats import render
from xqcheck.report.text import inert


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("stage", choices=("core", "calculus"), help="after normalisation, or after translation")
    parser.add_argument("file", metavar="FILE", help="a query, or - for standard input")
    parser.add_argument("--patterns", action="store_true", help="in the calculus, write out the pattern of each step")
    add_project_arguments(parser, unlisted=(*CHECKING_ONLY, "--jobs", "--exclude"))


def run(arguments: Namespace) -> int:
    if arguments.patterns and arguments.stage != "calculus":
        raise UsageError("only the calculus has patterns: write show calculus --patterns")
    with progress_line() as progress:
        project, files, _ = open_project(arguments, [arguments.file], progress)
        if len(files) != 1:
            raise UsageError(f"show takes one query, but {arguments.file} holds {len(files)}")
        report = project.static_findings(files)
        module = project.unit(files[0]).module
        if module is None:
            text = ""
        elif arguments.stage == "core":
            text = show_module(module)
        else:
            text = project.checker(files[0]).show_calculus(module, arguments.patterns)
    sys.stdout.writelines(inert(line) + "\n" for line in text.splitlines())
    sys.stderr.write(render(report, "pretty", colour=wants_colour(sys.stderr)))
    return status_of(report.diagnostics, "error")
