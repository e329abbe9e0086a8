"""Instruments and drums in MIDI."""

import io

import pytest
from helpers import kern, midi_events, played

import kernmens
from kernmens.model import instruments

# The list in `instrument-codes/` of the Humdrum documentation.
REFERENCE = """
accor alto archl armon arpa bagpI bagpS bando banjo bansu barit baset bass bdrum bguit biwa bscan bspro calam calpe
calto campn cangl caril castr casts cbass cello cemba cetra chime chlma chlms chlmt clara clarb clarp clars clavi
clest colsp conga cor cornm corno cornt crshc ctenor ctina drmsp drum drumS dulc eguit fag_c fagot false feme fife
fingc flt flt_a flt_b fltda fltdb fltdn fltds fltdt flugh forte glock gong guitr hammd heltn hichi hurdy kit kokyu
komun koto kruma krumb krums krumt liuto lyrsp lyrtn male mando marac marim mezzo nfant nokan oboe oboeD ocari ophic
organ panpi physh piano piatt picco pipa piri porta psalt qin quitr rackt rebec recit reedo rhode ridec sarod sarus
saxA saxB saxC saxN saxR saxS saxT sdrum serp shaku shami sheng sho sitar soprn spshc steel sxhA sxhB sxhC sxhR sxhS
sxhT synth tabla tambn tambu tanbr tdrum tenor timpa tiorb tom trngl tromb tromp tromt tuba ud ukule vibra vina viola
violb viold violn violp viols violt vox xylo zithr zurna
""".split()  # noqa: SIM905


def programs(rows, **options):
    return [(time, message.program) for time, message in midi_events(kern(rows), "program_change", **options)]


def test_the_tables_hold_exactly_the_codes_of_the_reference():
    own = [code for codes in instruments._CODES_BY_PROGRAM.values() for code in codes.split()] + list(instruments.DRUMS)
    assert (len(REFERENCE), sorted(own)) == (172, sorted(REFERENCE))
    assert all(35 <= key <= 81 for keys in instruments.DRUMS.values() for key in keys)


@pytest.mark.parametrize(
    ("code", "program"),
    [("ctina", 21), ("cornm", 109), ("kit", 40), ("tiorb", 24), ("celes", 8), ("empty|Iflt", 73), ("cello&Ifagot", 42)],
)
def test_programs(code, program):
    assert programs(f"*I{code} / 4c") == [(0, program)]


def test_a_change_of_instrument_is_undone_by_a_repeat():
    rows = "*Iflt / 4c / *Iempty / 4c / *Ipicco / 4d / =:|!"
    assert programs(rows) == [(0, 73), (2, 72), (3, 73), (5, 72)]
    assert programs(rows, programs={1: 5}) == [(0, 5)]


def test_a_part_that_changes_shares_no_channel():
    rows = "  ".join(["*Iflt"] * 20) + " / " + "  ".join(["4c"] * 20) + " / *Ioboe" + "  *" * 19
    text = kern(rows + " / " + "  ".join(["4d"] * 20))
    changed = midi_events(text, "program_change")[-1][1].channel
    assert [m.channel for _, m in midi_events(text, "note_on")].count(changed) == 2
    assert kernmens.midi.write(kernmens.loads(text), io.BytesIO()) == []


@pytest.mark.parametrize(
    ("rows", "keys"),
    [
        ("*Itom / *clefX / 4eRR / 4gggRR / 4bRR", [43, 47, 45]),
        ("*Itom / 4eR", [45]),
        ("*Itimpa / *clefX / 4FFF / 4FFFR", [29, 41]),
        ("4c / *Ibdrum / 4eR", [60, 36]),
        ("*clefX / 4dRR / 4eRR / 4fRR / 4gRR / 4aRR / 4bRR / 4ccRR", [41, 41, 43, 45, 47, 48, 50]),
        ("*Ibdrum / 4eR / *Itrngl / 4eR / *Iglock / 4ccc", [36, 81, 84]),
        ("*clefX / 4DDR / 4ccccR / 4CCCR", [38, 72, 36]),
    ],
)
def test_drums(rows, keys):
    assert played(kern(rows)) == keys


def test_a_tie_from_one_part_to_another_is_one_sound():
    text = kern("N[2c  2g / =  = / 2F  2cN] 2a / !!!RDF**kern: N = linked")
    assert played(text) == played(text, literal=True) == [60, 67, 53, 69]
    assert [time for time, message in midi_events(text, "note_off") if message.note == 60] == [4]
