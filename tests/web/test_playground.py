"""The answers that the playground gets, with no browser."""

import json

import pytest
from helpers import kern

from kernmens.playground import OpenFile

TEXT = "!!!OTL: Café\n**kern\n4c\n4d\n*-\n"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.replace("\n", "\r\n").encode("utf-8-sig"),
        TEXT.replace("\n", "\r").encode("cp1252"),
        TEXT.replace("\n", "\r\n", 2).encode("utf-16"),
        TEXT.replace("\n", "\r\n", 1).rstrip().encode(),
        b"\xef\xbb\xbf" + TEXT.encode("cp1252"),
    ],
)
def test_saving_changes_no_byte_that_the_user_did_not_change(data):
    file = OpenFile("a.krn", data)
    assert "\r" not in file.text
    assert file.saved(file.text) == data
    edited = file.saved(file.text.replace("4d", "4e"))
    assert len(edited) == len(data)
    assert [(old, new) for old, new in zip(data, edited, strict=True) if old != new] == [(ord("d"), ord("e"))]


def test_places_count_as_the_editor_does():
    file = OpenFile("a.krn", "**text\t**kern\r\n\N{MUSICAL SYMBOL G CLEF}\t4de\r\n*-\t*-\r\n".encode())
    (fix,) = (found["fix"] for found in json.loads(file.findings(file.text)) if found["severity"] == "error")
    units = file.text.encode("utf-16-le")
    mended = units[: 2 * fix["from"]] + fix["insert"].encode("utf-16-le") + units[2 * fix["to"] :]
    assert mended.decode("utf-16-le") == file.text.replace("4de", "4d 4e")


def test_the_notes_of_a_repair_lead_to_the_tokens_of_the_text():
    text = "\n" + kern("4c  4e / 4d  4fg / 4e  4a", "**kern  **kern")
    drawing = json.loads(OpenFile("a.krn", text.encode()).drawing(text))
    assert drawing["isRepaired"]
    assert {place: text[at["from"] : at["to"]] for place, at in drawing["notes"].items()}["L3F2"] == "4fg"


def test_a_file_that_is_no_text_is_refused():
    with pytest.raises(ValueError, match="a MIDI file"):
        OpenFile("a.krn", b"MThd\0\0\0\6")
