import pytest
from helpers import SCORES, kern

import kernmens

EVERYTHING = ("--renumber", "--sort-signifiers", "--strip", "stems,beams,null-lines,layout")
TIDY = kern("*M2/4  *M2/4 / =1  =1 / 2c/  e2 / =7  =7 / 2d  2f / ==  ==")


def test_with_no_option_only_blanks_change(cli, save):
    path = save(TIDY.replace("2d\t", "2d \t\t").replace("=7\n", "=7 \n\n").removesuffix("\n"))
    result = cli("format", ".")
    assert (result.exit_code, result.stderr) == (0, "1 file formatted, 0 left unchanged\n")
    assert path.read_text() == TIDY


@pytest.mark.parametrize("aligned", [TIDY.replace("\t", "\t\t"), TIDY.replace("\t=", "\t\t=")])
def test_aligned_columns_stay(cli, save, aligned):
    path = save(aligned)
    cli("format", "--renumber", "--strip", "stems", path)
    assert path.read_text() == aligned.replace("=7", "=2").replace("2c/", "2c")


def test_the_encoding_and_the_line_ends_stay(cli, save):
    def saved(text):
        return f"!!!OTL: Gr\u00fc\u00df\n{text}".replace("\n", "\r\n").encode("utf-16")

    path = save(saved(TIDY))
    cli("format", "--sort-signifiers", path)
    assert path.read_bytes() == saved(TIDY.replace("e2", "2e"))


@pytest.mark.parametrize(("flag", "shown"), [("--check", "Would format score.krn\n"), ("--diff", "+=2\t=2\n")])
def test_check_and_diff_tell_of_work_and_do_none(cli, save, flag, shown):
    path = save(TIDY)
    assert cli("format", flag, "score.krn").exit_code == 0
    result = cli("format", flag, "--renumber", "score.krn")
    assert result.exit_code == 1
    assert shown in result.stdout
    assert path.read_text() == TIDY


def test_the_configuration_gives_the_style_and_flags_override_it(cli, save):
    save('[format]\nrenumber = true\nstrip = ["stems"]\n', "kernmens.toml")
    assert cli("format", "-", input=TIDY).stdout == TIDY.replace("=7", "=2").replace("2c/", "2c")
    assert cli("format", "-", "--no-renumber", "--strip", "", input=TIDY).stdout == TIDY


@pytest.mark.parametrize("setting", ['strip = ["slurs"]', "renumber = 1", "indent = 4"])
def test_a_wrong_setting_is_named(cli, save, setting):
    save(f"[format]\n{setting}\n", "kernmens.toml")
    result = cli("format", save(TIDY))
    assert result.exit_code == 2
    assert setting.split()[0] in result.stderr


def test_a_file_with_errors_loses_only_its_safe_blanks(cli, save):
    faulty = TIDY.replace("2d", "2dg")
    path = save(faulty + "\n")
    result = cli("format", "--renumber", path)
    assert result.exit_code == 1
    assert "two-pitches" in result.stderr
    assert path.read_text() == faulty


def test_what_one_step_uncovers_is_tidied_too(cli, save):
    path = save("**kern\n2c/#\n!LO:N:vis= \n.\n2d\n*-\n")
    cli("format", *EVERYTHING, path)
    assert path.read_text() == kern("2c# / 2d")


def test_each_score_of_a_file_is_formatted(cli, save):
    path = save(TIDY * 2)
    cli("format", "--renumber", path)
    assert path.read_text() == TIDY.replace("=7", "=2") * 2


def test_what_is_no_score_is_left_alone(cli, save):
    path = save(b"MThd\0\0\0\6 \n\n")
    assert cli("format", path).exit_code == 1
    assert path.read_bytes() == b"MThd\0\0\0\6 \n\n"


@pytest.mark.parametrize("source", sorted(SCORES.iterdir()), ids=lambda path: path.name)
def test_formatting_keeps_the_music_and_is_done_after_one_pass(cli, save, source):
    path = save(source.read_bytes(), source.name)
    assert cli("format", *EVERYTHING, path).exit_code == 0
    assert kernmens.diff(kernmens.load(source), kernmens.load(path)) == []
    assert cli("format", "--check", *EVERYTHING, path).exit_code == 0
