"""Bounded caches."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")

_LONGEST_KEY = 200


def itself(key: K) -> K:
    """Return the key. A memo of this function lets all equal values share one object."""
    return key


class Memo(dict[K, V]):
    """A dict that computes what it lacks. A hit is a plain subscript, which is why this is not `lru_cache`.

    When full it starts afresh. Values are immutable, so threads may share it: at worst two compute one value.
    """

    __slots__ = ("_compute", "_size")

    def __init__(self, compute: Callable[[K], V], size: int) -> None:
        self._compute = compute
        self._size = size

    def __missing__(self, key: K) -> V:
        value = self._compute(key)
        self.remember(key, value)
        return value

    def remember(self, key: K, value: V) -> None:
        if len(self) >= self._size:
            self.clear()
        if not isinstance(key, str) or len(key) <= _LONGEST_KEY:
            self[key] = value
