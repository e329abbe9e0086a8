"""What each signifier of a note means, as tables."""

from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie
from kernmens.model.tokens import Bracket

# Each table is keyed by a character, and by a pair of them where doubling changes the meaning.
ARTICULATIONS = {
    "'": Articulation.STACCATO,
    "''": Articulation.STACCATISSIMO,
    "`": Articulation.STACCATISSIMO,
    "s": Articulation.SPICCATO,
    '"': Articulation.PIZZICATO,
    '""': Articulation.SNAP_PIZZICATO,
    "~": Articulation.TENUTO,
    "^": Articulation.ACCENT,
    "^^": Articulation.HEAVY_ACCENT,
    "z": Articulation.SFORZANDO,
    "v": Articulation.UP_BOW,
    "u": Articulation.DOWN_BOW,
    "o": Articulation.HARMONIC,
    "U": Articulation.MUTED,
    ":": Articulation.ARPEGGIO,
    ";": Articulation.FERMATA,
    ",": Articulation.BREATH,
    "H": Articulation.GLISSANDO_START,
    "h": Articulation.GLISSANDO_END,
    "I": Articulation.UNSPECIFIED,
}
ORNAMENTS = {
    "t": Ornament.SEMITONE_TRILL,
    "T": Ornament.WHOLE_TONE_TRILL,
    "m": Ornament.SEMITONE_MORDENT,
    "M": Ornament.WHOLE_TONE_MORDENT,
    "w": Ornament.SEMITONE_INVERTED_MORDENT,
    "W": Ornament.WHOLE_TONE_INVERTED_MORDENT,
    "S": Ornament.TURN,
    "$": Ornament.INVERTED_TURN,
    "P": Ornament.APPOGGIATURA,
    "p": Ornament.AFTER_APPOGGIATURA,
    "O": Ornament.UNSPECIFIED,
}
EDITORIAL = {
    "x": Editorial.SIGN_INTERPRETED,
    "xx": Editorial.INTERPRETED,
    "X": Editorial.SIGN_ADDED,
    "XX": Editorial.ADDED,
    "y": Editorial.SIGN_INVISIBLE,
    "yy": Editorial.INVISIBLE,
    "Y": Editorial.SIGN_SIC,
    "YY": Editorial.SIC,
    "?": Editorial.SIGN_FOOTNOTE,
    "??": Editorial.FOOTNOTE,
}
# A single editorial mark right after the pitch or the `r` speaks of the note itself.
ON_THE_NOTE = {character: EDITORIAL[character * 2] for character in "xyY?"}
ON_A_KERN_ACCIDENTAL = {"X": AccidentalMark.SHOWN, "y": AccidentalMark.HIDDEN, "x": AccidentalMark.EDITORIAL}
ON_A_MENS_ACCIDENTAL = {
    "y": AccidentalMark.IMPLIED,
    "yy": AccidentalMark.CAUTIONARY,
    "Y": AccidentalMark.PERFORMED,
    "YY": AccidentalMark.CORRECTED,
    "x": AccidentalMark.EDITORIAL,
}
ENCLOSURES = {"I": AccidentalMark.BRACKETS, "P": AccidentalMark.PARENTHESES}
GRACES = {"q": Grace.SLASHED, "qq": Grace.UNSLASHED, "Q": Grace.GROUPETTO}
STEMS = {"/": Stem.UP, "\\": Stem.DOWN}
TIES = {"[": Tie.START, "_": Tie.MIDDLE, "]": Tie.END}
CURVES = {"(": SpannerKind.SLUR, ")": SpannerKind.SLUR, "{": SpannerKind.PHRASE, "}": SpannerKind.PHRASE}
LIGATURES = {"[": SpannerKind.RECTA, "]": SpannerKind.RECTA, "<": SpannerKind.OBLIQUA, ">": SpannerKind.OBLIQUA}
OPENING = frozenset("({[<L")

BRACKETS = {
    character: Bracket(kind, character in OPENING, character)
    for character, kind in (CURVES | LIGATURES | dict.fromkeys("LJ", SpannerKind.BEAM)).items()
}
