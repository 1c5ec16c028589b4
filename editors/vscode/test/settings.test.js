const assert = require("node:assert/strict");
const { test } = require("node:test");

const { initializationOptions } = require("../out/options");
const { label } = require("../out/status");
const { properties } = require("../package.json").contributes.configuration;

test("the defaults leave everything to xqcheck.toml", () => {
  const defaults = Object.entries(properties).map(([name, each]) => [name.replace("xqcheck.", ""), each.default]);
  assert.deepEqual(initializationOptions(Object.fromEntries(defaults)), {});
});

test("what is set is sent", () => {
  const set = { schema: ["a.xsd"], dialect: "basex", strict: true };
  assert.deepEqual(initializationOptions({ ...set, path: "/x", options: { root: "a" } }), { ...set, root: "a" });
});

test("the status names the dialect and the schemas", () => {
  const status = { dialect: "exist", reason: "repo.xml", schemas: [], data: [], configuration: null };
  assert.equal(label(status).text, "xqcheck: eXist-db, no schema");
  assert.match(label(status).tooltip, /\(repo\.xml\)[^]*open the settings/);
  const schemas = ["file:///s/my%20tei.rng", "file:///s/b.xsd"];
  assert.equal(label({ ...status, schemas }).text, "xqcheck: eXist-db, my tei.rng +1");
  assert.equal(label({ ...status, data: ["file:///app/letters"] }).text, "xqcheck: eXist-db, data in letters");
});
