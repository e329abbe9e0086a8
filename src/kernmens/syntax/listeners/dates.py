"""Finds the years of a date or a period from its parse tree."""

from typing import Any

from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.DateListener import DateListener

_DAYS = (31, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)  # from the unknown month 0
_FEBRUARY = 2


class YearsListener(DateListener):  # type: ignore[misc]
    """`value` holds the first and the last year that are named."""

    def __init__(self) -> None:
        self._years: list[int] = []
        self._month = 0

    def exitYear(self, ctx: Any) -> None:
        self._years.append(int(ctx.YEAR().getText()))
        self._month = 0

    def exitMonth(self, ctx: Any) -> None:
        self._month = int(ctx.NUMBER().getText())
        if self._month >= len(_DAYS):
            raise MeaningError(f"there is no month {self._month}", ctx)

    def exitDay(self, ctx: Any) -> None:
        day = int(ctx.NUMBER().getText())
        short = self._month == _FEBRUARY and self._years[-1] % 4 != 0  # the Julian rule, which allows more
        if day > _DAYS[self._month] - short:
            raise MeaningError(f"that month has no day {day}", ctx)

    def exitShortYear(self, ctx: Any) -> None:
        """Complete the `31` of `1830-31`. In `2020-11` the number is a month."""
        first, digits = self._years[-1], ctx.start.text
        last = first - first % 10 ** len(digits) + int(digits)
        if last > first:
            self._years.append(last)

    def exitPeriod(self, ctx: Any) -> None:
        moments = ctx.moment()
        if len(moments) == len(self._years) == 2 and self._years[1] < self._years[0]:
            raise MeaningError("it ends before it starts", moments[1])
        self.value = min(self._years), max(self._years)
