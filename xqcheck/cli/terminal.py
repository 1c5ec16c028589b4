"""Colour and progress, both only on a terminal."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from xqcheck.project.files.progress import Progress, quietly
from xqcheck.report.text import inert

PATIENCE = 0.4  # seconds of silence before any progress is shown
TICK = 0.1
CLEAR_LINE = "\r\x1b[K"


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and os.environ.get("TERM") != "dumb"


def wants_colour(stream: TextIO) -> bool:
    return is_terminal(stream) and not os.environ.get("NO_COLOR")


@contextmanager
def progress_line(wanted: bool = True) -> Iterator[Progress]:
    """Keeps one line of standard error up to date, and clears it at the end."""
    if not (wanted and is_terminal(sys.stderr)):
        yield quietly
        return
    finished, descriptor = threading.Event(), sys.stderr.fileno()
    latest = ""

    def report(activity: str, done: int, total: int) -> None:
        nonlocal latest
        latest = f"{activity} [{'#' * (20 * done // total):20}] {done:,}/{total:,}" if total else activity

    # It writes to the descriptor itself, so that no lock is held when a worker is forked.
    def draw() -> None:
        started = time.monotonic()
        if finished.wait(PATIENCE):
            return
        while not finished.wait(TICK):
            line = inert(f"{latest} {time.monotonic() - started:.0f} s")
            columns = os.get_terminal_size(descriptor).columns or 80
            os.write(descriptor, (CLEAR_LINE + line[: columns - 1]).encode())
        os.write(descriptor, CLEAR_LINE.encode())

    drawer = threading.Thread(target=draw, daemon=True)
    drawer.start()
    try:
        yield report
    finally:
        finished.set()
        drawer.join()
