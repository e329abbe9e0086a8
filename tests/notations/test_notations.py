"""What the four notations share: the builder, the API and the commands."""

import io
import pickle
import re
import shutil
import subprocess
import sys
from fractions import Fraction

import mido
import pytest
from helpers import PROGRAMS, SCORES, faults, messages
from hypothesis import given, strategies as st

import kernmens
from kernmens import notations
from kernmens.notations.source import START, Source
from kernmens.notations.terms import read_decimal
from kernmens.writing.timed.builder import build
from kernmens.writing.timed.music import Music, Player, Tonality, Tone, spelled

EXAMPLES = {"round.mus": "musileng", "lullaby.notas": "notas", "cadence.markov": "markov", "bells.yml": "sequencer"}
CORPUS = notations.Corpus(SCORES)


def times(denominators, least=0):
    return st.builds(Fraction, st.integers(least, 40), st.sampled_from(denominators))


@st.composite
def musics(draw, denominators):
    source, time = Source("<text>", "x", None, 10), times(denominators)
    keys = st.builds(Tonality, st.integers(-7, 7), st.booleans())
    meters = st.builds(kernmens.Meter, st.integers(1, 12), st.sampled_from([Fraction(2**n) for n in range(5)]))
    tones = st.builds(
        Tone,
        time,
        times(denominators, 1),
        st.builds(spelled, st.integers(58, 63), keys),
        st.just(START),
        engraving=st.none(),
    )
    players = [
        Player(
            draw(st.text(max_size=5)),
            source,
            START,
            tones=some,
            lyrics=draw(st.dictionaries(time, st.text(max_size=3))),
        )
        for some in draw(st.lists(st.lists(tones, max_size=8), min_size=1, max_size=3))
    ]
    end = max([draw(time) + 1, *(tone.onset + tone.duration for player in players for tone in player.tones)])
    tempos = {Fraction(0): Fraction(60)} | draw(st.dictionaries(time, st.fractions(4, 400), max_size=3))
    changes = {Fraction(0): draw(meters)} | draw(st.dictionaries(time, meters, max_size=3))
    return Music(players, end, tempos, changes, draw(st.dictionaries(time, keys, max_size=2)))


def sounds(part):
    return sorted((note.pitch.name, note.onset, note.duration) for note in part.notes(merge_ties=True))


@given(musics([1, 2, 3, 4, 5, 8, 100]))
def test_the_builder_keeps_every_note_and_sign_in_its_place(music):
    score = kernmens.loads(build(music, "test"))
    assert {d.code for d in score.diagnostics if d.severity == "warning"} <= {"suspicious-duration"}
    assert score.duration == music.end
    for part, player in zip(score.parts, music.players, strict=True):
        assert sounds(part) == sorted((tone.pitch.name, tone.onset, tone.duration) for tone in player.tones)
    signs = {(type(sign.meaning), sign.onset) for sign in score.spines[0].interpretations}
    for kind, stated in ((kernmens.Tempo, music.tempos), (kernmens.Meter, music.meters), (kernmens.Key, music.keys)):
        assert {time for other, time in signs if other is kind} == {time for time in stated if time < music.end}
    for measure in score.measures:
        assert 0 < measure.duration <= measure.meter.duration


@given(musics([1, 3, 97, 101, 103]))
def test_times_too_fine_for_kern_are_rounded(music):
    score = kernmens.loads(build(music, "test"))
    for part, player in zip(score.parts, music.players, strict=True):
        wanted = sorted((tone.pitch.name, tone.onset) for tone in player.tones)
        assert all(abs(a[1] - b[1]) <= Fraction(1, 200_000) for a, b in zip(sounds(part), wanted, strict=True))


def test_the_builder_ties_beams_and_splits():
    text = kernmens.dumps(notations.loads("mod(durC) do t0 - re t0.5 - mi t3.5 db - sol t4 dn", "notas").score)
    rows = "8CL / 8DJ / 2r / 8r / [8E / =2 / *^ / 4.E]  4G / .  8ryy / *v  *v / == / *-"
    assert text.partition("=1-\n")[2].splitlines() == rows.replace("  ", "\t").split(" / ")


def test_a_meter_that_is_stated_again_cuts_its_measure_with_a_double_barline():
    player, meter = Player("", Source("<text>", "x", None, 10), START), kernmens.Meter(2, Fraction(4))
    music = Music([player], Fraction(7), {Fraction(0): Fraction(60)}, {Fraction(0): meter, Fraction(3): meter})
    assert re.findall("=.*", build(music, "test")) == ["=1-", "=2", "=3||", "=4", "=="]


def test_too_many_overlapping_notes_are_refused():
    assert faults("do t0 - " * 32, "notas") == []
    assert faults("do t0 - " * 33, "notas") == ["1:257 limit-exceeded"]


@pytest.mark.parametrize(
    ("decimal", "value"),
    [
        ("0.33", "33/100"),
        ("0.333", "1/3"),
        ("2.6667", "8/3"),
        ("0.125", "1/8"),
        ("0.3330", "1/3"),
        ("1.001", "1001/1000"),
    ],
)
def test_only_a_rounded_tuplet_is_not_read_as_written(decimal, value):
    assert read_decimal(decimal) == Fraction(value)


@pytest.mark.parametrize("name", EXAMPLES)
def test_both_outputs_of_each_example_have_the_same_notes(name):
    composition = notations.load(PROGRAMS / name, corpus=CORPUS)
    assert [d for d in (*composition.diagnostics, *composition.score.diagnostics) if d.severity != "info"] == []
    written = sorted((note.onset, note.pitch.midi) for note in composition.score.notes(merge_ties=True))
    assert sorted((time, message.note) for time, message in messages(composition, "note_on")) == written != []


@pytest.mark.parametrize(("name", "language"), EXAMPLES.items())
@given(data=st.data())
def test_a_garbled_example_compiles_or_has_a_located_error(name, language, data):
    pieces = re.findall(r"\w+|\W", (PROGRAMS / name).read_text())
    for _ in range(data.draw(st.integers(1, 4))):
        pieces[data.draw(st.integers(0, len(pieces) - 1))] = data.draw(st.sampled_from(pieces) | st.text(max_size=2))
    text = "".join(pieces)
    diagnostics, lines = notations.validate_text(text, language, corpus=CORPUS), re.split("\r\n|\r|\n", text)
    assert all(1 <= d.span.column <= d.span.end_column <= len(lines[d.span.line - 1]) + 1 for d in diagnostics)
    if any(d.severity == "error" for d in diagnostics):
        with pytest.raises(notations.NotationError):
            notations.loads(text, language, corpus=CORPUS, seed=0)
    else:
        composition = notations.loads(text, language, corpus=CORPUS, seed=0)
        assert composition.score.duration == messages(composition, "end_of_track")[0][0]


@pytest.mark.parametrize(("name", "language"), EXAMPLES.items())
@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_files_as_people_save_them(name, language, encoding, line_end):
    text = (PROGRAMS / name).read_text()
    saved = io.BytesIO(text.replace("\n", line_end).encode(encoding))
    assert notations.load(saved, language, corpus=CORPUS, seed=1).score == (
        notations.loads(text, language, corpus=CORPUS, seed=1).score
    )


@pytest.mark.parametrize("language", list(notations.Language))
@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "empty"),
        (b"MThd\0", "a MIDI file"),
        (b"\1\0\0\2\0\0", "binary"),
        (b"**kern\n*-\n", "Humdrum"),
        (b"x" * 99, "50 bytes"),
    ],
)
def test_a_file_of_another_kind_gets_one_error(language, data, words):
    (diagnostic,) = notations.validate(io.BytesIO(data), language, max_size=50)
    assert (diagnostic.severity, words in diagnostic.message) == ("error", True)


def test_the_reading_stops_when_no_more_faults_would_be_listed():
    diagnostics = notations.validate_text("x\n" * 10_500, "notas")
    assert (len(diagnostics), diagnostics[-1].code) == (10_001, "too-many-diagnostics")


def test_a_check_takes_the_choices_of_codes():
    text = "tempo(90) do t0 tempo(60) x"
    assert faults(text, "notas", ignore=["syntax-error"]) == ["1:23 ineffective-setting"]
    found = notations.validate_text(text, "notas", select="ineffective-setting", severities={"notations": "info"})
    assert [d.severity for d in found] == ["info"]


def test_results_and_errors_can_be_pickled():
    composition = notations.load(PROGRAMS / "bells.yml")
    assert pickle.loads(pickle.dumps(composition)).score == composition.score
    with pytest.raises(kernmens.InvalidScoreError) as caught:
        notations.loads("do", "notas")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (str(copy), copy.diagnostics, copy.score.parts) == (str(caught.value), caught.value.diagnostics, ())


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: notations.loads("do t0", "abc"), ValueError, "musileng, notas"),
        (lambda: notations.loads(b"do t0", "notas"), TypeError, "use `load`"),
        (lambda: notations.loads("do t0", "notas", seed=-1), ValueError, "seed"),
        (lambda: notations.loads("do t0", "notas", recover=True), TypeError, "recover"),
        (lambda: notations.load("piece.txt"), ValueError, "does not tell its language"),
        (lambda: notations.load([]), ValueError, "1 to 128"),
        (lambda: notations.load(["a.mus", "b.mus"]), ValueError, "only the sequencer"),
        (lambda: notations.load("lost.mus"), FileNotFoundError, "lost.mus"),
        (lambda: notations.loads("do t0", "notas").write_midi(io.BytesIO(), programs={2: 0}), ValueError, "no part"),
    ],
)
def test_wrong_use_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_the_core_never_imports_the_notations():
    code = """import sys
from kernmens.cli import main
try:
    main(["check", sys.argv[1]])
except SystemExit:
    print([name for name in sys.modules if name.startswith(("kernmens.notations", "ruamel"))])"""
    run = subprocess.run([sys.executable, "-c", code, SCORES], capture_output=True, text=True, check=True)
    assert run.stdout.endswith("[]\n")


@pytest.mark.parametrize("language", ["musileng", "notas", "markov"])
def test_a_wrong_runtime_is_named_before_a_listener_is_imported(language):
    code = f"""import sys, antlr4
sys.modules["antlr4.atn.ATNDeserializer"].SERIALIZED_VERSION = 3
from kernmens import notations
notations.validate_text("x", "{language}")"""
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert "WrongRuntimeError: kernmens needs antlr4-python3-runtime" in run.stderr


@pytest.fixture
def here(tmp_path, cli):
    shutil.copytree(PROGRAMS, tmp_path, dirs_exist_ok=True)
    return tmp_path


def test_check_goes_by_from_or_by_the_name_of_a_file(here, cli):
    (here / "piece.txt").write_text("do t0 re t1")
    assert "Checked 5 files: 0 errors" in cli("check", SCORES / "song.krn", *EXAMPLES).output
    assert "Checked 2 files: 0 errors" in cli("check", ".", "--from", "sequencer").output
    assert "missing-header" in cli("check", "round.mus", "--from", "humdrum").output
    result = cli("check", "piece.txt", "lost.txt", "--from", "notas", "--format", "concise")
    assert (result.exit_code, result.stdout.split(": ")[:2]) == (2, ["piece.txt:1:7", "error[syntax-error]"])
    assert cli("check", "-", "--from", "notas", input="do").exit_code == 1
    assert cli("check", "-", "--from", "notas", "--ignore", "notations", input="do").exit_code == 0
    assert cli("check", "-", "--from", "notas", "--ignore", "all", "--max-size", 1, input="do").exit_code == 1
    assert (
        "no-continuation" in cli("check", "-", "--from", "markov", "--corpus", SCORES / "song.krn", input="0|11").output
    )


@pytest.mark.parametrize("name", EXAMPLES)
def test_convert_writes_kern_that_passes_a_strict_check(name, here, cli):
    corpus = ["--corpus", SCORES] * name.endswith("markov")
    for output in ("out.krn", "out.mid"):
        assert cli("convert", name, "--from", EXAMPLES[name], *corpus, "-o", output).exit_code == 0
    assert cli("check", "out.krn", "--strict").exit_code == 0
    assert mido.MidiFile(here / "out.mid").length > 5


def test_convert_tells_the_seed_that_it_chose(here, cli):
    arguments = "convert", "cadence.markov", "--corpus", SCORES, "--to", "kern", "-o", "-"
    first = cli(*arguments)
    again = cli(*arguments, "--seed", first.stderr.split()[-1])
    assert (again.stdout, again.stderr) == (first.stdout, "")


def test_convert_takes_its_other_options(here, cli):
    def played(*options):
        assert cli("convert", "round.mus", "-o", "out.mid", *options).exit_code == 0
        found = list(mido.MidiFile(here / "out.mid").merged_track)
        tempo, note = (next(m for m in found if m.type == kind) for kind in ("set_tempo", "note_on"))
        return tempo.tempo, [m.program for m in found if m.type == "program_change"], note.note

    assert played("--tempo", 60, "--program", "Voz 2=5") == (1_000_000, [73, 5], 67)
    assert played("--program", "voz=5")[1] == played("--program", "voz=5", "--transpose", "M2")[1] == [5, 5]
    assert played("--transpose", "M2", "--parts", "2") == (666_667, [70], 57)
    assert played("--transpose", "M2", "--program", "1=9") == (666_667, [9, 70], 69)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("convert round.mus lullaby.notas -o x.mid", "give one IN"),
        ("convert bells.yml -o bells.yml --to kern", "would be lost"),
        ("convert cadence.markov -o x.mid", "needs a corpus"),
        ("convert cadence.markov -o x.mid --corpus lost", "cannot read lost"),
        ("convert cadence.markov -o x.mid --corpus .", "0 Humdrum files"),
        ("convert round.mus -o x.mid --corpus .", "for Markov"),
        ("convert round.mus -o x.mid --recover", "for Humdrum"),
        ("convert round.mus -o x.mid --allow-plugins", "for sequencer"),
        ("convert bells.yml lost.yml -o x.mid", "cannot read lost.yml"),
        ("check round.mus --fix", "for Humdrum"),
    ],
)
def test_wrong_usage_is_named(arguments, words, here, cli):
    result = cli(*arguments.split())
    assert (result.exit_code, words in result.stderr, (here / "x.mid").exists()) == (2, True, False)


def test_the_missing_extra_is_named(here, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "ruamel.yaml", None)
    result = cli("check", "bells.yml")
    assert (result.exit_code, 'pip install ".[sequencer]"' in result.stderr) == (2, True)
