"""What the start of a document says: its root element, and the schemas that it names."""

from __future__ import annotations

import re
from itertools import islice
from typing import Final, NamedTuple
from xml.parsers import expat

from xqcheck.base.names import XSI, QName
from xqcheck.project.data.folders import utf8_pieces
from xqcheck.project.files.xml_input import DocumentError

_MOST_PIECES: Final = 4


class Prolog(NamedTuple):
    root: QName
    schemas: tuple[str, ...]  # as they are written


class _Found(Exception):
    pass


def prolog_of(path: str) -> Prolog | None:
    """None if the file does not start as XML."""
    schemas: list[str] = []

    def instruction(target: str, content: str) -> None:
        fields = {name: value for name, _, value in re.findall(r"""([\w-]+)\s*=\s*(["'])(.*?)\2""", content)}
        if target == "xml-model" and "href" in fields and "schematron" not in fields.get("schematypens", ""):
            schemas.append(fields["href"])

    def doctype(name: str, system: str | None, public: str | None, has_subset: bool) -> None:
        schemas.extend([system] if system else ())

    def root(name: str, attributes: dict[str, str]) -> None:
        found = QName(*name.rpartition(" ")[::2])
        words = attributes.get(f"{XSI} schemaLocation", "").split()
        by_namespace = dict(zip(words[::2], words[1::2], strict=False))
        by_namespace[""] = attributes.get(f"{XSI} noNamespaceSchemaLocation", "").strip()
        named = (*schemas, by_namespace.get(found.uri))  # the root's schema imports the others
        raise _Found(Prolog(found, tuple(each for each in named if each and not each.endswith(".sch"))))

    parser = expat.ParserCreate("utf-8", " ")
    parser.ProcessingInstructionHandler, parser.StartDoctypeDeclHandler = instruction, doctype
    parser.StartElementHandler = root
    try:
        with open(path, "rb") as stream:
            for piece in islice(utf8_pieces(stream), _MOST_PIECES):
                parser.Parse(piece)
    except _Found as found:
        prolog: Prolog = found.args[0]
        return prolog
    except (OSError, DocumentError, expat.ExpatError):
        pass
    return None
