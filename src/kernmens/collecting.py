"""Python's cycle collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def uncollected(*, lasting: bool = False) -> Iterator[None]:
    """Pause the cycle collector. Reading makes many tuples and no cycles, and scanning them is a fifth of its time.

    With `lasting`, what is left afterwards is mostly in the caches. If a scan is due, one then takes it straight to the
    oldest generation.
    """
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            if lasting and gc.get_count()[0] > gc.get_threshold()[0] > 0:
                gc.collect(1)
            gc.enable()
