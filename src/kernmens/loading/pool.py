"""Worker processes that are safe to start from a library, and in a folder of strangers' files.

A worker of `multiprocessing` would not do: it has the current folder on its import path, runs its caller's script
again, and outlives a parent that is killed. These workers write no file, so they can be ended at any moment.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any, ParamSpec, TypeVar, cast

from kernmens.loading.collector import collect_less_often

P = ParamSpec("P")
T = TypeVar("T")

_PROGRAM = "import sys; sys.path[:0] = sys.argv[1:]; from kernmens.loading.pool import serve; serve()"


class WorkerPool(Executor):
    """An executor whose calls run in worker processes. A thread waits for each worker's answer."""

    def __init__(self, count: int) -> None:
        self._threads = ThreadPoolExecutor(count)
        self._workers = [_start_worker() for _ in range(count)]
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
        for worker in self._workers:
            self._idle.put(worker)

    def submit(self, function: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        return self._threads.submit(self._call, pickle.dumps((function, args, kwargs)))

    def _call(self, request: bytes) -> Any:
        worker = self._idle.get()
        requests, answers = cast(IO[bytes], worker.stdin), cast(IO[bytes], worker.stdout)
        try:
            requests.write(request)
            requests.flush()
            value, error = pickle.load(answers)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise BrokenExecutor("a worker process was killed") from None
        finally:
            self._idle.put(worker)
        if error:
            raise error
        return value

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = True) -> None:
        """End the workers at once, with whatever they are still doing."""
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            _kill(worker.pid)
        self._threads.shutdown()
        for worker in self._workers:
            with suppress(OSError), worker:  # closes its pipes, and waits for it
                pass


def _start_worker() -> "subprocess.Popen[bytes]":
    """Start a worker in a new process group, so that Ctrl-C reaches the parent alone."""
    return subprocess.Popen(
        [sys.executable, "-P", "-c", _PROGRAM, *_import_path()],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={"OMP_NUM_THREADS": "1", **os.environ},  # each worker has a core, and NumPy would take them all
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _import_path() -> list[str]:
    """Return our import path without the current folder and the script's, unless kernmens itself lies there."""
    script = getattr(sys.modules.get("__main__"), "__file__", None)
    untrusted = {Path.cwd().resolve(), Path(script).resolve().parent if script else None}
    untrusted.discard(Path(__file__).resolve().parents[2])
    return [str(folder) for entry in sys.path if (folder := Path(entry).resolve()) not in untrusted]


def _kill(worker: int) -> None:
    """Kill a worker, and the Verovio that it may have started."""
    with suppress(OSError):
        if sys.platform == "win32":
            os.kill(worker, signal.SIGTERM)
        else:
            os.killpg(worker, signal.SIGKILL)


def serve() -> None:
    """Be a worker: answer each pickled call on standard input. That input ends with the parent."""
    collect_less_often()  # a worker has a second thread, so its collector is never paused
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing which is printed gets among the answers
    requests: SimpleQueue[tuple[Callable[..., Any], tuple[Any, ...], dict[str, Any]]] = SimpleQueue()

    def listen() -> None:
        try:
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        finally:
            _kill(os.getpid())

    threading.Thread(target=listen, daemon=True).start()
    try:
        while True:
            function, args, kwargs = requests.get()
            try:
                answer = pickle.dumps((function(*args, **kwargs), None))
            except Exception as error:
                error.add_note(f"In a worker process: {traceback.format_exc()}")
                answer = pickle.dumps((None, error))
            answers.write(answer)
            answers.flush()
    finally:
        _kill(os.getpid())
