"""The library's API: `load` a ship's file, `calculate` its weights and `write` the report."""

import os
from collections.abc import Iterable
from pathlib import Path

from reportgen.estimate.calculate import calculate
from reportgen.estimate.model import Estimate
from reportgen.messages.problems import InputError, OutputError
from reportgen.pipeline import open_vessel
from reportgen.vessel.model.vessel import Vessel
from reportgen.vessel.source.files import Disk

__all__ = ["InputError", "OutputError", "calculate", "load", "write"]

Where = str | os.PathLike[str]


def load(path: Where, settings: Iterable[str] = (), *, allow: Iterable[Where] = ()) -> Vessel:
    """Read a vessel file. Raises `InputError`, which lists every fault.

    `settings` are changes such as `"vessel.Lpp=85"`. `allow` lists folders, besides the file's own,
    from which it may take tables, pictures and other vessel files.
    """
    return open_vessel(Disk(os.fspath(path), tuple(map(Path, allow))), settings)


def write(
    estimate: Estimate,
    folder: Where,
    formats: Iterable[str] = ("html", "pdf"),
    *,
    templates: Where | None = None,
    draft: bool = False,
    engine: str = "weasyprint",
    pdfa: bool = False,
) -> list[Path]:
    """Write the report in each format, and `results.json`, to `folder`; return the files' paths.

    Raises `OutputError` if they cannot be written.
    """
    from reportgen.export.outputs import write_outputs
    from reportgen.export.request import PdfEngine, Request

    own = Path(templates) if templates else None
    return write_outputs(
        estimate, Request(Path(folder), list(formats), own, draft, PdfEngine(engine), pdfa=pdfa)
    )
