"""What `diff` and the scoring of predictions share to pair measures."""

from collections import Counter

from kernmens.model.alignment import MeasureContent, MeasureNote, align_measures, in_common


class Long(Counter):
    def items(self):
        raise AssertionError("a long measure is gone through for each short one")


def test_only_the_shorter_of_two_measures_is_gone_through():
    short, long = Counter("ccdx"), Long("cdddefgab")
    assert in_common(short, long) == in_common(long, short) == 2


def measure(*pitches, length=1):
    return MeasureContent(MeasureNote(midi, beat * length, length) for beat, midi in enumerate(pitches))


def test_equal_measures_are_paired_however_far_apart():
    shared = [measure(60, midi) for midi in range(61, 64)]
    lost, added = [measure(30)] * 50, [measure(90)] * 50
    assert align_measures(lost + shared, shared + added) == [(50, 0), (51, 1), (52, 2)]


def test_the_rhythm_pairs_measures_that_share_no_pitch():
    assert align_measures([measure(60, 62), measure(64, length=2)], [measure(70, 72)]) == [(0, 0)]
