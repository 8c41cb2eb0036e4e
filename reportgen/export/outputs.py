"""Making every requested file of a cuaderno."""

import logging
from collections.abc import Callable, Iterable
from pathlib import Path

from reportgen.document.cuaderno import cuaderno
from reportgen.estimate.model import Estimate
from reportgen.export.folder import replace_files
from reportgen.export.results import as_json, results
from reportgen.export.weasy import PangoMissing, weasyprint_pdf
from reportgen.problems import OutputError
from reportgen.review.review import review

FORMATS = ("html", "pdf")
_LOG = logging.getLogger("reportgen")
Report = Callable[[str], None]


def write_outputs(
    estimate: Estimate,
    folder: Path,
    formats: Iterable[str],
    templates: Path | None = None,
    notify: Report = _LOG.warning,
    stage: Report = lambda name: None,
) -> list[Path]:
    formats = list(formats)
    if unknown := set(formats) - set(FORMATS):
        raise ValueError(f"unknown format {min(unknown)!r}: choose from {', '.join(FORMATS)}")
    findings = review(estimate)
    contents = {"results.json": as_json(results(estimate, findings)).encode()}
    stage("Writing the document")
    document = cuaderno(estimate, findings, templates)
    if "html" in formats:
        contents["cuaderno2.html"] = document.html.encode()
    if "pdf" in formats:
        stage("Typesetting the PDF")
        try:
            contents["cuaderno2.pdf"] = weasyprint_pdf(document.html, notify)
        except PangoMissing as error:
            written = ", ".join(map(str, replace_files(folder, contents)))
            raise OutputError(f"wrote {written}, but no PDF. {error}") from None
    return replace_files(folder, contents)
