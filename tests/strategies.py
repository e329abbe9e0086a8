"""Generated scores, with the notes that they were made from, and texts that are anything but scores."""

import copy
from dataclasses import dataclass
from fractions import Fraction
from xml.etree import ElementTree

from hypothesis import strategies as st

DURATIONS = {
    "1": Fraction(4),
    "2": Fraction(2),
    "4": Fraction(1),
    "4.": Fraction(3, 2),
    "8": Fraction(1, 2),
    "8..": Fraction(7, 8),
    "12": Fraction(1, 3),
    "20": Fraction(1, 5),
    "3%2": Fraction(8, 3),
    "17": Fraction(4, 17),
}
SEMITONES = {"c": 0, "d": 2, "e": 4, "f": 5, "g": 7, "a": 9, "b": 11}


@dataclass
class Column:
    spine: int
    kind: str
    end: Fraction


@st.composite
def pitches(draw):
    letter, octave = draw(st.sampled_from("cdefgab")), draw(st.integers(2, 6))
    accidental = draw(st.sampled_from(["", "", "#", "-", "n", "##", "--"]))
    letters = letter * (octave - 3) if octave > 3 else letter.upper() * (4 - octave)
    return letters + accidental, 12 * (octave + 1) + SEMITONES[letter] + accidental.count("#") - accidental.count("-")


@st.composite
def events(draw):
    """A token, its duration, and the MIDI numbers of its notes."""
    duration = draw(st.sampled_from(sorted(DURATIONS)))
    chosen = draw(st.lists(pitches(), max_size=3))
    members = []
    for index, (pitch, _) in enumerate(chosen or [("r", None)]):
        parts = [
            duration if not index or draw(st.booleans()) else "",
            pitch,
            *draw(st.sets(st.sampled_from("';/T~"), max_size=2).map(sorted)),
        ]
        members.append("".join(draw(st.permutations(parts))))
    return " ".join(members), DURATIONS[duration], [midi for _, midi in chosen]


@st.composite
def scores(draw, paths=True):
    """A valid file, and its notes as sorted (line, MIDI number, onset, duration)."""
    kinds = ["**kern", *draw(st.lists(st.sampled_from(["**kern", "**kern", "**text"]), max_size=2))]
    columns = [Column(spine, kind, Fraction(0)) for spine, kind in enumerate(kinds)]
    rows, notes = [kinds], []

    def timed():
        return [column for column in columns if column.kind == "**kern"]

    def path(signs):
        rows.append([signs.get(index, "*") for index in range(len(columns))])

    def play(choose):
        now, row = min(column.end for column in timed()), []
        for column in columns:
            if column.kind != "**kern":
                row.append(draw(st.sampled_from([".", "la", "-men"])))
            elif column.end > now:
                row.append(".")
            else:
                token, duration, midis = choose(now)
                column.end += duration
                notes.extend((len(rows) + 1, midi, now, duration) for midi in midis)
                row.append(token)
        rows.append(row)

    play(lambda now: draw(events()))
    steps = ["notes"] * 5 + ["bar", "comment", "clef", "grace"] + ["split", "join", "join", "exchange"] * paths
    for step in draw(st.lists(st.sampled_from(steps), min_size=3, max_size=25)):
        at = draw(st.integers(0, len(columns) - 1))
        here, now = columns[at], min(column.end for column in timed())
        if step == "notes":
            play(lambda now: draw(events()))
        elif step in ("bar", "comment", "clef"):
            rows.append([{"bar": "=", "comment": "! hm", "clef": "*clefC3"}[step]] * len(columns))
        elif step == "grace" and here.kind == "**kern" and here.end == now:
            pitch, midi = draw(pitches())
            notes.append((len(rows) + 1, midi, now, 0))
            rows.append([f"8q{pitch}" if column is here else "." for column in columns])
        elif step == "split":
            path({at: "*^"})
            columns.insert(at, Column(here.spine, here.kind, here.end))
        elif step == "join" and (pairs := [i for i in range(1, len(columns)) if columns[i - 1] == columns[i]]):
            path({pairs[0] - 1: "*v", pairs[0]: "*v"})
            del columns[pairs[0]]
        elif step == "exchange" and at:
            path({0: "*x", at: "*x"})
            columns[0], columns[at] = columns[at], columns[0]
    last = max(column.end for column in timed())
    while min(column.end for column in timed()) < last:
        play(lambda now: (f"{(4 / (last - now)).numerator}%{(4 / (last - now)).denominator}r", last - now, []))
    rows.append(["*-"] * len(columns))
    return "".join("\t".join(row) + "\n" for row in rows), sorted(notes)


PIECES = [
    *"\t\t\t\n\n\n\r .=!*\"',;[]_(){}&LJqr#-n%@<>\ufeff\x1a\u2028é",
    *["**kern", "**mens", "**skm", "**text", "*^", "*v", "*x", "*+", "*-", "!!", "!!!RDF**kern: N = linked"],
    *[
        "4c",
        "8dd",
        "2.E",
        "0",
        "17",
        "Sic",
        "Mp:d",
        "*M3/4",
        "*clefG2",
        "*k[f#]",
        "*met(O)",
        "*>A",
        "*>[A]",
        "=1",
        "=:|!",
    ],
    *["**recip", "**harm", "*tb8", "r;", "2I", "4", "*strophe", "*S/a", "*S/b", "*S-", "&uuml;", "T", "@16@", "*ped"],
    *["*staff1", "*part2", "*MM60", "\t.", "\n.\t", "\t*", "\n*\t", "N"],
]
fragments = st.lists(st.sampled_from(PIECES), max_size=60).map("".join)


@st.composite
def damaged_scores(draw):
    text, _ = draw(scores())
    for _ in range(draw(st.integers(1, 5))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(st.sampled_from(["", *PIECES])) + text[at + draw(st.integers(0, 4)) :]
    return text


HEADERS = ["", "**kern\n", "**kern\t**kern\n", "**mens\t**text\n", "**skm\t**kern\t**dynam\n"]
HEADERS += ["**recip\t**kern\n", "**kern\n*tb4\n"]
any_text = st.one_of(st.text(), st.builds(str.__add__, st.sampled_from(HEADERS), fragments), damaged_scores())


_XML_TEXTS = [
    "",
    "0",
    "1",
    "2",
    "3",
    "7",
    "-1",
    "0.5",
    "1e9",
    "999999",
    "x",
    "*-",
    "!",
    "start",
    "stop",
    "begin",
    "end",
    "a&#9;b",
]


def damaged(xml, chance):
    """Well-formed XML with some elements lost, doubled or moved, and some values changed."""
    root = ElementTree.fromstring(xml)
    parents = [own for own in root.iter() if len(own)]
    for _ in range(chance.randint(1, 30)):
        parent = chance.choice(parents)
        if len(parent):
            child, kind = parent[chance.randrange(len(parent))], chance.randrange(5)
            if kind == 0:
                parent.remove(child)
            elif kind == 1:
                others = [own for own in parents if own.tag == parent.tag]
                chance.choice(others).insert(chance.randrange(len(parent)), copy.deepcopy(child))
            elif kind == 2 and child.attrib:
                child.set(chance.choice(list(child.attrib)), chance.choice(_XML_TEXTS))
            else:
                child.text = chance.choice(_XML_TEXTS).replace("&#9;", "\t")
    return ElementTree.tostring(root, "unicode")
