"""A module that is loaded only as far as it is used gives what a whole one does."""

import pytest

from xqcheck import limits
from xqcheck.project.driver.project import Project

IMPORT = 'import module namespace m = "m" at "m.xqm";\n'


class Run:
    """Checks main.xq and then m.xqm, as a worker would."""

    def __init__(self, folder, flags, defers):
        self.main, self.library = paths = str(folder / "main.xq"), str(folder / "m.xqm")
        project = Project(flags)
        project._name(paths)
        self.analysis = project._analysis
        self.analysis.units.load([self.main], paths if defers else ())
        self.imported = self.analysis.units.loaded[self.library]

    def outcomes(self):
        return [self.analysis._typed_outcome(path) for path in (self.main, self.library)]


@pytest.fixture
def runs(tmp_path):
    """With the import loaded whole, and with its functions put off."""

    def make(library, query, **flags):
        (tmp_path / "m.xqm").write_text(f'module namespace m = "m";\n{library}')
        (tmp_path / "main.xq").write_text(IMPORT + query)
        return [Run(tmp_path, flags, defers) for defers in (False, True)]

    return make


def test_only_the_functions_that_are_called_are_normalised(runs):
    _, run = runs("declare function m:f() { 1 }; declare function m:g() { $x };", "m:f()")
    run.analysis._typed_outcome(run.main)
    assert [unit.declared.name.local for unit in run.imported.deferred._definitions] == ["f"]


@pytest.mark.parametrize(
    ("library", "query", "options", "rules"),
    [
        ("declare function m:f($a) { $a + 1 }; declare function m:g() { $x };", 'm:f("a")', {}, {"undefined-variable"}),
        ("declare function m:f() { m:g() }; declare function m:g() { 1 + };", "m:f() || m:h()", {}, {"syntax-error"}),
        ("declare %private function m:f() { 1 }; declare function m:g() { 2 };", "m:g()", {}, {"unused-function"}),
        ("declare variable $m:v := m:f(); declare function m:f() { $m:v };", "1", {}, {"always-fails"}),
        (
            "declare function m:f() { delete node <a/> }; declare function m:g() { 1 };",
            "m:g()",
            {},
            {"misplaced-update"},
        ),
        (
            'declare variable $m:v := "a"; declare function m:f() { $m:v + 1 };'
            "declare function m:g() { xdmp:set($m:v, 1) };",
            "m:f(), $m:v + 1",
            {"dialect": "marklogic"},
            set(),
        ),
        ("declare function m:f() { $exist:path, $x };", "m:f()", {"dialect": "exist"}, {"undefined-variable"}),
        ("declare function m:f() { $host, $x };", "m:f()", {"variable": ("host",)}, {"undefined-variable"}),
    ],
)
def test_the_findings_are_the_same(runs, library, query, options, rules):
    whole, deferred = (run.outcomes() for run in runs(library, query, **options))
    assert whole == deferred
    assert rules <= {each.rule for outcome in whole for each in outcome.diagnostics}


def test_suggestions_go_to_the_first_names_in_the_text(runs, monkeypatch):
    monkeypatch.setattr(limits, "SUGGESTIONS", 1)
    library = "declare function m:f($name) { $nmae }; declare function m:g($title) { $titel };"
    whole, deferred = (run.outcomes() for run in runs(library, "m:g(1)"))
    assert whole == deferred
    assert [bool(each.help) for each in whole[1].static] == [True, False]
