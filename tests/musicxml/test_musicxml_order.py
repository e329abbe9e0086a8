"""The order of playing, on the way into MusicXML and out of it."""

import pytest
from helpers import played
from test_musicxml_in import again, document, exported, load, note
from test_musicxml_out import export

from kernmens import dumps

OPENS = '<barline location="left"><repeat direction="forward"/></barline>'
CLOSES = '<barline><repeat direction="backward"/></barline>'


def ending(number, content, kind="stop"):
    start = f'<barline location="left"><ending number="{number}" type="start"/></barline>'
    return f'{start}{content}<barline><ending number="{number}" type="{kind}"/></barline>'


def jump(name):
    return f'<direction><direction-type><words/></direction-type><sound {name}="yes"/></direction>'


def letters(score):
    return "".join("C D EF G A B"[key % 12] for key in played(score))


C, D, E, F, G = (note(f"{step}4") for step in "CDEFG")


@pytest.mark.parametrize(
    ("measures", "order"),
    [
        ([C + CLOSES.replace("/>", ' times="12"/>'), D], "C" * 12 + "D"),
        ([ending(1, C) + CLOSES, ending(2, D)], "CD"),
        ([C, ending("1, 2", D) + CLOSES, ending(3, E), F], "CDCDCEF"),
        ([C, ending(1, D, "discontinue"), E + CLOSES, ending(2, F)], "CDECF"),
        ([C, D + '<barline><ending type="stop"/></barline>' + CLOSES, ending(2, E)], "CDCE"),
        ([C + jump("fine"), D + jump("dacapo")], "CDC"),
        ([C + jump("fine") + CLOSES, OPENS + D + jump("dacapo") + CLOSES], "CCDDC"),
        ([C, ending(1, D) + CLOSES, ending(2, E + jump("fine")), F + jump("dacapo")], "CDCEFCE"),
        ([C, jump("segno") + D + jump("tocoda"), E + jump("dalsegno"), OPENS + jump("coda") + F + CLOSES], "CDEDFF"),
        ([C, D + jump("dacapo"), E], "CDCDE"),
    ],
)
def test_an_import_is_played_as_its_signs_say_and_so_is_its_export(measures, order):
    score = load(document(measures))
    assert letters(score) == order
    assert letters(load(exported(score))) == order


def test_a_dal_segno_with_no_segno_is_not_taken():
    assert letters(load(document([C, D + jump("dalsegno")]))) == "CD"


def test_numbered_variations_are_no_endings_and_keep_their_labels():
    text = "*>Theme / 4B / =:|!|: / *>Var1 / 4c / =:|!|: / *>Var2 / 4d / =:|!"
    _, back = again(text)
    assert export(text)[0].find(".//ending") is None
    assert letters(back) == "BBCCDD"
    assert "*>[Theme,Theme,Var1,Var1,Var2,Var2]" in dumps(back)


def test_an_order_that_no_signs_give_is_named():
    assert export("*>[B,A] / *>A / 4c / = / *>B / 4d")[1] == [
        "left out: an order of playing that repeat signs and a da capo do not give (1 place)"
    ]


@pytest.mark.parametrize(("attribute", "tempos"), [("", [90, 90]), (' sound="yes"', [None, 90])])
def test_an_offset_moves_a_tempo_only_if_it_says_so(attribute, tempos):
    direction = jump("tempo").replace("<sound", f"<offset{attribute}>2</offset><sound").replace('o="yes"', 'o="90"')
    notes = load(document([direction + C + D])).notes()
    assert [note.tempo and note.tempo.quarters_per_minute for note in notes] == tempos


def test_a_jump_that_words_name_is_not_printed_again():
    text = "*>[A,B,A] / *>A / 4c / = / *>B / 4d / !LO:TX:b:t=D.C. / =="
    assert [sound.attrib for sound in export(text)[0].iterfind(".//measure/sound")] == [{"dacapo": "yes"}]
    assert [sound.attrib for sound in export(text)[0].iterfind(".//direction/sound")] == [{"fine": "yes"}]


def test_a_repeat_from_a_final_barline_is_named():
    assert len(export("4c / == / 4d / =:|!")[1]) == 1


def repeated(times):
    return OPENS + C + CLOSES.replace("/>", f' times="{times}"/>')


@pytest.mark.parametrize(
    ("measures", "words"),
    [
        ([repeated(100)], "more than 99 times"),
        ([repeated(99)] * 21, "too many sections"),
        ([repeated(3)] * 499, "too many sections"),
        ([repeated(3)] * 501, "more than 500 sections"),
    ],
    ids=range(4),
)
def test_an_order_past_a_limit_is_refused_and_not_cut_short(measures, words):
    (found,) = load(document(measures)).diagnostics
    assert (found.code, words in found.message) == ("limit-exceeded", True)


def test_an_order_within_the_limits_is_played_whole():
    assert len(played(load(document([repeated(99)] * 20)))) == 99 * 20
