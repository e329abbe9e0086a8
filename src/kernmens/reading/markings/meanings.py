"""Gives each token beside the notes its meaning, which may depend on its key, its bass note or its neighbours."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import replace
from functools import cached_property

from kernmens.model.cells import Address, Position
from kernmens.model.interpretations import Key
from kernmens.model.markings import FiguredBass, Marking
from kernmens.model.rhythm import Ticks
from kernmens.reading.grid import LINE, Cell, Grid, TandemRecord, TextCell
from kernmens.reading.markings.figures import Bass, Realizer, find_basses
from kernmens.reading.markings.hairpins import Hairpin, pair_hairpins
from kernmens.reading.markings.numerals import harmony_in
from kernmens.reading.structure.parts import PartMap
from kernmens.syntax.durations import stated
from kernmens.syntax.markings import DYNAMIC, FIGURES, FINGERING, NUMERAL, READERS
from kernmens.syntax.words import LYRICS, lyric


class Markings:
    """Each kind of answer is worked out for the whole score when it is first asked for."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self.part_map = PartMap(grid.tracks)
        self._levels: dict[int, tuple[list[Ticks], list[str]]] = {}  # by spine of music

    def meaning(self, cell: TextCell) -> Marking | None:
        kind = self._grid.track(cell.spine).type
        if kind in LYRICS:
            sung = lyric(cell.text)
            return replace(sung, editorial=True) if sung and cell.position in self._bracketed else sung
        reader = READERS.get(kind)
        value = reader.value(stated(kind, cell.text).content) if reader else None
        if value and reader is NUMERAL:
            return harmony_in(value, self._key(cell))
        if value and reader is FIGURES:
            return self._realized.get(cell.position) or FiguredBass(value.figures)
        return value

    def release(self, cell: TextCell) -> Ticks | None:
        """Return when the note ends that a figure or a fingering belongs to. Other tokens have none."""
        if READERS.get(self._grid.track(cell.spine).type) is FINGERING:
            return max((note.onset + note.token.ticks for note in self.fingered(cell)), default=None)
        return bass.release if (bass := self.basses.get(cell.position)) else None

    def fingered(self, cell: TextCell) -> list[Cell]:
        host = self.part_map.hosts.get(cell.spine)
        return [note for note in self._grid.cells_on(cell.line) if host and note.subspine.spine == host.number]

    @cached_property
    def _keys(self) -> dict[int, list[TandemRecord]]:
        found = defaultdict(list)
        for record in self._grid.tandems:
            if record.tandem.kind == "NO_KEY" or isinstance(record.tandem.meaning, Key):
                found[record.spine].append(record)
        return found

    def _key(self, cell: TextCell) -> Key | None:
        """Return the key of a token's own spine. Until that states one, the key of its staff stands in."""
        host = self.part_map.hosts.get(cell.spine)
        for records in (self._keys.get(cell.spine, []), self._keys.get(host.number, []) if host else []):
            if index := bisect_left(records, cell.line, key=LINE):
                return key if isinstance(key := records[index - 1].tandem.meaning, Key) else None
        return None

    @cached_property
    def figured(self) -> list[tuple[TextCell, Bass]]:
        """The tokens of figures, each with its bass."""
        return list(find_basses(self._grid, self.part_map))

    @cached_property
    def basses(self) -> dict[Position, Bass]:
        return {text.position: bass for text, bass in self.figured}

    @cached_property
    def figures_by_bass(self) -> dict[Address, list[TextCell]]:
        found = defaultdict(list)
        for text, bass in self.figured:
            found[bass.cell.address(bass.member)].append(text)
        return found

    @cached_property
    def _realized(self) -> dict[Position, FiguredBass]:
        realizers: defaultdict[int, Realizer] = defaultdict(Realizer)
        return {
            text.position: realizers[text.spine].realize(written.figures, bass.pitch, bass.cell.subspine.key_signature)
            for text, bass in self.figured
            if bass.pitch and (written := FIGURES.value(text.text))
        }

    @cached_property
    def dynamics_by_spine(self) -> dict[int, list[TextCell]]:
        """The tokens of each spine of dynamics that has a staff, in the default reading."""
        grid = self._grid
        found: dict[int, list[TextCell]] = {
            spine: [] for spine in self.part_map.hosts if READERS.get(grid.track(spine).type) is DYNAMIC
        }
        for text in grid.texts if found else ():
            if text.spine in found and not grid.is_alternative(text.line, text.field):
                found[text.spine].append(text)
        return found

    def staff_dynamics(self, spine: int) -> list[TextCell]:
        """Return the dynamics of a staff in time order. It follows those of its part until it has a level itself."""
        beside = self.part_map.staff_dynamics(spine)
        of_staff = [text for number in beside for text in self.dynamics_by_spine[number]]
        others = (number for number in self.part_map.dynamics(spine) if number not in beside)
        levels = (text.onset for text in of_staff if (dynamic := DYNAMIC.value(text.text)) and dynamic.level)
        first = min(levels, default=None)
        of_part = (text for number in others for text in self.dynamics_by_spine[number])
        texts = [*(text for text in of_part if first is None or text.onset < first), *of_staff]
        return sorted(texts, key=lambda text: text.onset)

    def dynamic_level(self, cell: Cell) -> str | None:
        spine = cell.subspine.spine
        if spine not in self._levels:
            dynamics = ((text.onset, DYNAMIC.value(text.text)) for text in self.staff_dynamics(spine))
            by_onset = {onset: dynamic.level for onset, dynamic in dynamics if dynamic and dynamic.level}
            self._levels[spine] = list(by_onset), list(by_onset.values())
        onsets, levels = self._levels[spine]
        index = bisect_right(onsets, cell.onset)
        return levels[index - 1] if index else None

    @cached_property
    def _cells_by_spine(self) -> dict[int, list[Cell]]:
        found = defaultdict(list)
        for cell in self._grid.cells:
            found[cell.subspine.spine].append(cell)
        return found

    def hairpins(self, spine: int) -> list[Hairpin]:
        notes = self._cells_by_spine[self.part_map.hosts[spine].number]
        return pair_hairpins(self._grid, self.dynamics_by_spine[spine], notes)

    @cached_property
    def _bracketed(self) -> set[Position]:
        """The syllables that lie between an editor's brackets, though they have none themselves."""
        found: set[Position] = set()
        inside: dict[int, list[Position]] = {}  # by spine, since an opening bracket
        for text in self._grid.texts:
            opens, closes = (max(text.text.rfind(sign) for sign in signs) for signs in ("[<", "]>"))
            if closes >= 0:
                found.update(inside.pop(text.spine, ()))
            if opens > closes:
                inside[text.spine] = []
            elif text.spine in inside:
                inside[text.spine].append(text.position)
        return found
