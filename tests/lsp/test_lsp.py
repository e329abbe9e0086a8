"""A real session with `kernmens lsp`, over pipes."""

import json
import queue
import subprocess
import sys
import threading

import pytest
from helpers import SCORES, kern

URI = "untitled:score.krn"


class Client:
    def __init__(self, encodings, *flags):
        command = [sys.executable, "-m", "kernmens", "lsp", *flags]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.inbox, self.sent, self.seen = queue.Queue(), 0, []
        self.reader = threading.Thread(target=self._read, daemon=True)
        self.reader.start()
        general = {"general": {"positionEncodings": encodings}} if encodings else {}
        self.capabilities = self.request("initialize", processId=None, capabilities=general)["capabilities"]
        self.notify("initialized")

    def _read(self):
        length = 0
        while line := self.process.stdout.readline():
            if line.lower().startswith(b"content-length"):
                length = int(line.split(b":")[1])
            elif not line.strip():
                self.inbox.put(json.loads(self.process.stdout.read(length)))

    def _send(self, message):
        body = json.dumps({"jsonrpc": "2.0"} | message).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def _wait(self, key, value):
        while (message := self.inbox.get(timeout=60)).get(key) != value:
            self.seen.append(message)
        return message

    def notify(self, method, **params):
        self._send({"method": method, "params": params})

    def request(self, method, **params):
        self.sent += 1
        self._send({"id": self.sent, "method": method} | ({"params": params} if params else {}))
        return self._wait("id", self.sent)["result"]

    def diagnostics(self):
        found = self._wait("method", "textDocument/publishDiagnostics")["params"]["diagnostics"]
        return [diagnostic for diagnostic in found if diagnostic["severity"] <= 2]

    def open(self, text, uri=URI):
        self.notify(
            "textDocument/didOpen", textDocument={"uri": uri, "languageId": "humdrum", "version": 1, "text": text}
        )
        return self.diagnostics()

    def hover(self, line, character):
        result = self.request(
            "textDocument/hover", textDocument={"uri": URI}, position={"line": line, "character": character}
        )
        return result and result["contents"]["value"]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with self.process:
            try:
                self.request("shutdown")
                self._send({"method": "exit"})
                self.process.stdin.close()
                assert self.process.wait(timeout=60) == 0
            finally:
                self.process.kill()
                self.reader.join(60)


@pytest.fixture(scope="module")
def client():
    with Client(None) as session:
        yield session


@pytest.mark.parametrize(("encoding", "character"), [("utf-16", 6), ("utf-8", 9), ("utf-32", 5)])
def test_columns_are_in_the_encoding_of_the_client(encoding, character):
    with Client([encoding]) as session:
        assert session.capabilities["positionEncoding"] == encoding
        (found,) = session.open("!! a\u2028b\n" + kern("\U0001d11eé  4ce", "**text  **kern"))
        assert (found["code"], found["range"]["start"]) == ("two-pitches", {"line": 2, "character": character})
        assert session.hover(2, character - 1).startswith("C4")


@pytest.mark.parametrize("uri", [URI, "file:///scores/my%20song.krn", "file:///c%3A/scores/100%2525.krn"])
def test_diagnostics_follow_the_typing(client, uri):
    assert client.open(kern("4c"), uri) == []
    for version, text in enumerate([kern("4c / 4"), kern("2C  4e / 4D  4f")], 2):
        client.notify(
            "textDocument/didChange", textDocument={"uri": uri, "version": version}, contentChanges=[{"text": text}]
        )
        (found,) = client.diagnostics()
    assert found["relatedInformation"][0]["location"]["range"]["start"] == {"line": 1, "character": 0}
    client.notify("textDocument/didClose", textDocument={"uri": uri})
    assert client.diagnostics() == []


def test_quick_fixes(client):
    found = client.open(kern("4d. / 4e."))
    where = found[0]["range"]
    quick, _, silence, everything = client.request(
        "textDocument/codeAction", textDocument={"uri": URI}, range=where, context={"diagnostics": found}
    )
    assert (quick["title"], quick["isPreferred"]) == ("Write `4.d`", True)
    whole = {"start": {"line": 1, "character": 0}, "end": {"line": 1, "character": 3}}
    assert quick["edit"]["changes"][URI] == [{"range": whole, "newText": "4.d"}]
    assert [edit["newText"] for edit in everything["edit"]["changes"][URI]] == ["4.d", "4.e"]
    assert silence["edit"]["changes"][URI][0]["newText"] == "!! kernmens: ignore[misplaced-dot]\n"


def edited(text, edits):
    lines = text.splitlines(keepends=True)
    (edit,) = edits
    start, end = (
        len("".join(lines[: at["line"]])) + at["character"] for at in map(edit["range"].get, ("start", "end"))
    )
    return text[:start] + edit["newText"] + text[end:]


def test_each_action_clears_the_finding_under_the_cursor(client):
    text = kern("[4c  (4e / 4c  4f")
    found = client.open(text)
    actions = client.request(
        "textDocument/codeAction", textDocument={"uri": URI}, range=found[1]["range"], context={"diagnostics": found}
    )
    assert [action["title"] for action in actions] == [
        "End the slur: write `4f)` on line 3",
        "End the tie: write `4c]` on line 3",
        "Silence unclosed-slur here",
        "Silence unclosed-tie here",
    ]
    for action in actions[::2]:
        assert [d["code"] for d in client.open(edited(text, action["edit"]["changes"][URI]))] == ["unclosed-tie"]


def test_formatting_follows_the_configuration(client, save):
    def formatted(text):
        client.open(text, uri := save("").as_uri())
        options = {"tabSize": 4, "insertSpaces": True}
        return client.request("textDocument/formatting", textDocument={"uri": uri}, options=options)

    save('ignore = ["empty-line"]\n[format]\nrenumber = true', "kernmens.toml")
    text = kern("=5 / 4c") + "\n"
    assert edited(text, formatted(text)) == kern("=1 / 4c")
    assert formatted(kern("=1 / 4c")) == []
    save('exclude = ["*.krn"]', "kernmens.toml")
    assert formatted(text) == []


@pytest.mark.parametrize(
    ("token", "words"),
    [
        ("12b", "B4 (MIDI 71), 1/12 note (a tuplet), lasting 1/3 of a quarter note\nMeasure 2, beat 3 1/3 of 3/4"),
        ("[2cc", "starts a tie to line"),
        ("2a\t", "A4 (MIDI 69), half note"),
        ("4dd'", "Marks: staccato"),
        ("4r", "Rest: quarter rest"),
        ("*clefF4", "Clef: F on line 4"),
        ("*k[f#]", "Key signature: F#"),
        ("*>[A,A,B]", "order A, A, B"),
        ("=:|!", "Barline, ends a repeat"),
        (".\t8a", "Null token: holds G3, `2G` of line 19, in part 1 (Piano)\nMeasure 1, beat 1 1/2"),
        ("4r", "part 1 (Piano), spine"),
        ("<", "Dynamic: a crescendo starts\nMeasure 2, beat 1"),
        ("*^", "Splits"),
    ],
)
def test_hover(client, token, words):
    text = (SCORES / "minuet.krn").read_text(encoding="utf-8")
    client.open(text)
    before = text[: text.index(token, text.index("**kern"))].split("\n")
    assert words in client.hover(len(before) - 1, len(before[-1]))


def test_hover_on_nothing(client):
    client.open("!! hm\n" + kern("4c"))
    assert [client.hover(0, 1), client.hover(99, 0)] == [None, None]
    client.open("")
    assert client.hover(0, 0) is None


def test_the_configuration_of_the_file_applies(client, save):
    save('ignore = ["misplaced-dot"]', "kernmens.toml")
    assert [found["code"] for found in client.open(kern("[4d."), save("").as_uri())] == ["unclosed-tie"]
    save("ignore = 3", "kernmens.toml")
    assert len(client.open(kern("[4e."), save("").as_uri())) == 2
    assert "must be a list" in client.seen[-1]["params"]["message"]


@pytest.mark.parametrize(("flags", "codes"), [((), []), (("--allow-plugins",), ["untitled"])])
def test_house_rules_run_only_if_allowed(save, flags, codes):
    rule = (
        'from kernmens import rules\n@rules.rule("untitled")\ndef f(score):\n    print(1)\n    yield score, "no title"'
    )
    save(rule, "house.py"), save('rules = ["house.py"]', "kernmens.toml")
    with Client(None, *flags) as client:
        assert [found["code"] for found in client.open(kern("4c"), save("").as_uri())] == codes
        assert any("did not run" in str(message) for message in client.seen) == (not flags)


def test_a_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    result = cli("lsp")
    assert (result.exit_code, 'pip install ".[lsp]"' in result.stderr) == (2, True)


def test_exit_without_shutdown_is_a_failure():
    client = Client(None)
    with client.process:
        client._send({"method": "exit"})
        client.process.stdin.close()
        assert client.process.wait(60) == 1
        client.reader.join()


def test_suspect_notes_where_the_configuration_asks_for_them(client, save):
    path = save((SCORES.parent / "faulty/hymn.krn").read_bytes())
    save("proofread = true\n", "kernmens.toml")
    assert [found["code"] for found in client.open(path.read_text(), path.as_uri())] == ["suspect-note"] * 2
