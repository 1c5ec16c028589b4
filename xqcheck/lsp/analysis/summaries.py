"""A sentence on each built-in function.

A file in `data/` has a line `# URI` for each namespace, and below it lines of a local name and its sentence.
"""

from __future__ import annotations

from functools import cache
from importlib.resources import files

from xqcheck.base.names import QName


def summary(name: QName) -> str | None:
    return summaries().get(name)


@cache
def summaries() -> dict[QName, str]:
    found, uri = {}, ""
    for table in (files("xqcheck.lsp") / "data").iterdir():
        for line in filter(None, table.read_text("utf-8").splitlines()):
            word, _, rest = line.partition(" ")
            if word == "#":
                uri = rest
            else:
                found[QName(uri, word)] = rest
    return found
