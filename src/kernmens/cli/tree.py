"""`kernmens tree`."""

from collections.abc import Iterator
from typing import Any

import click

from kernmens.cli.errors import read_errors
from kernmens.cli.inputs import source_of
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import Severity
from kernmens.diagnostics.render import printable, render
from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.reading.grid import Grid
from kernmens.syntax import grammars
from kernmens.syntax.engine import Grammar
from kernmens.syntax.trees import Node, parse_tree


@click.command()
@click.argument("path", metavar="FILE")
@click.option("--line", "lines", type=click.IntRange(min=1), multiple=True, help="Only this line. May be repeated.")
@reading_options
def tree(path: str, lines: tuple[int, ...], settings: Settings) -> None:
    """Show how the grammars read each note, barline and interpretation of FILE (or - for standard input).

    Errors go to standard error, and make the exit status 1.
    """
    with read_errors(path):
        document = Document.from_source(source_of(path), Options(**settings.reading(path)))
    for grid in (reading.grid for reading in document.readings):
        for line, field, text, grammar in sorted(_tokens(grid), key=lambda token: token[:2]):
            if not lines or line + 1 in lines:
                node = parse_tree(grammar, text)
                click.echo(f"{line + 1}:{grid.records.span(line, field).column}  {printable(text)}")
                click.echo("\n".join(_draw(node, "", last=True)) if node else "└─ (rejected by the grammar)")
    errors = [diagnostic for diagnostic in document.diagnostics() if diagnostic.severity is Severity.ERROR]
    for diagnostic in errors:
        click.echo("\n" + render(diagnostic, document.name, document.excerpts([diagnostic])), err=True)
    raise SystemExit(1 if errors else 0)


def _tokens(grid: Grid) -> Iterator[tuple[int, int, str, Grammar[Any]]]:
    """Yield each field that a grammar reads: its line, field and text, with the grammar."""
    for cell in grid.cells:
        yield cell.line, cell.field, cell.token.text, grid.track(cell.subspine.spine).reader.notes.grammar
    for record in grid.tandems:
        yield record.line, record.field, record.tandem.text, grammars.INTERPRETATION
    for bar in grid.bars:
        for field, text in enumerate(grid.records.lines[bar.line].split("\t")):
            if text.startswith("="):
                yield bar.line, field, text, grammars.BARLINE


def _draw(node: Node, indent: str, *, last: bool) -> Iterator[str]:
    """Yield the rows of a tree. A chain of single children shares a row."""
    names = [node.name]
    while len(node.children) == 1:
        node = node.children[0]
        names.append(node.name)
    text = "" if node.text is None else f" `{printable(node.text)}`"
    yield f"{indent}{'└─' if last else '├─'} {' > '.join(names)}{text}"
    for index, child in enumerate(node.children, 1):
        yield from _draw(child, indent + ("   " if last else "│  "), last=index == len(node.children))
