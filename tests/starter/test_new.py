import json
import re

import pytest

import reportgen
from reportgen.cli import new as command
from reportgen.cli import questions
from reportgen.estimate.fleet import compare_with_fleet
from reportgen.methods.fleet import REGRESSIONS
from reportgen.review.review import review
from reportgen.review.verdict import verdict_of
from reportgen.ships import SHIP_TYPES
from reportgen.ships.arrangement import PROPULSIONS
from reportgen.starter.first_file import NEEDED, first_file
from tests.support import html_of, item, run, words

# Ordinary sizes for each type: Lpp, B, D, T, Cb, power, speed, crew.
SIZES = {
    "tanker": (174, 32.2, 19, 12, 0.8, 9000, 15, 22),
    "bulk_carrier": (183, 32.2, 18, 12.8, 0.85, 9000, 14.5, 22),
    "container": (200, 30, 17, 11, 0.65, 21000, 22, 20),
    "general_cargo": (100, 17, 9, 7, 0.74, 3500, 13, 14),
    "roro": (130, 22, 8, 5.5, 0.6, 10000, 20, 35),
    "passenger": (200, 28, 16, 7, 0.66, 25000, 21, 400),
    "fast_ferry": (90, 15, 6, 3, 0.45, 20000, 35, 15),
    "yacht": (60, 11.5, 6, 3.4, 0.55, 3000, 15, 14),
    "tug": (30, 11, 5.5, 4.5, 0.56, 3500, 12, 6),
    "supply": (70, 16, 7, 6, 0.72, 5000, 14, 15),
    "lng_carrier": (280, 44, 26, 11.5, 0.75, 26000, 19.5, 32),
    "lpg_carrier": (110, 19, 10, 7, 0.72, 4500, 15, 18),
    "ropax": (160, 26, 9.2, 6.3, 0.6, 20000, 22, 60),
    "car_carrier": (190, 32.2, 32, 9, 0.6, 14000, 19, 25),
    "offshore": (120, 25, 10, 7, 0.76, 12000, 14, 90),
    "fishing": (45, 11, 7, 4.8, 0.6, 1800, 13, 18),
    "dredger": (100, 21, 8.5, 7, 0.85, 7000, 13, 20),
}


def settings(figures):
    return [f"vessel.{name}={value}" for name, value in zip(NEEDED, figures, strict=False)]


def options(figures):
    return [word for setting in settings(figures) for word in ("--set", setting)]


@pytest.mark.parametrize("kind", [kind for kind in SHIP_TYPES if kind != "other"])
@pytest.mark.slow
def test_a_new_ship_of_every_type_builds(kind, tmp_path):
    file = tmp_path / "Mi diseño" / "barco.yaml"
    assert run("new", file, "--type", kind, *options(SIZES[kind])).exit_code == 0
    assert run("build", file, "--strict", "--format", "html", "-o", tmp_path).exit_code == 0
    results = json.loads((tmp_path / "results.json").read_text())
    assert {finding["code"] for finding in results["findings"]} <= {"method-spread", "method-range"}
    assert 0.1 < results["totals"]["lightship"]["weight"] / results["design_displacement"] < 0.9
    assert "Valores supuestos" in words((tmp_path / "cuaderno2.html").read_text("utf-8"))


def test_assumptions_are_marked_and_the_file_follows_its_dimensions(save):
    written = first_file("a.yaml", "tanker", settings(SIZES["tanker"]))
    text, estimate = written.text, written.estimate
    assert "rpm: {value: 100, origin: assumed}" in text
    assert "Nm régimen del motor 100 rpm supuesto" in words(html_of(estimate))
    longer = reportgen.calculate(reportgen.load(save(text), ["vessel.Lpp=190"]))
    assert all(new.xg > old.xg for old, new in zip(estimate.items, longer.items, strict=True))


def written(kind, *more, propulsion=None):
    return first_file("a.yaml", kind, [*settings(SIZES[kind][:5]), *more], propulsion)


@pytest.mark.parametrize("kind", REGRESSIONS)
@pytest.mark.slow
def test_five_particulars_give_the_fleets_lightship(kind):
    file = written(kind)
    built = compare_with_fleet(file.estimate)
    assert built.own == pytest.approx(built.lightship, rel=5e-4)
    assert all(re.search(rf"  {name}: .*assumed", file.text) for name in ("power", "speed", "crew"))
    assert {each.code for each in review(file.estimate)} <= {"method-spread", "method-range"}


def test_the_terminal_and_the_report_explain_the_factor(tmp_path):
    outcome = run("new", tmp_path / "b.yaml", "--type", "supply", *options(SIZES["supply"][:5]))
    assert re.search(r"80 % of them from \d+ to \d+ t", outcome.stdout)
    text = words(html_of(reportgen.calculate(reportgen.load(tmp_path / "b.yaml"))))
    assert "lleva el total, con su margen, al de los buques construidos" in text
    assert "coincidir con ellos no lo confirma" in text


def test_a_weight_of_ones_own_is_not_scaled_or_made_up_for(save):
    file = written("bulk_carrier")
    own = reportgen.calculate(reportgen.load(save(file.text), ["main_engines.weight=1000"]))
    gained = 1000 - item(file.estimate, "main_engines").weight
    before, after = (each.totals["lightship_net"].weight for each in (file.estimate, own))
    assert after - before == pytest.approx(gained)


@pytest.mark.parametrize(
    ("kind", "ids"),
    [
        ("fishing", {"fishing_gear", "freezing_plant", "hold_insulation"}),
        ("lng_carrier", {"containment"}),
        ("container", {"hatch_covers", "lashing", "bow_thrusters"}),
        ("supply", {"bow_thrusters", "azimuth_thrusters"}),
    ],
)
def test_it_lists_what_makes_the_type(kind, ids):
    assert ids <= {each.id for each in written(kind).estimate.items if each.weight > 0}


@pytest.mark.parametrize("propulsion", PROPULSIONS)
@pytest.mark.slow
def test_a_supply_vessels_plant_follows_its_propulsion(propulsion):
    file = written("supply", "vessel.power=7200", propulsion=propulsion)
    assert sum(each.weight for each in file.estimate.items if each.group == "machinery") > 350
    assert ("diesel_electric_plant" in file.text) == (propulsion in ("diesel_electric", "hybrid"))
    assert {each.code for each in review(file.estimate)} <= {"method-spread", "method-range"}


@pytest.mark.parametrize("kind", ["yacht", "fast_ferry", "fishing"])
@pytest.mark.slow
def test_a_small_craft_gets_no_confident_figure(tmp_path, kind):
    outcome = run("new", tmp_path / "b.yaml", "--type", kind, *options((16, 4.8, 2.4, 1.2, 0.4)))
    assert "NO RELIABLE ESTIMATE" in outcome.stdout
    assert "Verdict" not in outcome.stdout
    estimate = reportgen.calculate(reportgen.load(tmp_path / "b.yaml"))
    assert estimate.totals["lightship"].weight < estimate.particular("displacement")
    assert words(html_of(estimate)).count("no es una estimación fiable") == 2


@pytest.mark.parametrize(("kind", "buoyancy"), [("tanker", 88), ("supply", 34), ("tug", 14.6)])
def test_it_floats_level_over_a_given_centre_of_buoyancy(kind, buoyancy):
    assert "trim" not in {f.code for f in review(written(kind, f"vessel.XB={buoyancy}").estimate)}


def test_a_multihulls_cb_over_its_whole_breadth_keeps_its_displacement():
    file = first_file("a.yaml", "fast_ferry", settings((90, 26.2, 7.8, 3, 0.22)))
    assert file.estimate.particular("displacement") == pytest.approx(1595, abs=1)


def test_it_never_overwrites(save):
    file = save("mine")
    for arguments in (["--example", "tug"], ["--type", "tug", *options(SIZES["tug"])]):
        outcome = run("new", file, *arguments)
        assert (outcome.exit_code, file.read_text()) == (2, "mine")


def test_an_example_comes_with_its_tables(tmp_path):
    assert run("new", tmp_path / "b.yaml", "--example", "tanker").exit_code == 0
    assert "29000.00" in run("check", tmp_path / "b.yaml").stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--type", "tug", "--set", "vessel.L=30"], "Add --set vessel.B=… --set vessel.D=…"),
        (["--type", "other"], "choose from"),
        (["--type", "remolcadro"], 'Did you mean "remolcador"?'),
        (
            ["--type", "tug", *options((30, 11, 5, 6, 0.5, 3000, 12, 4))],
            "--set vessel.T=6: vessel.T: the draught",
        ),
    ],
)
def test_bad_usage_writes_nothing(tmp_path, arguments, cause):
    outcome = run("new", tmp_path / "b.yaml", *arguments)
    assert (outcome.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert cause in " ".join(re.sub("[│╭╮╰╯─]", " ", outcome.stderr).split())


def test_on_a_terminal_it_asks_for_what_is_missing_until_it_is_right(tmp_path, monkeypatch):
    for module in (command, questions):
        monkeypatch.setattr(module, "on_a_terminal", lambda: True)
    given = options(SIZES["tug"][:5])
    outcome = run("new", tmp_path / "b.yaml", *given, input="tug\n3.500\n12,5\n6\n3500\n")
    assert "only 3500 kW fits" in outcome.stderr
    assert "  power: 3500\n  speed: 12.5\n" in (tmp_path / "b.yaml").read_text("utf-8")


@pytest.mark.parametrize("kind", SIZES)
@pytest.mark.parametrize("scale", [0.12, 1.8])
@pytest.mark.slow
def test_very_small_and_very_large_ships_get_a_file_too(kind, scale):
    *lengths, block, power, speed, crew = SIZES[kind]
    figures = [
        *(round(scale * each, 1) for each in lengths),
        block,
        round(power * scale**3),
        speed,
        crew,
    ]
    assert first_file("a.yaml", kind, settings(figures)).estimate.totals["lightship"].weight > 0


# Lpp, B, D, T and Cb, and the lightship's KG, from the stability data of three built ships.
BUILT = [
    ("general_cargo", (130.5, 15.87, 11.15, 8, 0.83), 7.81),
    ("tanker", (97.8, 19, 10, 7.8, 0.78), 7.58),
    ("supply", (57.4, 16.8, 5.3, 4.2, 0.78), 5.79),
]


def test_the_lightships_kg_is_near_that_of_built_ships():
    errors = [
        first_file("a.yaml", kind, settings(size)).estimate.totals["lightship"].kg / kg - 1
        for kind, size, kg in BUILT
    ]
    assert sorted(map(abs, errors))[1] < 0.1


def test_taller_superstructures_raise_the_steel(save):
    file = written("tanker")
    taller = reportgen.calculate(reportgen.load(save(file.text), ["superstructures.1.height=20"]))
    assert item(taller, "hull").kg > item(file.estimate, "hull").kg + 0.2


@pytest.mark.parametrize(
    ("kind", "size"),
    [
        ("car_carrier", (190, 32.2, 32, 9.5, 0.6)),
        ("car_carrier", (190, 32.2, 14.5, 9.5, 0.55)),
        ("container", (130, 21, 11, 8, 0.68)),
        ("container", (350, 48, 28, 14.5, 0.68)),
        ("yacht", (12, 4, 2, 1, 0.4)),
        ("yacht", (30, 7, 3.6, 2, 0.45)),
        ("fishing", (12, 4.2, 1.8, 1.4, 0.45)),
        ("fishing", (27, 8.6, 6.6, 3.8, 0.6)),
        ("fast_ferry", (28, 6.5, 3, 1.2, 0.42)),
    ],
)
@pytest.mark.slow
def test_a_new_ship_is_stable_and_raises_nothing(kind, size):
    file = first_file("a.yaml", kind, settings(size))
    verdict = verdict_of(file.estimate)
    assert verdict.findings == ()
    assert verdict.status == ("passes" if file.reliable else "unchecked")


def test_a_car_carrier_is_ballasted_below_its_metacentre():
    file = first_file("a.yaml", "car_carrier", settings((190, 32.2, 32, 9.5, 0.6)))
    # KB + BM = 5.38 + 8.83 m, by the formulas for a hull with no table.
    assert file.estimate.totals["displacement"].kg < 14.2


def test_a_small_fast_ferry_has_engines_for_its_power():
    estimate = first_file("a.yaml", "fast_ferry", settings((28, 8.5, 3, 1.3, 0.45, 3000))).estimate
    machinery = sum(each.weight for each in estimate.items if each.group == "machinery")
    assert machinery >= 0.003 * 3000
    assert item(estimate, "hull").weight > 0.3 * estimate.totals["lightship"].weight


def test_a_small_passenger_ship_has_no_hotel_staff():
    estimate = first_file("a.yaml", "passenger", settings((35, 9, 3.4, 2, 0.55))).estimate
    assert estimate.particular("crew") < estimate.particular("passengers") / 5


def test_a_placeholder_is_unchecked_until_the_hull_is_ones_own(tmp_path):
    path = tmp_path / "b.yaml"
    assert (
        "NO RELIABLE" in run("new", path, "--type", "roro", *options((180, 26, 9, 7, 0.62))).stdout
    )
    assert "Verdict: unchecked" in run("check", path).stdout
    assert "Verdict: passes" in run("check", path, "--set", "hull.weight=6900").stdout


def test_a_dredger_is_marked_as_uncalibrated(tmp_path):
    path = tmp_path / "b.yaml"
    outcome = run("new", path, "--type", "draga", *options(SIZES["dredger"][:5]))
    assert "Uncalibrated" in outcome.stdout and "Uncalibrated" in path.read_text("utf-8")
    assert "está sin calibrar" in words(html_of(reportgen.calculate(reportgen.load(path))))
