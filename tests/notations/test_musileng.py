import pytest
from click.testing import CliRunner
from helpers import PROGRAMS, faults, messages, timing

from kernmens import notations
from kernmens.cli.musileng import main

HEAD = "#tempo negra 60\n#compas 2/4\n"
MEASURE = "compas { nota(do, 5, blanca); }"


def piece(body, head=HEAD):
    return f"{head}voz (0) {{\n{body}\n}}\n"


def compiled(text):
    return notations.loads(text, "musileng")


def midicomp(text):
    result = CliRunner().invoke(main, ["-", "-"], text, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_pitches_and_figures():
    body = "compas { nota(do, 5, negra.); nota(fa+, 4, semicorchea); nota(si-, 9, fusa); nota(do-, 2, semifusa);"
    score = compiled(piece(body + " silencio(semifusa); }")).score
    assert timing(score) == ["C4 0 3/2", "F#3 3/2 1/4", "Bb8 7/4 1/8", "Cb1 15/8 1/16"]
    assert next(score.notes()).pitch.midi == 60


@pytest.mark.parametrize(
    ("tempo", "microseconds"), [("redonda 60", 250_000), ("corchea 120", 1_000_000), ("negra. 80", 500_000)]
)
def test_the_tempo_is_of_any_figure(tempo, microseconds):
    composition = compiled(piece(MEASURE, f"#tempo {tempo}\n#compas 2/4\n"))
    assert [message.tempo for _, message in messages(composition, "set_tempo")] == [microseconds]
    assert next(composition.score.notes()).tempo.quarters_per_minute == 60_000_000 / microseconds


def test_constants_stand_for_numbers_and_for_each_other():
    head = HEAD + "const a = 3; const año_2 = a; // both three\n"
    text = f"{head}voz (a) {{ repetir (año_2) {{ compas {{ nota(la, año_2, blanca); }} }} }} // no line end"
    composition = compiled(text)
    assert timing(composition.score) == ["A2 0 2", "A2 2 2", "A2 4 2"]
    assert [message.program for _, message in messages(composition, "program_change")] == [3]


def test_repeats_nest():
    inner = "repetir (2) { compas { nota(re, 5, blanca); } }"
    score = compiled(piece(f"repetir (2) {{ {MEASURE} {inner} }} {MEASURE}")).score
    assert "".join(note.pitch.step for note in score.notes()) == "CDDCDDC"
    assert len(score.measures) == 7


def test_a_short_voice_is_filled_with_rests_and_written_rests_stay_apart():
    text = piece(MEASURE * 2) + "voz (1) { compas { silencio(negra); silencio(negra); } }"
    first, second = compiled(text).score.parts
    assert (first.name, second.name) == ("Voz 1", "Voz 2")
    assert [event.text for event in second.voices[0].events] == ["4r", "4r", "2r"]


def test_each_voice_has_the_channel_of_its_number_and_the_tenth_is_drums():
    text = HEAD + f"voz (40) {{ {MEASURE} }}\n" * 16
    composition = compiled(text)
    assert [(m.channel, m.velocity) for _, m in messages(composition, "note_on")] == [(n, 70) for n in range(16)]
    assert faults(text, "musileng") == ["12:1 percussion-voice"]
    assert next(composition.score.parts[9].notes()).clef.sign == "X"
    assert faults(text + f"voz (0) {{ {MEASURE} }}", "musileng") == ["12:1 percussion-voice", "19:1 too-many-voices"]


def test_faults_of_every_kind_come_in_one_run():
    text = f"""{HEAD}voz (tuba) {{
compas {{ nota(do, 5, negra); }}
compas {{ nota(do, 5, redonda); }}
compas {{ nota(do, 10, blanca); }}
compas {{ nota(do, 5, negra)  // a remark
nota(do, 5, negra); }}
}}"""
    assert faults(text, "musileng") == [
        "3:6 undefined-name",
        "4:1 unfilled-measure",
        "5:1 overfull-measure",
        "6:19 invalid-value",
        "7:28 syntax-error",
    ]


@pytest.mark.parametrize(
    ("text", "fault", "words"),
    [
        (piece(MEASURE, "#compas 2/4\n"), "1:1 syntax-error", "`#tempo` is missing"),
        (piece(MEASURE, "#tempo negra 60\n"), "2:1 syntax-error", "`#compas` is missing"),
        (piece(MEASURE, "#tempo negra 0\n#compas 2/4\n"), "1:14 invalid-value", "tempo"),
        (piece(MEASURE, "#tempo semifusa 1\n#compas 2/4\n"), "1:1 invalid-value", "MIDI"),
        (piece(MEASURE, "#tempo negra 60\n#compas 2/5\n"), "2:11 invalid-value", "lower number"),
        (piece(MEASURE, "#tempo negra 60\n#compas 0/4\n"), "2:9 invalid-value", "upper number"),
        (piece(MEASURE, HEAD + "const sol = 1;\n"), "3:7 syntax-error", "word of the language"),
        (piece(MEASURE, HEAD + "const a = a;\n"), "3:11 undefined-name", "before it has a value"),
        (piece(MEASURE, HEAD + "const a = b; const b = a;\n"), "3:11 undefined-name", "before it has a value"),
        (piece(MEASURE, HEAD + "const a = 1; const a = 1;\n"), "3:20 duplicate-name", "twice"),
        (piece("compas { nota(do, a, blanca); }", HEAD + "a = 1;\n"), "3:1 syntax-error", "`const`"),
        (piece(MEASURE, HEAD + "const a = 1\nconst b = a;\n"), "3:12 syntax-error", "`;` is missing"),
        (piece(MEASURE) + "const a = 1;", "6:1 syntax-error", "cannot be defined here"),
        (piece(MEASURE, "#tempo negra 60;\n#compas 2/4\n"), "1:16 syntax-error", "not `;`"),
        (piece("compas { nota(do#, 5, blanca); }"), "4:17 syntax-error", "accidental"),
        (piece("compas { nota(sib, 5, blanca); }"), "4:15 syntax-error", "accidental"),
        (piece(MEASURE).replace("(0)", "(128)"), "3:6 invalid-value", "0 to 127"),
        (piece("compas { nota(do, 0, blanca); }"), "4:19 invalid-value", "1 to 9"),
        (piece("compas { nota(ut, 5, blanca); }"), "4:15 syntax-error", "no note"),
        (piece("compas { nota(do, 5, blanco); }"), "4:22 syntax-error", "no figure"),
        (piece("compas { nota(do 5, blanca); }"), "4:17 syntax-error", "`,` is missing"),
        (piece("compas { notta(do, 5, negra); silencio(negra); }"), "4:10 syntax-error", "`notta`"),
        (piece(f"compass {{ silencio(blanca); }} {MEASURE}"), "4:1 syntax-error", "`compass`"),
        (piece(f"compas {{ silencio(blanca); {MEASURE}"), "4:27 syntax-error", "`}` is missing"),
        (f"{HEAD}voz (0)\n{MEASURE} {MEASURE} }}", "3:8 syntax-error", "`{` is missing"),
        (f"{HEAD}voz (0) {{ {MEASURE}", "3:42 syntax-error", "at the end of the file"),
        (piece(f"repetir (0) {{ {MEASURE} }}"), "4:10 invalid-value", "repeat"),
        (piece("repetir (2) { }"), "4:1 no-music", "no measure"),
        (piece("compas { }"), "4:1 unfilled-measure", "nothing"),
        (HEAD, "2:1 no-music", "no voice"),
        (piece("repetir (1000) { " * 3 + MEASURE + " }" * 3), "4:18 limit-exceeded", "200,000"),
        (piece("repetir (1) {" * 101 + MEASURE + "}" * 101), "4:1301 limit-exceeded", "100 deep"),
    ],
    ids=lambda value: value[-30:],
)
def test_one_fault_gives_one_error(text, fault, words):
    assert faults(text, "musileng") == [fault]
    assert words in notations.validate_text(text, "musileng")[0].message


def test_a_note_that_midicomp_would_drop_is_an_error():
    body = "compas { nota(do, 5, semicorchea.);\nnota(re, 5, fusa); }"
    result = CliRunner().invoke(main, ["-", "-"], piece(body, "#tempo negra 60\n#compas 1/8\n"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert ":5:1: midicomp would drop this note" in result.stderr
    assert "On ch=1 note=d5" in midicomp(piece(body.replace("}", "silencio(corchea); }"), HEAD.replace("2/4", "1/4")))


def test_the_text_for_midicomp():
    text = """#tempo corchea 150
        #compas 3/8
        voz (6) { compas { nota(fa+, 4, corchea.); nota(si-, 6, semicorchea); silencio(corchea); } }
        voz (7) { repetir (2) { compas { nota(do, 5, negra.); } } }"""
    assert midicomp(text).splitlines() == [
        "MFile 1 3 384",
        "MTrk",
        "000:00:000 TimeSig 3/8 24 8",
        "000:00:000 Tempo 800000",
        "000:00:000 Meta TrkEnd",
        "TrkEnd",
        "MTrk",
        '000:00:000 Meta TrkName "Voz 1"',
        "000:00:000 ProgCh ch=1 prog=6",
        "000:00:000 On ch=1 note=f+4 vol=70",
        "000:01:192 Off ch=1 note=f+4 vol=0",
        "000:01:192 On ch=1 note=b-6 vol=70",
        "000:02:000 Off ch=1 note=b-6 vol=0",
        "001:00:000 Meta TrkEnd",
        "TrkEnd",
        "MTrk",
        '000:00:000 Meta TrkName "Voz 2"',
        "000:00:000 ProgCh ch=2 prog=7",
        "000:00:000 On ch=2 note=c5 vol=70",
        "001:00:000 Off ch=2 note=c5 vol=0",
        "001:00:000 On ch=2 note=c5 vol=70",
        "002:00:000 Off ch=2 note=c5 vol=0",
        "002:00:000 Meta TrkEnd",
        "TrkEnd",
    ]


def test_the_command_loses_nothing(save):
    faulty, output = save(piece("compas { }"), "bad.mus"), save("MFile 1", "out.txt")
    result = CliRunner().invoke(main, [str(faulty), str(output)])
    assert (result.exit_code, output.read_text()) == (1, "MFile 1")
    assert "bad.mus:4:1" in result.stderr
    good = save((PROGRAMS / "round.mus").read_bytes(), "good.mus")
    for arguments, words in (([good, good], "would be lost"), ([good.with_stem("lost"), output], "cannot read")):
        result = CliRunner().invoke(main, list(map(str, arguments)))
        assert (result.exit_code, words in result.stderr) == (2, True)
    assert CliRunner().invoke(main, [str(good), str(output)]).exit_code == 0
    assert output.read_text().startswith("MFile 1 3 384\n")
