"""Converts between frame numbers and positions along the ship."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Frames:
    """The spacing of a ship's frames (its numbered ribs), to convert frame numbers to metres."""

    zones: tuple[tuple[float, float], ...]  # (First frame, spacing). The first extends aft too.
    origin: float = 0  # Where frame 0 is.

    def x(self, frame: float) -> float:
        return round(self.origin + self._distance(frame) - self._distance(0), 9)

    def _distance(self, frame: float) -> float:
        start, spacing = self.zones[0]
        run = 0.0
        for zone in self.zones[1:]:
            if frame > zone[0]:
                run += (zone[0] - start) * spacing
                start, spacing = zone
        return run + (frame - start) * spacing

    def zone_at(self, x: float) -> tuple[float, float]:
        return next((zone for zone in reversed(self.zones) if self.x(zone[0]) <= x), self.zones[0])

    def nearest(self, x: float) -> tuple[int, float]:
        """Return the number of the hull frame (rib) nearest `x`, and how far ahead of it `x` is."""
        first, spacing = self.zone_at(x)
        frame = round(first + (x - self.x(first)) / spacing - 1e-9)
        return frame, x - self.x(frame)
