"""What a well-behaved client library would never send, so these speak the protocol by hand."""

import json
import subprocess
import sys

import pytest

PLACE = {"textDocument": {"uri": "untitled:a"}, "position": {"line": 0, "character": 0}}
START = {"processId": None, "rootUri": None, "capabilities": {}}


class Wire:
    def __init__(self):
        command = [sys.executable, "-m", "xqcheck", "lsp"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)

    def send(self, method, params=None, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def receive(self, key):
        while True:
            size = int(self.process.stdout.readline().split()[1])
            while self.process.stdout.readline().strip():
                pass
            body = b""
            while len(body) < size:
                body += self.process.stdout.read(size - len(body))
            if key in (message := json.loads(body)):
                return message

    def error_of(self, method, params=None):
        self.send(method, params, id=1)
        return self.receive("id").get("error", {}).get("code")

    def open(self, uri, text):
        self.send("textDocument/didOpen", {"textDocument": {"uri": uri, "languageId": "", "version": 1, "text": text}})


@pytest.fixture
def wire():
    wire = Wire()
    with wire.process:
        yield wire
        wire.process.kill()


def test_requests_out_of_turn_are_refused(wire):
    wire.open("untitled:early", "1 +")
    assert wire.error_of("textDocument/hover", PLACE) == -32002
    assert wire.error_of("initialize", START) is None
    assert wire.error_of("initialize", START) == -32600
    assert wire.error_of("textDocument/hover", {"position": "here"}) == -32602
    assert wire.error_of("shutdown") is None
    assert wire.error_of("textDocument/hover", PLACE) == -32600
    wire.send("exit")
    assert wire.process.wait(30) == 0


@pytest.mark.parametrize("hangs_up", [False, True])
def test_it_ends_with_a_request_pending(wire, hangs_up):
    wire.error_of("initialize", START)
    wire.open("untitled:a", "".join(f"declare function local:f{n}() {{ {n} }};" for n in range(1000)) + "1")
    wire.send("textDocument/hover", PLACE, id=2)
    if hangs_up:
        wire.process.stdout.close()
        wire.process.stdin.close()
    else:
        wire.send("exit")
    assert wire.process.wait(30) == 1


def test_workspace_folders_give_the_root_and_can_change(wire, tmp_path):
    def folder(name):
        (tmp_path / name).mkdir()
        (tmp_path / name / "q.xq").write_text(f"declare variable ${name} := 1; 1")
        return {"uri": (tmp_path / name).as_uri(), "name": name}

    def symbols():
        wire.send("workspace/symbol", {"query": ""}, id=2)
        return [each["name"] for each in wire.receive("id")["result"]]

    one, two, six = map(folder, ("one", "two", "six"))
    (tmp_path / "one" / "s.dtd").write_text("<!ELEMENT shop EMPTY>")
    wire.error_of("initialize", START | {"workspaceFolders": [one, two], "initializationOptions": {"schema": "s.dtd"}})
    wire.send("xqcheck/status", {"uri": "untitled:a"}, id=2)
    assert wire.receive("id")["result"]["schemas"] == [one["uri"] + "/s.dtd"]
    assert symbols() == ["$one", "$two"]
    wire.send("workspace/didChangeWorkspaceFolders", {"event": {"added": [six], "removed": [two]}})
    assert symbols() == ["$one", "$six"]
