import re

import pytest

from reportgen.document.illustrations import Illustrations
from reportgen.document.scenes import scene_of
from reportgen.figures.geometry import bounds
from reportgen.figures.outline import outline
from reportgen.figures.plate.zone import in_zone
from reportgen.figures.sketch import with_zone
from tests.support import example, example_html


def scene(name, *changes):
    return scene_of(example(name, *changes), "lightship", "Rosca")


def mark(name, title, *changes):
    return next(each for each in scene(name, *changes).marks if each.name.startswith(title))


def numbers(drawing):
    return re.findall(r">(\d+)</text>", drawing.svg("a"))


def test_a_catamarans_machinery_is_in_its_hulls():
    for title in ("Motores", "Equipo de gobierno"):
        assert (mark("ferry", title).y, mark("ferry", title).paired) == (pytest.approx(10.4), True)
    assert not mark("ferry", "Habilitación").paired


def test_twin_thrusters_stand_apart_unless_they_are_placed():
    assert mark("tug", "Hélices").paired
    assert not mark("tug", "Hélices", "propellers.yg=0").paired
    assert mark("tug", "Hélices", "propellers.yg=±3").y == 3


@pytest.mark.parametrize(
    ("name", "title", "role"),
    [
        ("yacht", "Chimenea", "spar"),  # Its centre is under the top deck, in its trunk.
        ("roro", "Chimenea", "funnel"),
        ("tanker", "Grúas de carga", "house"),
        ("tug", "Grúa", "house"),
        ("roro", "Rampas de popa", "gear"),
    ],
)
def test_gear_is_drawn_round_its_marker(name, title, role):
    at = mark(name, title)
    boxes = [bounds(each.points) for each in outline(scene(name).ship).profile if each.role == role]
    assert any(
        abs((b.left + b.right) / 2 - at.x) < 0.5 and b.bottom <= at.z <= b.top and b.width < 25
        for b in boxes
    )


def test_a_crowded_zone_is_numbered_in_its_enlargement():
    crowded, draw = with_zone(scene("tanker")), Illustrations(example("tanker"))
    inside = {str(each.number) for each in crowded.marks if in_zone(crowded.zone, each)}
    assert len(inside) >= 12 and inside <= set(numbers(draw.detail("Rosca")))
    assert Illustrations(example("trawler")).detail("Rosca") is None


def test_the_plan_is_numbered_too():
    printed = numbers(Illustrations(example("ferry")).sketch("Rosca"))
    assert printed.count("13") >= 3  # In the profile, the plan and the key.


def test_the_deadweight_is_drawn_where_it_is_placed():
    assert "Centros de gravedad del peso muerto" in example_html("yacht")
    assert "Centros de gravedad del peso muerto" not in example_html("tug")
