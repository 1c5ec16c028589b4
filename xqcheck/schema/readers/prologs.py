"""What the start of an XML file says: its document element, and the schemas that it names."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from xml.parsers import expat

from xqcheck.base.names import XSI, QName
from xqcheck.base.tuples import NamedTuple


class Prolog(NamedTuple):
    root: QName
    attributes: Mapping[str, str]  # of the root; a space parts a namespace from a local name
    line: int
    schemas: tuple[str, ...]  # as they are written, without those in Schematron


class _Found(Exception):
    def __init__(self, prolog: Prolog) -> None:
        self.prolog = prolog


def read_prolog(pieces: Iterable[bytes | str]) -> Prolog | None:
    """None if the text, or the bytes in UTF-8, do not start as XML. Nothing after the first start tag is parsed."""
    schemas: list[str | None] = []

    def instruction(target: str, content: str) -> None:
        fields = {name: value for name, _, value in re.findall(r"""([\w-]+)\s*=\s*(["'])(.*?)\2""", content)}
        if target == "xml-model" and "schematron" not in fields.get("schematypens", ""):
            schemas.append(fields.get("href"))

    def start(name: str, attributes: dict[str, str]) -> None:
        root = QName(*name.rpartition(" ")[::2])
        words = attributes.get(f"{XSI} schemaLocation", "").split()
        by_namespace = dict(zip(words[::2], words[1::2], strict=False))
        by_namespace[""] = attributes.get(f"{XSI} noNamespaceSchemaLocation", "").strip()
        schemas.append(by_namespace.get(root.uri))  # the root's schema imports the others
        named = tuple(each for each in schemas if each and not each.endswith(".sch"))
        raise _Found(Prolog(root, attributes, parser.CurrentLineNumber, named))

    parser = expat.ParserCreate("utf-8", " ")
    parser.ProcessingInstructionHandler, parser.StartElementHandler = instruction, start
    parser.StartDoctypeDeclHandler = lambda name, system, public, has_subset: schemas.append(system)
    try:
        for piece in pieces:
            parser.Parse(piece)
    except _Found as found:
        return found.prolog
    except expat.ExpatError:
        pass  # whoever parses the whole file reports its faults
    return None
