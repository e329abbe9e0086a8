"""Reading, repairing and scoring predictions."""

import json
import subprocess
import sys

import pytest
from helpers import errors, kern, table, timing
from hypothesis import given, settings, strategies as st
from strategies import any_text, damaged_scores, scores

import kernmens
from kernmens import omr

TRUTH = kern("*M2/4  *M2/4 / =1  =1 / 4C  4c / 4D  4d / =2  =2 / 2E  4e / .  4f / =3  =3 / 2G  2g / ==  ==")


@pytest.mark.parametrize(
    "prediction",
    [
        ["<bos>", "4C", "<t>", "8.c#", "<s>", "8.e", "<b>", "<eos>", "<pad>", "4d"],
        ["4", "C", "<t>", "8", ".", "c", "#", "<s>", "8", ".", "e"],
        "<bos> 4C <t> 8.c# <s> 8.e <b> <eos>",
        "**ekern\t**ekern\n4@C\t8@.@c·# 8@.@e\n*-\t*-\n",
        "**bekern\t**bekern\n4·C\t8·.·c·# 8·.·e",
        "4C\t8.c# 8.e",
    ],
)
def test_every_form_of_a_prediction_reads_alike(prediction):
    assert omr.read(prediction).text == "**kern\t**kern\n4C\t8.c# 8.e\n*-\t*-\n"


def test_a_tremolo_keeps_its_signs():
    assert omr.read(kern("2c@16@")).text == kern("2c@16@")


def test_a_diagnostic_leads_to_its_token():
    prediction = omr.read(["<bos>", "4", "c", "<b>", "4", "d", "e", "<b>"])
    assert [prediction.token_index(d.span) for d in prediction.validate() if d.severity == "error"] == [6]


@given(scores(), st.sampled_from(["note", "subnote"]))
def test_tokens_turn_back_into_the_same_notes(generated, level):
    score = kernmens.loads(generated[0])
    assert timing(omr.read(omr.tokenize(score, level)).text) == timing(score)


def test_levels_of_tokens():
    score = kernmens.loads(kern("!a comment / 16.cc#L 16.e"))
    assert " ".join(omr.tokenize(score)) == "**kern <b> 16.cc#L <s> 16.e <b> *- <b>"
    assert " ".join(omr.tokenize(score, "subnote")) == "**kern <b> 16 . cc # L <s> 16 . e <b> *- <b>"


@given(st.one_of(damaged_scores(), any_text))
@settings(max_examples=settings().max_examples * 2)
def test_repair_is_valid_and_idempotent(text):
    result = omr.repair(text)
    assert errors(result.text) == []
    assert omr.repair(result.text) == omr.Repair(result.text, ())
    assert (result.text == text) == (not errors(text)) == (not result.edits)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("**kern\t**kern\n", ""),
        ("*-\t*-\n", ""),
        ("4D\t4d", "8D\t4d"),
        ("4D\t4d", "4D\t4dg"),
        ("4D\t4d", "4D\td"),
        ("4D\t4d", "4D\td@16@"),
        ("**kern\t**kern", "\0**kern\t**kern"),
        (".\t4f", "4f"),
        (".\t4f", ".\t.\t4f"),
        ("=2\t=2", "=2\t4"),
        ("4D\t4d", "4D4d"),
        ("4D\t4d", "4Dx4d"),
        ("4D\t4d", "4D\t4\td"),
        ("4D\t4d", "4D\n4d"),
        ("4c\n4D", "4c4D"),
        ("4c\n4D", "4c\t4D"),
        ("=2\t=2", "=2=2"),
        ("**kern\t**kern", "**kern**kern"),
        ("**kern\t**kern", "**ke\trn\t*kern"),
        ("**kern\t**kern", "**kern\n**kern"),
        (".\t4f", "4\t4f"),
        ("2E\t4e\n.\t4f", "2E\t8e\n.\t8f"),
    ],
)
def test_one_slip_is_undone(right, wrong):
    result = omr.repair(TRUTH.replace(right, wrong))
    assert timing(result.text) == timing(TRUTH)
    assert result.edits


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("4c / 4ab / 4Bb / 4eb", "4c / 4a- / 4B- / 4e-"),
        ("4g / 4fa# / 4g", "4g / 4f# / 4g"),
        ("4cc / 4CCdd / 4ee / 4dd", "4cc / 4dd / 4ee / 4dd"),
        ("4c / 4d4f / 4e", "4c / 4d 4f / 4e"),
        (
            "*M2/4  *M2/4 / =  = / 8Bq  8ryy / 2C  2c / =  = / 2D  2d",
            "*M2/4  *M2/4 / =  = / 8Bq  . / 2C  2c / =  = / 2D  2d",
        ),
        ("4C  16cL / .  32d / .  16e / .  16fJ / 4D  4g", "4C  16cL / .  16d / .  16e / .  16fJ / 4D  4g"),
        ("4C  8cL / .  4dJ / 4D  4g", "4C  8cL / .  8dJ / 4D  4g"),
        ("*^ / 4c  4e / *v  *2 / 4d", "*^ / 4c  4e / *v  *v / 4d"),
    ],
)
def test_repair_goes_toward_the_truth(wrong, right):
    assert omr.repair(kern(wrong)).text == kern(right)


def test_a_damaged_header_is_told_from_its_column():
    assert omr.repair(kern("4c  p / 4d  . / 4ee-x#  f", "**kern  *dynm")).text.startswith("**kern\t**dynam\n")


def test_a_long_gap_gets_one_rest():
    assert omr.repair(kern("4C  . / 4D  . / 4E  . / 4F  4f")).text == kern("4C  2.ryy / 4D  . / 4E  . / 4F  4f")


def test_dropped_notes_are_counted():
    assert omr.repair(kern("4C  4c / 4D  4d  4e / 4E  4e / 4F  4f")).dropped_notes == 1
    assert omr.repair(TRUTH.replace("4d", "4dg")).dropped_notes == 0


def test_an_edit_has_a_place_and_a_reason():
    (edit,) = omr.repair(TRUTH.replace("4d", "4dg")).edits
    assert (edit.span.line, edit.span.column) == (5, 4)
    assert edit.reason.startswith("changed `4dg` to `4d`")


def test_a_lost_note_becomes_an_invisible_rest():
    assert omr.repair(TRUTH.replace("4C\t", ".\t")).text == TRUTH.replace("4C\t", "4ryy\t")


def test_a_doubled_space_goes_since_it_crashes_verovio():
    assert omr.repair("**kern\n8D  8F\n").text == kern("8D 8F")


def test_a_lost_join_is_put_back():
    text = omr.repair(table("**kern / *^ / 4c  4e / 4d / 4e / *-")).text
    assert text == table("**kern / *^ / 4c  4e / *v  *v / 4d / 4e / *-")


def test_verovio_loads_what_was_repaired():
    texts = []

    @given(damaged_scores())
    def collect(text):
        if (result := omr.repair(text)).edits:
            texts.append(result.text)

    collect()
    texts = [text for text in texts if any(kernmens.loads(text).notes()) and "*x" not in text]  # see docs/omr.md
    program = """import json, sys, verovio
verovio.enableLog(verovio.LOG_OFF)
for text in json.load(sys.stdin):
    print(repr(text), file=sys.stderr, flush=True)
    toolkit = verovio.toolkit()
    toolkit.setInputFrom("humdrum")
    assert toolkit.loadData(text)"""
    child = subprocess.run([sys.executable, "-c", program], input=json.dumps(texts).encode(), capture_output=True)
    assert len(texts) > 30
    assert child.returncode == 0, child.stderr[-2000:].decode(errors="replace")


def test_error_rates_are_edits_over_the_length_of_the_truth():
    found = omr.compare("4c\t4e\n4d\t4f#\n", kern("4c  4e / 4d  4f"))
    assert found.character_error_rate == omr.Ratio(1, 12)
    assert found.symbol_error_rate == omr.Ratio(1, 8)
    assert found.line_error_rate == omr.Ratio(1, 2)
    assert (found.note_precision, found.note_recall) == (omr.Ratio(3, 4), omr.Ratio(3, 4))


def test_a_lost_measure_does_not_spoil_the_rest():
    found = omr.compare(TRUTH.replace("=1\t=1\n4C\t4c\n4D\t4d\n", ""), TRUTH)
    assert (found.note_precision, found.note_recall) == (omr.Ratio(5, 5), omr.Ratio(5, 9))


def test_validity_is_counted_before_and_after_repair():
    found = omr.compare(TRUTH.replace("4D", "8D"), TRUTH)
    assert (found.valid_files.value, found.valid_files_after_repair.value) == (0, 1)
    assert (found.valid_measures, found.valid_measures_after_repair) == (omr.Ratio(2, 3), omr.Ratio(3, 3))


def test_notes_are_scored_as_predicted_not_as_repaired():
    found = omr.compare(TRUTH.replace("4D", "8D"), TRUTH)
    assert (found.onset_recall, found.note_recall) == (omr.Ratio(9, 9), omr.Ratio(8, 9))


def test_a_missing_prediction_counts_as_wrong(save, cli):
    for name in ("truth/a.krn", "truth/b.krn", "out/a.txt"):
        save(TRUTH, name)
    total = json.loads(cli("omr", "score", "out", "truth", "--format", "json").output)["total"]
    assert [total[name]["value"] for name in ("character_error_rate", "note_recall", "missing_files")] == [0.5] * 3
    assert "50.00%" in cli("omr", "score", "out", "truth").output


def test_checking_a_folder(save, cli):
    save('["4c", "<b>", "4de"]', "out/a.json")
    save("4c <b> 4d", "out/b.txt")
    result = cli("omr", "check", "out")
    assert result.exit_code == 1
    assert "a.json: token 2: error[two-pitches]" in result.output
    assert result.output.endswith("1 of 2 predictions valid\n")


def test_repairing_a_folder_goes_on_past_a_broken_file(save, cli, tmp_path):
    save("[1,", "out/a.json")
    save("4c <b> 4dr#-", "out/deep/b.txt")
    result = cli("omr", "repair", "out", "-o", "mended")
    assert result.exit_code == 2
    assert "a.json is not a JSON list of tokens" in result.output
    assert errors((tmp_path / "mended/deep/b.krn").read_text()) == []


def test_repair_never_writes_over_its_source(save, cli):
    path = save("4cd\n")
    assert cli("omr", "repair", path, "-o", path).exit_code == 2
    assert path.read_text() == "4cd\n"


def test_tokenizing_from_the_command_line(save, cli):
    assert json.loads(cli("omr", "tokenize", save(kern("4c"))).output)["tokens"][2] == "4c"


def test_an_old_antlr_runtime_is_named(save):
    program = "import antlr4, sys; sys.modules['antlr4.atn.ATNDeserializer'].SERIALIZED_VERSION = 3\n"
    program += "from kernmens.cli import main; main()"
    child = subprocess.run([sys.executable, "-c", program, "check", save(TRUTH)], capture_output=True, text=True)
    assert child.returncode == 2
    assert "needs antlr4-python3-runtime 4.13" in child.stderr
    assert "Traceback" not in child.stderr


def test_a_path_a_score_and_a_prediction_stand_for_their_text(save):
    text = "**kern\n4c\n4d\n*-\n"
    wanted = omr.compare("4c\n", text)
    for truth in (save(text), kernmens.loads(text), omr.read(text)):
        assert omr.compare(omr.read("4c\n"), truth) == wanted
        assert omr.repair(truth).text == text
    with pytest.raises(ValueError, match="looks like a path"):
        omr.compare("a.krn", "b.krn")
    assert omr.read("4de").validate(select=["ties"]) == []


def test_the_commands_take_standard_input_and_tokenize_an_encoding(cli):
    (row,) = json.loads(cli("omr", "check", "-", "--format", "json", input="4de").stdout)
    assert (row["token"], row["end_column"], "chord" in row["help"]) == (2, 4, True)
    assert cli("omr", "repair", "-", "-o", "-", input="4de").stdout == "**kern\n4d\n*-\n"
    result = cli("omr", "tokenize", "-", "--encoding", "cp1250", input="**text\nłąś\n*-\n".encode("cp1250"))
    assert "łąś" in json.loads(result.stdout)["tokens"]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("**kern\n4c \n\n4d  4f\n*-\n", kern("4c / 4d 4f")),
        (kern("4c] / 8dJ / [4e / 4f / 4g_ / 4g]"), kern("4c / 8d / 4e / 4f / 4g[ / 4g]")),
        (kern("*M2/4 / = / 8cL / 4dJ / 4e / = / 2f / =="), kern("*M2/4 / = / 8cL / 8dJ / 4e / = / 2f / ==")),
        (kern("*M2/4 / = / 2c / 2d / = / 2f / =="), kern("*M2/4 / = / 2c / = / 2d / = / 2f / ==")),
        (kern("4C  4c / *x  *x / 4d  4D"), kern("4C  4c / 4D  4d")),
        ("**kern\t**kern\n4C\t4c\n*v\t*v\n4d\n*-\n", "**kern\t**kern\n4C\t4c\n*\t*-\n4d\n*-\n"),
    ],
)
def test_strict_repair(wrong, right):
    assert omr.repair(wrong).text == wrong
    result = omr.repair(wrong, strict=True)
    assert (result.text, bool(result.edits)) == (right, True)


@given(damaged_scores())
def test_strict_repair_leaves_nothing_that_it_mends(text):
    result = omr.repair(text, strict=True).text
    mended = {"measure-too-long", "stray-whitespace", "empty-line", "repeated-tabs", "unopened-tie", "unopened-beam"}
    assert [str(d) for d in kernmens.validate_text(result) if d.severity == "error" or d.code in mended] == []


def test_the_strict_flag(cli):
    assert cli("omr", "repair", "-", "-o", "-", "--strict", input=kern("4c]")).stdout == kern("4c")


def test_a_stray_blank_that_goes_is_among_the_edits():
    result = omr.repair("\t*clefG2\n4c\n", strict=True)
    assert result.text == kern("*clefG2 / 4c")
    assert "removed stray blanks" in [edit.reason for edit in result.edits]


def test_a_doubled_digit_within_a_chord_goes_when_the_text_is_repaired():
    assert omr.repair("**kern\n4c 44e\n4d#-\n*-\n").text.splitlines()[1] == "4c 4e"


def test_strict_repair_fills_a_gap_with_plain_values():
    text = kern("1C  8c / .  16d / .  8e / =  = / 1D  1d")
    assert omr.repair(text).text == text.replace("=\t=", ".\t16%11ryy\n=\t=")
    assert omr.repair(text, strict=True).text == text.replace("=\t=", ".\t2ryy\n.\t8.ryy\n=\t=")


@pytest.mark.parametrize("text", ["", "I cannot read this image.", "<score-partwise/>", "X:1\nK:C\nabc|", "*clefG2\n"])
def test_an_empty_or_foreign_text_is_not_a_valid_file(text):
    scores = omr.compare(text, TRUTH)
    assert scores.valid_files == scores.valid_files_after_repair == omr.Ratio(0, 1)
    assert [found.code for found in omr.read(text).validate()] == ["empty-prediction"]
