"""Where a document's figures are drawn: by helper processes if it has them, and each only once."""

from __future__ import annotations

import gc
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from hashlib import sha256
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from reportgen.figures.drawing import Drawing

_KEPT = 40  # Figures: those of the last two or three builds.


class FigureRenderer:
    """A figure is known by all the data that it is drawn from, so none can be stale."""

    def __init__(self, helpers: Executor | None = None) -> None:
        self._helpers = helpers
        self._ordered: dict[str, Callable[[], str]] = {}

    def submit(self, drawing: Drawing) -> Callable[[str], str]:
        """Gives what stands for its `svg` method, and waits for the figure if need be."""
        try:
            work = pickle.dumps(drawing)
        except (pickle.PicklingError, AttributeError):  # A local function has no data to go by.
            return drawing.svg
        key = sha256(work).hexdigest()
        drawn = self._ordered.pop(key) if key in self._ordered else self._started(work, key)
        self._ordered[key] = drawn
        if len(self._ordered) > _KEPT:
            del self._ordered[next(iter(self._ordered))]
        return lambda prefix: drawn().replace(key, prefix)

    def _started(self, *work: Any) -> Callable[[], str]:
        """What a helper fails to draw is drawn here, where any error has its traceback."""
        future = None
        with suppress(RuntimeError):  # The helpers are gone.
            future = self._helpers.submit(_drawn, *work) if self._helpers else None
        return cache(
            lambda: future.result() if future and not future.exception() else _drawn(*work)
        )


@contextmanager
def renderer_with_workers(count: int) -> Iterator[FigureRenderer]:
    """Enter it before starting any thread, and early: the helpers load matplotlib meanwhile."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    pool = None
    # With matplotlib loaded, this is some other program's process, which may have threads.
    if count and (cores or 1) > 1 and "matplotlib" not in sys.modules:
        from concurrent.futures import ProcessPoolExecutor

        with suppress(OSError, NotImplementedError):  # Some sandboxes have no semaphores.
            pool = ProcessPoolExecutor(count, initializer=_get_ready)
            for _ in range(count):
                pool.submit(int)
    try:
        yield FigureRenderer(pool)
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _get_ready() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the command to answer.
    threading.Thread(target=_end_with_the_command, daemon=True).start()
    from reportgen.figures.drawing import warm_up

    warm_up()
    gc.freeze()
    gc.set_threshold(100_000)


def _end_with_the_command() -> None:
    import multiprocessing

    if command := multiprocessing.parent_process():
        command.join()
        os._exit(0)


def _drawn(drawing: bytes, prefix: str) -> str:
    return str(pickle.loads(drawing).svg(prefix))
