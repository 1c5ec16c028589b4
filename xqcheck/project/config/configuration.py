"""`xqcheck.toml`: reading it, and what it says of each file."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from typing import Any, TypeVar

from xqcheck.base.records import record
from xqcheck.project.config.options import (
    DIALECTS,
    FAILING_SEVERITIES,
    FORMATS,
    LANGUAGES,
    Documents,
    Layer,
    Options,
    engine_version,
    namespace_binding,
    rule_or_code,
)
from xqcheck.project.files.decoding import DecodingError, decode
from xqcheck.project.files.errors import UsageError, reason, suggestion
from xqcheck.project.files.named_paths import named_path
from xqcheck.project.files.paths import matcher, shown, within

FILE_NAME = "xqcheck.toml"

T = TypeVar("T")
# Checks a TOML value and converts it. The second argument is the folder that paths are relative to.
Reader = Callable[[Any, str], T]


@record
class Configuration:
    path: str
    options: Layer
    run: Layer  # what concerns a whole run, such as `format`
    exclude: tuple[str, ...]
    overrides: tuple[tuple[tuple[str, ...], Layer], ...]

    def options_for(self, path: str) -> Options:
        options = Options().under(self.options)
        for patterns, layer in self.overrides:
            if self._matches(patterns, path):
                options = options.under(layer)
        return options

    def excludes(self, path: str, is_folder: bool) -> bool:
        return bool(self.exclude) and self._matches(self.exclude, path + os.sep if is_folder else path)

    def _matches(self, patterns: tuple[str, ...], path: str) -> bool:
        """A file that `--config` names may lie apart from the queries."""
        folder = os.path.dirname(self.path)
        return bool(matcher(patterns)(within(folder, path) or within(os.getcwd(), path) or ""))


def read_configuration(path: str) -> Configuration:
    import tomllib

    folder = os.path.dirname(path)
    try:
        with open(path, "rb") as stream:
            table = tomllib.loads(re.sub("\r\n?", "\n", decode(stream.read()).text))
        values = _fields(table, folder, FILE_KEYS | RUN_KEYS | {"exclude": _list(_text), "overrides": _list(_override)})
    except OSError as error:
        raise UsageError(f"cannot read {shown(path)}: {reason(error)}") from None
    except (UsageError, DecodingError, tomllib.TOMLDecodeError) as error:
        raise UsageError(f"{shown(path)}: {error}") from None
    exclude, overrides = values.pop("exclude", ()), values.pop("overrides", ())
    options = {name: values.pop(name) for name in Options._fields if name in values}
    return Configuration(path, options, values, exclude, overrides)


def read_options(table: dict[str, Any], folder: str) -> Layer:
    """Options that come from a program and not from a file, in the same form."""
    return _fields(table, folder, FILE_KEYS | {"config": _path, "exclude": _list(_text)})


def _fields(value: Any, folder: str, readers: dict[str, Reader[Any]], required: str | None = None) -> Layer:
    fields = {}
    for key, item in _expect(value, dict, "a table").items():
        if key not in readers:
            raise UsageError(f"unknown key {key}{suggestion(key, readers)}")
        fields[key.replace("-", "_")] = _read_key(key, readers[key], item, folder)
    if required and required not in fields:
        raise UsageError(f"the key {required} is missing")
    return fields


def _read_key(key: str, reader: Reader[T], value: Any, folder: str) -> T:
    try:
        return reader(value, folder)
    except UsageError as error:
        raise UsageError(f"{key}: {error}") from None


def _expect(value: Any, kind: type[T], description: str) -> T:
    if type(value) is not kind:
        raise UsageError(f"expected {description}, found {value!r}")
    return value


def _text(value: Any, folder: str) -> str:
    return _expect(value, str, "a string")


def _path(value: Any, folder: str) -> str:
    path = os.fspath(value) if isinstance(value, os.PathLike) else _text(value, folder)
    if "\0" in path:
        raise UsageError(f"expected a path, found {path!r}")
    return named_path(path, folder)


def _switch(value: Any, folder: str) -> bool:
    return _expect(value, bool, "true or false")


def _count(value: Any, folder: str) -> int:
    if _expect(value, int, "a whole number") < 1:
        raise UsageError(f"expected at least 1, found {value}")
    return int(value)


def _rule(value: Any, folder: str) -> str:
    return rule_or_code(_text(value, folder))


def _version(value: Any, folder: str) -> str:
    """A number with a fraction is refused, since TOML reads 6.10 as 6.1."""
    return engine_version(str(value) if type(value) is int else _text(value, folder))


def _one_of(choices: tuple[str, ...]) -> Reader[str]:
    def read(value: Any, folder: str) -> str:
        if _text(value, folder) not in choices:
            raise UsageError(f"expected one of {', '.join(choices)}, found {value}{suggestion(value, choices)}")
        return str(value)

    return read


def _list(reader: Reader[T]) -> Reader[tuple[T, ...]]:
    """A single value stands for a list of one."""
    return lambda value, folder: tuple(
        reader(item, folder) for item in (value if type(value) in (list, tuple) else [value])
    )


def _table(reader: Reader[T]) -> Reader[tuple[tuple[str, T], ...]]:
    return lambda value, folder: tuple(
        (key, _read_key(key, reader, item, folder)) for key, item in _expect(value, dict, "a table").items()
    )


def _namespaces(value: Any, folder: str) -> tuple[tuple[str, str], ...]:
    if type(value) is dict:
        return _table(_text)(value, folder)
    return tuple(map(namespace_binding, _list(_text)(value, folder)))


def _documents(value: Any, folder: str) -> Documents:
    if type(value) is dict:
        fields = _fields(value, folder, {"schema": _list(_path), "root": _text, "data": _list(_path)})
        if fields.keys().isdisjoint(("schema", "data")):
            raise UsageError("the key schema is missing, or the key data")
        return Documents(**fields)
    return Documents(_list(_path)(value, folder))


def _override(value: Any, folder: str) -> tuple[tuple[str, ...], Layer]:
    layer = _fields(value, folder, FILE_KEYS | {"paths": _list(_text)}, required="paths")
    return layer.pop("paths"), layer


FILE_KEYS: dict[str, Reader[Any]] = {
    "schema": _list(_path),
    "data": _list(_path),
    "root": _text,
    "validated": _switch,
    "output-schema": _path,
    "strict": _switch,
    "examples": _switch,
    "dialect": _one_of(DIALECTS),
    "engine-version": _version,
    "language": _one_of(LANGUAGES),
    "library": _list(_path),
    "namespace": _namespaces,
    "variable": _list(_text),
    "catalog": _path,
    "select": _list(_rule),
    "ignore": _list(_rule),
    "import-paths": _table(_path),
    "document-schemas": _table(_documents),
    "variable-schemas": _table(_documents),
}
RUN_KEYS: dict[str, Reader[Any]] = {
    "format": _one_of(FORMATS),
    "show-hints": _switch,
    "fail-on": _one_of(FAILING_SEVERITIES),
    "baseline": _path,
    "fix": _switch,
    "unsafe-fixes": _switch,
    "statistics": _switch,
    "quiet": _switch,
    "jobs": _count,
    "no-cache": _switch,
}
