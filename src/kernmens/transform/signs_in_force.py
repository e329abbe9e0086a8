"""The interpretations that hold on, and those that must be written where a score is entered or left."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from kernmens.model.interpretations import Instrument, SectionLabel
from kernmens.model.rhythm import Notation
from kernmens.reading.grid import LINE, Grid, TandemRecord
from kernmens.reading.structure.expansion import THRU
from kernmens.syntax.durations import TIMEBASE, timebase
from kernmens.syntax.tandems import Tandem

# Interpretations that hold until another of their kind. `*X8va` is of the kind of `*8va`.
_LASTING = ("PART", "STAFF", "TRANSPOSITION", "CLEF", "KEY_SIGNATURE", "TONIC", "METER", "MENSURATION", "TEMPO")
_ENDING = {"NO_KEY": "TONIC", "NO_METER": "METER"}
_SETTINGS = ("rscale", "stria", "group", "head", "verse", THRU[1:])
_SWITCHES = ("tuplet", "brackettup", "beamtup", "kcancel")
BRACKETS = ("8va", "8ba", "15ma", "15ba", "coll8va", "coll8ba", "tremolo", "cue", "lig", "col", "ped", "ij", "rep")
_LABEL = "*>"

Signs = dict[str, dict[int, str]]  # by kind, then by spine


def kind_of(tandem: Tandem) -> str | None:
    """Return a name that is equal for signs which replace one another, or None if this one does not last."""
    if isinstance(tandem.meaning, Instrument):
        return tandem.kind
    if isinstance(tandem.meaning, SectionLabel):
        return _LABEL + tandem.meaning.name.rpartition(">")[0]
    if tandem.kind == "UNKNOWN":
        word = tandem.text[1:].removeprefix("X").partition(":")[0].rstrip("0123456789")
        return word if word in (*_SETTINGS, *_SWITCHES, *BRACKETS) else TIMEBASE if timebase(tandem.text) else None
    kind = _ENDING.get(tandem.kind, tandem.kind)
    return kind if kind in _LASTING and tandem.in_force else None


def is_on(text: str) -> bool:
    return text[1] != "X"


class SignsInForce:
    def __init__(self, grid: Grid, *, labels: bool) -> None:
        """With `labels`, section labels count as lasting signs too."""
        self._grid = grid
        self._history: defaultdict[tuple[str, int], list[TandemRecord]] = defaultdict(list)  # by kind and spine
        for record in grid.tandems:
            kind = kind_of(record.tandem)
            if kind and (labels or not kind.startswith(_LABEL)) and (grid.keeps_timebase or kind != TIMEBASE):
                self._history[kind, record.spine].append(record)

    def at(self, line: int) -> Signs:
        found: Signs = {}
        for kind, spine in self._history:
            if record := self._latest(kind, spine, line):
                found.setdefault(kind, {})[spine] = record.tandem.text
        for spine in list(found.get("MENSURATION", ())):  # in **kern, a new meter takes the place of the old sign
            sign, meter = (self._latest(kind, spine, line) for kind in ("MENSURATION", "METER"))
            if sign and meter and meter.onset > sign.onset and self._grid.track(spine).notation is Notation.KERN:
                del found["MENSURATION"][spine]
        return found

    def _latest(self, kind: str, spine: int, line: int) -> TandemRecord | None:
        records = self._history.get((kind, spine), [])
        index = bisect_left(records, line, key=LINE)
        return records[index - 1] if index else None

    def to_enter(self, reached: int, start: int, first_data: int) -> Iterator[dict[int, str]]:
        """Yield rows that turn the signs at `reached` into those at `start`, if they last until `first_data`."""
        have, wanted, soon = self.at(reached), self.at(start), self.at(first_data)
        for kind, signs in wanted.items():
            old = have.get(kind, {})
            yield {
                spine: text
                for spine, text in signs.items()
                if old.get(spine) != text == soon[kind].get(spine)
                and (kind not in BRACKETS or is_on(text) or spine in old)
            }
        for kind in (kind for kind in have if kind in (*_SWITCHES, *BRACKETS)):
            yield {n: f"*X{kind}" for n, text in have[kind].items() if is_on(text) and n not in soon.get(kind, {})}

    def to_close(self, line: int) -> Iterator[dict[int, str]]:
        """Yield rows that end the brackets which are open before this line, and which the score ends later."""
        for kind, signs in self.at(line).items():
            if kind in BRACKETS:
                last = {spine: self._history[kind, spine][-1] for spine in signs}
                yield {n: f"*X{kind}" for n, text in signs.items() if is_on(text) and last[n].line >= line}
