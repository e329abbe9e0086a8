"""Runs humlib's filters, which Verovio holds. It needs the extra `render`."""

from kernmens.diagnostics import quote
from kernmens.diagnostics.render import printable
from kernmens.loading.contents import document_of, is_whole_file
from kernmens.loading.document import Document
from kernmens.loading.scores import first_score, has_error
from kernmens.model.score import Score
from kernmens.reading.building.builder import reading_of
from kernmens.reading.structure.references import parse_reference
from kernmens.verovio_process import RenderError, ask_verovio

_PROGRAM = """
def answer(text):
    return verovio.toolkit().convertHumdrumToHumdrum(text)
"""
_COMPLAINTS = ("error", "unknown filter")  # how the lines start in which humlib says that it has not done its work


def run_filters(score: Score, *filters: str, timeout: float = 120) -> Score:
    """Run filters in turn, each written as in a `!!!filter` record: "autobeam", or "extract -s 1 | transpose -k c".

    With none, the score's own `!!!filter` records run. The name of a variant, such as "modern", runs its records,
    `!!!filter-modern`. `timeout` is in seconds.
    """
    grid, original = reading_of(score).grid, document_of(score)
    lines = [line for line in grid.records.lines[grid.start : grid.stop] if line]
    commands = [command for name in filters or ("",) for command in _commands(lines, name)]
    if not commands:
        return score
    # humlib would run the file's own records too, and renames each record that it has run.
    hidden = [f"!!!kept-{line[3:]}" if line.startswith(("!!!filter:", "!!!!filter:")) else line for line in lines]
    result = _filtered(hidden, commands, timeout)
    ran = {f"!!!Xfilter: {command}" for command in commands}
    restored = "!!!" if filters else "!!!X"
    kept = [restored + line[8:] if line.startswith("!!!kept-") else line for line in result if line not in ran]
    later_scores = original.lines[grid.stop :] if is_whole_file(score) else []
    text = "".join(f"{line}\n" for line in (*kept, *later_scores))
    document = Document.from_text(text, original.options.for_result(text))
    document.saved_as, document.name = original.saved_as, "the result of the filter"
    if not document.readings[0].grid.tracks:
        raise ValueError(f"{quote(' | '.join(commands))} gives no score, but {quote(''.join(kept[:1]))}")
    return first_score(document, recover=has_error(score.diagnostics))


def _commands(lines: list[str], name: str) -> list[str]:
    """Return the commands of the score's records for a name, or else the name itself as a command."""
    if not isinstance(name, str):
        raise TypeError(f"a filter is a text such as 'autobeam', not {type(name).__name__}")
    if not name.isprintable():
        raise ValueError(f"a filter is one line of text, and {quote(name)} is not")
    key = f"filter-{name}" if name else "filter"
    references = filter(None, (parse_reference(line) for line in lines if line.startswith("!!!filter")))
    return [value for found, value in references if found == key and value] or ([name.strip()] if name else [])


def _filtered(lines: list[str], commands: list[str], timeout: float) -> list[str]:
    text = "".join(f"{line}\n" for line in (*lines, *(f"!!!filter: {command}" for command in commands)))
    values, printed, failure = ask_verovio(_PROGRAM, [(text,)], timeout)
    name = quote(" | ".join(commands))
    if complaint := next((line for line in printed if line.lower().startswith(_COMPLAINTS)), None):
        raise ValueError(f"humlib cannot run {name}: {printable(complaint.partition(' OPTIONS:')[0][:200])}")
    if not values:
        raise RenderError(f"running {name}, Verovio {failure}")
    return [line for line in values[0].split("\n") if line]
