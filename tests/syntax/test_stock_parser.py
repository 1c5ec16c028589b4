"""ANTLR's own parser, on ANTLR's own runtime, accepts the same queries as the fast one."""

import json
import random
import re
import runpy
import shutil
from pathlib import Path

import pytest

from xqcheck.base.source import Source
from xqcheck.dialects.dialect import dialect_named
from xqcheck.syntax.generated import rules
from xqcheck.syntax.units import UnitReader

ROOT = Path(__file__).resolve().parents[2]
DIALECT = dialect_named("basex")

pytestmark = pytest.mark.skipif(not shutil.which("java"), reason="ANTLR needs Java")


@pytest.fixture(scope="module")
def stock():
    generator = runpy.run_path(str(ROOT / "tools/generate_parser.py"))
    generated = generator["parser_class"](generator["run_antlr"]())
    from token_source import parser_for  # the generator has put its folder on the path

    return lambda text: parser_for(generated, text, DIALECT)


@pytest.fixture
def verdicts(stock, monkeypatch):
    """Both parsers' verdicts on a query. The builders, which refuse more than the grammar does, are left out."""
    from antlr4.error.Errors import ParseCancellationException

    for name in vars(rules):
        if name.startswith("build_"):
            monkeypatch.setattr(rules, name, lambda *_: True)

    def by_antlr(text):
        try:
            stock(text).module()
        except ParseCancellationException:
            return False
        return True

    def by_ours(text):
        reader = UnitReader(Source("", text), DIALECT)
        reader.read()
        return not reader.failures

    return lambda text: (by_antlr(text), by_ours(text))


def test_the_tree_has_every_token(stock):
    tree = stock("if (a div b) then <c d='{ 1 }'/> else `{ $e }`").module()
    assert tree.getText() == "if(adivb)then<cd='{1}'/>else`{$e}`"


def test_they_agree_on_the_corpus_and_on_its_mutants(verdicts):
    chance, seen = random.Random(1), set()
    for path in sorted((ROOT / "corpus").rglob("*.xq*")):
        text = path.read_text(errors="replace")
        word = chance.choice([*re.finditer(r"\w+|\S", text)] or [None])
        for query in (text, text[: word.start()] + text[word.end() :]) if word and len(text) < 1500 else ():
            stock, ours = verdicts(query)
            assert stock == ours, query
            seen.add(ours)
    assert seen == {True, False}


@pytest.mark.parametrize("suite", ["qt3", "qt4", "update"])
def test_they_agree_on_a_sample_of_the_w3c_suites(verdicts, shared, suite):
    cases = [json.loads(line) for line in (shared / suite / "cases.jsonl").read_text().split("\n")[:-1]]
    queries = [case["query"] for case in cases if "XPST0003" in case.get("codes", ())]
    queries += [case["query"] for case in random.Random(1).sample(cases, 150)]
    assert [query for query in queries if len(set(verdicts(query))) > 1] == []
