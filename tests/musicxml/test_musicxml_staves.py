"""Staves, parts and their groups."""

import pytest
from helpers import kern
from test_musicxml_in import document, exported, load, note
from test_musicxml_out import each, export

import kernmens

TWO, THREE = "**kern  **kern", "**kern  **kern  **kern"


def groups(root):
    return [
        f"{g.findtext('group-symbol')} {g.findtext('group-barline')}"
        for g in root.iterfind(".//part-group[@type='start']")
    ]


@pytest.mark.parametrize(
    ("decoration", "expected", "back"),
    [
        ("[(s1,s2)]s3", ["bracket yes"], "[(s1,s2)],s3"),
        ("[s1{(s2,s3)}]", ["bracket no", "brace yes"], "[s1,{(s2,s3)}]"),
        ("(*)", ["none yes"], "(s1,s2,s3)"),
        ("[(ww)]s3", ["bracket yes"], "[(s1,s2)],s3"),
        ("s1,s2,s3", [], "s1,s2,s3"),
        ("]][[(s9", [], "s1,s2,s3"),
        ("", ["bracket no"], None),
    ],
)
def test_groups_come_back(decoration, expected, back):
    text = kern("*staff3  *staff2  *staff1 / *  *ICww  *ICww / 4C  4c  4g", THREE)
    text += f"!!!system-decoration: {decoration}\n" if decoration else ""
    assert groups(export(text)[0]) == expected
    assert load(exported(kernmens.loads(text))).metadata.get("system-decoration") == back


def test_a_grand_staff_needs_no_group():
    assert groups(export("*part1  *part1 / 4C  4c", TWO)[0]) == []


def test_groups_that_cross_are_named():
    def group(kind, number):
        return f'<part-group type="{kind}" number="{number}"><group-symbol>bracket</group-symbol></part-group>'

    text = document(*[[note("C4")]] * 3).replace("</part-list>", '<part-group type="stop" number="2"/></part-list>')
    for seat, before in ((1, group("start", 1)), (2, group("start", 2)), (3, '<part-group type="stop" number="1"/>')):
        text = text.replace(f'<score-part id="P{seat}">', f'{before}<score-part id="P{seat}">')
    score = load(text)
    assert score.metadata["system-decoration"] == "[s1,s2],s3"
    assert [d.message for d in score.diagnostics] == ["left out: `part-group` (1 place)"]


def test_spines_that_share_a_staff_are_its_voices():
    text = "*staff1  *staff1 / *clefG2  *clefG2 / 4f#  4cc / 4e  4f#"
    assert export(text, TWO)[0].find(".//staves") is None
    assert (each(text, "voice", TWO), each(text, "accidental", TWO)) == (["1", "1", "2", "2"], ["", "", "sharp", ""])
    assert export(text.replace("*clefG2  ", "*clefF4  "), TWO)[0].findtext(".//staves") == "2"


def test_notes_cross_between_staves_that_have_no_part():
    text = kern("4C  2cc / 4g>  .", TWO) + "!!!RDF**kern: > = above\n"
    assert each(text, "staff") == ["1", "2", "1"]
    apart = text.replace("4C", "*part2\t*part1\n4C")
    assert export(apart)[1] == ["left out: the place of notes on a staff of another part (1 place)"]
