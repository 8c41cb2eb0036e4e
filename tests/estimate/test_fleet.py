"""The fleet model. Ships are quoted from Significant Ships (Royal Institution of Naval
Architects)."""

import json
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from reportgen.estimate.fleet import compare_with_fleet
from reportgen.methods.fleet import FIT
from reportgen.review.verdict import verdict_of
from tests.support import MINIMAL, ROOT, html_of, item, run, words


def particulars(kind, *figures):
    names = "Lpp", "B", "D", "T", "Cb"
    return [
        f"vessel.type={kind}",
        "vessel.displacement=remove",
        *(f"vessel.{n}={x}" for n, x in zip(names, figures, strict=True)),
    ]


@pytest.mark.parametrize(
    ("ship", "weight"),
    [
        (("bulk_carrier", 189, 32.26, 18.6, 13, 0.861), 11311),
        (("container", 349.8, 48.4, 29.9, 15.5, 0.679), 43246),
        (("passenger", 254, 32.25, 10.8, 7.85, 0.667), 36334),
        (("ropax", 57, 12.8, 3.7, 2.5, 0.499), 746),
        (("tug", 34.04, 13, 6.85, 5.49, 0.502), 950),
    ],
)
def test_a_built_ship_is_in_its_interval(estimate, ship, weight):
    built = compare_with_fleet(estimate(*particulars(*ship), "deadweight=remove", "cranes=remove"))
    assert built.low < weight < built.high


def test_the_printed_formula_gives_the_figure_with_a_calculator(save):
    results = json.loads(run("check", save(MINIMAL), "--json").stdout)
    (printed,) = (each for each in results["equations"] if each["symbol"] == "PR_f")
    factors = (each.split("^") for each in printed["substituted"].replace(" ", "").split("*"))
    worked = np.prod([float(base) ** float(*power or [1]) for base, *power in factors])
    assert results["fleet"]["lightship"] == pytest.approx(worked, abs=0.01)
    assert results["fleet"]["low"] < worked < results["fleet"]["high"]
    assert results["fleet"]["ships"] == 24


@pytest.mark.parametrize(
    ("ship", "why"),
    [
        (("fishing", 45, 11, 7, 4.8, 0.6), "no tiene bastantes de este tipo"),
        (("container", 70, 12, 6, 4.5, 0.68), "miden de 133 a 394 m"),
        (("tanker", 100, 40, 8, 4, 0.9), "proporciones del proyecto se apartan"),
    ],
)
def test_a_ship_outside_its_range_gets_the_reason(estimate, save, ship, why):
    changes = [*particulars(*ship), "deadweight=remove", "cranes=remove"]
    assert why in words(html_of(estimate(*changes)))
    options = [f"--set={each}" for each in changes]
    assert json.loads(run("check", save(MINIMAL), "--json", *options).stdout)["fleet"] is None
    assert "No comparison with built ships" in run("check", save(MINIMAL), *options).stdout


def test_it_can_be_adopted_or_averaged(estimate, refusal):
    built = compare_with_fleet(estimate()).lightship
    adopted = estimate("margins={weight: remove, lightship: {method: fleet}}")
    assert adopted.totals["lightship"].weight == pytest.approx(built)
    mean = estimate("margins={weight: remove, lightship: {mean: [{method: fleet}, 10000]}}")
    assert mean.totals["lightship"].weight == pytest.approx((built + 10000) / 2)
    assert "no default for the type yacht" in refusal(
        "vessel.type=yacht", "values.w={method: fleet}"
    )


def test_its_effect_is_not_added_to_those_that_explain_it(estimate):
    verdict = verdict_of(estimate("hull.weight=6000"))
    effects = {each.code: each.effect for each in verdict.reservations}
    assert effects["outside-fleet"] > 4000
    assert verdict.at_stake == effects["outside-fleet"]


def test_a_factor_multiplies_any_value(estimate):
    ship = estimate("values.k=0.8", "cranes={count: 1, weight: {value: 50, minus: 10 %, times: k}}")
    assert item(ship, "cranes").weight == pytest.approx(36)


def test_the_documented_errors_are_the_fitted_ones():
    page = (ROOT / "docs" / "validation.md").read_text("utf-8")
    for kind, fit in FIT["types"].items():
        cells = re.search(rf"^\| {kind} \| (\d+) .*?\| \d+ \| (\d+) \|", page, re.M)
        assert cells.groups() == (str(fit["ships"]), f"{fit['median']:.0f}")


@pytest.mark.slow
def test_the_tool_recovers_a_known_law_from_another_table(tmp_path):
    random = np.random.default_rng(1)
    length = random.uniform(80, 320, 120)
    ships = pd.DataFrame({"type": ["tanker", "container"] * 60, "Lpp": length, "Cb": 0.8})
    for name, ratio in (("B", 6), ("D", 11), ("T", 16)):
        ships[name] = length / ratio * random.uniform(0.75, 1.25, 120)
    law = 0.2 * length * ships.B * ships.D**0.5 * np.where(ships["type"] == "tanker", 1, 1.3)
    ships.assign(lightship=law * np.exp(random.normal(0, 0.03, 120))).to_csv(tmp_path / "s.csv")
    tool = [sys.executable, ROOT / "tools" / "fit_fleet.py", tmp_path / "s.csv"]
    subprocess.run([*tool, "-o", tmp_path / "f.json"], check=True, capture_output=True)
    fit = json.loads((tmp_path / "f.json").read_text())["types"]["tanker"]
    assert [fit["formula"][each] for each in "abcd"] == pytest.approx([1, 1, 0.5, 0], abs=0.1)
    assert fit["spread"] == pytest.approx(np.exp(1.28 * 0.03), abs=0.012)
