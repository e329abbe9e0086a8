"""MusicXML's names for what **kern has, as tables that serve both ways."""

from fractions import Fraction

from kernmens.model.signifiers import Articulation, Ornament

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

# Each mark: the element that holds it within `notations`, its own element, and its signifier.
MARKS: dict[Articulation | Ornament, tuple[str, str, str]] = {
    Articulation.STACCATO: ("articulations", "staccato", "'"),
    Articulation.STACCATISSIMO: ("articulations", "staccatissimo", "`"),
    Articulation.SPICCATO: ("articulations", "spiccato", "s"),
    Articulation.TENUTO: ("articulations", "tenuto", "~"),
    Articulation.ACCENT: ("articulations", "accent", "^"),
    Articulation.HEAVY_ACCENT: ("articulations", "strong-accent", "^^"),
    Articulation.BREATH: ("articulations", "breath-mark", ","),
    Articulation.UNSPECIFIED: ("articulations", "other-articulation", "I"),
    Articulation.UP_BOW: ("technical", "up-bow", "v"),
    Articulation.DOWN_BOW: ("technical", "down-bow", "u"),
    Articulation.HARMONIC: ("technical", "harmonic", "o"),
    Articulation.SNAP_PIZZICATO: ("technical", "snap-pizzicato", '""'),
    Articulation.SFORZANDO: ("dynamics", "sf", "z"),
    Articulation.FERMATA: ("", "fermata", ";"),
    Articulation.ARPEGGIO: ("", "arpeggiate", ":"),
    Ornament.SEMITONE_TRILL: ("ornaments", "trill-mark", "t"),
    Ornament.WHOLE_TONE_TRILL: ("ornaments", "trill-mark", "T"),
    Ornament.SEMITONE_MORDENT: ("ornaments", "mordent", "m"),
    Ornament.WHOLE_TONE_MORDENT: ("ornaments", "mordent", "M"),
    Ornament.SEMITONE_INVERTED_MORDENT: ("ornaments", "inverted-mordent", "w"),
    Ornament.WHOLE_TONE_INVERTED_MORDENT: ("ornaments", "inverted-mordent", "W"),
    Ornament.TURN: ("ornaments", "turn", "S"),
    Ornament.INVERTED_TURN: ("ornaments", "inverted-turn", "$"),
    Ornament.UNSPECIFIED: ("ornaments", "other-ornament", "O"),
}
STEPPED = "tTmMwW"  # a small letter spans a semitone

DYNAMICS = frozenset(
    {"mp", "mf", "sf", "sfp", "sfpp", "fp", "rf", "rfz", "sfz", "sffz", "fz", "pf", "sfzp"}
    | {letter * count for letter in "pf" for count in range(1, 7)}
)
# The type and size of each `octave-shift`, which says how the printed notes are moved.
OTTAVAS = {"8va": ("down", "8"), "8ba": ("up", "8"), "15ma": ("down", "15"), "15ba": ("up", "15")}
TIME_SYMBOLS = {"c": "common", "c|": "cut"}
BAR_STYLES = {"||": "light-light", "|!": "light-heavy", "!|": "heavy-light", "!!": "heavy-heavy", "!": "heavy"}
BAR_STYLES |= {"-": "none", ".": "dotted", "'": "short", "`": "tick"}
FIGURE_SIGNS = {"#": "sharp", "-": "flat", "n": "natural", "##": "double-sharp", "--": "flat-flat", "+": "plus"}
FIGURE_SIGNS |= {"/": "slash", "\\": "back-slash", "|": "vertical"}

# By the shorthand of **harte. **mxhm has MusicXML's own names.
KINDS = {
    "maj": "major",
    "min": "minor",
    "aug": "augmented",
    "dim": "diminished",
    "7": "dominant",
    "maj7": "major-seventh",
    "min7": "minor-seventh",
    "dim7": "diminished-seventh",
    "aug7": "augmented-seventh",
    "hdim7": "half-diminished",
    "minmaj7": "major-minor",
    "maj6": "major-sixth",
    "min6": "minor-sixth",
    "9": "dominant-ninth",
    "maj9": "major-ninth",
    "min9": "minor-ninth",
    "11": "dominant-11th",
    "maj11": "major-11th",
    "min11": "minor-11th",
    "13": "dominant-13th",
    "maj13": "major-13th",
    "min13": "minor-13th",
    "sus2": "suspended-second",
    "sus4": "suspended-fourth",
    "5": "power",
    "1": "pedal",
}
KIND_NAMES = frozenset({*KINDS.values(), "Neapolitan", "Italian", "French", "German", "Tristan", "other", "none"})

CREATORS = {"COM": "composer", "LYR": "lyricist", "LAR": "arranger"}
REFERENCE_FIELD = "humdrum:"  # before the key of any other reference record, in a `miscellaneous-field`
