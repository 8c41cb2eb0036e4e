"""Gather the dimensions, superstructures and outline that are needed to draw the ship."""

from typing import Any

from reportgen.estimate.keys import numbered_key, point_key
from reportgen.estimate.model import Estimate

_DIMENSIONS = ("Lpp", "B", "D", "T", "Cb", "Loa", "hull_breadth")


def shape_of(estimate: Estimate) -> dict[str, Any]:
    vessel, superstructures, outline = estimate.vessel, [], {}
    for index, each in enumerate(vessel.erections, 1):
        sizes = {size: estimate[numbered_key("erection", index)[size]] for size in each.sizes}
        superstructures.append({"kind": each.kind, **sizes})
    for view, points in vessel.outline.items():
        keys = [point_key(view, n) for n in range(len(points))]
        outline[view] = [[estimate[key["x"]], estimate[key["y"]]] for key in keys]
    hull = {name: estimate.particular(name) for name in _DIMENSIONS}
    return {"type": vessel.type, **hull, "superstructures": superstructures, "outline": outline}
