"""Spine paths, and recovery from faults of the grid."""

import pytest
from helpers import errors, found, kern, only, table, timing

import kernmens


def test_voices_of_a_split_are_numbered_from_the_left():
    score = kernmens.loads(kern("4c / *^ / 4d  2f / *^  * / 4e  4g  . / *v  *v  *v / 4a"))
    assert [(n.pitch.name, n.voice) for n in score.notes()] == [
        ("C4", 1),
        ("D4", 1),
        ("F4", 2),
        ("E4", 1),
        ("G4", 2),
        ("A4", 1),
    ]


def test_an_exchange_moves_spines_that_are_not_neighbours():
    score = kernmens.loads(kern("2C  la  4e / *x  *  *x / 4f  le  .", "**kern  **text  **kern"))
    assert [n.spine for n in score.notes()] == [1, 3, 3]


def test_an_added_spine_starts_now_and_a_spine_may_end_early():
    score = kernmens.loads(table("**kern / 2c / *+ / *  **mens / 2d  Me / *-  * / Mf / *-"))
    assert timing(score) == ["C4 0 2", "D4 2 2", "E4 2 2", "F4 4 2"]
    assert ([spine.type for spine in score.spines], score.duration) == (["**kern", "**mens"], 6)


def test_a_spine_may_change_its_type():
    score = kernmens.loads(table("**kern / 4c / **text / 4d / *-"))
    assert (timing(score), score.spines[1].texts[0].onset) == (["C4 0 1"], 1)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("**kern  ** / 4c  x / *-  *-", "1:8 invalid-header"),
        ("*kern / 4c / *-", "1:1 invalid-header"),
        ("! hm / **kern / 4c / *-", "1:1 outside-spines"),
        ("Two / lines / **kern / 4c / *-", "1:1 outside-spines"),
        ("**kern / 4c / *- / 4d / 4e", "4:1 outside-spines"),
        ("**kern  **kern / 4c  4e / *-  *", "3:1 missing-terminator"),
        ("**kern  **kern / 4c  4e / *-", "3:1 field-count"),
        ("**kern / 4c / *-  *-", "3:1 field-count"),
        ("**kern  **kern / *M2/4 / 2c  2e / *-  *-", "2:6 field-count"),
        ("**kern  **kern / !  !  ! / 2c  2e / *-  *-", "2:5 field-count"),
        ("**kern  **kern / =1 / 2c  2e / *-  *-", "2:3 field-count"),
        ("**kern  **kern / 2c  * / 2d  2e / *-  *-", "2:4 mixed-record"),
        ("**kern  **kern  **kern / *  2c  2e / 2c  2d  2f / *-  *-  *-", "2:1 mixed-record"),
        ("**kern  **kern / !  2c / 2d  2e / *-  *-", "2:3 mixed-record"),
        ("**kern  **kern / clefG2  * / 2d  2e / *-  *-", "2:1 lost-star"),
        ("**kern  **kern / 4C  2c / 4D  .. / *-  *-", "3:4 missing-pitch"),
        ("**kern  **kern / *M2/4  *M2/4 / =1  =1 / 4C  4c / 4D  =2 / =2  =2 / 2C  2c / *-  *-", "5:4 mixed-record"),
        ("**kern / *^ / 4c  4e / *  *v / 4d / 4e / *-", "4:3 lone-join"),
        ("**kern / *^ / 4c  4e / *v  * / 4d  4f / *-  *-", "4:1 lone-join"),
        ("**kern / 4c / 4d  4f / 4e  4g / =  = / *v  *v / 4c / *-", "3:1 field-count"),
        ("**kern / *^ / 4c  4e / 4d / 4e / = / 4f / *-", "4:1 field-count"),
        ("4c  4e / 4d  4f / *-  *-", "1:1 missing-header"),
        ("Dear reader, / this is a letter.", "1:1 missing-header"),
    ],
)
def test_one_fault_gives_one_diagnostic(text, fault):
    assert found(table(text)) == [fault]


def test_a_lost_field_is_found_in_the_middle_of_its_line():
    text = kern("4C  la  2e  4g / 4D  .  4a / 2E  li  2f  2b", "**kern  **text  **kern  **kern")
    assert errors(text) == ["3:6 field-count"]
    assert [n.spine for n in kernmens.loads(text, recover=True).notes() if n.span.line == 3] == [1, 4]


def test_a_surplus_null_is_dropped_and_not_a_note():
    assert timing(kern("4C  4e / 4D  .  4f / 4E  4g"))[2:4] == ["D3 1 1", "F4 1 1"]


def test_an_empty_cell_is_pointed_at():
    diagnostic = only("**kern\t**kern\t**kern\n2C\t2G\t4e\n.\t\t4f\n*-\t*-\t*-\n")
    assert (diagnostic.span.column, diagnostic.fix.replacement) == (3, ".")


def test_faults_on_neighbouring_lines_are_each_reported():
    assert errors(kern("4C  4e / 4D / 4E / 4F  4a / 4GA  4b")) == [
        "3:3 field-count",
        "4:3 field-count",
        "6:3 two-pitches",
    ]


def test_a_lyric_may_look_like_a_barline():
    score = kernmens.loads(kern("=a  4c", "**text  **kern"))
    assert next(score.notes()).lyric == "=a"


def test_a_second_header_with_no_terminator_before_it():
    assert errors(table("**kern / 4c / **kern  **kern / 4c  4e / *-  *-")) == ["2:1 missing-terminator"]


SEVERAL = "!!!OTL: One\n**kern\n4c\n*-\n!!!ENC: us\n!!!OTL: Two\n**kern\t**kern\n2D\t2fa\n*-\t*-\n"


def test_several_scores_in_a_file(save):
    first, second = kernmens.load_all(save(SEVERAL), recover=True)
    assert (dict(first.metadata), dict(second.metadata)) == ({"OTL": "One", "ENC": "us"}, {"OTL": "Two"})
    assert (timing(first), timing(second)) == (["C4 0 1"], ["D3 0 2", "F4 0 2"])
    assert [[d.span.line for d in s.diagnostics if d.severity == "error"] for s in (first, second)] == [[], [8]]
    with pytest.raises(kernmens.InvalidScoreError, match="two-pitches"):
        kernmens.load_all(save(SEVERAL))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_each_of_several_scores_is_written_as_it_was_saved(save, tmp_path, encoding):
    text = "**kern\r\n4c\r\n*-\r\n", "!!!!SEGMENT: é\r\n**kern\r\n4d\r\n*-"
    kernmens.dump(kernmens.load_all(save("".join(text).encode(encoding)))[1], tmp_path / "second.krn")
    assert (tmp_path / "second.krn").read_bytes() == text[1].encode(encoding)


def test_load_says_that_it_gives_only_the_first_score():
    score = kernmens.loads(SEVERAL.replace("2fa", "2f"))
    assert timing(score) == ["C4 0 1"]
    assert [d.code for d in score.diagnostics if d.severity != "info"] == ["several-scores"]


def test_a_line_that_recurs_is_read_by_where_it_stands():
    joined = "*^  *^ / 4c  4d  4e  4f / *v  *v  *v  *v / "
    assert [errors(kern(joined + after)) for after in ("4c", "4c  4e", "4c")] == [[], ["4:7 merged-joins"], []]
    assert [len(errors(kern(f"{row} / *clefG2  * / {row}"))) for row in ("4c  4e", "4c  4e  4g")] == [0, 1]
