"""The row of a score in a catalogue."""

from collections.abc import Iterable

from kernmens.diagnostics import Severity
from kernmens.model.interpretations import Key, Mensuration, Meter
from kernmens.model.metadata import Metadata, unnumbered_code
from kernmens.model.score import Score
from kernmens.reading.building.builder import builder_of
from kernmens.tables.columns import part_names
from kernmens.tables.rows import Row


def catalogue_row(score: Score, path: str, number: int) -> Row:
    contents = builder_of(score)
    grid = contents.grid
    signs = [record.tandem.meaning for record in grid.tandems if record.tandem.in_force]
    meters = [str(sign) for sign in signs if isinstance(sign, Meter)]
    mensurations = [sign.sign for sign in signs if isinstance(sign, Mensuration)]
    row = {
        "path": path,
        "score": number,
        "parts": [name or f"part {part}" for part, name in part_names(contents).items()],
        "keys": list(dict.fromkeys(str(sign) for sign in signs if isinstance(sign, Key))),
        "meters": list(dict.fromkeys(meters or mensurations)),
        "measures": sum(not measure.offset for measure in contents.reading.measures),
        "duration": score.duration,
        "notes": sum(1 for _ in score.notes()),
        "errors": sum(diagnostic.severity is Severity.ERROR for diagnostic in score.diagnostics),
    }
    return row | {f"!!!{key}" if key in row else key: value for key, value in _records(score.metadata).items()}


def _records(metadata: Metadata) -> dict[str, str]:
    """Return the values of each key, a line each. `OTL` also stands for `OTL@@DE`, and `COM` for `COM1` and `COM2`."""
    stated: dict[str, list[str]] = {}
    implied: dict[str, list[str]] = {}
    for record in sorted(metadata.records, key=lambda record: record.translated):
        stated.setdefault(record.key, []).append(record.expanded)
        code = unnumbered_code(record.key)
        if not record.translated or code not in implied:
            implied.setdefault(code, []).append(record.expanded)
    return {key: "\n".join(values) for key, values in (implied | stated).items()}


def with_all_columns(rows: Iterable[Row]) -> list[Row]:
    """Give all rows the same keys, with None where a score lacks a record."""
    found = list(rows)
    empty = dict.fromkeys(key for row in found for key in row)
    return [empty | row for row in found]
