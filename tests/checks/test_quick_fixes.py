"""Each fix is a guess that clears its finding and adds none."""

import pytest
from helpers import found, kern, mens, only, with_fix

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
    assert found(result := with_fix(text, fault)) == []
    return result


@pytest.mark.parametrize(("wrong", "right"), SPANNERS)
def test_a_loose_end_gets_its_partner_or_goes(wrong, right):
    assert mended(kern(wrong)) == kern(right)


def test_a_loose_ligature_gets_two_notes():
    assert mended(mens("[sc / sd / se")) == mens("[sc / sd] / se")
