"""The closed forms against the general inference, on the steps that the corpus takes."""

import json
from argparse import ArgumentParser

import pytest

from tests.inference.test_axes import anywhere
from tests.test_corpus import CORPUS, cases, flags_of
from xqcheck.calculus.axis_patterns import expand
from xqcheck.calculus.patterns import ANY_PATTERN
from xqcheck.cli.arguments import add_project_arguments, open_project
from xqcheck.cli.main import main
from xqcheck.cli.terminal import progress_line
from xqcheck.inference.reference import pattern_inference
from xqcheck.inference.rules.pattern_types import accumulated
from xqcheck.inference.typer import Observer
from xqcheck.types.cardinality import prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import one_of
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of


class Steps(Observer):
    def __init__(self):
        self.taken = {}

    def navigating(self, step, source):
        if nodes := nodes_of(source):
            self.taken.setdefault((step.pattern.axis, step.pattern.test, one_of(nodes, UNKNOWN)), step)


def steps_of_the_corpus():
    parser, steps = ArgumentParser(), Steps()
    add_project_arguments(parser)
    for case in (case for case in cases() if case.is_file() and "rules" not in case.parts):
        with progress_line() as progress:
            project, (path,), _ = open_project(parser.parse_known_args(flags_of(case))[0], [str(case)], progress)
            project.static_findings([path])
            if module := project.unit(path).module:
                project.checker(path).check(module, steps)
    return steps.taken


def outline(t):
    """The general inference forgets where a node is, and the closed forms what a descendant text node says."""
    return anywhere(one_of((any_node("text") if node.kind == "text" else node for node in nodes_of(t)), UNKNOWN))


def test_each_closed_form_is_within_the_general_inference():
    taken, faults = steps_of_the_corpus(), []
    assert len(taken) > 300
    for (_, _, source), step in taken.items():
        fast, general = (prime(accumulated(step.pattern, source, reference)) for reference in (False, True))
        if not is_subtype(outline(fast), outline(general)):
            faults.append(f"{step.span.source.path}: {step.span.text}")
    assert not faults


def result_of(capsys, query, *flags):
    main(["type", str(query), "--schema", str(CORPUS.parent / "schemas" / "library.xsd"), "--format", "json", *flags])
    return json.loads(capsys.readouterr().out)["types"][0]["sequence_type"]


@pytest.fixture
def query(tmp_path):
    (path := tmp_path / "q.xq").write_text("/library/book[1]/title")
    return path


def test_the_reference_knows_the_nodes_but_not_their_number(capsys, query):
    assert result_of(capsys, query) == "element(Q{}title)?"
    assert result_of(capsys, query, "--reference") == "element(Q{}title)*"


def test_the_reference_follows_the_patterns(capsys, query, monkeypatch):
    monkeypatch.setattr(pattern_inference, "expand", lambda axis: ANY_PATTERN if axis.axis == "child" else expand(axis))
    assert result_of(capsys, query, "--reference") == "empty-sequence()"
