"""`kernmens tree`."""

from collections.abc import Iterator

import click

from kernmens.cli.errors import read_errors
from kernmens.cli.inputs import source_of
from kernmens.cli.settings import Settings, reading_options
from kernmens.diagnostics import Severity
from kernmens.diagnostics.render import printable, render
from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.reading.tokens import placed_tokens
from kernmens.syntax.trees import Node, parse_tree


@click.command()
@click.argument("path", metavar="FILE")
@click.option("--line", "lines", type=click.IntRange(min=1), multiple=True, help="Only this line. May be repeated.")
@reading_options
def tree(path: str, lines: tuple[int, ...], settings: Settings) -> None:
    """Show how the grammars read each token of FILE (or - for standard input).

    Errors go to standard error, and make the exit status 1.
    """
    with read_errors(path):
        document = Document.from_source(source_of(path), Options(**settings.reading(path)))
    for grid in (reading.grid for reading in document.readings):
        for line, field, start, text, grammar in placed_tokens(grid):
            if not lines or line + 1 in lines:
                node = parse_tree(grammar, text)
                click.echo(f"{line + 1}:{grid.records.span(line, field, start, start).column}  {printable(text)}")
                click.echo("\n".join(_draw(node, "", last=True)) if node else "└─ (rejected by the grammar)")
    errors = [diagnostic for diagnostic in document.diagnostics() if diagnostic.severity is Severity.ERROR]
    for diagnostic in errors:
        click.echo("\n" + render(diagnostic, document.name, document.excerpts([diagnostic])), err=True)
    raise SystemExit(1 if errors else 0)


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
