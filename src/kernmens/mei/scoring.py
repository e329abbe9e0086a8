"""Writes the voices of an MEI file as **mens, and puts them into score."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from kernmens.diagnostics import Span
from kernmens.diagnostics.report import Entry, RefusalError
from kernmens.limits import MAX_SPINES, MAX_WRITTEN
from kernmens.loading.contents import document_of, place_in_source
from kernmens.loading.document import Document
from kernmens.loading.imported import Imported
from kernmens.loading.options import Options
from kernmens.loading.scores import dumps, first_score
from kernmens.loading.xml.findings import Findings
from kernmens.loading.xml.importing import Converted, read_humdrum
from kernmens.mei.notes import Note, Syllable
from kernmens.mei.voices import Item, Voice
from kernmens.model.rhythm import FIGURES, Figure, MensuralValue, to_quarters
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.syntax.records import split_lines
from kernmens.syntax.tandems import TANDEMS
from kernmens.syntax.words import as_data, one_line
from kernmens.transform.mensural_spelling import stated_minims
from kernmens.transform.scoring_up import scored_up
from kernmens.writing.rows import null_token

_ENDS = ("||", "|!")  # of a section, as barlines end
Places = list[tuple[int, Span]]  # of one line: columns, and where their notes stand in the XML


class _Line(NamedTuple):
    text: str
    places: Places


class _Way(NamedTuple):
    """A way to read the lengths."""

    literal: bool  # a note that states none is its plain figure
    proportions: bool | None


class _Section(NamedTuple):
    lines: list[_Line]  # without the header and the terminator
    findings: list[Entry]
    misfits: int  # voices that do not come out even


@dataclass(frozen=True, slots=True)
class _Book:
    """What a voice has in one section."""

    name: str
    verses: list[str]
    items: list[Item]

    def score(self, way: _Way, options: Options) -> Score:
        """The closing note is as long as the other voices need, unless it says otherwise."""
        notes = [item for item in self.items if isinstance(item, Note)]
        words = [_words(notes, verse) for verse in self.verses]
        rows, places = [["**mens", *["**text"] * len(words)]], {}
        for item in [*[f'*I"{one_line(self.name)}'] * bool(self.name), *self.items]:
            if isinstance(item, str):
                rows.append([item, *[item if item[0] == "=" else null_token(item)] * len(words)])
                continue
            if item.sic:
                rows.append([f"!LO:SIC:o={item.sic.token(literal=False).replace(':', '&colon;')}", *["!"] * len(words)])
            rows.append([item.token(literal=way.literal and item is not notes[-1]), *map(next, words)])
            places[len(rows)] = [(1, item.span)]
        text = "".join("\t".join(row) + "\n" for row in [*rows, ["*-"] * len(rows[0])])
        choices = options.mensural._replace(proportions=way.proportions)._asdict()
        document = Document.from_text(text, Options(max_size=len(text), **choices))
        if not document.readings[0].grid.cells:
            raise RefusalError("limit-exceeded", document.report.entries[0].message, notes[0].span)
        document.name, document.imported = self.name or document.name, Imported(places)
        return first_score(document, recover=True)


def in_score(voices: list[Voice], records: list[str], findings: Findings, options: Options) -> Converted:
    if all(voice.is_part for voice in voices):
        voices.sort(key=lambda voice: -fmean([note.midi for note in voice.notes() if note.midi] or [0]))
    verses = [
        sorted({v for note in voice.notes() for v in note.syllables}, key=lambda v: (len(v), v)) for voice in voices
    ]
    header = [kind for sung in reversed(verses) for kind in ("**mens", *["**text"] * len(sung))]
    if len(header) > MAX_SPINES or len(header) * sum(1 for voice in voices for _ in voice.notes()) > MAX_WRITTEN:
        raise RefusalError("limit-exceeded", "the file has too many voices and verses for its notes")
    ways = _ways([note for voice in voices for note in voice.notes()], options)
    lines: list[_Line] = [_Line(record, []) for record in (*records, "\t".join(header))]
    double_bar = _Line("\t".join(["=||"] * len(header)), [])
    for items in _sections(voices):
        books = list(map(_Book, (voice.name for voice in voices), verses, items))
        section = _best(books, ways, options)
        findings.report.entries += section.findings
        lines += section.lines
        if not lines[-1].text.startswith("="):
            lines.append(double_bar)
        elif lines[-1].text.endswith("-"):
            lines[-1] = double_bar
    lines[-1] = _Line(lines[-1].text.replace("=|!", "=="), [])
    lines = [*_without_restated_signs(lines), _Line("\t".join(["*-"] * len(header)), [])]
    document = read_humdrum("".join(f"{line}\n" for line, _ in lines), options)
    return Converted(document, Imported(_places(lines)), infos=("close-mensural-readings",))


def _ways(notes: list[Note], options: Options) -> list[_Way]:
    """Return the ways to try, the likeliest first.

    A file that states lengths mostly means the others as plain, and has its proportions in those lengths. But it may
    state only a few, unless it does so for every note that could be perfect or dotted.
    """
    inferred, literal = (_Way(is_literal, options.mensural.proportions) for is_literal in (False, True))
    sung = [note for note in notes if note.midi]  # the stroke of a long rest shows its length in any file
    if options.mensural.infer_rhythm and all(note.factor is None for note in sung):
        return [inferred]
    is_open = any(n.factor is None and (n.levels.division(n.figure) == 3 or n.dot == "") for n in sung)
    unscaled = [_Way(True, False)] * (literal.proportions is None)
    return [*unscaled, literal, *[inferred] * (options.mensural.infer_rhythm and is_open)]


def _best(books: list[_Book], ways: list[_Way], options: Options) -> _Section:
    best = _read(books, ways[0], options)
    for way in ways[1:]:
        if best.misfits and (other := _read(books, way, options)).misfits < best.misfits:
            best = other
    return best


def _read(books: list[_Book], way: _Way, options: Options) -> _Section:
    parts = {index: book.score(way, options) for index, book in enumerate(books) if book.items}
    if len(books) == 1:
        lines = split_lines(dumps(parts[0]))
        places = document_of(parts[0]).imported
        return _Section(_body(lines, places.places if places else {}), [], int(_is_uneven(parts[0])))
    if len(parts) < len(books):  # a voice that is silent here rests throughout
        rest = "Lryy" + stated_minims(to_quarters(reading_of(scored_up(parts.values()).score).grid.end))
        parts |= {i: _Book(b.name, b.verses, [rest]).score(way, options) for i, b in enumerate(books) if i not in parts}
    in_order = [parts[index] for index in range(len(books))]
    score, assembly, found = scored_up(in_order)
    by_line: dict[int, Places] = {}
    for index, part in reversed(list(enumerate(in_order))):
        for cell in (grid := reading_of(part).grid).cells:
            span = assembly.span(index, cell)
            by_line.setdefault(span.line, []).append((span.column, place_in_source(part, grid.span(cell))))
    entries = [Entry(diagnostic.span, diagnostic.code, diagnostic.message) for _, diagnostic in found]
    return _Section(_body(split_lines(dumps(score)), by_line), entries, sum(e.code == "unequal-parts" for e in entries))


def _body(lines: list[str], places: dict[int, Places]) -> list[_Line]:
    return [
        _Line(line, places.get(number, []))
        for number, line in enumerate(lines, 1)
        if line and line[:2] not in ("**", "*-")
    ]


def _is_uneven(part: Score) -> bool:
    """Tell whether a lone voice neither ends nor starts its last note with a perfection, or else a semibreve."""
    last = reading_of(part).grid.cells[-1]
    levels, value = last.subspine.levels, last.token.subtokens[0].value
    assert isinstance(value, MensuralValue)
    perfect = next((figure for figure in FIGURES if levels.division(figure) == 3), Figure.SEMIBREVIS)
    written = MensuralValue(value.figure) if value.inferred else value  # inference would make any voice come out even
    onset = to_quarters(last.onset)
    return all(time % levels.length(perfect) for time in (onset, onset + written.length(levels)))


def _sections(voices: list[Voice]) -> Iterator[list[list[Item]]]:
    """Yield what each voice has in each section. Double barlines make sections too, if all voices have as many."""
    for number in sorted({number for voice in voices for number in voice.sections}):
        whole = [voice.sections.get(number, []) for voice in voices]
        pieces = [list(_split(items)) for items in whole]
        if len(voices) > 1 and len(counts := {len(split) for split in pieces if split}) == 1:
            yield from ([split[index] if split else [] for split in pieces] for index in range(counts.pop()))
        else:
            yield whole


def _split(items: list[Item]) -> Iterator[list[Item]]:
    """Cut after each double barline. Each piece starts with the signs in force."""
    ends = [
        index
        for index, item in enumerate(items, 1)
        if isinstance(item, str) and item[0] == "=" and item.endswith(_ENDS)
    ]
    signs: dict[str, str] = {}
    for start, stop in pairwise(sorted({0, *ends, len(items)})):
        first_note = next(index for index in range(start, stop) if isinstance(items[index], Note))
        signs |= _signs(items[start:first_note])
        yield [*signs.values(), *items[first_note:stop]]
        signs |= _signs(items[first_note:stop])


def _signs(items: list[Item]) -> dict[str, str]:
    return {TANDEMS[item].kind: item for item in items if isinstance(item, str) and item[0] == "*"}


def _words(notes: list[Note], verse: str) -> Iterator[str]:
    """Yield the field of a verse for each note. Either of two syllables may say that they are of one word."""
    sung: list[Syllable] = [note.syllables[verse] for note in notes if verse in note.syllables]
    between = (before.goes_on or after.is_later for before, after in pairwise(sung))
    joints = pairwise([sung[0].is_later, *between, sung[-1].goes_on] if sung else [])
    for note in notes:
        if (syllable := note.syllables.get(verse)) is None:
            yield "."
        else:
            left, right = next(joints)
            yield as_data("-" * left + syllable.text + ("-" if right else "_" * syllable.is_held)) or "."


def _without_restated_signs(lines: list[_Line]) -> Iterator[_Line]:
    """Each section was given all its signs, and the score needs only those that change."""
    in_force: dict[tuple[int, str], str] = {}
    for line, places in lines:
        if line[0] == "*" and line[:2] != "**":
            fields = line.split("\t")
            keys = [(column, TANDEMS[text].kind) for column, text in enumerate(fields)]
            line = "\t".join("*" if in_force.get(key) == text else text for key, text in zip(keys, fields, strict=True))
            in_force |= zip(keys, fields, strict=True)
        if line.strip("*\t"):
            yield _Line(line, places)


def _places(lines: list[_Line]) -> dict[int, Places]:
    """Give every line a place, from its first column on. One without notes has that of the next note."""
    following = next(places for _, places in reversed(lines) if places)
    found = {}
    for number, (_, places) in reversed(list(enumerate(lines, 1))):
        following = places or following
        found[number] = [(1, following[0][1]), *places]
    return found
