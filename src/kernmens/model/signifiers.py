"""The marks that a note or rest can carry."""

from enum import StrEnum

from kernmens.stored import stored


@stored
class Articulation(StrEnum):
    STACCATO = "staccato"
    STACCATISSIMO = "staccatissimo"
    SPICCATO = "spiccato"
    PIZZICATO = "pizzicato"
    SNAP_PIZZICATO = "snap pizzicato"
    TENUTO = "tenuto"
    ACCENT = "accent"
    HEAVY_ACCENT = "heavy accent"
    SFORZANDO = "sforzando"
    UP_BOW = "up-bow"
    DOWN_BOW = "down-bow"
    HARMONIC = "harmonic"
    MUTED = "muted"
    ARPEGGIO = "arpeggio"
    FERMATA = "fermata"
    BREATH = "breath"
    GLISSANDO_START = "glissando start"
    GLISSANDO_END = "glissando end"
    UNSPECIFIED = "unspecified articulation"


@stored
class Ornament(StrEnum):
    SEMITONE_TRILL = "semitone trill"
    WHOLE_TONE_TRILL = "whole-tone trill"
    SEMITONE_MORDENT = "semitone mordent"
    WHOLE_TONE_MORDENT = "whole-tone mordent"
    SEMITONE_INVERTED_MORDENT = "semitone inverted mordent"
    WHOLE_TONE_INVERTED_MORDENT = "whole-tone inverted mordent"
    TURN = "turn"
    INVERTED_TURN = "inverted turn"
    CLOSING_TURN = "closing turn"
    APPOGGIATURA = "appoggiatura"
    AFTER_APPOGGIATURA = "after an appoggiatura"
    TREMOLO = "tremolo"
    UNSPECIFIED = "unspecified ornament"


@stored
class Editorial(StrEnum):
    """An editor's remark on the whole note, or (`SIGN_…`) on the one signifier before the remark."""

    INTERPRETED = "interpreted"
    ADDED = "added"
    INVISIBLE = "invisible"
    SIC = "sic"
    FOOTNOTE = "footnote"
    SIGN_INTERPRETED = "sign interpreted"
    SIGN_ADDED = "sign added"
    SIGN_INVISIBLE = "sign invisible"
    SIGN_SIC = "sign sic"
    SIGN_FOOTNOTE = "sign footnote"


@stored
class AccidentalMark(StrEnum):
    """How an accidental is printed, or why it is there."""

    SHOWN = "shown"
    HIDDEN = "hidden"
    EDITORIAL = "editorial"
    BRACKETS = "in brackets"
    PARENTHESES = "in parentheses"
    ABOVE = "above"
    IMPLIED = "implied"  # the four grades of **mens: y, yy, Y, YY
    CAUTIONARY = "cautionary"
    PERFORMED = "performed"
    CORRECTED = "corrected"


# The marks of an accidental that an editor has added.
EDITORIAL_ACCIDENTAL = frozenset(AccidentalMark) - {AccidentalMark.SHOWN, AccidentalMark.HIDDEN, AccidentalMark.IMPLIED}


@stored
class Grace(StrEnum):
    SLASHED = "slashed"
    UNSLASHED = "unslashed"
    GROUPETTO = "groupetto"


@stored
class Stem(StrEnum):
    UP = "up"
    DOWN = "down"


@stored
class Tie(StrEnum):
    """A note's written place in a chain of ties."""

    START = "start"
    MIDDLE = "middle"
    END = "end"


@stored
class SpannerKind(StrEnum):
    TIE = "tie"
    SLUR = "slur"
    PHRASE = "phrase"
    BEAM = "beam"
    RECTA = "recta ligature"
    OBLIQUA = "obliqua ligature"
