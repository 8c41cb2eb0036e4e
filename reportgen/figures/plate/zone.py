"""Find the area of the ship's side view where weight markers are too crowded to be numbered."""

from reportgen.figures.geometry import Box, bounds
from reportgen.figures.plate.key import marks_in_key
from reportgen.figures.scene import Mark, Scene

_WIDTH, _HEIGHT, _PAD = 150.0, 75.0, 7.0  # On the page, in points.
_FEWEST_IN_A_CROWD = 12


def in_zone(zone: Box | None, mark: Mark) -> bool:
    return bool(zone and zone.left <= mark.x <= zone.right and zone.bottom <= mark.z <= zone.top)


def crowded_zone(scene: Scene, points_per_metre: float) -> Box | None:
    """Return the side view's area (in metres) with most weight markers, or None if uncrowded."""
    marks = marks_in_key(scene)
    windows = (
        Box(x, z, x + _WIDTH / points_per_metre, z + _HEIGHT / points_per_metre)
        for x in sorted({mark.x for mark in marks})
        for z in sorted({mark.z for mark in marks})
    )
    crowd = max(([m for m in marks if in_zone(w, m)] for w in windows), key=len, default=[])
    if len(crowd) < _FEWEST_IN_A_CROWD:
        return None
    return bounds((mark.x, mark.z) for mark in crowd).padded(_PAD / points_per_metre)
