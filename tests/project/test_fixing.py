import io

import pytest
from helpers import kern
from hypothesis import given
from strategies import any_text

import kernmens
from kernmens.loading.document import Document
from kernmens.loading.options import Options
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


@pytest.mark.parametrize(
    "text",
    [
        pytest.param(kern("2c / Second strain / 2d"), id="words on a line with an error"),
        pytest.param(kern("4d.  4ce"), id="beside an error"),
        pytest.param("!! kernmens: ignore-file[two-pitches]\n" + kern("4d.  4ce"), id="a silenced error"),
        pytest.param(kern("4c / 2F:min"), id="a chord symbol"),
        pytest.param(kern("4c / 2F:min / !!!RDF**kern: i = ficta"), id="an accidental after an ornament"),
        pytest.param(kern("4c / 4di#"), id="an undeclared letter"),
        pytest.param(kern("1e  1C:maj7 / 1f  1F:dim / 1d  1G:dom / 1e  1A:-"), id="a spine of chord symbols"),
        pytest.param(kern("c / gun / d"), id="a word among notes with no durations"),
        pytest.param(kern(".8qd / 4c"), id="a dot before the number"),
        pytest.param(kern("*M2/4 / =1 / 2c / =2 / 4c. / 4d / =3 / 2c / =="), id="a dot that overfills its measure"),
        pytest.param(kern("!LO:DY:t=rinf:mod= / 4c").replace("=", "= ").replace("= r", "=r"), id="a space as a value"),
        pytest.param("**kern\t**fing\n4c 4e 4g\t1  5\n*-\t*-\n", id="two spaces in a spine that is not read"),
        pytest.param("4c\n\n4d.\n", id="no header"),
    ],
)
def test_what_is_not_understood_is_not_fixed(cli, save, text):
    path = save(text)
    assert any(found.fix for found in kernmens.validate(path))
    assert not any(found.fix.safe for found in kernmens.validate(path) if found.fix)
    cli("check", path, "--fix")
    assert path.read_text() == text


def test_a_doubtful_token_does_not_hold_up_the_others(cli, save):
    rows = "4ce / {} / 4ej# / {} / !!!RDF**kern: i = editorial accidental"
    path = save(kern(rows.format("4d/#", "4fi#")))
    cli("check", path, "--fix")
    assert path.read_text() == kern(rows.format("4d#/", "4f#i"))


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


def test_a_fix_is_made_beyond_the_last_warning_that_is_listed(monkeypatch):
    monkeypatch.setattr("kernmens.diagnostics.report.MAX_DIAGNOSTICS", 3)
    text = "**kern\n" + "[4c\n4d\n" * 5 + "4e \n*-\n"
    mended, count = fixing.fix(Document.from_text(text, Options()))
    assert (mended.text, count) == (text.replace(" ", ""), 1)
