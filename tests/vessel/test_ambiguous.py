"""What could be misread is refused, with its place and cause."""

import pytest

from tests.support import INPUTS, MINIMAL, item

CASES = [
    ("  D: 18\n", "  D: 18\n  D: 19\n", "9:3", "duplicate key: it is already on line 8"),
    ("  D: 18\n", "  D: 18\n  d: 19\n", "9:3", 'the same as "D" on line 8'),
    ("    cargo:", "    Paint:", "34:5", "duplicate item id"),
    ("xg: 98, kg: 10", "xg: 12,5, kg: 10", "34:32", 'Put it in quotes: xg: "12,5"'),
    ("{weight: 52000,", "{name: Grano, a granel, weight: 1,", "34:19", "a comma ends the value"),
    ("weight: 42", "weight: {mean: [12,5, 14]}", "28:23", 'the comma in "12,5" is ambiguous'),
    ("weight: 42", "weight: max(1,5)", "28:15", "ambiguous inside max()"),
    ("Granelero de 55 000 TPM", "Cuaderno 2: Pesos", "3:10", 'title: "Cuaderno 2: Pesos"'),
    ("  B: 32.2", "\tB: 32.2", "7:1", "indented with a tab"),
    ("  B: 32.2", "  B:32.2", "7:4", "a space must follow the colon"),
    ("Grúas de cubierta", "Bomba #2", "25:13", '"#2" would be lost'),
    ("Grúas de cubierta", "*Grúas*", "25:13", "quote"),
    ("weight: 42", "weight: .nan", "28:15", "not a finite number"),
    ("weight: 42", "weight:", "28:14", "the value is missing"),
    ("weight: 42", "weight: 42 m", "28:15", "is a length (m), but a weight (t) goes here"),
    ("weight: 42", "weight: 42 arrobas", "28:15", "not a known unit"),
    ("weight: 42", "weight: 7.961 kg", "28:15", "0.007961 t, but only 7.961 t fits"),
    ("weight: 42", "weigth: 42", "28:7", 'Did you mean "weight"?'),
    ("  B:", "  mnga:", "7:3", 'Did you mean "manga"?'),
    ("bulk_carrier", "bulkcarier", "5:9", 'Did you mean "bulk_carrier"?'),
    ("bulk_carrier", "ferry", "5:9", "ropax, fast_ferry"),
    ("  T: 12.8", "  T: 19", "9:6", "above the depth"),
    ("Cb: 0.85", "Cb: 1.2", "10:7", "at most 1"),
    ("Lpp: 183", "Lpp: -183", "6:8", "must be above 0"),
    ("Lpp: 183", "Lpp: 183000", "6:8", "a figure with no unit is in metres"),
    ("65700", "65.700", "11:17", "giving 65.7 t, but only 65700 t fits this ship"),
    ("65700", "65,700", "11:17", "Write 65700, or 65,7000"),
    ("  D: 18\n", "  D: 18\n  power: 9.000\n", "9:10", "giving 9 kW, but only 9000 kW fits"),
    ("  D: 18\n", "  D: 18\n  power: 2 * 4.500\n", "9:10", "only 9000 kW fits"),
    ("52000", "52.000", "34:21", "only 52000 t fits"),
    ("{method: watson, K: 0.031}", "8.029", "17:15", "only 8029 t fits"),
    ("K: 0.031", "E: 8.729", "17:35", "only 8729 m² fits"),
    ("weight: 42", "weight: 1e99", "28:15", "nothing in a ship weighs 1e+99 t"),
    ("values:", "references: [{name: A, lightship: 1e99}]\nvalues:", "12:35", "nothing in a ship"),
    ("weight: 42", "weight: 40-44", "28:15", "looks like a range"),
    ("weight: 42", "weight: watson", "28:15", "write {method: watson}"),
    ("weight: 42", "weight: {value: 42, minus: 120 %}", "28:34", "no more than 100 %"),
    ("weight: 42", "area: 9\n      rate: 0.16", "29:13", "is this 0.16 t/m² or kg/m²?"),
    ("weight: 42", "area: 9\n      rate: gimnasio", "29:13", "one of: officer_cabin, crew_cabin"),
    ("weight: 5 %", "weight: 5", "31:19", "is this 5 t or 5 %?"),
    ("kg: 0.3}", "kg: 10}", "31:37", "is this 10 m or 10 %?"),
    ("  D: 18\n", "  D: 18\n  XB: 1.5\n", "9:7", "measured from the aft perpendicular"),
    ("Grúas de cubierta", '"C:\\Users"', "25:16", "a backslash cannot go"),
    ("Cuatro grúas", "![Grúa](a.png) Cuatro grúas", "26:13", "quote"),
    ("Cuatro grúas", "Según [@junco p 5], cuatro grúas", "26:13", "a citation is [@key]"),
    (
        "weight: 42",
        "weight: {method: fuel, sfc: 0.18, hours: 100, power: 9000}",
        "28:35",
        "Is it 180?",
    ),
    (
        "weight: 42",
        "weight: {scale: 40, by: Lpp, base: {Lpp: 170, power: 9.000}}",
        "28:60",
        "only 9000 kW fits",
    ),
    ("format: 1", "format: 2", "1:9", "reportgen reads format 1"),
    ("project:\n", "project:\n  date: 31/02/2024\n", "3:9", "is not a date"),
    ("values:", "---\nvalues:", "13:1", "splits the file in two"),
]


@pytest.mark.parametrize(("old", "new", "place", "cause"), CASES, ids=[case[1] for case in CASES])
def test_it_is_refused(refusal, old, new, place, cause):
    lines = refusal(text=MINIMAL.replace(old, new)).splitlines()
    assert any(f"ship.yaml:{place}: " in line and cause in line for line in lines), lines


def test_three_decimals_that_fit_pass_in_silence(estimate):
    result = estimate(
        "cranes.xg=58.247", "cranes.weight=7.961", "vessel.T=12.800", "paint.weight=2.722"
    )
    assert (item(result, "cranes").xg, item(result, "cranes").weight) == (58.247, 4 * 7.961)


@pytest.mark.parametrize(
    ("old", "new"),
    [("32000", "32.000"), ("displacement: 2288", "displacement: 2.288"), ("1385}", "1.385}")],
)
def test_the_ferrys_thousands(refusal, old, new):
    assert "fits this ship" in refusal(
        text=(INPUTS / "ferry.yaml").read_text("utf-8").replace(old, new)
    )


def test_an_ordinary_comment_is_no_fault(estimate):
    assert (
        item(
            estimate(text=MINIMAL.replace("de cubierta", "de cubierta  # las cuatro")), "cranes"
        ).name
        == "Grúas de cubierta"
    )


def test_all_faults_come_at_once_also_through_extends(save, refusal):
    save(MINIMAL.replace("weight: 42", "weigth: 42"), "base.yaml")
    lines = refusal(text="extends: base.yaml\nvessel: {Cb: 2}\nvalues: {x: 1 / 0}").splitlines()
    assert [line.rpartition("/")[2].split(": ")[0] for line in lines] == [
        "base.yaml:28:7",
        "ship.yaml:2:14",
        "ship.yaml:3:13",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (MINIMAL.encode("cp850"), 'ship.yaml:25:14: "r£a" looks like text in another encoding'),
        (MINIMAL.encode() + b"# \xf1", "ship.yaml:35:1: this is not utf-8 text"),
    ],
    ids=["DOS", "stray byte"],
)
def test_an_encoding_that_would_garble_the_accents(refusal, content, cause):
    assert cause in refusal(text=content)


def test_a_small_margin_stands_once_it_has_its_unit(estimate):
    totals = estimate("margins.weight=5 t").totals
    assert totals["lightship"].weight - totals["lightship_net"].weight == pytest.approx(5)


@pytest.mark.parametrize(("path", "meant"), [("Lpp", "vessel.Lpp"), ("hul.weight", "hull")])
def test_a_setting_with_an_unknown_start(refusal, path, meant):
    assert f'Did you mean "{meant}"?' in refusal(f"{path}=180")
