"""What the tokens beside the notes mean in their places."""

import pickle

import pytest

import kernmens


def score(*rows):
    """The first row is the header. Fields are parted by two spaces."""
    lines = [row.replace("  ", "\t") for row in rows]
    width = next(line for line in reversed(lines) if not line.startswith("!!")).count("\t") + 1
    return kernmens.loads("\n".join([*lines, "\t".join(["*-"] * width), ""]))


def names(pitches):
    return " ".join(pitch.name[:-1] for pitch in pitches)


def meanings(found, spine=2):
    return [text.meaning for text in found.spines[spine - 1].texts]


@pytest.mark.parametrize(
    ("signature", "bass", "figures", "tones"),
    [
        ("", "C", "6", "C E A"),
        ("", "G", "7", "G B D F"),
        ("", "G", "4", "G C D"),
        ("", "F", "2", "F G B D"),
        ("", "D", "4 3", "D F G B"),
        ("", "C", "9", "C D E G"),
        ("", "C", "#4", "C D F# A"),
        ("", "E", "#", "E G# B"),
        ("", "D", "6\\", "D F B#"),
        ("", "E", "6 5/", "E G Bb C"),
        ("", "C#", "8", "C# E G"),
        ("", "C", "m7 3K", "C E G Bb"),
        ("b-e-", "G", "#n", "G B D"),
        ("b-e-", "G", "#", "G B D"),
        ("f#", "D", "-", "D F A"),
    ],
)
def test_figures_are_reckoned_from_the_signature_and_imply_the_rest(signature, bass, figures, tones):
    [meaning] = meanings(score("**kern  **fb", f"*k[{signature}]  *", f"4{bass}  {figures}"))
    assert names(meaning.tones) == tones


def test_an_extender_holds_its_tone_over_the_next_bass():
    found = score("**kern  **fb", "4C  6_ 4", "4E  x 3", "4G  7", "4B  _", "4r  6")
    assert [names(meaning.tones) for meaning in meanings(found)] == ["C F A", "E G A C", "G B D F", "B D F G", ""]


def test_a_figure_belongs_to_the_lowest_note_and_lasts_no_longer():
    found = score("**kern  **fb  **kern", "2C 2G  6  4a", ".  .  4a", "2D  .  2f")
    low, high, first, second, later, last = found.notes()
    assert [[text.text for text in note.figures] for note in (low, high, later)] == [["6"], [], []]
    assert [bool(note.label("**fb")) for note in (first, second, later, last)] == [True, True, False, False]
    assert found.spines[1].texts[0].duration == 2


def test_a_merged_tie_gathers_the_figures_and_fingers_of_its_notes():
    found = score("**kern  **fb  **fing", "[2G  4  .", "2G]  3  2", "2C  .  .")
    tied, last = found.notes(merge_ties=True)
    assert [text.text for text in tied.figures] == ["4", "3"]
    assert (tied.label("**fing").text, last.label("**fing"), last.figures) == ("2", None, ())


@pytest.mark.parametrize(
    ("key", "numeral", "tones", "bass"),
    [
        ("C", "V7d", "G B D F", "F"),
        ("C", "iiom7b", "D F Ab C", "F"),
        ("C", "viioD7/V", "F# A C Eb", "F#"),
        ("C", "V/V/V", "A C# E", "A"),
        ("C", "Vm9", "G B D F Ab", "G"),
        ("C", "-VI", "Ab C Eb", "Ab"),
        ("a", "-VI", "F A C", "F"),
        ("a", "-VII", "G B D", "G"),
        ("a", "viio", "G# B D", "G#"),
        ("a", "III+b", "C E G#", "E"),
        ("a", "id", "A C E G", "G"),
        ("a", "Gn", "D# F A C", "F"),
        ("a", "Fr/iv", "E G# Bb D", "Bb"),
        ("a", "Cc", "A C E", "E"),
        ("E-", "2.(Nb)[iv]", "Fb Ab Cb", "Ab"),
        ("A", "?-IIIM3A4A5M9", "C E F# G# D", "C"),
    ],
)
def test_a_numeral_is_spelled_in_its_key(key, numeral, tones, bass):
    [meaning] = meanings(score("**kern  **harm", f"*  *{key}:", f"2.c  {numeral}"))
    assert (names(meaning.tones), names([meaning.bass])) == (tones, bass)


def test_a_numeral_takes_the_key_of_its_staff_until_its_spine_has_one():
    found = score("**kern  **harm", "4c  I", "*G:  *", "4c  I", "*  *D:", "4c  I", "*  *?:", "4c  I", "4c  r")
    assert [meaning.root and meaning.root.step for meaning in meanings(found)] == [None, "G", "D", None, None]


def test_the_notes_of_a_label_include_held_ones_and_those_of_words_keep_to_their_staff():
    found = score("**harm  **kern  **kern  **text", "I  1C  4e  la", ".  .  4g  .", "IV  .  2f  lo")
    assert [names(note.pitch for note in text.notes) for text in found.spines[0].texts] == ["C E G", "C F"]
    assert [names(note.pitch for note in text.notes) for text in found.spines[3].texts] == ["E G", "F"]


def test_a_spine_chooses_among_several_analyses():
    found = score("**kern  **harm  **harm", "2c  I  vi")
    [note] = found.notes()
    assert (note.label("harm").text, note.label(found.spines[2]).text) == ("I", "vi")


def test_labels_with_durations_give_time():
    assert [text.onset for text in score("**kern  **jazz", "1d  2.D:min7", ".  4G7").spines[1].texts] == [0, 3]
    found = score("**kern  **harm", "2c  2I", "r;  4r;", "r;  2r;", "=  =", "2d  2V")
    assert [(event.onset, event.duration) for event in found.spines[0].voices[0].events] == [
        (0, 2),
        (2, 1),
        (3, 2),
        (5, 2),
    ]
    assert not [finding for finding in found.diagnostics if finding.severity != "info"]


def test_the_dynamic_level_outlasts_accents_and_is_shared_by_a_part():
    rows = ("*part1  *part1  *part1", "4C  4c  .", "4C  4c  f", "4C  4c  sf >", "4C  4c  fp", "4C  4c  .")
    notes = list(score("**kern  **kern  **dynam", *rows).notes())
    assert [note.dynamic_level for note in notes[::2]] == [note.dynamic_level for note in notes[1::2]]
    assert [note.dynamic_level for note in notes[::2]] == [None, "f", "f", "p", "p"]


def spans(found):
    return [(direction.kind, direction.onset, direction.duration) for direction in found.directions]


@pytest.mark.parametrize(
    ("tokens", "hairpins"),
    [
        (["<", "(", "[ >", "]]"], [("crescendo", 0, 2), ("diminuendo", 2, 2)]),
        (["<[", ".", "> ]", "."], [("crescendo", 0, 1), ("diminuendo", 2, 1)]),
        (["<", "(", "(", "."], [("crescendo", 0, 3)]),
        (["<", ".", "f", "."], [("crescendo", 0, 2)]),
        (["<", "mf", "[", ">"], [("crescendo", 0, 2), ("diminuendo", 3, 1)]),
    ],
)
def test_a_hairpin_lasts_until_its_end_or_else_the_next_level(tokens, hairpins):
    assert spans(score("**kern  **dynam", *(f"4c  {token}" for token in tokens))) == hairpins


def test_hairpins_pair_within_their_subspine():
    found = score("**kern  **dynam", "*  *^", "4c  <  .", "4c  .  <", "4c  [  .", "*  *v  *v", "4c  .", "4c  [")
    assert spans(found) == [("crescendo", 0, 2), ("crescendo", 1, 3)]


def test_directions_have_their_time_measure_and_part():
    found = score(
        *("!!!OMD: Lento", "**kern  **kern", "*M1/4  *M1/4", "=1  =1", "*ped  *8va", "!  !LO:TX:a:t=dolce", "4C  4c"),
        *(
            "!LO:TX:t=P:problem:blot  !LO:TX:rj:t=Fine",
            "!!!OMD: Presto",
            "=2  =2",
            "!!LO:REH:t=A",
            "*ped  *X8va",
            "4C  4c",
        ),
    )
    assert [(d.kind, d.text, d.onset, d.duration, d.measure.number, d.part) for d in found.directions] == [
        ("tempo", "Lento", 0, 0, 1, None),
        ("pedal", "ped", 0, 1, 1, 2),
        ("ottava", "8va", 0, 1, 1, 1),
        ("words", "dolce", 0, 0, 1, 1),
        ("words", "Fine", 1, 0, 1, 1),
        ("tempo", "Presto", 1, 0, 2, None),
        ("rehearsal", "A", 1, 0, 2, None),
        ("pedal", "ped", 1, 1, 2, 2),
    ]


def test_only_the_first_words_above_a_metronome_mark_are_its_tempo():
    rows = ("!LO:TX:a:t=pizz.  !LO:TX:a:t=Allegro", "!  !LO:TX:b:t=dolce", "*  *MM120", "4C  4c")
    kinds = [(direction.text, direction.kind) for direction in score("**kern  **kern", *rows).directions]
    assert kinds == [("pizz.", "words"), ("Allegro", "tempo"), ("dolce", "words")]


def test_layout_comments_belong_to_the_next_token_of_their_column():
    found = score(
        *("**kern  **kern", "!  !LO:CL:ed", "!  !LO:N:vis=2", "*^  *clefG2", "4C  4E  4c", "*v  *v  *"),
        *("!!LO:LB:g=z", "!LO:TX:t=Fine  !", "=2  =2", "4D  4d"),
    )
    assert [[comment.category for comment in note.layout] for note in found.notes()] == [[], [], ["N"], [], []]
    first, second = found.measures
    assert [comment.category for comment in second.layout] == ["LB", "TX"]
    assert first.closing_layout == second.layout


def test_extenders_elisions_and_brackets_are_no_part_of_a_syllable():
    found = score("**kern  **text", "4c  Day_", "4c  [A-", "4c  -ve_o", "4c  cle-]", "4c  -mens")
    assert [note.lyric for note in found.notes()] == ["Day", "A-", "-ve o", "cle-", "-mens"]
    assert [(m.syllables, m.extender, m.editorial, m.starts_word, m.ends_word) for m in meanings(found)] == [
        (("Day",), True, False, True, True),
        (("A",), False, True, True, False),
        (("ve", "o"), False, True, False, True),
        (("cle",), False, True, True, False),
        (("mens",), False, False, False, True),
    ]
    assert [word.text for word in found.parts[0].words()] == ["Day", "Ave", "o", "clemens"]


def test_a_record_has_its_years_and_its_template_filled_in():
    head = ("!!!CDT: ~1450-1521", "!!!ONM: 1521", "!!!OTL: No. @{ONM} @{XYZ}", "!!!title: @{OTL}! @{title}")
    born, number, title, heading = score(*head, "**kern", "4c").metadata.records
    assert (born.years, number.years, number.expanded) == ((1450, 1521), None, "1521")
    assert title.expanded == "No. 1521 @{XYZ}"
    assert heading.expanded.startswith("No. 1521 @{XYZ}! ")


def test_meanings_and_directions_are_pickled():
    header = "**kern  **dynam  **fb  **harm  **harte  **fing  **text"
    found = score(
        "!!!CDT: 1700", header, "*C:  *  *  *  *  *  *", "!!LO:REH:t=A", "=1" + "  =1" * 6, "4c  p<  4:3  I[V]  C  1  a"
    )
    values = [*(spine.texts[0].meaning for spine in found.spines[1:]), *found.directions, *found.measures[0].layout]
    assert len(values) == 9
    assert pickle.loads(pickle.dumps(values)) == values
    assert pickle.loads(pickle.dumps(found.metadata)).records[0].years == (1700, 1700)
