"""Python's cycle collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MOST_EARLY_SCANS = 500  # between two of the whole process


@contextmanager
def uncollected(*, lasting: bool = False) -> Iterator[None]:
    """Pause the cycle collector. Reading makes many tuples and no cycles, and scanning them is a fifth of its time.

    With `lasting`, what is left afterwards is mostly in the caches. If a scan is nearly due, one then takes it straight
    to the oldest generation. Python thus finds no occasion to scan the whole process, so that has a limit.
    """
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            young, _, scans = gc.get_count()
            if lasting and 2 * young > gc.get_threshold()[0] > 0 and scans < _MOST_EARLY_SCANS:
                gc.collect(1)
            gc.enable()
