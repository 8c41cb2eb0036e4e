"""Curves whose centroid is known in closed form."""

import pytest

from tests.support import html_of, item, words


def centroid(estimate, curve):
    return item(estimate(f"hull.xg={{method: area_curve, curve: {curve}}}"), "hull").xg


def test_rectangle(estimate):
    assert centroid(estimate, [[-4, 50], [100, 50]]) == pytest.approx(48)


def test_triangle_at_uneven_stations(estimate):
    assert centroid(estimate, [[x, 2 * x] for x in (0, 7, 30, 31, 90)]) == pytest.approx(60)


def test_half_parabola_with_half_stations_at_the_ends(estimate):
    curve = [[x, 6400 - x * x] for x in (0, 5, 10, 25, 40, 55, 70, 75, 80)]
    assert centroid(estimate, curve) == pytest.approx(3 / 8 * 80)


def test_areas_alone_span_the_length(estimate):
    assert centroid(estimate, [n * n for n in range(11)]) == pytest.approx(3 / 4 * 183)


def test_the_report_tabulates_the_integration(estimate):
    text = words(html_of(estimate("hull.xg={method: area_curve, curve: [[0, 10], [50, 10]]}")))
    assert "Total 500,00 12 500,00" in text


@pytest.mark.parametrize(
    ("curve", "cause"),
    [
        ("[[0, 1]]", "two or more"),
        ("[[5, 1], [2, 1]]", "x must grow"),
        ("[[0, 1], [2, -1]]", "cannot be negative"),
        ("[0, 0, 0]", "division by zero"),
    ],
)
def test_a_faulty_curve(refusal, curve, cause):
    assert cause in refusal(f"hull.xg={{method: area_curve, curve: {curve}}}")
