"""`xqcheck prune PATH... --schema S --document D`."""

from __future__ import annotations

import os
import sys
from argparse import ArgumentParser, Namespace
from contextlib import AbstractContextManager, nullcontext
from typing import BinaryIO

from xqcheck.cli.arguments import CHECKING_ONLY, add_project_arguments, open_project
from xqcheck.cli.status import CLEAN, status_of
from xqcheck.cli.terminal import progress_line, wants_colour
from xqcheck.project.driver.needs import errors_in, needs_of_project
from xqcheck.project.driver.pruning import prune
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.progress import quietly
from xqcheck.project.files.xml_input import DocumentError
from xqcheck.projection.projector import State
from xqcheck.report.formats import render
from xqcheck.report.needs import reads_in, whole_document_notes

MEGABYTE = 10**6


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="*", help="files, folders or - (default: the project)")
    parser.add_argument("--document", metavar="FILE", required=True, help="the XML to prune, or - for standard input")
    add_project_arguments(parser, unlisted=(*CHECKING_ONLY, "--jobs"))


def run(arguments: Namespace) -> int:
    if arguments.document == "-" and "-" in arguments.paths:
        raise UsageError("standard input cannot hold both a query and the document")
    with _opened(arguments.document) as document:
        with progress_line() as progress:
            project, files, _ = open_project(arguments, arguments.paths, progress)
            report, found = errors_in(project, files), needs_of_project(project, files, progress)
        if report.diagnostics:  # what a broken query needs is anyone's guess
            sys.stderr.write(render(report, "pretty", colour=wants_colour(sys.stderr)))
            return status_of(report.diagnostics, "error")
        if not files:
            raise UsageError("there is no query to prune for")
        if found.validated:
            raise UsageError("a pruned document is no longer valid, so it is of no use to an engine that validates it")
        sys.stderr.write(whole_document_notes(reads_in(found)))
        _stream(found.projector(), document, "<stdin>" if arguments.document == "-" else arguments.document)
    return CLEAN


def _opened(path: str) -> AbstractContextManager[BinaryIO]:
    try:
        return nullcontext(sys.stdin.buffer) if path == "-" else open(path, "rb")  # noqa: SIM115
    except OSError as error:
        raise UsageError(f"cannot read {path}: {reason(error)}") from None


def _stream(projector: State, document: BinaryIO, name: str) -> None:
    """There is no bar if the document itself is written to the terminal."""
    size = os.path.getsize(name) // MEGABYTE if os.path.isfile(name) else 0
    try:
        with nullcontext(quietly) if sys.stdout.isatty() else progress_line() as progress:

            def advance(read: int) -> None:
                done = read // MEGABYTE
                progress("pruning, in MB" if size else f"pruning, {done:,} MB so far", min(done, size), size)

            prune(projector, document, sys.stdout.buffer, advance)
    except DocumentError as error:
        raise UsageError(f"{name}:{error.line}{f':{error.column}' if error.column else ''}: {error}") from None
