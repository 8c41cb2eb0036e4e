"""Builds the data objects for a vessel file's small sections, such as frame spacing and margins."""

from collections.abc import Sequence

from reportgen.messages import say
from reportgen.vessel.fields.sections import BREADTH, ERECTION_SIZES
from reportgen.vessel.model.frames import Frames
from reportgen.vessel.model.given import GivenKeys
from reportgen.vessel.model.values import Invalid
from reportgen.vessel.model.vessel import Acceptance, EarlierEstimate, Erection, Margin, Margins
from reportgen.vessel.read.reader import Reader
from reportgen.vessel.read.roles import roles_of_lines


def erections_of(reader: Reader, listed: Sequence[GivenKeys]) -> tuple[Erection, ...]:
    erections = []
    for number, given in enumerate(listed, 1):
        kind, sizes = given.get("kind", "superstructure"), given.only(ERECTION_SIZES)
        if kind != "superstructure" and "breadth" not in sizes:
            reader.complain(given.place, f"{given.path}.breadth", BREADTH.missing)
            sizes["breadth"] = Invalid(place=given.place, path=given.path)
        name = given.get("name", f"Nivel {number}")
        erections.append(Erection(name, kind, sizes, given.place, given.get("origin", "")))
    return tuple(erections)


def frames_of(reader: Reader, listed: Sequence[GivenKeys]) -> Frames | None:
    if not listed:
        return None
    zones: list[tuple[float, float]] = []
    origin = 0.0
    for given in listed:
        figures = {key: each.number for key, each in given.items()}
        origin = figures.get("origin", origin)
        if len(given) < len(given.places) or list(given) == ["origin"]:
            continue
        first = figures.get("from", 0)
        if "spacing" not in figures:
            reader.complain(given.place, "frames", say.sections.spacing_missing())
        elif zones and first <= zones[-1][0]:
            reader.complain(given.place, "frames", say.sections.zones_in_order())
        else:
            zones.append((first, figures["spacing"]))
    if not zones and not reader.problems:
        reader.complain(listed[0].place, "frames", say.sections.spacing_missing())
    return Frames(tuple(zones) or ((0, 0.1),), origin)  # Any spacing serves to find other faults.


def margins_of(reader: Reader, given: GivenKeys) -> Margins:
    if "lightship" in given and "weight" in given:
        fault = say.sections.margin_or_lightship()
        reader.complain(given.places["lightship"], "margins.lightship", fault)
    amounts = given.only(("weight", "xg", "kg", "displacement"))
    margins = {key: Margin(value, value.field.unit == "%") for key, value in amounts.items()}
    return Margins(**margins, lightship=given.get("lightship"), reason=given.get("reason"))


def earlier_estimates_of(
    reader: Reader, listed: Sequence[GivenKeys]
) -> tuple[EarlierEstimate, ...]:
    estimates = []
    for number, given in enumerate(listed, 1):
        breakdown = tuple(given.get("breakdown", {}).items())
        if ("weight" in given) == bool(breakdown):
            reader.complain(given.place, given.path, say.sections.weight_or_breakdown())
            continue
        name = given.get("name", f"Estimación {number}")
        figures = given.only(("weight", "xg", "kg"))
        roles = roles_of_lines(given.get("breakdown", ()))
        estimates.append(EarlierEstimate(name, figures, breakdown, given.get("note"), roles))
    return tuple(estimates)


def acceptances_of(reader: Reader, listed: Sequence[GivenKeys]) -> tuple[Acceptance, ...]:
    accepted = []
    for given in listed:
        if "code" not in given.places or "reason" not in given:
            reader.complain(given.place, given.path, say.sections.acceptance_incomplete())
        elif "code" in given:
            accepted.append(Acceptance(given["code"], given.get("item", ""), given["reason"]))
    return tuple(accepted)
