"""Selecting, ignoring and silencing codes, in the API and in configuration files."""

import json

import pytest
from helpers import found, kern

import kernmens

WARNED = kern("[4c / (4d.")


def codes(text, **options):
    return [line.split()[1] for line in found(text, **options)]


def reported(result):
    return [(row["path"].replace("\\", "/"), row["code"]) for row in json.loads(result.stdout)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["unclosed-tie", "unclosed-slur", "misplaced-dot"]),
        ({"select": "ties"}, ["unclosed-tie"]),
        ({"select": []}, []),
        ({"ignore": ["notes", "unclosed-slur"]}, ["unclosed-tie"]),
        ({"select": ["misplaced-dot"], "ignore": ["notes"]}, ["misplaced-dot"]),
        ({"select": ["ties"], "ignore": ["ties"]}, []),
        ({"severities": {"all": "info", "ties": "warning"}}, ["unclosed-tie"]),
    ],
)
def test_choices_in_the_api(options, expected):
    assert codes(WARNED, **options) == expected


def test_severities_decide_whether_load_raises():
    with pytest.raises(kernmens.InvalidScoreError, match="unclosed-tie"):
        kernmens.loads(WARNED, severities={"ties": "error"})
    assert len(list(kernmens.loads(kern("4ef"), ignore=["two-pitches"]).notes())) == 1


def test_a_file_that_cannot_be_read_is_never_silent():
    assert codes("", ignore=["all"]) == ["empty-file"]


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"ignore": ["unclosed-tei"]}, ValueError, "did you mean `unclosed-tie`"),
        ({"severities": {"ties": "fatal"}}, ValueError, "error, warning or info"),
        ({"selected": []}, TypeError, "the options are"),
    ],
)
def test_wrong_choices(options, error, words):
    with pytest.raises(error, match=words):
        kernmens.validate_text(WARNED, **options)


def test_a_comment_silences_the_next_line():
    text = kern("!! kernmens: ignore[misplaced-dot, slurs] as printed / !LO:TX:t=hm / (4c. / 4d.")
    assert found(text) == ["5:3 misplaced-dot"]


def test_a_comment_silences_the_whole_file():
    assert codes(WARNED + "!!!kernmens: ignore-file[notes,ties]\n") == ["unclosed-slur"]


def test_a_directive_with_no_code_is_reported():
    assert codes("!! kernmens: ignore\n" + kern("4c")) == ["invalid-directive"]


@pytest.mark.parametrize(
    ("name", "head"), [("kernmens.toml", "version = 1\n"), ("pyproject.toml", "[tool.kernmens]\n")]
)
def test_a_configuration_is_found_above_the_paths(cli, save, name, head):
    save(
        head + 'ignore = ["slurs"]\nexclude = ["drafts", "a/old-*"]\nseverities = { ties = "error" }', f"corpus/{name}"
    )
    for path in ["a/one.krn", "a/old-two.krn", "a/drafts/three.krn"]:
        save(WARNED, f"corpus/{path}")
    result = cli("check", "corpus/a", "--format", "json")
    assert reported(result) == [("corpus/a/one.krn", "unclosed-tie"), ("corpus/a/one.krn", "misplaced-dot")]
    assert result.exit_code == 1
    assert cli("check", "corpus/a/old-two.krn").stdout.startswith("Checked 0 files")
    assert cli("check", "corpus/a", "--no-config").exit_code == 0


def test_flags_add_to_the_configuration_and_select_replaces_it(cli, save):
    save('ignore = ["slurs"]', "kernmens.toml")
    save(WARNED)

    def run(*flags):
        return [code for _, code in reported(cli("check", ".", "--format", "json", *flags))]

    assert run("--ignore", "ties") == ["misplaced-dot"]
    assert run("--select", "slurs,no-tempo") == ["no-tempo", "unclosed-slur"]
    assert run("--severity", "notes=info,ties=info") == []
    assert run("--exclude", "**/sc*.krn") == []


def test_a_leading_slash_anchors_a_pattern_and_a_file_named_twice_is_checked_once(cli, save):
    for path in ["drafts/a.krn", "deep/drafts/b.krn"]:
        save(WARNED, path)
    assert "Checked 1 file:" in cli("check", ".", "./deep/drafts/b.krn", "--exclude", "/drafts").stdout


def test_strict(cli, save):
    save(WARNED)
    assert [cli("check", ".", *flags).exit_code for flags in ([], ["--strict"])] == [0, 1]
    save("strict = true", "kernmens.toml")
    assert [cli("check", ".", *flags).exit_code for flags in ([], ["--no-strict"])] == [1, 0]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("ignore = [", "not valid TOML"),
        (b"\xe9", "not valid TOML"),
        ('ignore = "ties"', "must be a list"),
        ("ignor = []", "no setting `ignor`"),
        ('select = ["tie"]', "did you mean `ties`"),
        ("version = 2\nnew = 1", "format version 2"),
        ('encoding = "klingon"', "no text encoding"),
    ],
)
def test_a_wrong_configuration_is_explained(cli, save, content, words):
    save(content, "kernmens.toml")
    result = cli("check", save(WARNED))
    assert (result.exit_code, words in result.stderr, "kernmens.toml" in result.stderr) == (2, True, True)


def test_a_configuration_saved_on_windows(cli, save):
    save('ignore = ["all"]\r\n'.encode("utf-8-sig"), "other.toml")
    assert "0 warnings" in cli("check", save(WARNED), "--config", "other.toml").stdout


def test_explain(cli):
    assert all(word in cli("explain", "unclosed-tie").stdout for word in ["warning", "Wrong:", "[4c\n4c]"])
    assert "reversed-beam" in cli("explain", "beams").stdout
    assert "two-pitches" not in cli("explain", "beams").stdout
    assert "did you mean" in cli("explain", "two-pitch").stderr
