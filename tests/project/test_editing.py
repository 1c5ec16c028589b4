"""After any series of edits, the project in an editor finds what a fresh run finds."""

import random
import re
import shutil
from contextlib import suppress
from pathlib import Path

import pytest

from xqcheck.project.driver.project import Project
from xqcheck.project.incremental import editing
from xqcheck.project.incremental.editing import EditedProject

SCHEMA = Path(__file__).resolve().parents[2] / "schemas" / "library.xsd"

LIBRARY = """xquery version "3.0";
module namespace l = "urn:l";

declare variable $l:limit := 3;
declare variable $l:books := doc("library.xml")//book;

(:~ The name of a person. :)
declare function l:name($person) { upper-case($person/surname) };

declare %private function l:people($book) { $book/(author | editor) };

declare function l:first($book) as xs:string { l:name(l:people($book)[1]) };

declare function l:depth($node) {
  if ($node/*) then 1 + max($node/* ! l:depth(.)) else 0
};

(: xqcheck: $n as xs:integer :)
declare function l:even($n) { if ($n = 0) then true() else l:odd($n - 1) };
declare function l:odd($n) { if ($n = 0) then false() else l:even($n - 1) };

declare function l:each($items, $action) { for $item in $items return $action($item) };

declare function l:bare($b) { copy $c := $b modify delete node $c/title return $c };

declare function l:cheap() {
  (: xqcheck: ignore dead-path :)
  $l:books[price < $l:limit]/isbn
};
"""
MAIN = """import module namespace l = "urn:l" at "l.xqm";

declare variable $shelf := /library/book;

declare function local:label($book) { <b id="{ $book/@id }">{ l:first($book), $book/title }</b> };

declare function local:price($book) as xs:decimal {
  try { xs:decimal($book/price) } catch * { 0 }
};

declare function local:names($book) {
  let $spare := 1
  return l:each($book/author, function($person) { l:name($person) })
};

for $book in $shelf
where l:even(l:depth($book))
return (local:label($book), local:price($book), local:names($book), l:bare($book), l:name($book/author))
"""
NAMES = ["title", "titel", "author", "surname", "@id", "@lang", "price", "true", "l:odd", "x:y", "xs:integer", "é😀"]
VALUES = ["1", '"a"', "()", "$book", "$l:limit", "$nothing", "l:name(.)", "l:people($book)", "l:cheap()"]
WORDS = [*NAMES, *VALUES, *'(){};"', "(:", ":)", "\n\n", "%private", ""]
TOKEN = r"\$?[\w:-]+|\S"


class Patient:
    """An editor that waits for everything."""

    def __init__(self):
        self.patience = None

    def interrupt(self):
        if self.patience is not None:
            self.patience -= 1
            if self.patience < 0:
                raise KeyboardInterrupt

    def in_background(self, activity, work):
        raise AssertionError("the schema is in the cache")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edited")
    shutil.copy(SCHEMA, folder)
    (folder / "xqcheck.toml").write_text('schema = "library.xsd"')
    (folder / "l.xqm").write_text(LIBRARY)
    (folder / "main.xq").write_text(MAIN)
    Project({}).check([str(folder / "main.xq")])
    return folder


@pytest.fixture
def texts(folder):
    return {str(folder / "l.xqm"): LIBRARY, str(folder / "main.xq"): MAIN}


def fresh_findings(texts, flags):
    project = Project(flags)
    for path, text in texts.items():
        project.set_text(path, text)
    return project.check(list(texts)).diagnostics


def edited(text, chance):
    if chance.random() < 0.15:
        blocks = text.split("\n\n")
        block = blocks.pop(chance.randrange(1, len(blocks)))
        for _ in range(chance.choice((0, 1, 1, 2))):
            blocks.insert(chance.randrange(1, len(blocks) + 1), block)
        return "\n\n".join(blocks)
    tokens = list(re.finditer(TOKEN, text))
    token = chance.choice([each for each in tokens if len(each[0]) > 1] if chance.random() < 0.7 else tokens)
    return text[: token.start()] + chance.choice(WORDS) + text[token.end() :]


@pytest.mark.parametrize(("seed", "flags"), [(1, {}), (2, {"strict": True}), (3, {"dialect": "marklogic"})])
def test_seeded_edits_give_the_findings_of_a_fresh_run(texts, seed, flags, monkeypatch):
    monkeypatch.setattr(editing, "EDITS_BETWEEN_SWEEPS", 18)
    chance, editor, originals = random.Random(seed), Patient(), dict(texts)
    project, rules = EditedProject(flags, editor), set()
    for _ in range(20):
        path = chance.choice(list(texts))
        texts[path] = edited(originals[path] if chance.random() < 0.5 else texts[path], chance)
        project.set_text(path, texts[path])
        if chance.random() < 0.2:
            editor.patience = chance.randrange(8)
            with suppress(KeyboardInterrupt):
                project.check(list(texts))
            editor.patience = None
        found = project.check(list(texts)).diagnostics
        assert found == fresh_findings(texts, flags), texts
        rules |= {each.rule for each in found}
        project.sweep()
    assert rules >= {"syntax-error", "unused-variable"} and "internal-error" not in rules


def test_an_edit_types_only_the_function_that_changed(texts):
    project, (_, main) = EditedProject({}, Patient()), texts
    project.check([main])
    before = project.traces(main).bodies_typed
    project.set_text(main, "\n\n" + MAIN.replace("$spare := 1", "$spare := 2"))
    (unused,) = (each for each in project.check([main]).diagnostics if each.rule == "unused-variable")
    assert (unused.region.line, unused.region.column) == (14, 7)
    assert 0 < project.traces(main).bodies_typed - before < before / 3


def test_a_declaration_with_a_warning_is_not_typed_again_for_an_edit_elsewhere(texts):
    project, (_, main) = EditedProject({}, Patient()), texts
    text = "declare variable $table := <a>one (: two :)</a>; declare function local:f() {{ $table }}; local:f(), {}"
    for number in 1, 2:
        before = project.traces(main).bodies_typed
        project.set_text(main, text.format(number))
        assert [each.rule for each in project.check([main]).diagnostics] == ["comment-in-content"]
    assert project.traces(main).bodies_typed - before == 1


def test_callers_are_typed_again_only_if_the_result_changes(texts):
    project, (library, main) = EditedProject({}, Patient()), texts
    project.set_text(library, 'module namespace l = "urn:l"; declare function l:f() { 1 };')
    project.set_text(main, 'import module namespace l = "urn:l" at "l.xqm"; l:f() + 1')

    def after(body):
        before = project.traces(main).bodies_typed
        project.set_text(library, f'module namespace l = "urn:l"; declare function l:f() {{ {body} }};')
        return [each.code for each in project.check([main]).diagnostics], project.traces(main).bodies_typed - before

    after("1")
    assert after("(1)") == ([], 1)
    assert after("'one'") == (["XPTY0004"], 2)
