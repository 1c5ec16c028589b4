"""What `xqcheck needs` prints. The fields of its JSON are a promise: add to them, never change them."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from xqcheck.base.names import XML, QName
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.project.diagnostics.diagnostics import region_of
from xqcheck.project.driver.needs import ProjectNeeds
from xqcheck.project.files.paths import shown
from xqcheck.projection.declarations import Occurrence, is_possible, touched
from xqcheck.projection.needs import Need
from xqcheck.projection.paths import DOCUMENT, Path, Step
from xqcheck.projection.uses import Use
from xqcheck.report.json_format import VERSION, json_region
from xqcheck.report.text import counted, inert, width
from xqcheck.schema.grammar import Attribute, Element

_MOST_PLACES = 3  # on one line of the tree
_MOST_REASONS = 10
_WIDEST_COLUMN = 48

Filter = Callable[[Occurrence], bool]


class Read(NamedTuple):
    """One need of one query."""

    query: str
    need: Need

    @property
    def order(self) -> tuple[object, ...]:
        span = self.need.span
        return -self.need.use, span.source.path, span.start, span.end, self.query, self.need.reason or ""


def reads_in(found: ProjectNeeds, wanted: Filter | None = None) -> list[Read]:
    """Those that a valid document can answer and, with a filter, that touch a wanted declaration."""

    def counts(need: Need) -> bool:
        if need.use is Use.WATCHED or not is_possible(found.documents, need.path):
            return False
        return wanted is None or any(map(wanted, touched(found.documents, need.path, need.use)))

    reads = (Read(query, need) for query, needs in found.needs.items() for need in needs if counts(need))
    return sorted(reads, key=lambda read: read.order)


def needs_as_tree(reads: list[Read]) -> str:
    """Each line has the strongest use of its nodes, and the places of that use."""
    rows = list(_rows(_by_path(reads)))
    column = min(max((width(label) for label, _ in rows), default=0), _WIDEST_COLUMN)
    lines = [f"{label}{' ' * (column - width(label))}  {_summary(own)}".rstrip() for label, own in rows]
    return _text(lines or ["the queries read nothing of the document"]) + whole_document_notes(reads)


def _by_path(reads: Iterable[Read]) -> dict[Path, list[Read]]:
    """With an entry for each start of a path too."""
    found: dict[Path, list[Read]] = {}
    for read in reads:
        for length in range(len(read.need.path)):
            found.setdefault(read.need.path[:length], [])
        found.setdefault(read.need.path, []).append(read)
    return found


def _rows(by_path: Mapping[Path, list[Read]]) -> Iterator[tuple[str, list[Read]]]:
    below: dict[Path, list[Path]] = {}
    for path in sorted(filter(None, by_path), key=lambda path: (path[-1].test.kind != "attribute", _path(path, True))):
        below.setdefault(path[:-1], []).append(path)
    pending = [DOCUMENT] if by_path else []
    while pending:
        path = pending.pop()
        label = _path(path[-1:], False)
        yield "  " * len(path) + (label[1:] if path and not path[-1].deep else label), by_path[path]
        pending += reversed(below.get(path, ()))


def _summary(reads: list[Read]) -> str:
    if not reads:
        return ""
    use = reads[0].need.use
    places = list(dict.fromkeys(_place(read.need.span) for read in reads if read.need.use is use))
    more = f" and {len(places) - _MOST_PLACES} more" if len(places) > _MOST_PLACES else ""
    return f"{use.name.lower():6}  {', '.join(places[:_MOST_PLACES])}{more}"


def whole_document_notes(reads: list[Read]) -> str:
    notes = (f"{_place(need.span)}: the whole document is needed: {need.reason}" for _, need in reads if need.reason)
    lines = list(dict.fromkeys(notes))
    if more := len(lines[_MOST_REASONS:]):
        lines[_MOST_REASONS:] = [f"and {counted(more, 'more reason')}, which xqcheck needs --format json lists"]
    return _text(lines)


def readers_as_text(reads: list[Read], name: str, total: int) -> str:
    """The queries that read one declaration, each with its places."""
    queries = sorted({read.query for read in reads})
    lines = []
    for query in queries:
        own = sorted((need for each, need in reads if each == query), key=lambda n: (n.span.source.path, n.span.start))
        uses: dict[tuple[Span, Use, str | None], list[str]] = {}
        for need in own:
            uses.setdefault((need.span, need.use, need.reason), []).append(_path(need.path, False))
        lines.append(shown(query))
        for (span, use, reason), paths in uses.items():
            what = min(paths) + (f" and {len(paths) - 1} more" if paths[1:] else "")
            lines.append(f"  {_place(span)}  {use.name.lower():6}  {what}{f' ({reason})' if reason else ''}")
    return _text([*lines, f"{name} is read by {len(queries)} of {counted(total, 'file')}"])


def needs_as_json(found: ProjectNeeds, reads: list[Read], wanted: Filter | None = None) -> str:
    paths = [
        {"path": _path(path, True), "use": own[0].need.use.name.lower(), "reads": list(map(_read, own))}
        for path, own in _by_path(reads).items()
        if own
    ]
    readers: dict[tuple[Path, Use], set[str]] = {}
    for query, need in reads:
        readers.setdefault((need.path, need.use), set()).add(shown(query))
    queries: dict[Element | Attribute, set[str]] = {}
    for (path, use), each in readers.items():
        for declaration in {each.declaration for each in filter(wanted, touched(found.documents, path, use))}:
            queries.setdefault(declaration, set()).update(each)
    declarations = [_declaration(declaration) | {"queries": sorted(each)} for declaration, each in queries.items()]
    result = {
        "version": VERSION,
        "needs": sorted(paths, key=lambda entry: str(entry["path"])),
        "declarations": sorted(declarations, key=lambda d: (d["name"], d["kind"], d["file"] or "", d["line"] or 0)),
        "whole_document": [_read(read) | {"reason": read.need.reason} for read in reads if read.need.reason],
    }
    return json.dumps(result) + "\n"


def _read(read: Read) -> dict[str, Any]:
    return {
        **json_region(region_of(read.need.span)),
        "use": read.need.use.name.lower(),
        "query": shown(read.query),
    }


def _declaration(declaration: Element | Attribute) -> dict[str, Any]:
    place, kind = declaration.place, "element" if isinstance(declaration, Element) else "attribute"
    return {
        "kind": kind,
        "name": str(declaration.name),
        "file": place and shown(place.file),
        "line": place and place.line,
    }


def _place(span: Span) -> str:
    return "{}:{}:{}".format(shown(span.source.path), *span.source.position(span.start))


def _path(path: Path, qualified: bool) -> str:
    return "".join(_step(step, qualified) for step in path) or "/"


def _step(step: Step, qualified: bool) -> str:
    test, slashes = step.test, "//" if step.deep else "/"
    uri, local = test.uri.single, str(test.local.single or "*")
    if test.kind not in ("element", "attribute"):
        return f"{slashes}{test.kind}({test.local.single or ''})"
    if uri == XML:
        local = f"xml:{local}"
    elif uri is None and local != "*":
        local = f"*:{local}"
    elif uri is not None and (qualified or local == "*"):
        local = str(QName(str(uri), local))
    return f"{slashes}{'@' * (test.kind == 'attribute')}{local}"


def _text(lines: Iterable[str]) -> str:
    return "".join(inert(line) + "\n" for line in lines)
