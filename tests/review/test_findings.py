import json
import re

import pytest

from reportgen.pipeline import VOCABULARY
from reportgen.review.review import review
from reportgen.review.rules import tables
from tests.support import INPUTS, MINIMAL, example, example_html, html_of, run, words

SOUND = MINIMAL.replace(
    "  outfit:\n", "  machinery:\n    machinery: {weight: 900, xg: 22, kg: 8}\n  outfit:\n"
)


def raised(estimate):
    return {(finding.code, finding.item) for finding in review(estimate) if not finding.reason}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("tanker", {("inconsistent-input", None)}),
        (
            "tug",
            {("no-margin", None), ("inconsistent-input", "hvac"), ("unlikely-position", "hull")},
        ),
        (
            "ferry",
            {
                ("missing-item", "remaining_machinery"),
                ("missing-item", "bow_thrusters"),
                ("outside-references", None),
                ("coefficient-mismatch", None),
                ("inconsistent-input", "fuel"),
                ("inconsistent-input", "hull"),
                ("unlikely-position", "funnel"),
            },
        ),
        ("ferry-v2", set()),
        (
            "roro",
            {
                ("displacement-mismatch", None),
                ("whole-power", "gearboxes"),
                ("whole-power", "shafting"),
                ("method-range", "hull"),
                ("missing-item", "electrical"),
                ("missing-item", "bow_thrusters"),
                ("inconsistent-input", "floor_plates"),
                ("unlikely-position", "emergency_generator"),
            },
        ),
        (
            "yacht",
            {
                ("method-spread", "hull"),
                ("far-from-estimate", "hull"),
                ("unlikely-position", "steering"),
                ("trim", None),
                ("draught-mismatch", None),
                ("unlikely-weight", "emergency_generator"),
            }
            | {("below-need", each) for each in ("lube_oil", "grey_water", "daily_service_fuel")},
        ),
    ],
)
def test_the_reference_ships_raise_just_their_own_cases(name, expected):
    assert raised(example(name)) == expected


def extra(item_id, **fields):
    return f"lightship.outfit.{item_id}=" + json.dumps({"weight": 5, "xg": 90, "kg": 19} | fields)


def fleet(*weights):
    return "references=" + json.dumps([{"name": f"B{w}", "lightship": w} for w in weights])


# Code, the changes that raise it, and the nearest ones that do not.
FUEL = (
    "deadweight.consumables.fuel={weight: {method: fuel, sfc: 170, power: 8000, hours: %s}, "
    "xg: 90, kg: 5}"
)
VOYAGE = "vessel={range: 14000, speed: 14}"
HOUSE = "superstructures=[{length: 20, height: 12}]"
LOADED = "conditions=[departure]"
TABLE = "hydrostatics=[{displacement: %s, draught: 10}, {displacement: %s, draught: 13.5}]"
FITTING = TABLE % (50000, 70000)
METACENTRE = "hydrostatics=[{KM: %s}]"  # The loaded KG is 10.05 m.
ROOMS = "lightship.outfit.accommodation={area: 800, rate: 150, xg: 20, kg: 24}"
ENGINES = "lightship.machinery.main_engines={weight: 200, xg: 22, kg: 8}"
ENGINE = {"method": "medium_speed_engine", "rpm": 500}
CASES = [
    (
        "unit-doubt",
        ["values.p=2800 kg", "cranes.weight=p / 1000"],
        ["values.p=2800 kg", "cranes.weight=p / 2"],
    ),
    ("empty-condition", ["conditions=[arrival]"], ["conditions=[departure, {name: Plena}]"]),
    ("number-doubt", ["cranes.weight=1.200", "cranes.count=1"], ["cranes.weight=1.2"]),
    ("number-doubt", ["cranes.weight=-2^2 + 46"], ["cranes.weight=46 - 2^2"]),
    ("minus-sign", ["cranes.weight=-42"], ["cranes={weight: -42, role: deduction}"]),
    (
        "unlikely-proportion",
        ["vessel={power: 900, speed: 14}"],
        ["vessel={power: 9000, speed: 14}"],
    ),
    ("deadweight-unused", ["cargo.weight=5200"], ["cargo.weight=45000"]),
    (
        "role-doubt",
        [LOADED, "deadweight.tanks.T1=90"],
        [LOADED, "deadweight.tanks.T1={weight: 90, role: fuel}"],
    ),
    (
        "whole-power",
        ["vessel.power=9000", extra("Motor", count=2, weight=ENGINE, xg=20, kg=8)],
        [
            "vessel.power=9000",
            extra("Motor", count=2, weight=ENGINE | {"power": 4500}, xg=20, kg=8),
        ],
    ),
    ("outside-fleet", ["hull.weight=6500"], ["hull.weight=8500"]),
    ("outside-fleet", ["hull.weight=13500"], ["hull.weight=11500"]),
    ("trim", ["vessel.XB=93"], ["vessel.XB=95"]),
    ("trim", ["vessel.XB=100"], ["vessel.XB=99"]),
    ("trim", ["cargo.xg=125"], ["cargo.xg=110"]),
    ("draught-mismatch", [FITTING, LOADED, "cargo.weight=48000"], [FITTING, LOADED]),
    (
        "draught-mismatch",
        [TABLE % (49000, 67800), LOADED, "cargo.weight=56000"],
        [FITTING, LOADED, "cargo.weight=56000"],
    ),
    ("stale-hull", [TABLE % (52000, 72000), LOADED], [TABLE % (51000, 71000), LOADED]),
    ("beyond-hydrostatics", [FITTING, "conditions=[ballast]"], [FITTING, LOADED]),
    ("low-gm", [METACENTRE % 10.15, LOADED], [METACENTRE % 10.25, LOADED]),
    ("low-gm", ["cargo.kg=14.5"], ["cargo.kg=13.5"]),
    ("high-gm", ["cargo.kg=3.5"], ["cargo.kg=5"]),
    (
        "heel",
        [METACENTRE % 13, LOADED, "cargo.yg=0.13"],
        [METACENTRE % 13, LOADED, "cargo.yg=0.11"],
    ),
    ("unplaced-load", [METACENTRE % 13, LOADED, "cargo.kg=remove"], ["cargo.kg=remove"]),
    (
        "below-requirement",
        ["requirements={Peso muerto: 57.000 t}"],
        ["requirements={Peso muerto: 55.000 t}"],
    ),
    ("inconsistent-input", [VOYAGE, FUEL % 900], [VOYAGE, FUEL % 970]),
    ("inconsistent-input", [VOYAGE, FUEL % 1100], [VOYAGE, FUEL % "1.1 * range / speed"]),
    (
        "inconsistent-input",
        [VOYAGE, "requirements={Autonomía: 12.000 millas}"],
        [VOYAGE, "requirements={Autonomía: 14.000 millas}"],
    ),
    (
        "inconsistent-input",
        [HOUSE, "hull.weight={method: harvald_jensen, Sup: 2000}"],
        [HOUSE, "hull.weight={method: harvald_jensen, Sup: 7000}"],
    ),
    (
        "inconsistent-input",
        [HOUSE, "values.EN={method: equipment_number, h: 25}"],
        [HOUSE, "values.EN={method: equipment_number, h: 19}"],
    ),
    (
        "inconsistent-input",
        [ROOMS, extra("hvac", weight={"method": "hvac", "Sh": 1000})],
        [ROOMS, extra("hvac", weight={"method": "hvac", "Sh": 850})],
    ),
    ("inconsistent-input", [extra("Tecles", xg=60, kg=8)], [extra("Tecles", xg=30, kg=8)]),
    (
        "missing-item",
        ["requirements={Maniobra: Una hélice de proa.}"],
        ["requirements={Maniobra: Sin hélice de proa.}"],
    ),
    (
        "missing-item",
        ["requirements=[Dos rampas y una grúa]"],
        ["requirements=[Dos rampas y una grúa]", extra("Rampa de popa")],
    ),
    (
        "unlikely-weight",
        [ENGINES, "machinery.weight=100", extra("Grupo de emergencia", weight=350)],
        [ENGINES, "machinery.weight=100", extra("Grupo de emergencia", weight=25)],
    ),
    ("unlikely-position", [extra("Chimenea", kg=17)], [extra("Chimenea", kg=25)]),
    (
        "unlikely-position",
        ["superstructures=[{length: 170, height: 10}]", extra("funnel", kg=22)],
        [HOUSE, extra("funnel", kg=22)],
    ),
    ("displacement-mismatch", ["vessel.displacement=68000"], ["vessel.displacement=67000"]),
    ("displacement-mismatch", ["vessel.hull_breadth=15"], ["vessel.hull_breadth=16"]),
    ("coefficient-mismatch", ["vessel={Cm: 0.99, Cp: 0.8}"], ["vessel={Cm: 0.99, Cp: 0.85}"]),
    ("method-range", ["hull.weight={E: 2900, K: 0.13}"], ["hull.weight={E: 3100, K: 0.13}"]),
    ("method-spread", ["hull.weight={mean: [7000, 9000]}"], ["hull.weight={mean: [7500, 8500]}"]),
    ("missing-item", ["lightship.machinery=remove"], []),
    (
        "missing-item",
        ["lightship.machinery={machinery: remove, Motor principal: {weight: 300, xg: 20, kg: 7}}"],
        [
            "lightship.machinery={machinery: remove, Motor: {weight: 300, at: hull, kg: 7}, "
            "Resto: {weight: 400, at: motor}}"
        ],
    ),
    ("outside-hull", ["cranes={xg: 27, kg: 98}"], [extra("Mástil de proa", xg=180, kg=60)]),
    ("outside-hull", [extra("bomba", xg=-25)], [extra("Rampa de popa", xg=-25)]),
    ("outside-hull", ["cranes.yg=±25"], ["cranes.yg=±16"]),
    ("unlikely-position", [extra("Timón", xg=150)], [extra("Timón", xg=0, kg=8)]),
    ("unlikely-weight", ["vessel.power=9000", "machinery.weight=9000"], ["vessel.power=9000"]),
    ("unlikely-weight", ["hull.weight=800"], ["hull.weight=9000"]),
    (
        "far-from-estimate",
        ["cranes.weight={adopt: 42, alternatives: [20]}"],
        ["cranes.weight={adopt: 42, alternatives: [20], reason: De catálogo.}"],
    ),
    ("far-from-estimate", ["cranes.alternatives=[100]"], ["cranes.alternatives=[150]"]),
    ("below-need", ["cargo.need=52001"], ["cargo.need=52000"]),
    ("outside-references", [fleet(7000, 8000, 9000)], [fleet(8000, 9000, 10000)]),
    ("no-margin", ["margins.weight=remove"], ["margins.weight=1 %"]),
    ("no-margin", ["margins.lightship=9000"], ["margins.lightship=9500"]),
]


def test_every_code_has_a_case():
    of_tables = {rule.code for rule in tables.RULES}  # They are tested with the tables.
    assert {case[0] for case in CASES} == set(VOCABULARY.warnings) - of_tables


@pytest.mark.parametrize(("code", "bad", "good"), CASES)
def test_each_is_raised_and_worded_and_its_neighbour_is_silent(estimate, code, bad, good):
    assert raised(estimate(*good, text=SOUND)) == set()
    faulty = estimate(*bad, text=SOUND)
    assert code in {found for found, _ in raised(faulty)}
    text = words(html_of(faulty, draft=True))
    assert text.count("Aviso. ") == sum(finding.severity == "warning" for finding in review(faulty))


@pytest.mark.parametrize(
    ("name", "change", "finding"),
    [
        ("yacht", "mooring.weight=446.4", ("unlikely-weight", "mooring")),
        ("yacht", "main_engines.parts.engines.weight=7961 t", ("unlikely-weight", "main_engines")),
        ("yacht", "crew.weight=150 t", ("unlikely-weight", "crew")),
        ("ferry", "navigation={xg: 17.399, kg: 58.247}", ("outside-hull", "navigation")),
        ("ferry", "hull={xg: 7.76, kg: 33.6}", ("outside-hull", "hull")),
    ],
)
def test_slips_in_the_reference_ships(name, change, finding):
    assert finding in raised(example(name, change))


def test_warnings_reach_the_document_only_in_a_draft(tmp_path):
    assert "Aviso" not in example_html("yacht")
    outcome = run(
        "build", INPUTS / "yacht.yaml", "--draft", "--strict", "--format", "html", "-o", tmp_path
    )
    assert outcome.exit_code == 0
    assert "lube_oil: 1.20 t is carried, but 11.21 t is needed" in outcome.stdout
    text = words((tmp_path / "cuaderno2.html").read_text("utf-8"))
    steering = text.rpartition("4.7 Equipo de gobierno")[2].partition("4.8 Chimenea")[0]
    assert "Aviso. Su centro tiene XG = 90,00 m" in steering


def test_an_accepted_warning_is_printed_with_its_reason():
    change = "accept=[{code: below-need, item: Lube oil, reason: Se repone en cada escala.}]"
    results = json.loads(run("check", INPUTS / "yacht.yaml", "--json", "--set", change).stdout)
    assert [(each["item"], each["reason"]) for each in results["accepted"]] == [
        ("lube_oil", "Se repone en cada escala.")
    ]
    assert [f["item"] for f in results["findings"] if f["code"] == "below-need"] == [
        "grey_water",
        "daily_service_fuel",
    ]
    assert re.search(
        r"Salvedad. Aceite \(apartado 7.2\). Se embarcan 1,20 t .{,120} Se repone",
        words(example_html("yacht", change)),
    )


def test_an_error_or_a_bare_code_cannot_be_accepted(refusal):
    assert "not a warning that can be accepted" in refusal(
        "accept=[{code: overweight, reason: No.}]"
    )
    assert "needs its code and the reason" in refusal("accept=[{code: no-margin}]")
