"""How loading a schema fails, in whole or in part."""

from __future__ import annotations

from xqcheck.base.tuples import NamedTuple


class SchemaError(Exception):
    """A schema, or a file that it needs, cannot be used."""

    def __init__(self, file: str, line: int | None, message: str) -> None:
        super().__init__(file, line, message)
        self.file = file
        self.line = line
        self.message = message

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}" if self.line else f"{self.file}: {self.message}"


class MissingPart(NamedTuple):
    """A file that a schema refers to and that cannot be had. What it would declare is unknown content."""

    file: str  # with `line`, the first reference to it
    line: int | None
    cause: str
    advice: str
    namespace: str | None = None  # what it would declare names in; None if that may be any of the schema's

    def as_error(self) -> SchemaError:
        return SchemaError(self.file, self.line, f"{self.cause}: {self.advice}")
