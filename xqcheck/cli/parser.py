"""The parser of one command's words, which answers a slip with what was probably meant."""

from __future__ import annotations

import os
from argparse import Action, ArgumentError, ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any, NoReturn

from xqcheck.base.spelling import nearest
from xqcheck.base.version import VERSION
from xqcheck.cli.commands import COMMANDS
from xqcheck.project.files.errors import UsageError, suggestion

# What other linters call our commands and flags.
_SYNONYMS = {
    "lint": "check",
    "rule": "explain",
    "rules": "explain",
    "server": "lsp",
    "version": "--version",
    "--output-format": "--format",
    "--extend-exclude": "--exclude",
    "--extend-ignore": "--ignore",
}


class CommandParser(ArgumentParser):
    """With no `name`, it is the parser of `check`, and its help lists the commands."""

    def __init__(self, name: str | None) -> None:
        listed = "".join(f"\n  {command:9}{summary}" for command, (_, summary) in COMMANDS.items())
        overview = (
            f"A static type checker and linter for XQuery.\n\ncommands:{listed}\n  help     print a command's options"
        )
        super().__init__(
            prog=f"xqcheck {name}" if name else "xqcheck",
            description=COMMANDS[name][1] if name else overview + "\n\nThe options below are those of check.",
            # A fixed width spares the import that asks the terminal for its own.
            formatter_class=partial(RawDescriptionHelpFormatter, width=100, max_help_position=32),
            allow_abbrev=False,
        )
        self.name = name
        self.add_argument("-V", "--version", action="version", version=f"xqcheck {VERSION}", help="print the version")
        self.command: ModuleType = import_module(f"xqcheck.cli.commands.{COMMANDS[name or 'check'][0]}")
        self.command.add_arguments(self)
        operands = " ".join(_operand(action) for action in self._actions if not action.option_strings)
        self.usage = " ".join(filter(None, (self.prog if name else "xqcheck [COMMAND]", operands, "[options]")))

    def parse(self, words: Sequence[str]) -> Namespace:
        arguments, unknown = self.parse_known_intermixed_args(words)
        if flags := [word.partition("=")[0] for word in unknown if word.startswith("-")]:
            self._refuse_flag(flags[0])
        if unknown:
            self.error(f"unexpected argument {unknown[0]}")
        if self.name is None and words and (meant := _command_meant(words[0])):
            raise UsageError(f"there is no command or path {words[0]}; did you mean xqcheck {meant}?")
        return arguments

    def error(self, message: str) -> NoReturn:
        raise UsageError(f"{message}\nusage: {self.usage}\n{self.prog} --help lists the options")

    def _check_value(self, action: Action, value: Any) -> None:
        if action.choices is not None and value not in action.choices:
            choices = list(action.choices)
            raise ArgumentError(
                action, f"expected one of {', '.join(choices)}, found {value}{suggestion(value, choices)}"
            )

    def _refuse_flag(self, flag: str) -> NoReturn:
        own = [each for each in self._option_string_actions if each.startswith("--")]
        owners = [name for name in COMMANDS if name != "lsp" and flag in CommandParser(name)._option_string_actions]
        if owners:
            raise UsageError(f"{flag} is an option of xqcheck {owners[0]}, not of xqcheck {self.name or 'check'}")
        word = flag.lstrip("-")
        longer = [each for each in own if each[2:].startswith(word)] if len(word) > 2 else []
        near = nearest(word, [each[2:] for each in own])
        meant = _SYNONYMS.get(flag) or (longer[0] if longer else near and f"--{near}")
        advice = f"did you mean {meant}?" if meant in own else f"{self.prog} --help lists the options"
        raise UsageError(f"unknown option {flag}; {advice}")


def parser_for_help(words: Sequence[str]) -> CommandParser:
    """The words are those after `xqcheck help`."""
    name = words[0] if words and words[0] not in ("help", "-h", "--help") else None
    if name and name not in COMMANDS:
        raise UsageError(f"there is no command {name}{suggestion(name, COMMANDS)}")
    return CommandParser(name)


def _operand(action: Action) -> str:
    name = str(action.metavar or "|".join(action.choices or ()))
    return {"*": f"[{name} ...]", "?": f"[{name}]"}.get(str(action.nargs), name)


def _command_meant(word: str) -> str | None:
    """A bare word that names no file may be a misspelt command."""
    if not word.isalpha() or os.path.lexists(word):
        return None
    return _SYNONYMS.get(word) or nearest(word, [*COMMANDS, "help"])
