"""Changing one particular moves what each data sheet derives from it, and nothing else."""

from math import exp, log10

import pytest

from tests.support import SHIPS, example, item

PARTICULARS = {
    "ferry": {"Lpp": 83.16, "B": 26.3, "D": 7.65, "T": 4, "Cb": 0.6},
    "tug": {"Lpp": 26.8, "B": 11, "D": 5.45, "T": 4.45, "Cb": 0.53},
    "roro": {"Lpp": 167.22, "B": 28.2, "D": 9.53, "T": 6.09, "Cb": 0.539},
    "tanker": {"Lpp": 263.6, "B": 48, "D": 24, "T": 17.2, "Cb": 0.823},
    "yacht": {"Lpp": 111.15, "B": 21.63, "D": 8.77, "T": 5.17, "Cb": 0.56},
}
ALL = "Lpp B D T Cb"
# Item: the particulars behind its weight, its XG and its KG. What is left out is a plain figure,
# or follows from plain figures such as a stated displacement or wetted surface.
DERIVED = {
    "ferry": {
        "hull": (ALL, "", "Lpp B Cb"),  # KG takes the depth to the uppermost deck, not D.
        "main_engines": ("", "", "D T"),
        "paint": (ALL, "", "Lpp B Cb"),
        "mooring": ("", "Lpp", "D"),
        "fire_fighting": ("", "", "D T"),
        "electrical": ("Lpp", "", "Lpp B Cb"),
        "hull_piping": ("Lpp B", "", "Lpp B Cb"),
        "ramps": ("", "", "D"),
        "funnel": ("Lpp B", "", ""),
    },
    "tug": {
        "hull": ("Lpp B D", "Lpp", "D"),
        "machinery": ("", "", "D T"),
        "electrical": ("Lpp", "Lpp", "D"),
        "hull_piping": ("Lpp B", "Lpp", "D"),
        "engine_room_fire": ("Lpp B", "", ""),
        "funnel": ("Lpp B", "", ""),
        "floor_plates": ("B", "", ""),
        "paint": ("Lpp B D", "Lpp", "D"),
        "fire_fighting": ("B D", "", ""),
        "cathodic_protection": ("Lpp B T Cb", "Lpp", "D"),
        "gangway": ("D T", "", ""),
    },
    "roro": {
        "hull": (ALL, "Lpp", "Lpp B D Cb"),
        "floor_plates": ("B", "", "D"),
        "loose_tanks": ("", "", "D"),
        "engine_room_fire": ("Lpp B", "", ""),
        "steering": ("Lpp B T", "", ""),
        "mooring": ("", "Lpp", "D"),
        "paint": (ALL, "", "D"),
        "cathodic_protection": ("Lpp B T Cb", "", "D"),
        "hull_piping": ("Lpp B", "Lpp", "D"),
        "funnel": ("Lpp B", "", ""),
    },
    "tanker": {  # The equipment number stays in its band, so the anchoring gear stays too.
        "hull": (ALL, "Lpp", "Lpp B D Cb"),
        "bulwark": ("Lpp", "", ""),
        "electrical": ("Lpp", "", ""),
        "hull_piping": ("Lpp B", "Lpp", ""),
        "funnel": ("Lpp B", "", ""),
        "engine_room_fire": ("Lpp B", "", ""),
        "fire_fighting": ("Lpp B", "", ""),
        "paint": (ALL, "Lpp", "Lpp B D Cb"),
        "cathodic_protection": ("", "Lpp", "Lpp B D Cb"),
    },
    "yacht": {
        "hull": (ALL, "", "D"),
        "engine_room_fire": ("B", "", ""),  # It takes the engine room's length.
        "floor_plates": ("B", "", ""),
        "paint": (ALL, "", ""),
        "cathodic_protection": ("Lpp B T Cb", "", ""),
        "hull_piping": ("Lpp B", "", "D"),
        "funnel": ("Lpp B", "", ""),
    },
}
FIELDS = ("weight", "xg", "kg")


def numeral(L, B, D, T):
    return L * (B + T) + 0.85 * L * (D - T)


def watson(K, E, D, T, Cb):
    return K * E**1.36 * (0.65 + 0.5 * (Cb + (1 - Cb) * (0.8 * D - T) / (3 * T)))


def harvald_jensen(Cso, displacement, volume):
    u = log10(displacement / 100)
    return (Cso + 0.064 * exp(-0.5 * u - 0.1 * u**2.45)) * volume


def ferry(L, B, D, T, Cb):
    demihull, bare = numeral(L, 5.5, D, T), numeral(L, B, D, T)
    upper_works = (bare + 0.85 * 85 * 12.2) ** 1.36 - bare**1.36
    return 0.036 * (2 * demihull**1.36 + upper_works) * (1 + 0.5 * (Cb - 0.7)) / 2.9


def tug(L, B, D, T, Cb):
    return harvald_jensen(0.0892, 712.68, L * B * D + 0.8 * B * (1.45 * L - 11))


def roro(L, B, D, T, Cb):
    return watson(0.038, L * (B + D) + 0.85 * L * (D - T) + 0.8 * (14.5 * L - 11), D, T, Cb)


def tanker(L, B, D, T, Cb):
    return (
        watson(0.0317, numeral(L, B, D, T) + 0.75 * 416.4, D, T, Cb)
        + harvald_jensen(0.0752, 186563, L * B * D + 8339.28)
        + 0.0658 * L**1.7 * B**0.102 * D**0.886
    ) / 3


def yacht(L, B, D, T, Cb):
    tiers = 112.15 * 2.4 + 95.41 * 3 + 71.78 * 3 + 54.66 * 3.99
    return 1.095 * watson(0.035, numeral(L, B, D, T) + 0.85 * tiers, D, T, Cb)


HULLS = {hull.__name__: hull for hull in (ferry, tug, roro, tanker, yacht)}
pytestmark = [
    pytest.mark.parametrize("name", ALL.split()),
    pytest.mark.parametrize("ship", SHIPS),
]


def three_per_cent_more(ship, name):
    """The new particulars, and the estimate with them."""
    value = round(1.03 * PARTICULARS[ship][name], 3)
    return PARTICULARS[ship] | {name: value}, example(ship, f"vessel.{name}={value}")


def test_only_what_derives_from_the_particular_moves(ship, name):
    _, changed = three_per_cent_more(ship, name)
    moved = {
        (before.id, field)
        for before, after in zip(example(ship).items, changed.items, strict=True)
        for field in (*FIELDS, "yg")
        if getattr(after, field) != pytest.approx(getattr(before, field), abs=1e-9)
    }
    assert moved == {
        (item_id, field)
        for item_id, sources in DERIVED[ship].items()
        for field, particulars in zip(FIELDS, sources, strict=True)
        if name in particulars.split()
    }


def test_the_hull_takes_its_new_weight(ship, name):
    particulars, changed = three_per_cent_more(ship, name)
    expected = HULLS[ship](*particulars.values())
    assert item(changed, "hull").weight == pytest.approx(expected, rel=1e-9)
