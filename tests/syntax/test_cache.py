"""The caches must give exactly what the grammars give."""

import string
import weakref
from contextlib import suppress

import pytest
from antlr4 import ParseTreeWalker
from hypothesis import given, settings, strategies as st

from kernmens import Levels
from kernmens.checks.notes import _judge
from kernmens.loading.collector import collector_paused
from kernmens.model.tokens import UNUSUAL, Role, Tremolo
from kernmens.syntax import grammars, marks, tandems
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import MeaningError, RejectedError
from kernmens.syntax.notes import NoteReader
from kernmens.syntax.token_reader import TokenReader, token_reader

ALPHABET = string.ascii_letters + string.punctuation + "0148é"
signs = st.lists(
    st.sampled_from([*ALPHABET, *"4cS=r" * 6, "@16@", "U(", "#I", *".#n" * 3]), min_size=1, max_size=7
).map("".join)
STARTS = [(start, None) for start in ("", "4c", "4.", "8.cc#", "@16@")]
STARTS += [(start, Levels(2, 2, 3, 2)) for start in ("Sc", "Sc-", "ScU", "Sr=3", "S")]
OTHER_NOTES = (str.maketrans("148cdeCDE#-n", "823defDEF-n#"), str.maketrans("", "", "."))


def outcome(read):
    try:
        return read()
    except (RejectedError, MeaningError) as error:
        return type(error), error.index


def walk_a_new_tree(grammar, text):
    texts, types = grammar.lex(text)
    listener = grammar.listener()
    ParseTreeWalker.DEFAULT.walk(listener, grammar.parse(types, texts))
    return listener.value


@pytest.mark.parametrize(
    ("name", "start"),
    [("KERN", "4c"), ("SKERN", "8e 4c"), ("MENS", "Sc"), ("SMENS", "Sr"), ("BARLINE", "="), ("INTERPRETATION", "*M4/")],
)
@given(text=signs)
def test_a_shared_tree_gives_what_a_walk_of_a_new_one_does(name, start, text):
    grammar, text = getattr(grammars, name), start + text
    outcome(lambda: grammar.read(grammar.lex(text.translate(OTHER_NOTES[0]))))  # leaves its tree in the cache
    assert outcome(lambda: grammar.read(grammar.lex(text))) == outcome(lambda: walk_a_new_tree(grammar, text))


@given(st.lists(signs, min_size=1, max_size=3), st.sampled_from(STARTS), st.booleans())
@settings(max_examples=settings().max_examples * 5)
def test_a_token_from_the_caches_is_what_a_reader_with_none_builds(members, notation, dialect):
    start, levels = notation
    members, reader = [start + member for member in members], token_reader(levels, dialect)
    for member in members:
        for change in OTHER_NOTES:
            reader.tokens[member.translate(change)]  # leaves its frame in the cache
        assert reader.notes.lexemes(member) == NoteReader(reader.notes.grammar, levels).lexemes(member)
    text = " ".join(members)
    assert reader.tokens[text] == TokenReader(NoteReader(reader.notes.grammar, levels)).tokens[text]


@given(st.lists(signs.map(lambda text: "c" + text[:2]), min_size=2, max_size=3))
def test_the_chord_rule_reads_each_member_as_it_reads_that_note_alone(members):
    alone = [outcome(lambda member=member: walk_a_new_tree(grammars.KERN, member)) for member in members]
    together = outcome(lambda: walk_a_new_tree(grammars.KERN, " ".join(members)))
    if all(isinstance(notes, list) for notes in alone):
        assert together == [note for [note] in alone]
    else:
        assert together[0] is RejectedError


def test_only_the_members_of_a_chord_with_an_unknown_frame_are_parsed(monkeypatch):
    lexed, lex = [], grammars.KERN.lex
    monkeypatch.setattr(grammars.KERN, "lex", lambda text: lexed.append(text) or lex(text))
    tokens = TokenReader(NoteReader(grammars.KERN, None)).tokens
    assert [len(tokens[text].subtokens) for text in ("4c 4e;", "8d; 8f 8a", "2g", "4d 4f' 4a")] == [2, 3, 1, 3]
    assert lexed == ["4c 4e;", "4f'"]


@given(st.lists(st.sampled_from([*"*oMmeItr1/#-:cX[?", "clef", "staff", "part", "met", "k["]), min_size=1, max_size=9))
def test_an_unknown_interpretation_is_told_by_its_start_as_the_grammar_tells_it(pieces):
    text = "*" + "".join(pieces)
    assert tandems.TANDEMS[text].meaning == tandems.parse(text).meaning
    assert tandems.TANDEMS[text].kind == tandems.parse(text).kind


@given(signs)
def test_a_token_that_is_not_flagged_as_unusual_passes_the_checks_of_notes(text):
    for candidate in (text, f"4c{text}", f"4r{text}", f"4c {text}"):
        token = token_reader(None, False).tokens[candidate]
        assert token.flags & UNUSUAL or _judge(token) == ([], False)


def test_the_tables_hold_the_signifiers_of_the_grammar():
    tables = {Role.ARTICULATION: marks.ARTICULATIONS, Role.ORNAMENT: marks.ORNAMENTS, Role.EDITORIAL: marks.EDITORIAL}
    tables |= {Role.GRACE: marks.GRACES, Role.STEM: marks.STEMS, Role.CURVE: marks.CURVES, Role.TIE: marks.TIES}
    read = {sign: token_reader(None, False).notes.lexemes(f"4c#|{sign}") for sign in ALPHABET}
    for role, table in tables.items():
        assert {sign for sign in ALPHABET if read[sign] and read[sign][-1].role is role} == {key[0] for key in table}


@pytest.mark.parametrize(
    ("text", "tremolo"),
    [("2c@16@", Tremolo(16, False)), ("@@32@@2c", Tremolo(32, True)), ("2c@", None), ("2c@0@", None), ("c@16", None)],
)
def test_a_tremolo_is_what_the_grammar_calls_one(text, tremolo):
    assert token_reader(None, False).tokens[text].subtokens[0].marks.tremolo == tremolo


def test_equal_tokens_share_one_value():
    tokens = token_reader(None, False).tokens
    assert tokens["4c'"] is tokens["4c'"]
    assert tokens["4c'"].subtokens[0].marks is tokens["16gg'"].subtokens[0].marks


def test_a_cache_is_bounded():
    memo = Memo(len, 10)
    assert [memo["x" * n] for n in range(300)] == list(range(300))
    assert 0 < len(memo) <= 10
    assert "x" * 299 not in memo


def test_a_rejected_token_leaves_no_cycle_that_holds_its_callers():
    class Score:
        pass

    def reject(score):
        with suppress(RejectedError):
            grammars.KERN.parse(("NUMBER", "CURVE"))
        return weakref.ref(score)

    with collector_paused():
        reference = reject(Score())
        assert reference() is None


@pytest.mark.parametrize("text", ["4c  4e", "4c   4e", " 4c 4e", "4c 4e "])
def test_a_space_too_many_costs_a_chord_no_note(text):
    token = TokenReader(NoteReader(grammars.KERN, None)).tokens[text]
    assert [subtoken.text for subtoken in token.subtokens] == ["4c", "4e"]
