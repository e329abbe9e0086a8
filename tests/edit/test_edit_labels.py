"""Adding a spine, and setting reference records."""

import io

import pytest
from helpers import SCORES, kern, table, timing
from hypothesis import given, strategies as st
from strategies import scores

import kernmens
from kernmens import dumps, edit, loads


def test_a_spine_of_degrees_leaves_the_music_and_its_findings_as_they_were():
    score = kernmens.load(SCORES / "minuet.krn")
    labelled = edit.add_spine(score, "**deg", {note: note.degree for note in score.spines[0].notes()})
    assert [line.rpartition("\t")[0] or line for line in dumps(labelled).splitlines()] == dumps(score).splitlines()
    assert [d.code for d in labelled.diagnostics] == [d.code for d in score.diagnostics]
    assert all(note.label("**deg").text == str(note.degree) for note in labelled.spines[0].notes())


def test_labels_on_one_line():
    score = loads(kern("4c 4e / 4d 4f / 4g / 4a"))
    labels = dict(reversed(list(zip(score.notes(), ["1", "3", "ii", "ii", None, "."], strict=True))))
    assert dumps(edit.add_spine(score, "x", labels)) == kern("4c 4e  1 3 / 4d 4f  ii / 4g  . / 4a  .", "**kern  **x")


def test_a_slice_is_labelled_where_it_starts():
    score = loads(kern("2C  4e / .  8qf / .  4r"))
    labelled = edit.add_spine(score, "**n", {own: len(own.notes) for own in score.slices()})
    assert [(text.text, text.span.line) for text in labelled.spines[-1].texts] == [("2", 2), ("1", 4)]


def test_words_go_beside_their_staff():
    score = loads(kern("*staff2  *  *staff1 / 4C  p  4e", "**kern  **dynam  **kern"))
    sung = edit.add_spine(score, "**text", {next(score.notes()): "la"})
    assert dumps(sung) == kern("*staff2  *  *staff2  *staff1 / 4C  p  la  4e", "**kern  **dynam  **text  **kern")
    assert [note.lyric for note in sung.notes()] == ["la", None]


def test_an_aligned_file_stays_aligned():
    score = loads("**kern\t\t**kern\r\n*\t\t*^\r\n4C\t\t4e\t4g\r\n*-\t\t*-\t*-")
    text = dumps(edit.add_spine(score, "**x", {}))
    assert text == "**kern\t\t**kern\t\t**x\r\n*\t\t*^\t\t*\r\n4C\t\t4e\t4g\t.\r\n*-\t\t*-\t*-\t*-"


def test_spines_that_start_and_end_on_the_way():
    score = loads(table("**kern / 4c / *+ / *  **kern / 4d  4f / *-  * / 4g / *-"))
    labelled = edit.add_spine(score, "**x", {note: note.pitch for note in score.notes()})
    assert [text.text for text in labelled.spines[1].texts] == ["C4", "D4 F4", "G4"]


@given(scores(), st.text(max_size=6) | st.sampled_from(["*-", "!!", "a\tb", "=1", '"*a"', "a\r\n*-", "\x1a"]))
def test_no_text_changes_the_structure(generated, text):
    score = loads(generated[0])
    changed = edit.set_reference(edit.add_spine(score, "**x", dict.fromkeys(score.notes(), text)), "OTL", text)
    assert timing(changed) == timing(score)
    assert len(changed.spines) == len(score.spines) + 1
    assert dumps(changed).count("\n") == dumps(score).count("\n") + 1
    assert [d.code for d in changed.diagnostics if d.severity != "info"] == [
        d.code for d in score.diagnostics if d.severity != "info"
    ]


@pytest.mark.parametrize("name", ["", "**", "***x", "a b", "a\tb", "*deg"])
def test_what_is_no_type_of_spine(name):
    with pytest.raises(ValueError, match="no type of spine"):
        edit.add_spine(loads(kern("4c")), name, {})


@pytest.mark.parametrize(
    ("old", "key", "value", "new"),
    [
        ("!!!OTL:\tOld\n!!!OTL: Other\n", "OTL", "New", "!!!OTL:\tNew\n!!!OTL: Other\n"),
        ("!!!OTL:\n", "OTL", "New", "!!!OTL: New\n"),
        ("!!!OTL@EN: Song\n!!!OTL@@DE: Leid\n", "OTL", "Lied", "!!!OTL@EN: Song\n!!!OTL@@DE: Lied\n"),
        ("!!!OTL@EN: Song\n", "OTL", "Lied", "!!!OTL@EN: Song\n!!!OTL: Lied\n"),
        ("!!!COM: Anon.\r\n!! note\r\n", "ODT", 1750, "!!!COM: Anon.\r\n!!!ODT: 1750\r\n!! note\r\n"),
        ("\ufeff", "OTL", "A\nB", "\ufeff!!!OTL: A B\n"),
        ("!!!OTL: M&uuml;de\n", "OTL", "Müde", "!!!OTL: M&uuml;de\n"),
        ("!!!OTL: A\n!!!COM: B\n!!!OTL@EN: C\n", "OTL", None, "!!!COM: B\n"),
        ("!!!OTL: A\n!!!OTL@EN: C\n", "OTL@EN", None, "!!!OTL: A\n"),
        ("", "OTL", None, ""),
    ],
)
def test_references(old, key, value, new):
    assert dumps(edit.set_reference(loads(old + kern("4c")), key, value)) == new + kern("4c")
    score = kernmens.load(io.BytesIO((old + kern("4c")).encode()))
    kernmens.dump(edit.set_reference(score, key, value), file := io.BytesIO())
    assert file.getvalue() == (new + kern("4c")).encode()


def test_the_last_line_is_removed_without_its_line_end():
    assert dumps(edit.set_reference(loads(kern("4c") + "!!!ENC: A"), "ENC", None)) == kern("4c")


@pytest.mark.parametrize("key", ["", "!!!OTL", "OTL:", "A\nB", 1])
def test_what_is_no_key(key):
    with pytest.raises(ValueError, match="no key of a reference record"):
        edit.set_reference(loads(kern("4c")), key, "x")
