"""The one place that pauses Python's cycle collector."""

import atexit
import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the cycle collector during a job on a whole score, which makes many objects and no cycles.

    The collector belongs to the whole process, so it is left alone wherever another thread may depend on it.
    """
    if threading.active_count() > 1 or not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def collect_less_often() -> None:
    """For a process that is ours alone. Scores and the caches of tokens are many objects and few cycles."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)  # or Python scans the caches several times as it exits
