"""What editions do on purpose is info or silence, and the same thing elsewhere is still a warning."""

import pytest
from helpers import found, kern, only, played

import kernmens


def infos(text):
    return [d.code for d in kernmens.validate_text(text) if d.severity == "info" and not d.code.startswith("no-")]


@pytest.mark.parametrize(
    "rows",
    [
        "=7 / 2c] / =8 / 2d",
        "2c] / =7 / 2d",
        "=7 / 2c / =8 / [2d",
        "=7 / 2c / =8 / 2d) / =9 / 2e",
        "=7 / (2c / =8 / 2d / =9",
        "=7 / 8cJ / 4d / =8 / 2e",
        "=7 / 2c / =8 / 4d / 8eL",
        "=7!|: / 2c / =8 / 2d",
        "*M2/4 / =7 / 2c / =8 / 4d / =:|! / 2e",
        "=7  =7 / 2C  4e",
    ],
)
def test_the_edge_of_an_excerpt(rows):
    assert (found(kern(rows)), infos(kern(rows))) == ([], ["cut-edge"])
    assert found(kern(rows.replace("=7", "=1").replace("=8", "=2").replace("=9", "=3"))) != []


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("=7 / 2c / 2c] / =8 / 2d", "unopened-tie"),
        ("=7 / [2c / 2d", "unclosed-tie"),
        ("=7 / 2c / =8 / [2d / ==", "unclosed-tie"),
        ("2c] / =2 / 2d", "unopened-tie"),
        ("=7 / 2c / =8 / 8dJ / =9 / 2e", "unopened-beam"),
        ("=7 / 2c / =8 / 2c / =9 / 2c / =10 / 2d)", "unopened-slur"),
    ],
)
def test_a_fault_inside_an_excerpt(rows, code):
    assert only(kern(rows)).code == code


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        ("*M2/1 / =1 / 0c / =2 / 1d / =3 / 0e / ==", "a final long follows"),
        ("*M2/1 / =1 / 0c / =2 / 1d / =3 / 0el / =4 / 0e / !!!RDF**kern: l = terminal long", "a final long follows"),
        ("*M3/4 / =1 / 2.c / =2 / 4d / =3 / *M2/4 / 2e", "the meter changes after it"),
        ("*M2/4 / =1 / 2c / =2 / 4g / =3 / *MX / 1c", "the meter changes after it"),
        ("*M2/4 / =1 / 2c / =2 / 1d; / ==", "closes a section with a fermata"),
        ("*M2/4 / =1 / 2c / =2 / 1r / =3 / 2c / =4 / 2c", "only rests"),
        ("*M2/4  *M2/4 / =1  =1 / 2C  2c / =2  =2 / 2C  2c / 4ryy  4d / =3  =3 / 2C  2c", "invisible rest"),
    ],
)
def test_a_measure_that_is_irregular_on_purpose(rows, reason):
    assert found(kern(rows)) == []
    assert [d.code for d in kernmens.validate_text(kern(rows)) if reason in d.message] == ["irregular-measure"]


def test_a_short_measure_ends_a_cadenza():
    text = kern("*M2/4 / =1 / 2c / =2 / 2c; / " + "16d / 16e / " * 5 + "=3 / 4d / =4 / 2c / =5 / 2c")
    assert (found(text), infos(text)) == ([], ["unmeasured-passage", "irregular-measure"])


def test_barlines_at_phrase_ends_are_one_finding_with_a_count():
    text = kern("*M2/2 / 1c / 1d / 1e / = / 1f / 2e / = / 1d / 1c / 1d / 1e / = / 1d / 1c / ==")
    (diagnostic,) = [d for d in kernmens.validate_text(text) if not d.code.startswith("no-")]
    assert (diagnostic.code, "in 4 measures" in diagnostic.message) == ("sparse-barlines", True)


def test_measures_of_twice_their_meter():
    assert only(kern("*M2/4 / =1 / 1c / =2 / 1d / =3 / 1e")).message.startswith("under `*M2/4` every measure holds 4")
    assert infos(kern("*M3/2 / =1 / 1.c / 1.d / =2 / 1.e / 1.d / =3 / 1.c")) == ["sparse-barlines"]


def test_a_final_long_stays_before_its_double_bar():
    score = kernmens.loads(kern("*M2/1 / =1 / 0c / =2 / 0.d / =3|| / 1e / =4 / 0f"))
    assert [measure.duration for measure in score.measures] == [8, 12, 4, 8]


def test_an_unnumbered_measure_goes_by_its_neighbour():
    text = kern("*M2/4 / =1 / 2c / = / 2.d / =2 / 2e / = / 2f / =4 / 2g")
    assert only(text).message.startswith("the measure after measure 1 holds 3")
    assert [measure.number for measure in kernmens.loads(text).measures] == [1, 1, 2, 3, 4]


def test_a_misplaced_barline_is_one_finding():
    diagnostic = only(kern("*M2/4 / =1 / 2c / =2 / 2d / 4e / =3 / 4f / =4 / 2g"))
    assert (diagnostic.code, diagnostic.span.line, diagnostic.related[0].span.line) == ("measure-too-long", 5, 8)


def test_a_spine_that_lacks_barlines_is_one_finding_with_a_count():
    rows = "=1  . / 2c  2e / =2  . / 2d  2f / =3  . / 2e  2g / ==  ."
    assert "lacks 4 in all" in only(kern(rows)).message
    (diagnostic,) = [d for d in kernmens.validate_text(kern(rows, "**kern  **cdata")) if "barline" in d.message]
    assert (diagnostic.code, diagnostic.spine, "none of the 4" in diagnostic.message) == ("unbarred-spine", 2, True)


def test_a_spine_with_no_barlines_hides_no_other_difference():
    text = kern("=1  =1  . / 2c  2e  x / =2  =3  . / 2d  2f  y", "**kern  **kern  **cdata")
    assert found(text) == ["4:4 barline-mismatch"]


def test_numbers_that_differ_in_a_row_are_one_finding():
    text = kern("=1  =1 / 2c  2e / =2  =3 / 2d  2f / =3  =4 / 2d  2f / =4  =5 / 2c  2e")
    assert only(text).message.endswith("and so do the next 2")


def test_a_repeat_in_one_part_is_its_own_and_is_not_played():
    text = kern("=1!|:  =1  =1 / 2C  2e  2g / =2:|!  =2  =2 / 2D  2f  2a")
    assert (found(text), infos(text), len(played(text))) == ([], ["own-repeat"], 6)
    assert found(kern("=1  =1  =1 / 2C  2e  2g / =2:|!  =2  =2 / 2D  2f  2a")) == ["4:1 barline-mismatch"]


def test_a_closing_repeat_may_be_final_in_one_spine_alone():
    assert found(kern("2C  2e / =:|!  ==:|!")) == []


@pytest.mark.parametrize(
    "rows",
    [
        "4c''",
        "4cTt",
        "1c 1c",
        "*M2/4 / =1 / 2c / =2 / *yyM1/4 / 4d / =3 / *yyM2/4 / 2e / =4 / 2f",
        "4c 4c< / !!!RDF**kern: < = below",
        "=1-zz / 4c",
        "*part3yy / 4c",
        "*d:dor-plag / 4c",
        "*met(C [3/2]) / 4c",
        "*tremoloy / 4c",
        "4c / !!!RDF**kern: show spaces",
    ],
)
def test_spellings_of_published_editions(rows):
    assert found(kern(rows)) == []


def test_a_tempo_with_words_and_a_staff_with_its_voice():
    score = kernmens.loads(kern("*staff1.2  *staff1.1 / *MM81[Slow]  *MM81 [Slow] / 4c  4e"))
    assert (found(kernmens.dumps(score)), len(score.parts)) == ([], 1)
    assert next(score.notes()).tempo.quarters_per_minute == 81


def test_a_malformed_barline_is_not_also_a_mismatch():
    assert found(kern("=16  =1=6 / 2C  2e")) == ["2:7 malformed-barline"]


def test_repeats_of_several_parts_are_one_finding():
    rows = "=1|:  =1|:  =1 / 2C  2e  2g / =2:|  =2:|  =2 / 2C  2e  2g / =3|:  =3  =3 / 2C  2e  2g / =4:|  =4  =4"
    assert (found(kern(rows)), infos(kern(rows))) == ([], ["own-repeat"])


def test_a_sign_that_ends_and_starts_a_repeat_needs_no_further_end():
    assert found(kern("2c / =:|!|: / 2d / =!|: / 2e / =:|!")) == []


def test_a_run_far_longer_than_its_meter_is_a_cadenza():
    assert infos(kern("*M2/4 / =1 / 2c / =2 / " + "8d / " * 11 + "=3 / 2c / =4 / 2c / =5 / 2c")) == [
        "unmeasured-passage"
    ]
