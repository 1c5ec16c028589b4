DECLARED = 'declare namespace p = "urn:p";'


def test_a_repeat_that_the_engine_accepts_has_a_safe_fix(load):
    [found] = load(f"{DECLARED}\n{DECLARED} <p:a/>", dialect="marklogic").findings
    assert (found.rule, found.fix.safe) == ("repeated-namespace", True)
    assert (found.fix.span.start, found.fix.span.text) == (len(DECLARED) + 1, DECLARED)


def test_a_repeat_that_is_an_error_gets_no_hint_too(load):
    loaded = load(f"{DECLARED} {DECLARED} <p:a/>")
    assert (loaded.codes, loaded.hints) == (["XQST0033"], [])


def test_each_statement_has_its_own_prolog(load):
    assert not load(f"{DECLARED} <p:a/>; {DECLARED} <p:b/>", dialect="marklogic").findings


def test_of_two_prefixes_the_unused_one_is_blamed(load):
    assert load(f'{DECLARED} declare namespace q = "urn:p"; <q:a/>').hints == [("unused-namespace", DECLARED)]


def test_a_misspelt_prefix_or_an_evaluated_query_may_be_the_use(load):
    assert not load(f"{DECLARED} <pp:a/>").hints
    assert not load(f'{DECLARED} util:eval(doc("q"))', dialect="exist").hints
