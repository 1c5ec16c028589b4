// Starts and stops the language server.

import * as fs from "node:fs";
import * as os from "node:os";
import * as vscode from "vscode";
import { LanguageClient, State } from "vscode-languageclient/node";

import { advice, locate, Machine, Workspace } from "./locate";
import { initializationOptions, Settings } from "./options";
import { FileStatus } from "./status";

export const DOCUMENTS = ["file", "untitled"].map((scheme) => ({ scheme, language: "xquery" }));

const MACHINE: Machine = {
  windows: process.platform === "win32",
  home: os.homedir(),
  variables: process.env,
  isProgram(file) {
    try {
      fs.accessSync(file, fs.constants.X_OK);
      return fs.statSync(file).isFile();
    } catch {
      return false;
    }
  },
};

export class Server {
  /** Why it is not running, unless it is or soon will be. */
  problem: string | undefined;
  private client: LanguageClient | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly log: vscode.OutputChannel,
    private readonly onChange: () => void,
  ) {}

  /** Each waits for the one before, so that a burst of changes leaves one process. */
  restart(): Promise<void> {
    return (this.queue = this.stop().then(() => this.start()));
  }

  stop(): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch(() => undefined); // it may have died, or never started
    }));
  }

  async status(document: vscode.TextDocument): Promise<FileStatus | undefined> {
    if (!this.client?.isRunning()) {
      return undefined;
    }
    const asked = this.client.sendRequest<FileStatus | null>("xqcheck/status", { uri: document.uri.toString() });
    return (await asked.catch(() => undefined)) ?? undefined;
  }

  private async start(): Promise<void> {
    const settings = vscode.workspace.getConfiguration("xqcheck");
    const folders = (vscode.workspace.workspaceFolders ?? []).filter((folder) => folder.uri.scheme === "file");
    const workspace: Workspace = {
      folders: folders.map((folder) => folder.uri.fsPath),
      trusted: vscode.workspace.isTrusted,
      setting: settings.get("path", ""),
      python: await chosenPython(),
    };
    const command = locate(workspace, MACHINE);
    this.report(command ? undefined : advice(workspace));
    if (!command) {
      void offerHelp(advice(workspace));
      return;
    }
    this.log.appendLine(`Starting ${command}`);
    const options = initializationOptions(vscode.workspace.getConfiguration().get<Settings>("xqcheck", {}));
    const client = (this.client = new LanguageClient(
      "xqcheck",
      { command, args: ["lsp"] },
      { documentSelector: DOCUMENTS, initializationOptions: options, outputChannel: this.log },
    ));
    const stopped = `${command} has stopped. “xqcheck: Show Log” may say why.`;
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) {
        this.report(newState === State.Stopped ? stopped : undefined);
      }
    });
    await client.start().catch(() => this.report(stopped));
  }

  private report(problem: string | undefined): void {
    this.problem = problem;
    this.onChange();
  }
}

async function chosenPython(): Promise<string | undefined> {
  try {
    const python = await vscode.extensions.getExtension("ms-python.python")?.activate();
    return python?.environments.getActiveEnvironmentPath().path;
  } catch {
    return undefined; // a fault of that extension must not stop this one
  }
}

async function offerHelp(message: string): Promise<void> {
  const choice = await vscode.window.showWarningMessage(message, "Look Again", "Set Path");
  if (choice === "Look Again") {
    await vscode.commands.executeCommand("xqcheck.restart");
  } else if (choice === "Set Path") {
    await vscode.commands.executeCommand("workbench.action.openSettings", "xqcheck.path");
  }
}
