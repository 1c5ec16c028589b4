"""The formats for people: `pretty`, `concise`, and the summary line."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from xqcheck.project.data.folders import Skipped
from xqcheck.project.diagnostics.diagnostics import Diagnostic, Related
from xqcheck.project.driver.file_results import Report
from xqcheck.project.files.paths import shown
from xqcheck.report.text import Paint, counted, inert, width

LONGEST_EXCERPT = 140
CONTEXT_BEFORE = 40
FOLDED_FROM, SHOWN_BEFORE_FOLD = 10, 3  # findings with one message
WITHOUT_INPUTS = " with no schema or data (see xqcheck init)"


def pretty(diagnostic: Diagnostic, paint: Paint) -> str:
    margin = " " * max(2, len(str(diagnostic.region.line)))
    lines = [
        f"{_label(diagnostic, paint)}{paint(': ' + _headline(diagnostic), 'strong')}",
        f"{margin}{paint('-->', 'frame')} {_place(diagnostic)}",
    ]
    if diagnostic.excerpt:
        before, marked, after = _excerpt(diagnostic)
        bar = paint("|", "frame")
        lines += [
            f"{margin} {bar}",
            f"{paint(str(diagnostic.region.line).rjust(len(margin)), 'frame')} {bar} {before}{marked}{after}".rstrip(),
            f"{margin} {bar} {' ' * width(before)}{paint('^' * max(1, width(marked)), diagnostic.severity)}",
        ]
    lines += (f"  {paint(label + ':', 'strong')}{text}" for label, text in _remarks(diagnostic))
    return "\n".join(lines) + "\n\n"


def folded(diagnostics: Sequence[Diagnostic], paint: Paint) -> Iterator[str]:
    """`pretty` for each, but where one cause repeats, the first few stand for the rest."""
    alike: dict[tuple[str, str], list[Diagnostic]] = {}
    for diagnostic in diagnostics:
        alike.setdefault((diagnostic.rule, diagnostic.message), []).append(diagnostic)
    seen: Counter[tuple[str, str]] = Counter()
    for diagnostic in diagnostics:
        seen[cause := (diagnostic.rule, diagnostic.message)] += 1
        rest = alike[cause][SHOWN_BEFORE_FOLD:] if len(alike[cause]) >= FOLDED_FROM else []
        if not rest or seen[cause] < SHOWN_BEFORE_FOLD:
            yield pretty(diagnostic, paint)
        elif seen[cause] == SHOWN_BEFORE_FOLD:
            files = counted(len({each.region.file for each in rest}), "file")
            more = f"{len(rest):,} more like this in {files}; --select {diagnostic.rule} shows them all"
            yield f"{pretty(diagnostic, paint)[:-1]}  {paint('and', 'strong')} {more}\n\n"


def concise(diagnostic: Diagnostic, paint: Paint) -> str:
    help = f"; {inert(diagnostic.help)}" if diagnostic.help else ""
    return f"{_place(diagnostic)}: {_label(diagnostic, paint)}: {_headline(diagnostic)}{help}\n"


def summary(report: Report, hints_shown: bool) -> str:
    counts = Counter(diagnostic.severity for diagnostic in report.diagnostics)
    found = [counted(counts[severity], severity) for severity in ("error", "warning") if counts[severity]]
    parts = [", ".join(found) or "no problems"]
    if counts["hint"]:
        are_hidden = not hints_shown and any(each.is_shown_on_request for each in report.diagnostics)
        parts.append(counted(counts["hint"], "hint") + " (--show-hints)" * are_hidden)
    if report.accepted:
        parts.append(f"{report.accepted:,} in the baseline")
    if report.fixed:
        parts.append(f"{report.fixed:,} fixed")
    if fixable := sum(bool(diagnostic.fix and diagnostic.fix.safe) for diagnostic in report.diagnostics):
        parts.append(f"{fixable:,} fixable (--fix)")
    blind = "" if report.knows_inputs or not report.dialects else WITHOUT_INPUTS
    return f"Checked {counted(len(report.dialects), 'file')}{_dialects(report)}{blind}: {', '.join(parts)}\n"


def skipped_line(document: Skipped) -> str:
    place = shown(document.file) + (f":{document.line}" if document.line else "")
    return inert(f"xqcheck: skipped {place}: {document.why}") + "\n"


def fix_advice(report: Report, fixing: bool, unsafe: bool, hints_shown: bool) -> str:
    """Says why `--fix` did nothing, and what `--unsafe-fixes` would add."""
    visible = [each for each in report.diagnostics if hints_shown or each.severity != "hint"]
    guesses = sum(bool(each.fix and not each.fix.safe) for each in visible)
    lines = []
    if fixing and visible and not report.fixed:
        lines.append(f"Nothing was fixed: no finding has a {'' if unsafe else 'safe '}fix that can be applied.\n")
    if guesses and not (fixing and unsafe):
        lines.append(f"{counted(guesses, 'finding')} can be fixed with --fix --unsafe-fixes; add --diff to preview.\n")
    return "".join(lines)


def note_text(note: Related) -> str:
    if not note.file:
        return note.message
    return f"{note.message} ({':'.join(str(part) for part in (shown(note.file), note.line, note.column) if part)})"


def _dialects(report: Report) -> str:
    match Counter(chosen.title for chosen in report.dialects.values()).most_common():
        case []:
            return ""
        case [(name, _)]:
            [(reason, _)] = Counter(chosen.grounds for chosen in report.dialects.values()).most_common(1)
            return f" (dialect {name}, going by {inert(reason)})" if reason and name != "w3c" else f" (dialect {name})"
        case counts:
            shares = (f"{name}{':' * (' ' in name)} {count:,}" for name, count in counts)  # a version needs the colon
            return f" (dialects {', '.join(shares)})"


def _label(diagnostic: Diagnostic, paint: Paint) -> str:
    return paint(f"{diagnostic.severity}[{diagnostic.rule}]", diagnostic.severity)


def _headline(diagnostic: Diagnostic) -> str:
    """An error carries its code, since that is what the user's engine will say."""
    code = f" ({diagnostic.code})" if diagnostic.code and diagnostic.severity == "error" else ""
    return inert(diagnostic.message) + code


def _place(diagnostic: Diagnostic) -> str:
    region = diagnostic.region
    return f"{inert(shown(region.file))}:{region.line}:{region.column}"


def _excerpt(diagnostic: Diagnostic) -> tuple[str, str, str]:
    """The first line before, in and after the region, cut down to a window if it is long."""
    region, text = diagnostic.region, diagnostic.excerpt
    start = region.column - diagnostic.excerpt_column
    end = region.end_column - diagnostic.excerpt_column if region.end_line == region.line else len(text.rstrip())
    first = max(0, min(start - CONTEXT_BEFORE, len(text) - LONGEST_EXCERPT))
    last = first + LONGEST_EXCERPT
    end = max(start, min(end, last))
    before = ("..." if first else "") + text[first:start]
    after = text[end:last] + ("..." if last < len(text) else "")
    return _printable(before), _printable(text[start:end]), _printable(after)


def _printable(code: str) -> str:
    return inert(code.replace("\t", "    "))


def _remarks(diagnostic: Diagnostic) -> Iterator[tuple[str, str]]:
    for note in diagnostic.related:
        yield "note", " " + inert(note_text(note))
    if diagnostic.help:
        yield "help", " " + inert(diagnostic.help)
    for label, document in (("example input", diagnostic.example_input), ("example output", diagnostic.example_output)):
        if document:
            lines = [_printable(line) for line in document.strip("\n").split("\n")]
            yield label, " " + lines[0] if len(lines) == 1 else "".join(f"\n   | {line}" for line in lines)
