"""`choose_reading`."""

import pickle

import pytest
from helpers import kern, timing

import kernmens
from kernmens.transform import choose_reading

TWO = "**kern  **text"


def chosen(rows, reading, header="**kern"):
    return kernmens.dumps(choose_reading(kernmens.loads(kern(rows, header)), reading))


@pytest.mark.parametrize("ends", ["*S/fin  *S/fin / *v  *v / *S-", "*v  *v / *Xstrophe"])
@pytest.mark.parametrize(("reading", "middle"), [("sic", "4a"), ("ossia", "8b-L / 8aJ")])
def test_a_strophe_takes_the_place_of_the_passage(ends, reading, middle):
    rows = f"4g / *strophe / *^ / *S/sic  *S/ossia / 4a  8b-L / .  8aJ / {ends} / 4cc"
    assert chosen(rows, reading) == kern(f"4g / {middle} / 4cc")


def test_a_passage_without_that_label_keeps_its_default():
    rows = "*^ / *S/a  *S/b / 4c  4d / *v  *v / *^ / *S/x  *S/y / 4e  4f / *v  *v / *^ / *  *S/y / 4g  4a / *v  *v / 4r"
    assert chosen(rows, "b") == kern("4d / 4e / 4g / 4r")
    assert chosen(rows, "y") == kern("4c / 4f / 4a / 4r")


def test_other_voices_and_splits_inside_a_strophe_stay():
    rows = (
        "*^  * / 4C  4c  4cc / *  *^  * / *  *S/sic  *S/ossia  * / *  *  *^  *^ / 4D  4d  4e  4g  4dd  4ff / "
        "*  *v  *v  *v  *  * / 4E  4e  4ee  4gg"
    )
    score = choose_reading(kernmens.loads(kern(rows)), "ossia")
    assert [str(note.pitch) for note in score.notes() if note.onset == 1] == ["D3", "E4", "G4", "D5", "F5"]
    assert (score.duration, {note.strophe for note in score.notes()}) == (3, {None})


def test_the_signs_of_the_main_reading_hold_for_the_ossia():
    rows = "*^ / *S/sic  *S/ossia / *M3/4  * / 4c  4d / *v  *v / 4e"
    assert chosen(rows, "ossia") == kern("*M3/4 / 4d / 4e")


def test_a_verse():
    rows = "*  *strophe / *  *^ / *  *S/1  *S/2 / 4c  sun  moon / *  *v  *v / *  *S- / 4d  la"
    assert chosen(rows, "2", TWO) == kern("4c  moon / 4d  la", TWO)


def test_an_unknown_reading_is_refused_with_the_known_ones():
    with pytest.raises(ValueError, match="no reading `osia`; it has `a`, `b`, `corrected`, `source`, `modern` and"):
        chosen("*^ / *S/a  *S/b / 4c  4d", "osia")


@pytest.mark.parametrize(
    ("source", "corrected"),
    [
        ("!LO:SIC:s=4f#  ! / 4f  la", "!LO:SIC:o=4f  ! / 4f#  la"),
        ("!LO:SIC:v:s=4c 4e:t=x  ! / *clefG2  * / 4c 4f  .", "!LO:SIC:v:o=4c 4f:t=x  ! / *clefG2  * / 4c 4e  ."),
        ("!LO:SIC:n=2:s=4e-  ! / 4c 4e 4g  .", "!LO:SIC:n=2:o=4e  ! / 4c 4e- 4g  ."),
        ("!LO:SIC:s=4c&colon;  ! / 4d:  .", "!LO:SIC:o=4d&colon;  ! / 4c:  ."),
        ("!  !LO:SIC:s=-vit / 4c  . / 4d  -uit", "!  !LO:SIC:o=-uit / 4c  . / 4d  -vit"),
        ("!LO:SIC:s=*clefC3  ! / *clefC4  * / 4c  .", "!LO:SIC:o=*clefC4  ! / *clefC3  * / 4c  ."),
        ("!LO:SIC:s=2c  ! / 4c  .", "!LO:SIC:o=4c  ! / 2c  ."),
        ("!LO:SIC:v:t=odd  ! / 4c  .", "!LO:SIC:v:t=odd  ! / 4c  ."),
    ],
)
def test_corrections_and_the_source_change_places(source, corrected):
    assert chosen(source, "corrected", TWO) == chosen(corrected, "corrected", TWO) == kern(corrected, TWO)
    assert chosen(corrected, "source", TWO) == chosen(source, "source", TWO) == kern(source, TWO)


UNFIT = kern("!LO:SIC:s=2C  !LO:SIC:s=4e- / 4C  4e / 4D  4f / =  = / !  !LO:SIC:s=4ga / 4E  4g")


def test_a_correction_that_would_be_an_error_is_named_and_left():
    score = choose_reading(kernmens.loads(UNFIT), "corrected")
    assert timing(score) == ["C3 0 1", "Eb4 0 1", "D3 1 1", "F4 1 1", "E3 2 1", "G4 2 1"]
    left = [(d.code, d.span.line, d.span.column) for d in score.diagnostics if d.severity != "info"]
    assert left == [("reading-not-applied", 2, 1), ("reading-not-applied", 6, 3)]
    assert pickle.loads(pickle.dumps(score)).diagnostics == score.diagnostics


def test_the_command(cli, save):
    path = save(UNFIT)
    result = cli("convert", path.name, "--reading", "corrected", "-o", "-", "--to", "kern")
    assert "4C\t4e-\n" in result.stdout
    assert result.stderr.startswith("score.krn: warning[reading-not-applied]: `2C` cannot take")
    assert cli("convert", path, "--reading", "ossia", "-o", "out.mid").exit_code == 2
    assert cli("convert", path, "--reading", "corrected", "-o", path).exit_code == 2


def test_a_correction_is_transposed_and_repeated_with_its_note():
    score = kernmens.loads(
        kern("!LO:SIC:v:s=2f#&colon;  !LO:SIC:s=a / 2f  b / !LO:SIC:s=Sub  ! / 2g  . / =:|!  =:|!", TWO)
    )
    moved = kernmens.dumps(kernmens.transform.transpose(score, "P5")).splitlines()
    assert (moved[1], moved[3]) == ("!LO:SIC:v:s=2cc#&colon;\t!LO:SIC:s=a", "!LO:SIC:s=Sub\t!")
    twice = choose_reading(kernmens.transform.expand_repeats(score), "corrected")
    assert [str(note.pitch) for note in twice.notes()] == ["F#4", "G4"] * 2


def test_the_modern_signs_and_the_original_ones_change_places():
    source = kern('*I"Cantus / *mI"Soprano / *clefC1 / *mclefG2 / *k[] / *mk[b-] / 1c / *clefC3 / 1d')
    modern = choose_reading(kernmens.loads(source), "modern")
    right = '*oI"Cantus / *I"Soprano / *oclefC1 / *clefG2 / *ok[] / *k[b-] / 1c / *clefC3 / 1d'
    assert kernmens.dumps(modern) == kern(right)
    assert kernmens.dumps(choose_reading(modern, "original")) == source


def test_a_faulty_modern_sign_is_not_put_in_force():
    modern = choose_reading(kernmens.loads(kern("*clefC1 / *mclefN2 / 1c")), "modern")
    assert next(modern.notes()).clef.line == 1
    assert "reading-not-applied" in [found.code for found in modern.diagnostics]


def test_the_mensuration_of_mens_stays_since_it_gives_the_lengths():
    score = kernmens.loads(kern("*met(O) / *mmet(C) / Sc", "**mens"))
    assert choose_reading(score, "modern").duration == score.duration == 12
