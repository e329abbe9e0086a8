"""What a line of interpretations says, wherever it stands. Most such lines recur, so each is sorted out once."""

from typing import NamedTuple

from kernmens.limits import MAX_SPINES
from kernmens.model.interpretations import Clef, Key, KeySignature, Mensuration, Meter, PartNumbers, StaffNumbers
from kernmens.reading.cursors import PATHS, follow_paths, is_strophic, runs_of_joins
from kernmens.syntax.cache import Memo
from kernmens.syntax.tandems import TANDEMS, Tandem

# The field of a Subspine that each kind of interpretation sets, and those that `*MX` and `*X:` clear.
SLOTS = {Clef: "clef", KeySignature: "key_signature", Key: "key", Meter: "meter", Mensuration: "mensuration"}
CLEARED = {"NO_METER": "meter", "NO_KEY": "key", "METER": "meter"}
_ACTING = frozenset({*SLOTS, StaffNumbers, PartNumbers})


class TandemField(NamedTuple):
    column: int
    tandem: Tandem
    acts: bool  # there is more to do than to record it


class Interpretations:
    """The fields of a line of interpretations, sorted by kind. Equal lines share one, so it must never be changed."""

    __slots__ = ("fields", "path", "steps", "strophic", "tandems", "types")

    def __init__(self, fields: list[str]) -> None:
        self.fields = tuple(fields)
        tandems: list[TandemField] = []
        self.types: tuple[int, ...] = ()  # the columns of the exclusive interpretations
        self.path: int | None = None  # and that of the last spine path
        self.strophic = False
        for column, text in enumerate(fields):
            if text == "*":
                continue
            if text in PATHS:
                self.path = column
            elif text.startswith("**"):
                self.types += (column,)
            else:
                tandem = TANDEMS[text]
                acts = type(tandem.meaning) in _ACTING or tandem.kind in CLEARED or tandem.finding is not None
                tandems.append(TandemField(column, tandem, acts))
                self.strophic = self.strophic or (tandem.meaning is None and is_strophic(text))
        self.tandems = tuple(tandems)
        # What the paths do, unless that takes the next line: a lone `*v` is a fault, and four may be two joins.
        plain = self.path is not None and {2, 3}.issuperset(runs_of_joins(fields).values())
        self.steps = tuple((path, tuple(taken)) for path, taken in follow_paths(fields)) if plain else ()


def _read(line: str) -> Interpretations | None:
    fields = line.split("\t")
    return Interpretations(fields) if len(fields) == line.count("\t*") + 1 <= MAX_SPINES else None


LINES = Memo(_read, 10_000)  # for a line that starts with `*`; None if another of its fields does not
