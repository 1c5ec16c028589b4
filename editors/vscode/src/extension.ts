// The commands, the status item, and what makes the server start again.

import * as vscode from "vscode";

import { DOCUMENTS, Server } from "./server";
import { label } from "./status";

const READ_AT_START = ["path", "schema", "dialect", "strict", "options"];

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("xqcheck");
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Right, 100);
  item.name = "xqcheck";
  const refresh = () => showStatus(item, started);
  const started: Server = (server = new Server(log, refresh));
  const restart = () => started.restart();
  context.subscriptions.push(
    log,
    item,
    vscode.commands.registerCommand("xqcheck.restart", restart),
    vscode.commands.registerCommand("xqcheck.configure", () => configure(started)),
    vscode.commands.registerCommand("xqcheck.showLog", () => log.show()),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration(
      (event) => READ_AT_START.some((name) => event.affectsConfiguration(`xqcheck.${name}`)) && restart(),
    ),
    vscode.window.onDidChangeActiveTextEditor(refresh),
    vscode.workspace.onDidOpenTextDocument(refresh), // also when a file's language is changed
    vscode.workspace.onDidSaveTextDocument(refresh),
    vscode.languages.onDidChangeDiagnostics(refresh),
  );
  await restart();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

function activeQuery(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && vscode.languages.match(DOCUMENTS, document) ? document : undefined;
}

async function showStatus(item: vscode.StatusBarItem, server: Server): Promise<void> {
  const document = activeQuery();
  const status = document && (await server.status(document));
  if (document !== activeQuery()) {
    return; // the change of editor has asked again
  }
  if (!document) {
    return item.hide();
  }
  if (server.problem) {
    const tooltip = `${server.problem}\nClick to try again.`;
    Object.assign(item, { text: "$(warning) xqcheck", tooltip, command: "xqcheck.restart" });
  } else {
    Object.assign(item, status ? label(status) : { text: "xqcheck", tooltip: "" }, { command: "xqcheck.configure" });
  }
  item.show();
}

async function configure(server: Server): Promise<void> {
  const document = activeQuery();
  const file = document && (await server.status(document))?.configuration;
  if (file) {
    await vscode.window.showTextDocument(vscode.Uri.parse(file));
  } else {
    await vscode.commands.executeCommand("workbench.action.openSettings", "@ext:xqcheck.xqcheck");
  }
}
