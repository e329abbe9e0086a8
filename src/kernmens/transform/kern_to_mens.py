"""From **kern to **mens."""

from collections import defaultdict

from kernmens.diagnostics import quote
from kernmens.diagnostics.report import Entry
from kernmens.loading.errors import conversion_error
from kernmens.model.rhythm import Notation, Ticks, describe, to_quarters
from kernmens.model.score import Score
from kernmens.model.signifiers import AccidentalMark, Articulation
from kernmens.model.tokens import Subtoken
from kernmens.reading.grid import Cell
from kernmens.writing.draft import rewrite
from kernmens.writing.note_values import mensural_figure
from kernmens.writing.sheet import Row, Sheet

_SWITCHES = {"*lig": ("lig", True), "*Xlig": ("lig", False), "*col": ("col", True), "*Xcol": ("col", False)}


def to_mens(score: Score) -> Score:
    """Write the **kern spines as **mens, tied notes as one. Raises ConversionError where a length has no figure."""
    sheet = Sheet(score)
    spines = {track.number for track in sheet.grid.tracks if track.notation is Notation.KERN}
    if not spines:
        return score
    tokens = _Figures(sheet, spines).tokens()

    def change(row: Row, index: int) -> str:
        text = row.fields[index]
        if text[0] == "=" and row.is_bar and text[1:].isdigit() | (text == "="):
            return text + "-"  # the measures stay, unseen
        if row.columns[index].spine not in spines:
            return text
        if row.is_interpretation:
            return "*" if text in _SWITCHES else "**mens" if text.startswith("**") else text
        return tokens.get((row.line, index), text)

    draft = rewrite(sheet, change, dict.fromkeys(spines, "**mens"))
    draft.rows = [row for row in draft.rows if not {".", "*"}.issuperset(row[0])]
    return draft.finish()


class _Figures:
    def __init__(self, sheet: Sheet, spines: set[int]) -> None:
        self._sheet, self._grid = sheet, sheet.grid
        self._faults: list[Entry] = []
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
        later = (self._ties.get((first.line, first.field, offset)) for offset in first.token.offsets)
        ends = [
            end if end and end.cell is second and end.onset == first.onset + first.token.ticks else None
            for end in later
        ]
        whole = all(ends) and len(ends) == len(second.token.subtokens)
        if any(ends) and not whole:
            self._fault(first, f"only some notes of {quote(first.token.text)} are tied on, and **mens has no ties")
        return whole

    def _fault(self, cell: Cell, message: str) -> None:
        self._faults.append(Entry(self._grid.span(cell), "no-mensural-value", message, spine=cell.subspine.spine))

    def tokens(self) -> dict[tuple[int, int], str]:
        switches = defaultdict(list)
        for sign in self._grid.tandems:
            if sign.tandem.text in _SWITCHES:
                switches[sign.spine].append((sign.line, *_SWITCHES[sign.tandem.text]))
        found: dict[tuple[int, int], str] = {}
        for chains in self._voices.values():
            pending = switches[chains[0][0].subspine.spine][::-1]
            state, ligature = {"lig": False, "col": False}, 0
            groups, colors = [], []
            for chain in chains:
                while pending and pending[-1][0] < chain[0].line:
                    _, name, on = pending.pop()
                    state[name] = on
                    ligature += name == "lig"
                groups.append(ligature * state["lig"])
                colors.append(state["col"])
            for chain, color, before, group, after in zip(
                chains, colors, [0, *groups], groups, [*groups[1:], 0], strict=False
            ):
                text = self._token(chain, color)
                found |= {cell.position: "." for cell in chain}
                found[chain[0].position] = (
                    "[" * (before != group == after != 0) + text + "]" * (after != group == before != 0)
                )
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
                what = f"lasts {describe(ticks)}{' with its ties' * bool(later)}" if ticks else "takes no time"
                self._fault(cell, f"{quote(subtoken.text)} {what}, which no mensural figure does")
                return "."
            members.append(self._member(subtoken, figure + "~" * colored))
        marks = [subtoken.marks for tied in chain for subtoken in tied.token.subtokens]
        curves = [("&" * curve.elision + curve.character, curve.opens) for found in marks for curve in found.curves]
        fermata = ";" * any(Articulation.FERMATA in found.articulations for found in marks)
        return (
            "".join(t for t, opens in curves if opens)
            + " ".join(members)
            + fermata
            + "".join(t for t, opens in curves if not opens)
        )

    def _member(self, subtoken: Subtoken, figure: str) -> str:
        marks = subtoken.marks
        if marks.rest or subtoken.pitch is None:
            return figure + "r" + "yy" * ("invisible" in marks.editorial)
        editorial = AccidentalMark.EDITORIAL in self._sheet.reading.accidental_marks(subtoken)
        grade = "Y" if editorial else "y" if AccidentalMark.HIDDEN in marks.accidental_marks else ""
        accidental = subtoken.accidental or "n" * editorial
        return figure + subtoken.pitch.kern.rstrip("#-") + accidental + grade * bool(accidental)
