"""What the tokens beside the notes mean: dynamics, figures, harmonies, fingerings and syllables."""

from dataclasses import dataclass
from enum import StrEnum

from kernmens.model.interpretations import Key
from kernmens.model.pitch import Interval, Pitch, spell
from kernmens.stored import stored


@stored
class DirectionKind(StrEnum):
    WORDS = "words"
    TEMPO = "tempo"
    REHEARSAL = "rehearsal"
    CRESCENDO = "crescendo"
    DIMINUENDO = "diminuendo"
    PEDAL = "pedal"
    OTTAVA = "ottava"


HAIRPIN_STARTS = {"<": DirectionKind.CRESCENDO, ">": DirectionKind.DIMINUENDO}
HAIRPIN_ENDS = dict.fromkeys(("[", "[["), DirectionKind.CRESCENDO) | dict.fromkeys(
    ("]", "]]"), DirectionKind.DIMINUENDO
)


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Dynamic:
    """A token of **dynam. `fp` has both the `accent` "fp" and the `level` "p", which holds afterwards."""

    signs: tuple[str, ...]  # all that it holds, in order: ("]", "p", "<")
    level: str | None = None
    accent: str | None = None
    words: tuple[str, ...] = ()  # the signs such as "dolce" and "cresc."
    hidden: tuple[str, ...] = ()  # the signs that are not printed
    continues: bool = False  # `(` or `)` says that a hairpin goes on

    @property
    def starts(self) -> DirectionKind | None:
        """The kind of the hairpin that starts here."""
        return next((HAIRPIN_STARTS[sign] for sign in reversed(self.signs) if sign in HAIRPIN_STARTS), None)

    @property
    def ends(self) -> DirectionKind | None:
        """The kind of the hairpin that ends here."""
        return next((HAIRPIN_ENDS[sign] for sign in self.signs if sign in HAIRPIN_ENDS), None)

    def __repr__(self) -> str:
        return f"<Dynamic {' '.join(self.signs)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class BassFigure:
    """One figure of a stack. An empty place in the stack has no `interval`."""

    number: int | None = None
    accidental: str = ""  # as in **kern; `#n` is a printed sharp that means a natural
    slash: str = ""
    quality: str = ""  # an analyst's `m`, `M`, `P`, `d` or `A`
    extender: str = ""  # `_` for a line, and `x` for an empty place through which one may run
    hidden: bool = False
    accidental_after: bool = False  # it is written or printed after the number
    then: tuple["BassFigure", ...] = ()  # what follows in the same token: the 3 of `4:3`

    @property
    def interval(self) -> int | None:
        """The number, or 3 for an accidental that stands alone."""
        return self.number or (3 if self.accidental or self.slash else None)

    def __str__(self) -> str:
        written = f"{self.accidental}{self.number or ''}{self.slash}{self.extender}" or "X"
        return ":".join([written, *map(str, self.then)])

    def __repr__(self) -> str:
        return f"<BassFigure {self}>"


def _names(tones: tuple[Pitch, ...]) -> str:
    return f": {' '.join(spell(tone.step, tone.alter) for tone in tones)}" if tones else ""


@stored
@dataclass(frozen=True, slots=True, repr=False)
class FiguredBass:
    """A token of **fb. `tones` rise from the `bass`, with those that the figures imply. Over a rest there are none."""

    figures: tuple[BassFigure, ...]  # from the top down
    bass: Pitch | None = None
    tones: tuple[Pitch, ...] = ()

    def __repr__(self) -> str:
        return f"<FiguredBass {' '.join(map(str, self.figures))}{_names(self.tones)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Harmony:
    """A Roman numeral of **harm. `tones` rise from the `root`. With no key, and for a rest, there are no pitches."""

    numeral: str | None  # without inversion and intervals: "V", "viio", "-VI", "Gn". None for a rest
    inversion: int = 0  # 1 for `b`
    secondary: tuple[str, ...] = ()  # ("V",) for `V7/V`
    key: Key | None = None  # that of the spine
    root: Pitch | None = None
    bass: Pitch | None = None
    tones: tuple[Pitch, ...] = ()
    implied: bool = False
    alternate: "Harmony | None" = None

    def __repr__(self) -> str:
        return f"<Harmony {'/'.join([self.numeral or 'r', *self.secondary])}{_names(self.tones)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class ChordSymbol:
    """A token of **harte, **mxhm or **jazz. `tones` rise from the `root`. For `N` and a rest there are no pitches."""

    root: Pitch | None = None
    quality: str | None = None  # in Harte's shorthand: "maj", "min7", "sus4"
    bass: Pitch | None = None
    tones: tuple[Pitch, ...] = ()
    added: tuple[Interval, ...] = ()  # above the root, beside those of the quality
    omitted: tuple[Interval, ...] = ()
    then: tuple["ChordSymbol", ...] = ()  # the later chords of the same token

    def __repr__(self) -> str:
        name = f"{spell(self.root.step, self.root.alter)} {self.quality}" if self.root else "N"
        return f"<ChordSymbol {name}{_names(self.tones)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Fingering:
    """A token of **fing. Each note of the chord has its fingers; several are a change of finger, or an ornament's."""

    fingers: tuple[tuple[str, ...], ...]

    def __repr__(self) -> str:
        return f"<Fingering {' '.join('-'.join(note) for note in self.fingers)}>"


@stored
@dataclass(frozen=True, slots=True, repr=False)
class Lyric:
    """A token of **text that is sung. Several `syllables` are an elision: they share one note."""

    syllables: tuple[str, ...]
    starts_word: bool = True
    ends_word: bool = True
    extender: bool = False  # a line holds it over the next notes
    editorial: bool = False  # some of it stands in an editor's brackets

    @property
    def text(self) -> str:
        """The syllables without hyphens, brackets and extender, and with a space at an elision."""
        return " ".join(self.syllables)

    def __repr__(self) -> str:
        return f"<Lyric {self.text!r}>"


Marking = Dynamic | FiguredBass | Harmony | ChordSymbol | Fingering | Lyric
