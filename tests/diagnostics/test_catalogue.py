import re

import pytest
from helpers import ROOT

import kernmens
from kernmens.diagnostics.catalogue import CATALOGUE, FAMILIES
from kernmens.diagnostics.explain import page

EXAMPLES = [rule for rule in CATALOGUE.values() if rule.wrong is not None and rule.language is None]
IN_OTHER_NOTATIONS = [rule for rule in CATALOGUE.values() if rule.language]


@pytest.mark.parametrize("rule", EXAMPLES, ids=lambda rule: rule.code)
def test_the_wrong_example_gets_its_code_and_no_other_fault(rule, save):
    diagnostics = kernmens.load(save(rule.wrong), recover=True, proofread=rule in FAMILIES["proofreading"]).diagnostics
    assert {d.code for d in diagnostics if d.severity != "info" or d.code == rule.code} == {rule.code}


@pytest.mark.parametrize("rule", EXAMPLES, ids=lambda rule: rule.code)
def test_the_right_example_is_clean(rule):
    diagnostics = kernmens.loads(rule.right, proofread=rule in FAMILIES["proofreading"]).diagnostics
    assert [d for d in diagnostics if d.severity != "info" or d.code == rule.code] == []


@pytest.mark.parametrize("rule", IN_OTHER_NOTATIONS, ids=lambda rule: rule.code)
def test_the_examples_in_other_notations(rule):
    assert [d.code for d in kernmens.notations.validate_text(rule.wrong, rule.language)] == [rule.code]
    assert kernmens.notations.validate_text(rule.right, rule.language) == []


def test_each_code_stands_once_and_is_well_formed():
    assert sum(map(len, FAMILIES.values())) == len(CATALOGUE)
    assert all(re.fullmatch("[a-z]+(-[a-z]+)+", code) for code in CATALOGUE)


def test_each_code_is_used():
    sources = [path for path in (ROOT / "src").rglob("*.py") if "catalogue" not in path.parts]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    assert [code for code in CATALOGUE if f'"{code}"' not in text] == []


def test_the_docs_page_is_up_to_date():
    assert (ROOT / "docs/diagnostics.md").read_text(encoding="utf-8") == page(), "run scripts/generate_docs.py"
