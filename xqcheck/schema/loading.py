"""Loading a schema, from the cache if its files are unchanged.

The readers are imported only when there is something to read: their libraries take longer to import than a
whole cached run.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence

from xqcheck.base.cache import cache_folder, digest_of, read_entry, release_stamp, write_entry
from xqcheck.base.names import XS
from xqcheck.base.records import record, replace
from xqcheck.schema.errors import MissingPart, SchemaError
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.grammar_json import grammar_from_json, grammar_to_json
from xqcheck.schema.readers.files import SchemaFiles, decode_xml, read_bytes, unchanged
from xqcheck.schema.to_types.child_graph import child_graph_of

__all__ = ["LoadedSchema", "SchemaError", "load_schema", "target_namespace_of"]

# Raise this whenever the same files would give a different cache entry.
_FORMAT = 7


@record
class LoadedSchema:
    grammar: Grammar
    files: tuple[str, ...]  # every file read, by absolute path
    digest: str  # of their content
    catalogs: tuple[str, ...]
    libraries: Mapping[str, str]
    missing: tuple[MissingPart, ...] = ()


def load_schema(
    path: str,
    *,
    catalogs: Sequence[str] = (),
    libraries: Mapping[str, str] | None = None,
    use_cache: bool = True,
    on_slow_load: Callable[[], None] = lambda: None,
) -> LoadedSchema:
    """Read an XSD, a DTD or a RELAX NG schema, or raise `SchemaError`.

    `libraries` gives, by namespace, the schemas for imports whose location is absent or does not resolve.
    `on_slow_load` is called before the reading of a schema that is not cached, unless it is a DTD.
    """
    main = os.path.abspath(path)
    catalogs = tuple(map(os.path.abspath, catalogs))
    libraries = {namespace: os.path.abspath(file) for namespace, file in sorted((libraries or {}).items())}
    key = digest_of(ascii((release_stamp(), _FORMAT, main, catalogs, libraries)).encode())
    entry_path = os.path.join(cache_folder(), "schemas", f"{key[:32]}.jsonl")

    entry = read_entry(entry_path) if use_cache else None
    if isinstance(entry, dict) and entry.get("key") == key and unchanged(entry["files"]):
        grammar, digests = grammar_from_json(entry["grammar"]), entry["files"]
        missing = tuple(MissingPart(*part) for part in entry["missing"])
    else:
        files = SchemaFiles()
        kind = _kind_of(main, files.text(main))
        if kind != "dtd":
            on_slow_load()
        grammar, missing = _read(main, kind, catalogs, libraries, files)
        grammar, digests = replace(grammar, child_graph=child_graph_of(grammar)), files.digests
        if use_cache:
            stored = grammar_to_json(grammar)
            write_entry(entry_path, {"key": key, "files": digests, "missing": missing, "grammar": stored})

    read = {file: digest for file, digest in digests.items() if digest}
    return LoadedSchema(grammar, tuple(read), digest_of("".join(read.values()).encode()), catalogs, libraries, missing)


def target_namespace_of(path: str) -> str | None:
    """An XSD's target namespace, "" if it has none, or None if the file is no readable XSD."""
    from xqcheck.schema.readers.prologs import read_prolog

    try:
        prolog = read_prolog([decode_xml(path, read_bytes(path))])
    except SchemaError:
        return None  # the fault is reported if the schema is ever loaded
    return prolog.attributes.get("targetNamespace", "").strip() if prolog and prolog.root == (XS, "schema") else None


def _kind_of(path: str, text: str) -> str:
    """The content decides, since extensions vary, and the extension only where the content leaves it open."""
    from xqcheck.schema.readers.relaxng.detection import is_compact_schema, is_xml_schema

    if is_compact_schema(path, text):
        return "relaxng"
    return "dtd" if _is_dtd(path, text) else "relaxng" if is_xml_schema(path, text) else "xsd"


def _is_dtd(path: str, text: str) -> bool:
    for found in re.finditer(r"(?s)<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|(<!DOCTYPE|<\w)|(<![A-Z\[])", text):
        if found.lastindex:
            return found.lastindex == 2
    return path.lower().endswith(".dtd")


def _read(
    main: str, kind: str, catalogs: Sequence[str], libraries: Mapping[str, str], files: SchemaFiles
) -> tuple[Grammar, tuple[MissingPart, ...]]:
    from xqcheck.schema.readers.locations import Locator

    locator = Locator(main, catalogs, files)
    try:
        if kind == "relaxng":
            from xqcheck.schema.readers.relaxng.reader import read_relaxng

            grammar = read_relaxng(locator)
        elif kind == "dtd":
            from xqcheck.schema.readers.dtd.reader import read_dtd

            grammar = read_dtd(locator)
        else:
            from xqcheck.schema.readers.xsd.reader import read_xsd

            grammar = read_xsd(locator, libraries)
    except RecursionError:
        raise SchemaError(main, None, "its definitions are circular or nested too deeply") from None
    if locator.gaps and not grammar.elements:
        raise locator.gaps[0].as_error()  # nothing is left to check against
    return grammar, tuple(locator.gaps)
