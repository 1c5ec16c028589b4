"""The `sarif` format, version 2.1.0, as code-scanning services read it."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from xqcheck import __version__
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Edit, Region, Related
from xqcheck.project.files.paths import shown
from xqcheck.report.text import inert
from xqcheck.rules.registry import all_rules

SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
LEVELS = {"error": "error", "warning": "warning", "hint": "note"}

Json = dict[str, Any]


def sarif_log(diagnostics: Sequence[Diagnostic]) -> Json:
    rules = sorted({diagnostic.rule for diagnostic in diagnostics})
    run = {
        "tool": {"driver": {"name": "xqcheck", "version": __version__, "rules": [*map(_descriptor, rules)]}},
        "columnKind": "unicodeCodePoints",
        "results": [_result(diagnostic, rules.index(diagnostic.rule)) for diagnostic in diagnostics],
    }
    return {"$schema": SCHEMA, "version": "2.1.0", "runs": [run]}


def _descriptor(name: str) -> Json:
    rule = all_rules().get(name)
    if rule is None:
        return {"id": name}
    explanation = rule.explanation.strip()
    return {
        "id": name,
        "shortDescription": {"text": rule.summary},
        "fullDescription": {"text": " ".join(explanation.split())},
        "help": {"text": explanation, "markdown": explanation},
        "defaultConfiguration": {"level": LEVELS[rule.severity]},
    }


def _result(diagnostic: Diagnostic, rule_index: int) -> Json:
    remarks = [note.message for note in diagnostic.related if not note.file] + [diagnostic.help]
    located = [(note, note.file) for note in diagnostic.related if note.file]
    properties = {
        "code": diagnostic.code,
        "exampleInput": diagnostic.example_input,
        "exampleOutput": diagnostic.example_output,
    }
    return _present(
        ruleId=diagnostic.rule,
        ruleIndex=rule_index,
        level=LEVELS[diagnostic.severity],
        message=_message("; ".join(filter(None, [diagnostic.message, *remarks]))),
        locations=[_location(diagnostic.region.file, diagnostic.region)],
        relatedLocations=[
            {"id": number, "message": _message(note.message), **_location(file, note)}
            for number, (note, file) in enumerate(located, 1)
        ],
        fixes=[_fix(diagnostic.fix)] if diagnostic.fix else None,
        properties=_present(**properties),
    )


def _message(text: str) -> Json:
    """In SARIF, braces mark a placeholder and `[text](target)` is a link."""
    text = inert(text).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


def _location(file: str, place: Region | Related) -> Json:
    return {"physicalLocation": _present(artifactLocation=_artifact(file), region=_region(place))}


def _artifact(file: str) -> Json:
    path = shown(file)
    return {"uri": Path(path).as_uri() if os.path.isabs(path) else quote(os.fsencode(path))}


def _region(place: Region | Related) -> Json:
    return _present(startLine=place.line, startColumn=place.column, endLine=place.end_line, endColumn=place.end_column)


def _fix(edit: Edit) -> Json:
    replacement = {"deletedRegion": _region(edit.region), "insertedContent": {"text": edit.replacement}}
    return {"artifactChanges": [{"artifactLocation": _artifact(edit.region.file), "replacements": [replacement]}]}


def _present(**fields: Any) -> Json:
    """SARIF has no nulls."""
    return {name: value for name, value in fields.items() if value not in (None, [], {})}
