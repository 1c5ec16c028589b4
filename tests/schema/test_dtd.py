from xqcheck.base.names import XML, XS, QName


def test_content_models(dtd):
    schema = dtd("""<!ENTITY % pair "b, c"><!ELEMENT a (%pair;, (b | c | (d, e)+)*, (d?))>
      <!ELEMENT b EMPTY><!ELEMENT c (#PCDATA)><!ELEMENT d (#PCDATA | b | c)*><!ELEMENT e ANY>""")
    assert [schema.model(name) for name in "abcde"] == [
        "(b, c, (b | c | (d, e)+)*, d?)", None, None, "(b | c)*", "(a | b | c | d | e)*",
    ]  # fmt: skip
    assert [schema.type(name).mixed for name in "abcde"] == [False, False, True, True, True]


def test_roots_are_what_nothing_contains_or_else_everything(dtd):
    schema = dtd("<!ELEMENT b EMPTY><!ELEMENT a (b)><!ELEMENT c (b)>")
    assert schema.names(schema.grammar.roots) == ["a", "c"]
    schema = dtd("<!ELEMENT a (b?)><!ELEMENT b (a)>")
    assert schema.names(schema.grammar.roots) == ["a", "b"]


def test_attributes(dtd):
    schema = dtd("""<!ATTLIST a early CDATA #REQUIRED><!ELEMENT a EMPTY>
      <!ATTLIST a id ID #IMPLIED refs IDREFS #IMPLIED kind (x | y) "y" v CDATA #FIXED "1" xml:lang NMTOKEN #IMPLIED
                  early ID #IMPLIED>""")
    found, types = schema.attributes("a"), schema.grammar.types
    assert (found["early"].type, found["early"].required) == (None, True)
    assert types[found["id"].type].name == QName(XS, "ID")
    assert types[found["refs"].type].members == (schema.named("IDREF"),)
    assert (types[found["kind"].type].enumeration, found["kind"].default) == (("x", "y"), "y")
    assert (found["v"].default, found["v"].fixed) == ("1", True)
    assert f"Q{{{XML}}}lang" in found


def test_prefixes_are_recovered(dtd):
    schema = dtd("""<!-- <!ELEMENT a (wrong)> --><!ENTITY decoy "<!ELEMENT a (wrong)>">
      <!ELEMENT a (sec, m:sec, (sec | m:sec)*)><!ATTLIST a xmlns:m CDATA #FIXED "math" m:size CDATA #IMPLIED>
      <!ELEMENT sec (#PCDATA | m:sec)*><!ELEMENT m:sec EMPTY>""")
    assert schema.model("a") == "(sec, Q{math}sec, (sec | Q{math}sec)*)"
    assert list(schema.attributes("a")) == ["Q{math}size"]


def test_the_default_namespace_is_inherited(dtd):
    schema = dtd("""<!ELEMENT title EMPTY><!ELEMENT page (title, svg)><!ATTLIST page xmlns CDATA #FIXED "h">
      <!ELEMENT svg (title)><!ATTLIST svg xmlns CDATA "s"><!ELEMENT stray EMPTY>""")
    assert (schema.model("page"), schema.model("svg")) == ("(Q{h}title, Q{s}svg)", "Q{s}title")
    assert schema.grammar.namespaces == ("h", "s")
    assert schema.attributes("page") == {}
    assert schema.element("stray").name.uri == "h"


def test_an_inner_namespace_does_not_spread_outwards(dtd):
    schema = dtd('<!ELEMENT doc (doc | m)*><!ELEMENT m (i)><!ATTLIST m xmlns CDATA "s"><!ELEMENT i EMPTY>')
    assert schema.model("doc") == "(doc | Q{s}m)*"


def test_an_unbound_prefix_may_be_any_namespace(dtd):
    schema = dtd("<!ELEMENT a (p:b)><!ATTLIST a p:c CDATA #IMPLIED><!ELEMENT p:b EMPTY>")
    assert schema.model("a") == "not[local]"
    assert schema.type("a").attribute_wildcard.negated
    assert list(schema.grammar.global_elements) == [QName("", "a")]


def test_an_undeclared_child_may_hold_anything(dtd):
    schema = dtd("<!ELEMENT a (b)>")
    assert schema.type("b").name == QName(XS, "anyType")
    assert list(schema.grammar.global_elements) == [QName("", "a")]


def test_modules_conditional_sections_and_places(dtd, write):
    module = write(
        "sub dir/é.mod", '<!ENTITY % more SYSTEM "more.mod">%more;\n\n<!-- A leaf. -->\n<!ELEMENT %b; EMPTY>'
    )
    write("sub dir/more.mod", "<!ELEMENT c EMPTY>")
    schema = dtd("""<!ENTITY % b "b"><!ENTITY % on "INCLUDE"><!ENTITY % m SYSTEM "sub dir/é.mod">%m;
      <![IGNORE[ <!ELEMENT a (c)> ]]><![%on;[ <!ELEMENT a (b, c)> ]]>
      <!ATTLIST a
        p CDATA #IMPLIED>""")
    assert schema.model("a") == "(b, c)"
    leaf = schema.element("b")
    assert (leaf.place.file, leaf.place.line, leaf.documentation) == (str(module), 4, "A leaf.")
    assert schema.attributes("a")["p"].place.line == 4
    assert len(schema.loaded.files) == 3


def test_missing_character_entities_are_no_obstacle(dtd):
    schema = dtd("""<!ENTITY % l PUBLIC "-//X//ENTITIES Latin//EN" "https://example.invalid/l.txt">%l;
      <!ENTITY % s SYSTEM "signs.ent">%s;<!ELEMENT a EMPTY><!ATTLIST a p CDATA "&nbsp;" q CDATA #IMPLIED>""")
    assert list(schema.attributes("a")) == ["p", "q"]


def test_entities_that_many_elements_share_are_no_bomb(dtd):
    names = [f"phrase-{number}" for number in range(400)]
    elements = "".join(f"<!ELEMENT {name} (#PCDATA | %inline;)*>" for name in names)
    assert dtd(f'<!ENTITY % inline "{"|".join(names)}">{elements}').model("phrase-7") == f"({' | '.join(names)})*"


def test_defaults_are_normalised(dtd):
    schema = dtd("""<!ENTITY co "A&#38;#38;B"><!ENTITY % d '"x"'><!ELEMENT a EMPTY>
      <!ATTLIST a p CDATA "&co;\t&lt;%d;" q NMTOKENS " u  v " r CDATA %d;>""")
    assert [each.default for each in schema.attributes("a").values()] == ["A&B <%d;", "u v", "x"]


def test_wide_choices_need_no_deep_recursion(dtd):
    names = [f"e{number}" for number in range(3000)]
    assert dtd(f"<!ELEMENT a ({'|'.join(names)})>").model("a") == f"({' | '.join(names)})"
