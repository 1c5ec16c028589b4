"""What a file is checked as, for an editor's status bar. This request is our own."""

from __future__ import annotations

from typing import Final

from xqcheck.lsp.documents import Documents
from xqcheck.project.incremental.editing import EditedProject

STATUS: Final = "xqcheck/status"


def status(project: EditedProject, documents: Documents, uri: str) -> dict[str, object]:
    path = documents.path(uri)
    dialect, configuration = project.dialect(path), project.configuration_file(path)
    return {
        "dialect": dialect.name,
        "reason": dialect.reason,
        "schemas": [documents.uri(each) for each in project.schemas_of(path)],
        "configuration": configuration and documents.uri(configuration),
    }
