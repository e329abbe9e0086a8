"""From printed accidentals to sung pitches."""

import io

import pytest
from helpers import kern, mens, played

import kernmens
from kernmens import transform

PRINTED = mens("*k[b-] / *met(C) / sB / sf## / sB## / se- / sb")


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ("sB", "sB-y"),
        ("[sbb;", "[sbb-y;"),
        ("sf##", "sf#"),
        ("sB##", "sBn"),
        ("sB#Y", "sBnY"),
        ("sBn", "sBn"),
        ("sf#", "sf#"),
        ("sBr", "sBr"),
        ("sB?", "s??B-y"),
        ("sG sB", "sG sB-y"),
    ],
)
def test_one_note(token, expected):
    once = transform.respell(kernmens.loads(mens(f"*k[b-] / {token}")))
    assert kernmens.dumps(once) == mens(f"*k[b-] / {expected}")
    assert transform.respell(once) == once


def test_kern_is_spelled_already():
    score = kernmens.loads(kern("*k[b-]  *k[b-] / 1B  sB / 1f##  sd", "**kern  **mens"))
    assert [str(note.pitch) for note in transform.respell(score).spines[0].voices[0].events] == ["B3", "F##4"]


def warnings(score):
    exports = (kernmens.midi.write(score, io.BytesIO()), kernmens.musicxml.write(score, io.BytesIO()))
    return [
        [d.message[:7] for d in found if d.code == "pitches-as-written"]
        for found in (*exports, transform.to_kern(score).diagnostics)
    ]


def pitches(score):
    return " ".join(str(note.pitch) for note in score.notes())


SUNG = "Bb3 F#4 B3 Eb4 Bb4"


def test_the_model_and_every_export_have_the_sung_pitches():
    score, xml = kernmens.loads(PRINTED), io.BytesIO()
    kernmens.musicxml.write(score, xml)
    exported = transform.to_kern(score), kernmens.musicxml.load(io.BytesIO(xml.getvalue()))
    assert [pitches(each) for each in (score, *exported)] == [SUNG] * 3
    assert (played(score), warnings(score)) == ([58, 66, 59, 63, 70], [[]] * 3)
    assert [(d.code, d.severity, d.span.line) for d in score.diagnostics] == [("sung-pitches", "info", 4)]
    assert [note.accidental for note in score.notes()] == ["", "##", "##", "-", ""]
    assert '="f"' in kernmens.render.mei(kernmens.loads(mens("*k[b-] / sB"))).partition("<note ")[2]


def test_the_sign_for_mi_raises_no_b_or_e():
    assert pitches(kernmens.loads(mens("sB## / se## / sc##"))) == "B3 E4 C#4"


def test_a_transformation_moves_and_keeps_the_sung_pitches():
    score = kernmens.loads(PRINTED)
    assert pitches(kernmens.loads(kernmens.dumps(transform.transpose(score, "m2")))) == "Cb4 G4 C4 Fb4 Cb5"
    natural = kernmens.edit.replace(score, {next(score.notes()): kernmens.Pitch.parse("B3")})
    assert pitches(natural) == "B3 F#4 B3 Eb4 Bb4"


def test_each_export_warns_if_respelling_is_switched_off():
    score = kernmens.loads(PRINTED, respell=False)
    assert warnings(score) == [["4 notes"]] * 3
    assert warnings(transform.respell(score)) == [[]] * 3
    assert played(transform.respell(score)) == [58, 66, 59, 63, 70]


def test_a_file_that_marks_its_flats_means_its_naturals():
    text = mens("*k[b-] / sB-y / sB / sb- / sf##")
    assert [pitches(kernmens.loads(text, respell=how)) for how in (None, True)] == ["Bb3 B3 Bb4 F#4", "Bb3 Bb3 Bb4 F#4"]


def test_a_declared_editorial_accidental_survives():
    score = kernmens.loads(mens("*met(C) / Sif##z / !!!RDF**mens: z = editorial accidental"))
    (note,) = transform.to_kern(transform.respell(score)).notes()
    assert (str(note.pitch), note.accidental_marks) == ("F#4", {"editorial"})


@pytest.mark.parametrize("output", ["out.mid", "out.krn", "out.musicxml"])
def test_the_flag(tmp_path, cli, output):
    (tmp_path / "in.mns").write_text(PRINTED)
    assert cli("convert", "in.mns", "--no-respell", "-o", output).output.count("pitches-as-written") == 1
    assert "pitches-as-written" not in cli("convert", "in.mns", "--force", "-o", output).output
