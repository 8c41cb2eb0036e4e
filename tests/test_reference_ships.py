"""Each example against values recomputed outside the product, in tests/reference."""

import json
import math

import pytest

from tests.support import INPUTS, SHIPS, expected_rows, run


@pytest.fixture(scope="module", params=SHIPS)
def ship(request):
    outcome = run("check", INPUTS / f"{request.param}.yaml", "--json")
    assert outcome.exit_code == 0
    return request.param, json.loads(outcome.stdout)


def test_every_row_matches(ship):
    name, results = ship
    items = {each["id"]: each for each in results["items"]}
    rows = expected_rows(name)
    assert set(items) == {row["id"] for row in rows if row["part"] != "total"}
    for row in rows:
        if row["part"] == "total":
            found = results["totals"][row["id"]]
        else:
            found = items[row["id"]]
            assert (found["part"], found["group"]) == (row["part"], row["group"])
        for field in ("weight", "xg", "yg", "kg"):
            if row[field]:
                assert found[field] == pytest.approx(float(row[field]), abs=0.001), (
                    row["id"],
                    field,
                )
            elif field != "yg":
                assert found[field] is None, (row["id"], field)


def test_a_calculator_gets_every_printed_result(ship):
    functions = {"sqrt": math.sqrt, "ln": math.log, "log10": math.log10, "exp": math.exp}
    equations = ship[1]["equations"]
    assert len(equations) > 30
    for equation in equations:
        value = eval(equation["substituted"].replace("^", "**"), functions)
        last_digit = 10.0 ** -len(equation["result"].partition(".")[2])
        assert abs(value - float(equation["result"])) <= last_digit, equation
