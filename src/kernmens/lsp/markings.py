"""What a token beside the notes, a layout comment or a date means, in words."""

from kernmens.model.markings import (
    HAIRPIN_ENDS,
    HAIRPIN_STARTS,
    ChordSymbol,
    Dynamic,
    FiguredBass,
    Fingering,
    Harmony,
    Lyric,
    Marking,
)
from kernmens.model.pitch import Pitch, spell
from kernmens.reading.markings.layout import layout_comment
from kernmens.reading.structure.references import is_date, parse_reference
from kernmens.syntax.markings import DATE

_CATEGORIES = {
    "TX": "a text",
    "N": "a note",
    "R": "a rest",
    "S": "a slur",
    "T": "a tie",
    "DY": "a dynamic",
    "HP": "a hairpin",
    "TUP": "a tuplet",
    "LB": "a line break",
    "PB": "a page break",
    "SIC": "a correction",
    "REH": "a rehearsal mark",
}


def describe_marking(meaning: Marking) -> str:
    match meaning:
        case Dynamic():
            return "Dynamic: " + (", ".join(_dynamic_sign(sign, meaning) for sign in meaning.signs) or "nothing new")
        case FiguredBass(bass=bass, tones=tones):
            return f"Figures over {bass}: {_names(*tones)}" if bass else "Figures with no bass note"
        case Harmony(numeral=None) | ChordSymbol(root=None):
            return "No chord"
        case Harmony(numeral=numeral, bass=bass, key=key):
            name = " of ".join([numeral or "", *meaning.secondary]) + (f" in {key}" if key else ", in no stated key")
            return f"{name}: {_names(*meaning.tones)}, over {_names(bass)}" if bass else name
        case ChordSymbol(root=root, bass=bass):
            return f"Chord {_names(root)} {meaning.quality}: {_names(*meaning.tones)}, over {_names(bass)}"
        case Fingering(fingers):
            return "Fingering: " + ", ".join(" then ".join(note) for note in fingers)
        case Lyric():
            facts = {
                "an elision": len(meaning.syllables) > 1,
                "held on": meaning.extender,
                "an editor's": meaning.editorial,
            }
            return ", ".join([f"Syllable: {meaning.text}", *(fact for fact in facts if facts[fact])])


def _names(*pitches: Pitch | None) -> str:
    return " ".join(spell(pitch.step, pitch.alter) for pitch in pitches if pitch)


def _dynamic_sign(sign: str, dynamic: Dynamic) -> str:
    if sign in HAIRPIN_STARTS:
        words = f"a {HAIRPIN_STARTS[sign]} starts"
    elif sign in HAIRPIN_ENDS:
        words = f"a {HAIRPIN_ENDS[sign]} ends" + (" with this note" if len(sign) > 1 else "")
    elif sign == dynamic.accent:
        words = f"the accent {sign}" + (f", then {dynamic.level}" if dynamic.level else "")
    else:
        words = sign if sign in dynamic.words else f"{sign} from here on"
    return f"{words} (not printed)" if sign in dynamic.hidden else words


def describe_comment(text: str) -> str | None:
    """Describe a layout comment or a record of a date. Other comments speak for themselves."""
    if comment := layout_comment(text):
        parameters = ", ".join(f"{key} = {value}" if value else key for key, value in comment.parameters.items())
        if "problem" in comment.parameters:
            return f"An editor's note, and no part of the music: {parameters}"
        return f"Layout of {_CATEGORIES.get(comment.category, comment.category)}: {parameters}"
    key, value = parse_reference(text) or ("", "")
    if is_date(key) and (years := DATE.value(value)):
        return f"A date in {years[0]}" if years[0] == years[1] else f"The years {years[0]} to {years[1]}"
    return None
