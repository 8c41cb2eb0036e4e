"""The verdict, on the cases that the release got wrong and on their kind."""

import json

import openpyxl
import pytest

from reportgen.estimate.studies.conditions import loadings
from reportgen.review.verdict import verdict_of
from tests.support import (
    HULL,
    INPUTS,
    MINIMAL,
    ROOT,
    example,
    example_html,
    html_of,
    item,
    run,
    words,
)

CASES = ROOT / "tests" / "cases"
SOUND = MINIMAL.replace(
    "  outfit:\n", "  machinery:\n    machinery: {weight: 900, xg: 22, kg: 8}\n  outfit:\n"
)
LIGHT = (1.007 * HULL + 900 + 168) * 1.05


def checked(case, *changes):
    result = run("check", CASES / case / "s.yaml", "--json", *(f"--set={each}" for each in changes))
    return result.exit_code, json.loads(result.stdout)


def found(results, code):
    return [each for each in results["findings"] if each["code"] == code]


def test_a_condition_over_the_displacement_fails_the_ship():
    status, results = checked("ballast-overweight")
    assert status == 1
    assert results["verdict"].pop("checks")["weight"] == "fails"
    assert results["verdict"] == {
        "status": "fails",
        "condition": "Con lastre",
        "reserve": pytest.approx(-318.45, abs=0.005),
    }
    assert "Con lastre" in found(results, "overweight")[0]["message"]
    assert results["reserve"] == pytest.approx(581.55, abs=0.005)


@pytest.mark.parametrize(
    "change", ["chapters=[]", "design_condition=heaviest", "conditions.1.add.Lastre=900"]
)
def test_it_fails_with_the_chapter_off_or_no_positions(change):
    assert checked("ballast-overweight", change)[0] == 1


def test_a_trawler_is_judged_by_its_heaviest_condition():
    status, results = checked("trawler")
    assert (status, results["verdict"]["condition"]) == (1, None)
    assert "design_condition: heaviest" in found(results, "overweight")[0]["message"]
    status, results = checked("trawler", "design_condition=heaviest")
    assert results["verdict"].pop("checks")["weight"] == "passes"
    assert (status, results["verdict"]) == (
        0,
        {
            "status": "passes",
            "condition": "Salida de caladero con toda la pesca",
            "reserve": pytest.approx(204.92, abs=0.005),
        },
    )
    assert results["reserve"] == pytest.approx(-67.98, abs=0.005)


def test_the_standard_set_of_a_fishing_vessel_is_that_of_the_case():
    own = checked("trawler", "design_condition=heaviest")[1]["conditions"][:4]
    standard = checked("trawler", "conditions=remove", "design_condition=heaviest")[1]["conditions"]
    assert [each["weight"] for each in standard] == [each["weight"] for each in own]


def test_a_named_condition_governs_but_hides_no_other():
    light = "design_condition=llegada a puerto con toda la pesca"
    assert checked("trawler", light)[1]["verdict"]["reserve"] == pytest.approx(309.88, abs=0.005)
    status, results = checked("trawler", light, "vessel.displacement=2050")
    assert (status, results["verdict"]["condition"]) == (1, "Salida de caladero con toda la pesca")


def test_an_unknown_design_condition_is_refused(refusal):
    assert 'Did you mean "Llegada a plena carga"' in refusal(
        "conditions=[arrival]", "design_condition=Llegada a plena karga"
    )


def test_fuel_runs_out_whatever_its_group_is_called():
    _, results = checked("arrival-unchanged")
    assert [each["weight"] for each in results["conditions"]] == [61000, 59200]
    assert not found(results, "empty-condition")


@pytest.mark.parametrize(
    "change",
    [
        "fuel=remove",
        "conditions=[{name: Otra, load: {fuell: 10 %}}]",
        "conditions=[{name: Otra, load: {people: 0 %}}]",
    ],
)
def test_a_condition_that_changes_nothing_says_so(change):
    assert len(found(checked("arrival-unchanged", change)[1], "empty-condition")) == 1


def weights(ship):
    return [each.weight - ship.totals["lightship"].weight for each in loadings(ship)]


TANKS = (
    "deadweight.consumables={fuel: {weight: 1000}, Aguas negras: {weight: 50}, Agua de lastre: "
    "{weight: 9000}}"
)


def test_waste_fills_as_consumables_empty_and_ballast_goes_only_in_ballast(estimate):
    ship = estimate(TANKS, "conditions=standard")
    assert weights(ship) == pytest.approx([53000, 52145, 10000, 9145])
    assert not any(each.unballasted for each in loadings(ship))


def test_fuel_carried_as_cargo_stays_on_board(estimate):
    ship = estimate(
        "deadweight={Carga líquida: {Gasóleo: {weight: 700}}, Tanques: {Gasoil: {weight: 100}}}",
        "conditions=[arrival]",
    )
    assert weights(ship) == pytest.approx([52710])


def test_a_passenger_ship_keeps_its_passengers(estimate):
    ship = estimate(
        "deadweight.payload.passengers={weight: 80}",
        "deadweight.consumables={fuel: 1000}",
        "conditions=passenger",
    )
    assert weights(ship) == pytest.approx([53080, 52180, 1080, 180])


def test_a_ballast_condition_with_no_ballast_says_so(estimate, save):
    assert "Salida en lastre (sin agua de lastre)" in words(
        html_of(estimate("conditions=[ballast]"))
    )
    assert (
        "Salida en lastre (with no ballast)"
        in run("check", save(MINIMAL), "--set", "conditions=[ballast]").stdout
    )


def test_icing_by_area_is_worked_in_the_report(estimate):
    ship = estimate(
        "conditions=[{name: Con hielo, add: {Hielo: {weight: {method: icing, deck: 400, "
        "side: 300}}}}]"
    )
    assert weights(ship) == pytest.approx([52000 + 12 + 4.725])
    assert "30 kg/m² en las cubiertas expuestas" in words(html_of(ship))


def test_the_margin_on_the_displacement_applies_to_each_condition(estimate):
    ship = estimate("margins.displacement=10 %", "design_condition=heaviest", text=SOUND)
    assert verdict_of(ship).reserve == pytest.approx(65700 - 1.1 * (LIGHT + 52000))


# The changes, the status, and how the terminal, the document and the workbook put it.
VERDICTS = [
    ([], "passes", "Verdict: passes.", "El buque cumple."),
    (
        ["margins.weight=remove"],
        "reservations",
        "Verdict: passes with reservations.",
        "El buque cumple con reservas.",
    ),
    (
        ["margins.weight=remove", "accept=[{code: no-margin, reason: Pesos de catálogo.}]"],
        "passes",
        "Verdict: passes.",
        "El buque cumple.",
    ),
    (["cargo.weight=60000"], "fails", "Verdict: fails.", "El buque no cumple."),
    (["vessel.DWT=60000"], "fails", "Verdict: fails.", "El buque no cumple."),
    (
        ["conditions=[{name: Otra, add: {Lastre: 9000}}]"],
        "fails",
        "Verdict: fails.",
        "El buque no cumple.",
    ),
    (
        [
            "cargo.weight=60000",
            "conditions=[{name: Media, load: {cargo: 50 %}}]",
            "design_condition=Media",
        ],
        "unchecked",
        "Verdict: unchecked.",
        "El peso muerto queda sin comprobar.",
    ),
    (["hydrostatics=[{KM: 9}]"], "fails", "Verdict: fails.", "El buque no cumple."),
    (
        ["hydrostatics=[{KM: 9}]", "deadweight.stores={stores: 5}"],
        "fails",
        "Verdict: fails.",
        "El buque no cumple.",
    ),
    (
        ["hull.weight={value: 8000, origin: assumed}"],
        "unchecked",
        "Verdict: unchecked.",
        "El peso muerto queda sin comprobar.",
    ),
    (
        ["deadweight=remove"],
        "unchecked",
        "Verdict: unchecked.",
        "El peso muerto queda sin comprobar.",
    ),
]


@pytest.mark.parametrize(("changes", "status", "terminal", "spanish"), VERDICTS)
def test_every_output_gives_the_same_verdict(save, tmp_path, changes, status, terminal, spanish):
    path, out = save(SOUND), tmp_path / "out"
    built = run(
        "build", path, "-o", out, "--format", "html,xlsx", *(f"--set={each}" for each in changes)
    )
    assert terminal in built.stdout
    assert json.loads((out / "results.json").read_text())["verdict"]["status"] == status
    assert words((out / "cuaderno2.html").read_text("utf-8")).count(f"Dictamen {spanish}") == 1
    cells = openpyxl.load_workbook(out / "cuaderno2.xlsx", data_only=True)["Totales"]["A"]
    opening = "Sin comprobar:" if status == "unchecked" else spanish.replace(".", ":")
    assert any(str(cell.value).startswith(opening) for cell in cells)
    base = save(SOUND.replace("weight: 42", "weight: 43"), "base.yaml")
    assert (
        json.loads(run("diff", base, out / "results.json", "--json").stdout)["verdict"]["new"][
            "status"
        ]
        == status
    )
    run("diff", base, out / "results.json", "-o", out, "--format", "html")
    assert spanish in words((out / "comparacion.html").read_text("utf-8"))


def test_a_reservation_has_its_effect():
    text = words(example_html("roro", "vessel.DWT=5000"))
    assert "del que dan las dimensiones, 15 865,99 t. Restaría 1312,01 t de la reserva" in text
    assert "Restaría 1312,01 t del peso muerto disponible" in words(example_html("roro"))


def test_an_accepted_warning_has_no_effect(estimate):
    accept = "accept=[{code: below-need, reason: Bastan.}]"
    assert "Restaría" in words(html_of(estimate("cranes.need=268", text=SOUND)))
    assert "Restaría" not in words(html_of(estimate("cranes.need=268", accept, text=SOUND)))


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ([], 1.05),
        (["margins.displacement=2 %"], 1.05 * 1.02),
        (["margins.lightship=9700"], 1),
        (["cranes.margin=no"], 1),
    ],
)
def test_an_effect_includes_the_margins(estimate, changes, factor):
    (finding,) = verdict_of(estimate("cranes.need=268", *changes, text=SOUND)).findings
    assert finding.effect == pytest.approx(100 * factor)


def test_a_doubt_about_a_load_leaves_the_required_deadweight_alone(estimate):
    required = f"vessel.DWT={65700 - LIGHT - 10:.0f}"
    of_a_load = verdict_of(estimate(required, "cargo.need=52100", text=SOUND))
    of_the_ship = verdict_of(estimate(required, "cranes.need=268", text=SOUND))
    assert (of_a_load.firm, of_a_load.checks["deadweight"].outcome) == (True, "passes")
    assert (of_the_ship.firm, of_the_ship.checks["deadweight"].outcome) == (False, "warning")


@pytest.mark.parametrize(
    ("requirement", "asked"),
    [
        ("Peso muerto: 60000", 60000),
        ("Capacidad: '60.000 TPM al calado de verano'", 60000),
        ("Deadweight: '60,000 t'", 60000),
        ("Tipo: Granelero de 60 000 toneladas de peso muerto", 60000),
        ("Carga: 'Peso muerto no inferior a 60000 t. Velocidad de 14 nudos.'", 60000),
        ("Peso muerto: 'Al calado de 12,8 m, 60000 t'", 60000),
        ("Peso muerto: No superior a 60000 t", None),
        ("Misión: Remolcar buques de 60000 TPM", None),
        ("Peso muerto: El que resulte con 14 nudos", None),
    ],
)
def test_the_deadweight_in_the_requirements(estimate, requirement, asked):
    findings = verdict_of(estimate(f"requirements={{{requirement}}}", text=SOUND)).findings
    assert [each.figures["required"] for each in findings] == ([asked] if asked else [])


def test_two_cargoes_may_be_alternatives(estimate):
    ship = estimate(
        "deadweight.payload.grain={weight: 50000, xg: 98, kg: 10}",
        "conditions=[{name: A, load: {grain: 0 %}}, {name: B, load: {cargo: 0 %}}]",
        "design_condition=heaviest",
        text=SOUND,
    )
    assert verdict_of(ship).status == "passes"


def test_the_second_ferry_lifts_the_reservations_of_the_first(tmp_path):
    assert [verdict_of(example(name)).status for name in ("ferry", "ferry-v2")] == [
        "reservations",
        "passes",
    ]
    run("diff", INPUTS / "ferry.yaml", INPUTS / "ferry-v2.yaml", "-o", tmp_path, "--format", "html")
    lifted = words((tmp_path / "comparacion.html").read_text("utf-8")).rpartition(
        "Reservas que se levantan"
    )[2]
    assert all(
        each in lifted for each in ("maquinaria que acompaña", "hélices de maniobra", "1272 millas")
    )


@pytest.mark.parametrize(
    ("number", "anchor", "chain", "diameter"),
    [
        (720, 2.1, 440, 40),
        (720.01, 2.28, 467.5, 42),
        (205, 0.57, 302.5, 20.5),
        (50, 0.18, 220, 12.5),
        (16000, 46, 770, 162),
    ],
)
def test_an_iacs_band_includes_its_upper_limit(estimate, number, anchor, chain, diameter):
    ship = estimate(f"paint.weight={{method: anchors_and_chain, EN: {number}}}")
    assert item(ship, "paint").weight == pytest.approx(
        2 * anchor + chain * 0.0219 * diameter**2 / 1000
    )


def test_the_error_beyond_the_table_names_the_quantity(refusal):
    assert "the equipment number EN = 49 is outside the table" in refusal(
        "paint.weight={method: anchors_and_chain, EN: 49}"
    )
