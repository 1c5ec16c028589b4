"""Locations as URLs, and the files that they name, on POSIX and on Windows."""

from __future__ import annotations

import os
import re
from urllib.parse import quote, unquote, urljoin, urlsplit

# `C:/`, alone or after `file:` and any number of slashes. Tools write all of these, and old ones `C|`.
_DRIVE = re.compile(r"(?i)(?:file:/*)?([a-z])(?::|\||%3A)(?=/)")


def file_url(path: str) -> str:
    """The URL of an absolute path."""
    slashed = quote(path.replace(os.path.sep, "/"), safe="/:", errors="surrogateescape")
    return f"file:{slashed}" if slashed.startswith("//") else f"file:///{slashed.lstrip('/')}"


def joined(base: str, reference: str) -> str:
    """A reference made absolute. A malformed one stays as it is, and so resolves to nothing."""
    reference = reference.replace("\\", "/")
    if drive := _DRIVE.match(reference):
        return f"file:///{drive[1]}:{reference[drive.end() :]}"
    try:
        if reference.startswith("/") and not reference.startswith("//") and (drive := _DRIVE.match(base)):
            reference = f"/{drive[1]}:{reference}"  # the root of the same drive
        return urljoin(base, reference)
    except ValueError:
        return reference


def local_path(url: str, referrer: str = "") -> str | None:
    """The path of a file URL. One on another host is not local, unless the referrer is on that network share."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return None
    path = unquote(parts.path, errors="surrogateescape").replace("\\", "/")
    if parts.scheme != "file" or path.startswith("//"):
        return None
    if parts.netloc not in ("", "localhost"):
        is_beside = file_url(referrer).lower().startswith(f"file://{parts.netloc.lower()}/")
        return os.path.normpath(f"//{parts.netloc}{path}") if is_beside else None
    return os.path.normpath(path[1:] if os.path.splitdrive(path[1:])[0] else path)


def is_remote(location: str) -> bool:
    return local_path(joined("file:///", location)) is None
