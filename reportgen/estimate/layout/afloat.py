"""Add the formulas for how the ship floats in each condition: draughts, trim, GM and heel.

They are added once the weights are solved, because the dimensions decide how the hydrostatic table
is read. Each condition is floated by that table, and also by estimates from the dimensions.
"""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.estimate.cells import Cell, Label, Subject
from reportgen.estimate.hydrostatics import HydrostaticTable, TableReading
from reportgen.estimate.keys import (
    ESTIMATED_WATERPLANE,
    LEAST_GM,
    LIGHTSHIP,
    VESSEL,
    Key,
    estimated_key,
    numbered_key,
)
from reportgen.estimate.layout.calculation import Calculation, link_formula
from reportgen.estimate.solve import Values, solve_the_rest
from reportgen.formula import Name, names, parse
from reportgen.messages.problems import Place
from reportgen.methods.declaration import Step
from reportgen.methods.hull_form import LEAST_BLOCK, WATERPLANE, hydrostatic_steps
from reportgen.methods.particulars import PARTICULARS
from reportgen.vessel.fields.hydrostatics import HYDROSTATIC_COLUMNS

READ_FROM_THE_TABLE = ("draught", "LCB", "LCF", "KM", "MCT")
# In metres: of the 2008 IS Code, A 2.2.4, and for a single-deck fishing vessel under 70 m.
_LEAST_GM, _LEAST_GM_FISHING, _LONG_FISHING_VESSEL = 0.15, 0.35, 70
_COMPLETE = 0.95  # Of Lpp: the least length of a complete superstructure.

# A step is left out if the condition lacks one of its terms. Of two with one name, the first holds.
EQUILIBRIUM = (
    Step("trim", "weight * (LCB - xg) / (100 * MCT)", "asiento, positivo por popa", "m", "t_a"),
    Step("draught_aft", "draught + trim * LCF / Lpp", "calado a popa", "m", "T_pp"),
    Step("draught_aft", "draught + trim / 2", "calado a popa", "m", "T_pp"),
    Step("draught_fwd", "draught_aft - trim", "calado a proa", "m", "T_pr"),
    Step("GM", "KM - kg", "altura metacéntrica, sin superficies libres", "m", "GM"),
    Step("GM_corrected", "GM - free_surface", "altura metacéntrica corregida", "m", "GM_c"),
    Step("heel", "degrees(atan(yg / GM_corrected))", "escora, positiva a estribor", "°", "θ"),
    Step(
        "highest_kg",
        "light_kg + (GM_corrected - least_gm) * weight / light_weight",
        "altura máxima admisible del centro de gravedad en rosca",
        "m",
        "KG_máx",
    ),
)


def add_afloat(
    calc: Calculation, conditions: Sequence[Subject], table: HydrostaticTable | None, values: Values
) -> None:
    """Add and solve each condition's equilibrium. A condition with no weight has none."""
    ship = {name: VESSEL[name] for name in PARTICULARS if VESSEL[name] in values}
    ship |= dict(light_kg=LIGHTSHIP.kg, light_weight=LIGHTSHIP.weight)
    ship["least_gm"] = _add_least_gm(calc, values)
    waterplane = _add_waterplane(calc, values)
    for subject in conditions:
        if (values[subject.key.weight] or 0) <= 0:
            continue
        terms = ship | {name: subject.key[name] for name in ("weight", "xg", "yg", "kg")}
        terms["free_surface"] = subject.key["free_surface"]
        terms.pop("KB", None)
        read = _add_readings(calc, subject, table)
        _add_steps(calc, subject, EQUILIBRIUM, terms | read)
        if waterplane:
            estimated = replace(subject, key=estimated_key(subject.key))
            terms |= {"Cw": waterplane} | ({"LCB": VESSEL["XB"]} if "XB" in ship else {})
            terms = _add_steps(calc, estimated, hydrostatic_steps("hull_breadth" in ship), terms)
            _add_steps(calc, estimated, EQUILIBRIUM[:-1], terms)
    solve_the_rest(calc.cells, values)
    if "conditions" in calc.vessel.studies.chapters:
        _print_the_governing(calc, conditions, table, values)


def _add_least_gm(calc: Calculation, values: Values) -> Key:
    vessel, length = calc.vessel, values[VESSEL["Lpp"]] or 0
    label = Label(LEAST_GM, "GM_mín", "altura metacéntrica mínima", "m", Place(vessel.file), "")
    if "least_gm" in vessel.given:
        return calc.figure(label, vessel.given["least_gm"])
    lengths = [
        values[numbered_key("erection", number)["length"]] or 0
        for number, each in enumerate(vessel.erections, 1)
        if each.kind == "superstructure"
    ]
    single_deck = max(lengths, default=0) < _COMPLETE * length
    is_stricter = vessel.ship_type.fishes and single_deck and length < _LONG_FISHING_VESSEL
    return calc.constant(label, _LEAST_GM_FISHING if is_stricter else _LEAST_GM, "type")


def _add_waterplane(calc: Calculation, values: Values) -> Key | None:
    """Return the key of Cw, or None if the dimensions do not describe the hull's waterplane."""
    block = values[VESSEL["Cb"]] or 0
    if block < LEAST_BLOCK and VESSEL["hull_breadth"] not in values:
        return None
    declared = PARTICULARS["Cw"]
    label = Label(
        ESTIMATED_WATERPLANE, declared.symbol, declared.meaning, "", Place(calc.vessel.file), ""
    )
    if (values.get(VESSEL["Cw"]) or 0) >= block:
        calc.derive(label, Name(VESSEL["Cw"]))
        return VESSEL["Cw"]
    # The formula would give a box a waterplane less full than its hull.
    return calc.derive(label, WATERPLANE if block < 0.96 else "Cb", Cb=VESSEL["Cb"])


def _add_readings(
    calc: Calculation, subject: Subject, table: HydrostaticTable | None
) -> dict[str, Key]:
    keys = {}
    for name in READ_FROM_THE_TABLE:
        declared = HYDROSTATIC_COLUMNS[name]
        label = subject.label(name, declared.symbol, declared.meaning, declared.unit)
        if table and name in table.columns:
            reading = TableReading(table, name)
            keys[name] = calc.put(Cell(label, "table", Name(subject.key.weight), reading=reading))
        elif name == "LCB" and "XB" in calc.vessel.particulars:
            keys[name] = calc.derive(label, Name(VESSEL["XB"]))
    if "LCB" in keys:
        calc.derive(subject.label("lever", unit="m"), "xg - LCB", xg=subject.key.xg, **keys)
    return keys


def _add_steps(
    calc: Calculation, subject: Subject, steps: Sequence[Step], terms: dict[str, Key]
) -> dict[str, Key]:
    """Add each step whose terms exist, and return the terms with the steps' results."""
    terms = dict(terms)
    for step in steps:
        label = subject.label(step.name, step.symbol, step.meaning, step.unit)
        if label.key not in calc.cells and terms.keys() >= set(names(parse(step.formula))):
            needs_positive = terms["GM_corrected"] if step.name == "heel" else None
            formula = link_formula(step.formula, **terms)
            terms[step.name] = calc.put(
                Cell(label, "table", formula, needs_positive=needs_positive)
            )
    return terms


def _print_the_governing(
    calc: Calculation, conditions: Sequence[Subject], table: HydrostaticTable | None, values: Values
) -> None:
    """Have the report work out the condition with the least GM, or else the heaviest."""
    floated = {each.key: each.key if table else estimated_key(each.key) for each in conditions}

    def least(field: str) -> Subject | None:
        known = [each for each in conditions if values.get(floated[each.key][field]) is not None]
        return min(known, key=lambda each: values[floated[each.key][field]] or 0, default=None)

    heaviest = max(conditions, key=lambda each: values[each.key.weight] or 0)
    governing = (least("GM_corrected") or heaviest).key
    worked = [key for key in calc.cells if key.holder == floated[governing] and not key.details]
    steps = {step.name for step in (*EQUILIBRIUM[:-1], *hydrostatic_steps(False))}
    printed = [key for key in worked if key.field in steps and not calc.cells[key].reading]
    if not table:
        printed.append(ESTIMATED_WATERPLANE)
    if values[governing["free_surface"]]:
        printed.append(governing["free_surface"])
    else:
        printed = [key for key in printed if key.field != "GM_corrected"]
    if strictest := least("highest_kg"):
        printed.append(strictest.key["highest_kg"])
    for key in printed:
        is_upright = key.field == "heel" and abs(values[key] or 0) < 0.05
        if key in calc.cells and not is_upright:
            calc.update(key, kind="equation")
