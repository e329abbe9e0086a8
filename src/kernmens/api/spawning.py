"""Worker processes that a library may start: they fork no threads, and do not run their caller's script again."""

import signal
import sys
import threading
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType

_STARTING = threading.Lock()


class _Process(SpawnProcess):
    def start(self) -> None:
        """A spawned process imports the main module that it finds here, and most scripts have no guard against that."""
        with _STARTING:
            main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
            # The child inherits this, so Ctrl-C cannot stop it with a traceback before it is ready to ignore that.
            mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT]) if sys.platform != "win32" else None
            try:
                super().start()
            finally:
                sys.modules["__main__"] = main
                if mask is not None:
                    signal.pthread_sigmask(signal.SIG_SETMASK, mask)


class Context(SpawnContext):
    Process = _Process
