"""A real engine applies each case to its samples, and a real validator judges what comes out."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest
from lxml import etree

DRIVER = """
declare variable $jobs external;
serialize(array {
  for $job in json-doc($jobs)?*
  let $samples := $job?samples?* ! parse-xml(.)
  for $query in $job?queries?*
  return array {
    for $sample in $samples
    return try { serialize(xquery:eval($query, map { "": $sample }), map { "indent": false() }) }
    catch err:XUDY0021 { "" }
  }
}, map { "method": "json" })
"""


def on_a_copy(case):
    return f"{case.prolog} copy $copy := . modify $copy ! ({case.body}) return $copy"


def validator(schema: Path):
    compiled = {".dtd": etree.DTD, ".xsd": etree.XMLSchema, ".rng": etree.RelaxNG}[schema.suffix](file=str(schema))

    def is_valid(text):
        try:
            return compiled.validate(etree.fromstring(text.encode()))
        except etree.XMLSyntaxError:  # no document element, or two
            return False

    return is_valid


@pytest.mark.skipif(shutil.which("basex") is None, reason="BaseX is not installed")
def test_basex_and_validation_agree_with_the_verdicts(suites, tmp_path):
    suites = [suite for suite in suites if suite.samples]
    jobs = [{"samples": suite.samples, "queries": list(map(on_a_copy, suite.cases))} for suite in suites]
    (tmp_path / "jobs.json").write_text(json.dumps(jobs))
    (tmp_path / "driver.xq").write_text(DRIVER)
    (tmp_path / ".basexhome").touch()  # keeps its settings in this folder
    command = ["basex", "-w", "-b", f"jobs={tmp_path / 'jobs.json'}", "driver.xq"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    results, wrong = iter(json.loads(run.stdout)), []
    for suite in suites:
        is_valid = validator(suite.schema)
        assert all(map(is_valid, suite.samples))
        for case in suite.cases:
            stays_valid = all(map(is_valid, next(results)))
            if case.verdict != "unsure" and stays_valid != (case.verdict == "valid"):
                wrong.append(f"{case.verdict}: {case.body}")
    assert not wrong, "\n".join(wrong)
