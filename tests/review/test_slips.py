"""Sound ships raise no false alarm, and a slip in one is said, once and at its cause.

The ships in `sound_ships/` are made up. A model wrote them without seeing the review's bounds.
"""

from collections import Counter
from pathlib import Path
from random import Random

import pytest

from reportgen.review.review import review
from reportgen.ships import ARRANGEMENTS
from reportgen.starter.first_file import first_file
from tests.review.slips import NOTATION, OTHERS, calculated, findings_of, outcome, slips_in

SHIPS = {
    path.stem: path.read_text("utf-8")
    for path in sorted(Path(__file__).with_name("sound_ships").glob("*.yaml"))
}
ERRORS = ("overweight", "deadweight-short")
EACH_KIND = 8  # The slips of each kind that are drawn for each ship.


@pytest.mark.parametrize("name", SHIPS)
def test_a_sound_ship_raises_nothing(name):
    assert [each.message for each in review(calculated(SHIPS[name])) if not each.reason] == []


def drawn(text, random):
    slips = list(slips_in(text))
    for kind in (*NOTATION, *OTHERS):
        alike = [each for each in slips if each.kind == kind]
        yield from random.sample(alike, min(EACH_KIND, len(alike)))


@pytest.mark.slow
def test_slips_that_matter_are_said():
    random, tried, unsaid, repeated = Random(21), Counter(), [], 0
    for name, text in SHIPS.items():
        sound = calculated(text)
        known = findings_of(sound)
        for slip in drawn(text, random):
            added = outcome(sound, known, slip)
            if added in ("harmless", "refused"):
                continue
            tried[slip.kind] += 1
            repeated += (
                sum(code not in ("overweight", "deadweight-short") for code, *_ in added) > 1
            )
            if not added:
                unsaid.append((slip.kind, name, slip.line, slip.after))
    assert all(tried[kind] for kind in (*NOTATION, *OTHERS)), tried
    assert [each for each in unsaid if each[0] in (*NOTATION, "sign")] == []
    assert len(unsaid) <= sum(tried[kind] for kind in OTHERS) / 10, unsaid
    assert repeated <= tried.total() / 20


TIER = "superstructures: [{name: Castillo, length: 30, height: %s}]\nrosca:"


@pytest.mark.parametrize(
    ("name", "old", "new", "code", "cause", "meant"),
    [
        ("seiner", "Loa: 76, Lpp: 66", "Lpp: 660", "unlikely-proportion", "vessel.Lpp", 66),
        ("seiner", "B: 13.6", "B: 136", "unlikely-proportion", "vessel.B", 13.6),
        ("seiner", "D: 9.0", "D: 90", "unlikely-proportion", "vessel.D", 9),
        ("seiner", "T: 6.2", "T: 0.62", "unlikely-proportion", "vessel.T", 6.2),
        ("seiner", "Cb: 0.58", "Cb: 0.058", "unlikely-proportion", "vessel.Cb", 0.58),
        ("seiner", "velocidad: 16", "velocidad: 160", "unlikely-proportion", "vessel.speed", 16),
        ("seiner", "5000 CV", "450", "unlikely-proportion", "vessel.power", 4500),
        ("seiner", "rosca:", TIER % 25, "unlikely-proportion", "superstructures.1.height", 2.5),
        ("seiner", "kg: 0.15", "kg: 2 m", "unlikely-proportion", "margins.kg", 0.2),
        ("seiner", "peso: 5 %", "peso: 0.05 %", "unlikely-proportion", "margins.weight", 5),
        ("seiner", "98 %", "0.98 %", "unlikely-proportion", "Gasóleo", 98),
        ("seiner", "{peso: 92,", "{peso: 9.2,", "unlikely-proportion", "Habilitación", 92),
        (
            "seiner",
            "xg: 45, kg: 10}\n    I",
            "xg: 45, kg: 1}\n    I",
            "unlikely-position",
            "Hab",
            0,
        ),
        ("seiner", "peso: 790", "peso: 790 kg", "unlikely-proportion", "Acero del casco", 790),
        ("product_tanker", "weight: 205", "weight: 205 kg", "unlikely-proportion", "Caseta", 205),
        ("seiner", "peso: 1150", "peso: 115", "deadweight-unused", "Atún en cubas", 0),
        ("seiner", "peso: 1150", "peso: -1150", "minus-sign", "Atún en cubas", 0),
        ("seiner", "peso: 32,", "peso: -32,", "minus-sign", "Maquinilla de cerco", 0),
        ("patrol_boat", "rate: 105", "rate: -105", "minus-sign", "Alojamientos.rate", 0),
        ("general_cargo", "weight: 440", "weight: 44", "unlikely-proportion", "Equipo y hab", 440),
        ("general_cargo", "weight: 205", "weight: 20.5", "unlikely-proportion", "Planta", 205),
        ("general_cargo", "DWT: 5200", "DWT: 520", "unlikely-proportion", "deadweight", 5200),
        ("general_cargo", "kg: 4.8", "kg: 0.48", "unlikely-position", "Carga en bodegas", 0),
        ("general_cargo", "kg: 9.6", "kg: 0.96", "unlikely-position", "Equipo y hab", 0),
    ],
)
def test_a_slip_is_warned_of_once_at_its_cause(name, old, new, code, cause, meant):
    assert SHIPS[name].count(old) == 1
    slipped = calculated(SHIPS[name].replace(old, new))
    finding, *others = (f for f in review(slipped) if f.severity == "warning" and not f.reason)
    assert [each.message for each in others] == []
    assert finding.code == code and cause in f"{finding.item} {finding.message}"
    assert finding.figures.get("meant", 0) == pytest.approx(meant)


def test_accepting_a_cause_brings_back_what_it_explained():
    text = SHIPS["general_cargo"].replace("B: 15.8", "B: 158")
    accepted = "accept: [{code: unlikely-proportion, reason: Es una plataforma.}]\n"
    assert [each.code for each in review(calculated(text))] == ["unlikely-proportion"]
    assert "deadweight-unused" in [each.code for each in review(calculated(text + accepted))]


@pytest.mark.parametrize("item", ["{name: Descuento por huecos, weight: -60", "{weight: -5"])
def test_a_deduction_is_no_slip(item):
    line = f"  machinery:\n    a: {item}, xg: 40, kg: 8}}\n"
    assert review(calculated(SHIPS["general_cargo"].replace("  machinery:\n", line))) == ()


# Lpp, B, D, T and Cb of a small and a large ship of each type.
SIZES = {
    "tanker": [(50, 10, 4.5, 3.8, 0.74), (320, 60, 30, 21, 0.82)],
    "lng_carrier": [(90, 17, 10, 5.5, 0.72), (280, 45, 26, 11.5, 0.76)],
    "lpg_carrier": [(70, 12.5, 6, 4.8, 0.7), (150, 25, 15, 9.5, 0.74)],
    "bulk_carrier": [(90, 15, 8, 6, 0.78), (280, 45, 24.5, 18, 0.85)],
    "container": [(100, 17, 8.5, 6.5, 0.68), (280, 40, 24, 13.5, 0.66)],
    "general_cargo": [(40, 8.5, 4, 3.2, 0.7), (150, 23, 13, 9.5, 0.78)],
    "roro": [(60, 14, 5, 3.2, 0.62), (220, 32, 20, 8, 0.65)],
    "ropax": [(40, 11, 3.8, 2.4, 0.55), (180, 28, 9.5, 6.6, 0.6)],
    "car_carrier": [(100, 20, 18, 6, 0.58), (190, 32.2, 33, 9.5, 0.6)],
    "passenger": [(18, 5.5, 2.2, 1.2, 0.5), (280, 36, 11.3, 8.4, 0.68)],
    "fast_ferry": [(28, 8.5, 3, 1.3, 0.5), (100, 28, 8, 3.8, 0.6)],
    "yacht": [(15, 4.5, 2.4, 1.1, 0.4), (24, 6, 3.2, 1.7, 0.45), (90, 15, 8, 4.3, 0.55)],
    "tug": [(14, 5.5, 2.5, 2, 0.5), (40, 13, 6.5, 5.3, 0.58)],
    "dredger": [(50, 11.5, 4.5, 3.6, 0.8), (160, 32, 14, 11.5, 0.86)],
    "supply": [(30, 8.5, 3.5, 2.6, 0.6), (80, 19, 8, 6.5, 0.73)],
    "offshore": [(60, 15, 6.5, 5, 0.68), (120, 25, 11, 7.5, 0.74)],
    "fishing": [(12, 4.5, 2.1, 1.7, 0.5), (76, 14.3, 9.3, 6.5, 0.6)],
}


@pytest.mark.slow
@pytest.mark.parametrize("kind", ARRANGEMENTS)
def test_a_new_file_raises_nothing(kind):
    for size in SIZES[kind]:
        pairs = zip(("Lpp", "B", "D", "T", "Cb"), size, strict=True)
        written = first_file("new.yaml", kind, [f"vessel.{name}={value}" for name, value in pairs])
        assert [each.message for each in review(written.estimate)] == [], size
        assert "\ndecimal: point\n" in written.text
