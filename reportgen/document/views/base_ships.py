"""Builds the tables of the reference ships' particulars, and of a base ship's weights by ours."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from reportgen.document.views.content import (
    Content,
    Entry,
    Flow,
    Row,
    Table,
    figure,
    flow,
    phrase,
    row,
)
from reportgen.document.views.context import Context
from reportgen.document.wording import num, symbol
from reportgen.estimate.cells import ItemWorking, Working, replace_keys
from reportgen.estimate.keys import AVAILABLE, LIGHTSHIP, VESSEL
from reportgen.estimate.ratios import difference, size_of
from reportgen.formula import Name, as_text
from reportgen.methods.particulars import PARTICULARS
from reportgen.text.digits import spanish_digits
from reportgen.vessel.model.values import Given, Scaled
from reportgen.vessel.model.vessel import ReferenceShip

# Each column's symbol, unit and decimals.
_COLUMNS = {
    **{key: (PARTICULARS[key].symbol, "m", 2) for key in ("Lpp", "B", "D", "T")},
    "Cb": ("C_b", "", 3),
    "power": ("MCR", "kW", 0),
    "speed": ("V", "kn", 1),
    "displacement": ("Δ", "t", 0),
    "deadweight": ("PM", "t", 0),
    "lightship": ("PR", "t", 0),
    "density": ("PR/LBD", "t/m³", 3),
}
_OF_A_SHIP = {"Lpp", "displacement", "deadweight", "lightship"}  # A base may also be an engine.


@dataclass(frozen=True)
class Ships:
    table: Table
    headings: Sequence[tuple[str, str]]  # Symbol and unit.
    count: int
    derived: bool  # Whether some lightship is a displacement less a deadweight.


@dataclass(frozen=True)
class Breakdown:
    name: str
    table: Table


def _ships(context: Context) -> dict[str, ReferenceShip]:
    """Return the reference ships by name, with those that a scaled value gives in place."""
    typed: dict[str, dict[str, Given]] = defaultdict(dict)
    for ship in (*context.vessel.references, *context.vessel.base_ships):
        typed[ship.name] = {**ship.typed, **typed[ship.name]}
    ships = (ReferenceShip(name, each) for name, each in typed.items())
    return {ship.name: ship for ship in ships if ship.data.keys() & _OF_A_SHIP}


def _with_density(data: Mapping[str, float]) -> dict[str, float]:
    found = {key: value for key, value in data.items() if key != "density"}
    if size_of(data) and "lightship" in data:
        found["density"] = data["lightship"] / size_of(data)
    return found


def reference_ships(context: Context) -> Content:
    estimate, ships = context.estimate, list(_ships(context).values())
    if not ships:
        return ""
    own = {key: value for key in PARTICULARS if (value := estimate.values.get(VESSEL[key]))}
    own |= {"lightship": estimate[LIGHTSHIP.weight], "deadweight": estimate[AVAILABLE.weight]}
    columns = tuple(key for key in _COLUMNS if any(key in _with_density(s.data) for s in ships))
    is_small = own["displacement"] < 1000

    def line(name: Content, data: Mapping[str, float], mark: str = "", role: str = "") -> Row:
        figures, entries = _with_density(data), []
        for key in columns:
            _, unit, decimals = _COLUMNS[key]
            text = num(figures.get(key), 1 if unit == "t" and is_small else decimals)
            entries.append(Entry(f"{mark}{text}" if key == "lightship" else text, "n"))
        return row(name, *entries, role=role)

    derived = [each for each in ships if "lightship" in each.data.keys() - each.typed.keys()]
    unnamed = context.vessel.documents.get("base_ship") or phrase("similar.unnamed")
    rows = [line(each.name or unnamed, each.data, "*" * (each in derived)) for each in ships]
    rows.append(line(phrase("similar.this_project"), own, role="total"))
    table = Table("similar ships", tuple(rows), "dense" if len(columns) > 4 else "narrow", columns)
    headings = [_COLUMNS[key][:2] for key in columns]
    return phrase("similar.ships", Ships(table, headings, len(ships), bool(derived)))


def _scalings(work: ItemWorking, field: str) -> Iterator[tuple[str, Working]]:
    """Yield each scaling of one of an item's own figures, with the name of its base ship."""
    for each in work.fields[field].nested() if field in work.fields else ():
        if each.form == "scaled" and isinstance(each.value, Scaled) and not each.key.step:
            yield each.value.base_name, each


def breakdowns(context: Context) -> Flow:
    """Return a section for each base ship, with her weights and centres beside ours."""
    scaled: dict[str, list[tuple[ItemWorking, Working]]] = defaultdict(list)
    for work in (each for top in context.estimate.works("lightship") for each in top.nested()):
        for name, working in _scalings(work, "weight"):
            scaled[name].append((work, working))
    ships = [ship for name, ship in _ships(context).items() if name in scaled]
    views = (_breakdown(context, ship, scaled[ship.name]) for ship in ships)
    return flow(*(phrase("similar.breakdown", view) for view in views))


def _breakdown(
    context: Context, ship: ReferenceShip, scaled: Sequence[tuple[ItemWorking, Working]]
) -> Breakdown:
    estimate = context.estimate
    centres = {
        (work.key, axis): estimate[working.terms["figure"]]
        for work, _ in scaled
        for axis in ("xg", "kg")
        for name, working in _scalings(work, axis)
        if name == ship.name
    }
    axes = [axis for axis in ("xg", "kg") if any(axis == each for _, each in centres)]
    differs = any(difference(estimate[w.key.weight], estimate[each.key]) for w, each in scaled)
    rows = []
    for work, working in scaled:
        hers, own, base = (estimate[working.terms[name]] for name in ("figure", "own", "base"))
        weights = [hers, estimate[working.key], *[estimate[work.key.weight]] * differs]
        places = [e for a in axes for e in (centres.get((work.key, a)), context.q[work.key[a]])]
        scale = _measure(context, working), figure(own / base, 3)
        rows.append(row(work.item.name, *scale, *map(figure, (*weights, *places))))
    if len({work.key for work, _ in scaled}) == len(scaled) > 1:
        keys = [(each.terms["figure"], each.key, work.key.weight) for work, each in scaled]
        sums = [sum(map(estimate.__getitem__, column)) for column in zip(*keys, strict=True)]
        figures = [*map(figure, sums[: 2 + differs]), *[Entry()] * (2 * len(axes))]
        rows.append(row(phrase("similar.sum_of_these"), "", "", *figures, role="subtotal"))
    if lightship := ship.data.get("lightship"):
        ours = estimate[LIGHTSHIP.weight]
        entries = [
            figure(ours / lightship, 3),
            figure(lightship),
            *[Entry()] * differs,
            figure(ours),
        ]
        for axis in axes:
            entries += [figure(ship.data.get(axis)), figure(estimate[LIGHTSHIP[axis]])]
        rows.append(row(phrase("tables.TOTALS", "lightship"), "", *entries, role="total"))
    columns = (*["adopted"] * differs, *axes)
    return Breakdown(ship.name, Table(f"base ship {ship.name}", tuple(rows), "dense", columns))


def _measure(context: Context, working: Working) -> Content:
    """Return what a weight is scaled by: a method's title, or a formula such as L·B·D."""
    if working.children and working.children[0].method:
        return working.children[0].method.title
    cell = context.q.cell(working.terms["own"])
    if cell.label.key not in working.steps or not cell.formula:
        return symbol(cell.label.symbol)
    tree = replace_keys(cell.formula, lambda key: Name(f"«{context.q.cell(key).label.symbol}»"))
    pieces = re.split("[«»]", as_text(tree).replace(" * ", "·"))
    return flow(*(symbol(each) if n % 2 else _raised(each) for n, each in enumerate(pieces)))


def _raised(text: str) -> Markup:
    """Return a piece of a formula with its exponents as superscripts."""
    plain = escape(spanish_digits(text))
    return Markup(re.sub(r"\^(?:([\d,]+)|\(([^()]*)\))", r"<sup>\1\2</sup>", plain))
