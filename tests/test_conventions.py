"""What editions do on purpose is info or silence, and the same thing elsewhere is still a warning."""

import pytest
from helpers import found, kern, only

import kernmens


def infos(text):
    return [d.code for d in kernmens.validate_text(text) if d.severity == "info" and not d.code.startswith("no-")]


@pytest.mark.parametrize(
    "rows",
    [
        "=7 / 2c] / =8 / 2d",
        "2c] / =7 / 2d",
        "=7 / 2c / =8 / [2d",
        "=7 / 2c / =8 / 2d) / =9 / 2e",
        "=7 / (2c / =8 / 2d / =9",
        "=7 / 8cJ / 4d / =8 / 2e",
        "=7 / 2c / =8 / 4d / 8eL",
        "=7!|: / 2c / =8 / 2d",
        "*M2/4 / =7 / 2c / =8 / 4d / =:|! / 2e",
        "=7  =7 / 2C  4e",
    ],
)
def test_the_edge_of_an_excerpt(rows):
    assert (found(kern(rows)), infos(kern(rows))) == ([], ["cut-edge"])
    assert found(kern(rows.replace("=7", "=1").replace("=8", "=2").replace("=9", "=3"))) != []


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ("=7 / 2c / 2c] / =8 / 2d", "unopened-tie"),
        ("=7 / [2c / 2d", "unclosed-tie"),
        ("=7 / 2c / =8 / [2d / ==", "unclosed-tie"),
        ("2c] / =2 / 2d", "unopened-tie"),
        ("=7 / 2c / =8 / 8dJ / =9 / 2e", "unopened-beam"),
        ("=7 / 2c / =8 / 2c / =9 / 2c / =10 / 2d)", "unopened-slur"),
    ],
)
def test_a_fault_inside_an_excerpt(rows, code):
    assert only(kern(rows)).code == code
