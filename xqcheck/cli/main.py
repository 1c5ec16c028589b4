"""The command's process, which is set up before anything much is imported."""

from __future__ import annotations

import gc
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from xqcheck.cli import fast_imports


def run() -> NoReturn:
    # Analysis makes many objects and little garbage, so frequent collections would only cost time.
    gc.set_threshold(6_000_000, 10, 100)
    if sys.argv[1:2] != ["lsp"]:  # the server imports in several threads
        fast_imports.install()
    import argparse

    vars(argparse)["_"] = str  # it would search the disk for a translation of each of its phrases
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = main(sys.argv[1:])
    except KeyboardInterrupt:
        from xqcheck.cli.dispatch import interrupted

        status = interrupted()
    os._exit(status)  # freeing every object, one by one, would be a tenth of the run


def main(words: Sequence[str]) -> int:
    """One command, in a process that may go on afterwards."""
    from xqcheck.cli.dispatch import dispatch

    return dispatch(words)
