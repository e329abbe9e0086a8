"""`kernmens.grammar`."""

import pytest
from helpers import kern

import kernmens
from kernmens import grammar

TEXT = kern("*M2/4  *  * / =1  =1  =1 / !LO:N:vis=2  !  ! / 4c# 4e  Mf  2V7 / 4de  .  .", "**kern  **mens  **harm")


def heard(base, text=TEXT):
    """The text and the place of each whole token that a listener of that class hears."""
    found = []

    class Listener(base):
        def enterEveryRule(self, ctx):
            if ctx.parentCtx is None:
                found.append((ctx.getText(), ctx.start.line, ctx.start.column))

    grammar.walk(kernmens.loads(text, recover=True), Listener())
    return found


@pytest.mark.parametrize(
    ("name", "tokens"),
    [
        ("KernParserListener", [("4c# 4e", 5, 0)]),
        ("MensParserListener", [("Mf", 5, 7)]),
        ("HarmListener", [("V7", 5, 11)]),
        ("InterpretationParserListener", [("*M2/4", 2, 0)]),
        ("BarlineParserListener", [("=1", 3, 0), ("=1", 3, 3), ("=1", 3, 6)]),
        ("LayoutParserListener", [("!LO:N:vis=2", 4, 0)]),
    ],
)
def test_a_listener_hears_the_tokens_of_its_grammar_in_their_places(name, tokens):
    assert heard(getattr(grammar, name)) == tokens


def test_a_tree_is_the_listeners_to_keep():
    kept = []

    class Pitches(grammar.KernParserListener):
        def exitPitch(self, ctx):
            kept.append(ctx)

    grammar.walk(kernmens.loads(kern("4c / 4d")), Pitches())
    assert [ctx.getText() for ctx in kept] == ["c", "d"]


def test_a_token_is_parsed_by_its_kind():
    trees = [grammar.parse("4c#"), grammar.parse("Sc", "mens"), grammar.parse("=1"), grammar.parse("pp", "**dynam")]
    assert [tree.parser.ruleNames[tree.getRuleIndex()] for tree in trees] == ["chord", "chord", "barline", "dynamic"]
    assert trees[0].note(0).getText() == "4c#"


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: grammar.parse("4cd"), "`d` does not belong there"),
        (lambda: grammar.parse(""), "stops short"),
        (lambda: grammar.parse("la", "**text"), "no grammar"),
        (lambda: grammar.walk(kernmens.loads(kern("4c")), grammar.KernParserListener), "not its class"),
        (lambda: grammar.walk(kernmens.loads(kern("4c")), object()), "subclass"),
    ],
)
def test_wrong_use_is_named(call, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        call()
