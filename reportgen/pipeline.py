"""Reads and validates a ship's file, knowing the built-in estimation methods and report options."""

from collections.abc import Iterable
from contextlib import suppress

from reportgen.declarations.fields import Field, section
from reportgen.estimate.calculate import calculate
from reportgen.estimate.studies.offered import STUDIES
from reportgen.messages.problems import InputError, error_with_typed_keys
from reportgen.methods.published import PUBLISHED
from reportgen.review.review import RULES
from reportgen.review.rules.numbers import misfits, signs_of_a_slip
from reportgen.vessel.fields.file import Vocabulary
from reportgen.vessel.load import read_vessel
from reportgen.vessel.model.vessel import Vessel
from reportgen.vessel.source.files import Files
from reportgen.vessel.source.in_english import Translator

VOCABULARY = Vocabulary(
    PUBLISHED,
    tuple(study.chapter for study in STUDIES),
    section(*(Field(rule.code) for rule in RULES if rule.severity == "warning")),
)


def open_vessel(files: Files, settings: Iterable[str] = ()) -> Vessel:
    """Read a vessel file. If it has errors, raise them together with any errors in its formulas."""
    settings = list(settings)
    vessel = _open(files, settings, {})
    if marks := vessel.notation.implied_marks():
        with suppress(InputError):
            in_thousands = _open(files, settings, marks)
            if _only_thousands_fit(vessel, in_thousands):
                return in_thousands
    return vessel


def _only_thousands_fit(as_decimals: Vessel, in_thousands: Vessel) -> bool:
    """Return whether the rest of a file leaves no doubt that `1.200` in it means 1200."""
    estimate = calculate(in_thousands)
    notation = as_decimals.notation
    is_proved = all(notation.marks_in(file)[1] for file in notation.implied_marks())
    try:
        before = calculate(as_decimals)
    except InputError:
        return not misfits(estimate)
    if misfits(estimate) - misfits(before):
        return False
    return is_proved or signs_of_a_slip(estimate) < signs_of_a_slip(before)


def _open(files: Files, settings: list[str], marks: dict[str, str]) -> Vessel:
    translator = Translator(VOCABULARY)
    try:
        vessel, problems = read_vessel(files, translator, settings, marks)
    except InputError as error:
        raise error_with_typed_keys(error.problems, translator.typed) from None
    if problems:
        has_items = any(group.items for group in vessel.groups if group.part == "lightship")
        try:
            calculate(vessel)
        except InputError as error:  # With no item read, errors in the totals are only noise.
            problems += (each for each in error.problems if has_items or each.place.line)
        raise error_with_typed_keys(problems, translator.typed)
    return vessel
