"""Edits to XQuery 4.0, whose defaults and named types reach into other declarations and modules."""

import pytest

from xqcheck.project.driver.project import Project
from xqcheck.project.incremental.editing import EditedProject

LIBRARY = """xquery version "4.0";
module namespace l = "urn:l";
declare type l:side as enum("port", "starboard");
declare record l:berth(side as l:side, length as xs:integer := 10);
declare function l:fee($berth as l:berth, $rate := 2) { $berth?length * $rate };
declare function l:sign($berth) { `it's { $berth?side };
declare function no() { "" }` };
"""
MAIN = """xquery version "4.0";
import module namespace l = "urn:l" at "l.xqm";
declare function quote($side as l:side, $extra := 1) { l:fee(l:berth($side), rate := 3) + $extra };
declare function label() { l:sign(l:berth("port")) };
declare variable $usual := l:fee(l:berth("port"));
quote("port"), label(), $usual
"""


class Editor:
    def interrupt(self):
        pass


@pytest.mark.parametrize(
    ("name", "old", "new", "code"),
    [
        ("l.xqm", '"port", ', "", "XPTY0004"),
        ("l.xqm", "$rate := 2", '$rate := "2"', "XPTY0004"),
        ("l.xqm", "$rate := 2", "$rate", "XPST0017"),
        ("l.xqm", "$rate", "$price", "XPST0017"),
        ("l.xqm", ":= 10", ':= "long"', "XPTY0004"),
        ("l.xqm", "* $rate", "* ", "XPST0003"),
        ("l.xqm", "as enum(", "as enum", "XPST0003"),
        ("main.xq", "$extra := 1", '$extra := "1"', "XPTY0004"),
        ("main.xq", '"4.0"', '"3.1"', "XPST0003"),
    ],
)
def test_an_edit_and_its_undoing_give_the_findings_of_a_fresh_run(tmp_path, name, old, new, code):
    texts = {str(tmp_path / "l.xqm"): LIBRARY, str(tmp_path / "main.xq"): MAIN}
    edited, fresh, path = EditedProject({}, Editor()), Project({}), str(tmp_path / name)
    for file, text in texts.items():
        edited.set_text(file, text)
        fresh.set_text(file, text.replace(old, new) if file == path else text)
    assert not edited.check(list(texts)).diagnostics

    edited.set_text(path, texts[path].replace(old, new))
    found = edited.check(list(texts)).diagnostics
    assert found == fresh.check(list(texts)).diagnostics
    assert {each.code for each in found if each.severity != "hint"} == {code}

    edited.set_text(path, texts[path])
    assert not edited.check(list(texts)).diagnostics
