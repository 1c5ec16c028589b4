"""Theorem 10 and the promise of `--strict`, on random schemas, documents and queries.

XQCHECK_PROPERTY_CASES sets the number of cases, and XQCHECK_PROPERTY_SEED the seed of the first schema.
"""

import os

import pytest

from tests.properties.cases import CASES_PER_SCHEMA, Batch, Results
from tests.properties.running import Saxon
from xqcheck.types.interning import sweep

CASES = int(os.environ.get("XQCHECK_PROPERTY_CASES", "4000"))
FIRST_SEED = int(os.environ.get("XQCHECK_PROPERTY_SEED", "0"))


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    saxon, folder, found = Saxon(pytest.importorskip("saxonche")), tmp_path_factory.mktemp("schemas"), Results()
    for seed in range(FIRST_SEED, FIRST_SEED + CASES // CASES_PER_SCHEMA):
        Batch(seed, folder, saxon, found).run()
        if seed % 50 == 49:
            sweep()
    print(dict(found.checked))
    return found


def assert_holds(results, name, least_share):
    """A property that few cases reach would hold for nothing."""
    if violations := results.violations[name]:
        pytest.fail(f"{len(violations)} violations, of which the shortest is\n{min(violations, key=len)}", False)
    assert results.checked[name] >= least_share * results.checked["cases"]


def test_the_evaluator_agrees_with_saxon(results):
    assert_holds(results, "saxon", 0.8)
    assert results.checked["same failures"] >= 0.7 * results.checked["failures"] > 0
    assert results.checked["failures in Saxon alone"] <= 0.002 * results.checked["cases"]


def test_values_lie_inside_their_inferred_types(results):
    assert_holds(results, "types", 0.95)


def test_a_dead_path_selects_nothing(results):
    assert_holds(results, "dead", 0.1)


def test_a_query_that_passes_strict_raises_no_type_error(results):
    assert_holds(results, "strict", 0.2)


def test_a_query_that_passes_strict_gives_valid_output(results):
    assert_holds(results, "output", 0.02)
