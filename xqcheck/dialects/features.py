"""Language features, and the engines, releases and language versions that have each: `data/features.txt`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from xqcheck.dialects.releases import Releases
from xqcheck.dialects.tables import lines_of


@cache
def _table() -> dict[str, dict[str, Releases]]:
    table = {}
    for line in lines_of("features"):
        feature, *holders = line.split()
        parts = (holder.partition(":") for holder in holders)
        table[feature] = {name: Releases.parse(releases) for name, _, releases in parts}
    return table


def holders_of(feature: str) -> Mapping[str, Releases]:
    """By the name of an engine or a language version, in the table's order."""
    return _table()[feature]


def features_of(engine: str, version: Releases, language: str) -> dict[str, bool]:
    """Every feature, and whether the language or some release that fits `version` has it."""
    version = version.or_supported(engine)
    return {
        feature: language in holders or (engine in holders and holders[engine].may_include(version))
        for feature, holders in _table().items()
    }
