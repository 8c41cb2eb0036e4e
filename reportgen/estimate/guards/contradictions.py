"""Find figures that are each possible but contradict one another, such as draught above depth."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.estimate.cells import Fault, GroupWorking, ItemWorking
from reportgen.estimate.keys import TOTAL, VESSEL, Key
from reportgen.estimate.solve import Values
from reportgen.messages import say
from reportgen.vessel.model.items import Axis


def contradictions(values: Values, groups: Sequence[GroupWorking]) -> list[Fault]:
    known = {key: value for key, value in values.items() if value is not None}
    faults = [*_proportions(known), *_outline(known)]
    for group in groups:
        for item in group.items:
            faults += _item(item, values, needs_centre=group.group.part == "lightship")
            faults += (fault for each in item.nested() for fault in _extent(each, values))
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


def _proportions(known: Mapping[Key, float]) -> Iterator[Fault]:
    for smaller, times, larger, fault in (
        ("T", 1, "D", say.guards.draught_above_depth),
        ("Lpp", 1, "Loa", say.guards.longer_than_overall),
        ("hull_breadth", 2, "B", say.guards.hulls_too_wide),
    ):
        small, large = known.get(VESSEL[smaller], 0), known.get(VESSEL[larger], 0)
        if times * small > large > 0:
            yield VESSEL[smaller], fault(small=small, large=large)


def _outline(known: Mapping[Key, float]) -> Iterator[Fault]:
    for view in ("profile", "plan"):
        points = {k: v for k, v in known.items() if k.is_own("outline") and k.holder.name == view}
        xs, ys = ([value for key, value in points.items() if key.field == axis] for axis in "xy")
        if xs and ys and (max(xs) - min(xs) < 0.1 or max(map(abs, ys)) < 0.01):
            yield next(iter(points)), say.guards.empty_outline()


def _item(work: ItemWorking, values: Values, needs_centre: bool) -> Iterator[Fault]:
    for each in work.nested():
        count = values.get(each.key["count"])
        if each.item.paired and count is not None and round(count) % 2:
            yield each.key["offset"], say.guards.odd_pair(count=count)
        yield from _tank(each, values)
        for field, working in each.fields.items():
            required = needs_centre or field not in ("xg", "yg", "kg")
            for inner in working.nested():
                if required and values.get(inner.key, 0) is None:
                    yield inner.key, say.guards.unknown_centre()
    for axis in ("xg", "kg"):
        if needs_centre and values.get(work.key[axis], 0) is None:
            yield from _unplaced(work, axis, values)


def _tank(work: ItemWorking, values: Values) -> Iterator[Fault]:
    bottom, top = values.get(work.key["bottom"]), values.get(work.key["top"])
    if bottom is None or top is None:
        return
    kg = values.get(work.key.kg) or bottom
    if top <= bottom:
        yield work.key["top"], say.guards.top(top=top, bottom=bottom)
    elif not bottom <= kg <= top:
        yield work.key.kg, say.guards.outside_the_tank(kg=kg, bottom=bottom, top=top)


def _extent(work: ItemWorking, values: Values) -> Iterator[Fault]:
    if work.item.extent and all(work.key[end] in values for end in ("aft", "xg", "forward")):
        aft, xg, forward = (values[work.key[end]] for end in ("aft", "xg", "forward"))
        if aft is None or forward is None:
            yield work.key["aft"], say.guards.unknown_centre()
        elif aft >= forward or not (xg is None or aft < xg < forward):
            yield work.key["aft"], say.guards.extent(aft=aft, forward=forward)


def _unplaced(work: ItemWorking, axis: Axis, values: Values) -> Iterator[Fault]:
    key, how = work.key[axis], work.placing[axis]
    if how == "parts":
        lacking = [part for part in work.parts if values.get(part.key[axis], 0) is None]
        for part in lacking:
            yield from _unplaced(part, axis, values)
        if not lacking:
            yield key, say.guards.weightless_parts()
    elif how == "at":
        yield key, say.guards.host_unplaced(axis=axis)
    elif how != "own":
        yield key, say.guards.unplaced(axis=axis)
