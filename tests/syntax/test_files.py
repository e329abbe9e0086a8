"""Files as people save them."""

import io
import os
import pickle
import subprocess
import sys

import pytest
from helpers import SCORES, found, kern, mens, only, serious, timing

import kernmens

TEXT = "!!!OTL: Berçeuse à Noël\n" + kern('*I"Bass  *  * / 2D  4f# 4a  dors / .  4g  bébé,', "**kern  **kern  **text")
NOTES = ["D3 0 2", "F#4 0 1", "A4 0 1", "G4 1 1"]
SAVED = {
    "bom": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16-be with no mark": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "windows": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "cr": TEXT.replace("\n", "\r").encode(),
    "dos end of file": TEXT.encode() + b"\x1a",
    "no final newline": TEXT.strip().encode(),
    "double spaced": TEXT.replace("\n", "\n\n").encode(),
    "indented": TEXT.replace("\n", "\n  ").encode(),
    "padded": TEXT.replace("\n", "\t\t\n").encode(),
    "aligned": TEXT.replace("\t", "\t\t\t").encode(),
}


@pytest.mark.parametrize("way", SAVED)
def test_each_way_gives_the_same_score_and_the_same_bytes(way, save):
    path = save(SAVED[way])
    score = kernmens.load(path)
    assert (timing(score), score.metadata["OTL"], list(score.notes())[-1].lyric) == (NOTES, "Berçeuse à Noël", "bébé,")
    kernmens.dump(score, path)
    assert path.read_bytes() == SAVED[way]


def test_another_encoding_can_be_named(save):
    path = save(("!!!OTL: Żal\n" + kern("4c")).encode("cp1250"))
    assert kernmens.load(path, encoding="cp1250").metadata["OTL"] == "Żal"
    assert kernmens.validate(path)[0].code == "legacy-encoding"
    assert kernmens.validate(path, encoding="utf-8")[0].code == "undecodable-bytes"


@pytest.mark.parametrize(("encoding", "shown"), [("cp1252", "Grüße"), ("cp437", "Gr<U+0081>áe"), ("cp1250", "Grüße")])
def test_any_8_bit_file_is_one_warning_that_shows_its_first_word(save, encoding, shown):
    (finding,) = serious(kernmens.validate(save(("!!!OTL: Viele Grüße, schön\n" + kern("4c")).encode(encoding))))
    assert (finding.code, finding.span.column, finding.span.end_column) == ("legacy-encoding", 15, 20)
    assert f"`{shown}`" in finding.message
    assert "--encoding" in finding.message


def test_a_letter_far_into_the_file_counts(save):
    assert (
        kernmens.load(save(("!! a\n" * 60_000 + "!!!OTL: Été\n" + kern("4c")).encode("cp1252"))).metadata["OTL"]
        == "Été"
    )


def test_the_codes_that_it_replaced_are_still_understood(save):
    assert serious(kernmens.validate(save(b"!! \xe9\n" + kern("4c").encode()), ignore=["mixed-encodings"])) == []


@pytest.mark.parametrize(
    "command",
    ["notes a.krn", "convert a.krn -o a.mid", "search a.krn --pitches C", "diff a.krn a.krn", "omr tokenize a.krn"],
)
@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"!!!OTL: ge\x84ndert\n" + kern("4c").encode(), "legacy-encoding"),
        (kern("*M1/4  *M1/4 / 1  1 / 4c  4d / 2  2 / 4c  4d").encode(), "spreadsheet-barlines"),
        (mens("*met(O)  *met(O) / SpC  se / .  sf / sD  sg").encode(), "mensural-out-of-step"),
    ],
)
def test_every_command_prints_the_warnings_that_bear_on_its_result(cli, save, command, data, code):
    save(data, "a.krn")
    assert f"[{code}]" in cli(*command.split()).stderr


def test_barlines_that_a_spreadsheet_made_numbers_are_read_and_named_once():
    text = kern("*M1/4  *M1/4 / =1  =1 / 4c  4d / =2  =2 / 4c  4d / =3  =3 / 4e  4f")
    score = kernmens.loads(text.replace("=", ""))
    assert (timing(score), [measure.number for measure in score.measures]) == (timing(text), [1, 2, 3])
    assert found(text.replace("=", "")) == ["3:1 spreadsheet-barlines"]
    assert found(kern("4 / 4c / 4 / 4d")) == ["2:1 bare-duration", "4:1 bare-duration"]


def test_columns_count_what_was_saved():
    assert found("\ufeff**text\t\t**kern\n \U0001d11e\t\t4ce\n*-\t*-\n", ("error",)) == ["2:7 two-pitches"]


def test_only_cr_and_lf_end_a_line():
    assert found("!! a\u2028b\x0bc\x1cd\n**kern\n4ce\n*-\n") == ["3:3 two-pitches"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (TEXT.expandtabs(), "spaces-for-tabs"),
        (TEXT.replace("\t", "  "), "spaces-for-tabs"),
        (TEXT.replace("2D\t", "2D   "), "spaces-for-tabs"),
        (TEXT.replace(".\t4g", ". 4g"), "spaces-for-tabs"),
        (TEXT.replace("\t", ";"), "wrong-separator"),
        (TEXT.replace('*I"Bass', '"*I""Bass"').replace("bébé,", '"bébé,"'), "quoted-cells"),
        (
            "".join('"' + line.replace('"', '""').replace("\t", '"\t"') + '"\n' for line in TEXT.splitlines()),
            "quoted-cells",
        ),
        ("Berceuse\n" + TEXT, "outside-spines"),
    ],
)
def test_one_message_names_the_cause_and_the_notes_are_recovered(text, code):
    assert only(text).code == code
    assert timing(text) == NOTES


def test_a_quotation_in_a_lyric_is_no_spreadsheet():
    text = kern('4c  "Ah!" / 4d  "!"', "**kern  **text")
    assert (found(text), next(kernmens.loads(text).notes()).lyric) == ([], '"Ah!"')


@pytest.mark.parametrize(
    ("data", "word"),
    [
        (b"", "empty"),
        (b" \n\n", "empty"),
        (b"\xef\xbb\xbf", "empty"),
        (b"MThd\0\0\0\6\0\1", "MIDI"),
        (b"%PDF-1.7\n\xe2\xe3", "PDF"),
        (b"PK\3\4\0", "ZIP"),
        ('<?xml version="1.0"?>\n<score-partwise>'.encode("utf-16"), "MusicXML"),
        (b'<?xml version="1.0"?>\n<mei xmlns="">', "MEI"),
        (b"<!DOCTYPE html>\n<html>", "web page"),
        (b"X:1\nK:C\nCDEF|", "ABC"),
        (bytes(range(256)), "binary"),
    ],
)
def test_other_files_are_named(data, word, save):
    (diagnostic,) = kernmens.validate(save(data))
    assert (diagnostic.severity, word in diagnostic.message) == ("error", True)
    assert kernmens.load(save(data), recover=True).parts == ()


def test_a_binary_file_object_is_read():
    assert timing(kernmens.load(io.BytesIO(TEXT.encode()))) == NOTES


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: kernmens.load(TEXT), FileNotFoundError, "use `loads`"),
        (lambda: kernmens.load(io.StringIO(TEXT)), TypeError, "binary mode"),
        (lambda: kernmens.loads(TEXT.encode()), TypeError, "expected a str"),
        (lambda: kernmens.loads(TEXT, dialect="ekern"), ValueError, "dialect"),
        (lambda: kernmens.load(SCORES / "song.krn", encoding="rot13"), ValueError, "no text encoding"),
    ],
)
def test_wrong_use_is_explained(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_the_error_carries_everything_and_prints_an_excerpt(save):
    with pytest.raises(ValueError, match=r"score\.krn:2:3") as caught:
        kernmens.load(save(kern("4ce / 4d.")))
    error = pickle.loads(pickle.dumps(caught.value))
    assert {"two-pitches", "misplaced-dot"} <= {d.code for d in error.diagnostics}
    assert timing(error.score) == ["C4 0 1", "D4 1 3/2"]
    assert "2 | 4ce\n  |   ^\n" in str(error)


def test_a_failed_write_leaves_the_old_file(save, monkeypatch):
    path = save("old")

    def fail(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match=r"score\.krn"):
        kernmens.dump(kernmens.loads(TEXT), path)
    assert (path.read_text(), list(path.parent.iterdir())) == ("old", [path])


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX links and modes")
def test_a_write_follows_a_link_and_keeps_the_mode(save, tmp_path):
    path = save("old")
    path.chmod(0o640)
    (tmp_path / "link.krn").symlink_to(path)
    kernmens.dump(kernmens.loads(TEXT), tmp_path / "link.krn")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (TEXT.encode(), 0o640)


@pytest.mark.skipif(os.name == "nt" or os.geteuid() != 0, reason="only root can give a file away")
def test_a_write_keeps_the_owner(save):
    path = save("old")
    os.chown(path, 1234, 4321)
    kernmens.dump(kernmens.loads(TEXT), path)
    assert (path.read_bytes(), path.stat().st_uid, path.stat().st_gid) == (TEXT.encode(), 1234, 4321)


def test_a_read_only_file_is_not_replaced(save):
    path = save("old")
    path.chmod(0o444)
    with pytest.raises(PermissionError, match="read-only"):
        kernmens.dump(kernmens.loads(TEXT), path)
    assert path.read_text() == "old"


def test_a_name_that_ends_in_a_slash_makes_no_file(tmp_path):
    with pytest.raises(IsADirectoryError):
        kernmens.dump(kernmens.loads(TEXT), f"{tmp_path}/new/")
    assert list(tmp_path.iterdir()) == []


def test_the_core_loads_only_what_it_uses():
    program = f"""import sys, kernmens
assert "antlr4" not in sys.modules
kernmens.validate({str(SCORES / "song.krn")!r})
assert not [name for name in sys.modules if name.startswith("click") or "Mens" in name or "builder" in name]"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0
