"""Signatures of built-in functions, and the line format that the tables in `data/` use for them.

    substring(source: xs:string?, start: xs:double, [length: xs:double]) -> xs:string
    concat(first: xs:anyAtomicType?, next: xs:anyAtomicType?, ...) -> xs:string
    delete(database: xs:string, path: xs:string) -> empty-sequence() updating

A call may stop before any parameter in brackets, and `...` repeats the last parameter. A call with keywords may
also skip such a parameter, which is then `()` unless it has a default, as in `[node: node()? := .]`. A parameter
with two names is written `init|zero`. A function whose arities do not extend one another takes several lines.
"""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.names import QName
from xqcheck.base.records import record


@record
class Parameter:
    name: str
    type: str  # a standard sequence type, with the `xs` prefix and `Q{uri}local` names
    default: str | None = None  # an expression, such as `()` or `.`; None if the argument is required
    aliases: tuple[str, ...] = ()  # the keywords that earlier drafts had for it


@record
class Signature:
    """One arity of a function or, if `variadic`, every arity from there up."""

    name: QName
    parameters: tuple[Parameter, ...]
    result: str  # a sequence type, or `none` if the function never returns
    variadic: bool = False  # the last parameter repeats
    updating: bool = False

    def accepts(self, arity: int) -> bool:
        return arity >= len(self.parameters) if self.variadic else arity == len(self.parameters)


def parse_signatures(uri: str, line: str) -> Iterator[Signature]:
    """The signatures that one line of a table stands for, shortest first."""
    head, _, result = line.partition(") -> ")
    local, _, listed = head.partition("(")
    name = QName(uri, local)
    updating = result.endswith(" updating")
    result = result.removesuffix(" updating")
    parameters: list[Parameter] = []
    for text in _split_parameters(listed.removesuffix(", ...")):
        if text.startswith("["):
            yield Signature(name, tuple(parameters), result, False, updating)
        parameters.append(_parameter(text))
    yield Signature(name, tuple(parameters), result, listed.endswith("..."), updating)


def _parameter(text: str) -> Parameter:
    is_optional = text.startswith("[")
    declared, _, default = (text[1:-1] if is_optional else text).partition(" := ")
    names, type_ = declared.split(": ")
    name, *aliases = names.split("|")
    return Parameter(name, type_, (default or "()") if is_optional else None, tuple(aliases))


def _split_parameters(listed: str) -> list[str]:
    parameters: list[str] = []
    for piece in listed.split(", ") if listed else ():
        if ": " in piece:
            parameters.append(piece)
        else:  # the comma was inside a function or map type
            parameters[-1] += ", " + piece
    return parameters
