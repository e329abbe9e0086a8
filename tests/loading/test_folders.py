"""What a run over folders reads, and what it says of the rest."""

import json
import os
from pathlib import Path

import pytest
from helpers import kern

import kernmens

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs links")

COMMANDS = [
    "check repo",
    "check repo --format json",
    "notes repo",
    "search repo --pitches C",
    "search repo --pitches C --format jsonl",
    "convert repo -o out --to kern",
    "omr check repo",
    "omr tokenize repo",
    "omr repair repo -o out",
    "omr score repo repo",
]


@pytest.fixture
def repo(save, tmp_path):
    save(kern("4c"), "repo/b.krn")
    return tmp_path / "repo"


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("secret", ["private.txt", "private.krn", "repo/.git/config"])
def test_a_link_that_leads_out_is_named_and_not_read(cli, save, repo, command, secret):
    (repo / "a.krn").symlink_to(save("hush hush\n", secret))
    result = cli(*command.split())
    assert "Skipped repo/a.krn: it is a link that leads out" in result.stderr
    assert "assed over " in result.output
    assert "(see --follow-links)" in result.output
    assert "hush" not in result.output
    assert not Path("out/a.krn").exists()


def test_fixing_writes_through_no_link(cli, save, repo):
    (repo / "a.krn").symlink_to(outside := save(kern("4d."), "outside.krn"))
    cli("check", "repo", "--fix")
    assert outside.read_text() == kern("4d.")


def test_links_are_followed_inside_the_folders_when_named_and_on_request(cli, save, repo):
    (repo / "a.krn").symlink_to(save(kern("4d"), "other/c.krn"))
    (repo / "same.krn").symlink_to("b.krn")
    assert cli("check", "repo").stdout.startswith("Checked 2 files")
    assert cli("check", "repo", "other").stdout.startswith("Checked 4 files")
    assert cli("check", "repo/a.krn").stdout.startswith("Checked 1 file")
    assert cli("check", "repo", "--follow-links").stdout.startswith("Checked 3 files")


def test_a_linked_folder_is_counted_and_a_circle_ends(cli, save, repo, tmp_path):
    save(kern("4d"), "other/c.krn")
    (repo / "more").symlink_to(tmp_path / "other")
    (tmp_path / "other/back").symlink_to(repo)
    (tmp_path / "other/again").symlink_to(tmp_path / "other")
    assert "passed over 1 link (see --follow-links)" in cli("check", "repo").stdout
    assert cli("check", "repo", "--follow-links").stdout.startswith("Checked 2 files")


def test_the_summary_counts_the_music_that_is_passed_over(cli, save, repo):
    for name in ("a.musicxml", "c.mxl", "d.ekrn", "e.mei", "f.mus", "drafts/g.krn", "drafts/h.krn", "notes.txt"):
        save("x", f"repo/{name}")
    save("<?xml version='1.0'?>\n<!-- c --><score-partwise>", "repo/i.xml")
    save("<project/>", "repo/pom.xml")
    assert cli("check", "repo", "--exclude", "drafts").stdout.partition("; passed over ")[2] == (
        "1 **ekern file (see `kernmens omr`), 3 MusicXML files (see --from musicxml), 1 MEI file (see --from mei), "
        "1 Musileng file (see --from musileng), 2 excluded files (see --no-exclude)\n"
    )
    assert "Checked 3 files" in cli("check", "repo", "--exclude", "drafts", "--no-exclude").stdout
    result = cli("check", "repo", "--exclude", "drafts", "--format", "json")
    assert (json.loads(result.stdout), "Passed over 1 **ekern" in result.stderr) == ([], True)
    assert "3 Humdrum files (see --from humdrum)" in cli("check", "repo", "--from", "musicxml").stdout


def test_scoring_counts_the_truths_that_it_passes_over(cli, save, repo):
    save(kern("4c"), "made/b.krn")
    save("<score-partwise/>", "repo/a.musicxml")
    assert "1 MusicXML file (see --from musicxml)" in cli("omr", "score", "made", "repo").stderr
    with pytest.warns(UserWarning, match="musicxml=True"):
        assert list(kernmens.omr.compare_folders("made", "repo")) == ["b.krn"]


def test_the_functions_name_a_link_too(save, repo):
    (repo / "a.krn").symlink_to(save(kern("4c"), "outside.krn"))
    link, plain = kernmens.validate_paths(repo)
    assert (link.diagnostics, "leads out" in str(link.error), plain.error) == ((), True, None)
    with pytest.warns(UserWarning, match=r"a\.krn: it is a link"):
        assert len(kernmens.search(repo, pitches="C")) == 1
    assert list(kernmens.omr.compare_folders(repo, repo, follow_links=True)) == ["a.krn", "b.krn"]
