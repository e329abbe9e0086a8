"""Hovering over what stands around the notes."""

import pytest

from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.lsp.hover import hover


@pytest.mark.parametrize(
    ("header", "token", "said"),
    [
        ("**dynam", "] fp <", "Dynamic: a diminuendo ends, the accent fp, then p, a crescendo starts"),
        ("**fb", "#", "Figures over A3: A C# E"),
        ("**harm", "V7b/V", "V of V in C major: D F# A C, over F#"),
        ("**harte", "F:maj/3", "Chord F maj: F A C, over A"),
        ("**harte", "N", "No chord"),
        ("**fing", "4-5", "Fingering: 4 then 5"),
        ("**text", "[Day_]", "Syllable: Day, held on, an editor's"),
        ("**fing", "9", "Text of spine 2 (**fing)"),
    ],
)
def test_a_marking_is_put_into_words(header, token, said):
    document = Document.from_text(f"**kern\t{header}\n*C:\t*\n4A\t{token}\n*-\t*-\n", Options())
    assert hover(document, 3, 4)[0] == f"{said}\nMeasure 1, beat 1"


def test_layout_comments_and_dates_are_put_into_words():
    document = Document.from_text("!!!CDT: 1685-1750\n**kern\n!LO:N:vis=2\n!a remark\n4c\n*-\n", Options())
    assert hover(document, 1, 1)[0] == "The years 1685 to 1750"
    assert hover(document, 3, 2)[0] == "Layout of a note: vis = 2"
    assert hover(document, 4, 2) is None
