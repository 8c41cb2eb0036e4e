"""Builds the worksheets of total weights (Totales) and of loading conditions (Condiciones)."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from reportgen.estimate.keys import (
    AVAILABLE,
    GOVERNING,
    GOVERNING_RESERVE,
    RESERVE,
    SURPLUS,
    TOTAL,
    VESSEL,
    Holder,
    Key,
    added_key,
    numbered_key,
)
from reportgen.estimate.model import Estimate
from reportgen.estimate.studies.conditions import loadings
from reportgen.export.workbook.descriptions import Description
from reportgen.export.workbook.item_table import MASS_HEADINGS
from reportgen.export.workbook.model import Entry, Row, Sheet, Slot, VerdictText
from reportgen.review.verdict import Verdict
from reportgen.vessel.model.items import Part

_CHECKS = {
    VESSEL["displacement"]: "Desplazamiento de proyecto",
    AVAILABLE.weight: "Peso muerto disponible",
    VESSEL["deadweight"]: "Peso muerto requerido",
    SURPLUS.weight: "Exceso de peso muerto sobre el requerido",
    RESERVE.weight: "Reserva de desplazamiento",
}
_CONDITION = {
    "weight": "Peso (t)",
    "load": "Peso muerto (t)",
    "reserve": "Reserva (t)",
    "xg": "XG (m)",
    "kg": "KG (m)",
    "mx": MASS_HEADINGS["mx"],
    "mz": MASS_HEADINGS["mz"],
    "draught": "Calado medio (m)",
    "LCB": "XB (m)",
    "KM": "KM (m)",
    "MCT": "MTC (t·m/cm)",
    "trim": "Asiento por popa (m)",
    "GM": "GM (m)",
}
_AXES_NOTE = "XG, desde la perpendicular de popa; YG, a estribor; KG, sobre la línea de base."
_CONDITIONS_NOTE = (
    "No es un cálculo de estabilidad. Los porcentajes de carga y los datos hidrostáticos "
    "van escritos dentro de las fórmulas."
)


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
    rows += [Row(), Row((_verdict_sentences(verdict),), "verdict")]
    for title, sentences in warnings.items():
        if sentences:
            rows += [Row(), Row((title,), "chapter"), *(Row((each,), "note") for each in sentences)]
    widths = (48, 14, 11, 11, 11, 16, 14, 15)
    title = "Peso en rosca, peso muerto y desplazamiento"
    return Sheet("Totales", title, _AXES_NOTE, widths, range(1, len(widths)), tuple(rows))


def _slots(
    estimate: Estimate, key: Holder, fields: Iterable[str], copy: bool = False
) -> list[Entry]:
    keys = (Key(key, field) for field in fields)
    return [Slot(each, copy) if each in estimate.cells else "" for each in keys]


def _summary(estimate: Estimate) -> Iterator[Row]:
    def groups(part: Part) -> Iterator[Row]:
        for group in estimate.groups_of(part):
            slots = _slots(estimate, group.key, MASS_HEADINGS, copy=True)
            yield Row((group.group.name, *slots), depth=1)

    def total(name: str, title: str) -> Iterator[Row]:
        if any(slots := _slots(estimate, TOTAL[name], MASS_HEADINGS)):
            yield Row((title, *slots), "plain" if name == "margin" else "total")

    yield from groups("lightship")
    yield from total("lightship_net", "Peso en rosca sin margen")
    yield from total("margin", "Margen de peso")
    yield from total("lightship", "Peso en rosca")
    yield from groups("deadweight")
    yield from total("deadweight", "Peso muerto")
    yield from total("displacement", "Desplazamiento calculado")
    yield from total("displacement_with_margin", "Desplazamiento calculado con margen")


def _verdict_sentences(verdict: Verdict) -> VerdictText:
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
    # Excel checks the limits again, but the reservations stay as they were written.
    complies = "El buque cumple con reservas" if verdict.reservations else "El buque cumple"
    unchecked = (
        "Sin comprobar: no se ha fijado un peso muerto requerido con el que comparar el disponible."
    )
    return VerdictText(tuple(failures), f"{complies}: {passed}." if verdict.checked else unchecked)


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


def conditions(estimate: Estimate) -> list[Sheet]:
    """Return a list with the worksheet of the ship's loading conditions, or [] if it has none."""
    fields = [
        field for field in _CONDITION if numbered_key("condition", 1)[field] in estimate.cells
    ]
    if not fields:
        return []
    rows = [Row(("Condición", *(_CONDITION[field] for field in fields)), "header")]
    for loading in loadings(estimate):
        key, condition = loading.key, loading.condition
        suffix = " (sin agua de lastre)" if loading.unballasted else ""
        rows.append(Row((condition.name + suffix, *_slots(estimate, key, fields))))
        rows += (
            Row((f"Incluye: {name}", *_slots(estimate, added_key(key, n), fields)), "part", 1)
            for n, name in enumerate(condition.added)
        )
    widths = (42, *(15 if field in ("mx", "mz") else 11 for field in fields))
    title, figures = "Condiciones de carga", range(1, len(widths))
    return [Sheet("Condiciones", title, _CONDITIONS_NOTE, widths, figures, tuple(rows))]
