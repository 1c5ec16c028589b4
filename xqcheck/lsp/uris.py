"""File URIs and paths. Editors spell one file in several ways, and all must lead to one path."""

from __future__ import annotations

import ntpath
import os
import posixpath
import re
from urllib.parse import quote, unquote, urlsplit


def path_of(uri: str, windows: bool = os.name == "nt") -> str | None:
    """None unless the scheme is `file`. A drive's letter becomes a capital, as Windows itself writes it."""
    if not uri.lower().startswith("file:"):
        return None
    parts = urlsplit(uri)
    host, path = unquote(parts.netloc), unquote(parts.path, errors="surrogateescape")
    if host and host.lower() != "localhost":  # or a drive with a slash too few before it
        path = f"//{host}{path}"
    if not windows:
        return posixpath.normpath(path)
    path = re.sub(r"^/*([A-Za-z])[:|](?:[/\\]|$)", lambda drive: f"{drive[1].upper()}:/", path)
    return ntpath.normpath(re.sub("^/{3,}", "//", path))


def uri_of(path: str, windows: bool = os.name == "nt") -> str:
    path = path.replace("\\", "/") if windows else path
    drive, rest = (f"/{path[:2]}", path[2:]) if windows and path[1:2] == ":" else ("", path)
    return ("file:" if path.startswith("//") else "file://") + drive + quote(rest, errors="surrogateescape")
