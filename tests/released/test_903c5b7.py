"""What release 903c5b7 added to format 1. The files in its folder never change."""

import json
from pathlib import Path

import pytest
import typer

from reportgen.cli import application
from tests.released.test_promises import JUDGED, assert_kept, assert_same_keys
from tests.support import run, words

RELEASE = Path(__file__).parent / "903c5b7"
OFFERED = json.loads((RELEASE / "offered.json").read_text("utf-8"))
NAMES = sorted(path.stem for path in (RELEASE / "results").glob("*.json"))


def files_of(name):
    return RELEASE / "results" / f"{name}.json", RELEASE / "inputs" / f"{name}.yaml"


def html_with(templates, name, folder, *options):
    options = "--templates", templates, "--format", "html", *options
    result = run("build", files_of(name)[1], "-o", folder, *options)
    assert result.exit_code == 0, result.output
    return words((folder / "cuaderno2.html").read_text("utf-8"))


@pytest.mark.parametrize("name", NAMES)
def test_an_input_in_either_language_gives_its_released_results(name):
    stored, vessel = files_of(name)
    old, new = json.loads(stored.read_text()), json.loads(run("check", vessel, "--json").stdout)
    if name == "yacht-es":  # Corrected: a formula with an assumed input is as doubtful as that.
        assert_same_keys(old.pop("uncertainty")["items"], new["uncertainty"]["items"])
    assert_kept({key: old[key] for key in old if key not in JUDGED}, new)
    for key in JUDGED:
        fields = [{field for each in side[key] for field in each} for side in (old, new)]
        assert fields[0] <= fields[1], key
    for finding in old["findings"]:
        same = [
            each["figures"].keys()
            for each in new["findings"]
            if (each["code"], each["item"]) == (finding["code"], finding["item"])
        ]
        assert any(finding["figures"].keys() <= keys for keys in same), finding


@pytest.mark.parametrize("name", NAMES)
def test_its_results_show_no_change_against_their_input(name):
    result = run("diff", *files_of(name), "--json", "--exit-code")
    comparison = json.loads(result.stdout)
    if name == "roro":  # Its gearboxes and shafts get a warning that the release did not have.
        assert {each["code"] for each in comparison["checks"]} == {"whole-power"}
        assert comparison["inputs"] == comparison["items"] == []
    else:
        assert (result.exit_code, comparison["changed"]) == (0, False)


@pytest.mark.parametrize("command", OFFERED["flags"])
def test_the_flags(command):
    parameters = typer.main.get_command(application()).commands[command].params
    flags = {flag for each in parameters for flag in (*each.opts, *each.secondary_opts)}
    assert set(OFFERED["flags"][command]) <= flags


def test_every_key_and_word_is_still_in_the_schema():
    schema = json.dumps(json.loads(run("schema").stdout), ensure_ascii=False)
    assert [word for word in OFFERED["spellings"] if f'"{word}"' not in schema] == []


def test_the_template_variables_keep_their_attributes(save, tmp_path):
    lines = [
        f"{{% if {variable}.{name} is undefined %}}Falta {name}.{{% endif %}}"
        for variable, names in OFFERED["template_variables"].items()
        for name in names
    ]
    save(f"<p>Inicio. {''.join(lines)} Fin.</p>", "mine/chapters/conclusions.html")
    assert "Inicio. Fin." in html_with(tmp_path / "mine", "ferry", tmp_path / "out")


def test_copies_of_its_templates_still_word_the_report(tmp_path):
    text = html_with(RELEASE / "templates", "ferry", tmp_path, "--draft")
    assert "1455,30 t" in text
    assert "Uno de los dos valores debería deducirse del otro." in text
