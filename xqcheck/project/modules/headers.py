"""What can be told of a module from a glance at its text, so that a search need not parse every file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from xqcheck.base.comments import comment_end

STRING = r"""(?:"[^"]*"|'[^']*')"""
IMPORT = rf"""import\s+(module|schema)[^"';]{{0,200}}({STRING})(?:\s*at((?:[\s,]*+{STRING})+))?"""
DECLARED = r"declare\s[^;{]{0,500}?(?:function\s+|variable\s+\$)(?:[\w.-]+:)?([\w.-]+)(\s*\((?!:)[^;{]*)?"
STRING_OR_COMMENT = r""""[^"\n]*"|'[^'\n]*'|\(:"""
TOKEN = r"""\s*(\(:|(?:"[^"]*")+|(?:'[^']*')+|[^\s"'(;=]+|\S)"""


def declared_namespace(text: str) -> str | None:
    """The namespace of a library module, and None for anything else."""
    tokens = list(islice(_tokens(text), 11))
    if tokens[:1] == ["xquery"] and ";" in tokens:
        tokens = tokens[tokens.index(";") + 1 :]
    match tokens:
        case ["module", "namespace", _, "=", literal, *_]:
            uri = literal[1:-1].replace(literal[0] * 2, literal[0])
            if "&" in uri:
                from html import unescape

                uri = re.sub(r"&#?\w+;", lambda reference: unescape(reference[0]), uri)
            return " ".join(uri.split())
    return None


def declared_names(text: str) -> set[str]:
    """The local names of its variables, and of its functions with their arities, roughly."""
    declarations = re.findall(DECLARED, _code(text, len(text)))
    return {f"{name}#{head.count('$')}" if head else name for name, head in declarations}


def imports_in(text: str) -> list[tuple[bool, str, tuple[str, ...]]]:
    """Of each import, roughly: whether it is of a schema, its namespace, and its locations."""
    last = max((found.end() for found in re.finditer(r"import\s+(?:module|schema)[^;]{0,2000}", text)), default=0)
    return [
        (kind == "schema", namespace[1:-1], tuple(each[1:-1] for each in re.findall(STRING, locations)))
        for kind, namespace, locations in (re.findall(IMPORT, _code(text, last)) if last else ())
    ]


def _code(text: str, end: int) -> str:
    """The text up to an offset, without its comments."""
    pieces, position, start, search = [], 0, 0, re.compile(STRING_OR_COMMENT).search
    while found := search(text, position, end):
        position = found.end()
        if found[0] == "(:":
            pieces.append(text[start : found.start()])
            start = position = comment_end(text, found.start()) or position
    return " ".join([*pieces, text[start:end]])


def _tokens(text: str) -> Iterator[str]:
    position, pattern = 0, re.compile(TOKEN)
    while token := pattern.match(text, position):
        position = token.end()
        if token[1] == "(:":
            position = comment_end(text, token.start(1)) or len(text)
        else:
            yield token[1]
