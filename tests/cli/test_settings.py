"""Each file has its nearest configuration, in every command."""

import json
from pathlib import Path

import pytest
from helpers import kern

SLUR = kern("(4c")
CZECH = ("!!!COM: Dvořák\n" + kern("4c  řeka", "**kern  **text")).encode("cp1250")


@pytest.mark.parametrize("paths", ["old/a.krn", "old/a.krn new/b.krn", "old", "."])
def test_a_file_is_judged_alike_whatever_is_checked_with_it(cli, save, paths):
    save("strict = true", "kernmens.toml")
    save('ignore = ["slurs"]', "old/kernmens.toml")
    save(SLUR, "old/a.krn")
    save(kern("4c"), "new/b.krn")
    assert cli("check", *paths.split()).exit_code == 0
    save(SLUR, "new/b.krn")
    assert cli("check", *paths.split()).exit_code == (paths in (".", "old/a.krn new/b.krn"))


def test_only_the_strict_folder_fails_in_junit(cli, save):
    save("strict = true", "new/kernmens.toml")
    save(SLUR, "old/a.krn")
    save(SLUR, "new/b.krn")
    report = cli("check", ".", "--format", "junit").stdout
    assert (report.count("<failure"), report.count("<system-out")) == (1, 1)


def test_exclusion_is_the_same_for_a_named_file(cli, save, monkeypatch):
    save('exclude = ["vendor", "*.hmd"]', "kernmens.toml")
    for folder in ("vendor", "own"):
        save("", f"{folder}/kernmens.toml")
        save(SLUR, f"{folder}/a.hmd")
    for paths in (["."], ["vendor/a.hmd", "own/a.hmd"]):
        found = json.loads(cli("check", *paths, "--format", "json").stdout)
        assert [Path(finding["path"]).parent.name for finding in found] == ["own"]
    monkeypatch.chdir("vendor")
    assert "Checked 1 file" in cli("check", ".").stdout


def test_each_configuration_has_its_baseline(cli, save):
    for folder in "ab":
        save('strict = true\nbaseline = "known.json"', f"{folder}/kernmens.toml")
        save(SLUR, f"{folder}/{folder}.krn")
    assert cli("check", ".", "--update-baseline").exit_code == 0
    assert [list(json.loads(Path(f, "known.json").read_text())["files"]) for f in "ab"] == [["a.krn"], ["b.krn"]]
    assert "2 in the baseline" in cli("check", ".").stdout


@pytest.mark.parametrize(
    "command",
    [
        "notes cz",
        "notes cz/a.krn -j2 plain.krn",
        "convert cz/a.krn --transpose M2 --to kern -o -",
        "convert cz/a.krn --to musicxml -o -",
        "diff cz/a.krn plain.krn",
        "omr repair cz/a.krn -o -",
    ],
)
def test_every_command_reads_as_the_configuration_says(cli, save, command):
    save('encoding = "cp1250"', "cz/kernmens.toml")
    save(CZECH, "cz/a.krn")
    save(kern("4c  la", "**kern  **text"), "plain.krn")
    assert "řeka" in cli(*command.split()).stdout
    assert "řeka" not in cli(*command.split(), "--no-config").stdout
    assert "řeka" not in cli(*command.split(), "--encoding", "cp1252").stdout


def test_the_truth_is_read_as_the_configuration_says(cli, save):
    save('encoding = "cp1250"', "truth/kernmens.toml")
    save(CZECH, "truth/a.krn")
    save(CZECH.decode("cp1250"), "made/a.krn")
    total = json.loads(cli("omr", "score", "made", "truth", "--format", "json").stdout)["total"]
    assert total["character_error_rate"]["count"] == 0


def test_other_commands_take_only_the_settings_for_reading(cli, save):
    save('ignore = ["notes"]\nexclude = ["*.krn"]', "kernmens.toml")
    assert "two-pitches" in cli("notes", save(kern("4ce"))).stderr


def test_a_faulty_configuration_is_named_by_any_command(cli, save):
    save("encoding = 3", "kernmens.toml")
    result = cli("notes", save(kern("4c")))
    assert (result.exit_code, "`encoding` must be" in result.stderr, result.stdout) == (2, True, "")
