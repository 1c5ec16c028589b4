"""Measures large RELAX NG schemas as whole processes: the first load, a short query after it, and the identity proof.

    python benchmarks/relaxng.py --xsd tei_all.xsd tei_all.rng docbook.rnc

Exits 1 if a first load takes 8 s or 300 MB, if a short query then takes over 1.2 times what it does with the XSD, or
if the identity transform is not proved. Times are CPU times.
"""

from __future__ import annotations

import argparse
import os
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

COMMAND = shlex.split(os.environ.get("XQCHECK", "xqcheck"))
LONGEST_LOAD, MOST_MEMORY, WORST_RATIO = 8, 300, 1.2
SHORT_QUERY = "for $title in //*:title return string($title/@xml:id)"
IDENTITY = """
declare function local:copy($node as node()) as node() {
  typeswitch ($node)
    case element() return element { node-name($node) } { ($node/@*, $node/node()) ! local:copy(.) }
    default return $node
};
local:copy(/*)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    status: int


def run(folder: Path, query: str, *flags: str) -> Run:
    """Each query gets a file of its own, so that no result comes from the cache."""
    path = folder / f"query{len(list(folder.iterdir()))}.xq"
    path.write_text(query)
    environment = os.environ | {"XDG_CACHE_HOME": str(folder / "cache")}
    command = [*COMMAND, path.name, "--jobs", "1", *flags]
    process = subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    return Run(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, os.waitstatus_to_exitcode(status))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("schemas", nargs="+", type=os.path.abspath)
    parser.add_argument("--xsd", required=True, type=os.path.abspath, help="the schema to compare with")
    parser.add_argument("--rounds", type=int, default=7, help="runs of the short query, of which the fastest counts")
    parser.add_argument("--no-proof", action="store_true", help="leave out the identity transform")
    options, holds = parser.parse_args(), True
    with tempfile.TemporaryDirectory() as scratch:
        folder, schemas = Path(scratch), [options.xsd, *options.schemas]
        firsts = [run(folder, SHORT_QUERY, "--schema", schema) for schema in schemas]
        rounds = [
            [run(folder, SHORT_QUERY, "--schema", each).seconds for each in schemas] for _ in range(options.rounds)
        ]
        yardstick, *fastest = map(min, zip(*rounds, strict=True))
        print(f"{os.path.basename(options.xsd)}: first {firsts[0].seconds:.1f} s, then {yardstick:.2f} s")
        for schema, first, later in zip(options.schemas, firsts[1:], fastest, strict=True):
            holds &= first.status == 0 and first.seconds < LONGEST_LOAD and first.megabytes < MOST_MEMORY
            holds &= later <= WORST_RATIO * yardstick
            line = (
                f"first {first.seconds:.1f} s and {first.megabytes:.0f} MB, then {later / yardstick:.2f} of the XSD's"
            )
            if not options.no_proof:
                proof = run(folder, IDENTITY, "--schema", schema, "--output-schema", schema, "--strict")
                holds &= proof.status == 0
                verdict = "not proved" if proof.status else "proved"
                line += f"; identity {verdict} in {proof.seconds:.1f} s and {proof.megabytes:.0f} MB"
            print(f"{os.path.basename(schema)}: {line}")
    return 0 if holds else 1


if __name__ == "__main__":
    sys.exit(main())
