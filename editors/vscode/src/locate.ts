// Finds the xqcheck program. The machine is a parameter, so that the tests can be any system.

import * as path from "node:path";

export interface Machine {
  windows: boolean;
  home: string;
  variables: Record<string, string | undefined>;
  isProgram(file: string): boolean;
}

export interface Workspace {
  folders: string[];
  /** If not, nothing in the workspace may be run. */
  trusted: boolean;
  /** The value of `xqcheck.path`. */
  setting: string;
  /** The interpreter that is chosen in the Python extension. */
  python?: string;
}

const ENVIRONMENTS = [".venv", "venv"];

export function locate(workspace: Workspace, machine: Machine): string | undefined {
  const paths = machine.windows ? path.win32 : path.posix;
  const folders = workspace.trusted ? workspace.folders : [];
  // A relative entry would be looked up in whatever folder is open.
  const onPath = (machine.variables.PATH ?? "").split(paths.delimiter).filter((each) => paths.isAbsolute(each));
  const program = (file: string) => (machine.windows && !/\.exe$/i.test(file) ? `${file}.exe` : file);
  const first = (places: string[], name: string) =>
    places.map((place) => program(paths.resolve(place, name))).find((file) => machine.isProgram(file));

  // A setting that leads nowhere is a mistake to report, and no reason to run some other copy.
  const setting = workspace.setting
    .trim()
    .replace(/^\$\{workspaceFolder\}/, ".")
    .replace(/^(?:~|\$\{userHome\})(?=[/\\])/, () => machine.home);
  if (setting) {
    const isBareName = paths.basename(setting) === setting;
    return first(paths.isAbsolute(setting) ? [machine.home] : isBareName ? onPath : folders, setting);
  }

  const scripts = (environment: string) => paths.join(environment, machine.windows ? "Scripts" : "bin");
  const python = workspace.trusted && workspace.python && paths.isAbsolute(workspace.python) ? [workspace.python] : [];
  const places = [
    // Conda keeps python.exe above its scripts.
    ...python.map((each) => paths.dirname(each)).flatMap((folder) => [folder, scripts(folder)]),
    ...folders.flatMap((folder) => ENVIRONMENTS.map((name) => scripts(paths.join(folder, name)))),
    ...onPath,
    // Where pipx and uv put it. An editor that is started from a desktop often lacks this on its PATH.
    paths.join(machine.home, ".local", "bin"),
  ];
  return first(places, "xqcheck");
}

export function advice(workspace: Workspace): string {
  if (workspace.setting.trim()) {
    return `xqcheck.path is set to ${workspace.setting}, but there is no such program.`;
  }
  const untrusted = workspace.trusted ? "" : " A copy inside this workspace is used only once you trust it.";
  return (
    "xqcheck was not found, so queries are not checked. Run “pipx install .” in a checkout of xqcheck, " +
    `or install it into this project's .venv, or set xqcheck.path.${untrusted}`
  );
}
