"""The spreadsheet behind the report, with live formulas from the same trees."""

from reportgen.estimate.model import Estimate
from reportgen.export.workbook.contents import contents
from reportgen.export.workbook.filling import filled
from reportgen.export.workbook.naming import defined_names
from reportgen.export.workbook.styling import written
from reportgen.review.verdict import Verdict


def workbook(estimate: Estimate, verdict: Verdict) -> bytes:
    """An XLSX file. The same estimate gives the same bytes."""
    names = defined_names(estimate)
    pages, addresses = filled(estimate, contents(estimate, verdict, names), names)
    named = {name: addresses[key] for key, name in names.items()}
    return written(pages, named, estimate.vessel.project)
