"""The caches must give exactly what the grammars give."""

import itertools
import random
import string

import pytest
from hypothesis import given, settings, strategies as st

from kernmens import Levels
from kernmens.checks.notes import _judge
from kernmens.model.tokens import UNUSUAL
from kernmens.syntax import grammars, marks, scanning, tandems
from kernmens.syntax.cache import Memo
from kernmens.syntax.engine import RejectedError
from kernmens.syntax.notes import NoteReader
from kernmens.syntax.scanning import scan
from kernmens.syntax.token_reader import token_reader
from kernmens.syntax.trees import parse_tree

ALPHABET = string.ascii_letters + string.punctuation + "0148 é"
GRAMMARS = [grammars.KERN, grammars.SKERN, grammars.MENS, grammars.SMENS, grammars.BARLINE]
pieces = st.lists(
    st.sampled_from([*ALPHABET.replace(" ", ""), *"4cS=r" * 6, "@16@", "U(", "#I", *".#n" * 3]), min_size=1, max_size=7
)
STARTS = [(start, None) for start in ("", "4c", "4.", "8.cc#", "@16@")]
STARTS += [(start, Levels(2, 2, 3, 2)) for start in ("Sc", "Sc-", "ScU", "Sr=3", "S")]


def parse_directly(grammar, text):
    lexemes, shape = grammar.engine.lex(text)
    try:
        return lexemes, grammar.engine.roles(grammar.rule, shape)
    except RejectedError as rejected:
        return lexemes, rejected.index


@pytest.mark.parametrize("grammar", [grammars.KERN, grammars.MENS, grammars.BARLINE], ids=["kern", "mens", "barline"])
def test_a_table_lexes_as_its_lexer_does(grammar):
    text = "".join(a + a + b for a, b in itertools.product(ALPHABET, repeat=2))
    assert grammar.lex(text) == grammar.engine.lex(text)


@given(pieces.map("".join))
def test_cached_and_direct_parsing_agree(text):
    for grammar in GRAMMARS:
        lexemes, shape = grammar.lex(text)
        assert (lexemes, grammar.roles[shape]) == parse_directly(grammar, text)


@given(pieces.map("".join), st.sampled_from(STARTS), st.booleans())
@settings(max_examples=settings().max_examples * 5)
def test_a_cached_token_is_what_a_direct_parse_builds(text, notation, dialect):
    text, reader = notation[0] + text, token_reader(notation[1], dialect)
    lexemes, roles = parse_directly(reader.notes.grammar, text)
    if isinstance(roles, int):
        assert reader.notes.read(text).findings
    elif text[0] not in "*!=":
        for change in (str.maketrans("148cdeCDE#-n", "823defDEF-n#"), str.maketrans("", "", ".")):
            reader.tokens[text.translate(change)]  # leaves its frame in the cache
        shape = reader.notes.grammar.engine.lex(text)[1]
        assert (
            reader.tokens[text] == NoteReader(reader.notes.grammar, notation[1]).build(text, lexemes, shape, roles)[1]
        )


@given(st.lists(st.sampled_from([*"*oMmeItr1/#-:cX[?", "clef", "staff", "part", "met", "k["]), min_size=1, max_size=9))
def test_an_unknown_interpretation_is_told_by_its_start_as_the_grammar_tells_it(pieces):
    text = "*" + "".join(pieces)
    assert tandems.TANDEMS[text].meaning == tandems.parse(text).meaning
    assert tandems.TANDEMS[text].kind == tandems.parse(text).kind


@given(
    st.sampled_from(["", "*", "*clef", "*ok[", "*met(", "*M", "*MM", "*staff", "*ITr", "*>", "*f#:", '*I"', "*Iv"]),
    st.lists(st.sampled_from([*ALPHABET, *"·\t𝄞235", "TAB", "dor", "ian", "-plag", "_23", "@1,2", " [a"]), max_size=9),
)
@settings(max_examples=settings().max_examples * 5)
def test_the_table_of_interpretations_lexes_as_the_lexer_does(start, pieces):
    text = start + "".join(pieces)
    assert scan(tandems.LEXER, text) == tandems.engine().lex(text)


@given(pieces.map("".join))
def test_a_token_that_is_not_flagged_as_unusual_passes_the_checks_of_notes(text):
    for candidate in (text, f"4c{text}", f"4r{text}", f"4c {text}"):
        token = token_reader(None, False).tokens[candidate]
        assert token.flags & UNUSUAL or _judge(token) == ([], False)


@given(st.lists(pieces.map(lambda chosen: "".join(["c", *chosen[:2]])), min_size=2, max_size=3))
def test_the_chord_rule_accepts_what_its_members_do(members):
    each = all(parse_tree(grammars.KERN.engine, "member", member) for member in members)
    assert bool(parse_tree(grammars.KERN.engine, "chord", " ".join(members))) == each


def test_the_tables_hold_the_signifiers_of_the_grammar():
    tables = {"articulation": marks.ARTICULATIONS, "ornament": marks.ORNAMENTS, "editorial": marks.EDITORIAL}
    tables |= {"grace": marks.GRACES, "stem": marks.STEMS, "curve": marks.CURVES}
    roles = {c: parse_directly(grammars.KERN, f"4c#[{c}")[1] for c in ALPHABET}
    for role, table in tables.items():
        assert {c for c, read in roles.items() if not isinstance(read, int) and read[-1] == role} == {
            k[0] for k in table
        }


def test_equal_tokens_share_one_value():
    tokens = token_reader(None, False).tokens
    assert tokens["4c'"] is tokens["4c'"]
    assert tokens["4c'"].subtokens[0].marks is tokens["16gg'"].subtokens[0].marks


def test_a_cache_is_bounded():
    memo = Memo(len, 10)
    assert [memo["x" * n] for n in range(300)] == list(range(300))
    assert 0 < len(memo) <= 10
    assert "x" * 299 not in memo


@pytest.mark.parametrize("grammar", GRAMMARS)
def test_the_tables_read_a_shape_as_the_parser_does(grammar):
    rng, steps = random.Random(1), scanning.table(grammar._names[1])
    for _ in range(400):
        shape, state = [], 0
        while (kind := rng.choice(list(steps[state]))) != "EOF" and len(shape) < 20:
            shape.append(kind)
            state = rng.choice(steps[state][kind])[1]
        if kind == "EOF":
            assert grammar.roles[tuple(shape)] == grammar.engine.roles(grammar.rule, shape)
