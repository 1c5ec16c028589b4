"""Finds the uses of a name, in one file or in all of a project."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from xqcheck.lsp.analysis.names import Occurrence, occurrences_in
from xqcheck.lsp.analysis.view import View
from xqcheck.project.files.errors import UsageError


def occurrences_in_file(view: View) -> Iterator[Occurrence]:
    module = view.module
    for tree in (*module.functions.values(), *module.variables.values(), module.context_item, module.body):
        yield from occurrences_in(module, tree)


def project_files(view: View) -> list[str]:
    """The open files, and the queries of this one's project."""
    path, documents = view.source.path, view.documents
    return list(dict.fromkeys((*documents.open, *view.project.neighbours(path, documents.folder_of(path)))))


def possible_users(view: View, home: str, *words: str) -> Iterator[View]:
    """The file `home` and, if it is a library, the others that hold one of the words. Only those are loaded."""
    owner = view.of(home)
    if owner is None:
        return
    yield owner
    for path in project_files(view) if owner.module.namespace is not None else ():
        view.project.editor.interrupt()
        if path != home and any(word in view.project.text(path) for word in words):
            other = None
            with suppress(UsageError):  # a part of the project with a fault in its configuration
                other = view.of(path)
            if other:
                yield other
