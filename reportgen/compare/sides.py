"""Opening one side of a comparison: a vessel file, a stored result, or either at a git revision."""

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
from reportgen.vessel.source.git_files import Revision

_RESULTS_BYTES = 100 * MEGABYTE
_AT_REVISION = re.compile(r"(?![A-Za-z]:[\\/])(?P<revision>[^:]+):(?P<path>.+)")


def open_sides(names: Sequence[str], allow: Sequence[Path] = ()) -> list[Snapshot]:
    labels = [_label(name) for name in names]
    if len(set(labels)) < len(set(names)):
        labels = list(names)
    return [_open(name, label, tuple(allow)) for name, label in zip(names, labels, strict=True)]


def stem_of(name: str) -> str:
    """The ship's name; a stored `results.json` goes by that of its folder."""
    found = _revision(name)
    path = PurePath(found["path"] if found else name)
    return path.parent.name or path.stem if path.name == "results.json" else path.stem


def _revision(name: str) -> re.Match[str] | None:
    return None if os.path.exists(name) else _AT_REVISION.fullmatch(name)


def _label(name: str) -> str:
    found = _revision(name)
    return stem_of(name) + (f" ({found['revision']})" if found else "")


def _open(name: str, label: str, allow: tuple[Path, ...]) -> Snapshot:
    found = _revision(name)
    try:
        files: Files = (
            Revision(found["revision"], found["path"], allow) if found else Disk(name, allow)
        )
        if name.lower().endswith(".json"):
            return read_snapshot(decode(files.read(files.main, _RESULTS_BYTES), name), name, label)
    except Unreadable as error:
        raise input_error(Place(name), error.message) from None
    return snapshot_of(calculate(open_vessel(files)), label)
