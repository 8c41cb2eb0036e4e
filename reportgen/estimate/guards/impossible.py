"""Figures that no ship can have."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.estimate.cells import Cell, GroupWorking, ItemWorking
from reportgen.estimate.guards.misread_units import misread_units
from reportgen.estimate.solve import Values
from reportgen.problems import Problem
from reportgen.vessel import limits

_DIMENSIONS = ("Lpp", "Loa", "B", "hull_breadth", "D", "T")
_POSITIVE = (*_DIMENSIONS, "density", "displacement", "speed", "wetted_surface", "KB")
_COEFFICIENTS = ("Cb", "Cm", "Cp", "Cw")
_COUNTS = ("crew", "passengers")
_LONGEST = 1000  # Metres; twice any ship afloat.
_FARTHEST = 1e6  # Metres; a length in millimetres gets a warning instead.

Fault = tuple[str, str]


def impossibilities(
    cells: Mapping[str, Cell], values: Values, groups: Sequence[GroupWorking]
) -> list[Problem]:
    known = {key: value for key, value in values.items() if value is not None}
    faults = [
        *_particulars(known),
        *_proportions(known),
        *misread_units(cells, known),
        *_erections(known),
        *_outline(known),
        *_out_of_scale(cells, known),
    ]
    loaded = "condition 1 weight" in cells
    for group in groups:
        for item in group.items:
            faults += _item(item, values, placed=group.group.part == "lightship" or loaded)
            faults += _extent(item, values)
    for total in ("lightship_net", "lightship"):
        if (weight := known.get(f"total {total} weight", 1)) <= 0:
            faults.append((f"total {total} weight", f"the lightship comes to {weight:g} t"))
            break
    return [Problem(cells[key].label.place, cells[key].label.path, fault) for key, fault in faults]


def _particulars(known: Mapping[str, float]) -> Iterator[Fault]:
    for key, value in known.items():
        kind, _, name = key.partition(" ")
        if kind != "vessel":
            continue
        if name in _COEFFICIENTS and not 0 < value <= 1:
            yield key, f"a form coefficient lies above 0 and up to 1, not at {value:g}"
        elif name in _COUNTS and (value < 0 or value != int(value)):
            yield key, f"a number of persons is whole and not negative, unlike {value:g}"
        elif name in _POSITIVE and value <= 0:
            if name != "displacement" or known.get("vessel displacement form") != value:
                yield key, f"must be above 0, not {value:g}"
        elif name in _DIMENSIONS and not 0.01 <= value <= _LONGEST:
            yield key, f"no ship measures {value:g} m; a figure with no unit is in metres"
        elif name == "density" and not 0.9 <= value <= 1.3:
            yield key, f"water does not weigh {value:g} t/m³"
        elif name in ("power", "range", "deadweight") and value < 0:
            yield key, f"cannot be negative, as {value:g} is"


def _proportions(known: Mapping[str, float]) -> Iterator[Fault]:
    for smaller, times, larger, fault in (
        ("T", 1, "D", "the draught T = {0:g} m is above the depth D = {1:g} m"),
        ("Lpp", 1, "Loa", "Lpp = {0:g} m is more than the length overall, Loa = {1:g} m"),
        ("hull_breadth", 2, "B", "two hulls of {0:g} m do not fit in the breadth B = {1:g} m"),
    ):
        small, large = known.get(f"vessel {smaller}", 0), known.get(f"vessel {larger}", 0)
        if times * small > large > 0:
            yield f"vessel {smaller}", fault.format(small, large)


def _erections(known: Mapping[str, float]) -> Iterator[Fault]:
    for key, value in known.items():
        if (
            key.startswith("erection ")
            and key.endswith(("length", "height", "breadth"))
            and value <= 0
        ):
            yield key, f"must be above 0, not {value:g}"


def _outline(known: Mapping[str, float]) -> Iterator[Fault]:
    for view in ("profile", "plan"):
        points = {k: v for k, v in known.items() if k.startswith(f"outline {view} ")}
        xs, ys = ([value for key, value in points.items() if key.endswith(axis)] for axis in "xy")
        if xs and ys and (max(xs) - min(xs) < 0.1 or max(map(abs, ys)) < 0.01):
            yield next(iter(points)), "these points enclose no hull"


def _out_of_scale(cells: Mapping[str, Cell], known: Mapping[str, float]) -> Iterator[Fault]:
    for key, value in known.items():
        cell = cells[key]
        if abs(value) > _FARTHEST and cell.label.unit == "m" and (cell.given or cell.typed):
            yield key, f"nothing in a ship measures {value:g} m"
    weights = (key for key in known if cells[key].label.unit == "t")
    if key := next((key for key in weights if abs(known[key]) > limits.TONNES), ""):
        yield key, f"nothing in a ship weighs {known[key]:g} t"


def _item(work: ItemWorking, values: Values, placed: bool) -> Iterator[Fault]:
    for each in work.nested():
        count = values.get(f"{each.key} count")
        if count is not None and (count < 0 or abs(count - round(count)) > 1e-9):
            yield f"{each.key} count", f"a count is whole and not negative, unlike {count:g}"
        elif each.item.paired and count is not None and round(count) % 2:
            yield f"{each.key} offset", f"± needs an even count, half to each side, not {count:g}"
        if (values.get(f"{each.key} area") or 0) < 0 and "area" in each.fields:
            yield each.fields["area"].key, "an area cannot be negative"
        for field, working in each.fields.items():
            for inner in working.nested():
                unplaced = placed or field not in ("xg", "yg", "kg")
                if unplaced and values.get(inner.key, 0) is None:
                    yield inner.key, "has no value: it uses a centre that is unknown"
    for axis in ("xg", "kg") if placed else ():
        if values.get(f"{work.key} {axis}", 0) is None:
            yield from _unplaced(work, axis, values)


def _extent(work: ItemWorking, values: Values) -> Iterator[Fault]:
    if work.item.extent and all(f"{work.key} {end}" in values for end in ("aft", "xg", "forward")):
        aft, xg, forward = (values[f"{work.key} {end}"] for end in ("aft", "xg", "forward"))
        if aft is None or forward is None:
            yield f"{work.key} aft", "has no value: it uses a centre that is unknown"
        elif aft >= forward or not (xg is None or aft < xg < forward):
            yield (
                f"{work.key} aft",
                f"from {aft:g} to {forward:g} m, it must run forward and hold the item's XG",
            )


def _unplaced(work: ItemWorking, axis: str, values: Values) -> Iterator[Fault]:
    key, how = f"{work.key} {axis}", work.placing["xg" if axis == "xg" else "kg"]
    if how == "parts":
        lacking = [part for part in work.parts if values.get(f"{part.key} {axis}", 0) is None]
        for part in lacking:
            yield from _unplaced(part, axis, values)
        if not lacking:
            yield key, "its parts add up to no weight, so they have no centre"
    elif how == "at":
        yield key, f'the item named by "at" has no {axis}'
    elif how != "own":
        yield (
            key,
            f"missing: what is in the lightship or in a load condition needs its {axis}, or "
            f'"at: another_item"',
        )
