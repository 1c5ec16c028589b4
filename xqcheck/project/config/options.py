"""What can be set for a file, by flags or in `xqcheck.toml`."""

from __future__ import annotations

import re
from typing import Any

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.files.errors import UsageError

DIALECTS = ("auto", "w3c", "basex", "exist", "marklogic", "saxon")
LANGUAGES = ("3.1", "4.0")
FORMATS = ("pretty", "concise", "json", "sarif", "github")
FAILING_SEVERITIES = ("error", "warning")

# A layer names only the fields of `Options` that it sets. That of the flags may also have `config` and `exclude`.
Layer = dict[str, Any]


class Documents(NamedTuple):
    """The schemas that some documents follow, their document element, and the files that stand for them."""

    schema: tuple[str, ...] = ()
    root: str | None = None
    data: tuple[str, ...] = ()


class Options(NamedTuple):
    """Files with equal options share a checker. Paths are absolute."""

    schema: tuple[str, ...] = ()
    data: tuple[str, ...] = ()
    root: str | None = None
    validated: bool = False
    output_schema: str | None = None
    strict: bool = False
    examples: bool = False
    dialect: str = "auto"
    engine_version: str | None = None
    language: str | None = None
    library: tuple[str, ...] = ()
    namespace: tuple[tuple[str, str], ...] = ()
    variable: tuple[str, ...] = ()
    catalog: str | None = None
    select: tuple[str, ...] = ()  # none stands for all
    ignore: tuple[str, ...] = ()
    import_paths: tuple[tuple[str, str], ...] = ()
    document_schemas: tuple[tuple[str, Documents], ...] = ()
    variable_schemas: tuple[tuple[str, Documents], ...] = ()

    @property
    def inputs(self) -> list[Documents]:
        """All that is said of the documents that queries read."""
        bound = (documents for _, documents in self.document_schemas + self.variable_schemas)
        return [Documents(self.schema, self.root, self.data), *bound]

    def under(self, layer: Layer) -> Options:
        """These options with a layer on top. Lists and tables grow, its entries first.

        `schema`, `data` and `select` are replaced.
        """
        changes = dict(layer)
        for name in changes.keys() & {"library", "variable", "ignore"}:
            changes[name] = tuple(dict.fromkeys((*layer[name], *getattr(self, name))))
        for name in changes.keys() & {"namespace", "import_paths", "document_schemas", "variable_schemas"}:
            upper = dict(layer[name])
            changes[name] = (*upper.items(), *(pair for pair in getattr(self, name) if pair[0] not in upper))
        if selected := layer.get("select"):  # to select a rule overrules a lower layer that ignores it
            inherited = (word for word in self.ignore if word not in selected)
            changes["ignore"] = tuple(dict.fromkeys((*layer.get("ignore", ()), *inherited)))
        return self._replace(**changes)


def namespace_binding(text: str) -> tuple[str, str]:
    prefix, equals, uri = text.partition("=")
    if not equals or re.search(r"[\s:/]", prefix):
        raise UsageError(f"a namespace is bound as PREFIX=URI, not as {text}")
    return prefix, uri


def engine_version(text: str) -> str:
    if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*(-[\w.]+)?", text):
        raise UsageError(f"an engine's version is written as 12 or 6.4, not as {text}")
    return text


def rule_or_code(word: str) -> str:
    """The word, if it is a rule's name or has the form of a W3C code. Otherwise raises `UsageError`."""
    from xqcheck.rules.registry import nearest_rule, rules_for

    if not re.fullmatch(r"[A-Z]{4}\d{4}", word) and [rule.name for rule in rules_for(word)] != [word]:
        meant = nearest_rule(word)
        raise UsageError(f"unknown rule {word}; " + (f"did you mean {meant}?" if meant else "see xqcheck explain"))
    return word
