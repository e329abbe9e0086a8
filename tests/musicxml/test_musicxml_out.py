"""Writing MusicXML."""

import io
import zipfile
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from helpers import SCORES, kern, mens
from hypothesis import given
from strategies import any_text, scores

import kernmens
from kernmens import musicxml


def export(text, header="**kern"):
    """The root element, and the messages of the warnings."""
    score = kernmens.loads(text if "**" in text.split()[0] else kern(text, header), recover=True)
    warnings = musicxml.write(score, file := io.BytesIO())
    return ElementTree.fromstring(file.getvalue()), [warning.message for warning in warnings]


def each(text, path, header="**kern"):
    """For each note, the texts and attributes of the elements at this path."""
    notes = export(text, header)[0].iter("note")
    return [
        " ".join(word for child in note.findall(path) for word in (child.text, *child.attrib.values()) if word)
        for note in notes
    ]


def events(text, header="**kern"):
    """What stands in the first part, beside its attributes."""
    found = (
        child
        for measure in export(text, header)[0].find("part")
        for child in measure
        if child.tag not in ("attributes", "bookmark")
    )
    return [
        "note"
        if child.tag == "note"
        else " ".join(w for x in child.iter() for w in (*x.attrib.values(), x.text) if w) or child.tag
        for child in found
    ]


def sounds(root):
    for part in root.iter("part"):
        now = start = Fraction(0)
        divisions = int(part.findtext("measure/attributes/divisions"))
        for child in (child for measure in part for child in measure if child.tag in ("note", "backup", "forward")):
            length = Fraction(int(child.findtext("duration") or 0), divisions)
            if child.find("chord") is None:
                start, now = now, now + (-length if child.tag == "backup" else length)
            if child.find("pitch") is not None:
                yield (
                    kernmens.Pitch(
                        child.findtext(".//step"),
                        int(child.findtext(".//alter") or 0),
                        int(child.findtext(".//octave")),
                    ),
                    start,
                    length,
                )


def weights(notes):
    """By pitch, a sum that dividing a note into tied ones does not change."""
    found = {}
    for pitch, start, length in notes:
        found[pitch] = found.get(pitch, 0) + (start + length) ** 2 - start**2
    return {pitch: weight for pitch, weight in found.items() if weight}


@given(scores())
def test_every_note_sounds_at_its_time(generated):
    score = kernmens.loads(generated[0])
    assert weights(sounds(export(generated[0])[0])) == weights((n.pitch, n.onset, n.duration) for n in score.notes())


@given(any_text)
def test_any_recovered_score_gives_well_formed_xml(text):
    score = kernmens.loads(text, recover=True)
    if any(spine.notation for spine in score.spines):
        musicxml.write(score, file := io.BytesIO())
        assert ElementTree.fromstring(file.getvalue()).find("part/measure") is not None


def test_a_grand_staff_with_voices():
    text = "*part1  *part1 / *staff2  *staff1 / *  *^ / 2C  2e  4c#X< / .  .  4d / !!!RDF**kern: < = below"
    assert list(zip(each(text, "voice"), each(text, "staff"), strict=True)) == [
        ("1", "1"),
        ("2", "2"),
        ("2", "1"),
        ("5", "2"),
    ]


def test_a_chord_of_two_lengths_takes_two_voices():
    assert each("4c 4e 2g / 4d", "voice") == ["1", "1", "1", "2"]


def test_a_note_across_a_barline_is_tied():
    text = "*M2/4  *M2/4 / =1  =1 / 4r  4r / 4r  2.c# / =2  =2 / 2r  . / ==  =="
    assert [found[1:3] for found in (each(text, "type"), each(text, "tie"), each(text, "accidental"))] == [
        ["quarter", "half"],
        ["start", "stop"],
        ["sharp", ""],
    ]


def test_tuplets_and_their_brackets():
    text = "12cL / 12d / 12eJ / 6f / 12g / 40%3a / 40%3a / 40%3a / 40%3a / 40%3a"
    assert each(text, "time-modification/*")[2:6] == ["3 2", "3 2 eighth", "3 2", "5 3"]
    assert each(text, "notations/tuplet") == [
        "start no",
        "",
        "stop",
        "start yes",
        "stop",
        "start yes",
        "",
        "",
        "",
        "stop",
    ]


@pytest.mark.parametrize(
    ("text", "beams"),
    [
        ("8.cL / 16dJ", ["begin 1", "end 1 backward hook 2"]),
        ("16cL / 16d / 8r / 8eJ", ["begin 1 begin 2", "continue 1 end 2", "", "end 1"]),
        ("16cLL / 16dJ / 16eL / 16fJJ", ["begin 1 begin 2", "continue 1 end 2", "continue 1 begin 2", "end 1 end 2"]),
        ("8cL / 4d / 8eJ", ["", "", ""]),
    ],
)
def test_beams(text, beams):
    assert each(text, "beam") == beams


def test_accidentals_are_printed_by_the_rule_or_as_marked():
    text = (
        "*k[f#] / 4f# / 4f / 4f / 4ff# / = / 4f#X / 4c#y / 4g#i / 4an / !!!RDF**kern: i = editorial accidental, bracket"
    )
    assert each(text, "accidental") == ["", "natural", "", "", "sharp", "", "sharp yes yes", "natural"]


def test_a_transposing_part_has_written_pitch():
    root, _ = export("*ITrd8c14 / *k[b-e-] / 4B-")
    assert [
        root.findtext(f".//{name}") for name in ("fifths", "step", "octave", "diatonic", "chromatic", "octave-change")
    ] == [*("0", "C", "5", "-1", "-2", "-1")]


def test_slurs_that_overlap_have_numbers_of_their_own():
    assert each("(4c / &(4d / (4e) / 4f&))", "notations/slur") == [
        "start 1",
        "start 2",
        "stop 1 start 1",
        "stop 2 stop 1",
    ]


def test_marks():
    root, _ = export("4c'^;T / 8qd / 2e@16@ / 4fyy")
    assert [child.tag for child in root.find(".//notations").iter()][1:] == [
        *("articulations", "staccato", "accent", "fermata", "ornaments", "trill-mark")
    ]
    assert (root.find(".//grace").attrib, root.findtext(".//tremolo")) == ({"slash": "yes"}, "2")
    assert root.findall(".//note")[-1].get("print-object") == "no"


def test_verses():
    text = "4c  Glo-  a / 4d  ri-  . / 4e  a  <&>"
    assert each(text, "lyric/*", "**kern  **text  **text") == ["begin Glo single a", "middle ri", "end a single <&>"]


def test_dynamics_ottavas_and_pedals():
    assert events("*8va  * / 2c  p < / .  [ / *X8va  * / *ped  * / 4d  > / *Xped  *", "**kern  **dynam") == [
        *("above down 8 1", "below", "below crescendo 1", "below stop 1 yes 1", "note"),
        *("above stop 8 1", "below start no", "below italic dim.", "note", "below stop no"),
    ]


def test_figures_and_chord_symbols():
    found = events("2C  6 4#  C:min7/b3 / .  x 3  . / 4D  .  N", "**kern  **fb  **harte")
    assert found == ["C minor-seventh 1 E -1", "6 4 sharp 1", "3 1", "note", "C N.C. none", "note"]


def test_repeats_with_endings_and_a_pickup():
    text = "*M2/4 / *>A / 4c / =1!|: / 2d / =2 / *>A1 / 2e / =3:|! / *>A2 / 2f / =="
    assert events(text) == [
        *("note", "left heavy-light forward", "note", "left 1 start 1.", "note", "right light-heavy 1 stop backward"),
        *("left 2 start 2.", "note", "right light-heavy 2 discontinue"),
    ]
    assert export(text)[0].find(".//measure").attrib == {"number": "0", "implicit": "yes"}


def test_percussion_names_its_drums():
    root, _ = export("*Isdrum / *clefX / 4ccR")
    assert (root.findtext(".//sign"), root.findtext(".//display-step"), root.findtext(".//midi-unpitched")) == (
        "percussion",
        "C",
        "39",
    )
    assert root.find(".//note/instrument").get("id") == root.find(".//score-instrument").get("id")


def test_one_warning_for_each_kind_that_is_left_out():
    text = "*>[A,B,A]  * / *>A  * / *cue  * / *met(O)  * / 4cU  I / *>B  * / *lig  * / 4dU  V"
    assert export(text, "**kern  **harm")[1] == [
        "left out: an order of playing that repeat signs and a da capo do not give (1 place)",
        "left out: other interpretations, such as `*cue` and `*lig` (2 places)",
        "left out: mensuration signs (1 place)",
        "left out: the mark muted (2 places)",
        "left out: the spine `**harm` (2 places)",
    ]


def test_mensural_music_gets_barlines_if_its_voices_fit():
    root, _ = export(mens("*met(C) / Sic / Sid"))
    assert [len(measure.findall("note")) for measure in root.iter("measure")] == [1, 1]
    root, messages = export(mens("Sic  sie / Sid  Sif / sic  Sig"))
    assert len(root.findall(".//pitch")) == 6
    assert "out of step" in messages[0]


def test_the_name_of_the_file_asks_for_an_archive(tmp_path):
    score = kernmens.load(SCORES / "song.krn")
    for name in ("song.musicxml", "song.MXL"):
        assert musicxml.write(score, tmp_path / name) == []
    with zipfile.ZipFile(tmp_path / "song.MXL") as archive:
        assert archive.namelist()[0] == "mimetype"
        assert archive.read("score.musicxml") == (tmp_path / "song.musicxml").read_bytes()
    with pytest.raises(ValueError, match="spine to write"):
        musicxml.write(kernmens.loads("**text\na\n*-\n"), tmp_path / "none.musicxml")


@pytest.mark.parametrize(("signature", "warned"), [("*k[f#c#]", False), ("*k[]", True)])
def test_a_key_that_its_signature_does_not_give_is_named(signature, warned):
    found = kernmens.musicxml.write(kernmens.loads(f"**kern\n{signature}\n*D:\n4d\n*-\n"), io.BytesIO())
    assert any("keys that their signatures" in d.message for d in found) == warned


def test_a_slur_with_no_number_left_is_named_and_frees_none():
    root, warnings = export(" / ".join(["(4c"] * 17 + ["4d)"] * 17 + ["(4e", "4f)"]))
    numbers = [int(slur.get("number")) for slur in root.iter("slur")]
    assert numbers == [*range(1, 17), *range(16, 0, -1), 1, 1]
    assert warnings == ["left out: slurs beyond 16 at once (1 place)"]
