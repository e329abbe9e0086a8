"""The command `musileng`."""

import click

from kernmens import __version__
from kernmens.cli import common, languages
from kernmens.cli.conversion import reporting, write
from kernmens.cli.settings import Settings, text_options


@click.command(cls=common.Command, context_settings=common.CONTEXT)
@click.version_option(__version__, prog_name="musileng (kernmens)")
@click.argument("source", metavar="IN")
@click.argument("output", metavar="OUT")
@text_options
def main(source: str, output: str, settings: Settings) -> None:
    """Compile the Musileng file IN to OUT, as text for midicomp. Either may be - for standard input or output.

    The exit status is 1 if the piece has errors, and 2 for wrong usage or a path that cannot be read or written. Then
    nothing is written. `kernmens convert IN -o OUT.mid` writes MIDI in one step.
    """
    from kernmens.notations.midicomp import midicomp_text

    common.protect([source], output)
    with reporting(recoverable=False):
        composition = languages.compose([source], "musileng", settings.reading(source), languages.Choice())
    write([midicomp_text(composition._music).encode()], output)
