"""`xqcheck lsp`."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from xqcheck.cli.arguments import add_project_arguments, flags_of
from xqcheck.lsp.server import serve


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="changes nothing; some editors always pass it")
    add_project_arguments(parser, unlisted=("--jobs", "--stdin-filename"))


def run(arguments: Namespace) -> int:
    return serve(flags_of(arguments), use_cache=not arguments.no_cache)
