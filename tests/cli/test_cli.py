import json
import subprocess
import sys

import pytest
from helpers import SCORES, kern

BAD = kern("=1 / 4c / 4ce")


def test_the_example_scores_are_clean(cli):
    result = cli("check", SCORES)
    assert result.exit_code == 0
    assert "0 errors, 0 warnings" in result.stdout


def test_an_error_is_shown_with_its_excerpt(cli, save):
    save(BAD)
    result = cli("check", "score.krn")
    assert result.exit_code == 1
    assert result.stdout.startswith(
        "error[two-pitches]: a note has one pitch, but `4ce` has two: `c` and `e`\n"
        " --> score.krn:4:3 (measure 1, spine 1)\n"
        "  |\n"
        "4 | 4ce\n"
        "  |   ^\n"
        "  = help: for a chord, separate the notes with a space: `4c 4e`\n"
        "\n"
        "Checked 1 file: 1 error, 0 warnings"
    )


def test_the_mark_stands_under_its_place_after_wide_characters(cli):
    lines = cli("check", "-", input=kern("音楽e\u0301  4ce", "**text  **kern")).stdout.splitlines()
    assert lines[4].index("^") == len("2 | ") + 5 + 3 + 2


def test_a_long_line_is_cut_around_the_place(cli):
    output = cli("check", "-", input=kern("4c  " * 200 + "4ce  " + "4c  " * 200)).stdout
    assert max(map(len, output.splitlines())) < 200
    assert output.splitlines()[3][output.splitlines()[4].index("^")] == "e"


def test_folders_are_searched_in_order_for_humdrum_files(cli, save):
    for name in ["b/2.MNS", "b/1.hum", "a.skm", "notes.txt", ".hidden/c.krn"]:
        save(BAD, name)
    paths = [row["path"].replace("\\", "/") for row in json.loads(cli("check", ".", "--format", "json").stdout)]
    assert paths == ["a.skm", "b/1.hum", "b/2.MNS"]


def test_json(cli):
    (row,) = json.loads(cli("check", "-", "--format", "json", input=BAD).stdout)
    place = {"path": "<stdin>", "line": 4, "column": 3, "end_line": 4, "end_column": 4}
    assert row == place | {"code": "two-pitches", "severity": "error", "message": row["message"], "help": row["help"]}
    assert json.loads(cli("check", "-", "--format", "json", input=kern("4c")).stdout) == []


def test_warnings_do_not_fail_and_info_is_hidden_unless_asked_for(cli):
    text = kern("4c.  4e.").replace("\t", "\t\t")
    assert cli("check", "-", input=text).exit_code == 0
    assert "repeated-tabs" not in cli("check", "-", input=text).stdout
    assert "info[repeated-tabs]" in cli("check", "-", "--info", input=text).stdout


def test_colour_is_for_terminals_or_on_request(cli):
    assert "\x1b[" not in cli("check", "-", input=BAD).stdout
    assert "\x1b[31m" in cli("check", "-", "--color", "always", input=BAD).stdout


def test_a_file_cannot_send_controls_to_the_terminal(cli):
    output = cli("check", "-", "--color", "always", input=kern("4ce\x1b]0;x\x07\u202e")).stdout
    assert "<U+001B>]0;x<U+0007><U+202E>" in output
    assert "\x07" not in output


def test_an_unreadable_path_does_not_end_the_run(cli, save):
    result = cli("check", "missing.krn", save(BAD))
    assert result.exit_code == 2
    assert "cannot read missing.krn" in result.stderr
    assert "two-pitches" in result.stdout


@pytest.mark.parametrize(
    "arguments", [["check"], ["check", "."], ["check", "-", "--encoding", "nope"], ["tree", "missing.krn"]]
)
def test_wrong_usage(cli, arguments):
    result = cli(*arguments)
    assert (result.exit_code, "Error:" in result.stderr) == (2, True)


def test_tree(cli):
    result = cli("tree", "-", "--line", "3", input=kern("*clefG2 / (8.c# 8.e)"))
    assert result.stdout.splitlines()[:8] == [
        "3:1  (8.c# 8.e)",
        "└─ chord",
        "   ├─ note",
        "   │  ├─ marks > curve > CURVE `(`",
        "   │  ├─ duration",
        "   │  │  ├─ count > NUMBER `8`",
        "   │  │  └─ dots > DOTS `.`",
        "   │  └─ pitch",
    ]


def test_tree_shows_every_kind_of_token_and_the_errors(cli):
    result = cli("tree", "-", input=kern("*met(C) / =1 / Sc / Scd", "**mens"))
    assert all(word in result.stdout for word in ["mensuration", "barline", "FIGURE `S`", "rejected"])
    assert (result.exit_code, "two-pitches" in result.stderr) == (1, True)


def test_check_loads_no_other_command_and_no_other_format(save):
    program = "import atexit, sys; atexit.register(lambda: print(*sys.modules)); from kernmens.cli import main; main()"
    run = subprocess.run([sys.executable, "-c", program, "check", save(kern("4c"))], capture_output=True, text=True)
    loaded = set(run.stdout.split())
    unneeded = {"cli.convert", "cli.omr", "cli.notes", "project.fixing", "report", "model.score"}
    assert "kernmens.cli.check" in loaded
    assert not loaded & {"xml.etree", *(f"kernmens.{name}" for name in unneeded)}
