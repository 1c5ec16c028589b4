"""Reads type comments into contracts, and says what is wrong with them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from xqcheck.base.comments import skip_comments
from xqcheck.base.records import replace
from xqcheck.base.source import Span
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.contracts import Contract, ContractedLambda, arrows_of, under_contract
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import Lambda, Let, Parameter, Term, Var
from xqcheck.core.modules import FunctionDeclaration, TypeComment, VariableDeclaration
from xqcheck.core.resolve.comments import type_comments
from xqcheck.types.approximation import narrow, plain
from xqcheck.types.arrows import Function
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import DECLARED
from xqcheck.types.sequences import NEVER

if TYPE_CHECKING:
    from xqcheck.schema.to_types.vocabulary import SchemaVocabulary
    from xqcheck.types.notation.naming import Prefixes


_ANY_TYPE_COMMENT = r"\(:\s*xqcheck:\s*(\$|returns\b)"
_DECLARATION = r"de(clare|fine)\s*(%|variable|function|updating|private)"


class CommentFlaw(NamedTuple):
    """What is wrong with a comment."""

    span: Span
    message: str
    help: str | None = None


class CommentReader:
    """Reads the type comments of one declaration, and keeps what is wrong with them in `flaws`."""

    def __init__(self, prefixes: Prefixes, open_names: SchemaVocabulary, input_names: SchemaVocabulary) -> None:
        self.prefixes, self.vocabularies = prefixes, (open_names, input_names)
        self.flaws: list[CommentFlaw] = []

    def of_variable(self, declaration: VariableDeclaration, declared: Test | None) -> Contract | None:
        name = declaration.name_span.text.lstrip("$ ")
        return self._read(declaration.type_comments, {name: declared}).get(name)

    def of_function(self, declaration: FunctionDeclaration, code: Lambda) -> Lambda:
        own_names = declaration.name.local, code.name
        names = [parameter.variable.name or "" for parameter in code.parameters]
        declared: dict[str | None, Test | None] = dict.fromkeys(own_names)
        declared.update(zip(names, (parameter.declared for parameter in code.parameters), strict=True))
        found = self._read(declaration.type_comments, declared | {None: code.result})
        overloads = next((found[name] for name in own_names if name in found and name not in names), None)
        if overloads and {len(arrow.parameters) for arrow in arrows_of(overloads.demanded)} != {len(names)}:
            count = f"{len(names)} parameter{'s' * (len(names) != 1)}"
            self.flaws.append(CommentFlaw(overloads.span, f"the type of {code.name} must be function types of {count}"))
            overloads = None
        on_arguments, on_result = tuple(map(found.get, names)), found.get(None)
        on_result = on_result and on_result._replace(subject=f"{code.name} must return")
        parameters, body = _trusting(code, on_arguments)
        body = under_contract(body, on_result) if body and on_result else body
        return ContractedLambda(
            code.span, code.name, parameters, code.result, body, False, on_arguments, on_result, overloads
        )

    def _read(
        self, comments: Sequence[TypeComment], declared: Mapping[str | None, Test | None]
    ) -> dict[str | None, Contract]:
        found: dict[str | None, Contract] = {}
        for comment in comments:
            name = comment.variable
            if name not in declared:
                self.flaws.append(_unknown_subject(comment, [name for name in declared if name]))
            elif name in found:
                self.flaws.append(
                    CommentFlaw(comment.span, f"{f'${name}' if name else 'the result'} has a type comment already")
                )
            elif contract := self._parsed(comment, declared[name]):
                found[name] = contract
        return found

    def _parsed(self, comment: TypeComment, declared: Test | None) -> Contract | None:
        from xqcheck.types.notation.parsing import NotationError, parse_type

        span = comment.span
        try:
            demanded, trusted = (parse_type(span.text, self.prefixes, names, DECLARED) for names in self.vocabularies)
        except NotationError as error:
            word = re.match(r"[\w:.-]+|.?", span.text[error.offset :])
            start = span.start + error.offset
            self.flaws.append(
                CommentFlaw(Span(span.source, start, start + max(word.end() if word else 0, 1)), error.message)
            )
            return None
        trusted = plain(trusted)
        if declared and trusted is not NEVER and not any(isinstance(atom, Function) for atom in atoms_of(trusted)):
            trusted = narrow(trusted, declared.possible, True)
            if trusted is NEVER:
                self.flaws.append(CommentFlaw(span, "no value has both this type and the declared one"))
                return None
        return Contract(span, f"${comment.variable} must be", demanded, trusted)


def _trusting(code: Lambda, contracts: Sequence[Contract | None]) -> tuple[tuple[Parameter, ...], Term | None]:
    """Callers are held to the contracts, so the body can rely on them."""
    parameters, body = [], code.body
    for parameter, contract in zip(code.parameters, contracts, strict=True):
        variable = parameter.variable
        parameters.append(replace(parameter, variable=replace(variable)) if contract else parameter)
        if contract and body:
            given = under_contract(Var(variable.span, parameters[-1].variable), contract._replace(is_checked=False))
            body = Let(body.span, given, variable, body)
    return tuple(parameters), body


def _unknown_subject(comment: TypeComment, names: list[str]) -> CommentFlaw:
    from xqcheck.base.spelling import nearest

    span, word = comment.span, f"${comment.variable}" if comment.variable else "returns"
    start = span.source.text.rfind(word, 0, span.start)
    place = Span(span.source, start, start + len(word))
    if comment.variable is None:
        return CommentFlaw(place, "a variable returns nothing", f"write ${names[0]} as {span.text}")
    guess = nearest(comment.variable, names)
    return CommentFlaw(place, f"the declaration after this comment has no {word}", guess and f"did you mean ${guess}?")


def stray_comments(comments: Sequence[Span]) -> Iterator[CommentFlaw]:
    """Comments that are meant to give a type, but that no declaration gets."""
    for comment in comments:
        text = comment.source.text
        if "xqcheck:" in comment.text and (start := re.compile(_ANY_TYPE_COMMENT).match(text, comment.start)):
            place = Span(comment.source, *start.span(1))
            if not type_comments((comment,)):
                yield CommentFlaw(place, "a type comment reads $name as TYPE, or returns TYPE")
            elif not re.compile(_DECLARATION).match(text, skip_comments(text, comment.start)):
                yield CommentFlaw(
                    place, "a type comment belongs right before the declaration of a variable or a function"
                )
