"""Chooses the command, runs it, and turns whatever happens into an exit status."""

from __future__ import annotations

import gc
import io
import os
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import NoReturn

from xqcheck import __version__
from xqcheck.cli.commands import COMMANDS
from xqcheck.cli.status import BAD_USAGE, BROKEN_PIPE, BUG, INTERRUPTED
from xqcheck.project.driver.stack import with_deep_stack
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.report.text import inert


def run() -> NoReturn:
    """The whole process."""
    # Analysis makes many objects and little garbage, so frequent collections would only cost time.
    gc.set_threshold(2_000_000, 10, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = main(sys.argv[1:])
    except KeyboardInterrupt:
        status = _complain("interrupted", INTERRUPTED)
    os._exit(status)  # freeing every object, one by one, would be a tenth of the run


def main(words: Sequence[str]) -> int:
    name = words[0] if words and words[0] in COMMANDS else None
    command = import_module(f"xqcheck.cli.commands.{COMMANDS[name or 'check'][0]}")
    parser = _parser(name)
    command.add_arguments(parser)
    try:
        try:
            arguments = parser.parse_intermixed_args(words[1:] if name else words)
            return int(with_deep_stack(partial(command.run, arguments)))
        finally:
            sys.stdout.flush()
    except SystemExit as leaving:
        return int(leaving.code or 0)
    except UsageError as error:
        return _complain(str(error), BAD_USAGE)
    except BrokenPipeError:
        return BROKEN_PIPE
    except OSError as error:
        return _complain(reason(error), BAD_USAGE)
    except Exception as error:
        from xqcheck.project.diagnostics.internal_errors import describe_failure

        return _complain(f"internal error: {describe_failure(error)}", BUG)


def _parser(name: str | None) -> ArgumentParser:
    listed = "".join(f"\n  {command:9}{summary}" for command, (_, summary) in COMMANDS.items())
    parser = ArgumentParser(
        prog=f"xqcheck {name}" if name else "xqcheck",
        usage=None if name else "xqcheck [COMMAND] [PATH ...] [options]",
        description=COMMANDS[name][1] if name else f"A static type checker and linter for XQuery.\n\ncommands:{listed}",
        # A fixed width spares the import that asks the terminal for its own.
        formatter_class=partial(RawDescriptionHelpFormatter, width=100, max_help_position=32),
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"xqcheck {__version__}")
    return parser


def _complain(message: str, status: int) -> int:
    print("xqcheck: " + "\n".join(map(inert, message.split("\n"))), file=sys.stderr, flush=True)
    return status
