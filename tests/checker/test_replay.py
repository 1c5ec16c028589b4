"""Replaying a body saves its typing, and changes no finding."""

from xqcheck.checker.replay import Replayer, Traces
from xqcheck.inference.typer import Observer
from xqcheck.project.driver.project import Project

LIBRARY = """module namespace m = "urn:m";
declare variable $m:unit := "cm";
declare function m:size($n) as xs:integer { if ($n) then 1 else $m:unit };
declare function m:twice($n) { for $i in (1, "a") return if (m:size($n) = $n) then $i * 2 else () };
declare function m:lost() { <a/>/b };
"""
QUERY = 'import module namespace m = "urn:m" at "m.xqm"; m:twice(0), m:size(0), m:lost()'


def modules_in(folder):
    texts = {"m.xqm": LIBRARY, "a.xq": QUERY, "b.xq": QUERY}
    for name, text in texts.items():
        (folder / name).write_text(text)
    project, paths = Project({}), [str(folder / name) for name in texts]
    project.static_findings(paths)
    return project.checker(paths[0]), [project.unit(path).module for path in paths]


def told(findings):
    return [(each.rule, each.span.text, each.message, [note.span.start for note in each.notes]) for each in findings]


def test_findings_are_those_of_a_fresh_typing(tmp_path):
    checker, modules = modules_in(tmp_path)
    fresh = [told(checker.check(module, Observer())) for module in modules]
    assert "$m:unit" in [text for _, text, *_ in fresh[0]]
    for _ in range(2):
        assert [told(checker.check(module)) for module in modules] == fresh


def test_a_second_importer_types_only_its_own_body(tmp_path):
    checker, (_, first, second) = modules_in(tmp_path)
    traces = Traces()
    checker.check(first, Replayer(traces))
    before = traces.bodies_typed
    checker.check(second, Replayer(traces))
    assert before > 4
    assert traces.bodies_typed == before + 1
