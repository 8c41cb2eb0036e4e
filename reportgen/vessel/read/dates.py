"""Parses dates in their usual formats. The day comes before the month, as in Spain."""

import datetime
import re

from reportgen.text.spelling import without_accents

_MONTHS = "ene jan|feb|mar|abr apr|may|jun|jul|ago aug|sep set|oct|nov|dic dec"
_MONTH = {start: n for n, starts in enumerate(_MONTHS.split("|"), 1) for start in starts.split()}
_TIME = r"(?:[t ]\d\d?:\d\d\S*(?: ?[ap]m)?)?"
_FORMS = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)",
    r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4}|\d\d)",
    r"(?P<day>\d\d?)[-/. ]+(?:de )?(?P<month>[a-z]{3,})[-/., ]+(?:del? )?(?P<year>\d{4}|\d\d)",
    r"(?P<month>[a-z]{3,})\.? (?P<day>\d\d?),? (?P<year>\d{4})",
)


def read_date(text: str) -> datetime.date | str:
    """Parse a date, or return the text if it is not one. Raise `ValueError` if it is impossible."""
    plain = without_accents(text).lower()
    for form in _FORMS:
        if found := re.fullmatch(form + _TIME, plain):
            typed = found["month"]
            month = int(typed) if typed.isdigit() else _MONTH.get(typed[:3])
            if month is not None:
                year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
                return datetime.date(year, month, int(found["day"]))
    return text
