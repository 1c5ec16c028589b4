"""The flags that every command which reads queries has in common, and the project that they describe."""

from __future__ import annotations

import os
import sys
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, Namespace
from collections.abc import Callable, Collection, Sequence
from typing import Any

from xqcheck.base.tuples import NamedTuple
from xqcheck.project.config.options import (
    DIALECTS,
    LANGUAGES,
    Layer,
    Options,
    engine_version,
    namespace_binding,
    rule_or_code,
)
from xqcheck.project.driver.project import Project
from xqcheck.project.files.contents import LARGEST_FILE
from xqcheck.project.files.named_paths import named_path
from xqcheck.project.files.progress import Progress, quietly


class Opened(NamedTuple):
    """`piped` is what standard input held, if `-` was given; the project knows it under the first of `files`."""

    project: Project
    files: list[str]
    piped: bytes | None


# What only matters to a command that reports type findings.
CHECKING_ONLY = ("--strict", "--examples", "--output-schema", "--select")


def add_project_arguments(parser: ArgumentParser, unlisted: Collection[str] = ()) -> None:
    """Each flag is None unless given, so that `xqcheck.toml` can speak where it is absent.

    The `unlisted` ones mean nothing to this command. It accepts them, so that one list of flags serves all commands.
    """

    def group(title: str) -> Callable[..., object]:
        options = parser.add_argument_group(title)

        def add(flag: str, help: str, **details: Any) -> object:
            return options.add_argument(flag, help=SUPPRESS if flag in unlisted else help, **details)

        return add

    path, switch = named_path, BooleanOptionalAction
    add = group("schemas and documents")
    add("--schema", metavar="FILE", action="append", type=path, help="the RELAX NG, XSD or DTD that the inputs follow")
    add("--data", metavar="PATH", action="append", type=path, help="XML files or folders that stand for the inputs")
    add("--root", metavar="NAME", help="the document element: a local name or Q{uri}local")
    add("--validated", action=switch, help="the engine validates the inputs, so their values are typed")
    add("--output-schema", metavar="FILE", type=path, help="the RELAX NG, XSD or DTD that results must follow")
    add("--catalog", metavar="FILE", type=path, help="an XML catalog for schema and DTD locations")
    add = group("the engine and its host")
    add("--dialect", choices=DIALECTS, metavar="NAME", help=f"{', '.join(DIALECTS)} (default: auto)")
    add("--engine-version", metavar="VERSION", type=engine_version, help="its release (default: from descriptors)")
    add("--language", choices=LANGUAGES, metavar="VERSION", help="3.1 or 4.0, for files that declare no version")
    add("--library", metavar="PATH", action="append", type=path, help="modules or schemas that imports find")
    add("--namespace", metavar="PREFIX=URI", action="append", type=namespace_binding, help="a prefix bound by the host")
    add("--variable", metavar="NAME", action="append", help="a variable bound by the host")
    add = group("rules")
    add("--strict", action=switch, help="report everything that is not proved safe")
    add("--examples", action=switch, help="search for a small valid input that triggers each warning")
    add("--select", metavar="RULE", action="extend", type=_rules, help="report only these rules or W3C codes")
    add("--ignore", metavar="RULE", action="extend", type=_rules, help="do not report this rule or W3C code")
    add = group("files")
    add("--config", metavar="FILE", type=path, help="use this file in place of every xqcheck.toml")
    add("--exclude", metavar="PATTERN", action="extend", type=_words, help="also skip these files and folders")
    add("--jobs", metavar="N", type=_positive, help="processes for a large run (default: one for each core)")
    add("--no-cache", action="store_true", default=None, help="neither read nor write the caches")
    add("--stdin-filename", metavar="PATH", default="<stdin>", help="the file that standard input stands for")


def flags_of(arguments: Namespace) -> Layer:
    given = {name: getattr(arguments, name, None) for name in (*Options._fields, "config", "exclude")}
    return {name: tuple(value) if type(value) is list else value for name, value in given.items() if value is not None}


def open_project(arguments: Namespace, paths: Sequence[str], progress: Progress = quietly) -> Opened:
    """Also fills in those of `arguments` that were not given and that `xqcheck.toml` sets for the whole run."""
    project = Project(flags_of(arguments), progress)
    named = [path for path in paths if path != "-"]
    files, piped = [], None
    if len(named) < len(paths):
        files, piped = [os.path.abspath(arguments.stdin_filename)], sys.stdin.buffer.read(LARGEST_FILE + 1)
        project.set_text(files[0], piped)
    named = named if paths else [project.default_folder()]
    for name, value in project.run_settings((files or named)[0]).items():
        if getattr(arguments, name, value) is None:
            setattr(arguments, name, value)
    project.use_caches(not arguments.no_cache)
    return Opened(project, list(dict.fromkeys(files + project.discover(named))), piped)


def _words(text: str) -> list[str]:
    return [word.strip() for word in text.split(",") if word.strip()]


def _rules(text: str) -> list[str]:
    return [rule_or_code(word.strip()) for word in text.split(",")]


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"expected a whole number of at least 1, found {text}")
    return int(text)
