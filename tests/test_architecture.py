"""Runs the example in docs/architecture.md."""

import re
import shlex
from pathlib import Path
from textwrap import dedent

from xqcheck.base.records import fields_of
from xqcheck.base.source import Source
from xqcheck.cli.main import main
from xqcheck.syntax.parser import parse

ROOT = Path(__file__).resolve().parents[1]
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
SESSION = {
    command: dedent(output).strip("\n")
    for command, output in re.findall(r"(?m)^    \$ (.*)\n((?:    (?!\$ ).*\n|\n)*)", PAGE)
}


def test_each_command_prints_what_the_page_shows(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    assert len(SESSION) >= 7
    for command, shown in SESSION.items():
        program, *arguments = shlex.split(command)
        if program == "cat":
            Path(arguments[0]).write_text(shown + "\n")
        else:
            main(arguments)
            assert capsys.readouterr().out.strip("\n") == shown, command


def outline(node):
    """The kinds of the nodes that have a place of their own, other than names."""
    if isinstance(node, tuple):
        return [text for part in node for text in outline(part)]
    if not type(node).__module__.startswith("xqcheck.syntax.ast") or type(node).__name__ == "Name":
        return []
    parts = outline(tuple(value for _, value in fields_of(node)))
    return [type(node).__name__ + (f"({', '.join(parts)})" if parts else "")]


def test_the_syntax_tree_is_the_one_on_the_page():
    (tree,) = outline(parse(Source("q.xq", SESSION["cat q.xq"]), "w3c").module)
    assert f"    {tree}\n" in PAGE


def test_the_files_that_the_page_names_exist():
    named = re.findall(r"`((?:\w+/)+\w+\.py)`", PAGE)
    assert named
    assert [name for name in named if not ((ROOT / name).exists() or (ROOT / "xqcheck" / name).exists())] == []
