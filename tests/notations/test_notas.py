import pytest
from helpers import faults, messages, timing

from kernmens import notations


def compiled(text):
    return notations.loads(text, "notas")


def notes(text):
    return timing(compiled(text).score, merge_ties=True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("do t0", ["C3 0 1"]),
        ("fa#5 t1.5 db.", ["F#4 3/2 3"]),
        ("sib3 t2. dred - si# t0 dsc.", ["B#3 0 3/8", "Bb2 2 4"]),
        ("mi8 t 1 d c", ["E7 1 1/2"]),
        ("mod(oct6) mod(durC.)\nre t0 | re2 t1 dn | re t2", ["D5 0 3/4", "D1 1 1", "D5 2 3/4"]),
        ("dur(SC) la t0 mod(dur(RED)) la t1", ["A3 0 1/4", "A3 1 4"]),
        ("||do t0 -\r\n\r\n re t1\r - mi t2 |", ["C3 0 1", "D3 1 1", "E3 2 1"]),
        ("do t0.333 - re t2.1", ["C3 1/3 1", "D3 21/10 1"]),
    ],
)
def test_notes(text, expected):
    assert notes(text) == expected


def test_do4_is_48():
    assert [message.note for _, message in messages(compiled("do4 t0"), "note_on")] == [48]


def test_notes_at_one_time_make_a_chord():
    (voice,) = compiled("sol t0 - do t0\nmi t0").score.parts[0].voices
    assert [event.text for event in voice.events] == ["4C 4E 4G"]


def test_the_first_tempo_stands_wherever_it_is():
    text = "do t0\ntempo(150)\ntempo(150)\ntempo(60)"
    assert [(time, m.tempo) for time, m in messages(compiled(text), "set_tempo")] == [(0, 400_000)]
    assert faults(text, "notas") == ["4:7 ineffective-setting"]
    assert [m.tempo for _, m in messages(compiled("do t0"), "set_tempo")] == [500_000]


def test_each_instrument_plays_the_notes_after_it():
    names = "piano epian mbox vib reedorg accordion harm tacc acguitar jazzguitar ebass violin strensemble"
    composition = compiled(
        "\n".join(f"instrumento({name}) do t0" for name in names.split()) + " instrumento(vib) re t1"
    )
    changes = [message for _, message in messages(composition, "program_change")]
    assert [m.program + 1 for m in changes] == [1, 5, 11, 12, 21, 22, 23, 24, 25, 27, 34, 41, 50]
    assert len({m.channel for m in changes} - {9}) == 13
    assert [len(list(part.notes())) for part in composition.score.parts] == [1, 1, 1, 2] + [1] * 9


@pytest.mark.parametrize(
    ("line", "fault", "words"),
    [
        ("mod(dur)", "2:5 syntax-error", "neither an octave nor a duration"),
        ("mod(durN", "2:9 syntax-error", "`)` is missing"),
        ("re t1 mi t2", "2:7 syntax-error", "no separator"),
        ("d5 t1 - mi t2", "2:1 syntax-error", "`d5`"),
        ("re - mi t2", "2:1 syntax-error", "no time"),
        ("re t-1", "2:4 syntax-error", "`t-1`"),
        ("re t1 dx", "2:7 syntax-error", "no duration"),
        ("re t1,5", "2:6 syntax-error", "`,5`"),
        ("re t1 - - mi t2", "2:9 syntax-error", "follows no note"),
        ("re9 t1", "2:1 invalid-value", "1 to 8"),
        ("mod(oct8)", "2:5 invalid-value", "1 to 7"),
        ("tempo(300)", "2:7 invalid-value", "10 to 299"),
        ("tempo(90.5)", "2:7 invalid-value", "whole"),
        ("instrumento(tuba)", "2:13 undefined-name", "`tuba`"),
        ("instrumento(vib) instrumento(harm)", "2:1 ineffective-setting", "plays no note"),
        ("re t" + "9" * 5000, "2:1 limit-exceeded", "50,000 measures"),
    ],
    ids=lambda value: value[:30],
)
def test_one_fault_gives_one_diagnostic(line, fault, words):
    text = f"do t0\n{line}\nsol t9\n"
    assert faults(text, "notas") == [fault]
    assert words in notations.validate_text(text, "notas")[0].message


def test_all_faults_come_in_one_run():
    assert faults("x t0 - do0 t1 - y t2\nmod(oct)", "notas") == [
        "1:1 syntax-error",
        "1:8 invalid-value",
        "1:17 syntax-error",
        "2:5 syntax-error",
    ]


def test_the_reading_goes_on_after_a_missing_separator():
    assert faults("do t0 re9 t1 dn mi t2", "notas") == ["1:7 syntax-error", "1:7 invalid-value", "1:17 syntax-error"]


def test_settings_alone_are_no_piece():
    assert faults("tempo(90)", "notas") == ["1:1 no-music"]
