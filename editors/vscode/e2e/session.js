// Uses the extension as a person would. usage: node session.js TOOLS XQCHECK
// It leaves a screenshot of each step in TOOLS/screenshots.

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");

const { openEditor } = require("./editor");

const [tools, xqcheck] = process.argv.slice(2).map((each) => path.resolve(each));

test("in a real VS Code", async (context) => {
  const endings = [];
  context.after(async () => {
    for (const end of endings.reverse()) {
      await end();
    }
  });
  const { page, workspace, configure } = await openEditor(tools, xqcheck, (end) => endings.push(end));
  const { keyboard } = page;
  const sees = (selector, text) => page.locator(selector, { hasText: text }).filter({ visible: true }).first().waitFor();

  async function step(name, work) {
    try {
      await work();
      context.diagnostic(`seen: ${name}`);
    } finally {
      await page.screenshot({ path: path.join(tools, "screenshots", `${name}.png`), animations: "disabled" });
    }
    await keyboard.press("Escape");
  }

  async function pick(text, row) {
    await keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(text);
    await sees(".quick-input-list .monaco-list-row.focused", row);
    await keyboard.press("Enter");
  }
  const run = (command) => pick(`>${command}`, command);
  const goTo = (line, column) => pick(`:${line}:${column}`, `line ${line}`);

  await step("status", async () => {
    await page.getByRole("treeitem", { name: "catalogue.xq" }).dblclick();
    await sees(".statusbar-item", "xqcheck: W3C, library.xsd");
    await run("View: Toggle Primary Side Bar Visibility");
  });
  await step("finding", async () => {
    await sees(".squiggly-warning");
    await goTo(7, 22);
    await run("Show or Focus Hover");
    await sees(".monaco-hover", "book has no child titel");
  });
  await step("hover", async () => {
    await goTo(4, 12);
    await run("Show or Focus Hover");
    await sees(".monaco-hover", /\$book as .*element\(book/);
  });
  await step("completion", async () => {
    await goTo(7, 20);
    for (const _ of "titel") {
      await keyboard.press("Delete");
    }
    await keyboard.press("Control+Space");
    await sees(".suggest-widget .monaco-list-row", "publisher");
  });
  await step("mended", async () => {
    await keyboard.type("title");
    await page.locator(".squiggly-warning").waitFor({ state: "detached" });
  });
  await step("rename", async () => {
    await goTo(6, 27);
    await keyboard.press("F2");
    await page.locator(".rename-box input").fill("gross");
    await keyboard.press("Enter");
    await sees(".view-line", "shop:gross(");
    await run("File: Save All Files");
    await page.locator(".tab.dirty").first().waitFor({ state: "detached" });
    assert.match(fs.readFileSync(path.join(workspace, "shop.xqm"), "utf8"), /function shop:gross\(/);
  });
  await step("not-installed", async () => {
    configure({ "xqcheck.path": "nowhere/xqcheck" });
    await sees(".notification-toast", "there is no such program");
  });
  await step("settings", async () => {
    configure({ "xqcheck.dialect": "basex" });
    await sees(".statusbar-item", "xqcheck: BaseX");
  });
  await step("restart", async () => {
    await run("xqcheck: Restart Server");
    await goTo(7, 25);
    await keyboard.type("s");
    await sees(".squiggly-warning");
  });
});
