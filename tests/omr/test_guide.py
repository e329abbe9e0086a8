"""The guide allows what the reader accepts, and nothing else."""

import json
import pickle
import random
import re
import subprocess
import sys

import pytest
from helpers import errors, table
from hypothesis import assume, given, settings, strategies as st
from strategies import scores

import kernmens
from kernmens.omr import Guide
from kernmens.omr.guide import fields, grid, interpretations
from kernmens.omr.guide.beams import Beams
from kernmens.omr.guide.speller import STEPS, Speller

CHARACTERS = [*map(chr, range(32, 127)), "\t", "\n"]
NOTES = ["<pad>", "<bos>", "<eos>", "<t>", "<b>", "<s>", "**kern", "*", "*-", "*^", "*v", ".", "=", "4c", "2e", "8g"]
PARTS = [*NOTES[:13], "4", "8", "3", "c", "ee", "r", "#", "-", "q", "L", "*M3/4", "*x", "*+", "!"]
MENSURAL = ["<t>", "<b>", "**mens", "*", "*-", "*met(O)", "*met(C)", ".", "=", "S", "s", "M", "p", "i", "c", "d", "r"]
BARE = ["<sos>", "<eos>", "<coc>", "<cor>", "DOT", "=", "*M2/4", "4c", "2e", "8g", "<unk>"]
PAIRS = ["<s>", "</s>", *CHARACTERS[1:-2], "Ġ", "ĉ", "Ċ", "**kern", "Ċ4", "cĉ.Ċ", "ĉ*", "LĠ8", "Ċ=", "-ĉ*-Ċ", "M3/4"]
SPELLER = Guide(CHARACTERS)
BREAKS = ("\t", "\n", "<t>", "<b>", "ĉ", "Ċ")


def walk(guide, tokens, prefix=""):
    state = guide.start(prefix)
    for token in tokens.split():
        state = state.advance(guide.vocabulary.index(token))
    return state


def offered(tokens, vocabulary=NOTES, prefix="**kern\t**kern\n"):
    return {vocabulary[index] for index in walk(Guide(vocabulary), tokens, prefix).allowed()}


def spells(text):
    state = SPELLER.start()
    for character in text:
        if CHARACTERS.index(character) not in state.allowed():
            return False
        state = state.advance(CHARACTERS.index(character))
    return state.finished


@pytest.mark.parametrize(
    ("guide", "header"),
    [
        (SPELLER, "**kern\t**mens\n"),
        (SPELLER, ""),
        (Guide(NOTES), "**kern\t**kern\n"),
        (Guide(PARTS), "**kern\t**kern\n"),
        (Guide(PARTS), ""),
        (Guide(MENSURAL), "**mens\t**mens\n"),
        (Guide(PAIRS), ""),
        (Guide(PARTS, implied=True), ""),
        (Guide(BARE), ""),
    ],
)
@given(rng=st.randoms(use_true_random=True))
@settings(max_examples=settings().max_examples // 2)
def test_any_walk_ends_valid(guide, header, rng):
    state = guide.start(header)
    for _ in range(rng.randrange(120)):
        if state.finished:
            break
        allowed = state.allowed()
        assert [index for index, bit in enumerate(state.mask()) if bit] == list(allowed)
        breaks = [index for index in allowed if guide.vocabulary[index] in BREAKS]
        state = state.advance(rng.choice(breaks if breaks and rng.random() < 0.4 else allowed))
    for index in state.completion():
        state = state.advance(index)
    assert state.finished
    assert errors(state.text) == [], state.text


@given(scores())
@settings(max_examples=settings().max_examples // 2)
def test_a_valid_score_is_never_blocked(score):
    assert spells(score[0])


@pytest.mark.parametrize(
    ("template", "pieces"),
    [
        ("**kern\n4c\n{}\n*-\n", [*"4401%..ccdCr#-nqLJ[]();XyN@ ", "16"]),
        ("**mens\nsc\n{}\n*-\n", [*"SsMXmpi+:.ccdr#-n[]<>~4 "]),
        ("**kern\n={}\n*-\n", [*"=12a:|!-; "]),
        ("**kern\n*{}\n4c\n*-\n", ["clef", "G", "v", "2", "k[", "f", "#", "]", "M", "/", "4", "0", "met(", "C", ")"]),
    ],
)
@given(data=st.data())
@settings(max_examples=settings().max_examples * 2)
def test_a_field_passes_exactly_if_the_grammar_accepts_it(template, pieces, data):
    text = template.format("".join(data.draw(st.lists(st.sampled_from(pieces), min_size=1, max_size=6))))
    assume(not re.search(r"\n *\.[ .]*[^ \n]", text) or errors(text))  # a note may not start as a null token
    lacks = any(d.code in ("bare-duration", "unmeasured-notes") for d in kernmens.validate_text(text))
    assert spells(text) == (not errors(text) and not lacks)


def test_a_voice_that_still_sounds_gets_a_null_token():
    assert "." in offered("4c <t> 2e <b> 4c <t>")
    assert offered("4c <t> 2e <b> 4c <t>").isdisjoint({"4c", "2e", "=", "*"})


def test_a_voice_that_has_ended_gets_a_note():
    assert "4c" in offered("4c <t> 4c <b> 4c <t>")
    assert "." not in offered("4c <t> 4c <b> 4c <t>")


def test_the_field_count_follows_splits_and_joins():
    assert "<b>" not in offered("*^ <t> * <b> 4c <t> 4c")
    assert "<b>" in offered("*^ <t> * <b> 4c <t> 4c <t> 4c")
    assert offered("*v <t>") - {"<t>", "<s>"} == {"*v"}


def test_only_tokens_that_this_vocabulary_can_finish_are_allowed():
    vocabulary = ["<b>", "*-", "4", "*clef"]
    assert offered("", vocabulary, "**kern\n") == {"<b>", "*-"}
    assert offered("", [*vocabulary, "c", "G"], "**kern\n") >= {"4", "*clef"}


def test_the_end_comes_only_when_every_spine_is_terminated():
    assert offered("4c <t> 4c <b> *- <t>").isdisjoint({"<eos>", "<bos>", "<pad>"})
    assert "<eos>" in offered("4c <t> 4c <b> *- <t> *- <b>")
    assert offered("4c <t> 4c <b> *- <t> *- <b> <eos>") == set()


def test_a_note_is_ended_before_it_grows_too_long():
    assert offered("4 " + "L " * 98, PARTS, "**kern\n") == {"c", "r"}


def test_states_fork():
    guide = Guide(NOTES)
    state = walk(guide, "4c <b>", "**kern\n")
    assert [state.advance(NOTES.index(token)).text for token in ("2e", "8g")] == ["**kern\n4c\n2e", "**kern\n4c\n8g"]
    assert state.text == "**kern\n4c\n"


@pytest.mark.parametrize("strict", [False, True])
def test_a_state_and_its_guide_can_be_sent_to_another_process(strict):
    state = walk(Guide(PARTS, strict=strict), "4 c <t> 8", "**kern\t**kern\n")
    allowed, copy = state.allowed(), pickle.loads(pickle.dumps(state))
    assert (copy.allowed(), copy.completion(), copy.text) == (allowed, state.completion(), state.text)


def test_an_outline_is_the_same_in_every_process():
    """A pickled guide holds plans by their outlines."""
    program = "from kernmens.omr.guide import grid; print(grid.outline((grid.opened(7, '**text'),)))"
    child = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert child.stdout.strip() == repr(grid.outline((grid.opened(7, "**text"),)))


def test_a_completion_is_short():
    state = walk(Guide(NOTES), "4c <t> 2e <b> 4c", "**kern\t**kern\n")
    assert " ".join(NOTES[index] for index in state.completion()) == "<t> . <b> *- <t> *- <b>"


def test_the_callable_for_generate_copes_with_dead_beams():
    allowed = Guide(NOTES).prefix_allowed_tokens_fn("**kern\n")
    bos, eos, note, end, line = map(NOTES.index, ["<bos>", "<eos>", "4c", "*-", "<b>"])
    assert note in allowed(0, [bos])
    assert note not in allowed(0, [bos, note])
    assert eos in allowed(0, [bos, note, line, end, line])
    assert allowed(0, [bos, note, note]) == [eos]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Guide(["4c", "<b>"]), "needs a line end"),
        (lambda: Guide([]), "needs a line end"),
        (lambda: Guide(NOTES).start(table("**kern / 4cd")), "`d` cannot stand on line 2"),
        (lambda: walk(Guide(NOTES), "4c 2e", "**kern\n"), "`2e` is not allowed"),
        (lambda: Guide(NOTES).start().advance(99), "the index 99"),
    ],
)
def test_misuse_is_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_a_vocabulary_must_be_strings():
    with pytest.raises(TypeError, match="list of strings"):
        Guide(json.loads("[1, 2]"))


def test_a_mapping_gives_the_indices():
    assert Guide({"*-": 2, "<b>": 0, "4c": 3}).vocabulary == ("<b>", "", "*-", "4c")


def test_an_unknown_special_token_is_never_allowed():
    assert "<unk>" not in offered("4c", BARE, "") | offered("", BARE, "**text\n")


def test_header_and_terminator_may_be_implied():
    state = walk(Guide(BARE), "*M2/4 <coc> *M2/4 <cor> 2e <coc> 4c <cor> DOT <coc> 4c <eos>")
    assert (state.finished, state.text) == (True, table("**kern  **kern / *M2/4  *M2/4 / 2e  4c / .  4c / *-  *-"))
    assert "<eos>" not in offered("4c <coc> 4c <cor> 4c", BARE, "") | offered("", BARE, "")


def test_a_model_that_wrote_its_header_must_write_its_terminator():
    assert "<eos>" not in offered("**kern <b> 4c <b>", NOTES, "")
    assert "<eos>" in offered("4c <b>", NOTES, "**kern\n")
    assert NOTES.index("<eos>") not in Guide(NOTES, implied=False).start("**kern\n4c\n").allowed()


STRICT = [*PARTS, "2", "J", "[", "]", "_", "*M2/4", "=1"]
RUNS = ["c]", "8e]", "e_J", "4c", "2cc#", "8.g", "qc", "J 8", " 8c", "LJ", "JJ", "6e", "%3", "@16@", "= ", '*I"a b']
MIXED = Guide([*STRICT[2:], *RUNS, "c\t"], strict=True)
FORESEEN = {"measure-too-long", "stray-whitespace", "empty-line", "repeated-tabs", "unopened-tie", "unopened-beam"}
FORESEEN |= {"join-across-staves"}


@pytest.mark.parametrize(
    ("before", "allowed", "barred"),
    [
        ("*M2/4\n=\n4c\n", "4 8", "2 <b> <t> <s> *x"),
        ("*M2/4\n=\n4c\n4c", "<b> L [", ". <t> J ] _"),
        ("*M2/4\n=\n2c\n", "= *- q", "4 8 c"),
        ("*M1/4\n=\n8qc\n*M2/4\n", "2 4 8", ""),
        ("*^\n*M1/4\t*M2/4\n=\t=\n8c\t8c\n*-\t*\n", "8", "4 2"),
        ("*^\n*M1/4\t*M2/4\n=\t=\n4c\t4c\n*-\t*\n=\n", "2 4 8", ""),
        ("*M2/4\n=\n*^\n2c\t4c\n=\t=\n", "*", "*M3/4"),
        ("8cL\n8ee", "J", "]"),
        ("[4c\n4c", "] _", "J"),
        ("[4c\n4ee", "<b>", "]"),
        ("4c ", "4", "<s> <b>"),
    ],
)
def test_what_a_strict_guide_bars(before, allowed, barred):
    found = {STRICT[index] for index in Guide(STRICT, strict=True).start("**kern\n" + before).allowed()}
    assert found & {*allowed.split(), *barred.split()} == set(allowed.split())


def strict_walk(guide, rng):
    state = guide.start(table("**kern  **kern / *M2/4  *M2/4 / =  ="))
    for _ in range(rng.randrange(200)):
        if not state.finished:
            allowed = state.allowed()
            breaks = [index for index in allowed if guide.vocabulary[index] in BREAKS]
            state = state.advance(rng.choice(breaks if breaks and rng.random() < 0.6 else allowed))
    for index in state.completion():
        state = state.advance(index)
    return state.text


@pytest.mark.parametrize("guide", [Guide(STRICT, strict=True), Guide(NOTES, strict=True), Guide(PAIRS, strict=True)])
@given(rng=st.randoms(use_true_random=True))
@settings(max_examples=settings().max_examples // 2)
def test_a_strict_walk_has_no_warning_that_could_be_foreseen(guide, rng):
    found = kernmens.validate_text(strict_walk(guide, rng))
    assert [str(d) for d in found if d.severity == "error" or d.code in FORESEEN] == []


@pytest.mark.parametrize("before", ["", "8cL ", "[4c\n4c] ", "4c\n4e "])
def test_a_strict_guide_allows_just_the_whole_notes_that_it_takes(before):
    notes = [
        f"{value}{pitch}{mark}" for value in ("2", "4", "8", "8q") for pitch in "ce" for mark in ("", "J", "]", "L")
    ]
    state = Guide(["<eos>", "<b>", "<s>", "*-", "=", *notes], strict=True).start("**kern\n*M2/4\n=\n" + before)
    taken = [index for index in range(len(notes) + 5) if state._after(index)]
    assert list(state.allowed()) == taken
    assert 5 < len(taken) < len(notes)


@pytest.mark.parametrize(
    ("start", "pieces"),
    [
        ("*M", [*"0123469++///%..y x", "00", "12"]),
        ("*k[", [*"fcB##--nyy ]]x"]),
        ("*clef", [*"GF-vv^^25yy x", "TAB"]),
    ],
)
@given(rng=st.randoms(use_true_random=True))
def test_a_long_sign_is_judged_as_the_reader_judges_it(start, pieces, rng):
    def after(state, text):
        for character in text:
            state = state and STEPS[state][character]
        return state

    text, state = start, after(fields.Start("*", "kern"), start)
    for piece in rng.choices(pieces, k=25):
        following = after(state, piece)
        assert bool(following and fields.kind_of(following)) != interpretations.is_faulty(text + piece)
        if following and not isinstance(following, fields.Free):
            text, state = text + piece, following


@given(rng=st.randoms(use_true_random=True))
@settings(max_examples=5)
def test_set_up_leaves_no_outline_to_be_searched(rng):
    speller = Speller(dict(enumerate(CHARACTERS[:-2])))
    speller.explore()
    known = set(speller._by_outline)
    for start in ("*M", "*k[", "*clef", "4", "") * 40:
        state = fields.Start("", "kern")
        for character in start + "".join(rng.choices("0134+/%.cG#-]y @q", k=12)):
            state = STEPS[state][character] or state
            assert fields.outline(state) in known


@given(rng=st.randoms(use_true_random=True))
@settings(max_examples=settings().max_examples // 5)
def test_a_strict_guide_allows_just_what_it_takes(rng):
    state = MIXED.start(table("**kern  **text / *M2/4  * / =  = / [8cL [8e  a") + rng.choice(["", "8c] ", "4", "=1"]))
    for _ in range(40):
        taken = [index for index in MIXED._navigator.texts if MIXED._navigator.after(state._place, index, True)]
        if state.finished or not taken:
            break
        assert [index for index in state.allowed() if index] == taken
        state = state.advance(rng.choice(taken))


@pytest.mark.parametrize("rest", ["", "4c", "4c\t", "4c\t\t", "*\t", "!\t", "4c\n*-\t", "4c\n*-\n"])
def test_a_plain_guide_allows_just_what_it_takes(rest):
    state = SPELLER.start("**kern\n" + rest)
    assert list(state.allowed()) == [index for index in range(len(CHARACTERS)) if state._after(index)]


@pytest.mark.parametrize("letters", [[], ["k", "e", "r", "n"]])
def test_a_bare_star_among_whole_interpretations_is_no_header(letters):
    vocabulary = ["<eos>", "<b>", "*", "*-", "*clefG2", "4c", *letters]
    assert offered("", vocabulary, "") >= {"*clefG2", "4c"}
    assert walk(Guide(vocabulary), "4c <b> <eos>").text == "**kern\n4c\n*-\n"


def test_a_vocabulary_of_characters_has_a_header():
    assert "4" not in offered("", CHARACTERS, "")


def test_a_long_state_can_be_pickled():
    state = walk(Guide(NOTES), "4c <b> " * 3000, "**kern\n")
    copy = pickle.loads(pickle.dumps(state))
    assert (copy.text, copy.allowed()) == (state.text, state.allowed())


@pytest.mark.parametrize("vocabulary", [NOTES, PARTS, BARE, PAIRS], ids=["notes", "parts", "bare", "pairs"])
@pytest.mark.parametrize("limit", [12, 150])
def test_a_beam_that_would_run_on_is_ended_within_its_limit(vocabulary, limit):
    chance, start = random.Random(limit), Guide(vocabulary, strict=True).start("**kern\t**kern\n")
    beams, ids, state = Beams(start, prompt_length=0), [], start
    while len(ids) < limit and not state.finished:
        scores = [chance.random() - ("eos" in token or "*-" in token) for token in vocabulary]
        ids.append(max(beams.allowed_within(ids, limit, scores.__getitem__), key=scores.__getitem__))
        state = state.advance(ids[-1])
    assert state.finished
    assert not errors(state.text)
    assert len(ids) > limit // 2
