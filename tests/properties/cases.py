"""The four properties, checked on one schema at a time. A case is one query on one document."""

from collections import Counter, defaultdict
from random import Random

from lxml import etree

from tests.evaluation.documents import parse
from tests.properties.documents import random_document
from tests.properties.outputs import random_rebuilder
from tests.properties.probes import random_probe
from tests.properties.queries import random_query
from tests.properties.running import describe, module_of, outcome_of
from tests.properties.schemas import random_schema
from xqcheck.base.records import replace
from xqcheck.calculus.paths import axis_of
from xqcheck.calculus.terms import Var
from xqcheck.checker.api import Checker
from xqcheck.checker.findings import findings_in
from xqcheck.checker.module_pass import Pass
from xqcheck.checker.operator_table import typing_function
from xqcheck.checker.settings import Input, Settings
from xqcheck.evaluation.evaluator import Evaluator
from xqcheck.evaluation.failures import Failure
from xqcheck.evaluation.functions import FunctionItem
from xqcheck.evaluation.membership import Membership, contains
from xqcheck.evaluation.nodes import Zipped
from xqcheck.evaluation.sites import Inputs
from xqcheck.inference.problems import DeadPredicate, DeadStep
from xqcheck.inference.typer import Observer, Typer
from xqcheck.schema.loading import load_schema
from xqcheck.values.model import Undecided

DOCUMENTS = 5
QUERIES = 15
PROBES = 22
REBUILDERS = 3
CASES_PER_SCHEMA = DOCUMENTS * (QUERIES + PROBES + REBUILDERS)
TYPE_ERRORS = ("!XPTY", "!XQTY", "!FOTY", "!FORG0006")


class Results:
    """`checked` counts the cases that put each property to the test."""

    def __init__(self):
        self.checked = Counter()
        self.violations = defaultdict(list)

    def note(self, name, holds, case, detail):
        self.checked[name] += 1
        if not holds:
            self.violations[name].append(f"{case}\n{detail()}")


class Recording(Evaluator):
    """Keeps all that each term gave."""

    def __init__(self, *arguments):
        super().__init__(*arguments, steps=20_000)
        self.values = defaultdict(set)

    def value_of(self, term, activation):
        items = super().value_of(term, activation)
        self.values[term].add(items)
        return items


class TypeCollector(Observer):
    """Keeps all the types that each term was given, other than under a hypothesis."""

    def __init__(self):
        self.given = defaultdict(set)

    def infer(self, term, env):
        typed = super().infer(term, env)
        if not self.typer.body.is_supposing:
            self.given[term].add(typed[0])
        return typed


def is_implied(term):
    """What `//` stands for is typed only as far as it has the next step, which then seems never to be empty."""
    before, text = term.span.source.text[: term.span.start], term.span.text
    return text.endswith("//") or before.endswith("//") or (type(term) is Var and not text.startswith((".", "$")))


class Batch:
    def __init__(self, seed, folder, saxon, results):
        self.seed, self.saxon, self.results = seed, saxon, results
        self.random, self.membership = Random(seed), Membership()
        self.schema = random_schema(self.random, ("dtd", "xsd", "rng")[seed % 3])
        self.path = folder / f"{seed}.{self.schema.kind}"
        self.path.write_text(self.schema.text)
        self.validator = {"dtd": etree.DTD, "xsd": etree.XMLSchema, "rng": etree.RelaxNG}[self.schema.kind](
            file=self.path
        )
        self.grammar = load_schema(str(self.path), use_cache=False).grammar
        self.texts = [random_document(self.random, self.schema) for _ in range(DOCUMENTS)]
        assert all(map(self.is_valid, self.texts))
        self.documents, self.saxon_documents = [Zipped(parse(text)) for text in self.texts], saxon.documents(self.texts)

    def is_valid(self, text):
        """Comments and instructions never make output invalid, though a DTD's EMPTY has no room for them."""
        try:
            return self.validator.validate(
                etree.fromstring(text, etree.XMLParser(remove_comments=True, remove_pis=True))
            )
        except etree.XMLSyntaxError:
            return False

    def run(self):
        for _ in range(QUERIES):
            self.check(random_query(self.random, self.schema), None)
        for _ in range(PROBES):
            self.check(random_probe(self.random, self.schema), None)
        for _ in range(REBUILDERS):
            self.check(random_rebuilder(self.random, self.schema), self.grammar)

    def check(self, query, output_schema):
        module, static = module_of(str(query))
        assert not static, f"{query}\n{static}"
        given = Input((self.grammar,), None if self.schema.kind == "rng" else self.schema.root.name)
        program = Checker(Settings(given, output_schema=output_schema, strict=True)).program
        problems = findings_in(program, module)
        is_proved = all(finding.severity == "hint" for finding in problems)
        collector = TypeCollector()  # it assumes nothing of wildcards
        Pass(Typer(program, replace(program.inputs, assumes=False), module, typing_function, observer=collector))
        theirs = self.saxon.outcomes(*query, self.saxon_documents)
        for text, document, expected in zip(self.texts, self.documents, theirs, strict=True):
            case = f"seed {self.seed}: {self.path}\n{query}\n{text}"
            self.results.checked["cases"] += 1
            if is_proved:
                self.results.note("strict", not expected.startswith(TYPE_ERRORS), case, expected.__str__)
            evaluator = Recording(program, module, Inputs((document,)))
            try:
                outcome = outcome_of(evaluator)
                self.compare(outcome, expected, case)
                self.check_types(collector.given, evaluator, case)
            except Undecided:
                self.results.checked["undecided"] += 1
            for problem in problems.values():
                self.check_dead(problem, evaluator, case)
        if is_proved and output_schema:
            for text, output in zip(
                self.texts, self.saxon.outcomes(*query, self.saxon_documents, "serialize"), strict=True
            ):
                holds = output.startswith("!") or self.is_valid(output)
                self.results.note("output", holds, f"seed {self.seed}: {self.path}\n{query}\n{text}", output.__str__)

    def compare(self, outcome, expected, case):
        """An engine may skip an operand that would fail, raise either of two errors, or raise one early."""
        ours = describe(outcome)
        if isinstance(outcome, Failure):
            self.results.checked["failures"] += 1
            self.results.checked["same failures"] += expected.lstrip("!") == ours.lstrip("!")
        elif expected.startswith("!!"):
            self.results.checked["refused by Saxon"] += 1
        elif expected.startswith("!"):
            self.results.checked["failures in Saxon alone"] += 1
        else:
            self.results.note("saxon", ours == expected, case, lambda: f"{ours}\n{expected}")

    def check_types(self, given, evaluator, case):
        """Not only the result: every value of every term lies in one of the types that the term was given."""
        outside = [
            f"{term.span.text} gives {describe(items)}, which is not in {' or '.join(map(repr, given[term]))}"
            for term, values in evaluator.values.items()
            for items in values
            if term in given
            and not is_implied(term)
            and not any(isinstance(item, FunctionItem) for item in items)
            and not any(self.membership.sequence(t, items) for t in given[term])
        ]
        self.results.note("types", not outside, case, lambda: outside[0])

    def check_dead(self, problem, evaluator, case):
        if isinstance(problem.cause, DeadStep | DeadPredicate) and problem.term in evaluator.values:
            selected = [node for items in evaluator.values[problem.term] for node in items]
            if isinstance(problem.cause, DeadStep):
                test = axis_of(problem.term).arms[problem.cause.arm].test
                selected = [node for node in selected if contains(test, (node,))]
            self.results.note("dead", not selected, case, lambda: f"{problem.span.text} gives {describe(selected)}")
