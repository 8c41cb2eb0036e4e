"""The sheets Totales and Condiciones."""

from collections.abc import Iterable, Iterator, Mapping

from reportgen.estimate.keys import (
    AVAILABLE,
    RESERVE,
    SURPLUS,
    TOTAL,
    VESSEL,
    Holder,
    Key,
    added_key,
    numbered,
)
from reportgen.estimate.model import Estimate
from reportgen.export.workbook.descriptions import Description
from reportgen.export.workbook.item_table import MASS
from reportgen.export.workbook.pages import Entry, Outcome, Page, Row, Slot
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
    "xg": "XG (m)",
    "kg": "KG (m)",
    "mx": MASS["mx"],
    "mz": MASS["mz"],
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


def totals(estimate: Estimate, verdict: Verdict, margins: Mapping[Key, Description]) -> Page:
    """`margins` are the cells behind the totals that have no place in their table."""
    rows = [Row(("Concepto", *MASS.values()), "header"), *_summary(estimate)]
    if margins:
        rows += [Row(), Row(("Márgenes",), "chapter")]
        rows += (Row((words.meaning, Slot(key), words.unit)) for key, words in margins.items())
    rows += [Row(), Row(("Comprobación del desplazamiento",), "chapter")]
    rows += (
        Row((name, Slot(key, copy=key.kind == "vessel"), "t"))
        for key, name in _CHECKS.items()
        if key in estimate.cells
    )
    rows += [Row(), Row((_verdict(verdict),), "verdict")]
    widths = (48, 14, 11, 11, 11, 16, 14, 15)
    title = "Peso en rosca, peso muerto y desplazamiento"
    return Page("Totales", title, _AXES_NOTE, widths, range(1, len(widths)), tuple(rows))


def _slots(
    estimate: Estimate, key: Holder, fields: Iterable[str], copy: bool = False
) -> list[Entry]:
    keys = (Key(key, field) for field in fields)
    return [Slot(each, copy) if each in estimate.cells else "" for each in keys]


def _summary(estimate: Estimate) -> Iterator[Row]:
    def groups(part: Part) -> Iterator[Row]:
        for group in estimate.groups_of(part):
            yield Row((group.group.name, *_slots(estimate, group.key, MASS, copy=True)), depth=1)

    def total(name: str, title: str) -> Iterator[Row]:
        if any(slots := _slots(estimate, TOTAL[name], MASS)):
            yield Row((title, *slots), "plain" if name == "margin" else "total")

    yield from groups("lightship")
    yield from total("lightship_net", "Peso en rosca sin margen")
    yield from total("margin", "Margen de peso")
    yield from total("lightship", "Peso en rosca")
    yield from groups("deadweight")
    yield from total("deadweight", "Peso muerto")
    yield from total("displacement", "Desplazamiento calculado")
    yield from total("displacement_with_margin", "Desplazamiento calculado con margen")


def _verdict(verdict: Verdict) -> Outcome:
    failures = [
        (
            verdict.displacement.key,
            "El buque no cumple: su peso supera el desplazamiento de proyecto.",
        )
    ]
    passed = "El buque cumple: su peso no supera el desplazamiento de proyecto"
    if verdict.deadweight:
        short = "El buque no cumple: el peso muerto disponible no alcanza el requerido."
        failures.append((verdict.deadweight.key, short))
        passed += " y dispone del peso muerto requerido"
    elif not verdict.checked:
        passed = "No se ha fijado un peso muerto requerido con el que comparar el disponible"
    return Outcome(tuple(failures), f"{passed}.")


def conditions(estimate: Estimate) -> list[Page]:
    """The sheet, if the chapter is on."""
    fields = [field for field in _CONDITION if numbered("condition", 1)[field] in estimate.cells]
    if not fields:
        return []
    rows = [Row(("Condición", *(_CONDITION[field] for field in fields)), "header")]
    for index, condition in enumerate(estimate.vessel.studies.conditions, 1):
        key = numbered("condition", index)
        rows.append(Row((condition.name, *_slots(estimate, key, fields))))
        rows += (
            Row((f"Incluye: {name}", *_slots(estimate, added_key(key, n), fields)), "part", 1)
            for n, name in enumerate(condition.added)
        )
    widths = (42, *(15 if field in ("mx", "mz") else 11 for field in fields))
    figures = range(1, len(widths))
    return [
        Page("Condiciones", "Condiciones de carga", _CONDITIONS_NOTE, widths, figures, tuple(rows))
    ]
