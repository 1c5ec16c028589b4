"""What the names in a query stand for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Final

from xqcheck.base.names import FN, LOCAL, XS, QName, expanded_name
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.core import terms as core
from xqcheck.core.modules import Declaration, FunctionDeclaration, Module, VariableDeclaration
from xqcheck.core.resolve.generated_functions import is_default
from xqcheck.core.resolve.schema_names import has_constructor
from xqcheck.core.resolve.static_context import StaticContext
from xqcheck.dialects.signatures import Signature
from xqcheck.lsp.analysis.summaries import summary
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View, covers
from xqcheck.project.files.excerpts import in_whole

_VARIABLE: Final = re.compile(r"\$\s*(?:Q\{[^}]*\})?[^\s(/\[=]+")


class Occurrence(NamedTuple):
    """A variable's or a declared function's name, and the name in its declaration, both by offsets in the file."""

    span: Span
    declared_at: Span
    declaration: Declaration | None = None  # None for a local variable


class Overload(NamedTuple):
    """One arity of a function, as the user would write it."""

    name: str
    parameters: tuple[str, ...]
    result: str | None
    declaration: FunctionDeclaration | None = None
    variadic: bool = False
    summary: str | None = None  # of a built-in function

    @property
    def label(self) -> str:
        head = f"{self.name}({', '.join((*self.parameters, *['...'] * self.variadic))})"
        return f"{head} as {self.result}" if self.result else head


def occurrences_in(module: Module, tree: object) -> Iterator[Occurrence]:
    """Some come more than once, since normalisation copies variables."""
    for part in walk(tree):
        declaration: Declaration
        match part:
            case core.Variable(span, str()) | core.VariableRef(span, core.Variable(_, str())):
                variable = part if isinstance(part, core.Variable) else part.variable
                if _is_variable(span) and _is_variable(variable.span):
                    yield Occurrence(in_whole(span), in_whole(variable.span))
                continue
            case core.GlobalRef(span, name):
                declaration = module.visible_variables[name].variables[name]
            case core.FunctionRef(span, name, arity):
                declaration = module.visible_functions[name, arity].functions[name, arity]
            case Declaration():
                span, declaration = part.name_span, part
            case _:
                continue
        # The host's variables are declared nowhere, and nobody writes the name of a default's function.
        if declaration.span.end and not is_default(declaration.name.local):
            yield Occurrence(in_whole(span), in_whole(declaration.name_span), declaration)


def occurrence_at(view: View, offset: int) -> Occurrence | None:
    found = [each for each in occurrences_in(view.module, view.core_at(offset)) if covers(each.span, offset)]
    if found:
        return max(found, key=lambda each: each.span.start)
    # A call with the wrong arity, or a name in code that does not parse, still names a global.
    word = view.word_at(offset)
    declaration: Declaration | None = None
    if word.text.startswith("$"):
        declaration = global_variable(view.static, word.text[1:]) if view.is_broken_at(offset) else None
    elif is_called(word):
        declaration = next((each.declaration for each in overloads(view.static, word.text)), None)
    return Occurrence(word, in_whole(declaration.name_span), declaration) if declaration else None


def is_called(word: Span) -> bool:
    return word.source.text[word.end : word.end + 40].lstrip().startswith(("(", "#"))


def global_variable(static: StaticContext, written: str) -> VariableDeclaration | None:
    declared = static.variables.get(expanded_name(written, static.scope.namespaces))
    return declared.module.variables.get(declared.name) if declared else None


def overloads(static: StaticContext, written: str) -> list[Overload]:
    """Shortest first."""
    names = [expanded_name(written, static.scope.namespaces, static.function_namespace)]
    if static.leniency.guesses_namespaces and ":" not in written:
        names += [QName(static.module.namespace or LOCAL, written), QName(FN, written)]
    found = next(filter(None, (overloads_of(static, name, written) for name in names)), [])
    return sorted(found, key=lambda overload: len(overload.parameters))


def overloads_of(static: StaticContext, name: QName, written: str) -> list[Overload]:
    found = [_built_in(written, signature) for signature in static.dialect.signatures(name)]
    if name.uri != FN and has_constructor(static, name):
        result, sentence = written + "?" * (name.uri == XS), f"Casts a value to `{written}`."
        found.append(Overload(written, ("$value as xs:anyAtomicType?",), result, summary=sentence))
    # One with default values stands under each of its arities.
    for each in dict.fromkeys(static.functions.get(name, {}).values()):
        declaration = each.module.functions.get((each.name, each.arity or 0))
        if declaration and not is_default(name.local) and (each.module is static.module or not each.private):
            found.append(declared_overload(written, declaration))
    return found


def declared_overload(written: str, declaration: FunctionDeclaration) -> Overload:
    parameters = (
        f"${each.variable.name or 'argument'}" + (f" as {_one_line(each.type.span)}" if each.type else "")
        for each in declaration.parameters
    )
    result = _one_line(declaration.result.span) if declaration.result else None
    return Overload(written, tuple(parameters), result, declaration)


def _built_in(written: str, signature: Signature) -> Overload:
    parameters = tuple(f"${each.name} as {each.type}" for each in signature.parameters)
    return Overload(written, parameters, signature.result, None, signature.variadic, summary(signature.name))


def _is_variable(span: Span) -> bool:
    """Whether the text there is a variable's name. A generated variable has the span of a clause or a step."""
    return _VARIABLE.fullmatch(span.source.text, span.start, span.end) is not None


def _one_line(span: Span) -> str:
    return " ".join(span.text.split())
