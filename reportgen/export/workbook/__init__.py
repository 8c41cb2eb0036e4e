"""Writes the report's calculation as a spreadsheet with live formulas."""

from reportgen.estimate.model import Estimate
from reportgen.export.workbook.contents import plan_sheets
from reportgen.export.workbook.filling import fill_sheets
from reportgen.export.workbook.naming import defined_names
from reportgen.export.workbook.xlsx import write_xlsx
from reportgen.review.verdict import Verdict


def workbook(estimate: Estimate, verdict: Verdict) -> bytes:
    """Return the estimate as an XLSX file. The same estimate always gives the same bytes."""
    names = defined_names(estimate)
    sheets, addresses = fill_sheets(estimate, plan_sheets(estimate, verdict, names), names)
    named = {name: addresses[key] for key, name in names.items()}
    return write_xlsx(sheets, named, estimate.vessel.project)
