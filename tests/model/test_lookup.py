"""Parts by name, and measures by number."""

import pytest
from helpers import kern

import kernmens
from kernmens import transform

QUARTET = kernmens.loads(
    kern("""*Icello  *Iviola  *Ivioln  *Ivioln / *I"Violoncello solo  *  *  * / *I'Vc.  *  *  * / 4C  4c  4g  4cc""")
)
TUNE = kernmens.loads(kern("*M2/4 / 4B / =1 / 4c / [4d / =2 / 4d] / =:|! / 4e / =3 / 2f / =4 / 2g / =="))


@pytest.mark.parametrize(
    ("name", "number"),
    [
        (3, 3),
        ("VIOLA", 3),
        ("violoncello", 4),
        ("cello", 4),
        ("vc", 4),
        ("violn 1", 1),
        ("Violin II", 2),
        ("violin 2", 2),
    ],
)
def test_a_part_by_any_of_its_names(name, number):
    assert QUARTET.part(name).number == number
    assert next(iter(transform.select_parts(QUARTET, name).notes())).pitch == next(QUARTET.part(name).notes()).pitch


def test_a_name_that_fits_two_parts_or_none():
    with pytest.raises(ValueError, match=r"fits the parts 1 \(violn\) and 2 \(violn\); .* `violin 2`"):
        QUARTET.part("violin")
    for name in ("violin 3", "viol", "", 0, 5):
        with pytest.raises(ValueError, match=r"no part .*; its parts are 1 \(violn\)"):
            QUARTET.part(name)


def test_a_name_outweighs_a_code():
    score = kernmens.loads(kern('*Ibass  *Ibass / *I"Bass  *I"Jesus / 4C  4c'))
    assert score.part("bass").number == 2


@pytest.mark.parametrize(
    ("measures", "letters"),
    [
        (0, "B"),
        (2, "DE"),
        ((1, 3), "CDDEF"),
        (range(3, 10**12), "FG"),
        (range(1, 2), "CD"),
        ([4, 0], "BG"),
        (TUNE.measures[3], "E"),
        (TUNE.measures[:2], "BCD"),
    ],
)
def test_the_notes_of_some_measures(measures, letters):
    for holder in (TUNE, TUNE.parts[0], TUNE.spines[0], TUNE.spines[0].voices[0]):
        assert "".join(note.pitch.step for note in holder.notes(measures=measures)) == letters


def test_a_merged_tie_belongs_to_the_measure_where_it_starts():
    assert [[note.duration for note in TUNE.notes(measures=n, merge_ties=True)] for n in (1, 2)] == [[1, 2], [1]]


def test_a_measure_by_its_number():
    assert TUNE.measure(2) == TUNE.measures[2]
    for ask in (lambda: TUNE.measure(9), lambda: TUNE.notes(measures=9), lambda: TUNE.parts[0].notes(measures=[9])):
        with pytest.raises(ValueError, match="no measure 9; its measures are numbered 0 to 4"):
            ask()
    with pytest.raises(TypeError, match="not as str"):
        TUNE.notes(measures="1-2")
    with pytest.raises(ValueError, match="of another score"):
        TUNE.notes(measures=QUARTET.measures[0])
