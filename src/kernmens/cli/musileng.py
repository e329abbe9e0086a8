"""The command `musileng`."""

import click

from kernmens import __version__
from kernmens.cli import languages, targets
from kernmens.cli.command import CONTEXT, Command
from kernmens.cli.convert.conversion import reporting_errors
from kernmens.cli.settings import Settings, text_options
from kernmens.diagnostics.render import printable
from kernmens.loading.file_kinds import Kind
from kernmens.notations.midicomp import first_dropped, midicomp_text
from kernmens.writing.gate import Result
from kernmens.writing.timed.music import ZERO


@click.command(cls=Command, context_settings=CONTEXT)
@click.version_option(__version__, prog_name="musileng (kernmens)")
@click.argument("source", metavar="IN")
@click.argument("output", metavar="OUT")
@targets.force_option
@text_options
def main(source: str, output: str, force: bool, settings: Settings) -> None:
    """Compile the Musileng file IN to OUT, as text for midicomp. Either may be - for standard input or output.

    The exit status is 1 if the piece has errors or midicomp would drop a note, and 2 for wrong usage or a path that
    cannot be read or written. Then nothing is written. `kernmens convert IN -o OUT.mid` writes MIDI in one step.
    """
    target = targets.target_of(output, Kind.MIDICOMP, [source], f"{targets.stem_of(source)}.txt")
    gate = targets.gate_for([target], force=force)
    with reporting_errors():
        composition = languages.compose([source], "musileng", settings.reading(source), languages.LanguageFlags())
    if dropped := first_dropped(composition._music):
        place, meter = f"{source}:{dropped.span.line}:{dropped.span.column}", composition._music.meters[ZERO]
        message = f"{place}: midicomp would drop this note, since its clicks cannot hold such short values in {meter}"
        raise click.ClickException(printable(f"{message}. Write MIDI with `kernmens convert IN -o OUT.mid`"))
    targets.deliver(gate, target, Result([midicomp_text(composition._music).encode()]))
