"""Setting and removing reference records."""

from kernmens.diagnostics import Span, quote
from kernmens.model.score import Score
from kernmens.reading.structure.references import parse_reference
from kernmens.syntax.words import one_line
from kernmens.writing.saved_score import SavedScore


def set_reference(score: Score, key: str, value: object) -> Score:
    """Give the record that `score.metadata[key]` reads this value, or add one. None removes all with that key."""
    saved = SavedScore(score)
    grid, lines = saved.grid, saved.grid.records.saved
    if not isinstance(key, str) or key != one_line(key) or ":" in key or key[:1] in "!":
        raise ValueError(f"{quote(str(key))} is no key of a reference record; write one like `OTL` or `OTL@EN`")
    records = score.metadata.get_all(key)
    if value is None:
        spans = [Span(record.span.line, 1, record.span.line + 1, 1) for record in records]
        return saved.checked(saved.read((span, "") for span in spans))
    text = one_line(str(value))
    current = min(records, key=lambda record: (record.key != key, record.translated), default=None)
    if current and (current.key == key or not current.translated):
        if current.value == text:
            return score
        line = lines[current.span.line - 1]
        old = line.partition(":")[2].lstrip()
        span = Span(current.span.line, len(line) - len(old) + 1, current.span.line, len(line) + 1)
        return saved.checked(saved.read([(span, f" {text}" if line[-1] == ":" and not old else text)]))
    above = (line + 1 for line in range(grid.start, grid.tracks[0].line) if parse_reference(lines[line]))
    line_number = max(above, default=grid.start) + 1
    return saved.checked(saved.read([(Span(line_number, 1, line_number, 1), f"!!!{key}: {text}{saved.line_end}")]))
