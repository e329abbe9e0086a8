"""The musical rules, beyond the two examples that each has in the catalogue."""

import pytest
from helpers import SCORES, found, kern, mens, only

import kernmens

CORRECT = {
    "pickup and short end": "*M3/4 / 4c / =1 / 2.d / =2 / 2e / ==",
    "split by a line break": "*M4/4 / =1 / 1c / =2 / 2d / =- / 2e / =3 / 1f",
    "split and numbered twice": "*M4/4 / =1 / 1c / =2 / 2.d / =2:|! / 4e / =3 / 1f",
    "first ending completes the pickup": "*M2/4 / 4c / =1 / 2d / =2 / 4e / =3:|! / 2f / =4 / 2g",
    "new pickup after a double bar": "*M2/4 / =1 / 2c / =|| / 8d / =2 / 2e / =3 / 2f",
    "short before a new meter": "*M4/4 / =1 / 1c / =2 / 2d / =3- / *M3/4 / 2.e / =4 / 2.f",
    "final long": "*M2/1 / =1 / 0c / =2 / 00d / =3|| / 0e / ==",
    "over the barline": "*M2/2 / =1 / 1c / =2 / 1.c / =3 / 2d / =4 / 1e",
    "no meter": "*M2/4 / =1 / 2c / =2 / *MX / 1.d / =3 / *M2/4 / 2e",
    "two meters, one length": "*M2/4  *M6/8 / =1  =1 / 2C  2e / =2  =2 / 2D  2f",
    "own barlines": "*M1/4  *M2/4 / =  = / 4C  2e / =  . / 4D  . / =  = / 4E  2f / =  . / 4F  . / =  =",
    "rest of several measures": "*M2/4 / =1 / 2c / =2 / 2r / = / 2r / = / 2r / =5 / 2d",
    "numbers start again": "=7 / 1c / =8 / 1d / ==1 / 1e / =2 / 1f",
    "endings share a number": "=1 / 1c / =2a / 1d / =2b:|! / 1e / =3 / 1f",
    "styles may differ": "=1  =1- / 1C  1e / =2;  =2",
    "two ends of repeats": "1c / =:|! / 1d / =:|!",
    "left to ring": "!LO:T:lv / [2c / 2r",
    "tie to an invisible rest": "[2c / 2ryy]",
    "unison shares a tie's end": "*^ / [4c  [4c / 4c]  4e",
    "slur into both endings": "*>A / 2c / (2d / = / *>A1 / 1e) / =:|! / *>A2 / 1f)",
    "slur back to the start": "=!|: / 2c) / 2d / = / 2e / (2f / =:|!",
    "slurs on single notes": "(4c) / 4d / (4e) / {4f} / {4g / 4a} / {4b}",
    "a new movement": "*M2/4 / =1 / 2c / =2 / 2d / == / 4c / =1 / 2e / =2 / 2f",
    "editorial key signature": "*k[b-e-X] / 4c",
    "tenuto in words, snap pizzicato": '4c~~ / 4d""',
    "tied harmonic": "[2rA [2re [2ee / 2rA] 2re] 2ee]",
    "beam over a rest": "8cL / 4r / 8dJ",
    "slur on one chord": "(4c 4e)",
    "slur over slurs": "((4c / 4d) / = / (4e / 4f) / = / (4e / 4f) / = / (4e / 4f) / = / (4g / 4a))",
    "beam over a barline and a join": "*^ / 8c  8eL / *v  *v / = / 8dJ",
    "beams of grace notes": "8cL / 16qdLL / 16qeJJ / 8fJ",
    "rescaled beam": "*rscale:1/2 / 4cL / 4dJ",
    "redrawn beam": "!LO:N:vis=8 / 4cL / 8dJ",
    "join of one staff": "*staff1  *staff1 / 4c  4e / *v  *v / 4d",
    "quintuplet": "20c / 20d / 10e / 20f",
    "meaningful doublings": "[[4c^^;; / 4dTT / 4c]]",
    "enharmonics in a chord": "4c# 4d-",
    "cancelling signature": "*k[bnb-] / *k[f#f#] / 4c",
    "alla breve of old": "*M4/2 / *met(c|) / 0c",
    "comment with three marks": "4c / !!! Engraved in Leipzig / !!!!!!!! / !!!AGN:",
    "prefixed signs": "*ymet(c) / *Xtremolo / *oM3/4 / 4c",
}


@pytest.mark.parametrize("name", CORRECT)
def test_correct_music_is_met_with_silence(name):
    assert found(kern(CORRECT[name])) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("*M2/4 / =1 / 2c / =2 / 2.d / =3 / 2.e / =4 / 2.f / =5 / 2g", "5:1 measure-too-long"),
        ("*M2/4 / 2.c / =1 / 2d", "3:1 measure-too-long"),
        ("*M2/4 / =1 / 2c / =2 / 2.d / ==", "5:1 measure-too-long"),
        ("*M2/4 / =1 / 2c / =2 / 4d / =3:|! / 2e", "5:1 measure-too-short"),
        ("=1 / 1c / =2 / 1d / =9 / 1e / =10 / 1f", "6:1 measure-number-jump"),
        ("=1 / 1c / =22 / 1d / =3 / 1e", "4:1 measure-number-jump"),
        ("=1  =1  =1 / 1C  1e  1g / =7  =2  =2 / 1D  1f  1a / =3  =3  =3 / 1C  1e  1g", "4:1 barline-mismatch"),
        ("1C  1e / =:|!  = / 1D  1f", "3:6 barline-mismatch"),
        ("=!|: / 1c / =!|: / 1d / =:|!", "2:1 unpaired-repeat"),
        ("[4c / 4c_ / 4d", "3:3 unclosed-tie"),
        ("[4c [4e / 4c] 4g]", "3:7 tie-to-other-pitch"),
        ("(4c / 4d / = / (4e / 4f)", "2:1 unclosed-slur"),
        ("(4c) / 4d)", "2:4 unopened-slur"),
        ("[4c / 4d_ / 4c]", "3:3 tie-to-other-pitch"),
        ("*M4/4 / =1 / 1c / =2 / 1r / =3 / =4 / 1c / ==", "7:1 measure-too-short"),
        ("*M4/4 / =1 / 1c / =2 / *M3/4 / 2c / =3 / 2.c / =4 / 2.c", "5:1 measure-too-short"),
        ("*M4/4 / =1 / 1c / =2 / 2c / =3 / 2c / =4 / 1c", "5:1 measure-too-short"),
        ("8cL / 4d / 8eJ", "3:1 beam-on-long-note"),
        ("1C  1e / ==  =3", "3:4 barline-mismatch"),
        ("4c'''", "2:5 doubled-signifier"),
        ("8cL / 8d / 8eL / 8fJ", "2:3 unclosed-beam"),
        ("4cL / 4dJ", "2:3 beam-on-long-note"),
        ("*M2/4 / =1 / 2c / =2 / 4c / 44d / =3 / 2e", "7:1 suspicious-duration"),
        ("2048c", "2:1 suspicious-duration"),
        ("4CCCCC", "2:1 extreme-pitch"),
        ("4c 4cn", "2:4 duplicate-pitch"),
        ("/4c/", "2:4 doubled-signifier"),
        ("4cuv", "2:4 conflicting-signifiers"),
        ("4c&", "2:3 misplaced-signifier"),
        ("4ci / 4di", "2:3 undeclared-signifier"),
        ("4c / !!! COM: Anon", "4:1 malformed-reference"),
        ("4c / !!!RDF**kern: marked", "4:1 malformed-reference"),
    ],
)
def test_one_mistake_gives_one_warning(text, expected):
    assert found(kern(text)) == [expected]


def test_a_spine_with_its_own_barlines_is_measured_by_itself():
    text = kern("*M1/4  *M2/4 / =  = / 4C  2e / =  . / 4D  . / =  = / 4E  2.f / =  . / 4F  . / =  . / 4G  . / =  =")
    assert (only(text).code, only(text).spine) == ("measure-too-long", 2)


def test_a_wrong_measure_names_both_lengths():
    assert only(kern("*M6/8 / =1 / 2.c / =2 / 2d / 8e / =3 / 2.f")).message == (
        "measure 2 holds 2 1/2 quarter notes, but 6/8 asks for 3"
    )


def test_an_error_has_no_echo():
    assert found(kern("*M2/4  *M2/4 / =1  =1 / [4C  (8eL / .  8f / 4C] / =2  =2 / 2D  2g")) == ["6:4 field-count"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("*ClefF4", "*clefF4"),
        ("*cleG2", "*clefG2"),
        ("*m3/4", "*M3/4"),
        ("*mm90", "*MM90"),
        ("*Bb:", "*B-:"),
        ("*k(f#)", "*k[f#]"),
        ("*mte(c)", "*met(c)"),
        ("*staf1", "*staff1"),
        ("*[A,B]", "*>[A,B]"),
        ("*Xtremlo", "*Xtremolo"),
    ],
)
def test_a_near_miss_has_its_likely_spelling(written, meant):
    assert only(kern(f"{written} / 4c")).fix.replacement == meant


@pytest.mark.parametrize(("header", "meant"), [("**kren", "**kern"), ("**Kern", "**kern"), ("**men", "**mens")])
def test_a_near_miss_in_the_header(header, meant):
    assert only(kern("4c", header)).fix.replacement == meant


@pytest.mark.parametrize("header", ["**ekern", "**harm", "**mint", "**dyn", "**test"])
def test_other_types_are_no_near_miss(header):
    assert found(kern("r", header)) == []


def test_an_oblique_pair_may_stand_in_a_ligature():
    assert found(mens("[Sc / <Sd / Se> / Sf]")) == []


def test_a_rest_is_never_altered():
    assert "rest" in only(mens("*met(O) / sc / s+r / Sd")).message


def test_advice_is_info_and_a_complete_score_gets_none():
    codes = [line.split()[1] for line in found(kern("4c"), ("info",))]
    assert codes == ["no-clef", "no-key-signature", "no-key", "no-meter", "no-tempo", "no-final-barline"]
    assert kernmens.validate(SCORES / "minuet.krn") == []
