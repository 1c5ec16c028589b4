PACKAGE = '<package><dependency processor="http://basex.org" semver-min="{}"/></package>'


def test_the_summary_says_which_version_was_taken(workspace):
    workspace.write({"expath-pkg.xml": PACKAGE.format("10.2.0"), "a.xq": "1"})
    assert "(dialect basex 10.2 or later, going by expath-pkg.xml)" in workspace.run().out
    assert "(dialect basex 10.2 or later, going by expath-pkg.xml)" in workspace.run("--dialect", "basex").out
    assert "(dialect basex 12.4)" in workspace.run("--dialect", "basex", "--engine-version", "12.4").out


def test_a_changed_descriptor_is_not_answered_from_the_cache(workspace):
    workspace.write({"expath-pkg.xml": PACKAGE.format("10"), "a.xq": 'db:open("boats")'})
    assert "removed-feature" not in workspace.run().out
    workspace.write({"expath-pkg.xml": PACKAGE.format("11")})
    assert "db:open was removed in BaseX 11" in workspace.run().out


def test_only_plain_renames_are_fixed(workspace):
    query = 'db:open("boats"), db:open#1, db:replace("boats", "tern.xml", <boat/>)'
    workspace.write({"expath-pkg.xml": PACKAGE.format("12"), "a.xq": query})
    workspace.run("--fix")
    with open("a.xq") as fixed:
        assert fixed.read() == query.replace("db:open", "db:get")


def test_init_leaves_the_version_to_the_descriptor(workspace):
    workspace.write({"expath-pkg.xml": PACKAGE.format("11"), "a.xq": 'db:open("boats")'})
    assert "dialect basex 11 or later" in workspace.run("init").out
    assert "db:open was removed" in workspace.run().out
