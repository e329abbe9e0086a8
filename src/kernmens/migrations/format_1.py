"""Opens the scores and events of format 1, which pickled all that reading had recorded.

That is dropped, and the lines of the file are read again.
"""

from dataclasses import fields
from typing import Any

from kernmens.loading import pickling
from kernmens.loading.contents import Contents
from kernmens.loading.options import AS_WRITTEN
from kernmens.migrations.format_1_internals import Fields
from kernmens.model.events import Chord, Event
from kernmens.reading import grid

vars(grid).update(Sign=Fields, Remark=Fields)  # the module is still there, and these two classes are not


class Builder:
    """Becomes the contents of today, so that the score and the events which refer to it need no change."""

    def __setstate__(self, state: dict[str, Any]) -> None:
        old, waiting = state["grid"], vars(self).get("waiting", ())
        text = "".join(f"{line}\n" for line in old.records.saved)
        dialect = any(track.dialect for track in old.tracks if track.type in ("**kern", "**mens"))
        values = (value for *_, (_, _, _, _, symbols, *_), _ in old.cells for _, _, _, value, *_ in symbols)
        inferred = any(getattr(value, "inferred", False) for value in values)
        choices = AS_WRITTEN | {"dialect": "skm" if dialect else None, "infer_rhythm": inferred, "max_size": len(text)}
        document = pickling.document("<text>", text, choices, [])
        contents = Contents(document, document.readings.index(document.reading_at(old.start + 1)))
        self.__class__, self.__dict__ = Contents, vars(contents)  # type: ignore[assignment]
        for event, event_state in waiting:
            fill_event(event, event_state)


def fill_event(event: Event, state: list[Any]) -> None:
    """Make an event the one that stands in its place today. One inside its own score's state must wait for that."""
    _, duration, (line, field, _, (*_, offsets, _, _), _), offset, contents, *_ = state
    if isinstance(contents, Builder):
        vars(contents).setdefault("waiting", []).append((event, state))
        return
    present = pickling.event(
        contents, line, field, None if isinstance(event, Chord) else offsets.index(offset), duration
    )
    for slot in fields(present):
        object.__setattr__(event, slot.name, getattr(present, slot.name))
