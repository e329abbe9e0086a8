"""From **kern to **mens."""

from collections import defaultdict
from itertools import groupby
from operator import itemgetter

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import Entry
from kernmens.loading.errors import conversion_error
from kernmens.model.cells import Position
from kernmens.model.length_spelling import mensural_figure
from kernmens.model.rhythm import Notation, Ticks, describe, to_quarters
from kernmens.model.score import Score
from kernmens.model.signifiers import AccidentalMark, Articulation
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Cell, TandemRecord
from kernmens.syntax.note_text import curve_signs
from kernmens.writing.draft import rewrite
from kernmens.writing.sheet import Row, Sheet

_SWITCHES = ("*lig", "*Xlig", "*col", "*Xcol")  # **mens marks ligatures and coloration on the notes themselves
_TERMINAL_LONG = "l"
_DECLARATION = f"!!!RDF**mens: {_TERMINAL_LONG} = terminal long"


def to_mens(score: Score) -> Score:
    """Write the **kern spines as **mens, tied notes as one. Raises ConversionError where a length has no figure."""
    sheet = Sheet(score)
    spines = {track.number for track in sheet.grid.tracks if track.notation is Notation.KERN}
    if not spines:
        return score
    figures = _Figures(sheet, spines)
    tokens = figures.tokens()

    def change(row: Row, index: int) -> str:
        text = row.fields[index]
        if text[0] == "=" and row.is_bar and (text[1:].isdigit() or text == "="):
            return text + "-"  # the measures stay, unseen
        if row.columns[index].spine not in spines:
            return text
        if row.is_interpretation:
            return "*" if text in _SWITCHES else "**mens" if text.startswith("**") else text
        return tokens.get((row.line, index), text)

    draft = rewrite(sheet, change, dict.fromkeys(spines, "**mens"))
    draft.rows = [row for row in draft.rows if not {".", "*"}.issuperset(row.fields)]
    if figures.has_terminal_long and _DECLARATION not in sheet.grid.records.lines:
        draft.appended.append(_DECLARATION)
    return draft.finish()


class _Figures:
    def __init__(self, sheet: Sheet, spines: set[int]) -> None:
        self._sheet, self._grid = sheet, sheet.grid
        self._faults: list[Entry] = []
        self.has_terminal_long = False
        self._ties = sheet.reading.tie_chains.following
        self._voices: defaultdict[int, list[list[Cell]]] = defaultdict(list)  # each note with those tied to it
        for cell in sheet.grid.cells:
            if cell.subspine.spine in spines and cell.token.subtokens:
                voice = self._voices[cell.subspine.id]
                if voice and self._is_tied(voice[-1][-1], cell):
                    voice[-1].append(cell)
                else:
                    voice.append([cell])

    def _is_tied(self, first: Cell, second: Cell) -> bool:
        ends = (self._ties.get((first.line, first.field, offset)) for offset in first.token.offsets)
        tied = [end and end.cell is second and end.onset == first.onset + first.token.ticks for end in ends]
        whole = all(tied) and len(tied) == len(second.token.subtokens)
        if any(tied) and not whole:
            self._fault(first, f"only some notes of {quote(first.token.text)} are tied on, and **mens has no ties")
        return whole

    def _fault(self, cell: Cell, message: str) -> None:
        self._faults.append(Entry(self._grid.span(cell), "no-mensural-value", message, spine=cell.subspine.spine))

    def tokens(self) -> dict[Position, str]:
        switches = [record for record in reversed(self._grid.tandems) if record.tandem.text in _SWITCHES]
        found: dict[Position, str] = {}
        for chains in self._voices.values():
            pending = [record for record in switches if record.spine == chains[0][0].subspine.spine]
            ligature, colored = None, False
            ligatures: list[TandemRecord | None] = []  # for each note, the `*lig` that it is under
            for chain in chains:
                while pending and pending[-1].line < chain[0].line:
                    if (record := pending.pop()).tandem.text.endswith("lig"):
                        ligature = record if record.tandem.text == "*lig" else None
                    else:
                        colored = record.tandem.text == "*col"
                ligatures.append(ligature)
                found |= {cell.position: "." for cell in chain} | {chain[0].position: self._token(chain, colored)}
            for ligature, group in groupby(zip(ligatures, chains, strict=True), key=itemgetter(0)):
                if ligature and len(notes := [chain[0].position for _, chain in group]) > 1:
                    found[notes[0]] = "[" + found[notes[0]]
                    found[notes[-1]] += "]"
        if self._faults:
            raise conversion_error(self._sheet.score, self._faults)
        return found

    def _token(self, chain: list[Cell], colored: bool) -> str:
        cell = chain[0]
        levels = cell.subspine.levels
        later: Ticks = sum(tied.token.ticks for tied in chain[1:])
        members = []
        for subtoken in cell.token.subtokens:
            ticks = subtoken.ticks + later
            figure = mensural_figure(to_quarters(ticks), levels)
            if figure is None:
                what = f"lasts {describe(ticks)}{' with its ties' if later else ''}" if ticks else "takes no time"
                self._fault(cell, f"{quote(subtoken.text)} {what}, which no mensural figure does")
                return "."
            members.append(self._member(subtoken, figure + "~" if colored else figure))
        notes = [subtoken for tied in chain for subtoken in tied.token.subtokens]
        fermata = ";" if any(Articulation.FERMATA in note.marks.articulations for note in notes) else ""
        long = max(map(self._sheet.reading.terminal_long_sign, notes))
        self.has_terminal_long |= bool(long)
        body = " ".join(members) + fermata + _TERMINAL_LONG * bool(long)
        return curve_signs(notes, opening=True) + body + curve_signs(notes, opening=False)

    def _member(self, subtoken: Subtoken, figure: str) -> str:
        marks = subtoken.marks
        if marks.rest or subtoken.pitch is None:
            return figure + ("ryy" if "invisible" in marks.editorial else "r")
        editorial = AccidentalMark.EDITORIAL in self._sheet.reading.accidental_marks(subtoken)
        grade = "Y" if editorial else "y" if AccidentalMark.HIDDEN in marks.accidental_marks else ""
        accidental = subtoken.accidental or ("n" if editorial else "")
        return figure + subtoken.pitch.kern.rstrip("#-") + (accidental + grade if accidental else "")
