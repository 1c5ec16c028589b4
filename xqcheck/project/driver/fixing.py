"""Fixes a project's files in memory, round by round, so that each is written once or only shown as a diff."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from xqcheck.project.diagnostics.fixes import Change, bytes_of, edited, edits_by_file
from xqcheck.project.driver.file_results import Report
from xqcheck.project.driver.project import Project

# One fix can uncover another, but not without end.
MOST_ROUNDS = 10


def fixed(
    project: Project, files: Sequence[str], unsaved: Mapping[str, bytes], unsafe: bool, jobs: int | None
) -> tuple[dict[str, Change], Report]:
    """The changes to `files`, and the report on them as they are afterwards. Imported modules are not edited."""
    changes: dict[str, Change] = {}
    report = project.check(files, jobs)
    for _ in range(MOST_ROUNDS):
        made = {}
        for path, edits in edits_by_file(report.diagnostics, unsafe).items():
            if path in report.dialects and (so_far := changes.get(path) or _unchanged(project, path, unsaved)):
                after, count = edited(so_far.after, edits)
                if after != so_far.after:
                    made[path] = Change(so_far.before, after, so_far.edits + count)
        if not made:
            break
        for path, change in made.items():
            project.set_text(path, change.after)
        changes |= made
        report = project.check(files, jobs)
    return dict(sorted(changes.items())), report


def _unchanged(project: Project, path: str, unsaved: Mapping[str, bytes]) -> Change | None:
    data = unsaved[path] if path in unsaved else bytes_of(path, project.text(path))
    return None if data is None else Change(data, data)
