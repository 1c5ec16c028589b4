// The TextMate grammar for XQuery 1.0 to 4.0. Run as a program, this writes it to the file that is named.
//
// XQuery reserves no words, so a word is coloured as a keyword by what stands around it. That is a guess, which the
// server's semantic tokens then correct.

import { writeFileSync } from "node:fs";

type Rule = Record<string, unknown>;

const re = String.raw;
const oneOf = (words: string) => `(?:${words.trim().split(/\s+/).join("|")})`;
const scope = (name: string) => ({ name: `${name}.xquery` });
const captures = (...names: string[]) => Object.fromEntries(names.map((name, index) => [index + 1, scope(name)]));
const include = (...names: string[]) => names.map((name) => ({ include: `#${name}` }));
const match = (name: string, pattern: string): Rule => ({ match: pattern, ...scope(name) });
const groups = (pattern: string, ...names: string[]): Rule => ({ match: pattern, captures: captures(...names) });

const NCNAME = re`[\p{L}_][\p{L}\p{N}\p{M}_.·-]*+`;
const QNAME = `${NCNAME}(?::${NCNAME})?+`;
const NAME = re`(?:Q\{[^{}]*\})?+${QNAME}`;
const WORD_END = re`(?![\p{L}\p{N}_.-]|:[\p{L}_*:])`;
const OPEN = re`\s*\((?![:#])`;

/** Words that are keywords if `follower` comes next. */
const keyword = (name: string, words: string, follower = "") =>
  match(name, `${oneOf(words)}${WORD_END}${follower && `(?=${follower})`}`);
/** Runs of words that are keywords together. Each string lists the words that can stand at one place. */
const phrase = (name: string, ...places: string[]) => match(name, places.map(oneOf).join(re`\s+`) + WORD_END);

const AXES = `self child attribute descendant descendant-or-self parent ancestor ancestor-or-self namespace property
  (?:following|preceding)(?:-sibling)?(?:-or-self)?`;
const KINDS = `item node text comment element attribute document-node namespace-node processing-instruction
  schema-element schema-attribute empty-sequence map array record enum gnode jnode binary
  (?:object|array|boolean|null|number)-node`;

const comment: Rule = {
  patterns: [
    {
      begin: re`\(:~`,
      end: re`:\)`,
      ...scope("comment.block.documentation"),
      patterns: [
        ...include("comment"),
        groups(re`(?<!\w)(@\w+)(?:\s+(\$${QNAME}))?`, "storage.type.class.xqdoc", "variable.other"),
      ],
    },
    { begin: re`\(:`, end: re`:\)`, ...scope("comment.block"), patterns: include("comment") },
  ],
};

const reference = match("constant.character.entity", re`&(?:\w+|#\d+|#x\h+);`);
const doubled = (pattern: string) => match("constant.character.escape", pattern);
const embedded = (begin: string, end: string): Rule => ({
  begin: `(${begin})`,
  end: `(${end})`,
  captures: captures("punctuation.section.embedded"),
  ...scope("meta.embedded"),
  patterns: include("code"),
});
const enclosed = [doubled(re`\{\{|\}\}`), embedded(re`\{`, re`\}`)];
const quoted = (name: string, quote: string, inside: Rule[]): Rule => ({
  begin: quote,
  end: `${quote}(?!${quote})`,
  ...scope(name),
  patterns: [doubled(quote + quote), ...inside],
});
const strings = (inside: Rule[]) => [
  quoted("string.quoted.double", '"', inside),
  quoted("string.quoted.single", "'", inside),
];

const literal: Rule = {
  patterns: [
    ...strings([reference]),
    { begin: "``\\[", end: "\\]``", ...scope("string.template"), patterns: [embedded("`\\{", "\\}`")] },
    quoted("string.template", "`", enclosed),
    match("constant.numeric", re`0x\h[\h_]*|0b[01][01_]*|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?`),
    match("constant.other.qname", `#${NAME}`),
  ],
};

const TAG = "punctuation.definition.tag";
const element = (follower: string): Rule => ({
  begin: `(<)(${QNAME})${follower}`,
  end: re`(/>)|(</)(${QNAME})?\s*(>)?`,
  beginCaptures: captures(TAG, "entity.name.tag"),
  endCaptures: captures(TAG, TAG, "entity.name.tag", TAG),
  patterns: [
    match("entity.other.attribute-name", QNAME),
    ...strings([reference, ...enclosed]),
    { begin: "(>)", end: "(?=</)", beginCaptures: captures(TAG), patterns: include("content") },
  ],
});
const otherMarkup: Rule[] = [
  { begin: "<!--", end: "-->", ...scope("comment.block.xml") },
  { begin: re`<\?(?=${NCNAME})`, end: re`\?>`, ...scope("meta.preprocessor") },
];
const content: Rule = {
  patterns: [
    element(""),
    ...otherMarkup,
    { begin: re`<!\[CDATA\[`, end: re`\]\]>`, ...scope("string.unquoted.cdata") },
    reference,
    ...enclosed,
    match("meta.text", "[^<&{}]+"),
  ],
};

const DECLARING = "keyword.other";
const declaration: Rule = {
  patterns: [
    phrase(DECLARING, "xquery", "version encoding"),
    phrase(DECLARING, "declare", "default", "order", "empty", "greatest least"),
    phrase(DECLARING, re`declare(?:\s+fixed)?`, "default", "element function", "namespace"),
    phrase(DECLARING, "declare", "default", "collation decimal-format"),
    phrase(DECLARING, "declare", "context", "item value"),
    phrase(DECLARING, "declare", "boundary-space construction", "preserve strip"),
    phrase(DECLARING, "declare", "ordering revalidation", "ordered unordered strict lax skip"),
    phrase(DECLARING, "declare", "copy-namespaces", re`(?:no-)?preserve\s*,\s*(?:no-)?inherit`),
    phrase(DECLARING, "import", "schema", re`(?:fixed\s+)?default`, "element", "namespace"),
    groups(
      re`((?:declare|module|import\s+(?:module|schema))\s+namespace)\s+(${NCNAME})`,
      DECLARING,
      "entity.name.namespace",
    ),
    groups(re`(declare\s+(?:type|record))\s+(${NAME})`, DECLARING, "entity.name.type"),
    phrase(DECLARING, "import", "module schema"),
    phrase(DECLARING, "declare", "option base-uri decimal-format ft-option"),
    keyword(DECLARING, "declare", re`\s*(?:$|%|\(:)|\s+(?:function|variable|updating|private)`),
    keyword(DECLARING, "encoding collation", re`\s*["']`),
    keyword(DECLARING, "external", re`\s*(?:;|:=)`),
    keyword("storage.modifier", "updating private", re`\s+(?:function|variable|\$)`),
    keyword("storage.type", "variable", re`\s*\$`),
    groups(re`(function)\s+(${NAME})(?=${OPEN})`, "storage.type", "entity.name.function"),
    keyword("storage.type", "function fn", re`\s*[({]`),
    match("storage.modifier.annotation", re`%\s*${NAME}`),
  ],
};

const CONTROL = "keyword.control";
const OPERATOR = "keyword.operator.expression";
const keywords: Rule = {
  patterns: [
    phrase(CONTROL, "for", "tumbling sliding", "window"),
    phrase(CONTROL, "for", "member key value"),
    phrase(CONTROL, re`(?:stable\s+)?order group`, "by"),
    phrase(CONTROL, "allowing", "empty"),
    phrase(CONTROL, "empty", "greatest least"),
    phrase(CONTROL, "only", "end"),
    phrase(CONTROL, "insert delete replace rename", "nodes?"),
    phrase(CONTROL, "replace", "value", "of", "node"),
    phrase(CONTROL, "update", "insert replace value rename delete"),
    phrase(CONTROL, "as", "first last", "into"),
    phrase(CONTROL, "transform", "with"),
    phrase(CONTROL, "validate", "lax strict type"),
    keyword(CONTROL, "for let some every copy count member value previous next score", re`\s*\$`),
    keyword(CONTROL, "for let", re`\s*$`),
    keyword(CONTROL, "start end", re`\s+(?:\$|at\b|when\b)`),
    keyword(CONTROL, "before after", re`\s+[$(/]`),
    keyword(CONTROL, "if switch typeswitch", re`\s*(?:[({]|$)`),
    keyword(CONTROL, "try finally update validate ordered unordered", re`\s*(?:\{|$)`),
    keyword(
      CONTROL,
      `return then else where while when in at satisfies case default catch ascending descending modify into with`,
      re`(?![/\[])`,
    ),
    groups(
      re`(as|instance\s+of)\s+(?!(?:function|fn)\b)(${NAME})(?!${OPEN})`, // a kind of node or function is read below
      OPERATOR,
      "support.type",
    ),
    phrase(OPERATOR, "instance", "of"),
    phrase(OPERATOR, "contains", "text"),
    keyword(OPERATOR, "cast castable treat", re`\s+as\b`),
    keyword(
      OPERATOR,
      `as or and eq ne lt le gt ge is is-not precedes(?:-or-is)? follows(?:-or-is)? to div idiv mod union intersect
        except otherwise ftand ftor ftnot using`,
      re`\s|\(|\$|$`,
    ),
    keyword("storage.type", "document text comment map array (?:object|array|boolean|null|number)-node", re`\s*\{`),
    keyword("storage.type", "element attribute namespace processing-instruction", re`\s*(?:#?${NAME}\s*)?\{`),
  ],
};

const STEP = `(?:${NAME}(?!:\\*)|${NCNAME}:\\*|\\*:${NCNAME})`;
const code: Rule = {
  patterns: [
    ...include("comment"),
    { begin: re`\(#\s`, end: re`#\)`, ...scope("meta.preprocessor") },
    ...include("literal"),
    // After a variable, `<` compares.
    groups(re`(\$\s*${NAME})(?:\s*(<[<=]?))?`, "variable.other", "keyword.operator"),
    element(re`(?=\s*(?:/?>|$)|\s+${QNAME}\s*(?:=|$))`),
    ...otherMarkup,
    { begin: re`\{`, end: re`\}`, patterns: include("code") },
    match("keyword.other.axis", re`${oneOf(AXES)}\s*::`),
    match("entity.other.attribute-name", re`@(?:${STEP}|\*)`),
    // Here no word is a keyword.
    match("entity.name.tag", re`(?<=/|::)${STEP}(?!${OPEN}|#\d|\s*\{)`),
    match("variable.other.property", re`(?<=\?)${NCNAME}`),
    match("variable.parameter", re`${NAME}(?=\s*:=)(?<!external)`),
    ...include("declaration", "keywords"),
    keyword("support.type", KINDS, OPEN),
    match("entity.name.function", re`${NAME}(?=${OPEN}|#\d)`),
    match("support.type", `xs:${NCNAME}`),
    match("entity.name.tag", STEP),
    match("keyword.operator", re`:=|=[!?]?>|->|\|\||<<|>>|[!<>]=|\?\?|!!|[-+*=<>|!?/×÷]`),
  ],
};

export const grammar = {
  name: "XQuery",
  scopeName: "source.xquery",
  patterns: include("code"),
  repository: { code, comment, literal, content, declaration, keywords },
};

if (require.main === module) {
  writeFileSync(process.argv[2], JSON.stringify(grammar));
}
