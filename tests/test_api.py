import json

import pytest

import reportgen
from tests.support import HULL, MINIMAL


def test_load_calculate_write(save, tmp_path):
    estimate = reportgen.calculate(reportgen.load(str(save(MINIMAL))))
    paths = reportgen.write(estimate, tmp_path / "out", ["html"])
    assert sorted(path.name for path in paths) == ["cuaderno2.html", "results.json"]
    results = json.loads((tmp_path / "out" / "results.json").read_text())
    assert results["format"] == 1
    assert results["totals"]["lightship"]["weight"] == pytest.approx((1.007 * HULL + 168) * 1.05)


def test_items_as_a_data_frame(estimate):
    frame = estimate().to_frame()
    assert list(frame.index) == ["hull", "paint", "cranes", "cargo"]
    assert frame.loc["cranes", "weight"] == 168
    assert frame.groupby("part")["weight"].sum()["deadweight"] == 52000


def test_an_unknown_format_is_refused(estimate, tmp_path):
    with pytest.raises(ValueError, match="odt"):
        reportgen.write(estimate(), tmp_path, ["odt"])
