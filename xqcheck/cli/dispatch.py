"""Chooses the command, runs it, and turns whatever happens into an exit status."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from functools import partial

from xqcheck.cli.commands import COMMANDS
from xqcheck.cli.parser import CommandParser, parser_for_help
from xqcheck.cli.status import BAD_USAGE, BROKEN_PIPE, BUG, CLEAN, INTERRUPTED
from xqcheck.project.driver.stack import with_deep_stack
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.report.text import inert


def dispatch(words: Sequence[str]) -> int:
    name = words[0] if words and words[0] in COMMANDS else None
    try:
        try:
            if _asks_for_help(words):
                parser_for_help(words[1:]).print_help()
                return CLEAN
            parser = CommandParser(name)
            arguments = parser.parse(words[1:] if name else words)
            return int(with_deep_stack(partial(parser.command.run, arguments)))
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


def interrupted() -> int:
    """After Ctrl-C, lets a file that is being written be finished, however often the key is pressed."""
    import signal

    from xqcheck.base.writing import stop_writing

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    stop_writing()
    return _complain("interrupted", INTERRUPTED)


def _asks_for_help(words: Sequence[str]) -> bool:
    """Many applications have a folder named `help`, which can still be checked by that name."""
    return bool(words) and words[0] == "help" and (not os.path.lexists("help") or not COMMANDS.keys().isdisjoint(words))


def _complain(message: str, status: int) -> int:
    print("xqcheck: " + "\n".join(map(inert, message.split("\n"))), file=sys.stderr, flush=True)
    return status
