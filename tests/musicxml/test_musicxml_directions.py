"""What stands around the notes, both ways: words, metronome marks, breaks, pedals and chord symbols."""

import pytest
from test_musicxml_account import losses
from test_musicxml_in import again, document, exported, load, music, note
from test_musicxml_out import export

from kernmens import dumps

C, D = note("C4"), note("D4")


def direction(content):
    return f"<direction><direction-type>{content}</direction-type></direction>"


@pytest.mark.parametrize(
    ("comment", "tags"),
    [
        ("!LO:TX:a:t=Lento ([quarter-dot]=50)", ["words", "metronome"]),
        ("!LO:TX:a:t=[half]=ca. 72", ["metronome"]),
        ("!LO:TX:a:t=[quarter]=[half]", ["metronome"]),
        ("!LO:TX:b:i:t=al [segno] e poi la [coda]", ["words", "segno", "words", "coda"]),
        ("!LO:REH:t=B", ["rehearsal"]),
    ],
)
def test_a_text_comes_back(comment, tags):
    text = f"4c / {comment} / 4d"
    assert [child.tag for child in export(text)[0].findall(".//direction-type/*")] == tags
    assert f"{comment}\n4d" in dumps(again(text)[1])


@pytest.mark.parametrize(
    ("beat", "tempo"),
    [("<beat-unit-dot/><beat-unit-dot/>", 70), ("<beat-unit-tied><beat-unit>16th</beat-unit></beat-unit-tied>", 50)],
)
def test_the_beat_of_a_metronome_mark(beat, tempo):
    mark = direction(f"<metronome><beat-unit>quarter</beat-unit>{beat}<per-minute>40</per-minute></metronome>")
    assert next(load(document([mark + C])).notes()).tempo.quarters_per_minute == tempo


def test_the_last_name_of_a_movement_is_printed():
    root, _ = export("**kern\n!!!OMD: Second movement\n!!!OMD: Lento\n4c\n*-\n")
    assert [words.text for words in root.iter("words")] == ["Lento"]


def test_words_and_dynamics_after_the_last_note_stay():
    measures = (
        C + direction("<words>Fine</words>"),
        D + direction("<words>D.C.</words>") + direction("<dynamics><p/></dynamics>"),
    )
    assert music(*measures).startswith("4c  . / !LO:TX:a:t=Fine  ! / =2  =2 / 4d  p / !LO:TX:a:t=D.C.  !")
    assert exported(load(document(measures))).partition(b'<measure number="2"')[0].count(b"Fine") == 1


@pytest.mark.parametrize("comment", ["!!LO:LB:g=original", "!!LO:PB:g=original", "!!LO:REH:t=A"])
def test_a_break_or_a_rehearsal_mark_comes_back_before_its_barline(comment):
    assert f"4c\n{comment}\n=2\n" in dumps(again(f"=1 / 4c / {comment} / =2 / 4d")[1])


def test_other_layout_parameters_are_named():
    text = "!LO:N:vis=2 / !LO:TX:a:color=red:t=x / 4c / !!LO:LB:g=z / !LO:TX:a:t=P&colon; blot:problem / 4d"
    assert export(text)[1] == [
        "left out: layout parameters, such as `N:vis` and `TX:color` (2 places)",
        "left out: breaks within a measure (1 place)",
        "left out: editors' notes on problems (1 place)",
    ]


def test_pedals_pair_by_number():
    def pedal(kind, number):
        return direction(f'<pedal type="{kind}" number="{number}"/>')

    measure = pedal("start", 1) + pedal("sostenuto", 2) + C + pedal("stop", 2) + D + pedal("stop", 1) + C
    assert "4c / 4d / *Xped / 4c" in music(measure)
    assert losses(measure) == ["left out: `pedal` (2 places)"]


def test_a_sign_that_dynam_lacks_becomes_words():
    assert (
        music(direction("<dynamics><other-dynamics>abc-ffz</other-dynamics></dynamics>") + C)
        == "!LO:TX:b:i:t=abc-ffz / 4c"
    )


def harmony(kind, more="", attributes=""):
    return f"<harmony{attributes}><root><root-step>C</root-step></root><kind>{kind}</kind>{more}</harmony>"


def degree(value, alter, change):
    content = f"<degree-value>{value}</degree-value><degree-alter>{alter}</degree-alter>"
    return f"<degree>{content}<degree-type>{change}</degree-type></degree>"


@pytest.mark.parametrize(
    ("element", "bass", "tones"),
    [
        (harmony("dominant", degree(9, -1, "add") + degree(5, 1, "alter")), "C", "C E G# Bb Db"),
        (harmony("minor", degree(7, 0, "add") + degree(3, 0, "subtract")), "C", "C G Bb"),
        (harmony("minor", "<inversion>1</inversion>"), "Eb", "C Eb G"),
        (harmony("major") + harmony("minor", attributes=' type="alternate"'), "C", "C E G"),
    ],
)
def test_a_chord_keeps_its_tones_and_its_bass(element, bass, tones):
    score = load(document([element + C]))
    for version in (score, load(exported(score))):
        chord = next(version.notes()).label("**mxhm").meaning
        assert (str(chord.bass)[:-1], " ".join(str(tone)[:-1] for tone in chord.tones)) == (bass, tones)


def test_dynamics_that_are_not_written_are_named():
    assert export("4c  ] / 4d  pyy", "**kern  **dynam")[1] == [
        "left out: ends of hairpins that never started (1 place)",
        "left out: hidden dynamics (1 place)",
    ]


def test_the_systems_of_a_source_get_small_staves():
    assert export("4c / !!LO:LB:g=original / = / 4d")[0].findtext(".//millimeters") == "5.6"
    assert export("4c / = / 4d")[0].find("defaults") is None
