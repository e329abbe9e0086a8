"""What a conversion leaves out is named."""

from test_musicxml_in import again, document, load, note

from kernmens import dumps


def losses(*measures, **options):
    found = load(document(measures, **options)).diagnostics
    return [d.message.removesuffix(" (part 1, Voice 1)") for d in found if d.code == "not-imported"]


def test_each_kind_of_element_is_named_once():
    more = "<notations><technical><fret>1</fret><heel/></technical></notations>"
    assert losses(note("C4", 2, more) + note("D4", 2, more.replace("<heel/>", ""))) == [
        "left out: `fret` (2 places)",
        "left out: `heel` (1 place)",
    ]


def test_what_nobody_has_thought_of_is_named():
    music = note("C4", 2, "<hologram><depth/></hologram>").replace("<note>", '<note smell="rose">') + "<laser/>"
    assert losses(music) == [
        "left out: the attribute `smell` of `note` (1 place)",
        "left out: `hologram` (1 place)",
        "left out: `laser` (1 place)",
    ]


def test_layout_and_usual_values_are_not_named():
    layout = "<print><system-layout><system-distance>90</system-distance></system-layout></print>"
    music = note("C4").replace("<note>", '<note default-x="12" color="#000000" print-object="yes">')
    assert losses(layout + music) == []
    assert losses(music.replace("#000000", "#FF0000")) == ["left out: the attribute `color` of `note` (1 place)"]


def test_a_hidden_tuplet_number_stays_hidden():
    _, back = again("*Xtuplet / 12c / 12d / 12e / = / *tuplet / 12c / 12d / 12e")
    assert [line for line in dumps(back).splitlines() if "tuplet" in line] == ["*Xtuplet", "*tuplet"]


def test_what_would_make_a_faulty_token_is_named():
    figure = "<figured-bass><figure><figure-number>six</figure-number></figure></figured-bass>"
    tremolos = "<notations><ornaments><tremolo>2</tremolo><tremolo>3</tremolo></ornaments></notations>"
    assert losses(figure + note("C4", 2, tremolos)) == [
        "left out: `figured-bass` (1 place)",
        "left out: `tremolo` (1 place)",
    ]


def test_a_number_that_cannot_be_meant_is_named():
    clef = (
        "<attributes><clef><sign>G</sign><line>2</line><clef-octave-change>{}</clef-octave-change></clef></attributes>"
    )
    assert losses(clef.format(0) + note("C4")) == []
    for wrong in (7, "low"):
        assert losses(clef.format(wrong) + note("C4")) == ["left out: `clef-octave-change` (1 place)"]


def test_a_part_with_too_many_staves_is_refused():
    assert len(load(document([note("C4", more="<staff>16</staff>")])).spines) == 16
    (found,) = load(document([note("C4", more="<staff>17</staff>")])).diagnostics
    assert (found.code, found.message) == ("limit-exceeded", "this part has more than 16 staves")


def test_long_words_are_kept_whole_or_named():
    verse = " ".join(["Miserere mei Deus"] * 40)
    direction = f"<direction><direction-type><words>{verse}</words></direction-type></direction>"
    lyric = "<lyric><text>{}</text></lyric>"
    assert dumps(load(document([direction + note("C4", more=lyric.format(verse))]))).count(verse) == 2
    assert losses(note("C4", more=lyric.format(verse * 3))) == ["left out: `lyric` (1 place)"]
