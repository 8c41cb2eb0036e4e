"""What release d4603c0 promised. The files beside this one are that release's, and never change."""

import inspect
import json
import re
from pathlib import Path

import pytest
import typer

import reportgen
from reportgen.cli import application
from tests.support import MINIMAL, SHIPS, example, run, words

HERE = Path(__file__).parent
NAMES = (*SHIPS, "ferry-v2")
# A verdict may be corrected, and its findings and worked equations reworded.
JUDGED = ("findings", "accepted", "equations", "texts")


def stored(name):
    return json.loads((HERE / "results" / f"{name}.json").read_text("utf-8"))


def assert_kept(old, new, path=""):
    """Every key is still there, with its figure. Later releases may add keys."""
    if isinstance(old, dict):
        for key in old:
            assert_kept(old[key], new[key], f"{path}.{key}")
    elif isinstance(old, list):
        assert len(old) == len(new), path
        for index, pair in enumerate(zip(old, new, strict=True)):
            assert_kept(*pair, f"{path}.{index}")
    else:
        assert new == (pytest.approx(old, rel=1e-12) if isinstance(old, float) else old), path


def assert_same_keys(old, new):
    assert all(set(before) <= set(after) for before, after in zip(old, new, strict=True))


@pytest.mark.parametrize("name", NAMES)
def test_a_released_input_gives_its_released_figures(name):
    old = stored(name)
    new = json.loads(run("check", HERE / "inputs" / f"{name}.yaml", "--json").stdout)
    if name == "yacht":  # Corrected: it left port with full waste tanks, and has a margin.
        assert_same_keys(old.pop("conditions"), new["conditions"])
        old["findings"] = [each for each in old["findings"] if each["code"] != "no-margin"]
    assert_kept({key: old[key] for key in old if key not in JUDGED}, new)
    for key in JUDGED:
        assert {field for each in old[key] for field in each} <= {
            field for each in new[key] for field in each
        } | {"shown"} or not old[key]
    codes = [{(each["code"], each["item"]) for each in side["findings"]} for side in (old, new)]
    assert codes[0] <= codes[1]


@pytest.mark.parametrize("name", NAMES)
def test_released_results_show_no_change_against_their_input(name):
    sides = HERE / "results" / f"{name}.json", HERE / "inputs" / f"{name}.yaml"
    result = run("diff", *sides, "--json", "--exit-code")
    assert (result.exit_code, json.loads(result.stdout)["changed"]) == (0, False)


def test_released_results_are_compared_in_a_report(tmp_path):
    sides = [HERE / "results" / f"{name}.json" for name in ("ferry", "ferry-v2")]
    assert run("diff", *sides, "-o", tmp_path, "--format", "html").exit_code == 0
    assert "pasa de 1455,30 a" in words((tmp_path / "comparacion.html").read_text("utf-8"))
    data = json.loads(run("diff", *sides, "--json").stdout)
    released = "changed inputs items totals margin reserve by_input checks texts iterations"
    assert set(released.split()) <= set(data)


def test_the_python_interface(tmp_path):
    vessel = reportgen.load(
        path=HERE / "inputs" / "ferry.yaml", settings=["cargo.count=100"], allow=[tmp_path]
    )
    estimate = reportgen.calculate(vessel=vessel)
    assert estimate.totals["lightship"].kg == pytest.approx(
        stored("ferry")["totals"]["lightship"]["kg"]
    )
    assert list(vars(estimate.items[0]))[:8] == [
        "id",
        "part",
        "group",
        "name",
        "weight",
        "xg",
        "yg",
        "kg",
    ]
    assert estimate.to_frame().loc["cargo", "weight"] == 150
    paths = reportgen.write(
        estimate=estimate,
        folder=tmp_path,
        formats=["csv"],
        templates=None,
        draft=True,
        engine="typst",
    )
    assert sorted(path.name for path in paths) == ["cuaderno2.csv", "results.json"]
    assert inspect.signature(reportgen.write).parameters["formats"].default == ("html", "pdf")


def test_the_errors_of_the_python_interface(save, tmp_path):
    with pytest.raises(reportgen.InputError) as caught:
        reportgen.load(save(MINIMAL.replace("B: 32.2", "B: 32.2 kg")))
    problem = caught.value.problems[0]
    assert (problem.place.line, problem.place.column, problem.path) == (7, 6, "vessel.B")
    assert isinstance(problem.message, str)
    with pytest.raises(reportgen.OutputError, match="cannot write"):
        reportgen.write(example("tug"), save("", "a file"), ["csv"])
    assert str(reportgen.OutputError("a program's own")) == "a program's own"


FLAGS = {
    "new": "--type --example --set",
    "build": "--output -o --format --strict --draft --engine --set --templates --allow",
    "check": "--json --set --allow",
    "diff": "--output -o --format --json --exit-code --engine --templates --allow",
    "watch": "--output -o --format --draft --engine --set --templates --allow",
    "methods": "--markdown",
    "schema": "",
}


@pytest.mark.parametrize("command", FLAGS)
def test_the_flags(command):
    parameters = typer.main.get_command(application()).commands[command].params
    assert set(FLAGS[command].split()) <= {flag for each in parameters for flag in each.opts}


def built(folder, tmp_path, *options):
    result = run(
        "build",
        HERE / "inputs" / "yacht.yaml",
        "-o",
        tmp_path / "out",
        "--templates",
        folder,
        *(options or ("--format", "html")),
    )
    assert result.exit_code == 0, result.output
    return words((tmp_path / "out" / "cuaderno2.html").read_text("utf-8")), result.stderr


def test_an_override_with_every_documented_name(tmp_path):
    text, _ = built(HERE / "templates" / "documented", tmp_path)
    totals = stored("yacht")["totals"]
    assert f"Rosca: {totals['lightship']['weight']:.1f} t".replace(".", ",") in text
    assert "Eslora: 111,15 m. Sin celda: True." in text
    assert re.search(r"Véase la tabla \d+ y la figura \d+ \[\d+\]", text)
    assert "Tipo: yacht. Avisos: True." in text
    assert "Mi párrafo de Watson" in text
    assert "Mi descripción de la tripulación." in text
    assert "Mi veredicto." in text


def test_copies_of_the_released_files_that_the_manual_suggests(tmp_path):
    text, _ = built(
        HERE / "templates" / "copied", tmp_path, "--format", "html,pdf", "--engine", "typst"
    )
    assert "El peso en rosca del yate es de" in text
    assert "Incertidumbre del peso en rosca" in text


def test_a_mistyped_key_in_an_override_is_none_with_a_notice(save, tmp_path):
    save('<p>Es {{ q["total lightship wieght"] }}</p>', "mine/chapters/conclusions.html")
    text, notices = built(tmp_path / "mine", tmp_path)
    assert "Es None" in text
    assert '"total lightship wieght"' in notices
