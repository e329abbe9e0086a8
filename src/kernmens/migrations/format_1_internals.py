"""Stands in for the internal classes whose values a pickle of format 1 holds. Only a few of their fields are read."""

from typing import Any


class Fields(tuple[Any, ...]):
    """It takes the fields of any named tuple, and the attributes of any other object."""

    def __new__(cls, *fields: object) -> "Fields":
        return super().__new__(cls, fields)


Beams = Bracket = Context = End = Finding = Marks = Pairing = Reading = Fields
Rewrite = Seating = Stretch = Symbol = Ties = Token = Fields
