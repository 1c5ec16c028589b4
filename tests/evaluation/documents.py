"""Reads XML text into the evaluator's trees."""

from __future__ import annotations

from typing import Final
from xml.parsers import expat

from xqcheck.base.names import QName
from xqcheck.evaluation.nodes import Tree, with_merged_text

_SEPARATOR: Final = "\x01"


def parse(text: str) -> Tree:
    """The document of a text. Raises `ExpatError` if it is not well formed."""
    open_nodes: list[tuple[Tree, list[Tree]]] = [(Tree("document"), [])]

    def start(name: str, attributes: dict[str, str]) -> None:
        named = tuple(_named("attribute", key)._replace(value=value) for key, value in attributes.items())
        open_nodes.append((_named("element", name)._replace(attributes=named), []))

    def close() -> Tree:
        tree, children = open_nodes.pop()
        return tree._replace(children=with_merged_text(children))

    def add(tree: Tree) -> None:
        open_nodes[-1][1].append(tree)

    parser = expat.ParserCreate("utf-8", _SEPARATOR)
    parser.namespace_prefixes = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: add(close())
    parser.CharacterDataHandler = lambda value: add(Tree("text", value=value))
    parser.CommentHandler = lambda value: add(Tree("comment", value=value))
    parser.ProcessingInstructionHandler = lambda name, value: add(
        Tree("processing-instruction", QName("", name), value)
    )
    parser.Parse(text, True)
    return close()


def _named(kind: str, name: str) -> Tree:
    uri, local, *prefix = name.split(_SEPARATOR) if _SEPARATOR in name else ("", name)
    return Tree(kind, QName(uri, local), prefix="".join(prefix))
