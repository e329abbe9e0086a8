import pytest

import kernmens
from kernmens.writing.rows import ColumnKey, RowWriter, width_after

BASS, TENOR, MELODY, WORDS = ColumnKey(1, 0), ColumnKey(1, 3), ColumnKey(2, 1), ColumnKey(3, 2)


@pytest.fixture
def writer():
    writer = RowWriter(["!! head"], {1: "**kern", 2: "**kern", 3: "**text"})
    writer.move_to([BASS, MELODY])
    return writer


def paths(writer):
    """Return the rows between the header and the terminator, which must make a score with no error."""
    kernmens.loads(writer.text([]))
    return [line.replace("\t", " ") for line in writer.lines()[1:-1]]


def test_columns_are_split_added_exchanged_and_joined(writer):
    writer.move_to([BASS, MELODY, TENOR, WORDS])
    writer.move_to([BASS, MELODY])
    assert paths(writer) == ["*^ *", "* * *+", "* * * **text", "* *x *x *", "* *x *x *", "*v *v * *", "* * *-"]


def test_a_column_may_end_instead_of_joining(writer):
    writer.move_to([BASS, TENOR, MELODY])
    writer.move_to([BASS, MELODY], ending=[TENOR])
    assert paths(writer) == ["*^ *", "* *- *"]


def test_splits_share_a_row_and_joins_do_not(writer):
    writer.split_to({1: 3, 2: 2})
    writer.join_to({1: 1, 2: 1})
    assert paths(writer) == ["*^ *^", "* *^ * *", "*v *v *v * *", "* *v *v"]


def test_null_tokens_fill_a_row_and_a_row_of_them_is_left_out(writer):
    writer.put_by_spine({})
    writer.put_by_spine({2: "*clefG2"})
    assert writer.text(["!! tail"]) == "!! head\n**kern\t**kern\n*\t*clefG2\n*-\t*-\n!! tail\n"
    assert writer.span(1, 1) == kernmens.Span(3, 3, 3, 10)


@pytest.mark.parametrize(("row", "width"), [("* *^", 3), ("*v *v *v *-", 1), ("*v *v * *v *v", 3), ("*x *x", 2)])
def test_width_after(row, width):
    assert width_after(row.split()) == width
