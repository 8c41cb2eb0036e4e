import json
import re

import pytest

import reportgen
from reportgen.cli import new as command
from reportgen.ships import SHIP_TYPES
from reportgen.starter.first_file import NEEDED, first_file
from tests.support import ROOT, SHIPS, example, expected_rows, html_of, run, words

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
    "fishing": (45, 11, 7, 4.8, 0.6, 1800, 13, 18),
}


def settings(figures):
    return [f"vessel.{name}={value}" for name, value in zip(NEEDED, figures, strict=False)]


def options(figures):
    return [word for setting in settings(figures) for word in ("--set", setting)]


@pytest.mark.parametrize("kind", [kind for kind in SHIP_TYPES if kind != "other"])
def test_a_new_ship_of_every_type_builds(kind, tmp_path):
    file = tmp_path / "Mi diseño" / "barco.yaml"
    assert run("new", file, "--type", kind, *options(SIZES[kind])).exit_code == 0
    assert run("build", file, "--strict", "--format", "html", "-o", tmp_path).exit_code == 0
    results = json.loads((tmp_path / "results.json").read_text())
    assert {finding["code"] for finding in results["findings"]} <= {"method-spread", "method-range"}
    assert 0.1 < results["totals"]["lightship"]["weight"] / results["design_displacement"] < 0.9
    assert "Valores supuestos" in words((tmp_path / "cuaderno2.html").read_text("utf-8"))


def test_assumptions_are_marked_and_the_file_follows_its_dimensions(save):
    text, estimate = first_file("a.yaml", "tanker", settings(SIZES["tanker"]))
    assert "rpm: {value: 100, origin: assumed}" in text
    assert "Nm régimen del motor 100 rpm supuesto" in words(html_of(estimate))
    longer = reportgen.calculate(reportgen.load(save(text), ["vessel.Lpp=190"]))
    assert all(new.xg > old.xg for old, new in zip(estimate.items, longer.items, strict=True))


@pytest.mark.parametrize("name", SHIPS)
def test_the_published_errors_are_the_measured_ones(name):
    ship = example(name)
    _, estimate = first_file("a.yaml", ship.vessel.type, settings(map(ship.particular, NEEDED)))
    real = float(next(row["weight"] for row in expected_rows(name) if row["id"] == "lightship"))
    ours = estimate.totals["lightship"].weight
    row = f"| {name} | {real:.0f} | {ours:.0f} | {100 * (ours / real - 1):+.1f} % |".replace(
        "-", "−"
    )
    assert row in (ROOT / "docs" / "validation.md").read_text("utf-8")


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
        (["--type", "remolcador"], 'Did you mean "tug"?'),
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
    monkeypatch.setattr(command, "_on_a_terminal", lambda: True)
    given = options(SIZES["tug"][:5])
    outcome = run("new", tmp_path / "b.yaml", *given, input="tug\n3.500\n12,5\n6\n3500\n")
    assert "only 3500 kW fits" in outcome.stderr
    assert "  power: 3500\n  speed: 12.5\n" in (tmp_path / "b.yaml").read_text("utf-8")


@pytest.mark.parametrize("kind", SIZES)
@pytest.mark.parametrize("scale", [0.12, 1.8])
def test_very_small_and_very_large_ships_get_a_file_too(kind, scale):
    *lengths, block, power, speed, crew = SIZES[kind]
    figures = [
        *(round(scale * each, 1) for each in lengths),
        block,
        round(power * scale**3),
        speed,
        crew,
    ]
    assert first_file("a.yaml", kind, settings(figures))[1].totals["lightship"].weight > 0
