"""The part of the profile where the markers are too many to number in place."""

from reportgen.figures.geometry import Box, bounds
from reportgen.figures.plate.key import keyed_marks
from reportgen.figures.scene import Mark, Scene

_WIDTH, _HEIGHT, _PAD = 150.0, 75.0, 7.0  # On the plate, in points.
_CROWD = 12


def holds(zone: Box | None, mark: Mark) -> bool:
    return bool(zone and zone.left <= mark.x <= zone.right and zone.bottom <= mark.z <= zone.top)


def crowded_zone(scene: Scene, scale: float) -> Box | None:
    """In metres, for a plate of `scale` points to the metre."""
    marks, pad = keyed_marks(scene), _PAD / scale
    windows = (
        Box(x, z, x + _WIDTH / scale, z + _HEIGHT / scale)
        for x in sorted({mark.x for mark in marks})
        for z in sorted({mark.z for mark in marks})
    )
    crowd = max(([m for m in marks if holds(w, m)] for w in windows), key=len, default=[])
    if len(crowd) < _CROWD:
        return None
    box = bounds((mark.x, mark.z) for mark in crowd)
    return Box(box.left - pad, box.bottom - pad, box.right + pad, box.top + pad)
