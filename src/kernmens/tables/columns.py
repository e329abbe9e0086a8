"""The further columns of a table of notes, each a question to one note or rest."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

from kernmens.model.cells import Address
from kernmens.model.events import Note, Rest, Spanner
from kernmens.model.internals import address_of, continues_tie, is_pitched
from kernmens.model.score import Score
from kernmens.model.signifiers import Articulation, SpannerKind
from kernmens.reading.building.builder import Builder, builder_of


def part_names(contents: Builder) -> dict[int, str | None]:
    """Return the name of each part by its number. Parts that share a name are counted from the top: `Violin 2`."""
    names = {number: contents.part_name(number) for number in range(1, len(contents.part_map.parts) + 1)}
    totals, seen = Counter(names.values()), Counter[str]()
    for number, name in names.items():
        if name and totals[name] > 1:
            seen[name] += 1
            names[number] = f"{name} {seen[name]}"
    return names


def _text(value: object) -> str | None:
    return None if value is None else str(value)


class WholeScore:
    """The columns that take a look at the whole score. Each look is taken once."""

    def __init__(self, score: Score) -> None:
        self._score, self._contents = score, builder_of(score)

    @cached_property
    def _phrase_numbers(self) -> dict[Spanner, int]:
        numbers, counts = {}, Counter[int]()
        for spanner in self._score.spanners:
            if spanner.kind is SpannerKind.PHRASE:
                counts[spanner.start.part] += 1
                numbers[spanner] = counts[spanner.start.part]
        return numbers

    def phrase(self, event: Note | Rest) -> int | None:
        return self._phrase_numbers.get(event.phrase) if event.phrase else None

    @cached_property
    def _words(self) -> dict[Address, str]:
        """The word of each note. That of an elision has the second."""
        words = (word for part in self._score.parts for word in part.words())
        return {address_of(note): word.text for word in words for note in word.notes}

    def word(self, event: Note | Rest) -> str | None:
        return self._words.get(address_of(event))

    def instrument(self, event: Note | Rest) -> str | None:
        instrument, _ = self._contents.players[event.part - 1]
        return (instrument.code or instrument.name) if instrument else None

    def interval(self, event: Note | Rest) -> str | None:
        """Return the interval by which a melody comes to a note. A note that takes no step of one has none."""
        if not isinstance(event, Note) or event.grace or continues_tie(event) or not is_pitched(event):
            return None
        before = event.previous if self._contents.is_in_melody(event) else None
        return str(event.pitch - before.pitch) if before and is_pitched(before) else None


Column = Callable[[WholeScore, Note | Rest], object]

OPTIONAL_COLUMNS: dict[str, Column] = {
    "key": lambda _, event: _text(event.key),
    "meter": lambda _, event: _text(event.meter),
    "degree": lambda _, event: _text(event.degree) if isinstance(event, Note) else None,
    "beat_strength": lambda _, event: event.beat_strength,
    "written_pitch": lambda _, event: event.written_pitch.name if isinstance(event, Note) else None,
    "dynamic": lambda _, event: event.dynamic,
    "strophe": lambda _, event: event.strophe,
    "fermata": lambda _, event: Articulation.FERMATA in event.articulations,
    "articulations": lambda _, event: " ".join(sorted(event.articulations - {Articulation.FERMATA})) or None,
    "phrase": WholeScore.phrase,
    "interval": WholeScore.interval,
    "instrument": WholeScore.instrument,
    "dynamic_level": lambda _, event: event.dynamic_level,
    "word": WholeScore.word,
}
