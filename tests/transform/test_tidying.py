import pytest
from helpers import kern, table

import kernmens
from kernmens import transform


def barlines(text):
    once = transform.renumber(kernmens.loads(kern(text)))
    assert transform.renumber(once) == once
    return " ".join(line.split("\t")[0] for line in kernmens.dumps(once).splitlines() if line[0] == "=")


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("*M2/4 / =4- / 2c / =9 / 2d / =9 / 2e / ==", "=1- =2 =3 =="),
        ("*M2/4 / 2c / = / 2d / =:|! / 2e / ==", "=2 =3:|! =="),
        ("*M2/4 / 4c / =2 / 2d / =3 / 4e / =4:|!|: / 4f / =5 / 2g / ==", "=1 =2 =:|!|: =3 =="),
        ("*M2/4 / =1 / 4c / =2 / 2d / ==", "=0 =1 =="),
        ("*M2/4 / =1 / 2c / = / 2d / =2 / 2e / =3", "=1 =2 =3 =4"),
        ("*M2/4 / =3 / 2c / =4a / 2d / =4b:|! / 2e / =5 / 2f / ==", "=1 =2a =2b:|! =3 =="),
        ("*M2/4 / =3 / 2c / =4 / 0r / =8 / 2e / ==", "=1 =2 =6 =="),
        ("*M2/4 / =||7 / 2c / =@55 / 2d / ==", "=||1 =2@55 =="),
        ("*M2/4 / =5 / 1c / =- / 1d / =6 / 2e / ==", "=1 =- =2 =="),
        ("*M2/4 / =5 / 1c / =- / 1d / =7 / 2e / ==", "=1 =- =2 =="),
    ],
)
def test_measures_are_numbered_as_the_model_counts_them(text, right):
    assert barlines(text) == right


def test_renumbering_keeps_aligned_tabs_and_line_ends(save):
    text = "**kern\t\t**text\r\n=7\t\t=7\r\n4c\t\tf\u00fcr\r\n*-\t\t*-\r\n"
    assert kernmens.dumps(transform.renumber(kernmens.load(save(text)))) == text.replace("7", "1")


def test_words_keep_their_unnumbered_barlines():
    text = kern("=7  = / 4c  la", "**kern  **text")
    assert kernmens.dumps(transform.renumber(kernmens.loads(text))) == text.replace("7", "1")


def test_spines_with_barlines_of_their_own_are_refused():
    text = kern("*M2/4  *M3/4 / =1  =1 / 2c  2.e / =2  . / 4d  . / .  =2 / 4d  4e / ==  ==")
    with pytest.raises(ValueError, match="barlines of their own"):
        transform.renumber(kernmens.loads(text))


def stripped(text, *kinds, header="**kern"):
    return kernmens.dumps(transform.strip(kernmens.loads(kern(text, header)), *kinds))


def test_stems_and_beams_go_with_the_signs_that_qualify_them():
    text = "8c/L> 8e/ / 16d\\Jk' / !!!RDF**kern: > = above"
    assert stripped(text, "beams") == kern("8c/ 8e/ / 16d\\' / !!!RDF**kern: > = above")
    assert stripped(text, "stems") == kern("8cL> 8e / 16dJk' / !!!RDF**kern: > = above")


def test_a_long_is_no_beam():
    assert stripped("Lc/ / Sd", "beams", "stems", header="**mens") == kern("Lc / Sd", "**mens")


def test_a_note_stays_if_its_signs_would_merge():
    assert stripped("4c^/^", "stems") == kern("4c^/^")


def test_layout_goes_but_words_and_corrections_stay():
    kept = "!LO:TX:t=dolce  ! / !LO:SIC:s=4d  !a remark / 4c  4e"
    text = "!!LO:LB:g=z / !LO:N:vis=2  !LO:S:a / " + kept.replace("dolce  !", "dolce  !LO:N:xstem")
    assert stripped(text, "layout") == kern(kept)


def test_a_null_line_stays_where_it_places_a_figure():
    header = "**kern  **fb"
    placed = "1C  5 / .  . / .  . / .  6"
    assert stripped(f"*  * / !  ! / 2D  . / .  . / {placed}", "null-lines", header=header) == kern(
        f"2D  . / {placed}", header
    )


def test_a_null_line_stays_under_a_timebase():
    text = "*tb4 / c / . / d"
    assert stripped(text, "null-lines") == kern(text)


@pytest.mark.parametrize("kinds", [(), ("slurs",)])
def test_the_kinds_are_named(kinds):
    with pytest.raises(ValueError, match="`null-lines`"):
        transform.strip(kernmens.loads(table("**kern / 4c / *-")), *kinds)
