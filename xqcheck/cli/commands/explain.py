"""`xqcheck explain [RULE]`."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace

from xqcheck.cli.status import CLEAN
from xqcheck.cli.terminal import wants_colour
from xqcheck.project.files.errors import UsageError, suggestion
from xqcheck.report.rules import rule_list, rule_section
from xqcheck.rules.registry import all_rules, rules_for


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("rule", metavar="RULE", nargs="?", help="a rule's name or a W3C error code")


def run(arguments: Namespace) -> int:
    if arguments.rule is None:
        sys.stdout.write(rule_list())
        return CLEAN
    rules = rules_for(arguments.rule)
    if not rules:
        raise UsageError(f"no rule has the name or code {arguments.rule}{suggestion(arguments.rule, all_rules())}")
    page = "\n".join(map(rule_section, rules))
    if wants_colour(sys.stdout):
        from rich.console import Console
        from rich.markdown import Markdown

        Console().print(Markdown(page, code_theme="ansi_dark"))
    else:
        sys.stdout.write(page)
    return CLEAN
