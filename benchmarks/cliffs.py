"""Times the shapes of code that make naive checkers explode, each at two sizes, as whole processes.

    python benchmarks/cliffs.py [--tei tei_all.xsd] [SHAPE ...]

Start-up is measured on an empty query and taken off, so a ratio near 2 means linear growth.
"""

from __future__ import annotations

import argparse
import os
import shlex
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

COMMAND = shlex.split(os.environ.get("XQCHECK", "xqcheck"))
LIBRARY = str(Path(__file__).resolve().parents[1] / "schemas" / "library.xsd")
TEI_STEPS = (
    "descendant::t:p",
    "ancestor::t:div",
    "preceding-sibling::*",
    "t:head",
    "..",
    "following::t:hi",
    "ancestor::*",
)


def nested_let(n: int) -> str:
    bindings = "".join(f"let $v{i + 1} := ($v{i}, <e>{{ $v{i} }}</e>)[$c] return\n" for i in range(n))
    return f"declare variable $c external; let $v0 := //book return {bindings} $v{n}"


def nested_for(n: int) -> str:
    loops = "".join(f"for $v{i} in (//book/(author | editor), {i}, 'x') return\n" for i in range(n))
    return loops + "(" + ", ".join(f"string($v{i})" for i in range(n)) + ")"


def nested_if(n: int) -> str:
    tests = ("$b/publisher", "$b/author[{i}]", "$b/@lang = 'en' or $b/@year > {i}", "not($b/editor/forename)")
    opened = "".join(f"if ($c = {i} or {tests[i % 4].format(i=i)}) then <e>{{\n" for i in range(n))
    return f"declare variable $c external; for $b in //book return {opened} $b/title" + "}</e> else $b/price" * n


def long_path(n: int) -> str:
    steps = "".join(f"/{TEI_STEPS[i % len(TEI_STEPS)]}" for i in range(n))
    return f'declare namespace t = "http://www.tei-c.org/ns/1.0"; /t:TEI{steps}'


def wide_typeswitch(n: int) -> str:
    cases = "".join(f"case $e as element(e{i}) return <r{i}>{{ $e/node() ! local:f(.) }}</r{i}>\n" for i in range(n))
    function = f"declare function local:f($n) {{ typeswitch ($n) {cases} default return $n }};"
    return f"declare variable $x external; {function} local:f($x)"


def doubling_calls(n: int) -> str:
    functions = "".join(
        f"declare function local:f{i}($x) {{ local:f{i + 1}(($x, {i})), local:f{i + 1}(<e>{{ $x }}</e>) }};\n"
        for i in range(n)
    )
    return f"{functions} declare function local:f{n}($x) {{ $x }}; local:f0(//book)"


def many_clauses(n: int) -> str:
    clauses = "".join(f"let $x{i + 1} := $x{i} + 1\n" for i in range(n))
    return f"declare variable $x0 external; {clauses} return $x{n}"


def guarded_clauses(n: int) -> str:
    clauses = "".join(f"let $x{i} := if ($c = {i}) then {i} else () where $c/e{i}\n" for i in range(n))
    return f"declare variable $c external; {clauses} return $x0"


def wide_switch(n: int) -> str:
    cases = "".join(f"case 'k{i}' return 'v{i}'\n" for i in range(n))
    return f"declare variable $k as xs:string external; switch ($k) {cases} default return ()"


def else_if_chain(n: int) -> str:
    tests = ("$k = 'k{i}'", "$b/@id = 'k{i}'", "$x/e{i}", "starts-with($k, 'k{i}')")
    arms = "".join(f"if ({tests[i % 4].format(i=i)}) then 'v{i}' else\n" for i in range(n))
    return f"declare function local:f($k as xs:string, $b as element(), $x) {{ {arms} () }}; 1"


def chained_copies(n: int) -> str:
    copies = "".join(
        f"""let $d{i + 1} := copy $c := $d{i} modify (
  for $e in $c//*:p return insert node <note{i}/> into $e,
  for $e in $c//*:ref return replace node $e with <link{i}>{{ $e/node() }}</link{i}>,
  for $e in $c//*:hi return rename node $e as "strong{i}",
  delete node $c//*:note) return $c
"""
        for i in range(n)
    )
    return f"let $d0 := doc('a.xml') {copies} return $d{n}"


def handler_table(n: int) -> str:
    """A transform that recurs through a map of functions, in a constructor whose attributes must come first."""
    case = "case element(e{0}) return ($n/@a{0}, $h?on($h, $n/*), <r{0}>{{ $h?on($h, $n/e{0}) }}</r{0}>)\n"
    body = f"for $n in $ns return typeswitch ($n) {''.join(map(case.format, range(n)))} default return $n"
    start = "<r>{ local:on(map { 'on': local:on#2 }, $x) }</r>"
    return f"declare variable $x as element() external; declare function local:on($h, $ns) {{ {body} }}; {start}"


def generated_module(lines: int) -> str:
    count = lines // 10
    functions = "".join(
        f"""declare function local:rule{i}($input as xs:string, $state as item()+) as item()+ {{
  if ($state[4]) then $state
  else
    let $count := count($state)
    let $state := local:rule{(i * 7 + 1) % count}($input, $state)
    let $state :=
      if ($state[1] = {i}) then local:rule{(i * 3 + 2) % count}($input, $state)
      else (subsequence($state, 1, $count), element rule{i} {{ $state[2] }})
    return $state
}};
"""
        for i in range(count)
    )
    return functions + 'local:rule0("text", (0, 0))'


SHAPES: dict[str, tuple[Callable[[int], str], int]] = {
    "let": (nested_let, 40),
    "for": (nested_for, 40),
    "if": (nested_if, 40),
    "path": (long_path, 50),
    "typeswitch": (wide_typeswitch, 500),
    "calls": (doubling_calls, 30),
    "clauses": (many_clauses, 10_000),
    "guards": (guarded_clauses, 5000),
    "switch": (wide_switch, 10_000),
    "else-if": (else_if_chain, 10_000),
    "copies": (chained_copies, 10),
    "handlers": (handler_table, 60),
    "module": (generated_module, 30_000),
}
ON_TEI = ("path", "copies")
FLAGS = {"handlers": ["--strict"]}


def measure(query: str, flags: list[str]) -> tuple[float, float]:
    """Processor seconds and peak megabytes."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "query.xq").write_text(f"{query}\n(: {folder} :)\n")
        command = [*COMMAND, "query.xq", *flags, "--format", "concise"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        raise SystemExit(f"xqcheck failed on:\n{query[:400]}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shapes", nargs="*", metavar="SHAPE", help=", ".join(SHAPES))
    parser.add_argument("--tei", type=os.path.abspath, help="TEI's tei_all.xsd, for the long path and the copies")
    options = parser.parse_args()
    for name in options.shapes or SHAPES:
        (make, size), schema = SHAPES[name], options.tei if name in ON_TEI else LIBRARY
        if schema is None:
            print(f"{name:12} skipped: needs --tei")
            continue
        flags = ["--schema", schema, *FLAGS.get(name, [])]
        start_up = min(measure("1", flags)[0] for _ in range(3))
        (half, _), (whole, megabytes) = measure(make(size // 2), flags), measure(make(size), flags)
        ratio = (whole - start_up) / max(half - start_up, 0.01)
        print(
            f"{name:12}{size:7}{whole:7.2f} s{megabytes:6.0f} MB   twice the size takes {ratio:.1f} times as long",
            flush=True,
        )


if __name__ == "__main__":
    main()
