"""The shape of the import graph. Late imports and those under `TYPE_CHECKING` count."""

from graphlib import TopologicalSorter

import grimp


def test_only_the_type_algebra_has_an_import_cycle():
    graph = grimp.build_graph("xqcheck", cache_dir=None)
    graph.squash_module("xqcheck.types")  # types are recursive, and so are the operations on them
    imports = {module: graph.find_modules_directly_imported_by(module) - {module} for module in graph.modules}
    assert set(TopologicalSorter(imports).static_order()) == graph.modules  # a CycleError names the cycle
