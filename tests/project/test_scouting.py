import pickle

from xqcheck.project.driver.project import Project
from xqcheck.project.modules import dialects, import_resolver

FILES = {
    "repo.xml": '<meta xmlns="http://exist-db.org/xquery/repo"/>',
    "q.xq": 'import module namespace a = "urn:a" at "moved/a.xqm"; a:f(), util:uuid(), $y',
    "lib/a.xqm": 'module namespace a = "urn:a"; import module namespace b = "urn:b"; declare function a:f() { b:g() };',
    "lib/b.xqm": 'module namespace b = "urn:b"; declare function b:g() { $x };',
}


def test_what_a_scout_found_is_not_looked_for_again(tmp_path, monkeypatch):
    (tmp_path / "lib").mkdir()
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    paths = [str(tmp_path / "q.xq")]
    alone = Project({}).check(paths)
    scouted = pickle.dumps(Project({})._around.scout(paths))

    for module, name in ((dialects, "evidence_in"), (dialects, "search"), (import_resolver, "search")):
        monkeypatch.setattr(module, name, None)
    project = Project({})
    project._around.adopt(pickle.loads(scouted))
    report = project.check(paths)
    assert (report.diagnostics, report.dialects) == (alone.diagnostics, alone.dialects)
    assert [each.code for each in report.diagnostics if each.severity == "error"] == ["XPST0008"] * 2
