"""The ship's frames, as a second scale along its length."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Frames:
    """`zones` are (first frame, spacing), from aft. The first zone also runs on astern of it."""

    zones: tuple[tuple[float, float], ...]
    origin: float = 0  # Where frame 0 is.

    def x(self, frame: float) -> float:
        return round(self.origin + self._from_the_first(frame) - self._from_the_first(0), 9)

    def _from_the_first(self, frame: float) -> float:
        (start, spacing), run = self.zones[0], 0.0
        for first, own in self.zones[1:]:
            if frame > first:
                run, start, spacing = run + (first - start) * spacing, first, own
        return run + (frame - start) * spacing

    def zone_at(self, x: float) -> tuple[float, float]:
        return next((zone for zone in reversed(self.zones) if self.x(zone[0]) <= x), self.zones[0])

    def nearest(self, x: float) -> tuple[int, float]:
        """The nearest frame, and how far forward of it that place is."""
        first, spacing = self.zone_at(x)
        frame = round(first + (x - self.x(first)) / spacing - 1e-9)
        return frame, x - self.x(frame)
