"""Spells the notes of a score in the normal form."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator

from kernmens.model.accidentals import Accidentals
from kernmens.model.cells import Cell, Position
from kernmens.model.length_spelling import note_value
from kernmens.model.pitch import Pitch, accidental_text
from kernmens.model.rhythm import Notation, NoteValue, Ticks
from kernmens.model.signifiers import AccidentalMark, Editorial, Grace
from kernmens.model.tokens import BROKEN, SPACER, Role, Subtoken
from kernmens.omr.normal.beams import spelled_beams
from kernmens.omr.normal.choices import Kept
from kernmens.omr.normal.spanners import KeptEnds
from kernmens.reading.reading import Reading
from kernmens.syntax.note_text import text_of
from kernmens.syntax.signifier_groups import signifier_groups

_SYNONYMS = {"''": "`"}
_UNSPECIFIED = "IO"  # an articulation and an ornament that have no sign
_COMMON_SIGNS = frozenset("'^~;:stTmMwWS$")  # the articulations and ornaments that are not rare
_NEAREST_COMMON = {"`": "'", "^^": "^", "~~": "~", "::": ":", ";;": ";"}
_UNDRAWN_IN_MENS = (Role.CUSTOM, Role.IDS, Role.STRAY_ELISION)


def spelled_tokens(reading: Reading, kept: Kept) -> dict[Position, str]:
    """Return the normal form of each token of music. A faulty one stays as it is."""
    speller = _Speller(reading, kept)
    return {cell.position: speller.token(cell) for cell in reading.grid.cells}


class _Speller:
    """Takes the cells in the order of the file, since an accidental depends on those before it."""

    def __init__(self, reading: Reading, kept: Kept) -> None:
        self._reading, self._kept, self._ends = reading, kept, KeptEnds(reading, kept)
        self._beams = spelled_beams(reading) if kept.beams else {}
        self._visible_bars = [bar.line for bar in reading.grid.bars if not bar.barline.invisible]
        self._accidentals: defaultdict[tuple[int, bool], Accidentals] = defaultdict(Accidentals)  # by spine and grace
        self._strokes = {sign for sign, meaning in reading.signifiers.items() if "stroke" in meaning.lower()}

    def token(self, cell: Cell) -> str:
        token = cell.token
        if token.flags & BROKEN or not token.subtokens:
            return token.text
        if self._reading.grid.track(cell.subspine.spine).notation is Notation.MENS:
            return " ".join(self._mensural(cell, note) for note in token.subtokens)
        notes = [
            self._note(cell, member)
            for member in sorted(range(len(token.subtokens)), key=lambda member: _rank(token.subtokens[member]))
        ]
        # The first note says when the voice moves on, so in an uneven chord it is the lowest that has this length.
        notes.insert(0, notes.pop(next(index for index, (ticks, _) in enumerate(notes) if ticks == token.ticks)))
        texts = [text for _, text in notes]
        curves = sorted(self._ends.curves.get(cell.position, ()))
        opening = "".join(sign for sign in curves if sign[-1] in "({")
        closing = "".join(sign for sign in curves if sign[-1] in ")}")
        grace = "q" * texts[0].count("q")  # it comes first, so that a guide knows at once that the value takes no time
        texts[0] = grace + opening + texts[0].removeprefix(grace) + self._chord_marks(cell) + closing
        return " ".join(texts)

    def _mensural(self, cell: Cell, note: Subtoken) -> str:
        """Keep a note as it is written, but for what is not drawn. Its accidentals are printed signs already."""
        dropped = (*_UNDRAWN_IN_MENS, *(() if self._kept.stems else (Role.STEM,)))
        lexemes = self._reading.grid.track(cell.subspine.spine).reader.notes.lexemes(note.text)
        return text_of(lexeme for lexeme in lexemes if lexeme.role not in dropped) or note.text

    def _note(self, cell: Cell, member: int) -> tuple[Ticks, str]:
        """Return the length of a note, and its text without what belongs to its whole chord."""
        note, address = cell.token.subtokens[member], cell.address(member)
        marks = note.marks
        value = note.value if isinstance(note.value, NoteValue) else note_value(note.duration) if note.ticks else None
        grace = "" if marks.grace is None else "q" if marks.grace is Grace.SLASHED else "qq"
        hidden = "yy" if Editorial.INVISIBLE in marks.editorial or cell.token.flags & SPACER else ""
        head = value.kern if value else ""
        if marks.rest or note.pitch is None:
            return note.ticks, grace + head + ("R" if marks.unpitched else "r") + hidden
        starts, ends = address in self._ends.tie_starts, address in self._ends.tie_ends
        sound = note.pitch.kern.rstrip("#-") + self._accidental(cell, note, note.pitch, tied=ends)
        own = "R" * marks.unpitched + "".join(sorted(self._signs(note, Role.ORNAMENT)))
        own += text_of(lexeme for lexeme in marks.written if lexeme.role is Role.TREMOLO and self._kept.rare_signs)
        tie = "_" if starts and ends else "]" if ends else ""
        return note.ticks, grace + "[" * (starts and not ends) + head + sound + own + hidden + tie

    def _accidental(self, cell: Cell, note: Subtoken, pitch: Pitch, *, tied: bool) -> str:
        """Return `n` for a printed natural. `X` follows a sign that no rule would print, and `y` a hidden one."""
        sign, is_grace = accidental_text(pitch.alter), note.marks.grace is not None
        if note.marks.unpitched:
            return sign
        main, graces = (self._accidentals[cell.subspine.spine, grace] for grace in (False, True))
        place = pitch, bisect_left(self._visible_bars, cell.line), cell.subspine.key_signature
        marks = self._reading.accidental_marks(note)
        is_forced = bool(marks - {AccidentalMark.HIDDEN})
        if tied:
            if main.in_force(*place) != pitch.alter:
                main.unsettle(pitch)
            return (sign or "n") + "X" if is_forced else sign
        is_due = (graces if is_grace else main).needs_one(*place)
        if not is_grace:
            graces.needs_one(*place)
        elif is_due:
            main.in_force(*place)
            main.unsettle(pitch)
        if AccidentalMark.HIDDEN in marks:
            return (sign or "n") + "y" if is_due else sign
        if not sign:
            return "n" if is_due or note.accidental == "n" else ""
        return sign + "X" * (is_forced and not is_due)

    def _chord_marks(self, cell: Cell) -> str:
        """Return what is drawn once for a chord, whichever note has it: articulations, the stem and the beams."""
        notes, kept = cell.token.subtokens, self._kept
        signs = {sign for note in notes for sign in self._signs(note, Role.ARTICULATION)}
        if any(self._strokes.intersection(note.marks.custom) for note in notes):
            signs.add("`" if kept.rare_signs else "'")
        is_rest = all(note.marks.rest for note in notes)
        stems = (
            {sign[0] for note in notes for sign in self._signs(note, Role.STEM)} if kept.stems and not is_rest else ()
        )
        return "".join([*sorted(signs), *sorted(stems)[:1], self._beams.get(cell.position, "")])

    def _signs(self, note: Subtoken, role: Role) -> Iterator[str]:
        """Yield the drawn signs of one role, each without its side and its editorial marks."""
        written = [lexeme for lexeme in note.marks.written if lexeme.role is not Role.CUSTOM]
        if not any(lexeme.role is role for lexeme in written):
            return
        for head, lexemes in signifier_groups(written, frozenset()):
            if head.role is role and head.text[0] not in _UNSPECIFIED and (Role.EDITORIAL, "y") not in lexemes:
                text = text_of(lexeme for lexeme in lexemes if lexeme.role is not Role.EDITORIAL)
                text = _SYNONYMS.get(text, text)
                if self._kept.rare_signs or role is Role.STEM:
                    yield text
                elif (common := _NEAREST_COMMON.get(text, head.text[0])) in _COMMON_SIGNS:
                    yield common


def _rank(note: Subtoken) -> tuple[object, ...]:
    """Order the notes of a chord from the bottom up, whatever order they came in."""
    pitch = note.pitch if not note.marks.rest else None
    return pitch is None, (pitch.midi, pitch.alter) if pitch else (), note.ticks, str(note.marks.tie), note.text
