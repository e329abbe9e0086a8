"""Each fix is a guess that clears its finding and adds none."""

import pytest
from helpers import found, kern, mens, only, with_fix

import kernmens

SPANNERS = [
    ("[4c / 4c", "[4c / 4c]"),
    ("[4c / [4c / 4c]", "[4c / 4c_ / 4c]"),
    ("[4c / 4d", "4c / 4d"),
    ("[4c / 4c_ / 4d", "[4c / 4c] / 4d"),
    ("4e 4c / 4c]", "4e [4c / 4c]"),
    ("4d / 4c]", "4d / 4c"),
    ("[4f# / 4f]", "[4f# / 4f#]"),
    ("[4f / 4f#_ / 4f#]", "[4f# / 4f#_ / 4f#]"),
    ("(8cL / 8dJ / 4e", "(8cL / 8dJ) / 4e"),
    ("(4c / 4d / 4e / (4f / 4g)", "(4c / 4d / 4e) / (4f / 4g)"),
    ("4r / 4c / 4d)", "4r / (4c / 4d)"),
    ("(>4c / 4r / !!!RDF**kern: > = above", "4c / 4r / !!!RDF**kern: > = above"),
    ("{4c / 4d", "4c / 4d"),
    ("8cL / 8d / 8e / 4f", "8cL / 8d / 8eJ / 4f"),
    ("16cLL / 16d / 8eL / 8fJ", "16cLL / 16dJJ / 8eL / 8fJ"),
    ("8cL / 16dL / 16eJ / 4f", "8cL / 16dL / 16eJJ / 4f"),
    ("4c / 8d / 8eJ", "4c / 8dL / 8eJ"),
    ("4c / 8eJ", "4c / 8e"),
]


def mended(text):
    fault = only(text)
    assert not fault.fix.safe
    result = with_fix(text, fault)
    assert found(result) == []
    return result


@pytest.mark.parametrize(("wrong", "right"), SPANNERS)
def test_a_loose_end_gets_its_partner_or_goes(wrong, right):
    assert mended(kern(wrong)) == kern(right)


def test_a_loose_ligature_gets_two_notes():
    assert mended(mens("[sc / sd / se")) == mens("[sc / sd] / se")


TOKENS = [
    ("4ce", "4c 4e"),
    ("4ceg", "4c 4e 4g"),
    ("[4c / 4ce]", "[4c / 4c] 4e"),
    ("4cC", "4c"),
    ("4c8", "4c"),
    ("4c4e", "4c 4e"),
    ("4c\u00a04e", "4c 4e"),
    ("4c#-", "4c#"),
    ("4c\u00bf", "4c"),
    ("4c/'/", "4c/'"),
    ("4c/\\", "4c/"),
    ("4r'", "4r"),
    ("4c#i", "4c#i / !!!RDF**kern: i = editorial accidental"),
    ("*clefN4 / 4c", "*clefF4 / 4c"),
    ("*M3/  *M3/4 / 2.c  2.e", "*M3/4  *M3/4 / 2.c  2.e"),
    ("*k[f#]  *k[h#] / 4c  4e", "*k[f#]  *k[f#] / 4c  4e"),
]


@pytest.mark.parametrize(("wrong", "right"), TOKENS)
def test_a_faulty_token_is_respelled(wrong, right):
    assert mended(kern(wrong)) == kern(right)


def test_an_added_line_ends_as_the_others_do():
    assert mended("**kern\r\n4c\r\n") == "**kern\r\n4c\r\n*-\r\n"


LINES = [
    ("2C  4e / 4f / 2D  2g", "2C  4e / .  4f / 2D  2g"),
    ("4C  2e / 4D / 2E  2g", "4C  2e / 4D  . / 2E  2g"),
    ("4C  4e / 4D / 2E  2g", "4C  4e / 4D  4r / 2E  2g"),
    ("4C  4e / 4D  4f  . / 2E  2g", "4C  4e / 4D  4f / 2E  2g"),
    ("=1  =1 / 4C  4e / =2 / 4D  4f", "=1  =1 / 4C  4e / =2  =2 / 4D  4f"),
    ("4C  4e / 4D 4f", "4C  4e / 4D  4f"),
    ("4C 4G  4ee / 4D 4A", "4C 4G  4ee / 4D 4A  4r"),
    ("*^ / 4c  4e / *v  * / 4d", "*^ / 4c  4e / *v  *v / 4d"),
    ("4c  4e / *v  * / 4d  4f", "4c  4e / *  * / 4d  4f"),
    # The cause of a wrong time is a note before the line where it shows.
    ("2C  2e  4g / .  .  2a / 2D  2f  2b", "2C  2e  4g / .  .  4a / 2D  2f  2b"),
    ("2C  2e  8gL / .  .  16aJ / .  .  4b / 2D  2f  2b", "2C  2e  8gL / .  .  8aJ / .  .  4b / 2D  2f  2b"),
    ("2C  2e  4g / .  .  8a / 2D  2f  2b", "2C  2e  4g / .  .  4a / 2D  2f  2b"),
    ("4C  4e  8g 8b / 4D  4f  4a", "4C  4e  4g 4b / 4D  4f  4a"),
    ("4C  4e / 4D  f / 4E  4g", "4C  4e / 4D  4f / 4E  4g"),
    ("=1 / 4c / =2 / 4d / =9 / 4e / =4 / 4f", "=1 / 4c / =2 / 4d / =3 / 4e / =4 / 4f"),
    ("=1 / 4c / =2 / 4d / =2 / 4e / =3:|! / 4f", "=1 / 4c / =2 / 4d / =3 / 4e / =4:|! / 4f"),
    ("=1  =1 / 4c  4e / =2  =3 / 4d  4f", "=1  =1 / 4c  4e / =2  =2 / 4d  4f"),
]


@pytest.mark.parametrize(("wrong", "right"), LINES)
def test_a_line_is_brought_into_step(wrong, right):
    def whole(rows):
        return kern(rows + " / " + "  ".join(["*"] * (right.split(" / ")[-1].count("  ") + 1)))

    assert mended(whole(wrong)) == whole(right)


@pytest.mark.parametrize("text", ["4c  4e / 4c  4e4d  4f / 4e  4g", "=23  =23 / 2c  2e / =4  =24 / 2d  2f"])
def test_no_guess_would_remove_what_may_be_right(text):
    assert kernmens.validate_text(kern(text), select=["field-count", "barline-mismatch"])[0].fix is None


def test_a_middle_of_a_tie_with_no_ends_goes():
    text = kern("4c / 4d_ / 4e")
    assert {with_fix(text, d) for d in kernmens.validate_text(text, select=["ties"])} == {text.replace("_", "")}
