"""Finds the years of a date or a period from its parse tree."""

from typing import Any

from kernmens.syntax.engine import MeaningError
from kernmens.syntax.generated.DateListener import DateListener

_DAYS = (31, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)  # from the unknown month 0
_FEBRUARY = 2
_MOST_YEARS = 5  # between the two of `1720/21`
_ISO_ERA = 1988  # from when on `2001-12` is a month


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

    def exitDate(self, ctx: Any) -> None:
        """Take the `21` of `1720/21` for the next year or so, since it can be no month."""
        year = self._years[-1]
        if self._month >= len(_DAYS):
            if ctx.day() or not 0 < self._month - year % 100 <= _MOST_YEARS:
                raise MeaningError(f"there is no month {self._month}", ctx.month())
            self._years.append(year - year % 100 + self._month)

    def exitDay(self, ctx: Any) -> None:
        day = int(ctx.NUMBER().getText())
        short = self._month == _FEBRUARY and self._years[-1] % 4 != 0  # the Julian rule, which allows more
        if self._month < len(_DAYS) and day > _DAYS[self._month] - short:
            raise MeaningError(f"that month has no day {day}", ctx)

    def exitShortYear(self, ctx: Any) -> None:
        """Complete the `31` of `1830-31`. In `2001-12` the number is a month."""
        first, digits = self._years[-1], ctx.start.text
        last = first - first % 10 ** len(digits) + int(digits)
        if last > first and (first < _ISO_ERA or int(digits) >= len(_DAYS)):
            self._years.append(last)

    def exitPeriod(self, ctx: Any) -> None:
        moments = ctx.moment()
        if len(moments) == len(self._years) == 2 and self._years[1] < self._years[0]:
            raise MeaningError("it ends before it starts", moments[1])
        self.value = min(self._years), max(self._years)
