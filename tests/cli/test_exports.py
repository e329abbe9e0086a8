"""Tables, notation, and the commands `notes` and `convert`."""

import csv
import io
import json
import re
import sys
from fractions import Fraction
from xml.etree import ElementTree

import mido
import pytest
from helpers import SCORES, kern, mens, timing

import kernmens

SUNG = kern("*M3/4  * / =1  =1 / [3c#  -ly / 3c#]  =SUM(1) / 12r  .", "**kern  **text")


def test_records():
    first, second = kernmens.tables.records(kernmens.loads(SUNG))
    assert first == {
        "part": 1,
        "part_name": None,
        "spine": 1,
        "voice": 1,
        "measure": 1,
        "beat": 1,
        "onset": 0,
        "duration": Fraction(4, 3),
        "pitch": "C#4",
        "kern": "c#",
        "midi": 61,
        "pitch_class": 1,
        "step": "C",
        "alter": 1,
        "octave": 4,
        "unpitched": False,
        "grace": False,
        "tie": "start",
        "lyric": "-ly",
        "line": 4,
        "column": 1,
    }
    assert second["beat"] == Fraction(7, 3)


def test_a_dataframe_has_numeric_columns_even_when_empty():
    frame = kernmens.tables.dataframe(kernmens.loads(SUNG), merge_ties=True)
    assert (len(frame), frame.duration.sum()) == (1, pytest.approx(8 / 3))
    empty = kernmens.tables.dataframe(kernmens.loads(kern("4r")))
    assert (list(empty.columns), empty.onset.dtype, empty.midi.dtype) == (list(frame.columns), "float64", "int64")


def test_lyrics_stay_text_in_csv_and_exact_in_json_lines(cli, save, tmp_path):
    save(SUNG + kern("4d-"), "=a.krn")
    rows = list(csv.DictReader(io.StringIO(cli("notes", ".").stdout)))
    assert [(row["path"], row["score"], row["lyric"], row["alter"]) for row in rows] == [
        ("'=a.krn", "1", "'-ly", "1"),
        ("'=a.krn", "1", "'=SUM(1)", "1"),
        ("'=a.krn", "2", "", "-1"),
    ]
    cli("notes", ".", "-o", "out.jsonl")
    assert [json.loads(row)["lyric"] for row in (tmp_path / "out.jsonl").read_text().splitlines()] == [
        "-ly",
        "=SUM(1)",
        None,
    ]


def test_notes_skips_a_faulty_file_and_never_writes_over_a_score(cli, save):
    paths = [save(kern("4cd"), "bad.krn"), save(kern("4e"), "good.krn")]
    result = cli("notes", *paths)
    assert (result.exit_code, len(result.stdout.splitlines()), "two-pitches" in result.stderr) == (1, 2, True)
    assert len(cli("notes", *paths, "--recover").stdout.splitlines()) == 3
    assert (cli("notes", *paths, "-o", "good.krn").exit_code, paths[1].read_text()) == (2, kern("4e"))


def test_convert_with_transformations(cli, tmp_path):
    flags = ["--measures", "1-2", "--parts", "Bass", "--transpose", "-M2", "--canonical"]
    assert cli("convert", SCORES / "song.krn", "-o", "out.krn", *flags).exit_code == 0
    assert timing(kernmens.load(tmp_path / "out.krn")) == ["Eb3 0 3/2", "C3 3/2 3/2", "Ab2 3 3/2", "Bb2 9/2 3/2"]


def test_convert_between_notations_and_to_midi(cli, tmp_path):
    assert (
        "0c\n1d\n=2\n0.e"
        in cli("convert", "-", "-o", "-", "--to", "kern", "--infer-rhythm", input=mens("*met(O) / Sc / sd / Se")).stdout
    )
    assert cli("convert", "-", "-o", "-", "--to", "mens", input=kern("1c")).stdout == mens("sic")
    cli(
        "convert", SCORES / "minuet.krn", "-o", "OUT.MID", "--expansion", "norep", "--tempo", 60, "--program", "Piano=6"
    )
    assert mido.MidiFile(tmp_path / "OUT.MID").length == pytest.approx(21)


def test_convert_refuses_errors_unless_told_to_recover(cli, save):
    old = save("old", "out.mid")
    result = cli("convert", save(kern("4cd")), "-o", old)
    assert (result.exit_code, "--recover" in result.stderr, old.read_text()) == (1, True, "old")
    assert cli("convert", save(kern("4cd")), "-o", old, "--recover").exit_code == 0


@pytest.mark.parametrize(
    ("text", "flags", "status", "words"),
    [
        (kern("4c"), ["-o", "out.pdf"], 2, "--to"),
        (kern("4c"), ["-o", "no/such/out.mid"], 2, "No such file"),
        (kern("4c"), ["-o", "out.krn", "--transpose", "2"], 2, "no interval"),
        (kern("4c"), ["-o", "out.krn", "--measures", "a"], 2, "range"),
        (kern("4c"), ["-o", "out.krn", "--literal"], 2, "for MIDI"),
        (kern("4c"), ["-o", "out.mid", "--program", "x"], 2, "such as"),
        (kern("4c") * 2, ["-o", "out.mid"], 2, "--score"),
        (kern("6c"), ["-o", "out.mns"], 1, "score.krn:2:1"),
        ("", ["-o", "out.mid", "--recover"], 2, "empty"),
        (kern("4ccccccc"), ["-o", "out.mid"], 0, "beyond-midi"),
    ],
)
def test_convert_explains(cli, save, text, flags, status, words):
    result = cli("convert", save(text), *flags)
    assert (result.exit_code, words in result.stderr) == (status, True)


def test_notation(cli, tmp_path):
    assert cli("convert", SCORES / "song.krn", "-o", "out.svg").exit_code == 0
    assert (tmp_path / "out.svg").read_text(encoding="utf-8").count('class="note"') == 14
    assert kernmens.loads(kern("Sc / Sd", "**smens"))._repr_svg_().count('class="note"') == 2


def test_highlighted_notes_are_in_colour():
    score = kernmens.loads("!! first\n\n" + kern("4C  4e 4g / 4r  4f 4a / 4D  4g"))
    bass, upper = (spine.voices[0].events for spine in score.spines)
    (page,) = kernmens.render.svg(score, highlight=[upper[0].notes[1], bass[1], upper[1], bass[2]])
    red = re.findall(r'id="([\w-]+)" fill="#d1242f"', page)
    assert sorted(red) == ["chord-L4F2", "note-L3F2S2", "note-L4F2S1", "note-L4F2S2", "note-L5F1", "rest-L4F1"]


def test_the_size_of_a_page():
    pages = kernmens.render.svg(kernmens.loads(kern("*M4/4 / " + "1c / = / " * 40)), page_size=(100, 50))
    assert len(pages) > 1
    assert all('width="400px" height="200px"' in page for page in pages)


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"page_size": (10, 297)}, ValueError, "from 50 to 6000 mm"),
        ({"page_size": "A4"}, ValueError, "a width and a height"),
        ({"highlight": ["4c"]}, TypeError, "not str"),
        ({"highlight": kernmens.loads(kern("4d")).notes()}, ValueError, "not of this score"),
    ],
)
def test_wrong_arguments_of_svg(options, error, words):
    with pytest.raises(error, match=words):
        kernmens.render.svg(kernmens.loads(kern("4c")), **options)


@pytest.mark.parametrize(
    ("program", "words"), [("import os; os.abort()", "crashed"), ("while True: pass", "did not finish")]
)
def test_a_renderer_that_fails_does_not_take_us_down(monkeypatch, program, words):
    monkeypatch.setattr("kernmens.render.engraver._PROGRAM", program)
    with pytest.raises(kernmens.render.RenderError, match=words):
        kernmens.render.svg(kernmens.loads(kern("4c")), timeout=0.5 if "while" in program else 60)


@pytest.mark.parametrize(("module", "output", "extra"), [("mido", "a.mid", "midi"), ("verovio", "a.svg", "render")])
def test_a_missing_extra_is_named(cli, save, monkeypatch, module, output, extra):
    monkeypatch.setitem(sys.modules, module, None)
    assert f'pip install ".[{extra}]"' in cli("convert", save(kern("4c")), "-o", output).stderr


def test_without_verovio_a_notebook_shows_the_plain_score(monkeypatch):
    monkeypatch.setitem(sys.modules, "verovio", None)
    assert kernmens.loads(kern("4c"))._repr_svg_() is None


@pytest.mark.parametrize("options", [["--to", "midi"], ["--to", "mens"], ["--measures", 1], ["--parts", 1]])
def test_convert_does_not_lose_its_input(options, save, cli):
    path = save((SCORES / "song.krn").read_bytes())
    result = cli("convert", path, "-o", path.name, *options)
    assert (result.exit_code, "would be lost" in result.stderr) == (2, True)
    assert path.read_bytes() == (SCORES / "song.krn").read_bytes()


def test_convert_transposes_in_place(save, cli):
    path = save("**kern\n4c\n*-\n")
    assert cli("convert", path, "-o", path, "--transpose", "M2").exit_code == 0
    assert path.read_text() == "**kern\n4d\n*-\n"


def test_an_old_page_is_pointed_out(save, cli):
    save("old", "out-2.svg")
    assert "out-2.svg is no page" in cli("convert", SCORES / "song.krn", "-o", "out.svg").stderr


def test_notes_refuses_a_name_that_promises_another_format(cli):
    assert cli("notes", SCORES / "song.krn", "-o", "out.json").exit_code == 2
    assert cli("notes", SCORES / "song.krn", "-o", "out.json", "--format", "jsonl").exit_code == 0


def test_an_unpitched_note_is_marked():
    score = kernmens.loads("**kern\n4R\n4b\n*-\n")
    assert [row["unpitched"] for row in kernmens.tables.records(score)] == [True, False]


def test_dump_takes_a_binary_file():
    file = io.BytesIO()
    kernmens.dump(kernmens.load(SCORES / "song.krn"), file)
    assert file.getvalue() == (SCORES / "song.krn").read_bytes()


@pytest.mark.parametrize("record", ["!!!filter: myank -m 1", "!!!!filter: extract -s 1", "!!!verovio: mmOutput 1"])
def test_a_record_does_not_change_the_picture(record):
    text = kern("*M2/4  *M2/4 / =1  =1 / 2C  2c / =2  =2 / 2D  2d")
    plain, told = (kernmens.loads(each) for each in (text, f"{record}\n{text}"))
    assert kernmens.render.mei(told).count("<note ") == 4
    assert (
        kernmens.render.svg(told)[0].partition("viewBox")[2][:20]
        == kernmens.render.svg(plain)[0].partition("viewBox")[2][:20]
    )


@pytest.mark.parametrize(("sign", "glyph"), [("*M4/4 / *met(c)", "E08A"), ("*M2/2 / *met(c|)", "E08B")])
def test_the_signs_for_common_time_are_drawn(sign, glyph):
    assert glyph in kernmens.render.svg(kernmens.loads(kern(f"*clefG2 / {sign} / =1 / 1c")))[0]


@pytest.mark.parametrize("record", ["!!!system-decoration: [{(s1,s2)}]", "!!!OTL: a\x01b & <c> &#1; \ufffe"])
def test_pictures_and_mei_are_well_formed(record):
    score = kernmens.loads(f"{record}\n" + kern('*staff2  *staff1 / *I"a\x02  * / 1C  1c'), recover=True)
    documents = [kernmens.render.mei(score), *kernmens.render.svg(score)]
    assert [ElementTree.fromstring(document).tag.rpartition("}")[2] for document in documents] == ["mei", "svg"]


@pytest.mark.parametrize(
    ("header", "token", "mark", "lost"),
    [("**harte", "C:maj", "", "the spine `**harte`"), ("**harm", "I", "U", "the mark muted")],
)
def test_mei_names_what_it_leaves_out(cli, save, header, token, mark, lost):
    save(kern(f"4c{mark}  {token}", f"**kern  {header}"), "in.krn")
    assert f"warning[beyond-mei]: left out: {lost} (1 place)" in cli("convert", "in.krn", "-o", "out.mei").output
    assert kernmens.render.mei_warnings(kernmens.loads(kern("4c'  p", "**kern  **dynam"))) == []
