"""Saxon gives equal results on whole and on pruned random documents.

For a longer run: `python -m tests.projection.test_against_saxon FIRST_SEED SCHEMAS`.
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

import pytest

from tests.projection.conftest import pruned_by
from tests.properties.documents import random_document
from tests.properties.queries import Query, Writer, random_query
from tests.properties.running import Saxon
from tests.properties.schemas import random_schema
from xqcheck.project.driver.needs import errors_in, needs_of_project
from xqcheck.project.driver.project import Project

DOCUMENTS, QUERIES = 5, 20
SERIALISED = "(function($result) { serialize($result, map { 'method': 'adaptive' }) })"
# A result is kept whole, which hides most mistakes. These read less of their nodes, or read around them.
READERS = (
    "count(NODES)",
    "NODES ! name()",
    "NODES ! string()",
    "NODES ! path()",
    "NODES ! has-children()",
    "NODES ! count(text())",
    "NODES ! count(root()/*/*)",
    "NODES ! (. << (OTHERS)[1], . is (OTHERS)[last()])",
    "NODES ! in-scope-prefixes(self::*) => sort()",
    "deep-equal((NODES)[1], (OTHERS)[last()])",
    "sort(NODES) ! name()",
    "sort(NODES, (), function($n) { $n/node()[1] }) ! name()",
    "for-each(NODES, string-length#1)",
    "NODES ! concat(?, '.')(.)",
    "NODES ! (function($text as xs:string) { $text })(.)",
    "NODES ! (function($n) as xs:string { $n })(.)",
    "apply(string-join#1, [NODES])",
    "data([NODES])",
    "NODES ! map { .: 1 } ! map:keys(.)",
    "NODES ! map { 'x': 1, '1': 2 }(.)",
    "map:merge(NODES ! map:entry(name(), .))?* ! count(*) => sort()",
    "array:fold-left(array { NODES }, (), function($all, $n) { $all, $n/@* }) ! string()",
    "NODES ! attribute made { . }",
    "try { NODES ! xs:integer(.) } catch * { count(OTHERS) }",
)


def reading_query(random, schema):
    writer = Writer(random, schema)
    nodes, others = (f"({writer.path_text(random.choice((1, 2, 3)))})" for _ in range(2))
    body = random.choice(READERS).replace("NODES", nodes).replace("OTHERS", others)
    return Query("".join(writer.functions), body)


def differences(seed, folder, saxon, tally):
    """A query that fails on the whole document may do anything on the pruned one."""
    random = Random(seed)
    schema = random_schema(random, ("dtd", "xsd")[seed % 2])
    schema_path, query_path = folder / f"{seed}.{schema.kind}", str(folder / "query.xq")
    schema_path.write_text(schema.text)
    project = Project({"schema": (str(schema_path),), "root": schema.root.name})
    documents = [random_document(random, schema) for _ in range(DOCUMENTS)]
    for number in range(QUERIES):
        query = (random_query, reading_query)[number % 2](random, schema)
        project.set_text(query_path, str(query))
        assert not errors_in(project, [query_path]).diagnostics, query
        projector = needs_of_project(project, [query_path]).projector()
        pruned = [pruned_by(projector, document) for document in documents]
        outcomes = saxon.outcomes(*query, saxon.documents(documents + pruned), SERIALISED)
        for whole, kept, expected, given in zip(documents, pruned, outcomes, outcomes[DOCUMENTS:], strict=False):
            fails = expected.startswith("!")
            tally.update(
                cases=1, failing=fails, compared=not fails, smaller=not fails and kept.count("<") < whole.count("<")
            )
            if given != expected and not fails:
                yield f"seed {seed}\n{schema.text}\n{query}\n{whole}\n{kept}\n{expected}\n{given}"


def test_results_are_equal(tmp_path):
    saxon, tally = Saxon(pytest.importorskip("saxonche")), Counter()
    for seed in range(8):
        for difference in differences(seed, tmp_path, saxon, tally):
            pytest.fail(difference)
    assert tally["smaller"] > tally["cases"] / 3


if __name__ == "__main__":
    import saxonche

    first, count = map(int, sys.argv[1:])
    saxon, tally = Saxon(saxonche), Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, first + count):
            for difference in differences(seed, Path(folder), saxon, tally):
                tally["different"] += 1
                print(difference, end="\n\n")
    print(dict(tally))
    sys.exit(tally["different"] > 0)
