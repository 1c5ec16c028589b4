"""Which releases of an engine have each built-in function, and what took its place: `data/history/<engine>.txt`.

    10..    db:get db:put
    ..11    db:open = db:get
    ..10    db:replace -- use db:put, which takes the input before the path

`=` marks a plain rename, and `--` other advice. A function that is not listed is in every release.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from xqcheck.base.tuples import NamedTuple
from xqcheck.dialects.releases import Releases
from xqcheck.dialects.tables import lines_of


class Lifetime(NamedTuple):
    releases: Releases
    renamed: str  # the new name, with the engine's prefix; or empty
    advice: str


@cache
def lifetimes_in(engine: str) -> Mapping[str, Lifetime]:
    """By name, with the prefix that the engine predeclares."""
    lifetimes: dict[str, Lifetime] = {}
    for line in lines_of(f"history/{engine}"):
        facts, _, advice = line.partition(" -- ")
        listed, _, renamed = facts.partition(" = ")
        releases, *names = listed.split()
        lifetimes |= dict.fromkeys(names, Lifetime(Releases.parse(releases), renamed, advice))
    return lifetimes
