"""The Spanish guide, followed in an empty folder."""

import json
import re
import shlex

import pytest
import yaml

from tests.support import ROOT, run

GUIDE = (ROOT / "docs" / "guia.md").read_text("utf-8")
ANSWERS = ["--set=buque.eslora=30", "--set=buque.manga=11", "--set=buque.puntal=5,5"]
ANSWERS += ["--set=buque.calado=4,5", "--set=buque.Cb=0,56"]


def paste(piece, into, depth=0):
    """As the guide says: an item replaces the one of its id, and any other key its own."""
    for key, value in piece.items():
        if key in into and (depth == 1 or key in ("peso_en_rosca", "peso_muerto")):
            paste(value, into[key], depth + 1)
        elif key == "valores":
            into[key] |= value
        else:
            into[key] = value


@pytest.mark.slow
def test_every_step_works(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("REPORTGEN_LANG", "es")
    ship = tmp_path / "barco.yaml"
    (tmp_path / "pesos.xlsx").write_bytes((ROOT / "inputs" / "workboat.xlsx").read_bytes())
    for kind, text in re.findall(r"```(\w+)\n(.*?)```", GUIDE, re.DOTALL):
        if kind == "csv":
            (tmp_path / "cubierta.csv").write_text(text, "utf-8")
        elif text.startswith("extiende"):
            (tmp_path / "barco2.yaml").write_text(text, "utf-8")
        elif kind == "yaml":
            piece, whole = (yaml.load(each, yaml.BaseLoader) for each in (text, ship.read_bytes()))
            paste(piece, whole)
            ship.write_text(yaml.safe_dump(whole, sort_keys=False), "utf-8")
            assert (outcome := run("check", ship)).exit_code == 0, outcome.output
        for command in re.findall(r"^reportgen (?!serve)(.*)", text, re.MULTILINE):
            outcome = run(*shlex.split(command), *(ANSWERS if "--type" in command else ()))
            assert outcome.exit_code == 0, outcome.output
    results = json.loads((tmp_path / "build" / "barco" / "results.json").read_bytes())
    weights = {each["id"]: each["weight"] for each in results["items"]}
    assert weights["cable_de_remolque"] == pytest.approx(3.8)
    assert weights["equipo_de_cubierta"] == pytest.approx(4 * 0.35 + 2 * 0.09)
    assert weights["combustible"] == pytest.approx(70 * 0.87 * 0.98)
    for name in ("barco/cuaderno2.pdf", "barco/cuaderno2.docx", "barco2/comparacion.pdf"):
        assert (tmp_path / "build" / name).stat().st_size
