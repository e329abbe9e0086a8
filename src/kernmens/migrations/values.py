"""Fills a value from a pickle of format 1 or 2, which holds its fields as a list."""

from dataclasses import fields
from typing import Any

from kernmens.model.cells import TextCell
from kernmens.model.events import Event
from kernmens.model.score import Score
from kernmens.model.texts import Text, TextHome


def fill(value: Any, state: list[Any]) -> None:
    """Set a value's fields. One that was added later takes its default."""
    if isinstance(value, Event):
        from kernmens.migrations.format_1 import fill_event

        return fill_event(value, state)
    if isinstance(value, Score):
        del state[4]  # the options, which its contents now know
    elif isinstance(value, Text) and state[3:] and state[3]:
        contents, cell = state[3]
        state[3] = TextHome(contents, TextCell(*cell))
    for index, field in enumerate(fields(value)):
        object.__setattr__(value, field.name, state[index] if index < len(state) else field.default)
    return None
