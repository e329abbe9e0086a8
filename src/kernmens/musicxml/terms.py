"""Gives MusicXML's names for what **kern has, in tables that serve both ways."""

from fractions import Fraction
from typing import NamedTuple

from kernmens.model.signifiers import Articulation, Ornament
from kernmens.syntax.chord_qualities import FUNCTIONAL_KINDS, QUALITIES

_TYPE_NAMES = "maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th"
TYPES = {name: Fraction(32, 2**rank) for rank, name in enumerate(_TYPE_NAMES.split())}  # in quarter notes
ACCIDENTALS = {
    -3: "triple-flat",
    -2: "flat-flat",
    -1: "flat",
    0: "natural",
    1: "sharp",
    2: "double-sharp",
    3: "triple-sharp",
}


class Mark(NamedTuple):
    group: str  # the element that holds it within `notations`
    tag: str
    signifier: str


MARKS: dict[Articulation | Ornament, Mark] = {
    Articulation.STACCATO: Mark("articulations", "staccato", "'"),
    Articulation.STACCATISSIMO: Mark("articulations", "staccatissimo", "`"),
    Articulation.SPICCATO: Mark("articulations", "spiccato", "s"),
    Articulation.TENUTO: Mark("articulations", "tenuto", "~"),
    Articulation.ACCENT: Mark("articulations", "accent", "^"),
    Articulation.HEAVY_ACCENT: Mark("articulations", "strong-accent", "^^"),
    Articulation.BREATH: Mark("articulations", "breath-mark", ","),
    Articulation.UNSPECIFIED: Mark("articulations", "other-articulation", "I"),
    Articulation.UP_BOW: Mark("technical", "up-bow", "v"),
    Articulation.DOWN_BOW: Mark("technical", "down-bow", "u"),
    Articulation.HARMONIC: Mark("technical", "harmonic", "o"),
    Articulation.SNAP_PIZZICATO: Mark("technical", "snap-pizzicato", '""'),
    Articulation.SFORZANDO: Mark("dynamics", "sf", "z"),
    Articulation.FERMATA: Mark("", "fermata", ";"),
    Articulation.ARPEGGIO: Mark("", "arpeggiate", ":"),
    Ornament.SEMITONE_TRILL: Mark("ornaments", "trill-mark", "t"),
    Ornament.WHOLE_TONE_TRILL: Mark("ornaments", "trill-mark", "T"),
    Ornament.SEMITONE_MORDENT: Mark("ornaments", "mordent", "m"),
    Ornament.WHOLE_TONE_MORDENT: Mark("ornaments", "mordent", "M"),
    Ornament.SEMITONE_INVERTED_MORDENT: Mark("ornaments", "inverted-mordent", "w"),
    Ornament.WHOLE_TONE_INVERTED_MORDENT: Mark("ornaments", "inverted-mordent", "W"),
    Ornament.TURN: Mark("ornaments", "turn", "S"),
    Ornament.INVERTED_TURN: Mark("ornaments", "inverted-turn", "$"),
    Ornament.UNSPECIFIED: Mark("ornaments", "other-ornament", "O"),
}
STEPPED = "tTmMwW"  # the ornaments that have a size: a small letter spans a semitone
SIDES = {"above": ">", "below": "<"}  # the signifiers that an import declares
ARPEGGIO_SIDES = {"up": "above", "down": "below"}  # an arpeggio's side is where it leads

DYNAMICS = frozenset(
    {"mp", "mf", "sf", "sfp", "sfpp", "fp", "rf", "rfz", "sfz", "sffz", "fz", "pf", "sfzp", "n"}
    | {letter * count for letter in "pf" for count in range(1, 7)}
)
# The type and size of each `octave-shift`, which says how the printed notes are moved.
OTTAVAS = {"8va": ("down", "8"), "8ba": ("up", "8"), "15ma": ("down", "15"), "15ba": ("up", "15")}
# The beats of a metronome mark, by the names that a text of **kern gives them in brackets: `[quarter-dot]=50`.
BEATS = {name: name for name in ("breve", "whole", "half", "quarter", "eighth", "32nd", "64th")} | {"sixteenth": "16th"}
BREAKS = {"LB": "new-system", "PB": "new-page"}  # by the category of their layout comment
TIME_SYMBOLS = {"c": "common", "c|": "cut"}
BAR_STYLES = {"||": "light-light", "|!": "light-heavy", "!|": "heavy-light", "!!": "heavy-heavy", "!": "heavy"}
BAR_STYLES |= {"-": "none", ".": "dotted", "'": "short", "`": "tick"}
FIGURE_SIGNS = {"#": "sharp", "-": "flat", "n": "natural", "##": "double-sharp", "--": "flat-flat", "+": "plus"}
FIGURE_SIGNS |= {"/": "slash", "\\": "back-slash", "|": "vertical"}

# By the shorthand of **harte. **mxhm has MusicXML's own names.
KINDS = {shorthand: quality.name for shorthand, quality in QUALITIES.items()}
KIND_NAMES = frozenset({*KINDS.values(), *FUNCTIONAL_KINDS, "none"})

CREATORS = {"COM": "composer", "LYR": "lyricist", "LAR": "arranger"}
REFERENCE_FIELD = "humdrum:"  # before the key of any other reference record, in a `miscellaneous-field`
SECTION_BOOKMARK = "section-"  # starts the `id` of a `bookmark` whose `name` is a section label

DECORATION = "system-decoration"  # the key of the record that groups the staves
GROUP_SYMBOLS = {"[": "bracket", "{": "brace"}


def usual_decoration(staves: int) -> str:
    """Return the grouping of a score that states none, as Verovio draws it."""
    numbers = ",".join(f"s{number}" for number in range(1, staves + 1))
    return numbers if staves < 2 else f"{{({numbers})}}" if staves == 2 else f"[{numbers}]"
