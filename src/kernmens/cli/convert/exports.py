"""Writes a score in each format of `kernmens convert`."""

import io

import kernmens
from kernmens.cli.convert.flags import Flags
from kernmens.cli.convert.transformations import tell_undone
from kernmens.cli.output import warn
from kernmens.cli.targets import STDOUT
from kernmens.loading.omissions import omission_warnings
from kernmens.model.internals import name_of
from kernmens.model.score import Score
from kernmens.writing.saving import saved_bytes


def export(score: Score, target: str, flags: Flags, programs: dict[int, int] | None = None) -> list[bytes]:
    """Return the pages of a score. `programs` are the MIDI programs by part, where the flags give no others."""
    name, file = name_of(score), io.BytesIO()
    if target in ("svg", "mei"):
        warn(omission_warnings(score) if target == "svg" else kernmens.render.mei_warnings(score), name)
        pages = kernmens.render.svg(score) if target == "svg" else [kernmens.render.mei(score)]
        return [page.encode() for page in pages]
    if target in ("musicxml", "mxl"):
        warn(kernmens.musicxml.write(score, file, compressed=target == "mxl"), name)
        return [file.getvalue()]
    if target == "midi":
        from kernmens.writing.midi.messages import programs_by_part

        options = flags.midi_options()
        if programs:
            options["programs"] = programs | programs_by_part(options["programs"], score.parts)
        warn(kernmens.midi.write(score, file, literal=flags.literal, expressive=flags.expressive, **options), name)
        return [file.getvalue()]
    written = kernmens.transform.to_kern(score) if target == "kern" else kernmens.transform.to_mens(score)
    if written is not score:
        tell_undone(written, name)
    if flags.canonical:
        written = kernmens.transform.canonicalize(written)
    if flags.output == STDOUT:
        return [kernmens.dumps(written).encode("utf-8", "replace")]
    return [saved_bytes(written, flags.output, flags.output_encoding)]
