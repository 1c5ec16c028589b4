// Runs the grammar on the engine that VS Code uses.

const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const { grammar } = require("../out/grammar");

const onigLib = oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma);
const loaded = new textmate.Registry({ onigLib, loadGrammar: async () => grammar }).loadGrammar(grammar.scopeName);

// In these, «text|scope» says that the innermost scope of that text starts so.
const CASES = [
  "«for|keyword.control» «$for|variable» «in|keyword» /«for|entity.name.tag»/«return|entity.name.tag» «return|keyword» 1",
  "«if|keyword» («@if|entity.other») «then|keyword» «if-so|entity.name.tag» «else|keyword» «count|entity.name.function»(.)",
  "$a «div|keyword.operator» 2, //«div|entity.name.tag», $m?«to|variable.other.property», «child::|keyword»«in|entity»",
  "(: a (: nested :)« still|comment» :) «1.5e3|constant.numeric»",
  "(:~\n : «@param|storage» «$a|variable» it's\n :) «1|constant»",
  `"a«""|constant.character»«(: b|string»«&amp;|constant.character»", '', "", «1|constant»`,
  "«$a|variable»«<|keyword.operator»b\n«and|keyword» price «<|keyword.operator» 3 and a«<|keyword.operator»b and c",
  `<«a|entity.name.tag» «b|entity.other»="{ «$c|variable» || "}" }«{{|constant»">«it's (: if|meta.text»<b/>{ map { 1: «2|constant» } }</a>, «3|constant»`,
  "<a\n  b='1'><!--« <c> |comment»--><![CDATA[«{ <d>|string»]]></a\n> «union|keyword» $b",
  "«declare|keyword» «%rest:GET|storage» «function|storage» «p:f|entity.name.function»($a «as|keyword» «xs:int|support.type»?) as «element|support.type»()",
  '«import module namespace|keyword» «p|entity.name.namespace» = "u" «at|keyword» "p.xqm"; declare variable $v «external|keyword» := 1;',
  "«element|storage» a { «text|storage» { 1 } }, a/«text|support.type»(), «Q{urn:a}f|entity.name.function»#1",
  "``[«a {|string»`{ «$b|variable» }`]``, «1|constant»",
  "«insert node|keyword» <a/> «as last into|keyword» $b, (#« p:q |meta.preprocessor»#) { 1 }",
  // XQuery 4.0
  "`«a |string»{ «$b|variable» }«``|constant»`, «0xFF_FF|constant.numeric», «1_000|constant.numeric», («#p:q|constant»)",
  "«for member|keyword» $m in $a «while|keyword» $m return $m «otherwise|keyword» 0 «=!>|keyword» f() «->|keyword» .",
  "«fn|storage» { . }, «fn:sort|entity.name.function»($a, «key|variable.parameter» := f#1), try { 1 } «finally|keyword» {}",
  "«declare record|keyword» «p:r|entity.name.type»(a as «enum|support.type»('x')); «following-or-self::|keyword»a",
];

for (const marked of CASES) {
  test(marked.replace(/«(.*?)\|[\w.]+»|\n/g, "$1"), async () => {
    const expectations = [];
    let removed = 0;
    const text = marked.replace(/«(.*?)\|([\w.]+)»/g, (whole, part, scope, at) => {
      expectations.push({ start: at - removed, part, scope });
      removed += whole.length - part.length;
      return part;
    });
    const scopes = [];
    let state = textmate.INITIAL;
    for (const line of text.split("\n")) {
      const { tokens, ruleStack } = (await loaded).tokenizeLine(line, state);
      for (let at = 0; at <= line.length; at++) {
        scopes.push(tokens.findLast((token) => token.startIndex <= at).scopes.at(-1));
      }
      state = ruleStack;
    }
    for (const { start, part, scope } of expectations) {
      const found = [...new Set(scopes.slice(start, start + part.length))];
      assert.ok(found.every((each) => each.startsWith(scope)), `${part} is ${found}, not ${scope}`);
    }
    assert.equal(state.depth, 1, "something is left open");
  });
}
