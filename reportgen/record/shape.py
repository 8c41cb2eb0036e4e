"""What is needed to draw the ship."""

from typing import Any

from reportgen.estimate.keys import numbered, point_key
from reportgen.estimate.model import Estimate

_DIMENSIONS = ("Lpp", "B", "D", "T", "Cb", "Loa", "hull_breadth")


def shape_of(estimate: Estimate) -> dict[str, Any]:
    vessel = estimate.vessel
    return {
        "type": vessel.type,
        **{name: estimate.particular(name) for name in _DIMENSIONS},
        "superstructures": [
            {
                "kind": each.kind,
                **{size: estimate[numbered("erection", index)[size]] for size in each.sizes},
            }
            for index, each in enumerate(vessel.erections, 1)
        ],
        "outline": {
            view: [
                [estimate[point_key(view, n)[axis]] for axis in "xy"] for n in range(len(points))
            ]
            for view, points in vessel.outline.items()
        },
    }
