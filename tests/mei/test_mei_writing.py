"""Mensural MEI from our own reading."""

from xml.etree import ElementTree

from helpers import mens

import kernmens
from kernmens import render, transform


def elements(text, *names):
    score = kernmens.loads(text) if isinstance(text, str) else text
    tree = ElementTree.fromstring(render.mei(score))
    return [found for found in tree.iter() if found.tag.partition("}")[2] in names]


def attributes(text, name, *wanted):
    return [tuple(found.get(attribute) for attribute in wanted) for found in elements(text, name)]


def test_inferred_lengths_are_qualities_with_their_ratios():
    notes = attributes(mens("*met(O) / Sc / sd / S:e / sf / sg / Sa"), "note", "dur.quality", "num", "numbase")
    plain, perfect = (None, None, None), ("perfecta", None, None)
    assert notes == [("imperfecta", "3", "2"), plain, perfect, plain, ("altera", "1", "2"), perfect]


def test_a_length_that_no_quality_gives_is_a_ratio():
    assert attributes(mens("*met(O) / Lc=10 / sd / Se"), "note", "dur.quality", "num", "numbase")[0] == (None, "6", "5")


def test_dots_say_whether_they_divide_or_augment():
    assert attributes(mens("*met(O) / Sc / s:d / se / Sf / s:g / Ma / sb / Sc"), "dot", "form") == [("div",), ("aug",)]


def test_levels_are_no_numbers_and_numbers_are_no_levels():
    signs = attributes(
        mens("*met(C|)_2322 / Lc / *met(3/2)_2322 / Mc"), "mensur", "sign", "slash", "modusminor", "num", "numbase"
    )
    assert signs == [("C", "1", "3", None, None), (None, None, "3", "3", "2")]


def test_a_proportion_against_another_voice_is_in_the_ratios_of_its_notes():
    parts = [mens("*met(C) / sc / *met(3/2) / Mc / Md / Me / *met(C) / sc"), mens("*met(C) / sC / sC / sC")]
    score = transform.score_up(map(kernmens.loads, parts))
    assert attributes(score, "note", "num", "numbase")[:5] == [(None, None), *[("3", "2")] * 3, (None, None)]


def test_a_long_rest_keeps_its_length():
    rests = attributes(mens("*met(C)_2322 / Lpr / Lir / Sc / Lc"), "rest", "spaces", "num", "numbase")
    assert rests == [("3", None, None), ("2", "3", "2")]


def test_ficta_a_printed_sign_and_the_signatures_flat_are_told_apart():
    found = attributes(mens("*k[b-] / sB / sB / sB## / sc#Y / se-"), "accid", "accid", "func", "accid.ges")
    assert found == [(None, None, "f"), (None, None, "f"), ("s", None, "n"), ("s", "edit", "s"), ("f", None, "f")]


def test_a_terminal_long_is_drawn_as_one():
    text = mens("*met(C) / Sicl") + "!!!RDF**mens: l = terminal long\n"
    assert attributes(text, "note", "dur", "num", "numbase") == [("longa", "2", "1")]


def test_words_stay_text():
    text = '!!!OTL: <a> & "b"\x01\n**mens\t**text\nsc\t</syl>-\nsd\t-b\n*-\t*-\n'
    found = elements(kernmens.loads(text, recover=True), "title", "syl")
    assert [element.text for element in found] == ['<a> & "b"\ufffd', "</syl>", "b"]


def test_what_is_left_out_is_named():
    text = "!!!ODT: 1500\n**mens\t**harm\n*MM60\t*\n!LO:TX:t=a\t!\n(sc\tI\nsd)\t.\n*-\t*-\n"
    messages = " ".join(found.message for found in render.mei_warnings(kernmens.loads(text)))
    for lost in ("reference records", "`**harm`", "`*MM`", "`LO:TX`", "slurs"):
        assert lost in messages


def test_in_a_picture_notes_of_one_time_stand_above_each_other():
    parts = [mens("*clefC3 / *met(O) / Sc / sd / Se / sf / sc"), mens("*clefC3 / *met(C) / Sc / Sd / Se / sc")]
    score = transform.score_up(map(kernmens.loads, parts))
    upper, lower = (list(part.notes()) for part in score.parts)
    (page,) = render.svg(score, highlight=[upper[-1], lower[-1]])
    red = [group for group in ElementTree.fromstring(page).iter() if group.get("fill") == render.HIGHLIGHT]
    places = {
        next(use for use in group.iter() if use.tag.endswith("use")).get("transform").split(",")[0] for group in red
    }
    assert len(red) == 2
    assert len(places) == 1
