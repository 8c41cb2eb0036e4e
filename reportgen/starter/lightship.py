"""Build the `lightship` section of a new vessel file from published formulas and typical items."""

from reportgen.messages import say
from reportgen.methods.machinery import HIGH_SPEED_RATE, LIGHT_PLANT
from reportgen.ships import SHIP_TYPES
from reportgen.starter.brief import Brief
from reportgen.starter.writing import WORDS, Data, Noted, assumed, assumed_position

MARGIN_PERCENT = 5
_SLOW_ENGINES_FROM = 120  # Metres of length.
_SHORTEST_FOR_PARSONS = 60  # Likewise.
_SMALLEST_FOR_HARVALD = 100  # Tonnes of displacement.
_DECK_RATE, _FAST_CRAFT_DECK_RATE = 160, 100  # Accommodation, in kg/m².
_OUTFIT_KG = {
    "volume": assumed("0.8 * house_kg"),
    # Watson's shares for XG: in the engine room, in the deckhouse and on deck.
    "workboat": assumed("0.25 * D / 2 + 0.375 * house_kg + 0.375 * (D + 1)"),
}


def lightship(brief: Brief) -> Data:
    if brief.by_shares:
        return _by_shares(brief)
    outfit = _itemised(brief) if brief.layout.outfit == "itemised" else _whole_outfit(brief)
    return {
        "structure": {"hull": _hull(brief), **_fixed_ballast(brief)},
        "machinery": _plant(brief) | _thrusters(brief) | _fittings(brief, "machinery"),
        "outfit": outfit | _fittings(brief, "outfit"),
    }


def _by_shares(brief: Brief) -> Data:
    def item(weight: str, centre: Data) -> Noted:
        return Noted({"weight": assumed(weight), **centre}, say.starter.share())

    net = 1 / (1 + MARGIN_PERCENT / 100) - brief.fixed_ballast
    structure, machinery, outfit = (f"{net * each:.4f} * expected" for each in brief.layout.shares)
    if brief.layout.high_speed:  # Its engines alone may weigh more than that share.
        machinery = f"max({machinery}; {HIGH_SPEED_RATE} * power)"
    hull = {key: value for key, value in _hull(brief).items() if key != "weight"}
    return {
        "structure": {
            "note": WORDS["by_shares"],
            "hull": item(structure, hull),
            **_fixed_ballast(brief),
        },
        "machinery": {"machinery": item(machinery, assumed_position("engine_room", "0.45 * D"))},
        "outfit": {"outfit": item(outfit, assumed_position("house", "0.8 * house_kg"))},
    }


def _fixed_ballast(brief: Brief) -> Data:
    if not brief.fixed_ballast:
        return {}
    item = {
        "name": WORDS["fixed_ballast"],
        "weight": assumed(f"{brief.fixed_ballast:g} * expected"),
        **assumed_position("0.48 * L", "0.1 * T"),
    }
    return {"fixed_ballast": Noted(item, say.starter.ballast())}


def _method(brief: Brief, method: str, **inputs: object) -> Data:
    return _calibrated(brief, {"method": method, **inputs})


def _calibrated(brief: Brief, value: Data) -> Data:
    return value if brief.factor is None else value | {"times": "calibration"}


def _call(brief: Brief, method: str, name: str) -> Data:
    """Return the YAML data that selects an estimation method for the generated ship."""
    borrowed = brief.borrowed(method, name)
    return {"method": method, **({name: assumed(borrowed)} if borrowed else {})}


def _hull(brief: Brief) -> Data:
    layout = brief.layout
    if layout.hull_xg is None:
        xg: Data = {"method": "parsons_hull_xg"}
    else:
        xg = assumed(f"{layout.hull_xg + (0 if moves_its_cargo(brief) else brief.shift):.3g} * L")
    # Parsons's formula is for merchant hulls. A smaller craft has more sheer and bulwark.
    is_merchant = SHIP_TYPES[brief.type].family in ("cargo", "room")
    is_long = brief.figures["Lpp"] >= _SHORTEST_FOR_PARSONS
    bare = {"method": "parsons_hull_kg" if is_merchant and is_long else "mandel_kg"}
    kg = {"method": "steel_kg", "bare": bare, "upper": "upper_kg"}
    return {"weight": _structure(brief), "xg": xg, "kg": Noted(kg, say.starter.hull_kg())}


def moves_its_cargo(brief: Brief) -> bool:
    """Return whether `new` brings the ship to zero trim by moving its cargo, not its hull."""
    return brief.layout.hull_xg is None or brief.cargo > 0.3 * brief.figures["displacement"]


def _structure(brief: Brief) -> Data | Noted:
    watson, harvald = _call(brief, "watson", "K"), _call(brief, "harvald_jensen", "Cso")
    small = brief.figures["displacement"] < _SMALLEST_FOR_HARVALD
    if brief.catamaran:
        watson["method"] = "watson_catamaran"
        if not brief.cb_is_of_one_hull:
            watson |= {"hull_breadth": assumed("0.2 * B"), "Cb": assumed("Cb / 0.4")}
    if brief.layout.high_speed:
        return Noted(_method(brief, "steel_to_aluminium", steel=watson), say.starter.aluminium())
    if not brief.watson and not small:
        return Noted(_calibrated(brief, harvald), say.starter.outside_watson())
    alone = small or brief.layout.watson_alone or not brief.harvald
    return _calibrated(brief, watson if alone else {"mean": [watson, harvald]})


def _plant(brief: Brief) -> Data:
    layout, centre = brief.layout, {"xg": "engine_room", "kg": {"method": "machinery_kg"}}
    whole = say.starter.whole_plant()
    if brief.propulsion in ("diesel_electric", "hybrid"):
        plant = {"name": WORDS["electric_plant"], "weight": _method(brief, "diesel_electric_plant")}
        items: Data = {"machinery": Noted(plant | centre, whole)}
        if brief.propulsion == "hybrid":
            weight = {"method": "batteries", "energy": assumed("power * 0.5 h")}
            items["batteries"] = {"weight": weight, "at": "machinery"}
        return items
    if brief.propulsion == "steam" or layout.tug_plant:
        method = "steam_plant" if brief.propulsion == "steam" else "tug_machinery"
        return {"machinery": Noted({"weight": _method(brief, method), **centre}, whole)}
    slow = layout.rpm <= 300
    rpm = assumed(750 if slow and brief.figures["Lpp"] < _SLOW_ENGINES_FROM else layout.rpm)
    rest: Data = _call(brief, "remaining_machinery", "K")
    if layout.high_speed:
        # The factor corrects formulas for large ships. An engine weighs what its power needs.
        engines: Data = {"weight": {"method": "engine_by_power", "rate": "high_speed"}}
        rest["K"] = Noted(assumed(LIGHT_PLANT), say.starter.frigates())
    elif layout.engines > 1:
        each = _method(brief, "watson_engine", power="power / main_engines.count", rpm=rpm)
        engines = {"count": assumed(layout.engines), "weight": each}
    else:
        engines = {"weight": _method(brief, "watson_engine", rpm=rpm)}
    remaining = {"weight": _calibrated(brief, rest), "at": "main_engines"}
    return {
        "main_engines": Noted(engines | centre, say.starter.engines()),
        "remaining_machinery": Noted(remaining, say.starter.remaining()),
    }


def _thrusters(brief: Brief) -> Data:
    if not brief.layout.thrusters:
        return {}
    weight = _method(brief, "bow_thruster", rating=assumed(f"{brief.layout.thrusters} * power"))
    return {"bow_thrusters": {"weight": weight, **assumed_position("0.93 * L", "0.4 * T")}}


def _fittings(brief: Brief, group: str) -> Data:
    items = {}
    for each in brief.layout.fittings:
        if each.group == group:
            weight = assumed(f"{each.share / 100:g} * expected")
            position = assumed_position(f"{each.xg} * L", each.kg)
            items[each.id] = Noted({"weight": weight, **position}, say.starter.share())
    return items


def _whole_outfit(brief: Brief) -> Data:
    kind = brief.layout.outfit
    method = f"outfit_{kind}"
    weight: Data = _call(brief, method, "K") if kind == "area" else {"method": method}
    if brief.listed_apart:
        weight["minus"] = {"percent": assumed(brief.listed_apart), "reason": WORDS["listed_apart"]}
    item = {
        "weight": _calibrated(brief, weight),
        "xg": {"method": "watson_outfit_xg", "machinery": "engine_room", "deckhouse": "house"},
        "kg": _OUTFIT_KG.get(kind, {"method": "parsons_outfit_kg"}),
    }
    return {"outfit": Noted(item, say.starter.whole_outfit())}


def _itemised(brief: Brief) -> Data:
    """Return YAML data listing the equipment item by item, for ships with no overall formula."""
    fast, top = brief.layout.high_speed, "D + erection_height"
    decks = sum(tier.length * tier.breadth for tier in brief.tiers if tier.lived_in)
    cable = {"lc": {"method": "cable_length_roro"}} if brief.borrowed("electrical", "lc") else {}
    at_least_50 = {"max": [{"method": "equipment_number"}, 50]}
    short = {"EN": at_least_50} if brief.figures["Lpp"] < 30 else {}
    items: Data = {
        "accommodation": {
            "area": assumed(f"{decks:.2g} * L * B"),
            "rate": _calibrated(brief, assumed(_FAST_CRAFT_DECK_RATE if fast else _DECK_RATE)),
            "xg": "house",
            "kg": "house_kg",
        },
        "hvac": {"weight": _method(brief, "hvac"), "at": "accommodation"},
        "lifesaving": {"weight": _method(brief, "lifesaving"), "at": "accommodation"},
        "paint": {"weight": {"method": "paint"}, "at": "hull"},
        "hull_piping": {
            "weight": _method(brief, "hull_piping_root_lb" if fast else "hull_piping_root_l"),
            "at": "hull",
        },
        "electrical": {"weight": _method(brief, "electrical", **cable), "at": "hull"},
        "anchoring": {
            "weight": _method(brief, "anchors_and_chain", **short),
            **assumed_position("0.95 * L", "D"),
        },
        "stern_ramps": {
            "weight": _method(brief, "ramp", length=assumed("0.1 * L"), width=assumed("0.6 * B")),
            **assumed_position(0, "min(D; 2 * T) + 0.05 * L"),
        },
        "steering": {"weight": _method(brief, "steering"), **assumed_position(0, "0.6 * T")},
        "funnel": {"weight": _method(brief, "funnel"), "xg": "engine_room", "kg": assumed(top)},
        "navigation": {"weight": _method(brief, "navigation"), **assumed_position("0.8 * L", top)},
    }
    if fast:
        del items["steering"]
    return items
