"""Making every requested file of a cuaderno."""

import logging
from collections.abc import Callable, Collection, Iterable
from pathlib import Path

from reportgen.compare.comparison import Comparison
from reportgen.document.comparison import comparison_report
from reportgen.document.cuaderno import cuaderno
from reportgen.document.model import Document
from reportgen.estimate.model import Estimate
from reportgen.export.folder import replace_files
from reportgen.export.weasy import PangoMissing, weasyprint_pdf
from reportgen.problems import OutputError
from reportgen.record.results import as_json, results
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
    return _publish(document, folder / "cuaderno2", formats, contents, notify, stage)


def write_comparison(
    comparison: Comparison,
    folder: Path,
    formats: Collection[str],
    templates: Path | None,
    notify: Report,
    stage: Report,
) -> list[Path]:
    stage("Writing the comparison")
    document = comparison_report(comparison, templates)
    return _publish(document, folder / "comparacion", formats, {}, notify, stage)


def _publish(
    document: Document,
    stem: Path,
    formats: Collection[str],
    contents: dict[str, bytes],
    notify: Report,
    stage: Report,
) -> list[Path]:
    if "html" in formats:
        contents[f"{stem.name}.html"] = document.html.encode()
    if "pdf" in formats:
        stage("Typesetting the PDF")
        try:
            contents[f"{stem.name}.pdf"] = weasyprint_pdf(document.html, notify)
        except PangoMissing as error:
            written = ", ".join(map(str, replace_files(stem.parent, contents)))
            raise OutputError(f"wrote {written}, but no PDF. {error}") from None
    return replace_files(stem.parent, contents)
