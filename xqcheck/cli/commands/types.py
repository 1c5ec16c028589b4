"""`xqcheck type PATH...`."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from xqcheck.cli.arguments import CHECKING_ONLY, add_project_arguments, open_project
from xqcheck.cli.status import status_of
from xqcheck.cli.terminal import progress_line, wants_colour
from xqcheck.project.config.options import FORMATS
from xqcheck.report.formats import render
from xqcheck.report.types import types_as_json, types_as_text


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="files, folders or - (default: the project)")
    parser.add_argument("--format", choices=FORMATS[:3], default="pretty", help="(default: pretty)")
    parser.add_argument("--full", action="store_true", help="do not shorten long types; JSON never does")
    parser.add_argument(
        "--reference", action="store_true", help="type steps by the calculus's general inference: slower, and coarser"
    )
    add_project_arguments(parser, unlisted=CHECKING_ONLY)


def run(arguments: Namespace) -> int:
    """Syntax and static findings go to standard error, beside whatever could still be inferred."""
    with progress_line() as progress:
        project, files, _ = open_project(arguments, arguments.paths, progress)
        types, report = project.types(files, arguments.jobs, arguments.reference)
    sys.stdout.write(types_as_json(types) if arguments.format == "json" else types_as_text(types, arguments.full))
    format = "pretty" if arguments.format == "pretty" else "concise"
    sys.stderr.write(render(report, format, colour=wants_colour(sys.stderr)))
    return status_of(report.diagnostics, "error")
