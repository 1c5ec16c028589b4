"""A summary as JSON. Names and exhibits are stored once, and referred to by number."""

from __future__ import annotations

from collections import defaultdict
from itertools import count
from typing import Any

from xqcheck.base.names import QName
from xqcheck.schema.observed.forms import Form
from xqcheck.schema.observed.summary import Counts, Declaration, Exhibit, Key, Part, Sighting, Summary, Values


def summary_to_json(summary: Summary) -> Any:
    names: dict[QName, int] = defaultdict(count().__next__)
    files: dict[str, int] = defaultdict(count().__next__)
    exhibits: dict[Exhibit, int] = defaultdict(count().__next__)

    def sighting(seen: Sighting | None) -> Any:
        return seen and (seen[0], seen[1], exhibits[seen[2]])

    def part(of: Part, counts: Counts) -> Any:
        return of.axis, names[of.name], of.code and (names[of.code[0]], of.code[1]), *map(sighting, counts)

    def values(holder: QName, of: Values) -> Any:
        listed = None if of.listed is None else {text: sighting(seen) for text, seen in of.listed.items()}
        return names[holder], [(int(form), sighting(seen)) for form, seen in of.forms.items()], listed

    declarations = [
        (
            names[key.parent],
            names[key.name],
            sighting(declaration.seen),
            [part(*each) for each in declaration.parts.items()],
            [values(*each) for each in declaration.values.items()],
        )
        for key, declaration in summary.items()
    ]
    shown = [(files[e.file], e.line, [(names[n], text) for n, text in e.attributes], e.text) for e in exhibits]
    return list(names), list(files), shown, declarations


def summary_from_json(stored: Any) -> Summary:
    spelt, files, shown, declarations = stored
    names = [QName(*name) for name in spelt]
    exhibits = [
        Exhibit(files[file], line, tuple([(names[name], value) for name, value in attributes]), text)
        for file, line, attributes, text in shown
    ]

    def sighting(seen: Any) -> Any:
        return seen and Sighting(seen[0], seen[1], exhibits[seen[2]])

    def values(forms: Any, listed: Any) -> Values:
        by_text = listed and {text: sighting(seen) for text, seen in listed.items()}
        return Values({Form(form): sighting(seen) for form, seen in forms}, by_text)

    return {
        Key(names[parent], names[name]): Declaration(
            sighting(seen),
            {
                Part(axis, names[of], code and (names[code[0]], code[1])): Counts(*map(sighting, counts))
                for axis, of, code, *counts in parts
            },
            {names[holder]: values(forms, listed) for holder, forms, listed in held},
        )
        for parent, name, seen, parts, held in declarations
    }
