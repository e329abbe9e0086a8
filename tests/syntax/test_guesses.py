"""Errors that published files repeat say what was probably meant."""

import pytest
from helpers import found, kern, only

import kernmens


def mended(text):
    fix, lines = only(text).fix, text.splitlines(keepends=True)
    start = sum(map(len, lines[: fix.span.line - 1])) + fix.span.column - 1
    end = sum(map(len, lines[: fix.span.end_line - 1])) + fix.span.end_column - 1
    assert not fix.safe
    return text[:start] + fix.replacement + text[end:]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("*k[0]", "*k[]"),
        ("*k[X]", "*k[]"),
        ("*k[f#,c#]", "*k[f#c#]"),
        ("*k[b- e-]", "*k[b-e-]"),
        ("*k[e-3b-]", "*k[e-b-]"),
        ("*k[bbeb]", "*k[b-e-]"),
        ("*k[3#]", "*k[f#c#g#]"),
        ("*k[f#", "*k[f#]"),
        ("*M160", "*MM160"),
        ("*M72", "*MM72"),
        ("*M68", "*M6/8"),
        ("*M4\\4", "*M4/4"),
        ("*MM=96", "*MM96"),
        ("*clefG6", "*clefG2"),
        ("*cleff4", "*clefF4"),
        ("*clefG2v8", "*clefGv2"),
        ("*clefC43", "*clefC4"),
        ("*metC|", "*met(C|)"),
    ],
)
def test_a_misspelled_interpretation_gets_a_guess(written, meant):
    text = kern(f"{written} / 4c")
    assert only(text).message.endswith(f"is it `{meant}`?")
    assert mended(text) == kern(f"{meant} / 4c")


@pytest.mark.parametrize("written", ["*k[h#]", "*M3/", "*M", "*M5", "*clefN", "*clefC7"])
def test_no_guess_where_there_is_no_telling(written):
    assert only(kern(f"{written} / 4c")).fix is None


@pytest.mark.parametrize("prose", ["Sung at harvest.\n", "Sung at harvest,\nand at weddings.\n"])
@pytest.mark.parametrize("place", ["!!!OTL: Song\n{}**kern\n4c\n*-\n", "**kern\n4c\n*-\n{}!!!ENC: Anon\n"])
def test_prose_among_the_reference_records_becomes_comments(prose, place):
    assert "among the reference records" in only(place.format(prose)).message
    assert mended(place.format(prose)) == place.format("".join(f"!! {line}\n" for line in prose.splitlines()))


@pytest.mark.parametrize("prefix", ["", "4"])
def test_roman_numerals_under_a_kern_header_are_one_finding(prefix):
    numerals = ["I", "V7b/V", "r", "viio", "IVb", "iiD7", "Gn", "I64"]
    text = kern(" / ".join(f"4c  {prefix}{numeral}" for numeral in numerals))
    assert found(text) == ["1:8 wrong-header"]
    assert [finding.split()[1] for finding in found(mended(text))] == ["malformed-marking"]  # `I64` is no **harm
    score = kernmens.loads(text, recover=True)
    assert (len(list(score.notes())), len(score.spines[1].texts), kernmens.dumps(score)) == (8, 8, text)


def test_a_few_tokens_that_look_like_numerals_are_faults_of_their_own():
    assert found(kern("4c / 4I / 4d / 4v / 4e / 4I / 4f")) == [f"{line}:1 missing-pitch" for line in (3, 5, 7)]
