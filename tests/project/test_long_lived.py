"""A project that outlives many edits, as in an editor."""

import pytest

from xqcheck.project.driver.project import Project
from xqcheck.project.files.errors import UsageError

LIBRARY = 'module namespace l = "urn:l"; declare function l:{}() {{ 1 }};'


@pytest.fixture
def paths(tmp_path):
    (tmp_path / "main.xq").write_text('import module namespace l = "urn:l"; l:f()')
    (tmp_path / "l.xqm").write_text(LIBRARY.format("f"))
    (tmp_path / "other.xq").write_text("1")
    return [str(tmp_path / name) for name in ("main.xq", "l.xqm", "other.xq")]


def codes(project, path):
    return [each.code for each in project.check([path]).diagnostics if each.severity == "error"]


def test_unsaved_text_reaches_importers_and_leaves_the_rest_alone(paths):
    main, library, other = paths
    project = Project({})
    assert codes(project, main) == []
    untouched = project.unit(other)
    assert project.set_text(library, LIBRARY.format("g")) == {main, library}
    assert codes(project, main) == ["XPST0017"]
    assert project.set_text(library, None) == {main, library}
    assert codes(project, main) == []
    assert project.unit(other) is untouched


def test_opening_a_file_disturbs_no_other(paths):
    project = Project({})
    untouched = project.unit(paths[2])
    assert project.set_text(paths[1], LIBRARY.format("f")) == {paths[1]}
    assert project.unit(paths[2]) is untouched


def test_a_module_that_was_never_saved_can_be_imported(paths, tmp_path):
    main, library, _ = paths
    project = Project({})
    project.set_text(library, 'module namespace l = "urn:moved";')
    assert codes(project, main) == ["XQST0059"]
    assert main in project.set_text(str(tmp_path / "new.xqm"), LIBRARY.format("f"))
    assert codes(project, main) == []


def test_the_disk_is_read_again_when_a_change_is_noted(paths, tmp_path):
    main, library, _ = paths
    project = Project({})
    assert codes(project, main) == []
    (tmp_path / "l.xqm").unlink()
    assert main in project.changed(library)
    assert codes(project, main) == ["XQST0059"]


def test_a_bad_configuration_can_be_mended(paths, tmp_path):
    project, configuration = Project({}), tmp_path / "xqcheck.toml"
    project.set_text(paths[2], "$bound")
    configuration.write_text("variabel = 'bound'")
    with pytest.raises(UsageError, match="did you mean variable"):
        project.check(paths)
    configuration.write_text("variable = 'bound'")
    assert project.changed(str(configuration)) == set(paths)
    assert codes(project, paths[2]) == []
