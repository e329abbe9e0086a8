"""Standard output under a code page, and on a terminal."""

import os
import subprocess
import sys
from contextlib import suppress

import pytest
from helpers import kern

COMMANDS = [
    "check a.krn",
    "check a.krn --format concise",
    "check a.krn --format html",
    "check a.krn --diff",
    "check - --fix",
    "notes a.krn",
    "convert a.krn --to kern -o -",
    "diff a.krn b.krn",
    "search a.krn --pitches C",
    "omr repair a.krn -o -",
]


def run(command, folder, **options):
    with (folder / "a.krn").open("rb") as score:
        line = [sys.executable, "-m", "kernmens", *command.split()]
        return subprocess.run(line, cwd=folder, stdin=score, **options)


def save_scores(save, word):
    save(kern(f'*I"{word}  * / 4c.  {word} / 4dř  .', "**kern  **text"), "a.krn")
    save(kern("4.c  la / 4d  .", "**kern  **text"), "b.krn")


@pytest.mark.parametrize("command", COMMANDS)
def test_output_is_utf8_under_any_code_page(save, tmp_path, command):
    save_scores(save, "řeka")
    done = run(command, tmp_path, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert "ř" in done.stdout.decode() or "&#345;" in done.stdout.decode()


def test_a_score_in_another_encoding_is_utf8_on_standard_output(cli, save):
    text = "!!!OTL: Été\n" + kern("4c")
    assert cli("convert", save(text.encode("utf-16")), "--to", "kern", "-o", "-").stdout_bytes == text.encode()


def on_terminal(command, folder):
    ours, theirs = os.openpty()
    line = [sys.executable, "-m", "kernmens", *command.split()]
    shown = b""
    with (
        (folder / "a.krn").open("rb") as score,
        subprocess.Popen(line, cwd=folder, stdin=score, stdout=theirs, stderr=theirs),
    ):
        os.close(theirs)
        with suppress(OSError):  # which is how a terminal says that the other side has closed
            while chunk := os.read(ours, 65536):
                shown += chunk
    os.close(ours)
    return shown.decode()


@pytest.mark.skipif(os.name == "nt", reason="needs a POSIX terminal")
class TestTerminal:
    @pytest.mark.parametrize("command", [*COMMANDS, "convert a.krn --to musicxml -o -", "notes a.krn --format jsonl"])
    def test_no_control_character_of_a_file_gets_through(self, save, tmp_path, command):
        save_scores(save, "la\x1b]0;title\x07\x9b2J\u202e")
        shown = on_terminal(command, tmp_path)
        assert "title" in shown or "concise" in command
        assert not any(control in shown for control in ("\x1b]", "\x07", "\x9b", "\u202e"))

    def test_nor_one_of_a_configuration(self, save, tmp_path):
        save_scores(save, "la")
        save('"\\u001b]0;title\\u0007" = 1', "kernmens.toml")
        assert "<U+001B>]0;title<U+0007>" in on_terminal("check a.krn", tmp_path)

    def test_midi_is_refused(self, save, tmp_path):
        save_scores(save, "la")
        assert "not written to a terminal" in on_terminal("convert a.krn --to midi -o -", tmp_path)
