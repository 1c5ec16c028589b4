"""What `xqcheck type` prints."""

from __future__ import annotations

import json
from collections.abc import Mapping

from xqcheck.checker.api import ModuleTypes
from xqcheck.project.files.paths import shown
from xqcheck.report.json_format import VERSION
from xqcheck.report.text import inert


def types_as_text(types: Mapping[str, ModuleTypes], full: bool) -> str:
    """Under each file's name if there are several."""
    lines = []
    for path, module in types.items():
        entries = [*module.declarations, *([("result", module.result)] if module.result else [])]
        if len(types) > 1:
            lines.append(shown(path))
        lines += (f"{'  ' * (len(types) > 1)}{name}: {type}" for name, type in (entries if full else module.summaries))
    return "".join(inert(line) + "\n" for line in lines)


def types_as_json(types: Mapping[str, ModuleTypes]) -> str:
    results = [
        {"file": shown(path), "type": module.result, "sequence_type": module.sequence_type}
        for path, module in types.items()
        if module.result is not None
    ]
    declarations = [
        {"file": shown(path), "name": name, "type": type}
        for path, module in types.items()
        for name, type in module.declarations
    ]
    return json.dumps({"version": VERSION, "types": results, "declarations": declarations}) + "\n"
