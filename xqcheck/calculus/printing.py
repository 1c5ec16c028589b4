"""Writes terms of the calculus in a CDuce-like syntax, for `xqcheck show calculus`.

Two forms are abbreviated. `let x = e in body` is a match with one capture. As in the paper, `e/axis{t}` is
`transform e with x -> match x with axis{y | t} -> y`, put in document order.

In full, `axis{y | t}` is written out as well: `rec X. p` is a recursive pattern, `(p, q)` a head and a tail,
`<node attributes children>` a node and `<in parent left right>` its zipper. `snoc y` and `cons y` accumulate.
"""

from __future__ import annotations

from collections.abc import Iterable
from textwrap import indent
from typing import Final

from xqcheck.base.names import QName
from xqcheck.calculus import patterns, terms
from xqcheck.calculus.axis_patterns import expand
from xqcheck.calculus.expansion import Abbreviation, as_match
from xqcheck.calculus.paths import COMPARISONS, captured, step_from
from xqcheck.calculus.program import TranslatedModule
from xqcheck.core.operators import CastTarget
from xqcheck.core.terms import Construct, Variable
from xqcheck.types.notation.naming import Prefixes, literal_text, qualified
from xqcheck.types.notation.printing import show

_WIDTH: Final = 88
_INFIX: Final = COMPARISONS | {"+", "-", "*", "div", "idiv", "mod", "to", "is", "isnot", "<<", ">>"}


def show_module(translated: TranslatedModule, in_full: bool = False) -> str:
    module = translated.module
    printer, parts = _Printer(module.scope.namespaces, in_full), []
    for variable in module.variables.values():
        value = translated.definition(variable).value
        parts.append(_fit(f"let {printer.name(variable.name)} =", printer.term(value) if value else "external"))
    for function in module.functions.values():
        parts.append(_fit(f"let {printer.name(function.name)} =", printer.term(translated.function(function).code)))
    if translated.body:
        parts.append(printer.term(translated.body))
    return "\n\n".join(parts)


def _fit(*pieces: str) -> str:
    """On one line if there is room, and otherwise with all but the first indented."""
    line = " ".join(pieces)
    if "\n" not in line and len(line) <= _WIDTH:
        return line
    return "\n".join((pieces[0], *(indent(piece, "  ") for piece in pieces[1:])))


def _call(head: str, arguments: Iterable[str]) -> str:
    listed = list(arguments)
    line = f"{head}({', '.join(listed)})"
    return line if "\n" not in line and len(line) <= _WIDTH else f"{head}(\n" + indent(",\n".join(listed), "  ") + ")"


class _Printer:
    def __init__(self, prefixes: Prefixes, in_full: bool) -> None:
        self.prefixes, self.in_full = prefixes, in_full
        self.enclosing: list[patterns.Recursive] = []
        self.generated: dict[Variable, str] = {}

    def name(self, name: QName) -> str:
        return qualified(*name, self.prefixes, attribute=True)

    def variable(self, variable: Variable) -> str:
        return variable.name or self.generated.setdefault(variable, f"_{len(self.generated) + 1}")

    def test(self, test: patterns.Test | None) -> str:
        return f" : {show(test.type, self.prefixes)}" if test else ""

    def counters(self, term: terms.Transform | terms.Select) -> str:
        named = (("at", term.position), ("of", term.size))
        return "".join(f" {word} {self.variable(variable)}" for word, variable in named if variable)

    def nested(self, term: terms.Term) -> str:
        text = self.term(term)
        path = isinstance(term, terms.Transform) and term.origin == "path"
        open_ended = not path and isinstance(
            term, Abbreviation | terms.Transform | terms.Select | terms.Lambda | terms.Try
        )
        return "(" + text.replace("\n", "\n ") + ")" if open_ended else text

    def term(self, term: terms.Term) -> str:
        match term:
            case terms.Constant(_, builtin, text):
                return f"[{literal_text(builtin, text)}]"
            case terms.Concatenation(_, parts):
                return (
                    _fit(self.nested(parts[0]), *(f"@ {self.nested(part)}" for part in parts[1:])) if parts else "nil"
                )
            case terms.Var(_, variable):
                return self.variable(variable)
            case terms.Global(_, name) | terms.FunctionName(_, name):
                return self.name(name)
            case terms.Step() | terms.If() | terms.Typeswitch():
                return self.term(as_match(term))
            case terms.Let(_, subject, variable, body):
                return f"{_fit(f'let {self.variable(variable)} =', self.nested(subject))} in\n{self.term(body)}"
            case terms.Match(_, subject, (only,)):
                head = _fit(f"match {self.nested(subject)} with", f"{self.pattern(only.pattern)} ->")
                return _fit(head, self.nested(only.body))
            case terms.Match(_, subject, branches):
                cases = (_fit(f"| {self.pattern(branch.pattern)} ->", self.nested(branch.body)) for branch in branches)
                return _fit(f"match {self.nested(subject)} with", *cases)
            case terms.Transform(_, source, _, body, "path") if not self.in_full and (
                step := step_from(body, captured(term))
            ):
                return f"{self.nested(source)}/{step.axis}{{{show(step.test, self.prefixes)}}}"
            case terms.Transform(_, source, pattern, body, origin):
                head = _fit("transform", self.nested(source), f"with {self.pattern(pattern)}{self.counters(term)} ->")
                loop = _fit(head, self.nested(body))
                return _call("document-order", (loop,)) if origin == "path" else loop
            case terms.Select(_, source, variable, predicate):
                verb = "select backwards" if term.backwards else "select"
                return _fit(
                    _fit(verb, self.nested(source), f"with {self.variable(variable)}{self.counters(term)} if"),
                    self.nested(predicate),
                )
            case terms.Lambda(_, _, parameters, result, body):
                head = _call("fun ", (self.variable(p.variable) + self.test(p.declared) for p in parameters))
                return _fit(f"{head}{self.test(result)} ->", self.term(body) if body else "external")
            case terms.Apply(_, function, arguments):
                return _call(
                    self.nested(function), (self.term(argument) if argument else "?" for argument in arguments)
                )
            case terms.Operator(_, name, (left, right)) if name in _INFIX:
                return "(" + _fit(self.nested(left), f"{name} {self.nested(right)}") + ")"
            case terms.Operator(_, name, operands, detail):
                return _call(name + self.detail(detail), map(self.term, operands))
            case terms.Try(_, body, handlers):
                catches = (
                    _fit(f"| {' | '.join(local or '_' for _, local in h.codes)} ->", self.nested(h.body))
                    for h in handlers
                )
                return _fit(f"try {self.nested(body)} with", *catches)
        return "initial-focus"

    def detail(self, detail: object) -> str:
        match detail:
            case patterns.Test():
                return f"<{show(detail.type, self.prefixes)}>"
            case CastTarget(name, optional):
                return f"<{self.name(name)}{'?' * optional}>"
            case Construct(_, kind, name):
                return f"<{kind} {self.name(name)}>" if isinstance(name, QName) else f"<{kind}>"
            case str():
                return f"<{detail}>"
        return ""

    def pattern(self, pattern: patterns.Pattern) -> str:
        match pattern:
            case patterns.Capture(variable):
                return self.variable(variable)
            case patterns.TypePattern(test):
                return show(test.type, self.prefixes)
            case patterns.Conjunction(left, right):
                return f"{self.operand(left)} & {self.operand(right)}"
            case patterns.Alternative(first, second):
                return f"{self.operand(first)} | {self.operand(second)}"
            case patterns.Pair(head, tail):
                return f"({self.pattern(head)}, {self.pattern(tail)})"
            case patterns.Accumulate(accumulator):
                return f"{accumulator.operator} {self.variable(accumulator.variable)}"
            case patterns.NodePattern(attributes, children):
                return f"<node {self.operand(attributes)} {self.operand(children)}>"
            case patterns.FramePattern(parent, left, right):
                return f"<in {self.operand(parent)} {self.operand(left)} {self.operand(right)}>"
            case patterns.Recursive():
                return self.recursive(pattern)
            case patterns.AxisPattern() if self.in_full:
                return self.pattern(expand(pattern))
            case patterns.Fields(fields):
                return f"({', '.join(map(self.pattern, fields))})"
            case patterns.AxisPattern(accumulator, axis, test):
                return f"{axis}{{{self.variable(accumulator.variable)} | {show(test, self.prefixes)}}}"
        return "_"

    def operand(self, pattern: patterns.Pattern) -> str:
        compound = isinstance(pattern, patterns.Conjunction | patterns.Alternative | patterns.Recursive)
        return f"({self.pattern(pattern)})" if compound and pattern not in self.enclosing else self.pattern(pattern)

    def recursive(self, pattern: patterns.Recursive) -> str:
        if pattern in self.enclosing:
            return f"X{self.enclosing.index(pattern) + 1}"
        self.enclosing.append(pattern)
        text = f"rec X{len(self.enclosing)}. {self.pattern(pattern.body)}"
        self.enclosing.pop()
        return text
