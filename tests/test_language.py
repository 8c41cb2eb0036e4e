"""What the user is told in Spanish."""

import gettext
import json
import os
import re
import subprocess
import sys
from string import Formatter

import pytest
import typer.main

from reportgen.cli import application
from reportgen.messages import say
from reportgen.messages.language import DOMAIN, LOCALE, system_language
from reportgen.ships import SHIP_TYPES
from reportgen.ships.arrangement import PROPULSIONS
from tests.starter.test_new import SIZES, options
from tests.support import INPUTS, MINIMAL, ROOT, run
from tools import key_list, translations

CATALOGUE = translations.updated()
COMMANDS = list(typer.main.get_command(application()).commands)
# Words that no Spanish text, key or unit has.
ENGLISH = re.compile(r"(?i)(?<!-)\b(the|of|and|is|for|with|not|this|that|from|must|file|ship|or)\b")
# Their detail comes in English from a library, and the Spanish does without it.
SHORTER = {say.yaml.invalid.english, say.tables.invalid_csv.english, say.files.invalid_json.english}


def places(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name}


def test_every_text_has_its_spanish_and_is_compiled():
    assert [each.id for each in CATALOGUE if not each.string] == [], "run: make docs"
    shipped = gettext.translation(DOMAIN, LOCALE, ["es"])
    assert all(shipped.gettext(each.id) == each.string for each in CATALOGUE if each.id)


def test_a_translation_has_the_same_arguments():
    for english, where in translations.texts():
        if "." in where:
            spanish = places(CATALOGUE[english].string)
            assert spanish < places(english) if english in SHORTER else spanish == places(english)


def test_the_spanish_references_are_current():
    methods, keys = (
        (ROOT / "docs" / name).read_text("utf-8") for name in ("metodos.md", "claves.md")
    )
    assert methods == run("methods", "--markdown", "--lang", "es").stdout, "run: make docs"
    assert keys == key_list.key_list(), "run: make docs"


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({"LANG": "es_ES.UTF-8"}, "es"),
        ({"LANG": "gl_ES"}, "es"),
        ({"LANG": "et_EE"}, "en"),
        ({"LANG": "es_MX", "LC_ALL": "C"}, "en"),
        ({"LANG": "es_ES", "REPORTGEN_LANG": "en"}, "en"),
        ({"LANG": "en_GB", "REPORTGEN_LANG": "es"}, "es"),
    ],
)
def test_the_language_is_the_variables_or_else_the_systems(monkeypatch, variables, language):
    for name in ("REPORTGEN_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert system_language() == language


def test_the_option_overrules_the_variable(save):
    said = run("check", save(MINIMAL), "--lang", "en", env={"REPORTGEN_LANG": "es"}).stdout
    assert "Verdict: passes with reservations" in said
    assert "Dictamen: cumple con reservas" in run("check", save(MINIMAL), "--lang=es").stdout


@pytest.mark.parametrize(
    "arguments",
    [
        *([command, "--help"] for command in COMMANDS),
        ["check"],
        ["check", "nada.yaml"],
        ["check", "nada.yaml", "--jsno"],
        ["build", "nada.yaml", "--engine", "x"],
        ["build", "nada.yaml", "--format", "x"],
        ["new", "nada.yaml", "--type", "x"],
        ["methods"],
        ["methods", "zzz"],
        ["methods", "motor_lento"],
        *(["check", path] for path in sorted(INPUTS.glob("*.yaml"))),
    ],
    ids=lambda arguments: " ".join(os.path.basename(each) for each in arguments),
)
def test_no_english_is_left(arguments):
    said = run(*arguments, "--lang", "es").output
    assert len(said) > 20 and not ENGLISH.findall(said)


def test_no_refusal_is_left_in_english(save, monkeypatch):
    monkeypatch.chdir(save(MINIMAL).parent)
    for case in (ROOT / "tests" / "vessel" / "refusals.txt").read_text("utf-8").split("\n\n"):
        changes = [line[2:] for line in case.splitlines() if line.startswith("> ")]
        outcome = run("check", "ship.yaml", "--lang", "es", *(f"--set={each}" for each in changes))
        typed = set(ENGLISH.findall(" ".join([*changes, "ship.yaml"])))
        assert outcome.exit_code == 2 and set(ENGLISH.findall(outcome.output)) <= typed, case


def test_json_codes_and_exit_status_are_the_same_in_both(tmp_path):
    heavy = [INPUTS / "ferry.yaml", "--set", "cargo.count=900"]
    english, spanish = (run("check", *heavy, "--json", "--lang", each) for each in ("en", "es"))
    assert (english.exit_code, english.stdout) == (spanish.exit_code, spanish.stdout)
    assert spanish.exit_code == 1 and "[overweight]" in run("check", *heavy, "--lang", "es").stdout
    run("build", *heavy, "--format", "html", "--lang", "es", "-o", tmp_path)
    assert json.loads((tmp_path / "results.json").read_bytes()) == json.loads(english.stdout)


def test_a_missing_item_is_accepted_by_the_name_that_it_is_shown_by(save):
    file = save(
        MINIMAL.replace(
            "  outfit:", "  machinery:\n    main_engines: {weight: 300, xg: 20, kg: 6}\n  outfit:"
        )
    )
    assert "[missing-item] maquinaria_restante:" in run("check", file, "--lang", "es").stdout
    accepted = (
        "aceptar=[{código: missing-item, partida: maquinaria_restante, motivo: Está incluida.}]"
    )
    assert "aceptado [missing-item]" in run("check", file, "--lang", "es", "--set", accepted).stdout


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.slow
def test_redirected_output_is_readable_in_cp1252(save, tmp_path, language):
    files = save(MINIMAL), save(MINIMAL.replace("183", "190"), "nuevo.yaml")
    command = [
        sys.executable,
        "-m",
        "reportgen",
        "diff",
        *files,
        "--lang",
        language,
        "-o",
        tmp_path,
    ]
    legacy = os.environ | {"PYTHONIOENCODING": "cp1252"}
    output = subprocess.run(command, cwd=ROOT, env=legacy, capture_output=True, check=True).stdout
    assert "183 -> 190" in output.decode("cp1252") and b"\\u" not in output


@pytest.mark.slow
def test_several_ships_built_side_by_side_are_told_of_in_spanish(save, tmp_path):
    files = save(MINIMAL), save(MINIMAL.replace("183", "1x3"), "roto.yaml")
    said = run("build", *files, "--format", "html", "--lang", "es", "-o", tmp_path / "out").output
    assert "Dictamen" in said and "roto.yaml:6:" in said
    assert not ENGLISH.findall(said.replace(str(tmp_path), "").replace("ship", ""))


@pytest.mark.parametrize(
    ("kind", "plant"),
    [
        *((kind, "") for kind in SHIP_TYPES if kind != "other"),
        *(("tanker", p) for p in PROPULSIONS),
    ],
)
@pytest.mark.slow
def test_a_new_file_in_spanish_is_the_same_ship_in_block_style(kind, plant, tmp_path):
    files = [tmp_path / f"{language}.yaml" for language in ("en", "es")]
    for file in files:
        choices = ["--type", kind, "--propulsion", plant, "--lang", file.stem]
        said = run("new", file, *choices, *options(SIZES[kind][:5])).output
    text = files[1].read_text("utf-8")
    assert not ENGLISH.findall(text + said.replace(str(tmp_path), ""))
    assert not re.search(r"\b(weight|method|value|origin|assumed|name)\b|: [{\[](?!=)", text)
    english, spanish = (json.loads(run("check", file, "--json").stdout) for file in files)
    assert english["totals"] == spanish["totals"]
    assert "No change" in run("diff", *files, "--format", "html", "-o", tmp_path).stdout
