"""Proportions and diminution. Lengths are in semibreves."""

import io
import pickle
from fractions import Fraction

import pytest
from helpers import _messages, mens

import kernmens


def read(rows, **options):
    score = kernmens.loads(mens(rows), proportions=True, **options)
    assert score.diagnostics == ()
    return [" ".join(str(event.duration / 4) for event in spine.voices[0].events) for spine in score.spines]


@pytest.mark.parametrize(
    ("sign", "count"),
    [("3/2", 3), ("2/1", 4), ("2", 4), ("C|", 4), ("C2", 4), ("C|2", 8), ("3", 3), ("3", 6), ("C|3", 6)],
)
def test_so_many_semibreves_against_a_breve(sign, count):
    rows = " / ".join(["Sc  sg", *[".  sa"] * (count - 1)])
    found = read(f"*met(C)  *met(C) / Sc  Sg / *  *met({sign}) / {rows} / *  *met(C) / Lc  Lcc")
    assert found == ["2 2 4", " ".join(["2", *[str(Fraction(2, count))] * count, "4"])]


def test_a_reversed_sign_is_four_against_three():
    assert read("*met(O)  *met(Cr) / Sc  sg / .  sa / .  sb / .  sa")[1] == "3/4 3/4 3/4 3/4"


def test_numbers_build_on_one_another_and_keep_the_tempus():
    assert read("*met(O) / Sc / *met(2/1) / Sc / *met(2/1) / Sc / *met(3/2) / Sc / *met(2/6) / Sc") == ["3 3/2 3/2 1 3"]


def test_diminution_that_all_voices_take_together_changes_nothing():
    assert read("*met(O)  *met(O) / Sc  Se / *met(C|)  *met(C|) / Sc  Se / *  *met(C) / Sc  se / Sc  se") == [
        "3 2 2 2",
        "3 2 2 2",
    ]


def test_with_inference():
    rows = "*met(C)  *met(3) / Sc  Sg / .  sa / Sd  sb / .  sa / .  sg / Lc  Lg"
    assert read(rows, infer_rhythm=True) == ["2 2 4", "4/3 2/3 2/3 2/3 2/3 4"]


TRIPLA = mens("*met(C)  *met(3/2) / Sc  sg / .  sa / .  sb / *  *met(C) / Lc  Lcc")


def tempos(score, **options):
    kernmens.midi.write(score, data := io.BytesIO(), **options)
    return [(time, round(60e6 / message.tempo)) for time, message in _messages(data, ["set_tempo"])]


def durations(score):
    return [" ".join(str(event.duration / 4) for event in spine.voices[0].events) for spine in score.spines]


def test_by_default_a_proportion_against_other_voices_is_applied():
    score = kernmens.loads(TRIPLA)
    assert (durations(score), score.diagnostics, tempos(score)) == (["2 4", "2/3 2/3 2/3 4"], (), [(0, 240)])


def test_unless_the_lines_of_the_score_say_otherwise():
    assert durations(kernmens.loads(mens("*met(C)  *met(3/2) / sc  sg / sd  sa / sc  sg"))) == ["1 1 1"] * 2


TOGETHER = "*met(C)  *met(C) / Sc  Se / *met(3/2)  *met(3/2) / sic  sie / Sid  Sif / *met(C|)  *met(C|) / Sc  Se"


def test_one_that_all_take_together_is_a_change_of_tempo():
    score = kernmens.loads(mens(TOGETHER))
    assert (durations(score), tempos(score)) == (["2 1 2 2"] * 2, [(0, 240), (8, 360), (20, 480)])
    assert tempos(kernmens.transform.to_kern(score)) == tempos(score)
    assert tempos(score, tempo=100) == [(0, 100), (8, 150), (20, 200)]
    assert tempos(kernmens.loads(mens(TOGETHER), proportions=True)) == [(0, 240)]


def test_a_stated_tempo_wins_and_is_reckoned_from():
    rows = TOGETHER.replace("sic  sie", "*MM90  *MM90 / sic  sie")
    assert tempos(kernmens.loads(mens(rows))) == [(0, 240), (8, 90), (20, 120)]


def test_voices_that_leave_it_one_by_one_keep_their_proportion():
    rows = "*met(3/2)  *met(3/2) / sc  se / sc  se / sc  se / *met(C)  * / Sc  se / .  se / .  se / *  *met(C) / Sc  Se"
    score = kernmens.loads(mens(rows))
    assert (durations(score)[0], tempos(score)) == ("2/3 2/3 2/3 2 2", [(0, 240)])


def test_if_they_are_switched_off_the_finding_names_the_proportion():
    (finding,) = kernmens.validate_text(TRIPLA, proportions=False)
    assert finding.message.endswith("spine 2 is under the proportion `3/2`")
    assert "--no-proportions" in finding.help


def test_the_option_lasts_through_pickling_and_transforming():
    score = kernmens.loads(TRIPLA, proportions=True)
    assert score != kernmens.loads(TRIPLA)
    for other in (pickle.loads(pickle.dumps(score)), kernmens.transform.transpose(score, "P1")):
        assert [note.onset for note in other.notes()] == [note.onset for note in score.notes()]
    assert "3%2g" in kernmens.dumps(kernmens.transform.to_kern(score))


def test_the_flag_and_the_setting(tmp_path, cli):
    (path := tmp_path / "duo.mns").write_text(TRIPLA)
    assert cli("check", "--strict", "--no-proportions", path).exit_code == 1
    assert cli("check", "--strict", path).exit_code == 0
    (tmp_path / "kernmens.toml").write_text("proportions = false\nminor-color = true\nrespell = false\n")
    assert cli("check", "--strict", path).exit_code == 1
