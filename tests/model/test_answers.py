"""Questions whose answers need more than the notes: what differs, who wrote it, which part, which beat."""

import io

import pytest
from helpers import found, kern, note, played

import kernmens
from kernmens import transform


def differences(old, new):
    return [(d.kind, d.description) for d in kernmens.diff(kernmens.loads(kern(old)), kernmens.loads(kern(new)))]


SECTIONS = "*>[A,A,B] / *>A / =1 / 1c / =2 / *>B / 1d / =="


@pytest.mark.parametrize(
    ("old", "new", "kind", "words"),
    [
        (SECTIONS, SECTIONS.replace("A,A,B", "A,B,A"), "repeat", "goes on to measure 2, and not to measure 1"),
        (SECTIONS, SECTIONS.replace("A,A,B", "A,A"), "repeat", "goes on to the end, and not to measure 2"),
        (
            "*>[A,A,B] / *>A / 4c / *>B / 4d",
            "*>[A,B,A] / *>A / 4c / *>B / 4d",
            "repeat",
            "1, after 1 quarter note, and",
        ),
        ("4c / 4r;", "4c / 4r", "articulation", "on a rest of part 1, fermata is removed"),
        ("4c / =2 / 4d", "4c / =2; / 4d", "articulation", "on the closing barline, fermata is added"),
        ("8qd / 8qe / 4c", "8qe / 8qd / 4c", "onset", "the grace note D4 comes after E4"),
    ],
)
def test_diff_sees(old, new, kind, words):
    ((found_kind, description),) = differences(old, new)
    assert (found_kind, words in description) == (kind, True)


def test_diff_takes_a_list_and_the_signs_that_say_the_same_as_equal():
    signs = "=1 / 1c / =2:|! / 1d / =="
    assert differences(signs, SECTIONS.replace("=2", "=2:|!")) == []
    assert [kind for kind, _ in differences(signs, signs.replace(":|!", ""))] == ["repeat"]


def test_diff_sees_notes_change_between_parts_with_no_names():
    assert differences("4C  4c / 4D  4d / 4E  4e", "4C  4c / 4d  4D / 4E  4e") == [
        ("part", "D4 passes from part 1 to part 2"),
        ("part", "D3 passes from part 2 to part 1"),
    ]


def test_numbered_records_are_found_by_their_code_and_exported():
    score = kernmens.loads("!!!COM1: One\n!!!COM2: Two\n!!!COM2@PL: Dwa\n" + kern("4c"))
    assert [record.value for record in score.metadata.get_all("COM")] == ["One", "Two", "Dwa"]
    assert (score.metadata["COM"], score.metadata["COM2"]) == ("One", "Two")
    kernmens.musicxml.write(score, xml := io.BytesIO())
    assert xml.getvalue().count(b'<creator type="composer">') == 2


@pytest.mark.parametrize(
    ("sign", "name"),
    [
        ('*I"Tenor1', "tenor"),
        ('*I"Tenor1', "Tenor 1"),
        ('*I"Tenor 1', "Tenor1"),
        ('*I"Bassus', "bass"),
        ("*Ibass", "Bassus"),
        ("*Icello&Icemba", "cello"),
        ("*Icello&Icemba", "harpsichord"),
        ('*I"Fagote\u0301', "Fagot\u00e9"),
    ],
)
def test_a_part_is_found(sign, name):
    assert kernmens.loads(kern(f'{sign}  *I"Flute / 4C  4cc')).part(name).number == 2


@pytest.mark.parametrize("filler", ["=-", "."])
def test_each_staff_counts_beats_in_its_own_meter(filler):
    rows = (
        "*M3/4  *M2/4 / =1  =1 / 4C  4e / 4D  4f / X  =2 / 4E  4g / =2  X / 4F  4a / X  =3 / 4G  4b / 4A  4cc / ==  =="
    )
    score = kernmens.loads(text := kern(rows.replace("X", filler)))
    assert [[n.beat for n in spine.notes()] for spine in score.spines] == [[1, 2, 3] * 2, [1, 2] * 3]
    assert [row["beat"] for row in kernmens.tables.records(score)] == [n.beat for n in score.notes()]
    assert ([n.beat_strength for n in score.spines[1].notes()][2], found(text)) == (1, [])


@pytest.mark.parametrize(
    ("rows", "moved"),
    [
        ("2rd 2rg 2ddd / 2rd", "2re 2ra 2eee / 2rd"),
        ("4Bn / 4cn / 4Bnyy", "4c#X / 4dn / 4c#yy"),
        ("*k[b-] / 4Bn / 4en", "*k[f#] / 4c# / 4f#X"),
    ],
)
def test_transposition_moves_a_harmonic_whole_and_keeps_a_cautionary_sign(rows, moved):
    assert kernmens.dumps(transform.transpose(kernmens.loads(kern(rows)), "M2")) == kern(moved)


@pytest.mark.parametrize("tempo", ["*MM6/8", "*MM60q"])
def test_a_malformed_tempo_is_not_obeyed(tempo):
    assert (note(f"{tempo}\n4c").tempo, found(kern(f"{tempo} / 4c"))[0][-24:]) == (None, "malformed-interpretation")


def test_a_cue_note_of_musicxml_is_silent():
    one = "<note>{}<pitch><step>{}</step><octave>4</octave></pitch><duration>1</duration></note>"
    notes = one.format("<cue/>", "C") + one.format("<cue/><chord/>", "E") + one.format("", "D")
    part = f'<part id="P"><measure>{notes}</measure></part>'
    xml = f'<score-partwise><part-list><score-part id="P"/></part-list>{part}</score-partwise>'
    score = kernmens.musicxml.load(io.BytesIO(xml.encode()))
    assert ([str(n.pitch) for n in score.notes()], played(score), len(list(score.slices()))) == (
        ["C4", "E4", "D4"],
        [62],
        1,
    )
    kernmens.musicxml.write(score, again := io.BytesIO())
    assert again.getvalue().count(b"<cue/>") == 2


def test_a_baseline_does_not_excuse_the_same_slip_elsewhere(cli, save):
    rows = "*M2/4 / =1 / {}4c / 4d / =2 / 4e / 4f / =3 / {}4c / 4g / =="
    save(kern(rows.format("(", "")), "a.krn")
    cli("check", "a.krn", "--baseline", "b.json", "--update-baseline")
    save(kern(rows.format("", "(")), "a.krn")
    assert cli("check", "a.krn", "--baseline", "b.json", "--strict").exit_code == 1
