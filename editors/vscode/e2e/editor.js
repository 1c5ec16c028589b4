// A real VS Code with the packed extension: code-server on the loopback address, seen through a headless Chromium.

const { execFileSync, spawn } = require("node:child_process");
const { randomUUID } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.hover.above": false,
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "window.commandCenter": false,
  "workbench.activityBar.location": "hidden",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.startupEditor": "none",
};

/** `tools` is the folder that install.sh has filled, and `xqcheck` the program that the workspace's `.venv` gets. */
async function openEditor(tools, xqcheck, onEnd) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), "xqcheck-vscode-"));
  onEnd(() => fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 }));
  const workspace = path.join(home, "bookshop");
  fs.cpSync(path.join(__dirname, "workspace"), workspace, { recursive: true });
  fs.copyFileSync(path.join(__dirname, "../../../schemas/library.xsd"), path.join(workspace, "library.xsd"));
  fs.mkdirSync(path.join(workspace, ".venv/bin"), { recursive: true });
  fs.symlinkSync(xqcheck, path.join(workspace, ".venv/bin/xqcheck"));
  write(path.join(home, "data/User/settings.json"), SETTINGS);
  const configure = (settings) => write(path.join(workspace, ".vscode/settings.json"), settings);
  configure({});

  const password = randomUUID();
  const address = await serve(tools, home, password, onEnd);
  const { chromium } = require(path.join(tools, "node_modules/playwright-core"));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"],
  });
  onEnd(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 860, height: 380 } });
  page.setDefaultTimeout(60_000);
  await page.request.post(`${address}login`, { form: { password }, maxRedirects: 0 });
  await page.goto(`${address}?${new URLSearchParams({ folder: workspace })}`);
  return { page, workspace, configure };
}

function write(file, settings) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(settings));
}

async function serve(tools, home, password, onEnd) {
  const env = { ...process.env, PASSWORD: password, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const command = [path.join(tools, "node_modules/code-server/out/node/entry.js"), "--user-data-dir", `${home}/data`];
  execFileSync("node", [...command, "--install-extension", path.join(__dirname, "../xqcheck.vsix")], { env });
  const flags = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust", "--disable-proxy"];
  const server = spawn("node", [...command, "--bind-addr", "127.0.0.1:0", ...flags], {
    env,
    detached: true, // so that its children can be ended with it
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const stop = () => server.exitCode === null && server.signalCode === null && process.kill(-server.pid);
  process.on("exit", stop);
  onEnd(() => stop() && ended);
  let said = "";
  return new Promise((resolve, reject) => {
    server.stdout.on("data", (more) => {
      const address = /listening on (http:\S+)/.exec((said += more));
      if (address) {
        resolve(address[1]);
      }
    });
    ended.then(() => reject(new Error(`code-server has ended: ${said}`)));
  });
}

module.exports = { openEditor };
