"""The `json` format. Its fields are a promise: add to them, never change them."""

from __future__ import annotations

from typing import Any

from xqcheck.project.diagnostics.diagnostics import Diagnostic, Region
from xqcheck.project.files.paths import shown

VERSION = 1


def json_entry(diagnostic: Diagnostic) -> dict[str, Any]:
    fix, example = diagnostic.fix, {"input": diagnostic.example_input, "output": diagnostic.example_output}
    return {
        **json_region(diagnostic.region),
        "severity": diagnostic.severity,
        "rule": diagnostic.rule,
        "code": diagnostic.code,
        "message": diagnostic.message,
        "help": diagnostic.help,
        "related": [note._asdict() | {"file": note.file and shown(note.file)} for note in diagnostic.related],
        "fix": {**json_region(fix.region), "replacement": fix.replacement, "safe": fix.safe} if fix else None,
        "suggestions": [{**json_region(way.region), "replacement": way.replacement} for way in diagnostic.suggestions],
        "example": example if any(document is not None for document in example.values()) else None,
    }


def json_region(region: Region) -> dict[str, Any]:
    return region._asdict() | {"file": shown(region.file)}
