"""The normal form: one spelling for one page."""

import pytest
from helpers import SCORES
from hypothesis import given
from strategies import damaged_scores

import kernmens
from kernmens import omr


def score(*lines):
    width = lines[0].count("\t") + 1
    header = [] if lines[0].startswith("**") else ["\t".join(["**kern"] * width)]
    last = next(line for line in reversed(lines) if not line.startswith("!!"))
    return kernmens.loads("\n".join([*header, *lines, "\t".join(["*-"] * (last.count("\t") + 1))]) + "\n")


def normal(*lines, **options):
    return kernmens.dumps(omr.normalize(score(*lines), **options)).splitlines()[1:-1]


def music(score):
    return sorted((note.onset, note.pitch.midi, note.duration) for note in score.notes())


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (["4g 4c 4e"], ["4c 4e 4g"]),
        (["2c e"], ["2c 2e"]),
        (["8c 8e'L", "8d 8fJ"], ["8cL' 8e", "8dJ 8f"]),
        (["4c (4e", "4d 4f)"], ["(4c 4e", "4d) 4f"]),
        (["4c#X"], ["4c#"]),
        (["*k[f#]", "4fn"], ["*k[f#]", "4f"]),
        (["*M2/4", "*k[b-]", "*clefG2", "4c"], ["*clefG2", "*k[b-]", "*M2/4", "4c"]),
        (["*MM80", "*G:", "*Ipiano", "*>A", "!a comment", "*", "4c", "."], ["4c"]),
        (["=1", "4c", "=17a", "4d", "=|!"], ["4c", "=", "4d", "=="]),
        (["4c/", "4d\\"], ["4c", "4d"]),
        (["(>4c'>", "4d)", "!!!RDF**kern: > = above"], ["(4c'", "4d)"]),
        (["4c@", "!!!RDF**kern: @ = marked note"], ["4c"]),
        (["*k[]", "4c"], ["4c"]),
        (["4c;y"], ["4c"]),
        (["t4c"], ["4ct"]),
        (["4cI", "4dO"], ["4c", "4d"]),
        (["8.cL", "16dJk"], ["8.cL", "16dJ"]),
        (["16cLK", "8.dJ"], ["16cL", "8.dJ"]),
        (["8cL", "16dL", "16eJJ"], ["8cL", "16d", "16eJ"]),
        (["24cLL", "24d", "24eJJ"], ["24cL", "24d", "24eJ"]),
        (["**kern\t**dynam", "4c\tp cresc."], ["**kern\t**dynam", "4c\tp"]),
        (["**kern\t**text", "4c\ts&igrave;", "4r\tno"], ["**kern\t**text", "4c\tsì", "4r\t."]),
    ],
)
def test_two_spellings_of_a_page_have_one_form(one, other):
    assert normal(*one) == normal(*other)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (["4c#", "4c#X"], ["4c#", "4c#"]),
        (["4cn"], ["4c"]),
        (["16cLL", "16dJ", "16eL", "16fJJ"], ["16cLL", "16d", "16e", "16fJJ"]),
        (["4c'"], ["4c"]),
        (["8cL", "8dJ"], ["8c", "8d"]),
        (["4c", "=||", "4d"], ["4c", "=", "4d"]),
        (["*clefG2", "4c"], ["*clefGv2", "4c"]),
    ],
)
def test_two_pages_have_two_forms(one, other):
    assert normal(*one) != normal(*other)


def test_a_natural_is_written_where_the_page_shows_one():
    assert normal("*k[f#]", "4f", "4f", "4ff", "=", "4f#", "4f")[1:] == ["4fn", "4f", "4ffn", "=", "4f#", "4fn"]


def test_a_note_that_is_tied_over_the_barline_prints_no_natural_but_the_next_does():
    assert normal("*k[f#]", "[4f", "=", "4f]", "4f")[1:] == ["[4fn", "=", "4f]", "4fn"]


def test_the_voices_of_a_staff_share_their_accidentals():
    assert normal("*^", "4f#\t4c", "4a\t4f", "*v\t*v", "4f")[1:] == ["4f#\t4c", "4a\t4fn", "*v\t*v", "4f"]


def test_the_end_of_a_tie_slur_or_beam_whose_start_is_missing_goes():
    assert normal("8c])J", "8d") == ["8c", "8d"]


def test_a_hairpin_keeps_only_the_signs_that_are_drawn():
    lines = normal("**kern\t**dynam", "4c\t]", "4d\tp <", "4e\t(", "4f\t[")
    assert lines == ["4c\t.", "4d\tp <", "4e\t.", "4f\t["]


def test_a_measure_that_breaks_its_meter_is_set_free_by_signs_that_are_not_drawn():
    lines = normal("*M2/4", "2c", "=", "2.d", "=", "2e")
    assert lines == ["*M2/4", "2c", "=", "*MX", "2.d", "=", "*M2/4yy", "2e"]


def test_a_transposing_part_keeps_its_notes_and_the_sign_that_moves_them_on_the_page():
    assert normal("*ITrd1c2", "*clefG2", "4c") == ["*clefG2", "*ITrd1c2", "4c"]


SONG = ("**kern\t**dynam\t**text\t**harm", "(8c/L\tp\tla\tI", "8d/J)\t.\tlu\t.")


@pytest.mark.parametrize(
    ("options", "first"),
    [
        ({}, "(8cL\tp\tla"),
        ({"stems": True}, "(8c/L\tp\tla"),
        ({"beams": False}, "(8c\tp\tla"),
        ({"slurs": False}, "8cL\tp\tla"),
        ({"dynamics": False}, "(8cL\tla"),
        ({"lyrics": False}, "(8cL\tp"),
    ],
)
def test_options_choose_what_the_label_keeps(options, first):
    assert normal(*SONG, **options)[0] == first


def test_a_score_without_notes_is_refused():
    with pytest.raises(ValueError, match=r"no \*\*kern or \*\*mens spine"):
        omr.normalize(score("**text", "la"))


def walk_strictly(score):
    tokens = omr.tokenize(score, "subnote")
    words = ["<eos>", *sorted(set(tokens))]
    state = omr.Guide(words, strict=True).start()
    for token in tokens:
        state = state.advance(words.index(token))
    return state


def test_the_strict_guide_takes_a_slurred_grace_note_at_the_end_of_a_measure():
    form = omr.normalize(score("*M2/4", "2c", "(16dq", "=", "2c)"))
    assert "q(16d" in kernmens.dumps(form)
    assert walk_strictly(form).finished


@pytest.mark.parametrize("path", sorted(SCORES.iterdir()), ids=lambda path: path.name)
def test_the_form_keeps_the_notes_is_its_own_form_and_suits_the_strict_guide(path):
    original = kernmens.load(path)
    form = omr.normalize(original)
    assert music(form) == music(original)
    assert kernmens.dumps(omr.normalize(form)) == kernmens.dumps(form)
    assert walk_strictly(form).finished


def test_the_smt_level_writes_a_plain_normal_form_in_that_models_tokens():
    original = score("**kern\t**dynam", "*staff1\t*", "*8va\t*", "=1\t=1", "{8.c#/L`\tp", "16c#XJ}\t.", "=2\t=2")
    tokens = omr.tokenize(original, "smt")
    assert " ".join(tokens) == "8 . c # ' L <b> 16 c #X J k <b> = <b> *- <b>"
    assert music(kernmens.loads(omr.read(tokens).text)) == music(original)


def test_the_smt_level_gives_a_transposing_part_as_its_player_reads_it():
    assert omr.tokenize(score("*ITrd1c2", "4c"), "smt")[:2] == ["4", "d"]


def test_spelling_costs_nothing_between_normal_forms():
    prediction, truth = "*M2/4\n4e 4c\n4f#X\n=\n", "*M2/4\n*MM60\n=1\n4c/ 4e/\n4f#\n=2\n"
    assert omr.compare(prediction, truth).symbol_error_rate.count > 0
    assert omr.compare(prediction, truth, normalize=True).symbol_error_rate == omr.Ratio(0, 10)


def test_a_wrong_duration_costs_one_symbol_between_normal_forms():
    scores = omr.compare("*M2/4\n2c\n4d\n=\n2e\n", "*M2/4\n4c\n4d\n=\n2e\n", normalize=True)
    assert scores.symbol_error_rate.count == 1


def test_a_faulty_prediction_is_still_faulty_between_normal_forms():
    scores = omr.compare("4e 4c\n4de\n", "4c 4e\n4d\n", normalize=True)
    assert (scores.symbol_error_rate.count, scores.valid_files.count) == (1, 0)


def test_a_broken_line_costs_no_more_than_it_would_as_it_stands():
    truth = "4C\t4c\n4D\t4d\n4E\t4e\n4F\t4f\n"
    prediction = "4C\t4c\n*\t**^\n4D\t4d\t4x\n4E\t4e\n4F\t4f\n"
    as_it_stands = omr.compare(prediction, truth).symbol_error_rate
    assert omr.compare(prediction, truth, normalize=True).symbol_error_rate == as_it_stands


@given(damaged_scores())
def test_any_prediction_can_be_scored_in_its_normal_form(text):
    assert omr.compare(text, "4c\n", normalize=True).symbol_error_rate.total == 2
