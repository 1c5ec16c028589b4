"""What a file is checked as, for an editor's status bar. This request is our own."""

from __future__ import annotations

from typing import Final

from xqcheck.lsp.documents import Documents
from xqcheck.project.incremental.editing import EditedProject
from xqcheck.project.modules.schemas import named_in

STATUS: Final = "xqcheck/status"


def status(project: EditedProject, documents: Documents, uri: str) -> dict[str, object]:
    path = documents.path(uri)
    dialect, options, configuration = project.dialect(path), project.options(path), project.configuration_file(path)
    data = (each for inputs in options.inputs for each in inputs.data)
    return {
        "dialect": dialect.name,
        "reason": dialect.reason,
        "schemas": [documents.uri(each) for each in dict.fromkeys(named_in(options))],
        "data": [documents.uri(each) for each in dict.fromkeys(data)],
        "configuration": configuration and documents.uri(configuration),
    }
