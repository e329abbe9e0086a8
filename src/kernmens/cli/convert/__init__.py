"""`kernmens convert`."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from kernmens.cli import inputs, languages, targets, workers
from kernmens.cli.convert.conversion import reporting_errors, result_of
from kernmens.cli.convert.flags import FORMATS, KINDS, Flags
from kernmens.cli.convert.folders import convert_all
from kernmens.cli.settings import Settings, reading_options


@click.command()
@click.argument("sources", metavar="IN...", nargs=-1, required=True)
@click.option("--output", "-o", metavar="OUT", required=True, help="A file, a folder, or - for standard output.")
@click.option("--to", type=click.Choice(sorted(set(FORMATS.values()))), help="By default, as OUT is named.")
@click.option("--recover", is_flag=True, help="Convert a score in spite of its errors.")
@click.option("--score", type=click.IntRange(min=1), metavar="N", help="Which score, of a file with several.")
@click.option(
    "--filter",
    "filters",
    metavar="[FILTER]",
    multiple=True,
    is_flag=False,
    flag_value="",
    help="Run a filter of humlib, such as autobeam. With no name, the file's own !!!filter records.",
)
@click.option("--reading", metavar="NAME", help="A strophe, such as ossia; corrected or source; modern or original.")
@click.option("--parts", metavar="LIST", help="Keep these parts, by number or name: 1,Tenor.")
@click.option("--spines", metavar="LIST", help="Keep these spines, by number: 1,3.")
@click.option("--measures", metavar="RANGE", help="Keep these measures: 5-8, or 5.")
@click.option("--transpose", metavar="INTERVAL", help="Such as M2, -m3 or P5.")
@click.option("--key", metavar="TONIC", help="Transpose to this key, such as Eb.")
@click.option("--pitch", type=click.Choice(["written", "concert"]), help="Of transposing instruments.")
@click.option("--expand-repeats", is_flag=True, help="Write the repeats out.")
@click.option("--expansion", metavar="NAME", help="Write them out by this expansion list, such as norep.")
@click.option("--canonical", is_flag=True, help="Put signifiers in canonical order.")
@click.option("--literal", is_flag=True, help="MIDI: the written notes at their written times.")
@click.option("--expressive", is_flag=True, help="MIDI: play the pedal, ornaments, tremolos, arpeggios and fermatas.")
@click.option("--tempo", type=float, help="MIDI: quarter notes a minute, in place of the score's tempos.")
@click.option("--program", metavar="PART=N", multiple=True, help="MIDI: a General MIDI program, from 0, for a part.")
@click.option("--text-encoding", metavar="NAME", default="utf-8", help="MIDI: that of lyrics. By default, utf-8.")
@targets.force_option
@inputs.links_option
@workers.jobs_option
@languages.options
@click.option("--allow-plugins", is_flag=True, help="Sequencer: run the Python files that the tracks name.")
@reading_options
def convert(jobs: int | None, settings: Settings, **given: Any) -> None:
    """Write the score IN (- for standard input) as MIDI, MusicXML, MEI, SVG, **kern or **mens, transformed if asked.

    IN is Humdrum, or what --from or its name tells. Several files are partbooks, and are put into score: Humdrum
    with the top one first, and MEI by their ranges. Several sequencer tracks make one piece too.

    If IN or OUT is a folder, each file is converted by itself into the folder OUT, in the format of --to. One that
    fails does not stop the others.

    A score that is in the way is replaced only by its own edit that loses no music, or with --force.

    The exit status is 1 if the score has errors or cannot be converted, and 2 for wrong usage or a path that cannot be
    read or written. Then nothing is written of that score.
    """
    flags = Flags(notation=languages.pop_flags(given, settings), respell=bool(settings.flags.get("respell")), **given)
    if any(map(os.path.isdir, flags.sources)) or targets.is_folder(flags.output):
        raise SystemExit(convert_all(flags, settings, jobs))
    target = flags.to or FORMATS.get(Path(flags.output).suffix.lower())
    if target is None:
        raise click.UsageError(f"name OUT with {', '.join(FORMATS)}, or give --to")
    flags.check(target)
    language = flags.source_language()
    if len(flags.sources) > 1 and not language and flags.output != "-" and not Path(flags.output).suffix:
        raise click.UsageError(
            "end OUT with / to convert each file into that folder, or give it a suffix for one score"
        )
    planned = targets.target_of(flags.output, KINDS[target], flags.sources, "")
    gate = targets.gate_for([planned], force=flags.force)
    flags = replace(flags, output_encoding=targets.encoding_at(flags.output, settings))
    with reporting_errors(flags):
        result = result_of(flags, language, target, {path: settings.reading(path) for path in flags.sources})
    targets.deliver(gate, planned, result)
