"""What each signifier of a note means, as tables."""

from collections.abc import Sequence
from typing import Any

from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie
from kernmens.model.tokens import Bracket, Marks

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
CURVES = {"(": SpannerKind.SLUR, ")": SpannerKind.SLUR, "{": SpannerKind.PHRASE, "}": SpannerKind.PHRASE}
LIGATURES = {"[": SpannerKind.RECTA, "]": SpannerKind.RECTA, "<": SpannerKind.OBLIQUA, ">": SpannerKind.OBLIQUA}
OPENING = frozenset("({[<L")

_BRACKETS = {
    character: Bracket(kind, character in OPENING, character)
    for character, kind in (CURVES | LIGATURES | dict.fromkeys("LJ", SpannerKind.BEAM)).items()
}
_ACCIDENTAL_ROLES = ("accidental", "strayAccidental")


def read_marks(written: Sequence[tuple[str, str]], mensural: bool) -> Marks:
    """`written` holds each lexeme of a note after its role. Those of the duration and pitch may be blank."""
    articulations: set[Articulation] = set()
    ornaments: set[Ornament] = set()
    editorial: set[Editorial] = set()
    on_accidental: set[AccidentalMark] = set()
    curves: list[Bracket] = []
    beams: list[Bracket] = []
    ligatures: list[Bracket] = []
    found: dict[str, Any] = {}
    ties, custom = "", ""
    subject = ""  # the role of the last signifier that an editorial mark can speak of
    elision, link, above = 0, "", False  # what stands right before a curve or a tie
    for role, text in written:
        first = text[:1]
        match role:
            case "count" | "letters":
                pass
            case "elision":
                elision = len(text)
                continue
            case "above":
                above = True
                continue
            case "custom":
                custom += text
                link, subject = link + text, subject if first in "<>" else role
                continue
            case "editorial":
                table = ON_A_MENS_ACCIDENTAL if mensural else ON_A_KERN_ACCIDENTAL
                if subject in _ACCIDENTAL_ROLES and text in table:
                    on_accidental.add(table[text])
                elif subject == "letters" and text == "X":  # a natural that the score prints
                    on_accidental.add(AccidentalMark.SHOWN)
                elif subject in ("letters", "rest") and text in ON_THE_NOTE:
                    editorial.add(ON_THE_NOTE[text])
                else:
                    editorial.add(EDITORIAL[text[:2]])
                role = subject
            case "articulation":
                if first != "s" or subject != "ornament":
                    articulations.add(ARTICULATIONS.get(text[:2]) or ARTICULATIONS[first])
                else:
                    role = subject
            case "ornament":
                if first != "S" or Ornament.INVERTED_TURN not in ornaments:  # in `$SS` the letters size the steps
                    ornaments.add(ORNAMENTS[first])
            case "tremolo":
                ornaments.add(Ornament.TREMOLO)
            case "unpitched" if subject == "ornament":
                ornaments.add(Ornament.CLOSING_TURN)
            case "unpitched" | "rest":
                found[role] = True
            case "grace":
                found["grace"] = GRACES.get(text[:2]) or GRACES[first]
            case "stem":
                found["stem"] = STEMS[first]
            case "tie":
                ties += first
                found["tie_disjunct"] = found.get("tie_disjunct") or len(text) > 1
                found["tie_above"] = found.get("tie_above") or above
            case "curve":
                plain = _BRACKETS[first]
                curves += [Bracket(*plain[:3], elision, link, above) if elision or link or above else plain]
                curves += [plain] * (len(text) - 1)
            case "beam" if first in "LJ":
                beams += [_BRACKETS[first]] * len(text)
            case "ligature":
                ligatures += [_BRACKETS[first]] * len(text)
            case "shown":
                on_accidental.add(AccidentalMark.SHOWN)
            case "enclosure":
                on_accidental.add(ENCLOSURES[first])
            case "accidental" if above:
                on_accidental.add(AccidentalMark.ABOVE)
        subject, elision, link, above = role, 0, "", False
    if ornaments and Ornament.TURN in ornaments:
        articulations.discard(Articulation.SPICCATO)
    if ties:
        found["tie"] = {"[": Tie.START, "]": Tie.END}.get("".join(set(ties)), Tie.MIDDLE)
    return Marks(
        tuple(written),
        _frozen(articulations),
        _frozen(ornaments),
        _frozen(editorial),
        _frozen(on_accidental),
        curves=tuple(curves),
        beams=tuple(beams),
        ligatures=tuple(ligatures),
        custom=custom,
        **found,
    )


_EMPTY: frozenset[Any] = frozenset()


def _frozen(items: set[Any]) -> frozenset[Any]:
    return frozenset(items) if items else _EMPTY
