import io
from fractions import Fraction as F

import mido
import pytest
from helpers import SCORES, kern, mens
from hypothesis import given
from strategies import scores

import kernmens


def export(source, **options):
    file = io.BytesIO()
    found = kernmens.midi.write(kernmens.loads(source) if isinstance(source, str) else source, file, **options)
    midi = mido.MidiFile(file=io.BytesIO(file.getvalue()), charset=options.get("text_encoding", "utf-8"))
    midi.found = found
    return midi


def messages(midi, kind, track=None):
    """Each message of a kind with its time in quarter notes, as a player that merges the tracks meets them."""
    now = 0
    for message in mido.merge_tracks(midi.tracks if track is None else [midi.tracks[track]]):
        now += message.time
        if message.type.startswith(kind):
            yield F(now, midi.ticks_per_beat), message


def heard(midi):
    """(start, key, length), as on a synthesiser, where any message for a sounding key ends it."""
    held, notes = {}, []
    for time, message in messages(midi, "note_"):
        key = message.channel, message.note
        if key in held:
            notes.append((held[key], message.note, time - held.pop(key)))
        if message.type == "note_on":
            held[key] = time
    assert not held
    return sorted(notes)


def velocities(text):
    return [message.velocity for _, message in messages(export(kern(text, "**kern  **dynam")), "note_on")]


def test_the_conductor_track_and_a_named_track_for_each_part():
    midi = export(kernmens.load(SCORES / "song.krn"))
    assert (midi.type, [track.name for track in midi.tracks]) == (1, ["Evening Song", "Soprano", "Bass"])
    conductor = {message.type: message for message in midi.tracks[0]}
    assert round(mido.tempo2bpm(conductor["set_tempo"].tempo)) == 84
    assert (conductor["time_signature"].numerator, conductor["time_signature"].denominator) == (6, 8)
    assert conductor["key_signature"].key == "F"
    assert [m.text for _, m in messages(midi, "lyrics", 1)][:3] == ["Slow", "ly ", "fades "]


def test_programs_and_their_overrides():
    text = kern('*Icello  *Ioboe  * / *I"Bass  *  * / 4C  4e  4g')

    def programs(**options):
        return [message.program for _, message in messages(export(text, **options), "program_change")]

    assert programs() == [0, 68, 42]
    assert programs(programs={1: 5, "oboe": 6, "Bass": 7}) == [5, 6, 7]
    assert programs(programs={"OBOE": 6, "bass": 7}) == [0, 6, 7]
    assert programs(programs={3: 5, "Bass": 6, "cello": 7, "bass": 8}) == [0, 68, 5]
    with pytest.raises(ValueError, match=r"no part `viola`; its parts are 1, 2 \(oboe\) and 3 \(Bass\)"):
        programs(programs={"viola": 41})


@given(scores())
def test_a_literal_file_sounds_each_key_when_the_score_does(generated):
    midi = export(generated[0], literal=True)
    moments = {onset + length * share for _, _, onset, length in generated[1] for share in (F(1, 9), F(8, 9), F(10, 9))}
    notes, slack = heard(midi), F(2, midi.ticks_per_beat)
    for moment in moments:
        if all(abs(moment - edge) > slack for *_, onset, length in generated[1] for edge in (onset, onset + length)):
            written = {key for _, key, onset, length in generated[1] if onset < moment < onset + length}
            assert {key for start, key, length in notes if start < moment < start + length} == written


def test_ticks_are_exact_where_they_can_be_and_never_drift():
    assert heard(export(kern("28c / 20d / 12e / 4f")))[-1] == (F(1, 7) + F(1, 5) + F(1, 3), 65, 1)
    midi = export(kern(" / ".join(f"{n}c" for n in (17, 19, 23, 29, 31) for _ in range(n)) + " / 4d"))
    assert heard(midi)[-1] == (20, 62, 1)


def test_ties_are_merged():
    assert heard(export(kern("[4c / 4c_ / 4c] / [4d / 4d"))) == [(0, 60, 3), (3, 62, 1), (4, 62, 1)]
    arpeggio = kern("[[8c / 8e / 4c]]")
    assert heard(export(arpeggio))[0] == (0, 60, 2)
    assert len(heard(export(arpeggio, literal=True))) == 3


def test_a_unison_does_not_cut_the_longer_note_off():
    assert heard(export(kern("*^ / 1c  4r / .  4c / .  2r"))) == [(0, 60, 1), (1, 60, 3)]


def test_more_than_15_parts():
    midi = export(
        kern(
            "  ".join(["*Ivioln"] * 19 + ["*Iflt"])
            + " / "
            + "  ".join(["2c"] * 10 + ["4c"] * 10)
            + " / "
            + "  ".join(["."] * 10 + ["4r"] * 10)
        )
    )
    channels = [next(messages(midi, "note_on", track))[1].channel for track in range(1, 21)]
    assert (len(set(channels)), 9 in channels, channels.count(channels[0]), midi.found) == (15, False, 1, [])
    assert {time for time, m in messages(midi, "note_off") if m.channel == channels[-1]} == {2}


def test_more_programs_than_channels():
    midi = export(kern("  ".join(["4c"] * 16)), programs={n: n for n in range(1, 17)})
    assert [(d.code, "too few channels" in d.message) for d in midi.found] == [("beyond-midi", True)]


def test_a_silent_part_takes_no_channel():
    midi = export(kern("  ".join(["4c"] * 15 + ["4r"])), programs={n: n for n in range(1, 17)})
    assert (len({m.channel for _, m in messages(midi, "program_change")}), midi.found) == (15, [])


def test_channel_10_takes_no_change_of_program():
    midi = export(kern("*clefX / *Itimpa / 4eR / *Iflt / 4eR"))
    assert ({m.channel for _, m in messages(midi, "note_on")}, list(messages(midi, "program_change"))) == ({9}, [])


def test_channel_10_is_for_percussion():
    midi = export(kern("*Itrngl  *  * / 4eR  4fR  4g"))
    assert [(m.channel, m.note) for _, m in messages(midi, "note_on")] == [(0, 67), (9, 65), (9, 81)]


def test_repeats_restore_the_tempo_and_carry_ties_into_each_ending():
    text = kern("*>[A,A1,A,A2] / *>norep[A,A2] / *MM60 / *>A / [4c / *>A1 / *MM90 / 4c] / *>A2 / 2c]")
    assert heard(export(text)) == [(0, 60, 2), (2, 60, 3)]
    assert [(time, round(mido.tempo2bpm(m.tempo))) for time, m in messages(export(text), "set_tempo")] == [
        (0, 60),
        (1, 90),
        (2, 60),
        (3, 90),
    ]
    assert heard(export(text, expansion="norep")) == [(0, 60, 3)]
    assert heard(export(text, literal=True)) == [(0, 60, 2), (2, 60, 2)]


def test_a_repeat_sings_the_next_verse():
    midi = export(kern("4c  one  two / =:|!  =:|!  =:|!", "**kern  **text  **text"))
    assert [m.text for _, m in messages(midi, "lyrics")] == ["one ", "two "]


def test_dynamics_are_velocities():
    soft, loud, stressed, after, accented = velocities("4c  p / 4c  ff / 4c  sfp / 4c  . / 4c^  .")
    assert soft == after < accented < stressed < loud
    swell = velocities("4c  p < / 4c  . / 4c  . / 4c  [ f")
    assert swell == sorted(set(swell))
    assert (
        len(
            {
                m.velocity
                for _, m in messages(export(kern("4c  p / 4c^  f", "**kern  **dynam"), literal=True), "note_on")
            }
        )
        == 1
    )


@pytest.mark.parametrize(
    ("sign", "attack", "after"),
    [
        *((sign, 50, 50) for sign in ("sempre", "espressivo", "a tempo", "poco rall.", "fine", "s", "r")),
        *((sign, 36, 36) for sign in ("sempre pp", "spp", "Xpp", "ppy", "2.5pp{-5}", "Pianissimo")),
        *((sign, 78, 50) for sign in ("z", "sf", "sfz", "rfz", "fz", "sffz", "v", "sf y")),
        ("fp", 90, 50),
        ("ffp", 104, 50),
        ("mfp", 76, 50),
        ("sfpp", 90, 36),
        ("fzp", 90, 50),
        ("f pp", 90, 36),
        ("fffff", 126, 126),
    ],
)
def test_a_dynamic_is_a_whole_word(sign, attack, after):
    assert velocities(f"4c  p / 4c  {sign} / 4c  .") == [50, attack, after]


def test_a_crescendo_in_words():
    assert velocities("4c  p / 4c  cresc. / 4c  . / 4c  f") == [50, 50, 70, 90]


def test_a_sforzando_under_a_held_note_accents_no_other():
    assert velocities("1c  p / .  sf / 1d  .") == [50, 50]


@pytest.mark.parametrize(
    ("staves", "lower"),
    [("*staff2  *staff2  *staff1  *staff1", [90, 36, 36]), ("*staff2  *staff2  *staff1  *staff1/2", [90, 36, 104])],
)
def test_a_staff_follows_its_part_until_it_has_dynamics_of_its_own(staves, lower):
    rows = f"*part1  *part1  *part1  *part1 / {staves} / 4C  .  4c  f / 4C  pp  4c  . / 4C  .  4c  ff"
    struck = [message for _, message in messages(export(kern(rows, "**kern  **dynam  **kern  **dynam")), "note_on")]
    assert [[m.velocity for m in struck if m.note == key] for key in (48, 60)] == [lower, [90, 90, 104]]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("*M3/4 / 4c / =1 / 2.d", [(0, 1, 4), (1, 3, 4)]),
        ("*M2/2 / 8.c / =1 / 1d", [(0, 3, 16), (F(3, 4), 2, 2)]),
        ("*M6/8 / 4c / =1 / *M2/4 / 2d", [(0, 2, 8), (1, 2, 4)]),
        ("*M2/4 / 12c / =1 / 2d", [(0, 2, 4)]),
        ("*M2/4 / =1 / 2c / =2 / 2d", [(0, 2, 4)]),
    ],
)
def test_a_pickup_has_a_short_bar(rows, expected):
    meters = messages(export(kern(rows)), "time_signature")
    assert [(time, meter.numerator, meter.denominator) for time, meter in meters] == expected


def test_grace_notes_and_staccato():
    text = kern("4c' / 16qd / 16qe / 4f")
    assert heard(export(text)) == [(0, 60, F(1, 2)), (F(3, 4), 62, F(1, 8)), (F(7, 8), 64, F(1, 8)), (1, 65, 1)]
    assert heard(export(text, literal=True)) == [(0, 60, 1), (1, 65, 1)]
    assert heard(export(kern("qd / 4c"))) == [(0, 60, 1), (0, 62, F(1, 8))]


def test_mensural_music_moves_at_a_semibreve_a_second():
    assert export(mens("Sc / sd")).length == pytest.approx(3)
    assert export(mens("Sc / sd"), tempo=120).length == pytest.approx(6)


def test_what_midi_cannot_hold_is_reported_in_its_place():
    midi = export(kern("*M3/3%2 / *k[f#b-] / *MM2 / 4ccccccc / 4c"))
    assert [(d.code, d.severity, d.span.line) for d in midi.found] == [
        ("beyond-midi", "warning", n) for n in (2, 3, 4, 5)
    ]
    assert heard(midi) == [(1, 60, 1)]


def test_lyrics_are_in_the_stated_encoding():
    text = kern("4c  żal", "**kern  **text")
    assert [m.text for _, m in messages(export(text, text_encoding="cp1250"), "lyrics")] == ["żal "]
    assert [d.span.line for d in export(text, text_encoding="ascii").found] == [2]


@pytest.mark.parametrize(
    "options", [{"programs": {3: 1}}, {"programs": {1: 128}}, {"tempo": 0}, {"expansion": "x"}, {"text_encoding": "x"}]
)
def test_wrong_options_write_nothing(tmp_path, options):
    with pytest.raises(ValueError, match=r"no part|127|tempo|expansion list|encoding"):
        kernmens.midi.write(kernmens.loads(kern("4c")), tmp_path / "out.mid", **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (kern("c / d e / r"), ["2:1 spine 1 has 3 notes with no duration"]),
        (kern("G / A / =|| / 1c / r;"), ["2:1 spine 1 has 2 notes with no duration"]),
        (kern("4c  4e  4g  .", "**kern  **kernyy  **kern-mod  **pitch"), ["1:8 spine 2, `**kernyy`", "1:17 spine 3"]),
        (kern("*tb4  * / c  I / dq  . / e  .", "**kern  **harm"), []),
    ],
)
def test_music_that_is_left_out_is_named(text, expected):
    found = export(text).found
    assert {(d.code, d.severity) for d in found} <= {("music-left-out", "warning")}
    for diagnostic, start in zip(found, expected, strict=True):
        assert f"{diagnostic.span.line}:{diagnostic.span.column} {diagnostic.message}".startswith(start)


@pytest.mark.parametrize("command", ["notes", "convert -o out.mid", "convert -o out.svg"])
def test_each_command_names_a_spine_that_it_leaves_out(cli, save, command):
    result = cli(*command.split(), save(kern("4c  4e", "**kern  **kernyy")).name)
    assert (result.exit_code, result.stderr.partition(" spine 2")[0]) == (0, "score.krn:1:8: warning[music-left-out]:")


def test_the_bytes_are_those_that_mido_writes_for_the_same_events():
    text = "**kern\t**text\n*M3/4\t*\n*k[f#]\t*\n4c' 4e\t" + "la" * 100 + "\n1%999r\t.\n8qd\t.\n17c\tx\n*-\t*-\n"
    written, again = io.BytesIO(), io.BytesIO()
    kernmens.midi.write(kernmens.loads(text), written)
    mido.MidiFile(file=io.BytesIO(written.getvalue())).save(file=again)
    assert written.getvalue() == again.getvalue()
