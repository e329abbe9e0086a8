"""`diff(everything=True)`: no real change is silent."""

import pickle

import pytest
from helpers import SCORES, kern

import kernmens
from kernmens import diff, loads, transform

FICTA = " / !!!RDF**kern: i = editorial accidental"


def differences(old, new, header="**kern"):
    scores = loads(kern(old, header)), loads(kern(new, header))
    assert diff(*scores) == []
    return [f"{d.kind}: {d.description}" for d in diff(*scores, everything=True)]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("4f#i" + FICTA, "4f#" + FICTA, "accidental: at F#4, accidental (editorial) is removed"),
        ("4f", "4fn", "accidental: at F4, accidental (natural) is added"),
        ("4c/", "4c\\", "stem: at C4, stem up becomes stem down"),
        ("8c 8e / 8dJ", "8c 8eL / 8dJ", "beam: at C4, `L` is added"),
        ("8qd / 4e", "16qd / 4e", "duration: the grace note `8qd` becomes `16qd`"),
        ("*^ / 4c'  4e'", "*^ / 4c'  4e", "articulation: at E4, staccato is removed"),
        ("4c", "4cyy", "signifier: at C4, `yy` is added"),
        ("4c / 4r", "4c / 4ryy", "rest: `4r` becomes `4ryy`"),
        ("[4c / 4c]", "2c", "tie: C4 is divided into other tied notes"),
        ("4c", "!LO:TX:t=dolce / 4c", "words: `LO:TX:t=dolce` is added"),
        ("!LO:S:a / 4c", "!LO:S:b / 4c", "layout: `LO:S:a` becomes `LO:S:b`"),
        ("4c", "!check this / 4c", "comment: `check this` is added"),
        ("*ped / 4c / 4d", "4c / *ped / 4d", "interpretation: `*ped` comes later"),
        ("4c / = / 4d", "4c / =|| / 4d", "measure: `=` becomes `=||`"),
        ("=1 / 4c / =2 / 4d / =3 / 4e", "=1 / 4c / =5 / 4d / =6 / 4e", "measure: the number 2 becomes 5"),
        ("=1  . / 4c  4e", "=1  =1 / 4c  4e", "measure: `.` is removed"),
        ("4c / !!!COM: Lasso", "4c / !!!COM: Lassus", "reference: `COM: Lasso` becomes `COM: Lassus`"),
    ],
)
def test_each_change_is_one_difference(old, new, said):
    assert differences(old, new) == [said]


def test_markings_are_compared_in_their_places():
    assert differences("2C  6 / 2D  .", "2C  6 4 / 2D  .", "**kern  **fb") == ["marking: `6` becomes `6 4`"]


def test_a_printed_sign_that_changes_no_sung_pitch():
    old, new = (loads(kern(text, "**mens"), respell=True) for text in ("Me", "Me#"))
    assert [found.description for found in diff(old, new, everything=True)] == ["at E4, accidental (`#`) is added"]


def test_what_a_longer_note_pushes_along_is_not_told_again():
    old, new = (loads(kern(f"{first} / *ped / 4d/ / 4r")) for first in ("4c", "2c"))
    assert [found.kind for found in diff(old, new, everything=True)] == ["duration"]


@pytest.mark.parametrize("path", sorted(SCORES.iterdir()), ids=lambda path: path.name)
def test_the_order_of_signifiers_is_no_change(path):
    score = kernmens.load(path)
    assert diff(score, transform.canonicalize(score), everything=True) == []


def test_a_difference_at_a_comment_pickles():
    found = diff(loads(kern("4c")), loads(kern("!why / 4c")), everything=True)
    assert pickle.loads(pickle.dumps(found))[0].new.text == "why"
