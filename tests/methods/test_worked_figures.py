"""Every method against figures worked outside the product.

To add a method, add a row to `CASES`. On one of the five reference ships, the figure is that of its
data sheet. On `bulker`, or where the row says `worked`, it was worked in plain Python from the
published formula. A figure must hold to half a unit of its last digit.
"""

import html
import re
from itertools import pairwise
from typing import NamedTuple

import pytest

from reportgen.methods.declaration import ByType
from reportgen.methods.published import PUBLISHED
from reportgen.methods.sources import Check
from tests.support import ROOT, html_of, words

PARTICULARS = {
    "ferry": """type: fast_ferry, Lpp: 83.16, B: 26.3, hull_breadth: 5.5, D: 7.65, T: 4, Cb: 0.6,
        displacement: 2288, wetted_surface: 1669.188, power: 32000, crew: 30, passengers: 950""",
    "tug": """type: tug, Lpp: 26.8, B: 11, D: 5.45, T: 4.45, Cb: 0.53, displacement: 712.68,
        power: 4050, speed: 12, range: 3000, crew: 4""",
    "roro": """type: roro, Lpp: 167.22, B: 28.2, D: 9.53, T: 6.09, Cb: 0.539, displacement: 17178,
        power: 15224.4, speed: 22, crew: 50, passengers: 950""",
    "tanker": """type: tanker, Lpp: 263.6, B: 48, D: 24, T: 17.2, Cb: 0.823, displacement: 186563,
        deadweight: 150000, wetted_surface: 19025.8, power: 28800, speed: 15, crew: 25""",
    "yacht": """type: yacht, Lpp: 111.15, B: 21.63, D: 8.77, T: 5.17, Cb: 0.56, power: 5050,
        speed: 17, range: 3500, crew: 42, passengers: 50""",
    "bulker": """type: bulk_carrier, Lpp: 183, B: 32.2, D: 18, T: 12.8, Cb: 0.85,
        displacement: 65700, deadweight: 55000, power: 9000, speed: 14, range: 12000, crew: 22""",
}
# Kind, length, height and breadth.
ERECTIONS = {
    "ferry": [("superstructure", 85, 12.2, 26.3)],
    "tanker": [("deckhouse", 16.8, 3, 25)] * 4
    + [("casing", 9.6, 4.25, 25)] * 2
    + [("deckhouse", 16.8, 3, 14.8), ("funnel", 7.2, 11.5, 6.2)],
    "yacht": [
        ("superstructure", length, height, 21.63)
        for length, height in ((112.15, 2.4), (95.41, 3), (71.78, 3), (54.66, 3.99))
    ],
    "bulker": [("superstructure", 15, 2.5, 32.2), ("deckhouse", 14, 12, 20)],
}
# What some methods read by default; the same in every ship.
ITEMS = """
deadweight:
  consumables:
    fuel: {weight: 1500}
lightship:
  structure:
    hull: {weight: 8000, xg: 20, kg: 3}
    hatches: {weight: 500, xg: 20, kg: 3}
  machinery:
    engine: {weight: 600, xg: 21, kg: 3}
  outfit:
    accommodation: {area: 900, rate: 100, xg: 19, kg: 3}
"""


class Case(NamedTuple):
    """`vessel` replaces particulars of the ship, as in `"type: tug, Lpp: 60"`."""

    method: str
    ship: str
    figure: str
    arguments: str = ""
    vessel: str = ""

    @property
    def call(self):
        return f"{{method: {self.method}, {self.arguments}}}"

    @property
    def title(self):
        return " ".join(filter(None, (self.method, self.ship, self.arguments, self.vessel)))


def by_type(method, arguments="", /, **figures):
    """The bulk carrier's dimensions under each type's default coefficient."""
    return [
        Case(method, "bulker", figure, arguments, f"type: {kind}")
        for kind, figure in figures.items()
    ]


def by_option(method, name, arguments="", /, **figures):
    return [
        Case(method, "bulker", figure, f"{name}: {option}, {arguments}")
        for option, figure in figures.items()
    ]


DUAL = "hours: 36, gas_share: 0.5"
CASES = [
    # Structure
    Case("watson", "tanker", "22294.017", "K: 0.0317"),
    Case("watson", "yacht", "2795.741", "K: 0.035"),
    Case("watson", "ferry", "1765.6447", "K: 0.031, E: {method: watson_numeral_depth}"),
    Case("watson", "roro", "8167.719", "K: 0.038, E: {method: watson_numeral_depth_area}"),
    Case("watson", "tug", "156.6605"),  # worked: no erections
    *by_type(
        "watson",
        tanker="8485.5875",
        bulk_carrier="8220.4129",
        container="9546.2860",
        general_cargo="8750.7621",
        roro="8220.4129",
        passenger="10076.6352",
        tug="11667.6828",
        supply="11932.8574",
        fishing="11004.7463",
    ),
    Case(
        "watson_catamaran", "ferry", "1626.762", "K: 0.036, hull_breadth: 5.5"
    ),  # 2 × 438.2591 + 750.2443
    Case("superstructure_volume", "ferry", "2305.6053"),
    Case("superstructure_volume", "tug", "245.1680"),
    Case("harvald_jensen", "tanker", "24091.160"),
    Case("harvald_jensen", "tug", "237.4880"),
    Case("harvald_jensen", "ferry", "1611.1255", "Cso: 0.0584, Sup: 2305.6053"),
    *by_type(
        "harvald_jensen",
        supply="11264.1331",
        tug="10356.9318",
        general_cargo="8232.7533",
        tanker="8808.0516",
        bulk_carrier="8232.7533",
        roro="7679.5818",
        passenger="6905.1417",
    ),
    Case("osorio", "ferry", "1650.8785"),
    Case("osorio", "yacht", "2358.298"),
    Case("steel_to_aluminium", "ferry", "569.2684", "steel: {method: osorio}"),
    Case("watson_numeral_depth", "ferry", "3172.7806"),
    Case("watson_numeral_depth_area", "roro", "8729.114"),
    Case("garcia_garces", "yacht", "2206.825"),
    Case("garcia_garces_bulk", "bulker", "8224.9323"),
    Case("double_hull_tanker", "tanker", "21290.548"),
    Case(
        "ice_strengthening", "yacht", "3061.337", "percent: 9.5, steel: {method: watson, K: 0.035}"
    ),
    Case("bulwark", "tanker", "3.011", "length: 20"),
    # Engines and whole plants. A formula in hp is worked with 1.34102 hp per kW.
    Case("medium_speed_engine", "roro", "209.924", "rpm: 514"),
    Case("slow_speed_engine", "bulker", "240.2047", "rpm: 110"),
    Case("watson_engine", "tug", "49.4757", "rpm: 750"),
    Case("lloyds_engine", "bulker", "485.3358", "rpm: 110"),
    Case("lloyds_engine", "tug", "20.59", "power: 2040 hp, rpm: 800"),
    *by_option(
        "engine_by_power",
        "rate",
        slow_speed="333.0000",
        medium_speed="117.0000",
        high_speed="31.5000",
        gas_turbine="9.0000",
    ),
    Case("remaining_machinery", "tug", "197.7291", "K: 0.59"),
    Case("remaining_machinery", "roro", "499.609", "K: 0.59"),
    Case("remaining_machinery", "tanker", "780.6", "K: 0.59"),
    Case("remaining_machinery", "yacht", "58.816", "K: 0.83, power: 440"),
    *by_type(
        "remaining_machinery",
        bulk_carrier="404.4072",
        general_cargo="404.4072",
        tanker="421.9901",
        passenger="486.4608",
    ),
    Case("remaining_machinery_hp", "tanker", "958.587"),
    Case("remaining_machinery_hp", "bulker", "401.43", vessel="power: 12000 hp"),
    *by_type("remaining_machinery_hp", bulk_carrier="403.0533", tanker="424.6454"),
    *by_type(
        "watson_machinery",
        "rpm: 110",
        bulk_carrier="889.6678",
        tanker="907.2508",
        passenger="971.7215",
    ),
    Case("watson_machinery", "bulker", "556.3831", "rpm: 500, engines: 2"),
    Case("diesel_electric_plant", "bulker", "874.2621"),
    Case("steam_plant", "bulker", "686.7730"),
    Case("tug_machinery", "tug", "127.3727"),
    # Drive train and generators
    Case(
        "shafting", "roro", "46.245", "length: 29.63, engines: 2, propellers: 2, propeller_rpm: 180"
    ),
    Case("shafting", "bulker", "30.5315", "length: 20, propeller_rpm: 110"),
    Case("shafting", "bulker", "48.4657", "length: 20, engines: 2, propeller_rpm: 110"),
    Case("propeller", "tanker", "44.109", "K: fixed_pitch, diameter: 8.2"),
    Case("propeller", "roro", "12.942", "K: controllable_pitch, diameter: 4.76"),  # One of two.
    Case("gearbox", "roro", "29.2677", "rpm: 514, propeller_rpm: 180"),
    Case("gearbox", "bulker", "35.1907", "rpm: 500, propeller_rpm: 120, F: 1.25"),
    Case("gearbox", "bulker", "15.2031", "Tred: 900.1"),
    Case("gearbox", "bulker", "7.1689", "rpm: 1000, propeller_rpm: 500, a: 1, b: 2, c: 0.01"),
    Case("shaft_generator", "roro", "10.551", "kVA: 1962"),
    Case("emergency_generator", "roro", "2.404", "kVA: 250"),
    # Engine room
    Case("engine_room_volume", "tug", "359.7", "lm: 12"),
    Case("floor_plates", "tug", "3.7224", "lm: 12"),
    Case("loose_tanks", "tug", "4.8450"),
    Case("loose_tanks", "tanker", "27.120"),
    Case("engine_room_piping", "tug", "39.69"),
    Case("engine_room_fire", "tanker", "30.478"),
    Case("engine_room_fire", "yacht", "3.356", "Lpp: 19"),
    # Whole outfit: the middle of each published range.
    *by_type(
        "outfit_area",
        bulk_carrier="1246.5527",
        tanker="1507.3271",
        general_cargo="2504.3550",
        container="2121.3360",
    ),
    Case("outfit_area", "bulker", "908.0400", vessel="Lpp: 120"),
    Case("outfit_area", "bulker", "1521.4500", vessel="Lpp: 270"),
    Case("outfit_area", "bulker", "1081.9200", vessel="type: tanker, Lpp: 120"),
    Case("outfit_area", "bulker", "1751.6800", vessel="type: tanker, Lpp: 320"),
    Case("outfit_volume", "bulker", "3000.0000", "volume: 80000"),
    Case("outfit_volume", "bulker", "3552.1605"),  # Cb·L·B·D plus the erections.
    Case("outfit_workboat", "tug", "72.2997"),  # worked
    Case("tug_lightship", "tug", "361.4985"),  # worked
    # Hull systems
    Case("paint", "tug", "1.8999", "steel: 237.488"),
    Case("paint", "tanker", "135.370", "steel: 22561.586"),
    Case("paint", "roro", "60.441", "steel: 8167.719, k: 0.0074"),
    Case("paint", "bulker", "68.0000"),
    Case("paint", "bulker", "95.9920", "steel: 11999"),
    Case("paint", "bulker", "72.0060", "steel: 12001"),
    Case("denny_mumford", "tug", "358.986"),
    Case("cathodic_protection", "ferry", "1.3354"),
    Case("cathodic_protection", "roro", "3.418"),
    Case("cathodic_protection", "bulker", "9.0000", "S: 9000, a: 0.5, y: 5"),
    Case("hull_piping_root_lb", "ferry", "18.2788"),
    Case("hull_piping_root_l", "ferry", "93.7401"),
    Case("cable_length_tanker", "tanker", "113.947"),
    Case("cable_length_roro", "ferry", "35.5702"),
    Case("electrical", "yacht", "105.050", "lc: 100"),
    Case("electrical", "tug", "8.2626"),
    Case("electrical", "ferry", "67.5702"),
    Case("electrical", "tanker", "142.747"),
    *by_type("electrical", roro="86.3929"),
    Case("electrical", "bulker", "28.6667", "lc: 20", "Lpp: 59"),
    Case("electrical", "bulker", "29.0000", "lc: 20", "Lpp: 60"),
    Case("electrical", "bulker", "29.0000", "lc: 20", "Lpp: 61"),
    Case("fire_fighting", "ferry", "5.4650", "volume: 1786"),
    Case("fire_fighting", "tug", "1.8992", "volume: {method: engine_room_volume, lm: 12}"),
    Case("deck_foam", "tanker", "52.011"),
    Case("cargo_pumps", "tanker", "271.109"),
    # Deck outfit
    Case("lifesaving", "roro", "106.000"),
    Case("lifesaving", "tug", "9.5000"),
    Case("lifesaving", "bulker", "9.5000", "n: 35"),
    Case("lifesaving", "bulker", "9.6000", "n: 36"),
    Case("lifesaving_enclosed", "tanker", "13.000"),  # One of two sets.
    Case("lifesaving_enclosed", "bulker", "13.0000", "n: 35"),
    Case("lifesaving_enclosed", "bulker", "13.1000", "n: 36"),
    Case("navigation", "ferry", "2.0000"),
    Case("ramp", "ferry", "10.2808", "length: 10, width: 3"),
    Case("ramp", "roro", "65.1534", "length: 42.05, width: 3.44"),
    Case("funnel", "ferry", "7.4362"),
    Case("rudder_area", "roro", "18.44"),
    Case("rudder_area", "yacht", "11.76"),
    Case("steering", "tanker", "13.849", "A: 83.66"),
    Case("steering", "roro", "5.244", "trial_speed: 22"),
    Case("gangway", "tug", "0.8340"),
    Case("accommodation_ladder", "tanker", "2.895", "length: 19.3"),  # One of two.
    Case("crane_pedestal", "tug", "0.384", "capacity: 3, outreach: 10, diameter: 0.8, height: 2"),
    # Anchoring
    Case("equipment_number", "ferry", "1142.0550", "h: 16.7, A: 900"),
    Case("equipment_number", "tug", "253.1866", "h: 7.2, A: 150"),
    Case("equipment_number", "tanker", "6533.41", "h: 31.8, A: 2156.08"),
    Case("equipment_number", "tanker", "5573", "A: 2156.08"),  # The tiers give h = 21.8 m.
    Case("equipment_number", "bulker", "3012.5994"),
    Case("anchors_and_chain", "bulker", "115.1379"),
    Case("anchors_and_chain", "bulker", "319.2855", "EN: 6533, anchors: 3"),
    Case("anchors_and_chain", "tanker", "271.932", "EN: 6533, anchors: 3, per_metre: 7569 / 27.5"),
    # Accommodation
    Case("accommodation", "ferry", "211.6000", "area: 2116, rate: 100"),
    *by_option(
        "accommodation",
        "rate",
        "area: 100",
        officer_cabin="13.5000",
        crew_cabin="16.0000",
        lounge="12.0000",
        corridor="8.0000",
        private_toilet="25.0000",
        public_toilet="20.0000",
        galley="20.0000",
        store="6.0000",
        laundry="15.0000",
        cold_store="19.0000",
    ),
    Case("hvac", "roro", "175.280", "Sh: 8764"),
    Case("hvac", "bulker", "18.0000"),
    Case("windows", "tug", "0.4800"),
    Case("windows", "yacht", "11.040", "n: 92"),
    Case("steel_doors", "tug", "3.3600", "decks: 2, houses: 6"),
    Case("steel_doors", "bulker", "3.6400", "decks: 5, houses: 1"),
    Case("railings", "tug", "0.9800", "decks: 2"),
    Case("railings", "bulker", "1.7150", "decks: 5"),
    # Centres of gravity
    Case("hull_kg", "tanker", "10.9396"),
    Case("hull_kg", "ferry", "7.7642", "D: 17.418"),
    Case("hull_kg_bulb", "roro", "5.4519"),
    # (183·32.2·18·9 + 5000·25) / (183·32.2·18 + 5000)
    Case("steel_kg", "bulker", "9.7203", "bare: 9, upper: 25, Sup: 5000"),
    Case("hull_xg_block", "ferry", "41.1642"),
    # Simpson's rule: (4·0.5·300 + 100) / (60 + 4·300 + 100) of the length.
    Case("area_curve", "bulker", "94.1912", "curve: [60, 300, 100]"),
    Case("machinery_kg", "ferry", "3.4340"),
    Case("garcia_garces_kg", "tug", "4.0782"),
    Case("garcia_garces_xg", "yacht", "50.2981"),
    Case("garcia_garces_xg_variant", "tug", "16.4992"),
    Case("garcia_garces_bulk_kg", "tanker", "11.7230"),
    Case("garcia_garces_bulk_xg", "tanker", "127.291"),
    Case("mandel_kg", "tanker", "14.4000"),
    Case("hull_xg_aft", "roro", "78.928"),
    Case("floor_plates_xg", "roro", "8.057", "lm: 17.07, bulkhead: 0"),
    Case("floor_plates_xg", "bulker", "20.3280", "lm: 24, bulkhead: 9"),
    Case("floor_plates_kg", "roro", "8.196"),
    Case("hull_piping_xg", "tug", "15.4904"),
    Case("hull_piping_kg", "tug", "4.3055"),
    Case("electrical_xg", "tug", "20.4960", "accommodation: 19.2364"),
    Case("electrical_xg", "bulker", "27.6010"),
    Case("electrical_kg", "tug", "8.0115"),
    Case("paint_kg", "roro", "10.959"),
    # Centres of the groups
    Case("parsons_hull_kg", "bulker", "8.2875"),
    Case("parsons_hull_kg", "bulker", "8.3448", vessel="Lpp: 120"),
    Case("parsons_hull_kg", "bulker", "7.9451", vessel="Lpp: 119.9"),
    Case("parsons_lcb", "bulker", "95.2529"),
    Case("parsons_hull_xg", "bulker", "94.9784"),
    Case("parsons_hull_xg", "bulker", "94.7255", vessel="XB: 95"),
    Case("parsons_machinery_kg", "bulker", "7.4116"),  # Breadth sets the double bottom.
    Case("parsons_machinery_kg", "bulker", "7.4644", vessel="Lpp: 320"),  # Length does.
    Case("parsons_machinery_kg", "bulker", "6.2000", "double_bottom: 2, deckhead: 14"),
    Case("parsons_outfit_kg", "bulker", "19.2500", vessel="Lpp: 124"),
    Case("parsons_outfit_kg", "bulker", "19.2600", vessel="Lpp: 126"),
    Case("parsons_outfit_kg", "bulker", "20.4900", vessel="Lpp: 249"),
    Case("parsons_outfit_kg", "bulker", "20.5000", vessel="Lpp: 251"),
    Case("watson_outfit_xg", "bulker", "48.9375", "deckhouse: 25"),
    # Consumables. The yacht's figures are before its margins, which `plus` adds.
    Case("endurance", "yacht", "205.882"),
    Case("dual_fuel_diesel", "ferry", "109.3824", f"{DUAL}, sfc: 188, pilot: 1.9"),
    Case(
        "dual_fuel_diesel",
        "bulker",
        "127.3275",
        "hours: 100, gas_share: 0.25, sfc: 188, pilot: 1.9",
    ),
    Case("dual_fuel_gas", "ferry", "78.2866", f"{DUAL}, heat_rate: 7285, heating_value: 53.6"),
    Case(
        "dual_fuel_gas",
        "bulker",
        "31.5000",
        "hours: 100, gas_share: 0.25, heat_rate: 7000, heating_value: 50",
    ),
    Case("lube_oil", "ferry", "0.4608", "sfc: 0.4, hours: 36"),
    Case("fuel", "tug", "68.9813", "sfc: 195, power: 1415"),
    Case("fuel", "yacht", "25.161", "sfc: 207.6, hours: 24"),
    Case("fuel_by_flow", "yacht", "97.174", "flow: 2 * 252.4, plus: 10 %"),
    Case("lube_oil_share", "yacht", "11.208", "percent: 3, fuel: 339.623, plus: 10 %"),
    Case("lube_oil_share", "bulker", "60.0000", "percent: 4"),
    Case("fresh_water", "tug", "7.35", "days: 10.5"),
    Case("grey_water", "yacht", "117.199", "plus: 10 %"),
    Case("black_water", "yacht", "17.363", "water_density: 0.8, plus: 10 %"),
    Case("provisions", "tug", "0.2083"),
    Case("provisions", "yacht", "4.933", "plus: 25 %"),
    # People, vehicles and stores
    Case("people", "tug", "0.5000"),
    Case("people", "ferry", "85.5000", "n: 950, each: 90 kg"),
    Case("vehicles", "ferry", "375.0000", "n: 250"),
    Case("stores", "yacht", "80.000", "amount: 80"),
    Case("fish_stowage", "tug", "247.5", "volume: 500, stowage: frozen_blocks"),
    *(
        Case("fish_stowage", "tug", f"{rate}", f"volume: 1000, stowage: {name}")
        for name, rate in (
            ("bulk_herring", 930),
            ("bulk_cod", 920),
            ("iced_bulk", 790),
            ("iced_boxes", 370),
            ("bagged_meal", 530),
            ("crushed_ice", 690),
            ("flake_ice", 457.5),
            ("tube_ice", 562.5),
        )
    ),
    Case("boil_off", "tanker", "2100.0", "cargo: 70000, rate: membrane, days: 20"),
    Case("boil_off", "tanker", "1400.0", "cargo: 70000, rate: spheres, days: 20"),
    Case("bow_thruster", "tug", "2.700", "rating: 500"),
    Case("azimuth_thruster", "tug", "12.000", "diameter: 2"),
    Case("cycloidal_propeller", "tug", "33.000", "rating: 1500"),
    Case("generating_set", "tug", "4.500", "rating: 400"),
    Case("electric_drive", "tug", "10.650", "rating: 1000"),  # 6 + (0.9 + 2.5) + 1.25.
    Case("batteries", "tug", "18.000", "energy: 2 MWh, rate: system"),
    Case("batteries", "tug", "12.000", "energy: 2000, rate: string"),
    Case("batteries", "tug", "28.000", "energy: 2000, rate: titanate"),
    Case("outfit_reefer", "bulker", "1444.0", "volume: 8000", "Lpp: 120"),  # 792 + 652.
    Case("fleet", "bulker", "366.0", "K: 2, eL: 1, eB: 0, eD: 0, eW: 0, Lpp: 183"),
    Case("icing", "tug", "16.725", "deck: 400, side: 300"),  # 400 × 30 + 2 × 1.05 × 300 × 7.5 kg.
]
# A ro-pax takes the coefficients that are published for ferries.
CASES += [
    case._replace(vessel=re.sub("type: (roro|passenger)", "type: ropax", case.vessel))
    for case in CASES
    if "type: roro" in case.vessel
    or ("type: passenger" in case.vessel and "machinery" in case.method)
]
# IACS UR A1: the EN above which a band starts, and two anchors plus its chain at 0.0219·d² kg/m, in
# t.
# fmt: off
BANDS = {
    205: 4.526, 240: 5.723, 280: 7.093, 320: 8.178, 360: 9.868,
    400: 11.214, 450: 13.323, 500: 13.623, 550: 15.968, 600: 17.754,
    660: 19.618, 720: 22.620, 780: 24.741, 840: 26.944, 910: 30.677,
    980: 33.221, 1060: 33.701, 1140: 38.021, 1220: 40.927, 1300: 43.984,
    1390: 49.159, 1480: 52.542, 1570: 56.081, 1670: 62.303, 1790: 66.311,
    1930: 70.481, 2080: 77.823, 2230: 84.407, 2380: 91.229, 2530: 99.874,
    2700: 107.481, 2870: 115.138, 3040: 120.587, 3210: 129.202, 3400: 138.077,
    3600: 149.636, 3800: 159.283, 4000: 166.264, 4200: 182.385, 4400: 189.911,
    4600: 200.835, 4800: 215.569, 5000: 231.149, 5200: 232.549, 5500: 245.125,
    5800: 258.193, 6100: 271.755, 6500: 299.285, 6900: 314.983, 7400: 339.821,
    7900: 365.502, 8400: 392.026, 8900: 419.393, 9400: 447.603, 10000: 378.502,
    10700: 406.026, 11500: 435.393, 12400: 466.603, 13400: 499.656, 14600: 534.553,
}
# fmt: on


def vessel_file(ship):
    erections = ", ".join(
        f"{{name: Nivel, kind: {kind}, length: {length}, height: {height}, breadth: {breadth}}}"
        for kind, length, height, breadth in ERECTIONS.get(ship, ())
    )
    table = f"superstructures: [{erections}]\n" if erections else ""
    return f"format: 1\nproject: {{title: Buque}}\nvessel: {{{PARTICULARS[ship]}}}\n{table}{ITEMS}"


def settings(case):
    changes = [f"vessel.{each.replace(': ', '=')}" for each in case.vessel.split(", ") if each]
    return [*changes, f"values.result={case.call}"]


def to_its_last_digit(figure):
    half = 0.5 * 10.0 ** -len(figure.partition(".")[2])
    return pytest.approx(float(figure), abs=half + 1e-9)  # An exact half may round either way.


@pytest.fixture
def result(estimate):
    def run(case):
        return estimate(*settings(case), text=vessel_file(case.ship))["value result"]

    return run


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.title)
def test_a_method_gives_the_figure_worked_outside(result, case):
    assert result(case) == to_its_last_digit(case.figure)


def test_every_method_has_a_case():
    assert {case.method for case in CASES} == set(PUBLISHED)


def test_every_type_default_and_named_option_has_a_case():
    """Methods that share an input need it covered only once."""
    wanted, covered = set(), set()
    for method in (each for each in PUBLISHED.values() if each.check is not Check.FITTED):
        for each in method.inputs:
            by_kind = [default for default in each.defaults if isinstance(default, ByType)]
            choices = [*each.options, *(kind for default in by_kind for kind in default.values)]
            wanted |= {(each.meaning, choice) for choice in choices}
            for case in (case for case in CASES if case.method == method.id):
                given = re.search(rf"\b{each.name}: (\w+)", case.arguments)
                kind = re.search(r"type: (\w+)", f"{case.vessel} {PARTICULARS[case.ship]}")
                covered.add((each.meaning, (given or kind)[1]))
    assert not wanted - covered


@pytest.mark.parametrize(("low", "high"), list(pairwise([*BANDS, 16_000])))
def test_an_equipment_band_holds_from_edge_to_edge(result, low, high):
    for number in (low + 0.01, high):
        case = Case("anchors_and_chain", "bulker", f"{BANDS[low]:.3f}", f"EN: {number}")
        assert result(case) == to_its_last_digit(case.figure)


@pytest.mark.parametrize(
    ("method", "arguments", "vessel", "cause"),
    [
        ("anchors_and_chain", "EN: 49.9", "", "outside the table, which starts at 50"),
        ("anchors_and_chain", "EN: 16001", "", "outside the table, which ends at 16000"),
        ("gearbox", "Tred: 899.9", "", "outside the table, which starts at 900"),
        ("gearbox", "rpm: 1000, propeller_rpm: 500", "", "outside the table, which starts at 900"),
        ("watson", "", "type: yacht", "no default for the type yacht"),
        ("harvald_jensen", "", "type: container", "no default for the type container"),
        ("outfit_area", "", "type: passenger", "no default for the type passenger"),
        ("electrical", "", "type: bulk_carrier", "no default for the type bulk_carrier"),
    ],
)
def test_no_figure_is_made_up_where_the_sources_have_none(
    refusal, method, arguments, vessel, cause
):
    case = Case(method, "bulker", "", arguments, vessel)
    assert cause in refusal(*settings(case), text=vessel_file("bulker"))


def paragraph(method):
    """The pieces of a method's paragraph that lie around its live values."""
    path = ROOT / "templates" / "methods" / f"{PUBLISHED.subject_of(PUBLISHED[method]).id}.html"
    macro = re.search(rf"macro {method}\(w\) %}}(.+?){{% endmacro", path.read_text("utf-8"), re.S)
    return [
        " ".join(html.unescape(piece).split())
        for piece in re.split("{{.*?}}|{%-? if.*?endif %}", macro[1])
    ]


def test_a_ship_that_uses_every_method_prints_every_paragraph(estimate):
    values, items = "values:\n", ""
    for case in {case.method: case for case in reversed(CASES)}.values():
        step = PUBLISHED[case.method].result
        fields = {"weight": 1, "xg": 90, "kg": 10}
        field = {"W": "weight", "XG": "xg", "KG": "kg"}.get(step.name)
        if field:
            fields[field] = case.call
        else:
            values += f"  by_{case.method}: {case.call}\n"
            fields["weight"] = f"by_{case.method} / 1000"
        listed = ", ".join(f"{key}: {value}" for key, value in fields.items())
        items += f"    with_{case.method}: {{{listed}}}\n"
    text = words(html_of(estimate(text=vessel_file("bulker") + items + values)))
    assert [name for name in PUBLISHED if not all(piece in text for piece in paragraph(name))] == []
