import codecs
import io
import os

import pytest

from xqcheck.project.files import contents

QUERY = '(: caf\xe9 \u20ac :)\n\t"\xe9", $missing\n'


def place(diagnostic):
    return [diagnostic[key] for key in ("code", "line", "column", "end_line", "end_column")]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF32_LE, "utf-32-le"),
        (b"", "utf-16-le"),
        (b"", "utf-16-be"),
    ],
)
def test_the_way_a_file_is_saved_moves_no_finding(workspace, mark, encoding, line_end):
    workspace.write({"q.xq": mark + QUERY.replace("\n", line_end).encode(encoding)})
    assert [*map(place, workspace.diagnostics("q.xq"))] == [["XPST0008", 2, 7, 2, 15]]


@pytest.mark.parametrize("saved_as", ["cp1252", "utf-8"])
def test_a_declared_encoding_is_used_unless_it_is_stale(workspace, saved_as):
    workspace.write({"q.xq": ('xquery version "3.1" encoding "windows-1252"; ' + QUERY).encode(saved_as)})
    assert [*map(place, workspace.diagnostics("q.xq"))] == [["XPST0008", 2, 7, 2, 15]]


def test_columns_count_characters_beyond_the_basic_plane(workspace):
    assert workspace.write({"q.xq": '"\U0001f600", $missing'}).diagnostics("q.xq")[0]["column"] == 6


@pytest.mark.parametrize("name", ["klingon", "base64", "rot13"])
def test_an_unknown_declared_encoding_is_named(workspace, name):
    [found] = workspace.write({"q.xq": f'xquery encoding "{name}"; "\xe9"'.encode("latin-1")}).diagnostics("q.xq")
    assert found["rule"] == "invalid-encoding"
    assert name in found["message"]


def test_folders_are_searched_for_every_extension_in_any_case(workspace):
    names = ["a.xq", "b.XQL", "c.xqm", "d e/\xe9.xqy", "e.xquery", "f.xqu"]
    workspace.write(dict.fromkeys([*names, "notes.txt", "node_modules/g.xq"], "$x"))
    assert workspace.problems() == [f"{name}:1 XPST0008" for name in names]


def test_gitignore_is_honoured_at_every_level_but_not_for_what_is_named(workspace):
    workspace.write({".git/HEAD": "", ".gitignore": "build/\n*.gen.xq\n[\n", "src/.gitignore": "!kept.gen.xq"})
    workspace.write(dict.fromkeys(["build/a.xq", "src/b.gen.xq", "src/kept.gen.xq"], "$x"))
    assert workspace.problems() == workspace.problems("src") == ["src/kept.gen.xq:1 XPST0008"]
    assert workspace.problems("build", "src/b.gen.xq") == ["build/a.xq:1 XPST0008", "src/b.gen.xq:1 XPST0008"]


def test_links_pipes_and_repeats_do_no_harm(workspace):
    workspace.write({"src/a.xq": "$x"})
    os.symlink("..", "src/loop")
    os.symlink("nowhere", "src/dangling.xq")
    os.symlink("self.xq", "src/self.xq")
    os.mkfifo("src/pipe.xq")
    assert workspace.problems("src", "./src/a.xq") == ["src/a.xq:1 XPST0008"]


def test_a_missing_path_stops_the_run(workspace):
    assert workspace.run("gone.xq") == (2, "", "xqcheck: cannot read gone.xq: no such file or directory\n")


def test_an_unreadable_file_leaves_the_others_checked(workspace, monkeypatch):
    def refusing(path, mode):
        if path.endswith("a.xq"):
            raise PermissionError(13, "Permission denied")
        return open(path, mode)

    monkeypatch.setattr(contents, "open", refusing, raising=False)
    workspace.write({"a.xq": "1", "b.xq": "$x"})
    assert workspace.problems() == ["a.xq:1 unreadable-file", "b.xq:1 XPST0008"]
    assert workspace.run().status == 2


def test_a_file_past_the_size_limit_is_refused(workspace):
    workspace.write({"big.xq": ""})
    os.truncate("big.xq", contents.LARGEST_FILE + 1)
    assert workspace.problems() == ["big.xq:1 limit-exceeded"]


@pytest.mark.parametrize(("opening", "closing"), [("(", ")"), ("<a>{", "}</a>"), ("if (1) then 1 else ", "")])
def test_two_thousand_levels_of_nesting_are_checked(workspace, opening, closing):
    workspace.write({"q.xq": opening * 2000 + "$x" + closing * 2000})
    assert workspace.problems("--ignore", "constant-condition") == ["q.xq:1 XPST0008"]


def test_standard_input_can_stand_for_a_file(workspace, monkeypatch):
    workspace.write({"app/xqcheck.toml": 'variable = ["bound"]'})
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"$bound")))
    assert workspace.problems("-") == ["<stdin>:1 XPST0008"]
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"$bound,\n$free")))
    assert workspace.problems("-", "--stdin-filename", "app/new.xq") == ["app/new.xq:2 XPST0008"]
