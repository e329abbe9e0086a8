from fractions import Fraction

import pytest
from helpers import SCORES, kern, mens, table, timing
from hypothesis import given, strategies as st
from strategies import scores

import kernmens
from kernmens import transform


@pytest.fixture(scope="module")
def minuet():
    return kernmens.load(SCORES / "minuet.krn")


def sounds(notes):
    return sorted((n.onset, n.pitch.midi, n.duration) for n in notes)


def warnings(score):
    return [d.code for d in score.diagnostics if d.severity != "info"]


def applied(function, text, *arguments, **options):
    """The result as rows parted by ` / `, without its header and terminator."""
    result = function(kernmens.loads(text, **options), *arguments)
    assert warnings(result) == []
    rows = [row.replace("\t", "  ") for row in kernmens.dumps(result).splitlines() if not row.startswith("!!!")]
    return " / ".join(rows[1:-1])


@given(scores(), st.data())
def test_selected_spines_keep_their_notes(generated, data):
    score = kernmens.loads(generated[0])
    chosen = {1} ^ data.draw(st.sets(st.integers(1, len(score.spines)))) or {1}
    result = transform.select_spines(score, chosen)
    assert sounds(result.notes()) == sounds(n for n in score.notes() if n.spine in chosen)
    assert [spine.type for spine in result.spines] == [score.spines[n - 1].type for n in sorted(chosen)]


@given(scores(), st.data())
def test_an_excerpt_holds_what_sounds_in_its_measures(generated, data):
    score = kernmens.loads(generated[0])
    first, last = sorted(data.draw(st.tuples(*[st.sampled_from(score.measures)] * 2)), key=lambda m: m.number)
    start, end = first.onset, last.onset + last.duration
    clipped = [(max(n.onset, start), n.pitch.midi, min(n.onset + n.duration, end)) for n in score.notes()]
    result = transform.excerpt(score, first.number, last.number)
    assert sounds(n for n in result.notes() if n.duration) == sorted(
        (a - start, midi, b - a) for a, midi, b in clipped if b > a
    )


@given(scores(), st.sampled_from([("M2", 2), ("-m3", -3), ("A4", 6), ("-P8", -12), ("d7", 9), ("m9", 13)]))
def test_transposition_moves_every_note_and_can_be_undone(generated, interval):
    score = kernmens.loads(generated[0])
    moved = transform.transpose(score, interval[0])
    assert sounds(moved.notes()) == [
        (onset, midi + interval[1], length) for onset, midi, length in sounds(score.notes())
    ]
    back = transform.transpose(moved, interval[0][1:] if interval[1] < 0 else "-" + interval[0])
    assert [n.pitch for n in back.notes()] == [n.pitch for n in score.notes()]


@given(scores())
def test_a_repeat_of_the_whole_doubles_the_notes(generated):
    rows = generated[0].splitlines()
    score = kernmens.loads("\n".join([*rows[:-1], rows[-1].replace("*-", "=:|!"), rows[-1]]))
    once = sounds(score.notes())
    twice = sorted(once + [(onset + score.duration, midi, length) for onset, midi, length in once])
    assert sounds(transform.expand_repeats(score).notes()) == twice


@given(scores())
def test_canonical_order_changes_no_note_and_is_a_fixed_point(generated):
    score = kernmens.loads(generated[0])
    result = transform.canonicalize(score)
    assert [(n, n.articulations) for n in transform.canonicalize(result).notes()] == [
        (n, n.articulations) for n in result.notes()
    ]
    assert sounds(result.notes()) == sounds(score.notes())


def test_parts_come_with_their_lyrics():
    song = kernmens.load(SCORES / "song.krn")
    bass = transform.select_parts(song, "bass")
    assert [(n.pitch, n.lyric) for n in bass.notes()] == [(n.pitch, n.lyric) for n in song.parts[1].notes()]
    assert transform.select_parts(song, [1, 2]) == song == transform.select_parts(song, song.parts)
    assert transform.select_parts(song, song.part("bass")) == bass


def test_paths_that_involve_a_dropped_spine():
    text = table("**kern  **text / 2C  la / *  *+ / *  *  **kern / 2D  .  2f / *x  *  *x / 2g  .  2E / *-  *-  *-")
    assert timing(transform.select_spines(kernmens.loads(text), [1, 3])) == timing(text)
    joined = kern("*^  *  *^ / 4C  4E  4c  4e  4g / *v  *v  *  *v  *v / 4D  4d  4f")
    assert "*v  *v  *  * / *  *v  *v" in applied(transform.select_spines, joined, [1, 3])


def test_notes_beside_a_dropped_grace_note_come_together():
    assert applied(transform.select_spines, kern("4C  8qd  . / .  4e  4g"), [1, 3]) == "4C  4g"


def test_an_excerpt_carries_signs_and_splits_in(minuet):
    result = transform.excerpt(minuet, 6)
    assert {
        (n.clef.sign, n.key_signature.fifths, str(n.meter), n.tempo.quarters_per_minute) for n in result.notes()
    } == {
        ("F", 1, "3/4", 112),
        ("G", 1, "3/4", 112),
    }
    assert ([m.number for m in result.measures], len(result.parts[0].voices), warnings(result)) == ([6], 3, [])
    assert (result.parts[0].name, result.metadata["OTL"]) == ("Piano", "Little Minuet")


def test_an_excerpt_mends_what_it_cuts():
    text = kern("=1 / ([2c [2e / =2 / 2c_ 2e] / 8c]L / =3 / 8eJ / 2f) / =4 / 2g")
    assert applied(transform.excerpt, text, 2) == "=2 / [2c 2e / 8c] / =3"


def test_an_excerpt_cuts_notes_that_cross_its_barlines():
    text = kern("*M2/2  *M2/2 / =1  =1 / 1.C  1e / =2  =2 / .  2f / 1D  2g / =3  =3 / .  2a / 2E  2b")
    assert applied(transform.excerpt, text, 2) == "*M2/2  *M2/2 / =2  =2 / 2C  2f / 2D  2g / =3  =3"


@pytest.mark.parametrize(
    ("text", "name", "expected"),
    [
        ("4c / =:|! / 4d / =!|: / 4e / =:|!|: / 4f / ==:|!", None, "CCDEEFF"),
        ("*>A / 4c / = / *>A1 / 4d / =:|! / *>A2 / 4e", None, "CDCE"),
        ("*>[B,A,A] / *>short[A] / *>A / 4c / *>B / 4d", None, "DCC"),
        ("*>[B,A,A] / *>short[A] / *>A / 4c / *>B / 4d", "short", "C"),
        ("*>[A,A] / *>A / 4c / == / *>[A,B,A] / *>A / 4d / *>B / 4e", None, "CCDED"),
        ("*>[A,Z] / *>A / 4c / =:|!", None, "CC"),
        ("4c / 4d", None, "CD"),
    ],
)
def test_the_order_of_repeats(text, name, expected):
    assert "".join(n.pitch.step for n in transform.expand_repeats(kernmens.loads(kern(text)), name).notes()) == expected


def test_a_jump_restores_signs_numbers_and_ties():
    text = kern("*>[A,A,B] / *>A / *clefG2 / =1 / 2c / =2 / *clefF4 / [2d / =3:|! / *>B / 2d] / ==")
    assert applied(transform.expand_repeats, text) == (
        "*>A / *clefG2 / =1 / 2c / =2 / *clefF4 / 2d / "
        "*>A / *clefG2 / =1|| / 2c / =2 / *clefF4 / [2d / =3|| / *>B / 2d] / =="
    )


def test_the_expansion_is_bounded():
    score = kernmens.loads(kern("*>[" + ",".join("A" * 4000) + "] / *>A / " + "4c / " * 200))
    with pytest.raises(kernmens.ConversionError, match="limit-exceeded"):
        transform.expand_repeats(score)


@pytest.mark.parametrize(
    ("text", "interval", "expected"),
    [
        ("*k[b-] / *d:dor / (4.b-'/ 4f# / 8rcc)", "M2", "*k[f#] / *e:dor / (4.cc'/ 4g# / 8rcc)"),
        ("*k[f#c#] / *D: / 4c#X / 4cn / 4dy / 4eR", "m2", "*k[b-e-a-] / *E-: / 4dnX / 4d- / 4e-yy / 4eR"),
        ("*k[] / *ok[b-] / *custos:g / 4c", "-P5", "*k[b-] / *ok[b-] / *custos:c / 4F"),
        ("*k[f#c#g#d#a#e#b#] / 4b#", "P5", "*k[f##c#g#d#a#e#b#] / 4ff##"),
    ],
)
def test_transposition(text, interval, expected):
    assert applied(transform.transpose, kern(text), interval) == expected


@pytest.mark.parametrize(
    ("header", "written", "expected"),
    [
        ("**kern", "L/'f#8.;(", "(8.f#;'/L"),
        ("**kern", "/c#X4&(>^<", "&(>4c#X^</"),
        ("**kern", "'cTR4", "4cTR'"),
        ("**kern", "^4c^", "^4c^"),
        ("**mens", "g#Y:pM[", "[Mp:g#Y"),
    ],
)
def test_canonical_order(header, written, expected):
    assert next(transform.canonicalize(kernmens.loads(kern(written, header))).notes()).text == expected


def test_mens_to_kern():
    text = mens("*met(O)  *met(O) / [SiD  Sa / Li~E]  . / .  Sb-Y / .  sr / .  scc; / =||  =||")
    assert applied(transform.to_kern, text) == (
        "*M3/1  *M3/1 / *met(O)  *met(O) / =1  =1 / *lig  * / 0D  0.a / *col  * / [1E  . / "
        "=2  =2 / 0.E_  0.b-i / =3  =3 / "
        "0E]  1r / .  1cc; / *Xlig  * / *Xcol  * / ==  =="
    )


def test_a_length_with_no_one_value_is_tied_and_a_short_voice_is_filled():
    assert applied(transform.to_kern, mens("*met(O.)  *met(O.) / SC  se")) == (
        "*M9/2  *M9/2 / *met(O.)  *met(O.) / =1  =1 / [00C  1.e / .  0.ryy / 2C]  . / ==  =="
    )


FIGURES = st.lists(
    st.sampled_from(["Xc", "Lid", "Se", "Spf", "sg", "sr", "Mp:a", "mb", "Uc", "mp:d", "s~e"]), min_size=1, max_size=12
)


@given(st.sampled_from(["C", "O", "C.", "O.", "O2", "O3", "3"]), FIGURES, FIGURES)
def test_mens_to_kern_and_back_keeps_the_sounding_notes(sign, first, second):
    score = kernmens.loads(mens(" / ".join([f"*met({sign})", *first, "*met(C|)", *second])), infer_rhythm=False)
    modern = transform.to_kern(score)
    assert (sounds(modern.notes(merge_ties=True)), warnings(modern)) == (sounds(score.notes()), [])
    assert all(m.duration <= m.meter.duration for m in modern.measures)
    assert all(n.onset + n.duration <= n.measure.onset + n.measure.duration for n in modern.notes())
    assert sounds(transform.to_mens(modern).notes()) == sounds(score.notes())


def test_mens_to_kern_refuses_voices_out_of_step():
    with pytest.raises(kernmens.ConversionError, match="mensural-out-of-step"):
        transform.to_kern(kernmens.loads(mens("SC  se / sD  sf")))


def test_kern_to_mens():
    text = kern(
        "=1 / *lig / 1c / [1d / =2 / 2d] / *Xlig / *col / 4.e#i / *Xcol / 8r / !!!RDF**kern: i = editorial accidental"
    )
    assert applied(transform.to_mens, text) == "=1- / [sic / sp:d] / =2- / mp:~e#Y / Uir"


def test_kern_to_mens_places_each_length_that_it_cannot_write():
    with pytest.raises(kernmens.ConversionError) as caught:
        transform.to_mens(kernmens.loads(kern("4c / 6d / 8qe / [1f / 4f] / 32g")))
    assert [(d.code, d.span.line) for d in caught.value.diagnostics] == [("no-mensural-value", n) for n in (3, 4, 5, 7)]


@pytest.mark.parametrize(
    ("function", "argument", "words"),
    [
        (transform.select_parts, "Tuba", r"its parts are 1 \(Piano\)"),
        (transform.select_spines, [9], "no spine 9"),
        (transform.select_spines, [], "no spine is chosen"),
        (transform.excerpt, 40, "numbered 0 to 7"),
        (transform.transpose, "P3", "no interval"),
        (transform.expand_repeats, "long", "it has `norep`"),
    ],
)
def test_wrong_arguments_are_explained(minuet, function, argument, words):
    with pytest.raises(ValueError, match=words):
        function(minuet, argument)


def test_a_recovered_score_can_be_transformed():
    score = kernmens.loads(kern("4C  4ef / 4D / 4E  4g"), recover=True)
    assert [n.onset for n in transform.transpose(score, "P8").notes()] == [n.onset for n in score.notes()]
    assert transform.select_spines(score, 1).duration == Fraction(3)


def test_a_faulty_note_is_transposed_as_it_was_read():
    score = kernmens.loads(kern("4ga / 4a"), recover=True)
    assert [note.pitch.name for note in kernmens.transform.transpose(score, "P5").notes()] == ["D5", "E5"]


def test_percussion_is_not_transposed():
    score = kernmens.transform.transpose(kernmens.loads(kern("*clefX  * / 4c  4c")), "M2")
    assert [note.pitch.name for note in score.notes()] == ["C4", "D4"]


@pytest.mark.parametrize(
    ("first", "last", "words"),
    [(2, 2, "no measure 2; .* with gaps"), (1, 9, "no measure 9;"), (3, 1, "1 after measure 3")],
)
def test_the_measure_that_is_missing_is_named(first, last, words):
    with pytest.raises(ValueError, match=words):
        kernmens.transform.excerpt(kernmens.loads(kern("=1 / 4c / =3 / 4d")), first, last)


@pytest.mark.parametrize(
    ("header", "symbols", "expected"),
    [
        ("**mxhm", "DM7,AM7/E,D major A major", "E-M7,B-M7/F,E- major B- major"),
        ("**harte", "D:maj A:maj", "E-:maj B-:maj"),
        ("**mxhm", "A minor,G dominant/B,B- major/F#,N.C.,C none", "B- minor,A- dominant/C,C- major/G,N.C.,C none"),
        ("**harte", "A:min,G:7/b3,F#,N,X,E-:sus4(b7)", "B-:min,A-:7/b3,G,N,X,F-:sus4(b7)"),
        ("**harte", "Eb:maj/b7,A:min", "Fb:maj/b7,Bb:min"),
        ("**harm", "I,-VII,Cc", "I,-VII,Cc"),
    ],
)
def test_chord_symbols_move_with_the_notes(header, symbols, expected):
    score = kernmens.loads(kern(" / ".join(f"4c  {symbol}" for symbol in symbols.split(",")), f"**kern  {header}"))
    result = transform.transpose(score, "m2")
    assert ",".join(text.text for text in result.spines[1].texts) == expected
    assert [d for d in result.diagnostics if d.severity != "info"] == []


@pytest.mark.parametrize("header", ["**kernyy", "**kern-mod", "**mod-kern", "**root", "**tsroot", "**pitch"])
def test_a_spine_of_pitches_that_stays_is_named(header, cli, save):
    text = kern("*k[]  *k[]  * / 4c  4c  4c", f"**kern  {header}  **dimension")
    result = transform.transpose(kernmens.loads(text), "M2")
    assert kernmens.dumps(result).splitlines()[1:3] == ["*k[f#c#]\t*k[]\t*", "4d\t4c\t4c"]
    (warning,) = [d for d in result.diagnostics if d.severity != "info"]
    assert (warning.code, warning.span.line, warning.span.column) == ("spine-not-transposed", 1, 8)
    assert f"spine 2, `{header}`" in cli("convert", save(text), "--transpose", "M2", "-o", "out.krn").stderr
