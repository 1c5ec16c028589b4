"""Types, declarations and their documentation as text for the user."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from typing import Final

from lsprotocol import types as lsp

from xqcheck.core import modules
from xqcheck.lsp.analysis.names import Overload
from xqcheck.schema.grammar import Attribute, Element
from xqcheck.schema.to_types.nodes import Declaration
from xqcheck.types.atoms import Node

_MOST_DOCUMENTED: Final = 3


def declarations_of(nodes: Iterable[Node]) -> list[Element | Attribute]:
    """In the order of the schema's text."""
    found = {node.label.source for node in nodes if isinstance(node.label, Declaration)}
    # The forms of one RELAX NG element are declarations with one place.
    placed = {(each.place.file, each.place.line or 0, each.name): each for each in found if each.place}
    return [each for each in found if not each.place] + [placed[key] for key in sorted(placed)]


def schema_documentation(nodes: Iterable[Node]) -> list[str]:
    """A paragraph for each declaration, unless there are too many to read."""
    declarations = declarations_of(nodes)
    if len({each.name for each in declarations}) > _MOST_DOCUMENTED:
        return []
    paragraphs = []
    for each in declarations[:_MOST_DOCUMENTED]:
        name = "@" * isinstance(each, Attribute) + each.name.local
        place = each.place and os.path.basename(each.place.file) + (f":{each.place.line}" if each.place.line else "")
        head = f"`{name}` ({place})" if place else f"`{name}`"
        paragraphs.append(f"{head}: {_escaped(' '.join(each.documentation.split()))}" if each.documentation else head)
    return paragraphs


def xqdoc(declaration: modules.Declaration | None) -> list[str]:
    """The description, and then a list of the tags."""
    description, *tags = re.split(r"(?m)^\s*@(?=\w)", (declaration.documentation if declaration else None) or "")
    items = []
    for tag in tags:
        name, *words = tag.split()
        subject = [f"`{words.pop(0)}`"] if name == "param" and words else []
        items.append(" ".join((f"- *{name}*", *subject, _escaped(" ".join(words)))))
    return [paragraph for paragraph in (_escaped(description.strip()), "\n".join(items)) if paragraph]


def documentation_of(overload: Overload) -> list[str]:
    return [overload.summary] if overload.summary else xqdoc(overload.declaration)


def code(text: str) -> str:
    fence = "`" * max(3, *(len(run) + 1 for run in re.findall("`*", text)))
    return f"{fence}xquery\n{text}\n{fence}"


def markdown(paragraphs: Iterable[str]) -> lsp.MarkupContent:
    return lsp.MarkupContent(lsp.MarkupKind.Markdown, "\n\n".join(paragraphs))


def _escaped(prose: str) -> str:
    """Prose about XML is full of tags, which would vanish as HTML. Code between backticks is safe as it is."""
    return re.sub(r"(`[^`]*`)|<|!\[", lambda found: found[1] or "\\" + found[0], prose)
