def test_a_schema_given_as_a_url(workspace):
    workspace.write({"q.xq": "/a/b", "s.dtd": "<!ELEMENT a EMPTY>"})
    done = workspace.run("q.xq", "--schema", "https://example.invalid/s.xsd")
    assert (done.status, "https://example.invalid/s.xsd is a URL" in done.err) == (2, True)
    assert workspace.problems("q.xq", "--schema", (workspace.folder / "s.dtd").as_uri()) == ["q.xq:1 XPST0005"]


def test_a_missing_part_of_a_schema_is_always_mentioned(workspace):
    workspace.write({"q.xq": "/a/b", "r.xq": "/a", "s.dtd": '<!ENTITY % m SYSTEM "m.mod">%m;<!ELEMENT a (%rest;)>'})
    for _ in ("fresh", "from the cache"):
        done = workspace.run(".", "--schema", "s.dtd", "--format", "concise")
        assert (done.status, done.out.count("s.dtd:1:1: hint[incomplete-schema]: cannot find m.mod")) == (0, 1)
        assert "--show-hints" not in done.out
    assert "incomplete-schema" in workspace.run(".", "--schema", "s.dtd", "--format", "sarif").out
    assert workspace.diagnostics(".", "--schema", "s.dtd", "--ignore", "incomplete-schema") == []


def test_one_schema_may_extend_another_that_is_given_with_it(workspace):
    start = '<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:a="urn:a" targetNamespace='
    workspace.write(
        {
            "a.xsd": f"""{start}"urn:a"><element name="head"/><element name="box"><complexType><sequence>
              <element ref="a:head"/></sequence></complexType></element></schema>""",
            "b.xsd": f"""{start}"urn:b"><import namespace="urn:a"/>
              <element name="member" substitutionGroup="a:head"/></schema>""",
            "q.xq": "/Q{urn:a}box/Q{urn:b}member,\n/Q{urn:a}box/Q{urn:b}other",
        }
    )
    found = workspace.diagnostics("q.xq", "--schema", "a.xsd", "--schema", "b.xsd")
    assert [(each["line"], each["rule"]) for each in found] == [(2, "dead-path")]
