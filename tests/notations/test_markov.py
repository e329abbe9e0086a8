from collections import Counter
from itertools import combinations, pairwise

import pytest
from helpers import ROOT, faults, kern, messages

import kernmens
from kernmens import notations

CHORALES = ROOT.parent / "shared/corpus/bach-chorales"
# Each pair of these can only be followed by the next.
CHAIN = "*C:  *C: / 4C  4e / 4F  4a / 4G  4b / 4A  4cc"
C, F, G, A = (0, 16), (5, 21), (7, 23), (9, 24)


@pytest.fixture
def learn(save):
    def make(*tables):
        return notations.Corpus([save(kern(rows), f"corpus/{number}.krn") for number, rows in enumerate(tables)])

    return make


def pairs(text, corpus, seed=0):
    composition = notations.loads(text, "markov", corpus=corpus, seed=seed)
    upper, lower = ([note.pitch.midi - 48 for note in part.notes()] for part in composition.score.parts)
    return list(zip(lower, upper, strict=True))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0 | @ & !! & ! & 9 & 21", [C, F, G, A, A]),
        ("0 | @'5 & 5'! & @''7 & 0\"! & @ ? !", [F, F, G, C, F]),
        ("0 ∣ ∼(@ ∧ ‼ ∧ @”7 ∧ @’5)", [F, G, F, C]),  # noqa: RUF001
        ("0 | (@ & !!)'7 & 0'(!! & !) & (@ & !!) ? (9 & @)", [G, C, G]),
        ("0 | {@ & [!! & (!)]}", [C, F, G]),
        ("a = b = @, a = !, 0 | a & b", [G, C]),
        ("0 | (a = @, a'5)", [F]),
        ("0 | ~~(@ & !) & ~(@ & ~(!! & !))", [C, G, F, G, C]),
        # Precedence, from the tightest.
        ("0 | 0'5'7", [G]),
        ("0 | 0'5'!", [C]),
        ("a = !!, 0 | 0'a'5", [F]),
        ("0 | @'5 ? 9", [G]),
        ("0 | ~@ ? !", [F]),
        ("0 | ~@ & !", [C, G]),
        ("0 | 2: @ & !", [C, G, C, G]),
        ("0 | !! & 2: @ & !", [F, C, G, C, G]),
        ("0 | a = 2: @, !", [C, C]),
        # A count runs its operand each time, with its assignments.
        ("a = @, b = !, 0 | 3: (c = a, a = b, b = c)", [C, G, C]),
        # Outputs follow one another, and the value of one is not transposed.
        ("a = 14 | @, 0 | a", [(14, 30), C]),
    ],
)
def test_operators(text, expected, learn):
    assert pairs(text, learn(CHAIN)) == expected


def test_a_major_third_has_its_lower_note_as_its_fundamental(learn):
    corpus = learn("*C:  *C: / 4C  4E / 4E  4c / 4G  4c / 4D  4E / 4F  4B")
    assert set(pairs("0 | 60: @", corpus)) == {(0, 4), (4, 12), (7, 12)}
    assert faults("0 | 4 & 2", "markov", corpus=corpus) == ["1:5 no-continuation", "1:9 no-continuation"]


def test_a_count_draws_afresh_and_a_name_does_not(learn):
    corpus = learn("*C:  *C: / 4C  4e / 4C  4g / 4E  4cc")
    assert len(set(pairs("0 | 40: @", corpus))) == 3
    assert len(set(pairs("a = @, 0 | 40: a", corpus))) == 1


def test_the_roulette_follows_the_counts(learn):
    corpus = learn(*["*C:  *C: / 4C  4e / 4G  4b"] * 3, "*C:  *C: / 4C  4e / 4G  4d")
    assert 0.7 < Counter(pairs("a = @, 0 | 1000: a'7", corpus))[G] / 1000 < 0.8
    assert 0.7 < Counter(pairs("0 | 1000: !", corpus))[G] / 1000 < 0.8


@pytest.mark.parametrize(
    "rows",
    [
        "*D:  *D: / 4D  4f# / 4G  4b",
        "*f#:  *f#: / 4AA  4c# / 4D  4f#",
        "*g:dor  *g:dor / 4BB-  4d / 4E-  4g",
        "*G:mix  *G:mix / 4GG  4B / 4C  4e",
        "*k[b-e-]  *k[b-e-] / 4BB-  4d / 4E-  4g",
        "*C:  *C: / [4C  [4e / 4C]  4e] / .  8qb / 4F  4a",
        "*C:  *C: / 4C 4G  4c 4e / 4F  4a",
    ],
)
def test_a_corpus_is_moved_to_c_major_or_a_minor(rows, learn):
    assert pairs("a = @, 0 | a & a'5", learn(rows)) == [C, F]


def test_with_no_key_the_notes_tell_it(learn):
    assert pairs("a = @, 0 | a & a'5", learn("4D  4f# / 4G  4b / 4A  4cc# / 4E  4g")) == [C, F]


@pytest.mark.parametrize("between", ["4r  4g", "4F#  4a", "4CC  4c", "*G:  *G: / 4r  4r / *C:  *C:"])
def test_no_step_is_learnt_across_a_rest_or_a_pair_outside_the_set(between, learn):
    corpus = learn(f"*C:  *C: / 4C  4e / {between} / 4F  4a")
    assert faults("0 | @'5", "markov", corpus=corpus) == ["1:6 no-continuation"]


def test_every_two_voices_teach_and_a_held_note_pairs_with_each_over_it(learn):
    corpus = learn("*C:  *C:  *C: / 2C  4e  2cc / .  4g  .")
    assert set(pairs("0 | 99: @", corpus)) == {C, (0, 19), (0, 24), (16, 24), (19, 24)}


def test_a_dead_end_is_taken_back(learn):
    corpus = learn(CHAIN, *(f"*C:  *C: / 4C  4{upper} / 4F  4f" for upper in ("c", "g", "ee")))
    for seed in range(10):
        assert pairs("0 | 20: (a = @, b = a'5, 9: !, a & b & b'7)", corpus, seed) == [C, F, G] * 20
        assert pairs("a = @, b = !, 0 | a & a ? b & b", corpus, seed) == [C, F, G]


def test_an_operator_with_no_continuation_is_a_located_error(learn):
    corpus = learn(CHAIN)
    assert faults("a = @'5,\n0 | a'9", "markov", corpus=corpus) == ["2:6 no-continuation"]
    assert faults("0 | ! ? @", "markov", corpus=corpus) == ["1:7 no-continuation"]
    assert faults("0 | 7'@", "markov", corpus=corpus) == ["1:6 no-continuation"]
    assert faults("0 | 7'@", "markov") == []


def test_a_seed_repeats_a_run(learn):
    corpus, text = learn("*C:  *C: / 4C  4e / 4C  4g / 4E  4cc"), "0 | 50: @"
    first, second = (notations.loads(text, "markov", corpus=corpus) for _ in range(2))
    assert first.score != second.score
    assert notations.loads(text, "markov", corpus=corpus, seed=first.seed).score == first.score
    assert str(first.seed) in first.score.metadata["ONB"]


def test_the_output_is_in_the_key_of_its_transposition(learn):
    composition = notations.loads("3 | @, 4 | @", "markov", corpus=learn(CHAIN))
    assert [f"{n.pitch} {n.key}" for n in composition.score.parts[1].notes()] == ["Eb3 Eb major", "E3 E major"]
    assert [(time, m.key) for time, m in messages(composition, "key_signature")] == [(0, "Eb"), (1, "E")]


@pytest.mark.parametrize(
    ("text", "fault", "words"),
    [
        ("0 | a, a = @", "1:5 undefined-name", "`a`"),
        ("a = @\nb = a'7,\n0 | b", "1:6 syntax-error", "comma"),
        ("0 | @ x !", "1:6 syntax-error", "operator"),
        ("0 | @,", "1:6 syntax-error", "not after the last"),
        ("0 | (@ & !]", "1:11 syntax-error", "`]`"),
        ("0 | @ ?? !", "1:8 syntax-error", "`??`"),
        ("a = @, 0 | a'a", "1:14 syntax-error", "a number must stand"),
        ("0 | @'6", "1:7 invalid-value", "C major"),
        ("0 | 0: @", "1:5 invalid-value", "count"),
        ("45 | @", "1:1 invalid-value", "0 to 44"),
        ("a = @", "1:1 no-music", "plays nothing"),
        ("0 | 999999: @", "1:5 limit-exceeded", "100,000 pairs"),
        ("a = @, 0 | 50: a = a & a", "1:12 limit-exceeded", "100,000 pairs"),
        ("a = @, 0 | 999: (999: a, a)", "1:12 limit-exceeded", "steps"),
        ("0 | " + "(" * 200 + "@" + ")" * 200, "1:104 limit-exceeded", "100 deep"),
        ("0 | " + "7'" * 3000 + "@", "1:5 limit-exceeded", "100 deep"),
    ],
    ids=lambda value: value[:30],
)
def test_one_fault_gives_one_error(text, fault, words):
    assert faults(text, "markov") == [fault]
    assert words in notations.validate_text(text, "markov")[0].message


def test_the_reading_goes_on_after_a_missing_comma():
    found = faults("a = @\nb = a'1\n0 | a & zz", "markov")
    assert found == ["1:6 syntax-error", "2:7 invalid-value", "2:8 syntax-error", "3:9 undefined-name"]


def test_a_long_chain_of_operators_is_no_nesting(learn):
    assert pairs("0 | @" + " & !" * 2000, learn(CHAIN)) == [C] + [G] * 2000


def test_a_corpus_skips_faulty_files_and_must_teach_something(save):
    good, bad = save(kern(CHAIN), "corpus/good.krn"), save(kern("4cd"), "corpus/bad.krn")
    corpus = notations.Corpus(good.parent)
    assert (corpus.paths, corpus.skipped) == ((str(good),), (str(bad),))
    with pytest.raises(ValueError, match="no two voices"):
        notations.Corpus(save(kern("4c")))
    with pytest.raises(ValueError, match="needs a corpus"):
        notations.loads("0 | @", "markov")


def steps_of_chorales():
    """Found by another way than the library's: from what sounds at each onset."""
    steps = set()
    for path in CHORALES.glob("*.krn"):
        score = kernmens.load(path)
        for upper, lower in combinations(score.parts, 2):
            voices = [[n for n in part.notes(merge_ties=True) if n.duration] for part in (lower, upper)]
            key = voices[0][0].key
            tonic = kernmens.Pitch(key.step, key.alter, 4).pitch_class
            shift = ((0 if key.mode in ("major", "mixolydian") else 9) - tonic + 6) % 12 - 6
            sounding, row = [None, None], []
            starts = [{note.onset: note.pitch.midi + shift - 48 for note in voice} for voice in voices]
            for time in sorted({*starts[0], *starts[1]}):
                sounding = [own.get(time, held) for own, held in zip(starts, sounding, strict=True)]
                row.append(tuple(sounding))
            steps.update(pairwise(row))
    return steps


def root(pair):
    low, high = sorted(pair)
    return {0: low, 3: low, 4: low, 7: low, 5: high, 8: high, 9: high}[(high - low) % 12] % 12


@pytest.mark.skipif(not CHORALES.is_dir(), reason="needs the Bach chorales")
def test_four_programs_on_the_bach_chorales():
    corpus, steps = notations.Corpus(CHORALES), steps_of_chorales()
    start, leap = "a = @, b = a'7, c = b'11, one = a & b & c & a,", "a = @, c = a\"7, d = c'0,"
    programs = [
        (f"{start} 0 | ~one & one", [0, 11, 7, 0, 0, 7, 11, 0], [4, 5]),
        (f"{start} b = a ? c, two = a & b & c & a, 0 | one & two", [0, 7, 11, 0, 0, None, 11, 0], [0, 1, 4, 5]),
        (
            f"{leap} b = a ? c, one = a & b & c & d, b = a ? c, two = a & b & c & d, 0 | one & two",
            [0, None, 7, 0] * 2,
            [0, 1, 2, 4, 5, 6],
        ),
        (f"{leap} both = 2: {{a & [a ? c] & c & d}}, 0 | both", [0, None, 7, 0] * 2, [0, 1, 2, 4, 5, 6]),
    ]
    for text, roots, asked in programs:
        for seed in range(50):
            found = pairs(text, corpus, seed)
            assert [None if r is None else root(pair) for r, pair in zip(roots, found, strict=True)] == roots
            assert {(found[index], found[index + 1]) for index in asked} <= steps
