"""A bug of ours, kept to the file that met it."""

from __future__ import annotations

import os

from xqcheck.base.findings import Finding
from xqcheck.base.version import PACKAGE
from xqcheck.project.files.contents import about_file


def describe_failure(error: BaseException) -> str:
    """One line for a bug report. With XQCHECK_TRACEBACK set, the traceback goes to standard error too."""
    import traceback

    if os.environ.get("XQCHECK_TRACEBACK"):
        traceback.print_exception(error, limit=-40)
    places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
    ours = [f" ({os.path.relpath(file, PACKAGE)}:{line})" for file, line in places[-100:] if file.startswith(PACKAGE)]
    return f"{type(error).__name__}: {str(error)[:300]}{ours[-1] if ours else ''}"


def internal_error(path: str, cause: str) -> Finding:
    help = "this is a bug in xqcheck, not in the query; please report it with the query"
    return about_file(path, "internal-error", f"xqcheck failed on this file: {cause}", help)
