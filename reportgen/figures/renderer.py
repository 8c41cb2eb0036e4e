"""Draw a document's figures, in worker processes if there are any, and cache the results."""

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
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from reportgen.figures.drawing import Drawing

_CACHE_SIZE = 40  # Enough for the figures of the last two or three builds.


class FigureRenderer:
    """Draws figures as SVG and caches each one by all of its data, so that none can be stale."""

    def __init__(self, workers: Executor | None = None) -> None:
        self._workers = workers
        self._cache: dict[str, Callable[[], str]] = {}

    def submit(self, drawing: Drawing) -> Callable[[str], str]:
        """Start drawing a figure; return a function that waits for it and returns its SVG text."""
        try:
            pickled = pickle.dumps(drawing)
        except (pickle.PicklingError, AttributeError):  # It cannot be cached or sent to a worker.
            return drawing.svg
        key = sha256(pickled).hexdigest()
        get_svg = self._cache.pop(key) if key in self._cache else self._start(pickled, key)
        self._cache[key] = get_svg
        if len(self._cache) > _CACHE_SIZE:
            del self._cache[next(iter(self._cache))]  # The least recently used.
        # The argument is the prefix to give to the element ids in the SVG.
        return lambda prefix: get_svg().replace(key, prefix)

    def _start(self, pickled: bytes, prefix: str) -> Callable[[], str]:
        future = None
        if self._workers:
            with suppress(RuntimeError):  # The workers are gone.
                future = self._workers.submit(_draw_svg, pickled, prefix)

        @cache
        def get_svg() -> str:
            if future and not future.exception():
                return future.result()
            return _draw_svg(pickled, prefix)  # Here any error has its traceback.

        return get_svg


@contextmanager
def renderer_with_workers(count: int) -> Iterator[FigureRenderer]:
    """Yield a figure renderer that uses `count` worker processes if the system allows it.

    Enter this context early and before starting any thread, as it starts those processes.
    """
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    pool = None
    # With matplotlib loaded, this is some other program's process, which may have threads.
    if count and (cores or 1) > 1 and "matplotlib" not in sys.modules:
        from concurrent.futures import ProcessPoolExecutor

        with suppress(OSError, NotImplementedError):  # Some sandboxes have no semaphores.
            pool = ProcessPoolExecutor(count, initializer=_prepare_worker)
            for _ in range(count):
                pool.submit(int)  # An empty task makes a worker start now.
    try:
        yield FigureRenderer(pool)
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is handled by the parent.
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    from reportgen.figures.drawing import warm_up

    warm_up()
    gc.freeze()
    gc.set_threshold(100_000)


def _exit_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


def _draw_svg(drawing: bytes, prefix: str) -> str:
    return str(pickle.loads(drawing).svg(prefix))
