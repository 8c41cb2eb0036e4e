import math
import random
import statistics

import pytest

from reportgen.estimate.studies.uncertainty import uncertainty
from reportgen.formula import parse
from reportgen.formula.derivative import gradient
from tests.support import HULL, example, example_html, html_of, words

DEVIATIONS = (
    "hull.sd={weight: 4 %, xg: 1.5, kg: 0.4}",
    "paint={weight: 0.2 * hull.weight, sd: 10 %}",
    "cranes.sd={weight: 30 t, xg: 6, kg: 2}",
    "chapters=[uncertainty]",
)


def test_against_a_seeded_monte_carlo_run(estimate):
    gauss, runs = random.Random(1).gauss, []
    for _ in range(20_000):
        hull, x, z = HULL * gauss(1, 0.04), gauss(88.40535, 1.5), gauss(9.9, 0.4)
        painted = hull + 0.2 * hull * gauss(1, 0.1)
        cranes = gauss(168, 30)
        weight = painted + cranes
        runs.append(
            (
                weight,
                (painted * x + cranes * gauss(98, 6)) / weight,
                (painted * z + cranes * gauss(27, 2)) / weight,
            )
        )
    totals = uncertainty(estimate(*DEVIATIONS)).totals
    for field, samples in zip(("weight", "xg", "kg"), zip(*runs, strict=True), strict=True):
        # Three standard errors of a deviation estimated from 20 000 samples.
        assert totals[field].deviation == pytest.approx(statistics.stdev(samples), rel=0.015)


def test_paint_follows_the_hull(estimate):
    spread = uncertainty(estimate(*DEVIATIONS))
    assert spread.totals["weight"].deviation == pytest.approx(
        math.hypot(1.2 * 0.04 * HULL, 0.02 * HULL, 30)
    )
    assert [item.id for item, _ in spread.ranked("weight")] == ["hull", "paint", "cranes"]


def test_defaults_come_from_the_source_or_the_origin(estimate):
    hull, paint, cranes = uncertainty(estimate("cranes.origin=catalogue")).items
    assert (hull.percent, paint.percent, cranes.percent) == pytest.approx((100 * 2 / 31, 10, 2))


def test_an_error_in_an_items_weight_leaves_its_own_centre_alone(estimate):
    parts = (
        "hull={parts: [{weight: 50, xg: 80}, {weight: 50, xg: 100}], "
        "xg: remove, sd: {weight: 10 %, xg: 0}}"
    )
    result = estimate(parts, "cranes=remove", "paint=remove")
    assert uncertainty(result).totals["xg"].deviation == pytest.approx(0, abs=1e-9)


def test_the_chapter_says_whether_the_margin_covers_it(estimate):
    assert "El margen de peso no cubre la incertidumbre" in words(html_of(estimate(*DEVIATIONS)))
    assert "El margen de peso cubre la incertidumbre" in words(
        html_of(estimate(*DEVIATIONS, "margins.weight=8 %"))
    )
    assert len(uncertainty(example("yacht")).ranked("weight")) == 5
    assert "Incertidumbre" not in example_html("tug")


def test_the_derivative_of_every_operation():
    formula = parse(
        "-a^b / sqrt(a) + ln(b) * exp(a) - log10(a) + abs(-b) + min(a, b) + max(a, b, 9)"
    )
    slopes = gradient(formula, {"a": 2, "b": 3})
    assert slopes["a"] == pytest.approx(
        -2.5 * 2**1.5 + math.log(3) * math.e**2 - 1 / (2 * math.log(10)) + 1
    )
    assert slopes["b"] == pytest.approx(-(2**2.5) * math.log(2) + math.e**2 / 3 + 1)
