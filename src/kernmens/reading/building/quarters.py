"""Times in quarter notes, as users see them. Equal times share one Fraction, which is slow to make."""

from fractions import Fraction

from kernmens.model.rhythm import Ticks, to_quarters
from kernmens.syntax.cache import Memo

QUARTERS: Memo[Ticks, Fraction] = Memo(to_quarters, 50_000)
