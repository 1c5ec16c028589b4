"""Baselines: the findings that a project has accepted for now.

A finding is known by its file, its rule and the text of its line, so it stays accepted when the line
moves or is indented anew, and comes back when the line is changed or copied.
"""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Iterable

from xqcheck.base.writing import write_atomically
from xqcheck.project.diagnostics.diagnostics import FAILURES, Diagnostic
from xqcheck.project.diagnostics.former_rules import names_on_a_line
from xqcheck.project.files.errors import UsageError, reason
from xqcheck.project.files.paths import shown

VERSION = 1

Key = tuple[str, str, str]


def write_baseline(path: str, diagnostics: Iterable[Diagnostic]) -> None:
    counts = Counter(_key(path, diagnostic) for diagnostic in diagnostics if diagnostic.rule not in FAILURES)
    # One finding a line, so that a change to the baseline reads well in a diff.
    lines = ",\n".join(
        json.dumps({"file": file, "rule": rule, "text": text, "count": count})
        for (file, rule, text), count in sorted(counts.items())
    )
    try:
        write_atomically(path, f'{{"version": {VERSION}, "findings": [\n{lines}\n]}}\n'.encode())
    except OSError as error:
        raise UsageError(f"cannot write {shown(path)}: {reason(error)}") from None


def beyond_baseline(path: str, diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    accepted = _read(path)
    new = []
    for diagnostic in diagnostics:
        file, rule, text = _key(path, diagnostic)
        keys = [(file, each, text) for each in names_on_a_line(rule)]
        key = next((each for each in keys if accepted[each] > 0), keys[0])
        accepted[key] -= 1
        if accepted[key] < 0:
            new.append(diagnostic)
    return new


def _read(path: str) -> Counter[Key]:
    accepted: Counter[Key] = Counter()
    try:
        with open(path, "rb") as stream:
            baseline = json.load(stream)
        if baseline["version"] != VERSION:
            raise UsageError(f"{shown(path)} is a baseline of version {baseline['version']}, not {VERSION}")
        for entry in baseline["findings"]:
            accepted[entry["file"], entry["rule"], entry["text"]] += entry["count"]
    except OSError as error:
        raise UsageError(f"cannot read {shown(path)}: {reason(error)}; --write-baseline makes one") from None
    except (ValueError, LookupError, TypeError):
        raise UsageError(f"{shown(path)} is not a baseline; --write-baseline makes one") from None
    return accepted


def _key(baseline: str, diagnostic: Diagnostic) -> Key:
    file = os.path.relpath(diagnostic.region.file, os.path.dirname(baseline)).replace(os.sep, "/")
    return file, diagnostic.rule, " ".join(diagnostic.excerpt.split())
