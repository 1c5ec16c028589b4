"""File names. Inside the project layer every path is absolute and normalised."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import cache, lru_cache

QUERY_EXTENSIONS = (".xq", ".xql", ".xqm", ".xqy", ".xquery", ".xqu")
SCHEMA_EXTENSIONS = (".xsd", ".dtd", ".rng", ".rnc")
# A search that the user did not ask for stops here, since a project's root may be a home folder.
MOST_FOLDERS = 5000


def is_query(path: str) -> bool:
    return path.lower().endswith(QUERY_EXTENSIONS)


def is_schema(path: str) -> bool:
    return path.lower().endswith(SCHEMA_EXTENSIONS)


def resolved(folder: str, path: str) -> str:
    return os.path.normpath(os.path.join(folder, path))


def upwards(folder: str) -> Iterator[str]:
    """A folder and then each one that contains it."""
    yield folder
    while (parent := os.path.dirname(folder)) != folder:
        yield (folder := parent)


def within(folder: str, path: str) -> str | None:
    """The rest of a path that lies inside a folder, with forward slashes."""
    prefix = folder if folder.endswith(os.sep) else folder + os.sep
    return path[len(prefix) :].replace(os.sep, "/") if path.startswith(prefix) else None


def shown(path: str) -> str:
    """A path as the user reads it: relative if it lies below the working folder."""
    return within(os.getcwd(), path) or path


@lru_cache(maxsize=256)
def matcher(patterns: tuple[str, ...]) -> Callable[[str], bool | None]:
    """Whether patterns in the syntax of `.gitignore` take a relative path, let it back in, or say nothing of it."""
    from pathspec import GitIgnoreSpec

    def is_valid(pattern: str) -> bool:
        try:
            GitIgnoreSpec.from_lines([pattern], backend="simple")
        except ValueError:
            return False  # git too passes over a pattern that it cannot read
        return True

    spec = GitIgnoreSpec.from_lines(filter(is_valid, patterns), backend="simple")
    return cache(lambda path: spec.check_file(path).include)
