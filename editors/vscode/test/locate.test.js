const assert = require("node:assert/strict");
const { test } = require("node:test");

const { advice, locate } = require("../out/locate");

const POSIX = { windows: false, home: "/home/u", variables: { PATH: ".:bin:/usr/bin" }, folders: ["/one", "/two"] };
const WINDOWS = { windows: true, home: "C:\\U", variables: { PATH: "C:\\Tools;." }, folders: ["D:\\app"] };

function found(machine, programs, more = {}) {
  const workspace = { folders: machine.folders, trusted: true, setting: "", ...more };
  return locate(workspace, { ...machine, isProgram: (file) => programs.includes(file) });
}

test("the chosen Python comes first, then the workspace, the PATH and pipx's folder", () => {
  const places = ["/env/bin", "/one/.venv/bin", "/two/venv/bin", "/usr/bin", "/home/u/.local/bin"];
  const programs = places.map((place) => `${place}/xqcheck`);
  for (let first = 0; first <= programs.length; first++) {
    assert.equal(found(POSIX, programs.slice(first), { python: "/env/bin/python" }), programs[first]);
  }
});

test("Windows has Scripts, .exe and semicolons", () => {
  for (const file of ["D:\\app\\.venv\\Scripts\\xqcheck.exe", "C:\\Tools\\xqcheck.exe", "C:\\conda\\Scripts\\xqcheck.exe"]) {
    assert.equal(found(WINDOWS, [file], { python: "C:\\conda\\python.exe" }), file);
  }
  assert.equal(found(WINDOWS, ["E:\\x\\xq.exe"], { setting: "E:/x/xq" }), "E:\\x\\xq.exe");
});

test("nothing is run from a workspace that is not trusted, or from a relative entry of the PATH", () => {
  const programs = ["/one/.venv/bin/xqcheck", `${process.cwd()}/xqcheck`, `${process.cwd()}/bin/xqcheck`];
  assert.equal(found(POSIX, programs, { trusted: false, python: "/one/.venv/bin/python" }), undefined);
  assert.equal(found(POSIX, programs, { trusted: false, setting: ".venv/bin/xqcheck" }), undefined);
});

test("the setting can be absolute, relative, under the home folder or a name", () => {
  const cases = {
    "/opt/xq": "/opt/xq",
    "tools/xq": "/two/tools/xq",
    "${workspaceFolder}/xq": "/one/xq",
    "~/xq": "/home/u/xq",
    xq: "/usr/bin/xq",
  };
  for (const [setting, file] of Object.entries(cases)) {
    assert.equal(found(POSIX, Object.values(cases), { setting }), file);
  }
});

test("a wrong setting is reported and not passed over", () => {
  assert.equal(found(POSIX, ["/usr/bin/xqcheck"], { setting: "/gone" }), undefined);
  assert.match(advice({ setting: "/gone", trusted: true }), /set to \/gone/);
  assert.match(advice({ setting: "", trusted: false }), /pipx install.*once you trust/);
});
