"""A whole report in the format asked for."""

from __future__ import annotations

import json

from xqcheck.project.driver.file_results import Report
from xqcheck.report.github import annotation
from xqcheck.report.json_format import VERSION, json_entry
from xqcheck.report.pretty import concise, folded, pretty
from xqcheck.report.text import coloured, plain


def render(report: Report, format: str, *, show_hints: bool = False, colour: bool = False, fold: bool = True) -> str:
    """JSON always has the hints; the other formats have them on request."""
    if format == "json":
        return json.dumps({"version": VERSION, "diagnostics": [*map(json_entry, report.diagnostics)]}) + "\n"
    diagnostics = [each for each in report.diagnostics if show_hints or not each.is_shown_on_request]
    match format:
        case "sarif":
            from xqcheck.report.sarif import sarif_log

            return json.dumps(sarif_log(diagnostics), indent=2) + "\n"
        case "github":
            return "".join(map(annotation, diagnostics))
    form, paint = concise if format == "concise" else pretty, coloured if colour else plain
    return "".join(
        folded(diagnostics, paint) if fold and form is pretty else (form(each, paint) for each in diagnostics)
    )
