"""Rules of one's own, in Python."""

import io
import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from helpers import found, kern

import kernmens
from kernmens import Fix, Span, rules

HIGH = kern("=1 / 4c / 4ccc")


@rules.rule("too-high")
def too_high(score):
    """A singer cannot reach it.

    The top is A5.
    """
    for note in score.notes():
        if note.pitch.midi > 81:
            yield note, f"{note.pitch} is too high", Fix("lower it", note.span, note.text[:-1], safe=False)


def giving(*findings):
    return [rules.rule("mine")(lambda score: [finding(score) for finding in findings])]


def test_a_finding_is_like_any_other():
    (high,) = (d for d in kernmens.validate_text(HIGH, rules=[too_high]) if d.severity != "info")
    assert str(high) == "4:1: warning[too-high]: C6 is too high"
    assert (high.help, high.measure, high.spine, high.fix.replacement) == ("A singer cannot reach it", 1, 1, "4cc")


@pytest.mark.parametrize("name", ["too-high", "house"])
def test_its_code_and_its_family_take_settings(name):
    assert found(HIGH, rules=[too_high], ignore=[name]) == []
    assert found(HIGH.replace("4ccc", f"!! kernmens: ignore[{name}]\n4ccc"), rules=[too_high]) == []
    with pytest.raises(kernmens.InvalidScoreError, match="too high"):
        kernmens.loads(HIGH, rules=[too_high], severities={name: "error"})


def test_each_score_of_a_file_is_checked():
    assert found(HIGH * 2, rules=[too_high]) == ["4:1 too-high", "9:1 too-high"]


@pytest.mark.parametrize(
    ("place", "where"),
    [
        (lambda score: score, "1:1"),
        (lambda score: score.parts[0], "1:1"),
        (lambda score: score.measures[0], "2:1"),
        (lambda score: next(score.slices()), "3:1"),
        (lambda score: Span(4, 2, 4, 3), "4:2"),
    ],
)
def test_places(place, where):
    assert found(HIGH, rules=giving(lambda score: (place(score), "here"))) == [f"{where} mine"]


@pytest.mark.parametrize(
    ("finding", "cause"),
    [
        (lambda score: 1 / 0, r"ZeroDivisionError: division by zero \(.*test_house_rules.py, line \d+\)"),
        (lambda score: "a message", "a place and a message.*test_house_rules.py"),
        (lambda score: (3, "a message"), "needs a place"),
        (lambda score: (Span(99, 1, 99, 2), "a message"), "not in this score"),
        (lambda score: (score, "a message", "4d"), "only a Fix"),
    ],
)
def test_a_faulty_rule_is_named_and_the_others_go_on(finding, cause):
    with pytest.raises(kernmens.InvalidScoreError, match=cause) as raised:
        kernmens.loads(HIGH, rules=[*giving(finding), too_high], select=["mine", "too-high"])
    assert [d.code for d in raised.value.diagnostics] == ["rule-failed", "too-high"]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: rules.rule(too_high), "needs a code"),
        (lambda: rules.rule("too high"), "no code"),
        (lambda: rules.rule("unclosed-tie"), "already"),
        (lambda: rules.rule("a-b", severity="fatal"), "severity"),
        (lambda: kernmens.loads(HIGH, rules=[len]), "is no rule"),
        (lambda: kernmens.loads(HIGH, rules=giving() + giving()), "two rules"),
    ],
)
def test_wrong_use_is_named(make, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        make()


def test_a_pickle_keeps_the_findings_and_none_of_the_code():
    score = kernmens.loads(HIGH, rules=[too_high], severities={"too-high": "info"})
    data = pickle.dumps(score)
    assert b"test_house_rules" not in data
    assert pickle.loads(pickle.dumps(pickle.loads(data))).diagnostics == score.diagnostics


def test_many_files_and_musicxml(save):
    with ThreadPoolExecutor(2) as executor:
        (result,) = kernmens.validate_paths(save(HIGH), rules=[too_high], executor=executor)
    assert "too-high" in [d.code for d in result.diagnostics]
    kernmens.musicxml.write(kernmens.loads(HIGH), xml := io.BytesIO())
    assert "too-high" in [
        d.code for d in kernmens.musicxml.load(io.BytesIO(xml.getvalue()), rules=[too_high]).diagnostics
    ]
