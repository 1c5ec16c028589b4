"""What `xqcheck init` finds out about a project, and the `xqcheck.toml` that says so."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Sequence
from typing import Final

from xqcheck.base.records import record
from xqcheck.dialects.detection import Detection
from xqcheck.project.config.options import Options
from xqcheck.project.data.detection import NamedSchema, Place, count_documents, data_places, named_schemas
from xqcheck.project.driver.project import Project
from xqcheck.project.files.paths import within
from xqcheck.project.files.progress import Progress
from xqcheck.project.modules.schemas import BrokenSchema, Schemas

SCHEMA_FOLDER: Final = "schemas"


@record
class Setup:
    folder: str
    queries: int
    engines: Sequence[Detection]  # the commonest first
    data: Sequence[Place]
    schemas: Sequence[str]
    absent: Sequence[str]  # the locations of the schemas that have no copy here
    broken: Sequence[str]  # what is wrong with each copy that does not load

    def relative(self, path: str) -> str:
        try:
            return os.path.relpath(path, self.folder).replace(os.sep, "/")
        except ValueError:  # on another drive
            return path


def setup_for(folder: str, given_data: Sequence[str], progress: Progress) -> Setup:
    project = Project({}, progress)
    queries = project.discover([folder])
    chosen = list(project.static_findings(queries or [os.path.join(folder, "any.xq")]).dialects.values())
    names = [each.name for each in chosen]
    engines = {each.name: each for each in sorted(chosen, key=lambda each: -names.count(each.name))}

    progress("looking for documents", 0, 0)
    given = [Place(path, count_documents(path)) for path in dict.fromkeys(given_data)]
    found = (place for place in data_places(folder) if not any(_overlap(place.path, each.path) for each in given))
    data = [*given, *found]
    named = named_schemas(folder, [place.path for place in data])
    faults = _faults(named, progress)
    schemas = [schema.copy for schema in named if schema.copy and schema.copy not in faults]
    absent = [schema.location for schema in named if not schema.copy]
    return Setup(folder, len(queries), list(engines.values()), data, schemas, absent, list(faults.values()))


def _overlap(first: str, second: str) -> bool:
    return first == second or bool(within(first, second) or within(second, first))


def _faults(named: Sequence[NamedSchema], progress: Progress) -> dict[str, str]:
    schemas, faults = Schemas(progress, use_cache=True), {}
    for copy in (schema.copy for schema in named if schema.copy):
        try:
            schemas.load(copy, Options())
        except BrokenSchema as broken:
            faults[copy] = str(broken)
    return faults


def place_for_copy(location: str) -> str:
    name = location.partition("?")[0].replace("\\", "/").rstrip("/").rpartition("/")[2]
    return f"{SCHEMA_FOLDER}/{name}"


def configuration_text(setup: Setup) -> str:
    return "\n\n".join("\n".join(section) for section in _sections(setup)) + "\n"


def _sections(setup: Setup) -> Iterator[list[str]]:
    engine, *others = setup.engines
    if others:
        names = ", ".join(each.name for each in setup.engines)
        lines = [f"# The queries are for several engines ({names}), so each file's is detected.", 'dialect = "auto"']
    else:
        lines = [
            "# The engine that runs the queries: w3c, basex, exist, marklogic or saxon.",
            f"dialect = {_string(engine.name)}",
        ]
    if engine.version_source:  # a copy here would go stale
        lines.append(f'# engine-version = "..."  # its release; unless this is set, {engine.version_source!r} gives it')
    elif engine.version:
        lines.append(f"engine-version = {_string(engine.version)}")
    elif engine.name != "w3c":
        lines.append('# engine-version = "..."  # its release, which decides what functions and syntax there are')
    yield lines

    data = _list("data", [setup.relative(place.path) for place in setup.data]) if setup.data else '# data = ["data"]'
    yield ["# The documents that the queries read. Paths, values, counts and casts are checked against them.", data]

    lines = ["# What the documents may hold: XSD, DTD or RELAX NG."]
    copies = [setup.relative(path) for path in setup.schemas]
    lines += [f"# The documents name {_string(each)}. Copy it here, and add it below." for each in setup.absent]
    wished = [place_for_copy(location) for location in setup.absent] or [f"{SCHEMA_FOLDER}/main.rng"]
    yield [*lines, _list("schema", copies) if copies else "# " + _list("schema", wished, wraps=False)]


def _list(key: str, values: Sequence[str], wraps: bool = True) -> str:
    line = f"{key} = [{', '.join(map(_string, values))}]"
    return (
        line
        if len(line) <= 100 or not wraps
        else f"{key} = [\n" + "".join(f"    {_string(v)},\n" for v in values) + "]"
    )


def _string(text: str) -> str:
    """JSON's strings are TOML's too."""
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")
