"""Build the content of a new vessel file as plain data."""

import math

from reportgen.messages import say
from reportgen.methods.fleet import usual_service_value
from reportgen.ships.arrangement import Tier
from reportgen.starter.brief import Brief
from reportgen.starter.lightship import MARGIN_PERCENT, lightship, moves_its_cargo
from reportgen.starter.writing import WORDS, Data, Noted, assumed, assumed_position

GUESSED = ("speed", "power", "crew")  # In the order in which each depends on the last.
BY_THE_FLEET = {"method": "fleet"}
_DECK_PER_PASSENGER = 5  # m² of L·B.


def ship_file(brief: Brief) -> Data:
    superstructures = [_superstructure(tier) for tier in brief.tiers]
    data: Data = {
        "format": 1,
        "decimal": "point",
        "project": Noted(dict(brief.project), say.starter.project()),
        "vessel": _vessel(brief),
        "superstructures": Noted(superstructures, say.starter.superstructures()),
        "values": _values(brief),
        "lightship": lightship(brief),
        "margins": {
            "weight": assumed(f"{MARGIN_PERCENT} %"),
            "kg": {"value": "0.1 * sqrt(D)", "source": "watson"},
        },
        "deadweight": _deadweight(brief),
    }
    if not brief.reliable:
        data["text"] = {"introduction": WORDS["no_estimate"], "conclusions": WORDS["no_conclusion"]}
    return data


def _vessel(brief: Brief) -> Data:
    layout, figures, guesses = brief.layout, dict(brief.figures), Data()
    for name in (each for each in GUESSED if each not in figures):
        figure = usual_service_value(name, (brief.type, *layout.service_like.split()), figures)
        figures[name] = max(2, round(figure)) if name == "crew" else float(f"{figure:.2g}")
        guesses[name] = Noted(assumed(figures[name]), say.starter.as_built())
    if brief.catamaran and brief.cb_is_of_one_hull:
        guesses["hull_breadth"] = Noted(assumed("0.2 * B"), say.starter.catamaran())
    if layout.passengers:
        many = 10 * math.ceil(figures["Lpp"] * figures["B"] / (10 * _DECK_PER_PASSENGER))
        guesses["passengers"] = assumed(layout.guests or many)
    guesses["range"] = assumed(brief.range)
    missing = {name: guess for name, guess in guesses.items() if name not in brief.typed}
    return {"type": brief.type, **brief.typed, **missing}


def _superstructure(tier: Tier) -> Data:
    row = dict(name=tier.name, origin="assumed", length=f"{tier.length} * L", height=tier.height)
    if tier.breadth < 1:
        row |= {"kind": "deckhouse", "breadth": f"{tier.breadth} * B"}
    if tier.start:
        row["x"] = f"{tier.start} * L"
    return row


def _values(brief: Brief) -> Data:
    layout, tiers = brief.layout, brief.tiers
    height = sum(tier.height for tier in tiers)
    lived_in = sum(tier.height for tier in tiers if tier.lived_in) / height
    places = {
        "engine_room": (f"{layout.engine_room} * L", "x_cm"),
        "house": (f"{layout.house} * L", "x_h"),
        "house_kg": (f"D + {1 - lived_in / 2:.2g} * erection_height", "z_h"),
    }
    values: Data = {"expected": brief.expected}
    if brief.factor is not None:
        by_fleet = brief.expected == BY_THE_FLEET
        factor = {
            "value": brief.factor,
            "origin": "estimate" if by_fleet else "assumed",
            "name": WORDS["calibration"],
            "symbol": "k",
            "note": WORDS["to_the_fleet" if by_fleet else "to_a_share"],
        }
        values["calibration"] = Noted(factor, say.starter.calibration())
    for name, (formula, symbol) in places.items():
        values[name] = assumed(formula, name=WORDS[name], symbol=symbol, unit="m")
    return values | {
        "hours": {"method": "endurance"},
        "days": {"value": "hours / 24", "name": WORDS["days"], "symbol": "t_d", "unit": "días"},
    }


def _deadweight(brief: Brief) -> Data:
    layout, groups = brief.layout, Data()
    if layout.cargo:
        xg = layout.cargo_xg + (brief.shift if moves_its_cargo(brief) else 0)
        position = assumed_position(f"{xg:.3g} * L", layout.cargo_kg)
        cargo = {"name": layout.cargo, "weight": assumed(brief.cargo), **position}
        groups["payload"] = {"cargo": Noted(cargo, say.starter.cargo())}
    crew = {"count": "crew", "weight": assumed("125 kg"), **assumed_position("house", "house_kg")}
    groups["people"] = {"crew": crew}
    if layout.passengers or "passengers" in brief.typed:
        each = assumed("90 kg" if layout.outfit == "itemised" else "125 kg")
        groups["people"]["passengers"] = {"count": "passengers", "weight": each, "at": "crew"}
    fuel = dict(method="fuel", sfc=assumed(190), power=assumed("0.85 * power"), hours="hours")
    water = {"method": "fresh_water", "days": "days"}
    provisions = {"method": "provisions", "days": "days"}
    groups["consumables"] = {
        "fuel": {"weight": fuel, **assumed_position("engine_room + 0.1 * L", "0.3 * D")},
        "lube_oil": {"weight": {"method": "lube_oil_share", "percent": assumed(3.5)}, "at": "fuel"},
        "fresh_water": {"weight": water, **assumed_position("house", "0.5 * D")},
        "provisions": {"weight": provisions, **assumed_position("house", "D")},
    }
    stores = {"weight": assumed("min(0.005 * displacement; 100)"), "at": "provisions"}
    return groups | {"stores": {"stores": stores}}
