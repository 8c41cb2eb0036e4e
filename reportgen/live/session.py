"""Keeps the state of a served vessel file: its last good build, its errors and its edits."""

import os
import shutil
import tempfile
import threading
import time
import traceback
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from reportgen.export.outputs import build_outputs
from reportgen.live.build import Build, Project, Sources, Stamps, build_project, sources_of
from reportgen.live.splice import Refused, TypedValue, YamlFile
from reportgen.messages import say
from reportgen.messages.language import localized
from reportgen.messages.problems import InputError, Place
from reportgen.messages.system import reason_for
from reportgen.vessel.model.values import Given
from reportgen.vessel.source.files import file_stamp

_POLL_INTERVAL = 0.1  # Seconds between checks of the files.
_SAVE_DELAY = 0.03  # Seconds for an editor to finish saving.
_MAX_ERRORS = 30
_parse_yaml = lru_cache(maxsize=1)(YamlFile)  # Opening a figure and editing it share one parse.


@dataclass(frozen=True)
class State:
    """What the browser shows: the last report that built successfully, and any errors since."""

    version: int = 0  # Counts the changes.
    build: Build | None = None
    before: Build | None = None
    errors: tuple[str, ...] = ()
    undoable: bool = False


class Session:
    """Rebuilds a vessel when its files change, and applies the browser's edits. Thread-safe."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._lock = threading.Condition()
        self._state = State()
        self._stamps: Stamps | None = None
        self._edits: list[tuple[bytes, bytes]] = []  # The file before and after each.

    def current(self) -> State:
        """Return the report and errors to show, rebuilding first if an input file has changed."""
        with self._lock:
            if self._is_stale():
                if self._stamps is not None:
                    time.sleep(_SAVE_DELAY)
                self._rebuild()
            return self._state

    def wait_for_change(self, version: int, timeout: float) -> State:
        end = time.monotonic() + timeout
        with self._lock:
            while self.current().version == version and time.monotonic() < end:
                self._lock.wait(_POLL_INTERVAL)
            return self._state

    def source_of(self, cell: str, version: int) -> tuple[Place, TypedValue]:
        """Return the position and text of an input value in the ship's YAML file, given its id.

        Raise `Refused` if the value is calculated, or is not typed in that file.
        """
        with self._lock:
            build = self._current_build(version)
            found = build.estimate.cells.get(cell)  # type: ignore[call-overload]
            value = found and (found.given or found.typed)
            if not value:
                raise Refused(say.live.not_given())
            place, main = value.place, str(self.project.file)
            if place.file == main and (typed := _parse_yaml(build.content, main).typed(place)):
                if isinstance(value, Given) and value.typed_unit and not typed.unit:
                    typed = replace(typed, unit=value.typed_unit)  # It is the base file's.
                return place, typed
            where = f"{place.file}:{place.line}" if place.line else place.file
            raise Refused(say.live.lives_elsewhere(where=where))

    def edit(self, cell: str, text: str, version: int) -> State:
        with self._lock:
            place, _ = self.source_of(cell, version)
            before = self._current_build(version).content
            after = _parse_yaml(before, place.file).with_value(place, text)
            if after != before:
                self._apply_edit(before, after, [*self._edits, (before, after)])
            return self._state

    def undo(self, version: int) -> State:
        with self._lock:
            content = self._current_build(version).content
            if not self._state.undoable:
                raise Refused(say.live.nothing_to_undo())
            self._apply_edit(content, self._edits[-1][0], self._edits[:-1])
            return self._state

    def download(self, kind: str) -> bytes:
        """Return the bytes of the up-to-date report in the file format `kind`, such as "pdf"."""
        with self._lock:
            build = self._current_build(self.current().version)
            request = replace(self.project.request, formats=[kind])
            files = build_outputs(build.estimate, request, self.project.renderer)
            return files[f"cuaderno2.{kind}"]

    def _is_stale(self) -> bool:
        return self._stamps is None or any(
            file_stamp(path) != old for path, old in self._stamps.items()
        )

    def _rebuild(self) -> None:
        sources = sources_of(self.project)
        try:
            self._publish(build_project(self.project, sources), sources)
        except InputError as error:
            self._publish_errors(sources, *_messages(error))
        except Exception as error:  # A bug of ours must not leave a stale page that looks current.
            traceback.print_exc()
            self._publish_errors(sources, localized(say.terminal.error(error=repr(error))))

    def _publish_errors(self, sources: Sources, *errors: str) -> None:
        self._stamps = sources.opened
        version = self._state.version + 1
        self._state = replace(self._state, version=version, errors=errors, undoable=False)
        self._lock.notify_all()

    def _publish(self, build: Build, sources: Sources) -> None:
        old = self._state
        if self._edits and self._edits[-1][1] != build.content:
            self._edits = []  # Undoing would lose what was saved since.
        same = (
            old.build
            and old.build.estimate.values == build.estimate.values
            and old.build.content == build.content
        )
        self._stamps = sources.opened
        before = old.before if same else old.build
        self._state = State(old.version + 1, build, before, undoable=bool(self._edits))
        self._lock.notify_all()

    def _current_build(self, version: int) -> Build:
        """Return the latest report; raise `Refused` if the input has errors or the page is old."""
        state = self.current()
        if state.errors or state.build is None:
            raise Refused(say.live.mend_first())
        if state.version != version:
            raise Refused(say.live.changed_meanwhile())
        return state.build

    def _apply_edit(self, before: bytes, after: bytes, edits: list[tuple[bytes, bytes]]) -> None:
        """Save an edit to the ship's YAML file, only if the report still builds with that edit."""
        sources = sources_of(self.project, after)
        try:
            build = build_project(self.project, sources)
        except InputError as error:
            raise Refused(say.live.refused(faults="\n".join(_messages(error)))) from None
        sources.opened[Path(sources.main)] = _replace_file(self.project.file, before, after)
        self._edits = edits
        self._publish(build, sources)


def _messages(error: InputError) -> list[str]:
    return [each.localized() for each in error.problems[:_MAX_ERRORS]]


def _replace_file(file: Path, before: bytes, after: bytes) -> tuple[int, int] | None:
    """Overwrite a file atomically with `after`; return its new modification time and size.

    Raise `Refused` if its content is no longer `before`, or if it cannot be written.
    """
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
            written = file_stamp(Path(name))
            if target.read_bytes() != before:
                raise Refused(say.live.changed_meanwhile())
            os.replace(name, target)
        finally:
            Path(name).unlink(missing_ok=True)
    except OSError as error:
        raise Refused(say.starter.cannot_write(path=file, reason=reason_for(error))) from None
    return written
