from fractions import Fraction as F

import pytest
from helpers import errors, found, kern, note, only, timing

import kernmens
from kernmens import AccidentalMark, Articulation, Editorial, Grace, Ornament, Stem, Tie


@pytest.mark.parametrize(
    ("token", "name", "midi"),
    [
        ("c", "C4", 60),
        ("B", "B3", 59),
        ("ccc#", "C#6", 85),
        ("AAA-", "Ab1", 32),
        ("b#", "B#4", 72),
        ("e---", "Ebbb4", 61),
    ],
)
def test_pitches(token, name, midi):
    pitch = note("4" + token).pitch
    assert (pitch.name, pitch.midi, pitch.kern) == (name, midi, token)


@pytest.mark.parametrize(
    ("written", "quarters"),
    [
        ("4", 1),
        ("8.", F(3, 4)),
        ("2...", F(15, 4)),
        ("6", F(2, 3)),
        ("0", 8),
        ("00.", 24),
        ("000", 32),
        ("5%3", F(12, 5)),
        ("19", F(4, 19)),
    ],
)
def test_durations(written, quarters):
    read = note(written + "g")
    assert (read.duration, read.value.kern) == (quarters, written)


@pytest.mark.parametrize("token", ["8.dd-'/", "dd-8./'", "'/8.dd-", "/dd-'8."])
def test_signifiers_come_in_any_order(token):
    read = note(token)
    assert (read.pitch.name, read.duration, read.stem, read.articulations) == (
        "Db5",
        F(3, 4),
        Stem.UP,
        {Articulation.STACCATO},
    )


def test_every_articulation_and_ornament_has_a_signifier():
    signs = [*"'`s\"~^zvuoU:;,HhI", "^^", '""', *"tTmMwWS$PpO", "TR", "@16@"]
    notes = [note("4c" + sign) for sign in signs]
    assert {mark for read in notes for mark in read.articulations} == set(Articulation)
    assert {mark for read in notes for mark in read.ornaments} == set(Ornament)


@pytest.mark.parametrize(
    ("token", "attribute", "expected"),
    [
        ("4c^^", "articulations", {Articulation.HEAVY_ACCENT}),
        ("4cSs", "articulations", set()),
        ("4c$SS", "ornaments", {Ornament.INVERTED_TURN}),
        ("4ctR", "ornaments", {Ornament.SEMITONE_TRILL, Ornament.CLOSING_TURN}),
        ("4ctR", "unpitched", False),
        ("4eR", "unpitched", True),
        ("4R", "unpitched", True),
        ("2c@16@", "duration", 2),
        ("8cq", "grace", Grace.SLASHED),
        ("qqc", "grace", Grace.UNSLASHED),
        ("16cQ", "duration", 0),
        ("4c#X", "accidental_marks", {AccidentalMark.SHOWN}),
        ("4c#y", "accidental_marks", {AccidentalMark.HIDDEN}),
        ("4c#yy", "editorial", {Editorial.INVISIBLE}),
        ("4ry", "editorial", {Editorial.INVISIBLE}),
        ("4c;y", "editorial", {Editorial.SIGN_INVISIBLE}),
        ("4c??", "editorial", {Editorial.FOOTNOTE}),
        ("4cn", "accidental", "n"),
        ("[4c", "tie", Tie.START),
        ("4c_", "tie", Tie.MIDDLE),
        ("[4c]", "tie", Tie.MIDDLE),
        ("4ci>", "signifiers", "i>"),
    ],
)
def test_marks(token, attribute, expected):
    assert getattr(note(token), attribute) == expected


def test_a_pitch_on_a_rest_is_its_place():
    rest = note("2rBB")
    assert isinstance(rest, kernmens.Rest)
    assert rest.position.name == "B2"


def test_chord_members_inherit_from_their_left_and_the_first_sets_the_pace():
    assert timing(kern("4c e 2g b / 4d")) == ["C4 0 1", "E4 0 1", "G4 0 2", "B4 0 2", "D4 1 1"]
    assert timing(kern("8qc e / 4d")) == ["C4 0 0", "E4 0 0", "D4 0 1"]


@pytest.mark.parametrize(
    ("token", "fault"),
    [
        ("8fa-", "3 two-pitches"),
        ("8fF", "3 two-pitches"),
        ("8f'f", "4 two-pitches"),
        ("4c 4eg 4b", "6 two-pitches"),
        ("1a6", "3 two-durations"),
        ("4c\xa04e", "4 two-durations"),
        ("4r;r", "4 two-rests"),
        ("4L", "1 missing-pitch"),
        ("..", "1 missing-pitch"),
        ("mf", None),
        ("04c", "1 invalid-duration"),
        ("0%2c", "1 invalid-duration"),
        ("4c-#", "4 sharp-and-flat"),
        ("4e\u2013", "3 lookalike-accidental"),
    ],
)
def test_a_bad_token_gets_one_error_at_its_fault(token, fault):
    assert found(f"**kern\n4c\n{token}\n4d\n*-\n") == [f"3:{fault or '1 missing-duration'}"]


def test_two_pitches_are_named_and_a_chord_is_proposed():
    diagnostic = only(kern("8be-'"))
    assert diagnostic.message == "a note has one pitch, but `8be-'` has two: `b` and `e-`"
    assert (diagnostic.fix.replacement, diagnostic.fix.safe) == ("8b 8e-'", False)
    assert timing(kern("8be-' / 8c")) == ["B4 0 1/2", "C4 1/2 1/2"]


@pytest.mark.parametrize(
    ("token", "code", "read", "tidy", "safe"),
    [
        ("4g'.", "misplaced-dot", "G4 0 3/2", "4.g'", True),
        ("4.g.", "misplaced-dot", "G4 0 7/4", "4..g", True),
        ("4-B", "misplaced-accidental", "Bb3 0 1", "4B-", True),
        ("4f/#X", "misplaced-accidental", "F#4 0 1", "4f#X/", True),
        ("4fn#", "redundant-natural", "F#4 0 1", "4f#", False),
        ("4fnn", "redundant-natural", "F4 0 1", "4fn", True),
    ],
)
def test_a_misplaced_sign_is_read_with_a_warning_and_a_fix(token, code, read, tidy, safe):
    diagnostic = only(kern(token))
    assert (diagnostic.code, diagnostic.fix.replacement, diagnostic.fix.safe) == (code, tidy, safe)
    assert timing(kern(token)) == timing(kern(tidy)) == [read]


def test_a_b_after_a_pitch_is_probably_a_flat():
    assert [only(kern(token)).fix.replacement for token in ("4Bb", "4eb")] == ["-", "-"]


def test_a_declared_signifier_may_be_any_character():
    text = kern("4c\u266f / 4dß / !!!RDF**kern: \u266f = raised by a quarter tone / !!!RDF**kern: ß=marked")
    assert found(text) == []
    assert kernmens.loads(text).signifiers["ß"] == "marked"


@pytest.mark.parametrize(("header", "options"), [("**skern", {}), ("**skm", {}), ("**kern", {"dialect": "skm"})])
def test_the_skm_dialect(header, options):
    assert note("4c#I", header, **options).accidental_marks == {AccidentalMark.BRACKETS}
    assert note("4c-P", header, **options).accidental_marks == {AccidentalMark.PARENTHESES}
    assert note("4cI", header, **options).articulations == {Articulation.UNSPECIFIED}
    score = kernmens.loads(kern("U(4c / U[4d / 4d])", header), **options)
    assert [spanner.above for spanner in score.spanners] == [True, True]
    assert not any(read.articulations for read in score.notes())


def test_outside_the_dialect_its_letters_keep_their_meanings():
    assert note("4c#P").ornaments == {Ornament.APPOGGIATURA}
    assert note("U(4c)").articulations == {Articulation.MUTED}


@pytest.mark.parametrize(
    ("token", "expected"),
    [
        ("=", {"number": None, "final": False}),
        ("=31b", {"number": 31, "variant": "b"}),
        ("=||7", {"number": 7, "style": "||"}),
        ("===;", {"final": True, "fermata": True}),
        ("=3-", {"invisible": True}),
        ("=:|!", {"ends_repeat": True, "starts_repeat": False}),
        ("=5!|:", {"ends_repeat": False, "starts_repeat": True}),
        ("==:|!|:;>", {"ends_repeat": True, "starts_repeat": True}),
        ("=4 5", {"number": 4}),
    ],
)
def test_barlines(token, expected):
    text = f"**kern\n4c\n{token}\n*-\n"
    barline = kernmens.loads(text).measures[0].closing
    assert {name: getattr(barline, name) for name in expected} == expected
    assert errors(text) == []


@pytest.mark.parametrize(("token", "duration"), [("4", 1), ("2.yy", 3), ("3%2", F(8, 3))])
def test_a_duration_alone_is_an_invisible_rest(token, duration):
    rest = note(token)
    assert (type(rest), rest.duration, rest.editorial) == (kernmens.Rest, duration, {"invisible"})
    assert found(kern(token)) == ["2:1 bare-duration"]


@pytest.mark.parametrize("token", ["4y", "4yyy", "4L", "4;", "(4", "4#", "4q", "yy4", "4 4c", "4c 4", "4c 4yy"])
def test_a_duration_with_another_sign_or_in_a_chord_has_lost_its_pitch(token):
    assert [fault.split()[1] for fault in found(kern(f"4c / {token}"))] == ["missing-pitch"]


@pytest.mark.parametrize(
    ("chord", "expected"), [("8cq 4e", ["2:5"]), ("4e 8cq", ["2:4"]), ("8cq e", []), ("cq eq", [])]
)
def test_a_grace_note_in_a_timed_chord(chord, expected):
    assert found(kern(f"{chord} / 4d")) == [f"{place} grace-in-chord" for place in expected]
