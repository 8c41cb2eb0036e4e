"""A file as people really save it gives the same ship as a clean one."""

import datetime
import unicodedata

import pytest

import reportgen
from tests.support import MINIMAL, item

SAVED = {
    "BOM": MINIMAL.encode("utf-8-sig"),
    "UTF-16": MINIMAL.encode("utf-16"),
    "UTF-16 with no mark": MINIMAL.encode("utf-16-be"),
    "Windows-1252 with CRLF": MINIMAL.replace("\n", "\r\n").encode("cp1252"),
    "non-breaking spaces": MINIMAL.replace(" ", "\u00a0"),
    "decomposed accents": unicodedata.normalize("NFD", MINIMAL),
    "decimal commas": MINIMAL.replace("32.2", "32,2").replace("0.48245 * ", "0,48245 · "),
    "upper case": MINIMAL.upper().replace("GRÚAS DE CUBIERTA", "Grúas de cubierta"),
    "lower case": MINIMAL.lower().replace("grúas de cubierta", "Grúas de cubierta"),
    "a type with a space": MINIMAL.replace("bulk_carrier", "Bulk Carrier"),
    "document marks": f"---\n{MINIMAL}...\n",
}


@pytest.mark.parametrize("text", SAVED.values(), ids=SAVED)
def test_the_same_ship(estimate, text):
    assert estimate(text=text).items == estimate().items


@pytest.mark.parametrize(
    ("typed", "tonnes"),
    [
        ("26,3", 26.3),
        ("1.352,5", 1352.5),
        ("1,352.5", 1352.5),
        ("32 000", 32000),
        ("1e3", 1000),
        ("010", 10),
        ("7961 kg", 7.961),
        ("7961KG", 7.961),
        ("1.234.567 kg", 1234.567),
        ("2 × 3,5 − 1", 6),
        ("200 * 5%", 10),
        ("=4*5", 20),
        ("'12'", 12),
    ],
)
def test_numbers(estimate, typed, tonnes):
    text = MINIMAL.replace("weight: 42", f"weight: {typed}").replace("count: 4", "count: 1")
    assert item(estimate(text=text), "cranes").weight == pytest.approx(tonnes)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("power=4050kW", 4050),
        ("power=2000 CV", 1470.9975),
        ("power=2000 hp", 1491.39974),
        ("power=4,05 MW", 4050),
        ("speed=17 nudos", 17),
        ("B=32200 mm", 32.2),
        ("wetted_surface=9000 m2", 9000),
        ("range=1852 km", 1000),
        ("Cb=85 %", 0.85),
    ],
)
def test_units(estimate, change, expected):
    assert estimate(f"vessel.{change}").particular(change.split("=")[0]) == pytest.approx(expected)


def test_litres_and_cubic_metres(estimate):
    for volume in ("400 m3", "400000 l"):
        result = estimate(f"cargo.weight={{method: fire_fighting, volume: {volume}}}")
        assert item(result, "cargo").weight == pytest.approx(2)


def test_what_yaml_would_turn_into_something_else_stays_text(estimate):
    result = estimate(
        text=MINIMAL.replace(
            "project:\n", "project:\n  number: 14-03\n  revision: NO\n  course: 1.10\n"
        )
    )
    assert result.vessel.project.details == {"number": "14-03", "revision": "NO", "course": "1.10"}


@pytest.mark.parametrize(
    "typed",
    [
        "2016-09-10",
        "10/09/2016",
        "10-9-16",
        "10.09.2016",
        "10 de Septiembre de 2016",
        "10-sep-2016",
    ],
)
def test_dates(estimate, typed):
    assert estimate(f"project.date={typed}").vessel.project.date == datetime.date(2016, 9, 10)


def test_accents_and_spaces_in_ids_and_paths(save):
    text = MINIMAL.replace("cranes:", "Grúa de proa:").replace(
        "0.007 * hull.weight", "grúa_de_proa.weight / 2"
    )
    result = reportgen.calculate(
        reportgen.load(save(text.replace("at: hull", "at: Grúa de proa"), "Mi diseño/Ría.yaml"))
    )
    assert (item(result, "paint").weight, item(result, "paint").kg) == (84, 27)
