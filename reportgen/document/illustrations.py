"""Builds the report's charts and sketches from an estimate."""

from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from reportgen.document.scenes import scene_of, ship_from
from reportgen.estimate.cells import Working
from reportgen.estimate.fleet import FleetComparison
from reportgen.estimate.keys import DEADWEIGHT, NET, VESSEL, Holder
from reportgen.estimate.model import Estimate
from reportgen.estimate.ratios import ReferenceRange, percent
from reportgen.estimate.studies.conditions import Loading
from reportgen.estimate.studies.weight_curve import WeightCurve
from reportgen.figures import charts, excerpts
from reportgen.figures.distribution import curve, distribution
from reportgen.figures.drawing import Drawing
from reportgen.figures.scatter import among_built, scatter
from reportgen.figures.scene import Scene
from reportgen.figures.sketch import sketch, with_zone
from reportgen.figures.waterlines import Waterline, waterlines
from reportgen.record.shape import shape_of
from reportgen.vessel.model.items import Part

MOST_BARS = 12
_CURVE_STEPS = 40


def heaviest(estimate: Estimate, part: Part) -> list[charts.Share]:
    """Return each lightship or deadweight item's weight and percentage share, heaviest first."""
    shares = [
        _share(estimate, work.item.name, work.key, part, index)
        for index, group in enumerate(estimate.groups_of(part))
        for work in group.items
    ]
    return sorted(shares, key=lambda share: -abs(share.weight))


def _share(estimate: Estimate, name: str, key: Holder, part: Part, group: int) -> charts.Share:
    total = NET if part == "lightship" else DEADWEIGHT
    weight = estimate[key.weight]
    return charts.Share(name, weight, percent(weight, estimate[total.weight]) or 0, group)


def _curve_xs(low: float, high: float) -> list[float]:
    return [low + (high - low) * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1)]


class Illustrations:
    def __init__(self, estimate: Estimate) -> None:
        self._estimate = estimate
        self._scenes: dict[str, Scene] = {}

    def sketch(self, lightship_name: str, enlarging: bool = False) -> Drawing:
        """Draw the empty ship with a numbered marker at each weight item's centre of gravity.

        If `enlarging`, crowded markers get no number, as a separate close-up will number them.
        """
        scene = self._scene(lightship_name)
        return sketch(scene if enlarging else replace(scene, zone=None))

    def detail(self, lightship_name: str) -> Drawing | None:
        scene = self._scene(lightship_name)
        return excerpts.enlarged(scene) if scene.zone else None

    def deadweight(self, name: str) -> Drawing:
        return excerpts.profile(scene_of(self._estimate, "deadweight", name))

    def _scene(self, name: str) -> Scene:
        if name not in self._scenes:
            self._scenes[name] = with_zone(scene_of(self._estimate, "lightship", name))
        return self._scenes[name]

    def shares(self, part: Part) -> Drawing:
        estimate = self._estimate
        groups = enumerate(estimate.groups_of(part))
        totals = [_share(estimate, g.group.name, g.key, part, index) for index, g in groups]
        items = heaviest(estimate, part)[:MOST_BARS]
        return charts.shares(items, totals if len(totals) > 1 else ())

    def regression(self, working: Working, own_name: str, x_title: str, y_title: str) -> Drawing:
        fit = working.fit
        assert fit
        own = own_name, self._estimate[fit.x_key], self._estimate[working.key]
        xs = [x for _, x, _ in (*fit.ships, own)]
        curve = [(x, fit.at(x)) for x in _curve_xs(min(xs), max(xs))]
        return scatter(fit.ships, curve, own, x_title, y_title)

    def built(self, built: FleetComparison, own_name: str, *titles: str) -> Drawing:
        """Return a chart of empty weight against length, for this ship and similar real ones."""
        length, exponents = self._estimate[VESSEL["Lpp"]], built.fitted.formula
        growth = exponents["a"] + exponents["b"] + exponents["c"] + 3 * exponents["d"]
        low = max(0.88 * length, built.fitted.reach[0])
        high = min(1.12 * length, built.fitted.reach[1])
        curve = [(x, built.lightship * (x / length) ** growth) for x in _curve_xs(low, high)]
        return among_built(curve, built.fitted.spread, (own_name, length, built.own), titles)

    def distribution(self, curve: WeightCurve, centre: str) -> Drawing:
        spans = curve.spans
        edges = [spans[0].start, *(span.end for span in spans)]
        continuous = [span.continuous / (span.end - span.start) for span in spans]
        per_metre = [span.per_metre for span in spans]
        return distribution(edges, per_metre, continuous, (centre, curve.xg))

    def curve(self, points: Sequence[tuple[float, float]], title: str) -> Drawing:
        return curve(points, Markup(title).striptags())

    def waterlines(self, loadings: Sequence[Loading]) -> Drawing:
        conditions = []
        for each in loadings:
            aft, forward = (
                self._estimate[each.afloat[end]] for end in ("draught_aft", "draught_fwd")
            )
            xg, kg = each.figures["xg"], each.figures["kg"]
            centre = None if xg is None or kg is None else (xg, kg)
            title = f"{each.key.name}. {each.condition.name}"
            conditions.append(Waterline(title, aft, forward, centre))
        ship = ship_from(shape_of(self._estimate))
        return waterlines(ship, conditions, loadings[0].hydrostatics == "estimated")

    def among(self, yardstick: ReferenceRange, own_name: str, axis: str) -> Drawing:
        return charts.against_references(yardstick.ships, (own_name, yardstick.own), axis)

    def balance(self, parts: Sequence[tuple[str, float]], limit: tuple[str, float]) -> Drawing:
        return charts.balance([(Markup(name).unescape(), weight) for name, weight in parts], limit)
