"""The file that a flag or a setting names, which may be written as a URL."""

from __future__ import annotations

import os
import re

from xqcheck.project.files.errors import UsageError
from xqcheck.project.files.paths import resolved


def named_path(text: str, folder: str = "") -> str:
    """An absolute path. A relative one starts from `folder`, or from the working folder."""
    if not re.match(r"(?i)file:/|[a-z][a-z\d+.-]+://", text):
        return resolved(folder, text) if folder else os.path.abspath(text)
    from xqcheck.schema.readers.urls import joined, local_path

    path = local_path(joined("", text))
    if path is None:
        raise UsageError(f"{text} is a URL, and nothing is read from the network: save a copy, and give its path")
    return path
