import json
import os
import subprocess
import sys

import pytest

from tests.support import INPUTS, MINIMAL, ROOT, run

FERRY = INPUTS / "ferry.yaml"
CARS = ("--set", "deadweight.payload.cargo.count=400")


def test_check_prints_totals_and_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = run("check", FERRY)
    assert outcome.exit_code == 0
    assert "1455.30" in outcome.stdout
    assert "174.04 t in reserve" in outcome.stdout
    assert not list(tmp_path.iterdir())


def test_with_400_cars_the_ferry_is_overweight(tmp_path):
    outcome = run("check", FERRY, *CARS)
    assert outcome.exit_code == 1
    assert "overweight by 50.96 t" in outcome.stdout
    outcome = run("check", FERRY, "--json", *CARS)
    (error,) = (f for f in json.loads(outcome.stdout)["findings"] if f["severity"] == "error")
    assert (outcome.exit_code, error["code"]) == (1, "overweight")

    build = ("build", FERRY, "--format", "html", *CARS, "-o")
    assert run(*build, tmp_path / "lax").exit_code == 0
    assert run(*build, tmp_path / "strict", "--strict").exit_code == 1
    assert "sobrepeso" in (tmp_path / "strict" / "cuaderno2.html").read_text("utf-8")


@pytest.mark.slow
def test_build_writes_under_the_files_stem(save, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = run("build", save(MINIMAL, "Ría.yaml"))
    folder = tmp_path / "build" / "Ría"
    assert sorted(os.listdir(folder)) == ["cuaderno2.html", "cuaderno2.pdf", "results.json"]
    assert os.path.join("build", "Ría", "cuaderno2.pdf") in outcome.stdout
    assert (folder / "results.json").read_text() == run("check", "Ría.yaml", "--json").stdout


def test_one_bad_file_does_not_stop_the_others(save, tmp_path):
    files = (save("format: 1", "bad.yaml"), save(MINIMAL, "good.yaml"))
    outcome = run("build", *files, "-o", tmp_path / "out", "--format", "html")
    assert outcome.exit_code == 2
    assert os.listdir(tmp_path / "out") == ["good"]


@pytest.mark.slow
def test_the_same_input_gives_the_same_bytes(save, tmp_path):
    for seed in "12":
        command = [sys.executable, "-m", "reportgen", "build", save(MINIMAL), "-o", tmp_path / seed]
        subprocess.run(command, check=True, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed})
    for name in ("cuaderno2.html", "cuaderno2.pdf", "results.json"):
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("check", "nothing.yaml"), "nothing.yaml: no such file"),
        (("check", FERRY, "--set", "Lpp"), "path=value"),
        (("check", FERRY, "--set", "vessel.Lp=3"), 'Did you mean "Lpp"?'),
        (("build", FERRY, "--format", "odt"), "not a format"),
        (("build", FERRY, "--templates", "nowhere"), "no such folder"),
    ],
)
def test_bad_usage_ends_with_status_2(arguments, cause):
    outcome = run(*arguments)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert cause in outcome.stderr


def test_the_other_formats(save, tmp_path):
    outcome = run("build", save(MINIMAL), "-o", tmp_path / "out", "--format", "docx, XLSX,csv")
    assert outcome.exit_code == 0
    names = ["cuaderno2.csv", "cuaderno2.docx", "cuaderno2.xlsx", "results.json"]
    assert sorted(os.listdir(tmp_path / "out")) == names
