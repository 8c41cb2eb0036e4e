"""Figures that no ship can have."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.estimate.cells import Cell, GroupWorking, ItemWorking
from reportgen.estimate.guards.fault import Fault
from reportgen.estimate.keys import FORM_DISPLACEMENT, TOTAL, VESSEL, Key
from reportgen.estimate.solve import Values
from reportgen.messages import say
from reportgen.vessel import limits

_DIMENSIONS = ("Lpp", "Loa", "B", "hull_breadth", "D", "T")
_POSITIVE = (*_DIMENSIONS, "density", "displacement", "speed", "wetted_surface", "KB")
_COEFFICIENTS = ("Cb", "Cm", "Cp", "Cw")
_COUNTS = ("crew", "passengers")
_DENSEST = 25  # In t/m³.
_LONGEST = 1000  # Metres; twice any ship afloat.
_FARTHEST = 1e6  # Metres; a length in millimetres gets a warning instead.


def impossibilities(
    cells: Mapping[Key, Cell], values: Values, groups: Sequence[GroupWorking]
) -> list[Fault]:
    known = {key: value for key, value in values.items() if value is not None}
    faults = [
        *_particulars(known),
        *_proportions(known),
        *_erections(known),
        *_outline(known),
        *_out_of_scale(cells, known),
    ]

    for group in groups:
        for item in group.items:
            faults += _item(item, values, placed=group.group.part == "lightship")
            faults += _extent(item, values)
    faults += [
        (key, say.guards.unknown_centre())
        for key, value in values.items()
        if value is None and key.is_own("added", "weight")
    ]
    for total in ("lightship_net", "lightship"):
        if (weight := known.get(TOTAL[total].weight, 1)) <= 0:
            faults.append((TOTAL[total].weight, say.guards.lightship_not_positive(weight=weight)))
            break
    return faults


def _particulars(known: Mapping[Key, float]) -> Iterator[Fault]:
    for key, value in known.items():
        name = key.field
        if not key.is_own("vessel"):
            continue
        if name in _COEFFICIENTS and not 0 < value <= 1:
            yield key, say.guards.form_coefficient(value=value)
        elif name in _COUNTS and (value < 0 or value != int(value)):
            yield key, say.guards.persons(value=value)
        elif name in _POSITIVE and value <= 0:
            if name != "displacement" or known.get(FORM_DISPLACEMENT) != value:
                yield key, say.guards.not_positive(value=value)
        elif name in _DIMENSIONS and not 0.01 <= value <= _LONGEST:
            yield key, say.guards.dimension(value=value)
        elif name == "density" and not 0.9 <= value <= 1.3:
            yield key, say.guards.density(value=value)
        elif name in ("power", "range", "deadweight") and value < 0:
            yield key, say.guards.negative(value=value)


def _proportions(known: Mapping[Key, float]) -> Iterator[Fault]:
    for smaller, times, larger, fault in (
        ("T", 1, "D", say.guards.draught_above_depth),
        ("Lpp", 1, "Loa", say.guards.longer_than_overall),
        ("hull_breadth", 2, "B", say.guards.hulls_too_wide),
    ):
        small, large = known.get(VESSEL[smaller], 0), known.get(VESSEL[larger], 0)
        if times * small > large > 0:
            yield VESSEL[smaller], fault(small=small, large=large)


def _erections(known: Mapping[Key, float]) -> Iterator[Fault]:
    for key, value in known.items():
        if key.is_own("erection", "length", "height", "breadth") and value <= 0:
            yield key, say.guards.not_positive(value=value)


def _outline(known: Mapping[Key, float]) -> Iterator[Fault]:
    for view in ("profile", "plan"):
        points = {k: v for k, v in known.items() if k.is_own("outline") and k.holder.name == view}
        xs, ys = ([value for key, value in points.items() if key.field == axis] for axis in "xy")
        if xs and ys and (max(xs) - min(xs) < 0.1 or max(map(abs, ys)) < 0.01):
            yield next(iter(points)), say.guards.empty_outline()


def _out_of_scale(cells: Mapping[Key, Cell], known: Mapping[Key, float]) -> Iterator[Fault]:
    for key, value in known.items():
        cell = cells[key]
        if abs(value) > _FARTHEST and cell.label.unit == "m" and (cell.given or cell.typed):
            yield key, say.guards.too_long(value=value)
    weights = (key for key in known if cells[key].label.unit == "t")
    if heavy := next((key for key in weights if abs(known[key]) > limits.TONNES), None):
        yield heavy, say.guards.too_heavy(weight=known[heavy])


def _item(work: ItemWorking, values: Values, placed: bool) -> Iterator[Fault]:
    for each in work.nested():
        count = values.get(each.key["count"])
        if count is not None and (count < 0 or abs(count - round(count)) > 1e-9):
            yield (each.key["count"], say.guards.count(count=count))
        elif each.item.paired and count is not None and round(count) % 2:
            yield (each.key["offset"], say.guards.odd_pair(count=count))
        if (values.get(each.key["area"]) or 0) < 0 and "area" in each.fields:
            yield each.fields["area"].key, say.values.negative_area()
        yield from _tank(each, values)
        for field, working in each.fields.items():
            for inner in working.nested():
                unplaced = placed or field not in ("xg", "yg", "kg")
                if unplaced and values.get(inner.key, 0) is None:
                    yield inner.key, say.guards.unknown_centre()
    for axis in ("xg", "kg") if placed else ():
        if values.get(work.key[axis], 0) is None:
            yield from _unplaced(work, axis, values)


def _tank(work: ItemWorking, values: Values) -> Iterator[Fault]:
    keys = {
        name: work.fields[name].key
        for name in ("volume", "density", "fill", "bottom", "top")
        if name in work.fields
    }
    volume, density, fill, bottom, top = (
        values.get(keys[n]) if n in keys else None
        for n in ("volume", "density", "fill", "bottom", "top")
    )
    if volume is not None and volume < 0:
        yield keys["volume"], say.guards.negative(value=volume)
    if density is not None and not 0 < density <= _DENSEST:
        yield keys["density"], say.guards.content_density(density=density)
    if fill is not None and not 0 <= fill <= 100:
        yield keys["fill"], say.guards.fill(fill=fill)
    if bottom is not None and top is not None:
        if top <= bottom:
            yield keys["top"], say.guards.top(top=top, bottom=bottom)
        elif not bottom <= (kg := values.get(work.key.kg) or bottom) <= top:
            yield work.key.kg, say.guards.outside_the_tank(kg=kg, bottom=bottom, top=top)


def _extent(work: ItemWorking, values: Values) -> Iterator[Fault]:
    if work.item.extent and all(work.key[end] in values for end in ("aft", "xg", "forward")):
        aft, xg, forward = (values[work.key[end]] for end in ("aft", "xg", "forward"))
        if aft is None or forward is None:
            yield (work.key["aft"], say.guards.unknown_centre())
        elif aft >= forward or not (xg is None or aft < xg < forward):
            yield (
                work.key["aft"],
                say.guards.extent(aft=aft, forward=forward),
            )


def _unplaced(work: ItemWorking, axis: str, values: Values) -> Iterator[Fault]:
    key, how = work.key[axis], work.placing["xg" if axis == "xg" else "kg"]
    if how == "parts":
        lacking = [part for part in work.parts if values.get(part.key[axis], 0) is None]
        for part in lacking:
            yield from _unplaced(part, axis, values)
        if not lacking:
            yield key, say.guards.weightless_parts()
    elif how == "at":
        yield key, say.guards.host_unplaced(axis=axis)
    elif how != "own":
        yield (
            key,
            say.guards.unplaced(axis=axis),
        )
