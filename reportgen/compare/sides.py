"""Opens the iterations to compare: vessel files or stored results, on disk or in git."""

import os
import re
from collections.abc import Sequence
from pathlib import Path, PurePath

from reportgen.compare.snapshot import Snapshot, read_snapshot, snapshot_of
from reportgen.estimate.calculate import calculate
from reportgen.messages.problems import Place, input_error
from reportgen.pipeline import open_vessel
from reportgen.vessel.limits import MEGABYTE
from reportgen.vessel.source.decoding import decode
from reportgen.vessel.source.files import Disk, Files, Unreadable
from reportgen.vessel.source.git_files import GitFiles

_MAX_RESULTS_BYTES = 100 * MEGABYTE
_AT_REVISION = re.compile(r"(?![A-Za-z]:[\\/])(?P<revision>[^:]+):(?P<path>.+)")


def open_sides(names: Sequence[str], allow: Sequence[Path] = ()) -> list[Snapshot]:
    labels = [_label(name) for name in names]
    if len(set(labels)) < len(set(names)):
        labels = list(names)
    return [_open(name, label, tuple(allow)) for name, label in zip(names, labels, strict=True)]


def stem_of(name: str) -> str:
    """Return a file's name without its extension, or its folder's name for a `results.json`."""
    found = _match_revision(name)
    path = PurePath(found["path"] if found else name)
    if path.name == "results.json" and path.parent.name:
        return path.parent.name
    return path.stem


def _match_revision(name: str) -> re.Match[str] | None:
    return None if os.path.exists(name) else _AT_REVISION.fullmatch(name)


def _label(name: str) -> str:
    found = _match_revision(name)
    return stem_of(name) + (f" ({found['revision']})" if found else "")


def _open(name: str, label: str, allow: tuple[Path, ...]) -> Snapshot:
    found = _match_revision(name)
    try:
        files: Files = (
            GitFiles(found["revision"], found["path"], allow) if found else Disk(name, allow)
        )
        if name.lower().endswith(".json"):
            return read_snapshot(
                decode(files.read(files.main, _MAX_RESULTS_BYTES), name), name, label
            )
    except Unreadable as error:
        raise input_error(Place(name), error.message) from None
    return snapshot_of(calculate(open_vessel(files)), label)
