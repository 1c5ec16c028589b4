"""What a project's package descriptors and configuration files say about its engine."""

from __future__ import annotations

import re

_PACKAGE = {
    "basex": r"""processor\s*=\s*["'][^"']*basex""",
    "exist": r"""processor\s*=\s*["'][^"']*exist""",
    "marklogic": r"""processor\s*=\s*["'][^"']*marklogic""",
    "saxon": r"""processor\s*=\s*["'][^"']*saxon""",
}
_REPOSITORY = {"exist": r"exist-db\.org/xquery/repo"}
_CONTROLLER = {"exist": r"\$exist:|exist\.sourceforge\.net"}
_GRADLE = {"marklogic": r"com\.marklogic\.ml-(?:gradle|data-hub)"}

# For each file name, the pattern that its content has if it is meant for an engine.
_PATTERNS = {
    "expath-pkg.xml": _PACKAGE,
    "expath-pkg.xml.tmpl": _PACKAGE,
    ".basex": {"basex": ""},
    ".basexhome": {"basex": ""},
    "basex.xml": {"basex": r"expath\.org/ns/pkg|basex\.org"},
    ".existdb.json": {"exist": ""},
    "collection.xconf": {"exist": ""},
    "controller.xq": _CONTROLLER,
    "controller.xql": _CONTROLLER,
    "exist.xml": {"exist": r"exist-db\.org"},
    "repo.xml": _REPOSITORY,
    "repo.xml.tmpl": _REPOSITORY,
    "build.gradle": _GRADLE,
    "build.gradle.kts": _GRADLE,
    "gradle.properties": {"marklogic": r"(?m)^[ \t]*ml[A-Z]\w*[ \t]*[=:]"},
    "ml-config.xml": {"marklogic": r"marklogic\.com"},
    "saxon.xml": {"saxon": r"saxon\.sf\.net"},
}

DESCRIPTOR_NAMES = tuple(_PATTERNS)


def file_name(path: str) -> str:
    return path.replace("\\", "/").rpartition("/")[2]


def without_comments(content: str) -> str:
    return re.sub(r"(?s)<!--.*?(?:-->|\Z)", "", content) if "<!--" in content else content


def engines_described_by(path: str, content: str) -> list[str]:
    """The engines that a descriptor names. Only the last part of its path matters."""
    patterns, content = _PATTERNS.get(file_name(path), {}), without_comments(content)
    return [engine for engine, pattern in patterns.items() if re.search(pattern, content)]
