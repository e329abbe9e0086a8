"""What `diff` and the scoring of predictions share to pair measures."""

from collections import Counter

from kernmens.model.alignment import in_common


class Long(Counter):
    def items(self):
        raise AssertionError("a long measure is gone through for each short one")


def test_only_the_shorter_of_two_measures_is_gone_through():
    short, long = Counter("ccdx"), Long("cdddefgab")
    assert in_common(short, long) == in_common(long, short) == 2
