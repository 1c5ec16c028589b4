"""Measures `--data`: a first run against a bare lxml parse, later runs, growth, and peak memory.

    python benchmarks/documents.py [--documents 5000] [--large] [--folder DOCUMENTS]

`--large` adds 1.5 GB of documents, and one document of 500 MB. `--folder` measures only a first run, on real
documents. Exits 1 if a target is missed. The documents are made in a temporary folder, and removed.
"""

import argparse
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

SLOWEST_FIRST_RUN = 6  # times a bare parse
MOST_ADDED, MOST_ADDED_AFTER_A_CHANGE = 0.3, 1.0  # seconds
MOST_MEMORY = 300  # MB, of all processes together
WORDS = ["oak", "brass", "clock", "chair", "painted", "early", "signed", "with", "and", "restored", "café", "&amp;"]
PARSE = """
import pathlib, sys
from lxml import etree
parser = etree.XMLParser(huge_tree=True, collect_ids=False, resolve_entities=False)
for path in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    etree.parse(path, parser)
"""


class Cost(NamedTuple):
    seconds: float
    busy: float
    memory: float  # MB, of the largest process

    def __str__(self):
        return f"{self.seconds:6.2f} s ({self.busy:.2f} s busy, {self.memory:.0f} MB)"


def lot(chance, number):
    def words(most):
        return " ".join(chance.choices(WORDS, k=chance.randint(1, most)))

    def date():
        return f"{chance.randint(1800, 1999)}-0{chance.randint(1, 9)}-1{chance.randrange(10)}"

    paragraphs = "".join(f"<p>{words(40)} <em>{words(3)}</em> {words(40)}</p>\n" for _ in range(chance.randint(1, 4)))
    bids = "".join(f'<bid on="{date()}">{chance.randrange(9999)}</bid>\n' for _ in range(chance.randrange(4)))
    names = "".join(f'<name type="{kind}">{words(4)}</name>\n' for kind in ("short", "long")[: chance.randint(1, 2)])
    return f'<lot id="l{number}">\n{names}<description>\n{paragraphs}</description>\n{bids}</lot>\n'.encode()


def write_documents(folder, count, size):
    chance = random.Random(1)
    lots = [lot(chance, number) for number in range(20_000)]
    folder.mkdir()
    for number in range(count):
        with (folder / f"{number}.xml").open("wb") as document:
            written = document.write(b"<market>\n")
            while written < size:
                written += document.write(chance.choice(lots))
            document.write(b"</market>\n")
    return folder


def measure(*words, cwd=None):
    started = time.monotonic()
    process = subprocess.Popen([sys.executable, *map(str, words)], cwd=cwd, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"failed: {words}")
    memory = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Cost(time.monotonic() - started, usage.ru_utime + usage.ru_stime, memory)


def check(scratch, *words):
    """The query is new each time, so that the result cache does not answer."""
    (scratch / "q.xq").write_text(f"collection('c')//bid ! xs:date(@on), {time.time_ns()}")
    return measure("-m", "xqcheck", "q.xq", *words, cwd=scratch)


def first_run(scratch, label, folder, parses=True):
    """Whether the targets hold, and the cost. A bare parse of one huge document would take gigabytes."""
    cost, processes = check(scratch, "--data", folder), 1 + min(os.cpu_count(), sum(1 for _ in folder.iterdir()) - 1, 2)
    ratio = busy_ratio = 0
    if parses:
        bare = measure("-c", PARSE, folder)
        ratio, busy_ratio = cost.seconds / bare.seconds, cost.busy / bare.busy
    print(f"{label:32}{cost}" + f"  {ratio:.1f} times a bare parse ({busy_ratio:.1f} busy)" * parses, flush=True)
    return ratio <= SLOWEST_FIRST_RUN and processes * cost.memory < MOST_MEMORY, cost


def later_runs(scratch, folder):
    """These use one core, so the time that it is busy is what they take on a quiet machine."""

    def changed():
        (folder / "0.xml").write_text(f"<market><lot id='{time.time_ns()}'/></market>")
        return check(scratch, "--data", folder)

    without = min(check(scratch).busy for _ in range(3))
    added = min(check(scratch, "--data", folder).busy for _ in range(3)) - without
    after_change = min(changed().busy for _ in range(3)) - without
    print(f"a later run adds {added:.2f} s busy, and {after_change:.2f} s when one document has changed", flush=True)
    return added < MOST_ADDED and after_change < MOST_ADDED_AFTER_A_CHANGE


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--documents", type=int, default=5000)
    parser.add_argument("--large", action="store_true")
    parser.add_argument("--folder", type=Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch, count = Path(name), options.documents
        os.environ["XDG_CACHE_HOME"] = str(scratch / "cache")
        check(scratch)  # so that Python has compiled the modules
        if options.folder:
            return int(not first_run(scratch, options.folder.name, options.folder.resolve())[0])
        _, few = first_run(scratch, f"{count // 10:,} of 20 kB", write_documents(scratch / "few", count // 10, 20_000))
        holds, many = first_run(scratch, f"{count:,} of 20 kB", write_documents(scratch / "many", count, 20_000))
        print(f"ten times the documents take {many.seconds / few.seconds:.1f} times as long")
        targets = [holds, many.seconds <= 10 * few.seconds, later_runs(scratch, scratch / "many")]
        if options.large:
            targets.append(first_run(scratch, "7,500 of 200 kB", write_documents(scratch / "large", 7500, 200_000))[0])
            targets.append(first_run(scratch, "one of 500 MB", write_documents(scratch / "one", 1, 5e8), False)[0])
    return int(not all(targets))


if __name__ == "__main__":
    sys.exit(main())
