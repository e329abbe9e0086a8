import io

import pytest
from helpers import kern
from hypothesis import given
from strategies import any_text

import kernmens
from kernmens.api.document import Document
from kernmens.api.options import Options
from kernmens.project import fixing

MESSY = "!!!OTL: Été \n\n**kern\t\t**text\n 4c'.  4e/# \tlà\t\n[4g//\t.\n*-\t*-\n \t"
TIDY = "!!!OTL: Été \n**kern\t\t**text\n4.c' 4e#/\tlà\n[4g/\t.\n*-\t*-\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_fix_keeps_every_other_byte_and_is_idempotent(cli, save, encoding, line_end):
    path = save(MESSY.replace("\n", line_end).encode(encoding))
    assert "fixed" in cli("check", path, "--fix").stdout
    assert path.read_bytes() == TIDY.replace("\n", line_end).encode(encoding)
    written = path.stat()
    assert "fixed" not in cli("check", path, "--fix").stdout
    assert (path.stat().st_ino, path.stat().st_mtime_ns) == (written.st_ino, written.st_mtime_ns)


def test_a_stray_byte_is_kept(cli, save):
    path = save("!! é ".encode() + b"\xe9\n" + kern("4d.").encode())
    cli("check", path, "--fix")
    assert path.read_bytes() == "!! é ".encode() + b"\xe9\n" + kern("4.d").encode()


@pytest.mark.parametrize(
    "text", [kern("4ce"), kern("4fn#"), kern("4cy#"), kern("4c''"), kern("*celfG2 / 4c"), "**kern\n4c\n"]
)
def test_a_guess_is_never_applied(cli, save, text):
    path = save(text)
    cli("check", path, "--fix")
    assert path.read_text() == text


def test_an_empty_line_that_parts_two_scores_stays(cli, save):
    path = save(kern("4d.") + "\n!!!ONM: 2\n" + kern("4c"))
    cli("check", path, "--fix")
    assert path.read_text() == kern("4.d") + "\n!!!ONM: 2\n" + kern("4c")


def test_only_selected_codes_are_fixed(cli, save):
    path = save(kern("4d.") + "\n")
    cli("check", path, "--fix", "--ignore", "empty-line")
    assert path.read_text() == kern("4.d") + "\n"


def test_diff_changes_nothing(cli, save):
    path = save(kern("4d."))
    result = cli("check", "score.krn", "--diff")
    assert result.stdout == "--- score.krn\n+++ score.krn\n@@ -1,3 +1,3 @@\n **kern\n-4d.\n+4.d\n *-\n"
    assert (result.exit_code, path.read_text()) == (1, kern("4d."))
    assert cli("check", save(kern("4c")), "--diff").exit_code == 0


def test_standard_input_is_fixed_onto_standard_output(cli):
    result = cli("check", "-", "--fix", input=MESSY)
    assert (result.stdout, "unclosed-tie" in result.stderr) == (TIDY, True)


@given(any_text)
def test_fixing_any_text_keeps_its_notes_and_is_idempotent(text):
    def notes(data):
        return [(n.pitch, n.onset, n.duration, n.lyric) for n in kernmens.load(io.BytesIO(data), recover=True).notes()]

    mended, _ = fixing.fix(Document.from_source(io.BytesIO(text.encode()), Options()))
    assert notes(mended.data) == notes(text.encode())
    assert fixing.fix(mended)[1] == 0
