"""A vessel file while it is served: its last good build, its errors, and the edits made to it."""

import os
import shutil
import tempfile
import threading
import time
import traceback
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from reportgen.export.outputs import outputs
from reportgen.live.build import Build, Project, Sources, Stamps, built, sources_of
from reportgen.live.splice import Refused, Typed, YamlFile
from reportgen.messages import say
from reportgen.messages.language import localized
from reportgen.messages.problems import InputError, Place
from reportgen.messages.system import reason_for
from reportgen.vessel.source.files import stamp

_LOOK, _SETTLE = 0.1, 0.03  # Seconds between looks at the disk, and for an editor to finish saving.
_MOST_ERRORS = 30
_parsed = lru_cache(maxsize=1)(YamlFile)  # A figure is opened, and then changed.


@dataclass(frozen=True)
class State:
    """`version` counts the changes. With `errors`, the `build` is the last good one, if any."""

    version: int = 0
    build: Build | None = None
    before: Build | None = None
    errors: tuple[str, ...] = ()
    undoable: bool = False


class Session:
    """Any thread may call it: one thing is done at a time."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._lock = threading.Condition()
        self._state = State()
        self._stamps: Stamps | None = None
        self._edits: list[tuple[bytes, bytes]] = []  # The file before and after each.

    def current(self) -> State:
        """Built again first, if any of its files was saved."""
        with self._lock:
            if self._is_stale():
                time.sleep(_SETTLE * (self._stamps is not None))
                self._rebuild()
            return self._state

    def next_after(self, version: int, patience: float) -> State:
        end = time.monotonic() + patience
        with self._lock:
            while self.current().version == version and time.monotonic() < end:
                self._lock.wait(_LOOK)
            return self._state

    def source_of(self, cell: str, version: int) -> tuple[Place, Typed]:
        """Raises `Refused` for a figure that lives elsewhere."""
        with self._lock:
            build = self._unchanged(version)
            found = build.estimate.cells.get(cell)  # type: ignore[call-overload]
            value = found and (found.given or found.typed)
            if not value:
                raise Refused(say.live.not_given())
            place, main = value.place, str(self.project.file)
            if typed := place.file == main and _parsed(build.content, main).typed(place):
                return place, typed
            where = f"{place.file}:{place.line}" if place.line else place.file
            raise Refused(say.live.lives_elsewhere(where=where))

    def edit(self, cell: str, text: str, version: int) -> State:
        with self._lock:
            place, _ = self.source_of(cell, version)
            before = self._unchanged(version).content
            after = _parsed(before, place.file).with_value(place, text)
            if after != before:
                self._change(before, after, [*self._edits, (before, after)])
            return self._state

    def undo(self, version: int) -> State:
        with self._lock:
            content = self._unchanged(version).content
            if not self._state.undoable:
                raise Refused(say.live.nothing_to_undo())
            self._change(content, self._edits[-1][0], self._edits[:-1])
            return self._state

    def download(self, kind: str) -> bytes:
        """As `build` would write it now."""
        with self._lock:
            build = self._unchanged(self.current().version)
            request = replace(self.project.request, formats=[kind])
            return outputs(build.estimate, request, self.project.renderer)[f"cuaderno2.{kind}"]

    def _is_stale(self) -> bool:
        return self._stamps is None or any(stamp(path) != old for path, old in self._stamps.items())

    def _rebuild(self) -> None:
        sources = sources_of(self.project)
        try:
            self._show(built(self.project, sources), sources)
        except InputError as error:
            self._fail(sources, *(each.localized() for each in error.problems[:_MOST_ERRORS]))
        except Exception as error:  # A bug of ours must not leave a stale page that looks current.
            traceback.print_exc()
            self._fail(sources, localized(say.terminal.error(error=repr(error))))

    def _fail(self, sources: Sources, *errors: str) -> None:
        self._stamps = sources.opened
        self._state = replace(
            self._state, version=self._state.version + 1, errors=errors, undoable=False
        )
        self._lock.notify_all()

    def _show(self, build: Build, sources: Sources) -> None:
        old = self._state
        if self._edits and self._edits[-1][1] != build.content:
            self._edits = []  # Undoing would lose what was saved since.
        same = (
            old.build
            and old.build.estimate.values == build.estimate.values
            and old.build.content == build.content
        )
        self._stamps = sources.opened
        self._state = State(
            old.version + 1, build, old.before if same else old.build, (), bool(self._edits)
        )
        self._lock.notify_all()

    def _unchanged(self, version: int) -> Build:
        """The build that the page shows, if it is that of the files as they are."""
        state = self.current()
        if state.errors or state.build is None:
            raise Refused(say.live.mend_first())
        if state.version != version:
            raise Refused(say.live.changed_meanwhile())
        return state.build

    def _change(self, before: bytes, after: bytes, edits: list[tuple[bytes, bytes]]) -> None:
        """The file is written only once its new content has been built."""
        sources = sources_of(self.project, after)
        try:
            build = built(self.project, sources)
        except InputError as error:
            faults = "\n".join(each.localized() for each in error.problems[:_MOST_ERRORS])
            raise Refused(say.live.refused(faults=faults)) from None
        sources.opened[Path(sources.main)] = _replace(self.project.file, before, after)
        self._edits = edits
        self._show(build, sources)


def _replace(file: Path, before: bytes, after: bytes) -> tuple[int, int] | None:
    """At one stroke, and through any link. Gives the stamp of what it wrote."""
    target = file.resolve()
    try:
        target.open("r+b").close()
        handle, name = tempfile.mkstemp(".tmp", f".{target.name}.", target.parent)
        try:
            with os.fdopen(handle, "wb") as draft:
                draft.write(after)
                draft.flush()
                os.fsync(handle)
            shutil.copymode(target, name)
            written = stamp(Path(name))
            if target.read_bytes() != before:
                raise Refused(say.live.changed_meanwhile())
            os.replace(name, target)
        finally:
            Path(name).unlink(missing_ok=True)
    except OSError as error:
        raise Refused(say.starter.cannot_write(path=file, reason=reason_for(error))) from None
    return written
