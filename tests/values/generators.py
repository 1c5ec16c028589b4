"""Random expressions over literals, rich in edge cases."""

from xqcheck.values.hierarchy import BASE_OF

TYPES = [name for name in BASE_OF if name != "NOTATION"]
SAMPLES = {
    "integer": "0 1 -1 2 3 7 -12 25 127 128 255 65536 2147483648 -9223372036854775808 123456789012345678901",
    "decimal": "0.0 0.5 -0.5 1.5 2.5 -2.5 0.1 3.25 1234.5678 0.000001 999.995 1000000.0 .25",
    "double": "0 -0 1 -1.5 2.5 0.1 1e6 1e-6 1e-7 1e21 2e23 1.7976931348623157e308 4.9e-324 35.425 INF -INF NaN 3",
    "float": "0 -0 1 -1.5 0.1 16777217 3.4028235e38 1e-6 1.4e-45 1e7 2.5 INF NaN",
    "boolean": "true false 1",
    "date": "2000-02-29 1999-12-31Z 2001-01-31-05:00 0001-01-01+14:00 -0044-03-15 12345-06-07 2000-03-01+00:00",
    "time": "00:00:00 24:00:00 23:59:59.5Z 12:00:00-05:00 01:02:03.040+13:30",
    "dateTime": "2000-02-29T12:00:00 1999-12-31T24:00:00Z 2001-01-31T23:59:59.999-05:00 1600-03-01T00:00:00+14:00",
    "duration": "P1Y2M3DT4H5M6.7S -P13M PT0S P400D",
    "yearMonthDuration": "P0M P1M -P1Y1M P25M P100Y",
    "dayTimeDuration": "PT0S PT1S -PT0.5S P1DT12H PT90M -PT14H PT14H1M P366D",
    "gYear": "2000 -0001Z 1999+01:00",
    "gYearMonth": "2000-02 1999-12Z",
    "gMonthDay": "--02-29 --12-31Z",
    "gMonth": "--01 --12-14:00",
    "gDay": "---01 ---31Z",
    "hexBinary": "00 ff0A 7F80",
    "base64Binary": "AA== /wo= YWJj",
    "anyURI": "a http://example.org/a",
    "QName": "a xs:a",
    "string": "a B abc 1 true en-GB a:b",
    "untypedAtomic": "1 1.5 a true 2000-02-29 PT1S",
}
NUMERIC = ("integer", "decimal", "double", "float")
PATTERN_PIECES = (
    *"aaabbbAB1-.^$|*+?()[]{} ,",
    *(r"\d", r"\w", r"\s", r"\W", r"\i", r"\c", r"\1", r"\.", r"\-", r"\b", r"\p{Lu}", r"\P{L}"),
    *("(a)", "(a|ab)", "(b*)", "(?:", "(?:a|b)", "[ab]", "[^a]", "[a-c]", "[a-z-[b]]"),
    *("{2}", "{1,2}", "{0,}", "*?", "+?"),
)


def value(random, *types):
    type = random.choice(types or list(SAMPLES))
    return f'xs:{type}("{random.choice(SAMPLES[type].split())}")'


def number(random):
    if random.random() < 0.6:
        return value(random, *NUMERIC)
    digits = random.randrange(-(10 ** random.randint(1, 17)), 10 ** random.randint(1, 17))
    if random.random() < 0.3:
        return f'xs:decimal("{digits}.{random.randrange(1000)}")'
    return f'xs:{random.choice(("double", "float"))}("{digits}e{random.randint(-25, 10)}")'


def joined(random, pieces, most):
    return "".join(random.choices(pieces, k=random.randint(0, most)))


def text(random):
    return '"' + joined(random, (*"aaabbAB1 -\u00e9\u00df\U0001d11e", "&#10;"), 6) + '"'


def sequence(random):
    types = random.choice(
        (NUMERIC, NUMERIC, ("string", "anyURI", "untypedAtomic"), random.sample(list(SAMPLES), 1), ())
    )
    return "(" + ", ".join(value(random, *types) for _ in range(random.randint(0, 4))) + ")"


def damaged(random, sample, alphabet):
    index = random.randint(0, len(sample))
    return sample[:index] + joined(random, alphabet, 1) + sample[index + random.randint(0, 1) :]


def casts(random):
    if random.random() < 0.5:
        return f"xs:{random.choice(TYPES)}({random.choice((value, number))(random)})"
    type = random.choice(list(SAMPLES))
    return f'xs:{type}("{damaged(random, random.choice(SAMPLES[type].split()), "0123469-+.:TZPMeE= ")}")'


def arithmetic(random):
    operator = random.choice(("+", "-", "*", "div", "idiv", "mod"))
    if random.random() < 0.5:
        return f"{number(random)} {operator} {number(random)}"
    types = ("date", "time", "dateTime", *("yearMonthDuration", "dayTimeDuration") * 2, "decimal", "double")
    return f"{value(random, *types)} {random.choice(('+', '-', operator))} {value(random, *types)}"


def comparisons(random):
    operator = random.choice(("eq", "ne", "lt", "ge", "=", "!=", "<=", ">"))
    types = random.choice((NUMERIC, random.sample(list(SAMPLES), 1), ("untypedAtomic", random.choice(list(SAMPLES)))))
    return f"{value(random, *types)} {operator} {value(random, *types)}"


def numerics(random):
    unary = ("abs", "floor", "ceiling", "round", "math:sqrt", "math:exp", "math:exp10", "math:log", "math:log10")
    angles = ("math:sin", "math:cos", "math:tan", "math:asin", "math:acos", "math:atan")
    return random.choice(
        (
            f"{random.choice(unary + angles)}({number(random)})",
            f"string({number(random)} {random.choice(('+', '*', 'div'))} {number(random)})",
            f"{random.choice(('round', 'round-half-to-even'))}({number(random)}, {random.randint(-3, 6)})",
            f"{random.choice(('math:pow', 'math:atan2'))}({number(random)}, {value(random, *NUMERIC)})",
        )
    )


def strings(random):
    unary = (
        "upper-case",
        "lower-case",
        "normalize-space",
        "encode-for-uri",
        "iri-to-uri",
        "escape-html-uri",
        "tokenize",
    )
    binary = ("contains", "ends-with", "substring-before", "substring-after", "compare", "contains-token")
    reference = joined(random, ("a", "b/", "../", "/", "#c", "./", "?q"), 3)
    return random.choice(
        (
            f"{random.choice(unary)}({text(random)})",
            f"{random.choice(binary)}({text(random)}, {text(random)})",
            f"translate({text(random)}, {text(random)}, {text(random)})",
            f"substring({text(random)}, {value(random, *NUMERIC)}, {value(random, *NUMERIC)})",
            f'resolve-uri("{reference}", "http://example.org{joined(random, ("/x", "/y.z", "/"), 3)}")',
        )
    )


def sequences(random):
    return random.choice(
        (
            f"{random.choice(('sum', 'avg', 'min', 'max', 'distinct-values', 'sort', 'boolean'))}({sequence(random)})",
            f"index-of({sequence(random)}, {value(random, *NUMERIC)})",
            f"subsequence((1, 2, 3, 4), {value(random, *NUMERIC)}, {value(random, *NUMERIC)})",
            f"map:contains(map:entry({value(random, *NUMERIC)}, 1), {value(random, *NUMERIC)})",
            f"array:subarray([1, (), (2, 3)], {random.randint(1, 4)}, {random.randint(0, 3)})",
        )
    )


def dates(random):
    type = random.choice(("date", "time", "dateTime"))
    header = random.choice(("Wed, 06 Jun 1994 07:29:35 GMT", "Jun 6 7:29 -0530 (EST) 94", "6-Jun-94 24:00+5"))
    return random.choice(
        (
            f"adjust-{type}-to-timezone({value(random, type)}, {value(random, 'dayTimeDuration')})",
            f"dateTime({value(random, 'date')}, {value(random, 'time')})",
            f"{random.choice(('months', 'days', 'seconds'))}-from-duration({value(random, 'duration')})",
            f"{random.choice(('year', 'hours', 'seconds', 'timezone'))}-from-dateTime({value(random, 'dateTime')})",
            f'parse-ietf-date("{damaged(random, header, "013:-, ")}")',
        )
    )


def patterns(random):
    pattern, flags = joined(random, PATTERN_PIECES, 5), random.choice(("", "", "", "i", "m", "s", "x", "q"))
    replacement = joined(random, ("$0", "$1", "$2", "x", "1", "\\$", "\\\\"), 3)
    return random.choice(
        (
            f'matches({text(random)}, "{pattern}", "{flags}")',
            f'replace({text(random)}, "{pattern}", "{replacement}", "{flags}")',
            f'tokenize({text(random)}, "{pattern}", "{flags}")',
        )
    )


def classes(random):
    pieces = (*"---ab1.+^]", "a-c", "-[b]", r"\-", r"\d", r"\w")
    return f'replace("abc1-.+^", "[{joined(random, pieces, 4)}]", "")'


def pictures(random):
    type = random.choice(("date", "time", "dateTime"))
    marker = random.choice("YMDdHhmsfZFx") + joined(random, (*"0011#,-2*Iio ", "Nn"), 3)
    return random.choice(
        (
            f'format-number({number(random)}, "{joined(random, "0000###..,,e%;x", 7)}")',
            f'format-integer({value(random, "integer")}, "{joined(random, "00011##,,. ;aIo", 5)}")',
            f'format-{type}({value(random, type)}, "[{marker}]")',
        )
    )


def documents(random):
    json = random.choice(('{"a": [1, -2.5e3, null], "a": true}', '["\\u00e9\\n\\uD834\\uDD1E", {}, 0]', '"\\uDEAD"'))
    options = random.choice(("", ', map {"duplicates": "use-last"}', ', map {"escape": true()}'))
    return f"parse-json('{damaged(random, json, '{}[],:0.e- ' + chr(34))}'{options})"


GENERATORS = (
    casts,
    arithmetic,
    comparisons,
    numerics,
    strings,
    sequences,
    dates,
    patterns,
    classes,
    pictures,
    documents,
)
