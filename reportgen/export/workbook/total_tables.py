"""Builds the worksheet Totales: the total weights, their checks and the verdict."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.estimate.keys import (
    AVAILABLE,
    GOVERNING,
    GOVERNING_RESERVE,
    RESERVE,
    SURPLUS,
    TOTAL,
    VESSEL,
    Key,
)
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import floated
from reportgen.export.workbook.condition_tables import slots_of
from reportgen.export.workbook.descriptions import Description
from reportgen.export.workbook.item_table import MASS_HEADINGS
from reportgen.export.workbook.model import Row, Sheet, Slot, VerdictText
from reportgen.review.verdict import Verdict
from reportgen.vessel.model.items import Part

_CHECKS = {
    VESSEL["displacement"]: "Desplazamiento de proyecto",
    AVAILABLE.weight: "Peso muerto disponible",
    VESSEL["deadweight"]: "Peso muerto requerido",
    SURPLUS.weight: "Exceso de peso muerto sobre el requerido",
    RESERVE.weight: "Reserva de desplazamiento",
}
_AXES_NOTE = "XG, desde la perpendicular de popa; YG, a estribor; KG, sobre la línea de base."
_UNCHECKED = {
    None: "no se ha fijado un peso muerto requerido con el que comparar el disponible",
    "placeholder": "el peso en rosca es un supuesto, y no una estimación",
    "no_full_payload": "ninguna condición lleva toda la carga",
    "no_full_consumables": "ninguna condición lleva todos los consumos",
}
_UNSTABLE = "El buque no cumple: su altura metacéntrica no es positiva."


def totals(
    estimate: Estimate,
    verdict: Verdict,
    warnings: Mapping[str, Sequence[str]],
    margins: Mapping[Key, Description],
) -> Sheet:
    """Return the worksheet of total weights, safety margins, pass/fail checks and warnings."""
    rows = [Row(("Concepto", *MASS_HEADINGS.values()), "header"), *_summary(estimate)]
    if margins:
        rows += [Row(), Row(("Márgenes",), "chapter")]
        rows += (Row((about.meaning, Slot(key), about.unit)) for key, about in margins.items())
    rows += [Row(), Row(("Comprobación del desplazamiento",), "chapter")]
    rows += _checks(estimate, verdict)
    rows += [Row(), Row((_verdict_sentences(estimate, verdict),), "verdict")]
    for title, sentences in warnings.items():
        if sentences:
            rows += [Row(), Row((title,), "chapter"), *(Row((each,), "note") for each in sentences)]
    widths = (48, 14, 11, 11, 11, 16, 14, 15)
    title = "Peso en rosca, peso muerto y desplazamiento"
    return Sheet("Totales", title, _AXES_NOTE, widths, range(1, len(widths)), tuple(rows))


def _summary(estimate: Estimate) -> Iterator[Row]:
    def groups(part: Part) -> Iterator[Row]:
        for group in estimate.groups_of(part):
            slots = slots_of(estimate, group.key, MASS_HEADINGS, copy=True)
            yield Row((group.group.name, *slots), depth=1)

    def total(name: str, title: str) -> Iterator[Row]:
        if any(slots := slots_of(estimate, TOTAL[name], MASS_HEADINGS)):
            yield Row((title, *slots), "plain" if name == "margin" else "total")

    yield from groups("lightship")
    yield from total("lightship_net", "Peso en rosca sin margen")
    yield from total("margin", "Margen de peso")
    yield from total("lightship", "Peso en rosca")
    yield from groups("deadweight")
    yield from total("deadweight", "Peso muerto")
    yield from total("displacement", "Desplazamiento calculado")
    yield from total("displacement_with_margin", "Desplazamiento calculado con margen")


def _verdict_sentences(estimate: Estimate, verdict: Verdict) -> VerdictText:
    """Return every Spanish pass or fail sentence that Excel may show about the ship's weight."""
    over = "El buque no cumple: {} supera el desplazamiento de proyecto."
    failures = [
        (each.key, over.format("una de sus condiciones de carga" if each.loading else "su peso"))
        for each in verdict.limits
    ]
    passed = "su peso no supera el desplazamiento de proyecto"
    if verdict.deadweight:
        short = "El buque no cumple: el peso muerto disponible no alcanza el requerido."
        failures.append((verdict.deadweight.key, short))
        passed += " y dispone del peso muerto requerido"
    heights = [each.key["GM_corrected"] for each in floated(estimate)]
    failures += [(key, _UNSTABLE) for key in heights if key in estimate.cells]
    # Excel checks the limits again, but the reservations stay as they were written.
    complies = "El buque cumple con reservas" if verdict.reservations else "El buque cumple"
    otherwise = f"{complies}: {passed}."
    if verdict.gap or not verdict.checked:
        otherwise = f"Sin comprobar: {_UNCHECKED[verdict.gap]}."
    gm = verdict.checks["gm"]
    if gm.outcome == "fails" and not (gm.worst and gm.worst.exact and gm.worst.value < 0):
        otherwise = _UNSTABLE  # The sheet has no negative GM to tell it by.
    return VerdictText(tuple(failures), otherwise)


def _checks(estimate: Estimate, verdict: Verdict) -> Iterator[Row]:
    shown = dict(_CHECKS)
    if estimate.vessel.studies.design:
        shown[RESERVE.weight] = "Reserva con todo el peso muerto a la vez (no rige)"
        shown[GOVERNING.weight] = "Desplazamiento en la condición de proyecto"
        shown[GOVERNING_RESERVE] = "Reserva en la condición de proyecto"
    for key, name in shown.items():
        if key in estimate.cells:
            yield Row((name, Slot(key, copy=key.kind == "vessel"), "t"))
    if verdict.governing.condition and not estimate.vessel.studies.design:
        name = f"Reserva en «{verdict.governing.condition}»"
        yield Row((name, Slot(verdict.governing.key, copy=True), "t"))
