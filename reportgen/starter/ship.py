"""Build the content of a new vessel file as plain data."""

import math
from collections.abc import Sequence

from reportgen.messages import say
from reportgen.methods.fleet import REGRESSIONS, usual_service_value
from reportgen.ships.arrangement import Tier
from reportgen.starter.brief import Brief
from reportgen.starter.lightship import MARGIN_PERCENT, lightship, moves_its_cargo
from reportgen.starter.writing import WORDS, Data, Noted, assumed, assumed_position

GUESSED = ("speed", "power", "crew")  # In the order in which each depends on the last.
BY_THE_FLEET = {"method": "fleet"}
_DECK_PER_PASSENGER = 5  # m² of L·B.
_CENTRE_OF_A_DECK, _ONE_DECK = 0.6, 2.8  # Of its height; and that height, in metres.
BALLAST_KG = 0.05  # Of B: in the double bottom.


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
    elif brief.uncalibrated:
        data["text"] = {"introduction": WORDS["uncalibrated"]}
    return data


def _vessel(brief: Brief) -> Data:
    layout, figures, guesses = brief.layout, dict(brief.figures), Data()
    kinds = (brief.type, *layout.service_like.split())
    fitted = REGRESSIONS.get(brief.type)
    if fitted and figures["Lpp"] < fitted.reach[0]:  # A small one is not a cruise ship in little.
        kinds = (*kinds[1:], brief.type)
    for name in (each for each in GUESSED if each not in figures):
        figure = usual_service_value(name, kinds, figures)
        figures[name] = max(2, round(figure)) if name == "crew" else float(f"{figure:.2g}")
        guesses[name] = Noted(assumed(figures[name]), say.starter.as_built())
    if brief.catamaran and brief.cb_is_of_one_hull:
        guesses["hull_breadth"] = Noted(assumed("0.2 * B"), say.starter.catamaran())
    if layout.passengers:
        room = figures["Lpp"] * figures["B"] / _DECK_PER_PASSENGER
        guests = min(layout.guests, math.ceil(room / 2))  # A guest has a cabin.
        guesses["passengers"] = assumed(guests or 10 * math.ceil(room / 10))
    guesses["range"] = assumed(brief.range)
    missing = {name: guess for name, guess in guesses.items() if name not in brief.typed}
    return {"type": brief.type, **brief.typed, **missing}


def _superstructure(tier: Tier) -> Data:
    row = dict(name=tier.name, origin="assumed", length=f"{tier.length} * L", height=tier.height)
    if tier.breadth < 1:
        row |= {"kind": "deckhouse", "breadth": f"{tier.breadth} * B"}
    if tier.start is not None:
        row["x"] = f"{tier.start} * L" if tier.start else 0
    return row


def _values(brief: Brief) -> Data:
    layout, tiers = brief.layout, [tier for tier in brief.tiers if not tier.apart]
    height = sum(tier.height for tier in tiers)
    lived_in = sum(tier.height for tier in tiers if tier.lived_in) / height
    places = {
        "engine_room": (f"{layout.engine_room} * L", "x_cm"),
        "house": (f"{layout.house} * L", "x_h"),
        "house_kg": (f"D + {1 - lived_in / 2:.2g} * erection_height", "z_h"),
        "upper_kg": (
            f"D + {_centre_above_deck(brief.tiers) / height:.2g} * erection_height",
            "z_sup",
        ),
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


def _centre_above_deck(tiers: Sequence[Tier]) -> float:
    """Return how high the steel of the tiers is, with each weighing in proportion to its volume."""
    floor = moment = volume = 0.0
    for tier in tiers:
        # A deck lies on top of its sides, so its centre is above the middle (Watson, p. 128).
        own = tier.height / 2 + (_CENTRE_OF_A_DECK - 0.5) * min(tier.height, _ONE_DECK)
        size = tier.length * tier.breadth * tier.height
        moment, volume = moment + size * (own if tier.apart else floor + own), volume + size
        floor += 0 if tier.apart else tier.height
    return moment / volume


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
    groups["stores"] = {"stores": stores}
    if brief.ballast:
        position = assumed_position(f"{layout.cargo_xg:.3g} * L", f"{BALLAST_KG} * B")
        ballast = {"name": WORDS["ballast"], "role": "constant", "weight": assumed(brief.ballast)}
        groups["stores"]["ballast"] = Noted(ballast | position, say.starter.ballast())
    return groups
