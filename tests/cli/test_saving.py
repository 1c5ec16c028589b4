"""A query and its configuration give the same findings however they were saved."""

import codecs

import pytest

WAYS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (b"", "utf-16-le"),
    (b"", "cp1252"),
]
PROJECT = {
    "xqcheck.toml": '# caf\xe9 \u20ac\nvariable = ["gr\xf6\xdfe"]\nlibrary = "lib.xqm"\n\n[namespace]\nl = "urn:l"\n',
    "lib.xqm": 'module namespace l = "urn:l"; (: \u201c\xe9\u201d :)\ndeclare variable $l:th\xe9 := "\u20ac";\n',
    "q.xq": 'import module namespace l = "urn:l";\n(: xqcheck: ignore undefined-variable :)\n$n\xf6,\n'
    '$gr\xf6\xdfe, "\xe9", $l:th\xe9 + 1\n',
}


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("mark", "encoding"), WAYS)
def test_findings_are_the_same(workspace, mark, encoding, line_end):
    expected = workspace.write(PROJECT).diagnostics()
    assert [(each["rule"], each["line"], each["column"]) for each in expected] == [("type-error", 4, 14)]
    workspace.write({name: mark + text.replace("\n", line_end).encode(encoding) for name, text in PROJECT.items()})
    assert workspace.diagnostics("--ignore", "undeclared-encoding") == expected


def test_a_guessed_encoding_gives_a_hint_at_the_first_guess(workspace):
    [found] = workspace.write({"q.xq": b"1,\r\n2 (: caf\xe9 \x81 :)"}).diagnostics()
    assert [found[key] for key in ("rule", "severity", "line", "column")] == ["undeclared-encoding", "hint", 2, 9]


def test_a_stray_byte_does_not_garble_the_utf8_around_it(workspace):
    workspace.write({"q.xq": "let $gr\xf6\xdfe := 1 return $gr\xf6\xdfe".encode() + b" (: \x92 :)"})
    assert [each["rule"] for each in workspace.diagnostics()] == ["undeclared-encoding"]


def test_saving_as_utf8_takes_the_hint_out_of_the_cache(workspace):
    assert workspace.write({"q.xq": '"\xe9"'.encode("cp1252")}).diagnostics()
    assert not workspace.write({"q.xq": '"\xe9"'}).diagnostics()


@pytest.mark.parametrize("comment", [b"caf\xe9 \x81\x9d", b"\xc3\xa9\xc3\xa9 \x92", "\u65e5\u672c".encode("shift_jis")])
def test_a_fix_keeps_undeclared_bytes(workspace, comment):
    workspace.write({"q.xq": b"(: %s :) let $x = 1 return $x" % comment}).run("--fix")
    assert (workspace.folder / "q.xq").read_bytes() == b"(: %s :) let $x := 1 return $x" % comment


@pytest.mark.parametrize("start", [codecs.BOM_UTF8, b'xquery encoding "utf-8"; '])
def test_a_file_that_says_it_is_utf8_must_be(workspace, start):
    assert workspace.write({"q.xq": start + b'"\xe9"'}).problems() == ["q.xq:1 invalid-encoding"]


@pytest.mark.parametrize(
    ("start", "rules"),
    [
        (b'(: xquery encoding "utf-8"; :)', ["undeclared-encoding"]),
        (b"'xquery encoding \"none\"',", ["undeclared-encoding"]),
        (b'(: xquery encoding "utf-8"; :) xquery (: it\'s old :) encoding "latin1";', []),
    ],
)
def test_only_a_real_declaration_names_the_encoding(workspace, start, rules):
    assert [each["rule"] for each in workspace.write({"q.xq": start + b'"\xe9"'}).diagnostics()] == rules
