"""Ships that were given a wrong verdict, or a wrong weight curve, each with the right one."""

import json

import pytest

import reportgen
from tests.support import ROOT, html_of, run, words

CASES = ROOT / "tests" / "cases" / "verdict"


def checked(case, *changes):
    result = run("check", CASES / case / "s.yaml", "--json", *(f"--set={c}" for c in changes))
    results = json.loads(result.stdout)
    assert result.exit_code == (results["verdict"]["status"] == "fails")
    return results


def findings(results):
    return {each["code"]: each for each in results["findings"]}


def text_of(case):
    return words(html_of(reportgen.calculate(reportgen.load(CASES / case / "s.yaml"))))


def test_every_case_has_a_test():
    source = (ROOT / "tests" / "test_verdict_cases.py").read_text("utf-8")
    assert [each.name for each in CASES.iterdir() if f'"{each.name}"' not in source] == []


def test_a_negative_gm_fails_the_ship():
    results = checked("gm-negative")
    assert results["conditions"][0]["GM_corrected"] == pytest.approx(-1.09, abs=0.005)
    assert list(findings(results)) == ["unstable"]
    assert (results["verdict"]["status"], results["verdict"]["checks"]["gm"]) == ("fails", "fails")
    assert results["conditions"][0]["heel"] is None
    assert "Dictamen El buque no cumple. En la condición «Salida a plena carga»" in text_of(
        "gm-negative"
    )


def test_with_no_table_the_estimate_still_warns():
    results = checked("gm-negative", "hydrostatics=remove")
    (condition,) = results["conditions"]
    assert (condition["hydrostatics"], condition["KM"], condition["GM"]) == (
        "estimated",
        None,
        None,
    )
    assert list(findings(results)) == ["low-gm"]


def test_a_list():
    results = checked("list-yg")
    assert results["conditions"][0]["heel"] == pytest.approx(22, abs=0.1)
    assert "beyond what GM can tell" in findings(results)["heel"]["message"]
    assert results["verdict"]["checks"]["heel"] == "warning"
    assert checked("list-yg", "cargo.yg=-1")["conditions"][0]["heel"] == pytest.approx(-22, abs=0.1)
    assert "at least" in findings(checked("list-yg", "hydrostatics=remove"))["heel"]["message"]


def test_nothing_is_read_beyond_the_table():
    results = checked("hydro-short")
    (condition,) = results["conditions"]
    assert set(findings(results)) == {"beyond-hydrostatics", "stale-hull"}
    unknown = ("draught", "draught_aft", "trim", "GM", "GM_corrected", "hydrostatics")
    assert [condition[key] for key in unknown] == [None] * len(unknown)
    assert results["verdict"]["checks"]["draught"] == "not_made"


def test_a_tonne_with_no_position_does_not_silence_the_trim():
    results = checked("unplaced-item")
    figures = findings(results)["trim"]["figures"]
    assert figures["buoyancy"] - figures["xg"] == pytest.approx(12.9, abs=0.05)
    assert results["verdict"]["checks"]["trim"] == "warning"
    assert checked("unplaced-item", "cargo.xg=54")["verdict"]["checks"]["trim"] == "passes"


def test_an_arrival_alone_checks_nothing():
    verdict = checked("only-arrival")["verdict"]
    assert (verdict["status"], verdict["checks"]["weight"]) == ("unchecked", "not_made")
    assert "ninguna lleva todos los consumos" in text_of("only-arrival")
    both = checked("only-arrival", "conditions=[departure, arrival]")["verdict"]
    assert (both["status"], both["reserve"]) == ("fails", pytest.approx(-144))


def test_an_effect_has_its_margin():
    results = checked("effect-without-margin")
    assert findings(results)["missing-item"]["effect"] == pytest.approx(714)
    assert results["verdict"]["status"] == "reservations"
    assert results["verdict"]["checks"]["weight"] == "warning"
    text = text_of("effect-without-margin")
    assert "no es firme: hay 714,00 t por aclarar, que dejarían un déficit de 5,50 t" in text
    assert "seguiría" not in text


def test_a_table_of_another_breadth():
    results = checked("stale-hydrostatics")
    assert findings(results)["stale-hull"]["figures"]["percent"] == pytest.approx(-5.9, abs=0.05)
    assert results["verdict"]["checks"]["draught"] == "warning"
    assert "stale-hull" not in findings(checked("stale-hydrostatics", "vessel.B=16"))


def test_the_deadweight_of_the_requirements():
    results = checked("rpa-deadweight")
    message = findings(results)["below-requirement"]["message"]
    assert "6500.00 t" in message and "5706.00 t" in message
    assert results["verdict"]["checks"]["deadweight"] == "warning"


def test_each_crane_is_where_it_stands():
    curve = {span["from"]: span["weight"] for span in checked("parts-lumped")["weight_curve"]}
    assert [curve[20], curve[50], curve[80]] == pytest.approx([242.7, 137.7, 242.7])


@pytest.mark.parametrize("case", ["hull-sections-ignored", "hull-sections-ignored-blocks"])
def test_the_hulls_own_sections_shape_the_curve(case):
    spans = checked(case)["weight_curve"]
    assert [span["weight"] for span in spans] == pytest.approx([407, 938, 735, 200])
