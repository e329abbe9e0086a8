import random
from fractions import Fraction

import mido
import pytest
from helpers import faults, messages, timing

import kernmens
from kernmens import notations

SCALE = "transportar: 60, registracion: [0, 2, 4, 5, 7, 9, 11]"


def track(*units, form="[a]", head=""):
    """A unit with no name is `a`, over the scale of C major."""
    rows = (unit if unit.partition(":")[0] in "abcde" else f"a: {{{SCALE}, {unit}}}" for unit in units)
    return f"{head}forma: {form}\nunidades:\n" + "".join(f"  {row}\n" for row in rows)


def compiled(*units, seed=None, **parts):
    return notations.loads(track(*units, **parts), "sequencer", seed=seed)


def names(composition):
    return " ".join(note.pitch.name for note in composition.score.notes(merge_ties=True))


def sent(composition, kind, *attributes):
    return [(time, *(getattr(m, name) for name in attributes)) for time, m in messages(composition, kind)]


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("alturas: [1, 3, 5]", "C4 E4 G4"),
        ("alturas: [8, 0, -1]", "C4 B4 A4"),
        ("alturas: [1, 7], transponer: 2", "E4 D4"),
        ("alturas: [1, 2], voces: [[0], [2, 4, 3]]", "C4 E4 D4 A4 C4 F4"),
        ("voces: [[2], [2]]", "E4"),
        ("voces: 0, revertir: [none]", "C4"),
        ("alturas: [1, 2, 3], revertir: [alturas]", "E4 D4 C4"),
        ("alturas: [1, 2], revertir: registracion", "B4 A4"),
        ("voces: [[0, 1]], revertir: [voces]", "D4 C4"),
        ("alturas: [1, 2], reiterar: 2", "C4 D4 C4 D4"),
        ("alturas: [1, null, 3], dinamicas: [1, 1, 0, 1]", "C4 C4"),
    ],
)
def test_pitches(unit, expected):
    assert names(compiled(unit)) == expected


@pytest.mark.parametrize(
    "longest",
    [
        *(f"{key}: [1, 1, 1]" for key in ("duraciones", "dinamicas", "letras", "tonos", "programas")),
        "BPMs: [9, 9, 9]",
        "voces: [[0, 0, 0]]",
        "controles: [[7: 1, 7: 1, 7: 1]]",
    ],
)
def test_lists_cycle_to_the_longest(longest):
    assert names(compiled(f"alturas: [1, 2], {longest}")) == "C4 D4 C4"


def test_the_defaults():
    composition = compiled("a:")
    assert sent(composition, "note_on", "note", "velocity", "channel") == [(0, 1, 126, 0)]
    assert sent(composition, "set_tempo", "tempo") == [(0, 1_000_000)]
    assert (composition.score.duration, composition.seed) == (1, None)


def test_durations_may_be_tuplets():
    score = compiled("duraciones: [1/3, .333, 0.334, .125, 1.5e0]").score
    assert [str(note.duration) for note in score.notes()] == ["1/3", "1/3", "1/3", "1/8", "3/2"]


def test_a_parent_overrides_its_children_and_keeps_its_repeats_to_itself():
    units = (
        "a: {forma: [b, c], reiterar: 2, transportar: 60}",
        "b: {unidades: [c], transportar: 0, registracion: [2]}",
        "c: {registracion: [4], transportar: 12, reiterar: 2}",
    )
    assert names(compiled(*units, form="[a, c]")) == "D4 D4 E4 E4 D4 D4 E4 E4 E0 E0"


def test_reversing_changes_no_other_unit():
    units = f"a: &a {{{SCALE}, alturas: [1, 2]}}", "b: {<<: *a, revertir: alturas}", "c: {<<: *a, alturas: 5}"
    assert names(compiled(*units, form="[b, b, a]")) == "D4 C4 D4 C4 C4 D4"
    assert names(compiled(*units, "d: {forma: [a, c], revertir: [forma, alturas]}", form="d")) == "G4 D4 C4"


def test_a_merge_yields_to_own_keys_under_either_name():
    units = "a: &a {BPMs: [30], programa: 1}", "b: &b {bpm: 15, programa: 2}", "c: {bpm: 120, <<: [*a, *b]}"
    composition = compiled(*units, form="[c]")
    assert sent(composition, "set_tempo", "tempo") == [(0, 500_000)]
    assert sent(composition, "program_change", "program") == [(0, 1)]


def test_a_displaced_unit_moves_alone():
    units = (
        f"a: &a {{{SCALE}, duraciones: 2}}",
        "b: {<<: *a, alturas: 2, desplazar: -.5}",
        "c: {forma: [a, a], desplazar: 1}",
    )
    score = compiled(*units, form="[a, b, a, c]").score
    assert timing(score, merge_ties=True) == ["C4 0 2", "D4 3/2 2", "C4 4 2", "C4 7 2", "C4 9 2"]


def test_dynamics():
    composition = compiled("dinamicas: [1, .5, .5, .4]")
    assert [velocity for _, velocity in sent(composition, "note_on", "velocity")] == [126, 63, 63, 50]
    assert [note.dynamic for note in composition.score.notes()] == ["ffff", "mp", None, "p"]


def test_fluctuation_is_seeded():
    def velocities(seed):
        composition = compiled("dinamicas: .5, reiterar: 50, fluctuacion: {min: .5, max: 1.5}", seed=seed)
        return [velocity for _, velocity in sent(composition, "note_on", "velocity")]

    assert velocities(None) == velocities(0) != velocities(1) == velocities(1)
    assert 31 <= min(velocities(1)) < 45
    assert 80 < max(velocities(1)) <= 94


def test_meter_key_and_tempo_reach_both_outputs():
    units = (
        "a: {transportar: 60, metro: 3/4, clave: {alteraciones: -4, modo: 1}, BPMs: [60, 60, 120, 120]}",
        "b: {transportar: 60, metro: 6/8, alteraciones: 2, bpm: 120, duraciones: 3}",
        "c: {transportar: 60}",
    )
    composition = compiled(*units, form="[a, b, c]")
    assert sent(composition, "time_signature", "numerator", "denominator") == [(0, 3, 4), (4, 6, 8), (7, 4, 4)]
    assert sent(composition, "key_signature", "key") == [(0, "Fm"), (4, "D"), (7, "C")]
    assert sent(composition, "set_tempo", "tempo") == [(0, 1_000_000), (2, 500_000), (7, 1_000_000)]
    notes = [f"{n.pitch} {n.key} {n.meter} {n.tempo.quarters_per_minute:g}" for n in composition.score.notes()]
    assert notes[1:] == [
        "Db4 F minor 3/4 60",
        *["Db4 F minor 3/4 120"] * 2,
        "C#4 D major 6/8 120",
        "C#4 C major 4/4 60",
    ]
    assert [d for d in composition.score.diagnostics if d.severity != "info"] == []


def test_lyrics_stay_text():
    composition = compiled("letras: [no, null, 007, 'can-', ción, '*-']")
    assert sent(composition, "lyrics", "text") == [(0, "no"), (2, "007"), (3, "can-"), (4, "ción"), (5, "*-")]
    assert [note.lyric for note in composition.score.notes()] == ["no", None, "007", "can-", "ción", "\\*-"]


def test_a_long_lyric_is_kept_whole():
    assert [note.lyric for note in compiled(f"letras: {'la' * 150}").score.notes()] == ["la" * 150]


def test_programs_and_bends_are_sent_when_they_change():
    composition = compiled("canal: 3, programas: [40, 40, null, 41], tonos: [0, 8192, -5, 0]")
    assert sent(composition, "program_change", "channel", "program") == [(0, 3, 40), (3, 3, 41)]
    assert sent(composition, "pitchwheel", "channel", "pitch") == [(1, 3, 8191), (2, 3, -5), (3, 3, 0)]
    assert composition.score.parts[0].instrument.code == "violn"


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("controles: [[7 : 1, 7 : 2], [10 : 3]]", [(0, 7, 1), (0, 10, 3), (1, 7, 2), (1, 10, 3)]),
        ("controladores: [70:30, null, 71:120]", [(0, 70, 30), (2, 71, 120)]),
        ("controles: {0: 1, 32: 0}", [(0, 0, 1), (0, 32, 0)]),
        ("RPN: {control_msb: 0, control_lsb: 1, data_msb: 2}", [(0, 101, 0), (0, 100, 1), (0, 6, 2)]),
        (
            "NRPN: {control_msb: 1, control_lsb: 2, data_msb: 3, data_lsb: 4, ordenar: yes}",
            [(0, 99, 1), (0, 98, 2), (0, 6, 3), (0, 38, 4)],
        ),
        ("afinacionBanco: {banco: 5}", [(0, 101, 0), (0, 100, 4), (0, 6, 5)]),
        ("afinacionPrograma: {programa: 5}", [(0, 101, 0), (0, 100, 3), (0, 6, 5)]),
    ],
)
def test_controllers(unit, expected):
    assert sent(compiled(unit), "control_change", "control", "value") == expected


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("sysEx: {fabricante: 0x41, playload: [16, 0x42]}", "41 10 42"),
        ("sysEx: {fabricante: [0, 32, 41], payload: '01 7f'}", "00 20 29 01 7f"),
        ("sysEx: {fabricante: 1, playload: !!binary AQI=}", "01 01 02"),
        ("sysEx: {fabricante: 1, playload: 16}", "01 10"),
        ("uniSysEx: {codigo: 9, subCodigo: 1}", "7e 7f 09 01"),
        ("uniSysEx: {codigo: 4, subCodigo: 1, playload: [0, 64], canal: 2, tiempoReal: true}", "7f 02 04 01 00 40"),
        (
            "afinacionNota: {afinaciones: [[69, 440], [60, 452.893]], programa: 1}",
            "7f 7f 08 02 01 02 45 45 00 00 3c 45 40 00",
        ),
        ("afinacionNota: {afinaciones: [[0, 8]], tiempoReal: no, canalSysEx: 3}", "7e 03 08 07 00 00 01 00 00 00 00"),
    ],
)
def test_system_exclusive_messages(unit, expected):
    assert [bytes(data).hex(" ") for _, data in sent(compiled(unit), "sysex", "data")] == [expected]


def test_a_bank_is_chosen_before_its_program_and_both_before_the_note():
    kinds = ("control_change", "program_change", "note_on")
    assert tuple(m.type for _, m in messages(compiled("programa: 5, controles: [[0: 1]]"), *kinds)) == kinds


def test_changes_go_by_time_where_units_are_displaced():
    units = "a: {tonos: [0, 0, 9], programa: 5, desplazar: 2}", "b: {programa: 5, alturas: [1, 1], desplazar: -2}", "c:"
    composition = compiled(*units, form="[a, b, c]")
    assert sent(composition, "program_change", "program") == [(1, 5)]
    assert sent(composition, "pitchwheel", "pitch") == [(4, 9), (5, 0)]


def test_a_program_is_sent_again_after_a_bank():
    composition = compiled("a: {programa: 5}", "b: {programa: 5, controles: [0: 8]}", form="[a, a, b]")
    assert sent(composition, "program_change", "program") == [(0, 5), (2, 5)]


def test_a_key_may_be_stated_in_two_parts():
    assert sent(compiled("alteraciones: -2, clave: {modo: 1}"), "key_signature", "key") == [(0, "Gm")]


def test_a_track_that_is_silent_says_why():
    assert "`reiterar` is 0 in `a`" in notations.validate_text(track("reiterar: 0"), "sequencer")[0].message


@pytest.mark.parametrize(
    ("first", "second", "tempos", "conflicts"),
    [
        ("[a, a, a]", "[a, b, b, b]", [(0, 120), (3, 30)], 1),
        ("[a, a]", "[a, c]", [(0, 120)], 0),
        ("[a]", "[c, c]", [(0, 120)], 0),
        ("[a, c, c]", "[c, c, b]", [(0, 120), (1, 60), (2, 30)], 0),
    ],
)
def test_the_first_track_that_states_a_tempo_sets_it(first, second, tempos, conflicts, save):
    units = "a: {bpm: 120}", "b: {bpm: 30}", "c:"
    composition = notations.load([save(track(*units, form=form), f"{n}.yml") for n, form in enumerate((first, second))])
    assert [(time, 60_000_000 / tempo) for time, tempo in sent(composition, "set_tempo", "tempo")] == tempos
    assert [d.code for d in composition.diagnostics] == ["conflicting-tracks"] * conflicts


def test_transformed_tracks_keep_their_programs_and_their_drums(save, cli):
    units = "programa: 10", "programa: 73", "canal: 9"
    paths = [save(track(unit, head="nombre: Same\n"), f"{number}.yml") for number, unit in enumerate(units)]
    assert cli("convert", *paths, "--transpose", "M2", "--parts", "2,3,1", "-o", "out.mid").exit_code == 0
    found = list(mido.MidiFile("out.mid").merged_track)
    assert [m.program for m in found if m.type == "program_change"] == [10, 73]
    assert [(m.channel, m.note) for m in found if m.type == "note_on"] == [(0, 62), (1, 62), (9, 60)]


def test_a_track_may_change_its_channel():
    composition = compiled("a: {canal: 9}", "b: {canal: 0}", "c:", form="[a, b, c]")
    assert sent(composition, "note_on", "channel") == [(0, 9), (1, 0), (2, 1)]


def test_several_files_make_one_piece(save):
    paths = [
        save(track("alturas: [1, 2, 3, 4]", head="nombre: Top\n"), "one.yml"),
        save(track("bpm: 120, metro: 3/4, canal: 0"), "two.yml"),
        save(track("bpm: 90, metro: 3/4"), "three.yml"),
    ]
    composition = notations.load(paths)
    assert [part.name for part in composition.score.parts] == ["Top", "two", "three"]
    assert [channel for time, channel in sent(composition, "note_on", "channel") if not time] == [1, 0, 2]
    assert sent(composition, "set_tempo", "tempo") == [(0, 500_000)]
    assert [[d.code for d in file.diagnostics] for file in composition.files] == [[], [], ["conflicting-tracks"]]


def test_a_sixteenth_track_shares_a_channel(save):
    composition = notations.load([save(track("alturas: 1"), f"{number}.yml") for number in range(16)])
    assert [file.path[-6:] for file in composition.files if file.diagnostics] == ["15.yml"]
    assert 9 not in {channel for _, channel in sent(composition, "note_on", "channel")}


def test_the_faults_of_all_files_come_in_one_run(save):
    paths = [
        save("forma: [", "one.yml"),
        save(track("a: {bmp: 9, canal: 16, alturas: [x, 1.5]}", form="[a, z]"), "two.yml"),
    ]
    with pytest.raises(notations.NotationError, match=r"(?s)one.yml has 1 error.*two.yml has 5 errors") as caught:
        notations.load(paths)
    assert [d.span.column for d in caught.value.files[1].diagnostics] == [12, 7, 22, 36, 39]


@pytest.mark.parametrize(
    ("text", "fault", "words"),
    [
        (track("a:", head="titulo: x\n"), "1:1 unknown-property", "`titulo`"),
        (track("a: {transportr: 60, registracion: -5}"), "3:7 unknown-property", "`transportr`"),
        (track("a: {clave: {mode: 1}}"), "3:15 unknown-property", "`mode`"),
        (track("a: {revertir: [canal]}"), "3:18 unknown-property", "no list"),
        (track("a: &a {bmp: 1}", "b: *a", "c: {<<: *a}"), "3:10 unknown-property", "`bmp`"),
        (track("a:", "b: {forma: [z]}"), "4:15 undefined-name", "`z`"),
        (track("a: {forma: [a]}"), "3:15 circular-form", "a → a"),
        (track("a: {forma: [b]}", "b: {forma: [c]}", "c: {forma: [b]}"), "5:15 circular-form", "b → c → b"),
        (track("a: {canal: 1, canal: 2}"), "3:17 duplicate-name", "twice"),
        (track("a: {bpm: 9, BPMs: [9]}"), "3:15 duplicate-name", "another name"),
        (track("a: {duraciones: [0]}"), "3:20 invalid-value", "1/256"),
        (track("a: {duraciones: []}"), "3:19 invalid-value", "at least one"),
        (track("a: {duraciones: [.nan]}"), "3:20 invalid-value", "a number"),
        (track("a: {metro: 3/5}"), "3:14 invalid-value", "power of two"),
        (track("a: {transportar: 127}"), "3:3 invalid-value", "note 128"),
        (track("a: {desplazar: -1}"), "3:7 invalid-value", "before the start"),
        (track("a: {fluctuacion: {max: .5}}"), "3:20 invalid-value", "`min`"),
        (track("a: {controles: [[7]]}"), "3:20 invalid-value", "controller"),
        (track("a: {RPN: {control_msb: 0}}"), "3:12 invalid-value", "missing"),
        (track("a: {sysEx: {fabricante: 1, playload: [128]}}"), "3:41 invalid-value", "0 to 127"),
        (track("a: [1]"), "3:6 invalid-value", "mapping"),
        (track("a: {dinamicas: [2]}"), "3:7 ineffective-setting", "0 to 1"),
        (track("a:", "b: {reiterar: 0}", form="[a, b]"), "4:7 ineffective-setting", "never plays"),
        (track("a:", form="[]"), "1:1 no-music", "no unit"),
        ("forma: [a,\n  b\nunidades: 1", "3:9 syntax-error", "from line 1"),
        ("- a", "1:1 invalid-value", "a track is a mapping"),
        ("nombre: \u2028é\nforma: [a\nunidades: 1", "3:9 syntax-error", "not YAML"),
        ("forma: [a]\nunidades:\n\ta: 1", "3:1 syntax-error", "not YAML"),
        ("nombre: \x07", "1:9 syntax-error", "U+0007"),
        ("a: 1\n---\na: 2", "2:1 syntax-error", "second document"),
        ("nombre: !!python/name:len ''", "1:9 syntax-error", "tag"),
        ("forma: *lost", "1:8 undefined-name", "no anchor"),
        ("forma: &a [*a]", "1:12 undefined-name", "its own anchor"),
        ("[" * 200, "1:101 limit-exceeded", "100 deep"),
        ("- &0 [x]\n" + "".join(f"- &{n + 1} [*{n}, *{n}]\n" for n in range(40)), "18:8 limit-exceeded", "aliases"),
        (track("a: {reiterar: 999999999}"), "1:1 limit-exceeded", "200,000 units"),
        (track("a: {duraciones: 999999}"), "3:3 limit-exceeded", "50,000 measures"),
        (
            track("a: {forma: 0}") + "".join(f"  {n}: {{forma: {n + 1}}}\n" for n in range(101)),
            "102:15 limit-exceeded",
            "deep",
        ),
    ],
    ids=lambda value: value[-30:],
)
def test_one_fault_gives_one_diagnostic(text, fault, words):
    assert faults(text, "sequencer") == [fault]
    assert words in notations.validate_text(text, "sequencer")[0].message


def test_a_no_break_space_is_named():
    (diagnostic,) = notations.validate_text("forma: [a]\nnombre:\xa0Flute\nunidades: {}", "sequencer")
    assert diagnostic.help.startswith("line 2 has a no-break space")


PLUGIN = """
import pathlib, random
pathlib.Path(__file__).with_name("ran").touch()
print("loaded")

def rotate(values, by):
    return values[by:] + values[:by]

def scale(values, options):
    return (value * options["by"] for value in values)

def shuffle(values, _):
    random.shuffle(values)
    return values

def broken(values, _):
    return 1 / 0

def wordy(values, _):
    return ["x"]
"""


@pytest.fixture
def plugged(save):
    save(PLUGIN, "tracks/mine.py")
    return lambda *units: save(track(*units, head="complementos: mine.py\n"), "tracks/track.yml")


def test_a_plugin_is_refused_and_never_run_by_a_check(plugged, cli):
    path = plugged("rotate: {alturas: 1}")
    assert [d.code for d in notations.validate(path)] == ["plugin-not-run"]
    assert cli("check", path).exit_code == 0
    with pytest.raises(notations.NotationError, match=r"plugin-refused"):
        notations.load(path)
    result = cli("convert", path, "-o", "out.mid")
    assert (result.exit_code, "--allow-plugins" in result.stderr) == (1, True)
    with pytest.raises(notations.NotationError, match="unknown-property"):  # nor is it run for a faulty track
        notations.load(plugged("bmp: 1"), allow_plugins=True)
    assert not path.with_name("ran").exists()


def test_none_refuses_a_plugin_as_false_does(plugged):
    with pytest.raises(notations.NotationError, match="plugin-refused"):
        notations.load(plugged("rotate: {alturas: 1}"), allow_plugins=None)


def test_an_allowed_plugin_changes_properties(plugged, cli):
    path = plugged("alturas: [1, 2, 3], rotate: {alturas: 1}, scale: {duraciones: {by: 0.6666666666666666}}")
    result = cli("convert", path, "--allow-plugins", "--to", "kern", "-o", "-")
    notes = kernmens.loads(result.stdout).notes()
    assert [(note.pitch.name, note.duration) for note in notes] == [
        (name, Fraction(2, 3)) for name in ("D4", "E4", "C4")
    ]
    assert result.stderr == "loaded\n"


def test_a_seed_repeats_a_plugin_and_leaves_the_caller_s_chance_alone(plugged):
    path, state = plugged("alturas: [1, 2, 3, 4, 5, 6, 7], reiterar: 3, shuffle: {alturas: 0}"), random.getstate()
    first, again, other = (names(notations.load(path, allow_plugins=True, seed=seed)) for seed in (1, 1, 2))
    assert first == again != other
    assert random.getstate() == state


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("broken: {alturas: 1}", "ZeroDivisionError on its line 17"),
        ("wordy: {alturas: 1}", "expected a whole number"),
        ("rotat: {alturas: 1}", "did you mean `rotate`"),
        ("rotate: {altura: 1}", "did you mean `alturas`"),
    ],
)
def test_a_plugin_that_fails_is_a_located_error(call, words, plugged):
    with pytest.raises(notations.NotationError, match=words) as caught:
        notations.load(plugged(call), allow_plugins=True)
    assert [d.span.line for d in caught.value.diagnostics] == [4]


def test_a_missing_plugin_is_named():
    with pytest.raises(notations.NotationError, match=r"cannot run `lost\.py`"):
        notations.loads(track("a:", head="complementos: lost.py\n"), "sequencer", allow_plugins=True)
