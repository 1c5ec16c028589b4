"""What `import xqcheck` offers."""

from __future__ import annotations

import os
from typing import Any

from xqcheck.project.config.configuration import read_options
from xqcheck.project.driver.project import Project
from xqcheck.project.driver.stack import with_deep_stack
from xqcheck.project.files.errors import UsageError
from xqcheck.report.json_format import json_entry

__all__ = ["UsageError", "check"]


def check(*paths: str | os.PathLike[str], text: str | None = None, **options: Any) -> list[dict[str, Any]]:
    """The diagnostics of files and folders, each as in `--format json`.

    With `text`, that is checked as the content of the one path given, if any. `options` are the keys of
    `xqcheck.toml` that concern a file, with `_` for `-`. Raises `UsageError` for a bad option or path.
    """
    project = Project(read_options({name.replace("_", "-"): value for name, value in options.items()}, os.getcwd()))
    if text is None:
        files = project.discover([os.fspath(path) for path in paths] or [project.default_folder()])
    elif len(paths) > 1:
        raise UsageError("text stands for one file, but several paths are given")
    else:
        files = [os.path.abspath(paths[0] if paths else "<text>")]
        project.set_text(files[0], text)
    return [json_entry(diagnostic) for diagnostic in with_deep_stack(lambda: project.check(files)).diagnostics]
