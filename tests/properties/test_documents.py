"""On generated documents and queries, lxml confirms each citation, and no step that selects something is reported."""

import random
import re

import pytest
from lxml import etree

import xqcheck

NAMES, CODES = ("part", "item", "note", "head"), ("main", "side")
VALUES = ("1", "22", "2001-02-03", "1852", "soon", "")
USES = "upper-case({})", "local:one({})", "xs:integer(({})[1])", "{} ! xs:date(.)", "sum({})", "{}"
CITATION = re.compile(
    r"(?:(?P<count>\d+) of \d+|all \d+|both|the) documents? ha(?:s|ve) (?:"
    r"(?P<whole>no|several) (?P<name>\w+)|such a (?P<lone>@\w+)|(?P<such>such (?:a (?P<attribute>@\w+) on )?)?"
    r"an? (?P<element>\w+)(?: in (?P<parent>\w+)|(?P<root> at the root))?"
    r"(?: (?P<count_of>without|with several) (?P<part>\S+(?: = \S+)?)(?P<inside> inside)?|(?P<split> whose text .*))?"
    r"), as here"
)


def element(chance, name, depth):
    attributes = {"type": CODES, "n": VALUES}
    written = "".join(
        f' {key}="{chance.choice(values)}"' for key, values in attributes.items() if chance.random() < 0.7
    )
    children = [element(chance, chance.choice(NAMES), depth - 1) for _ in range(chance.randrange(4) if depth else 0)]
    content = [chance.choice(("\n", "\nword")) + child for child in children] or [chance.choice(VALUES)]
    return f"<{name}{written}>{''.join(content)}</{name}>"


def steps(chance, most):
    def step():
        test = chance.choice((*NAMES * 6, "*", "parts", "itme"))
        code = chance.choice(("", "", "", "", "", "[@n]", "[1]", f'[@type = "{chance.choice((*CODES * 3, "mian"))}"]'))
        return chance.choice(("/", "/", "//")) + test + code

    return [step() for _ in range(chance.randint(1, most))]


def does_not_cast(text, message):
    target = "date" if "xs:date" in message else "number"
    return not re.fullmatch(r"\d{4}-\d\d-\d\d" if target == "date" else r"\d+", text)


def showing(tree, found, message):
    """The elements of a document that are as a note says."""
    if found["whole"]:
        count = len(tree.xpath(f"//{found['name']}"))
        return [tree.getroot()] if (count == 0 if found["whole"] == "no" else count > 1) else []
    place = f"/{found['element']}" if found["root"] else f"//{found['parent'] or '*'}/{found['element']}"
    candidates = tree.xpath(place if found["root"] or found["parent"] else f"//{found['element'] or '*'}")
    if attribute := found["lone"] or found["attribute"]:
        return [each for each in candidates if any(does_not_cast(text, message) for text in each.xpath(attribute))]
    if found["such"]:
        return [each for each in candidates if not len(each) and does_not_cast(each.text or "", message)]
    if found["split"]:
        return [each for each in candidates if len(each.xpath("text()[normalize-space()]")) > 1]
    part = "text()" if found["part"] == "text" else ".//" * bool(found["inside"]) + found["part"]
    return [
        each for each in candidates if each.xpath(f"count({part}) {'= 0' if found['count_of'] == 'without' else '> 1'}")
    ]


@pytest.mark.parametrize("seed", range(6))
def test_citations_are_true_and_no_live_step_is_reported(seed, tmp_path, monkeypatch):
    chance, trees = random.Random(seed), {}
    monkeypatch.chdir(tmp_path)
    for name in (f"{number}.xml" for number in range(4)):
        (tmp_path / name).write_text(element(chance, chance.choice(NAMES[:2]), 2 + seed % 2))
        trees[name] = etree.parse(name)
    paths = [(["/", *steps(chance, 1)], steps(chance, 2)[chance.randrange(2) :]) for _ in range(80)]
    paths = [
        (
            "".join(start).replace("///", "/"),
            "".join(rest) + chance.choice(("", "", "", "/@n", "/@n", "/@nn", "/text()")),
        )
        for start, rest in paths
    ]
    lines = [
        f"(for $x in collection('c'){start} return {chance.choice(USES).format('$x' + rest)})," for start, rest in paths
    ]
    text = "\n".join(("declare function local:one($value as xs:string) { $value };", *lines, "()"))

    citations = 0
    for finding in xqcheck.check(text=text, data=".", dialect="w3c"):
        line, (start, _) = lines[finding["line"] - 2], paths[finding["line"] - 2]
        assert finding["severity"] != "error", line
        if finding["rule"].startswith("unseen"):
            upto = line[: finding["end_column"] - 1].partition("('c')")[2] + "]" * (finding["rule"] == "unseen-value")
            path = start + upto.partition("$x")[2] if "$x" in upto else upto
            path += "]" * (path.count("[") - path.count("]"))
            assert not any(tree.xpath(path) for tree in trees.values()), (line, finding["message"])
        elif finding["severity"] == "warning" and "a position counts" not in str(finding["related"]):
            note = next((note for note in finding["related"] if note["file"] in trees), None)
            assert note, (line, finding["message"])
            found, citations = CITATION.fullmatch(note["message"]), citations + 1
            shown = {name: showing(tree, found, finding["message"]) for name, tree in trees.items()}
            assert note["line"] in [each.sourceline for each in shown[note["file"]]], (line, note)
            count, claimed = sum(map(bool, shown.values())), int(found["count"] or len(trees))
            # Values are counted by their form, and several forms can break one cast.
            assert count >= claimed if finding["rule"] == "may-fail" else count == claimed, (line, note)
    assert citations >= 4
