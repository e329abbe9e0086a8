"""Which mark of a slur gets the blame."""

from itertools import permutations

import pytest
from helpers import found, kern
from hypothesis import given, strategies as st

import kernmens
from kernmens.reading.spanners.assignment import cheapest

SHORT_ONES = "= / (4e / 4f) / " * 4


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("4c / (8d) / 8e / 4f)", ["3:4 unopened-slur"]),
        ("(4c / (8d) / 8e / 4f", ["3:1 unclosed-slur"]),
        ("(4c) / 4d / (4e / 4f)", []),
        ("*^ / (4e  4c / 4ryy  4d) / *v  *v / (4f / 4e) 4g)", ["7:7 unopened-slur"]),
        ("*^ / (1e  2.c / .  (4d / 4f)  4c", ["4:3 unclosed-slur"]),
        ("*^ / (4e  4c / 4f  4d) / 4g)  4e", ["4:6 unopened-slur"]),
        ("(4c / 4d) / 4e) / (4f / 4g)", ["4:3 unopened-slur"]),
        (f"(4c / 4d / {SHORT_ONES} 4g)", []),
        (f"4B) / (4c / 4d / {SHORT_ONES} 4g)", ["2:3 unopened-slur", "3:1 unclosed-slur", "17:3 unopened-slur"]),
        (f"{SHORT_ONES * 10} (4c / 4d / {SHORT_ONES} 4g)", ["122:1 unclosed-slur"]),
        (f"{SHORT_ONES * 10}" + f"(4c / 4d / {SHORT_ONES} 4g) / " * 2, []),
        (f"(4c / 4d / {SHORT_ONES * 8} 4g)", ["2:1 unclosed-slur", "100:3 unopened-slur"]),
        ("(4c / = / 1d / = / 1e / *^ / 2f  (4A / .  4B / *v  *v / 4c)", ["2:1 unclosed-slur"]),
        ("(4c / " + "= / 4d / " * 8 + "(4e) / " + "= / 4d / " * 8 + "4c)", []),
        ("4B) / (4c / " + "= / 4d / " * 10 + "4e)", ["2:3 unopened-slur"]),
    ],
)
def test_the_fewest_and_most_local_faults(rows, expected):
    assert found(kern(rows)) == expected


def test_a_good_slur_stays_in_the_model():
    (slur,) = kernmens.loads(kern("4c / (8d) / 8e / 4f)")).spanners
    assert (slur.start.pitch.step, slur.end.pitch.step) == ("D", "F")


@given(st.lists(st.dictionaries(st.integers(0, 3), st.integers(0, 30)), max_size=4))
def test_the_assignment_is_the_cheapest_of_all(options):
    def total(choice):
        return sum(
            20 if option is None else costs.get(option, 10**6) for costs, option in zip(options, choice, strict=True)
        )

    least = [{option: cost / (1 + option) for option, cost in costs.items()} for costs in options]
    taken = {item: option for option, item in cheapest(least, lambda item, option: options[item][option], 20).items()}
    best = min(map(total, permutations([0, 1, 2, 3, *[None] * len(options)], len(options))))
    assert total([taken.get(item) for item in range(len(options))]) == best


def test_a_note_that_starts_a_slur_and_has_a_stray_end_gets_a_fix():
    (diagnostic,) = [d for d in kernmens.validate_text(kern("4c / (8d) / 8e / 4f)")) if d.severity == "warning"]
    assert (diagnostic.span.line, diagnostic.fix.replacement) == (3, "(8d")
    assert "starts a slur" in diagnostic.message
