"""Mensural MEI in each dialect that editors write."""

import io
import json
import re

import pytest
from helpers import SCORES, mens

import kernmens
from kernmens import mei, transform

FIGURES = {"L": "longa", "S": "brevis", "s": "semibrevis", "M": "minima", "m": "semiminima"}
PERFECT = 'modusmaior="2" modusminor="2" tempus="3" prolatio="2"'
IMPERFECTED, ALTERED = 'num="3" numbase="2"', 'num="1" numbase="2"'


def notes(text):
    """Write `Sc4` as a note and `Sr` as a rest, each on its line. Attributes follow in braces."""

    def element(match):
        pitch = f'pname="{match[2]}" oct="{match[3]}"' if match[3] else ""
        return f'\n<{"note" if match[3] else "rest"} dur="{FIGURES[match[1]]}" {pitch} {match[4] or ""}/>'

    return re.sub(r"(?<!\S)([LSsMm])([a-gr])([0-9])?(?:\{(.*?)\})?(?!\S)", element, text)


def staves(*layers):
    return "".join(
        f'<staff n="{n}"><layer>{notes(layer)}</layer></staff>' for n, layer in enumerate(layers, 1) if layer
    )


def document(music, head=""):
    body = f"<meiHead>{head}</meiHead><music><body><mdiv>{music}</mdiv></body></music>"
    return f'<mei xmlns="http://www.music-encoding.org/ns/mei">{body}</mei>'


def score(*sections, signs="", count=1, head=""):
    group = "".join(f'<staffDef n="{n + 1}" clef.shape="C" clef.line="3" {signs}/>' for n in range(count))
    music = "".join(f"<section>{section}</section>" for section in sections)
    return document(f"<score><scoreDef><staffGrp>{group}</staffGrp></scoreDef>{music}</score>", head)


def parts(**layers):
    each = (
        f'<part><scoreDef><staffGrp><staffDef n="1" label="{name}"/></staffGrp></scoreDef>'
        f"<section>{staves(layer)}</section></part>"
        for name, layer in layers.items()
    )
    return document(f"<parts>{''.join(each)}</parts>")


def load(text, **options):
    return mei.load(io.BytesIO(text.encode()), **options)


def voice(layer, signs=""):
    return load(score(staves(layer), signs=signs))


def minims(found):
    return [float(event.duration / 2) for event in found.spines[0].voices[0].events]


def tokens(found):
    return kernmens.dumps(found).splitlines()[2:-2]


def messages(found):
    return [f"{d.code}: {d.message}" for d in found.diagnostics if d.severity != "info"]


@pytest.mark.parametrize(
    ("imperfect", "altered"),
    [
        (f'quality="i" {IMPERFECTED} dur.ges="2048p"', f'quality="a" {ALTERED} artic="stop"'),
        ('dur.quality="i"', 'dur.quality="major"'),
        (IMPERFECTED, ALTERED),
        (f'dur.quality="imperfecta" {IMPERFECTED}', 'dur.quality="altera"'),
        ("", ""),
    ],
)
def test_a_length_that_is_stated_twice_once_or_not_at_all_is_the_same(imperfect, altered):
    found = voice(f"Sc4{{{imperfect}}} sd4 Se4 <dot/> sf4 sg4{{{altered}}} Sa4", PERFECT)
    assert minims(found) == [4, 2, 6, 2, 4, 6]
    assert messages(found) == []


def test_in_a_file_that_states_lengths_the_others_are_plain():
    six = "sc4 " * 6
    assert minims(voice(f"Sc4 {six} Sc4{{{IMPERFECTED}}} sc4 Lc4", PERFECT))[:7] == [6, *[2] * 6]


def test_where_plain_lengths_do_not_come_out_even_the_rest_is_inferred():
    assert minims(voice(f"Sc4{{{IMPERFECTED}}} sd4 Se4 sf4 Lg4", PERFECT)) == [4, 2, 4, 2, 12]


@pytest.mark.parametrize(
    "dotted",
    ['Mc4{dots="1"} <dot/>', "Mc4 <dot/>", 'Mc4{dur.quality="perfecta" num="2" numbase="3"} <dot form="aug"/>'],
)
def test_a_dot_counts_once(dotted):
    assert minims(voice(f"{dotted} md4 se4")) == [1.5, 0.5, 2]


def test_where_lengths_are_stated_a_bare_dot_only_divides():
    quick = 'sg4{num="2" numbase="1"} '
    assert minims(voice(f"sf4 sf4 <dot/> {quick * 4} Sa4")) == [2, 2, 1, 1, 1, 1, 4]


def test_the_length_of_a_long_rest_does_not_keep_the_notes_from_being_inferred():
    layers = staves('Lr{EVENTUALDUR="3B"} Lc4 Sd4 Le4', "Lc3 Sc3 Sc3 Sc3 Lc3")
    upper = load(score(layers, signs='modusminor="3"', count=2)).parts[0]
    assert [note.duration / 2 for note in upper.notes()] == [8, 4, 12]


def test_a_score_that_is_barred_gets_no_further_barlines():
    barred = "Sc4 Sd4 Se4 <barLine/> " * 3
    assert [m.duration for m in load(score(staves(barred, barred), signs='modusminor="3"', count=2)).measures] == [
        24
    ] * 3


def test_a_remote_imperfection_and_long_rests():
    found = voice('Lr{EVENTUALDUR="2B"} Sc4 Lr Lc4{num="9" numbase="8"} sd4 Le4', 'modusminor="3" tempus="3"')
    assert minims(found) == [12, 6, 18, 16, 2, 18]


def test_pitches_are_those_that_sound():
    accids = ['accid="x"', 'accid="s" func="edit"', 'accid.ges="n"']
    marked = [f'<note dur="minima" pname="{p}" oct="4"><accid {a}/></note>' for p, a in zip("bfb", accids, strict=True)]
    found = voice(f'sb4 sc4{{oct.ges="3"}} se4{{accid="s"}} {" ".join(marked)} Mb3{{accid="f"}}', 'key.sig="1f"')
    assert [str(note.pitch) for note in found.notes()] == ["Bb4", "C3", "E4", "B4", "F#4", "B4", "Bb3"]
    assert tokens(found) == ["*k[b-]", "sb-y", "sC", "sen", "Mbn", "Mf#Y", "Mbny", "MB-X"]


@pytest.mark.parametrize(("octave", "warnings"), [(3, 1), (4, 0)])
def test_a_sounding_octave_that_repeats_the_clefs_is_named(octave, warnings):
    clef = '<clef shape="G" line="2" dis="8" dis.place="below"/>'
    found = voice(f'{clef} sf{octave}{{oct.ges="{octave - 1}"}} sa{octave}{{oct.ges="{octave - 1}"}}')
    assert [note.pitch.octave for note in found.notes()] == [octave - 1] * 2
    assert sum("remove `oct.ges` (2 places)" in d.message for d in found.diagnostics) == warnings


def test_signs_come_once_however_often_a_partbook_repeats_them():
    line = '<sb/><clef shape="F" line="4"/><keySig><keyAccid loc="2" accid="f"/></keySig>'
    signs = '<mensur sign="C" slash="1" tempus="2"/><proport num="3" numbase="2"/>'
    found = voice(f"{line} sb2 <custos pname='c' oct='3'/> {line} sc3 {signs} sd3")
    assert kernmens.dumps(found).split()[1:-2] == ["*clefF4", "*k[b-]", "sBB-y", "sC", "*met(C|3/2)_2222", "sD"]


def test_ligatures_colour_and_words():
    def sung(pitch, syllable):
        return f'<note dur="semibrevis" pname="{pitch}" oct="4"><verse n="1">{syllable}</verse></note>'

    words = sung("c", '<syl wordpos="i">A</syl>') + sung("d", '<syl wordpos="t">men</syl>') + sung("e", "<syl>*!</syl>")
    found = voice(f'<ligature>{words}</ligature><ligature form="obliqua"> Sf4{{colored="true"}} Sg4 </ligature>')
    assert tokens(found) == ["[sc\tA-", "sd\t-men", "se]\t\\*!", "<S~f\t.", "Sg>\t."]


def test_a_correction_stands_and_the_source_can_be_had_back():
    found = voice("sc4 <choice><sic> Md4 </sic><corr> se4 </corr></choice> sf4")
    assert [str(note.pitch) for note in found.notes()] == ["C4", "E4", "F4"]
    assert "Md" in tokens(transform.choose_reading(found, "source"))
    assert messages(found) == []


def test_parts_go_into_score_by_their_ranges_and_meet_at_each_double_bar():
    end = '<barLine form="end"/>'
    found = load(parts(low=f"sc3 sd3 Sc3 {end} sg3 Lc3 {end}", high=f"se4 sf4 Le4 {end} sd4 Le4 {end}"))
    assert [part.name for part in found.parts] == ["high", "low"]
    assert [list(part.notes())[3].onset for part in found.parts] == [24, 24]
    assert messages(found) == []


def test_a_voice_rests_through_a_section_that_it_has_no_staff_in():
    found = load(score(staves("sc4 Sd4", "sc3 Sd3"), staves("", "se3 Sf3"), staves("Sg4", "Sg3"), count=2))
    assert [note.onset for note in found.parts[0].notes()] == [0, 4, 24]
    assert kernmens.dumps(found).count("*clefC3") == 2
    assert messages(found) == []


def test_a_part_that_slips_is_told_at_its_place_in_the_xml():
    whole = "sc4 sd4 Me4 Mf4 sg4 Sa4"
    text = parts(cantus=whole.replace("4", "5"), altus=whole.replace("Mf4", ""), tenor=whole.replace("4", "3"))
    (found,) = load(text).diagnostics
    assert (found.code, found.message[:32]) == ("unequal-parts", "part 2, altus, is 1 minim shorte")
    assert re.match(r'<note .*oct="4"', text.splitlines()[found.span.line - 1])


def test_titles_people_and_rights_become_records():
    people = '<composer><persName>Anon</persName></composer><respStmt><persName role="editor">E</persName></respStmt>'
    head = f"<fileDesc><titleStmt><title>Ave <titlePart>I</titlePart></title>{people}</titleStmt></fileDesc>"
    found = load(score(staves("sc4"), head=head))
    assert dict(found.metadata) == {"OTL": "Ave I", "COM": "Anon", "EED": "E"}
    assert messages(found) == []


def test_what_is_left_out_is_named_whatever_it_is():
    found = voice('sc4{plica="desc"} <unheard/> <app><lem> sd4 </lem><rdg> se4 </rdg></app> <supplied> sf4 </supplied>')
    assert len(list(found.notes())) == 3
    for name in ("`plica`", "`unheard`", "`rdg`", "`supplied`"):
        assert sum(name in message for message in messages(found)) == 1


@pytest.mark.parametrize(
    ("text", "code", "cause"),
    [
        ("<mei><music>", "not-mei", "the XML is broken"),
        ('<!DOCTYPE mei [<!ENTITY a "b">]><mei/>', "not-mei", "declares entities"),
        ("<score-partwise/>", "not-mei", "no MEI"),
        (document(""), "not-mei", "holds no notes"),
        (score(staves('<note dur="4" pname="c" oct="4"/>')), "not-mei", "in modern notation"),
        (score(staves('sc4 <note pname="c" oct="4"/>')), "invalid-mei", "has no `dur`"),
        (score(staves('<note dur="brevis" pname="h" oct="4"/>')), "invalid-mei", "make a pitch"),
        (score(staves('sc4{num="0"}')), "invalid-mei", "whole numbers"),
        (score(staves(*["sc4"] * 200)), "limit-exceeded", "128 staves"),
    ],
)
def test_a_fault_is_named(text, code, cause):
    with pytest.raises(kernmens.InvalidScoreError) as raised:
        load(text)
    assert [(d.code, cause in d.message) for d in raised.value.diagnostics if d.severity == "error"] == [(code, True)]


def timed(found):
    return [[(note.pitch, note.onset, note.duration, note.lyric) for note in part.notes()] for part in found.parts]


@pytest.mark.parametrize(
    "books",
    [
        ["*met(O) / Sc / sd / S:e / sf / sg / S~a / S~b / S~a / Lg"],
        ["*met(O) / Spc / sid / sie / Spf"],
        ["*met(C) / sc / *met(3/2) / s:c / Md / se / *met(C) / sc", "*met(C) / sC / SC / sC"],
        ["*met(C|) / sc / sd / se / sf / Lg", "*met(C) / sC / sD / LC"],
        ["*k[b-] / *met(C)_2322 / Lir / SB / SB## / Sc#Y / Sd / Lc"],
    ],
)
def test_what_goes_out_comes_back(books, tmp_path):
    scores = [kernmens.loads(mens(book)) for book in books]
    original = transform.score_up(scores) if len(scores) > 1 else scores[0]
    assert mei.write(original, tmp_path / "a.mei") == []
    assert timed(mei.load(tmp_path / "a.mei")) == timed(original)


@pytest.fixture
def partbooks(save):
    save(score(staves("Sc3 sd3 Le3"), signs=PERFECT), "books/bassus.mei")
    save(score(staves("sc4 sd4 sf4 Lg4"), signs=PERFECT), "books/cantus.xml")


@pytest.mark.usefixtures("partbooks")
@pytest.mark.parametrize("name", ["a.krn", "a.musicxml", "a.mid", "a.mei", "a.svg"])
def test_one_command_takes_partbooks_to_any_format(cli, name, tmp_path):
    result = cli("convert", "books/bassus.mei", "books/cantus.xml", "-o", name)
    assert (result.exit_code, result.stderr) == (0, "")
    assert (tmp_path / name).stat().st_size
    if name == "a.krn":
        assert "0C\t1c\n" in (tmp_path / name).read_text()


@pytest.mark.usefixtures("partbooks")
def test_every_command_that_takes_musicxml_takes_mei(cli):
    assert "Checked 2 files: 0 errors" in cli("check", "books", "--from", "mei").output
    assert "2 MEI files (see --from mei)" in cli("check", "books", SCORES / "song.krn").output
    assert len(cli("notes", "books", "--from", "mei").stdout.splitlines()) == 8
    assert cli("diff", "books/bassus.mei", "books/bassus.mei").exit_code == 0
    scores = json.loads(cli("omr", "score", "books", "books", "--from", "mei", "--format", "json").stdout)
    assert scores["total"]["note_recall"]["count"] == 7
