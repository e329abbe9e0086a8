"""`kernmens diff` on a whole commit."""

import json
import re

import pytest
from helpers import kern

OLD = "!!!OMD: Largo\n" + kern("*M2/4 / =1 / 2c / !!!OMD: Presto / =2 / 4d/ / 4e")


@pytest.fixture
def folders(save):
    for name in ("same.krn", "sub/changed.krn", "gone.krn"):
        save(OLD, f"old/{name}")
    save(OLD, "new/same.krn")
    return save(OLD.replace("4e", "4f").replace("4d/", "4d"), "new/sub/changed.krn")


def test_files_are_paired_by_name(cli, folders):
    result = cli("diff", "old", "new")
    assert result.exit_code == 1
    assert result.stdout.splitlines() == [
        "gone.krn: removed: the whole file",
        "sub/changed.krn: measure 2, beat 2, part 1: pitch: E4 becomes F4 [-9:1 +9:1]",
        "2 differences in 2 files",
    ]
    assert cli("diff", "old", "old").exit_code == 0


def test_statistics_count_by_kind(cli, folders):
    counts = json.loads(cli("diff", "old", "new", "--everything", "--statistics", "--format", "json").stdout)
    assert {row["kind"]: row["count"] for row in counts} == {"removed": 1, "stem": 1, "pitch": 1}


def test_naming_a_kind_looks_for_it(cli, folders):
    (row,) = json.loads(cli("diff", "old", "new", "--only", "stem", "--format", "json").stdout)
    assert (row["path"], row["kind"]) == ("sub/changed.krn", "stem")


def test_a_faulty_file_does_not_stop_the_others(cli, folders, save):
    save(kern("4cg"), "new/same.krn")
    result = cli("diff", "old", "new")
    assert (result.exit_code, "\nerror[two-pitches]" in result.stderr, "E4 becomes F4" in result.stdout) == (
        2,
        True,
        True,
    )


def test_a_link_that_is_not_followed_is_not_taken_for_a_removed_file(cli, folders, save, tmp_path):
    (tmp_path / "new/gone.krn").symlink_to(save(OLD, "elsewhere.krn"))
    result = cli("diff", "old", "new")
    assert (result.exit_code, "gone.krn" in result.stdout) == (2, False)
    assert cli("diff", "old", "new", "--follow-links").exit_code == 1


def test_a_file_is_not_compared_with_a_folder(cli, folders):
    assert "two files or two folders" in cli("diff", "old", folders).stderr


def test_the_page_shows_the_measure_before_and_after(cli, folders, save):
    save("!!!OTL: <script>alert(1)</script>\n" + OLD, "new/same.krn")
    page = cli("diff", "old", "new", "--everything", "--ignore", "stem", "--format", "html").stdout
    before, after = re.findall("<figure>.*?</figure>", page, re.DOTALL)
    assert (before.count('fill="#d1242f"'), after.count('fill="#1a7f37"')) == (1, 1)
    assert "&lt;script&gt;alert" in page
    assert page.count("<script>") == 1
