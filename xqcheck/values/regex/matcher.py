"""A backtracking matcher that counts its steps, so that no pattern can stall the checker."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.values.model import Undecided
from xqcheck.values.regex.tree import Anchor, BackReference, Character, Choice, Concatenation, Group, Node, Repetition

Spans = dict[int, tuple[int, int]]  # by group number; the whole match is group 0


class _EndOfGroup(NamedTuple):
    number: int
    start: int


class _EndOfRound(NamedTuple):
    repetition: Repetition
    rounds: int
    start: int


_Task = Node | _EndOfGroup | _EndOfRound
# What is left to match, as a linked list, so that alternatives share their tails.
_Agenda = tuple[_Task, "_Agenda"] | None


class Matcher:
    """Matches one tree against one text. All its attempts share one budget."""

    def __init__(self, tree: Node, flags: str, text: str) -> None:
        self.tree = Group(0, tree)
        self.flags = flags
        self.text = text
        self.steps = 0
        # Engines agree on whether a round of a repetition may be empty, but not on what is then captured.
        self.met_empty_round = False

    def search(self, start: int) -> Spans | None:
        attempts = (self.match_at(position) for position in range(start, len(self.text) + 1))
        return next(filter(None, attempts), None)

    def match_at(self, start: int, *, to_end: bool = False) -> Spans | None:
        alternatives: list[tuple[_Agenda, int, Spans]] = [((self.tree, None), start, {})]
        while alternatives:
            self.steps += 1
            if self.steps > limits.REGEX_STEPS:
                raise Undecided
            agenda, position, spans = alternatives.pop()
            if agenda is not None:
                alternatives += reversed(self._successors(*agenda, position, spans))
            elif not to_end or position == len(self.text):
                return spans
        return None

    def _successors(self, task: _Task, rest: _Agenda, position: int, spans: Spans) -> list[tuple[_Agenda, int, Spans]]:
        """The ways to go on after one task, the preferred one first."""
        match task:
            case Character(accepts):
                return (
                    [(rest, position + 1, spans)] if position < len(self.text) and accepts(self.text[position]) else []
                )
            case Concatenation(parts):
                for part in reversed(parts):
                    rest = (part, rest)
                self.steps += len(parts) // 8
                return [(rest, position, spans)]
            case Choice(branches):
                return [((branch, rest), position, spans) for branch in branches]
            case Group(number, body):
                return [((body, (_EndOfGroup(number, position), rest)), position, spans)]
            case _EndOfGroup(number, start):
                return [(rest, position, spans | {number: (start, position)})]
            case Repetition():
                return [(agenda, position, spans) for agenda in _next_rounds(task, 0, rest, position)]
            case _EndOfRound(repetition, rounds, start):
                if position == start and rounds >= repetition.least:
                    self.met_empty_round |= repetition.most != 1
                    return [(rest, position, spans)]
                return [(agenda, position, spans) for agenda in _next_rounds(repetition, rounds, rest, position)]
            case Anchor(at_start):
                return [(rest, position, spans)] if self._is_boundary(position, at_start) else []
            case BackReference(number):
                start, end = spans.get(number, (0, 0))
                return [(rest, position + end - start, spans)] if self._repeats(start, end, position) else []

    def _is_boundary(self, position: int, at_start: bool) -> bool:
        text = self.text
        if "m" not in self.flags:
            return position == (0 if at_start else len(text))
        if at_start:
            return position == 0 or (text[position - 1] == "\n" and position < len(text))
        if position == len(text) and text.endswith("\n"):
            raise Undecided  # the specification sees no line end here, but engines do
        return position == len(text) or text[position] == "\n"

    def _repeats(self, start: int, end: int, position: int) -> bool:
        captured, found = self.text[start:end], self.text[position : position + end - start]
        if self.met_empty_round or ("i" in self.flags and not (captured + found).isascii()):
            raise Undecided
        return captured.lower() == found.lower() if "i" in self.flags else captured == found


def _next_rounds(repetition: Repetition, rounds: int, rest: _Agenda, position: int) -> list[_Agenda]:
    again: _Agenda = (repetition.body, (_EndOfRound(repetition, rounds + 1, position), rest))
    if rounds < repetition.least:
        return [again]
    if rounds == repetition.most:
        return [rest]
    return [again, rest] if repetition.greedy else [rest, again]
