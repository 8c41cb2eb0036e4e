"""Each recipe of docs/architecture.md is followed to the letter, in a copy of the project."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest

from tests.support import MINIMAL, ROOT, words

pytestmark = pytest.mark.slow

ADDING = (ROOT / "docs" / "architecture.md").read_text("utf-8").split("## Adding things")[1]
RECIPES = dict(each.split("\n", 1) for each in ADDING.split("\n## ")[0].split("\n### ")[1:])
STEP = re.compile(
    r"^(?:Create|In) `(?P<path>[^`]+)`"
    r"(?:, (?:at the end|(?P<side>before|after) `(?P<line>[^`]+)`), add)?:\n\n"
    r"```\w+\n(?P<code>.*?)```",
    re.MULTILINE | re.DOTALL,
)


class Copy:
    def __init__(self, folder):
        self.folder = folder
        for name in ("reportgen", "templates", "tools"):
            shutil.copytree(ROOT / name, folder / name)

    def follow(self, recipe, *, without=None):
        """Returns the files touched. `without` is a pattern to leave out of the recipe's code."""
        steps = list(STEP.finditer(RECIPES[recipe]))
        assert 2 * len(steps) == RECIPES[recipe].count("```")
        for step in steps:
            path = self.folder / step["path"]
            lines = path.read_text("utf-8").splitlines(keepends=True) if path.exists() else []
            at = len(lines)
            if step["line"]:
                (at,) = (n for n, line in enumerate(lines) if line.strip() == step["line"])
                at += step["side"] == "after"
            code = re.sub(without, "", step["code"]) if without else step["code"]
            lines.insert(at, f"\n{code}")
            path.write_text("".join(lines), "utf-8")
        return {step["path"] for step in steps}

    def python(self, *arguments):
        return subprocess.run(
            [sys.executable, *arguments],
            cwd=self.folder,
            env=os.environ | {"PYTHONPATH": str(self.folder), "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
            check=False,
        )

    def run(self, *arguments, code=0):
        done = self.python("-m", "reportgen", *arguments)
        assert done.returncode == code, done.stdout + done.stderr
        return " ".join((done.stdout + done.stderr).split())

    def build(self, *changes, name="ship", format="html"):
        """Returns the results and the words of the report."""
        file = self.folder / f"{name}.yaml"
        if not file.exists():
            file.write_text(MINIMAL, "utf-8")
        settings = [f"--set={each}" for each in changes]
        self.run("build", file.name, "-o", "out", "--format", format, "--draft", *settings)
        results = self.folder / "out" / "results.json"
        html = "".join(page.read_text("utf-8") for page in results.parent.glob("*.html"))
        return json.loads(results.read_text("utf-8")), words(html)

    def assert_all_is_translated(self):
        done = self.python("tools/translations.py")
        assert done.stdout.startswith("0 of "), done.stdout + done.stderr


@pytest.fixture
def copy(tmp_path):
    return Copy(tmp_path)


def item_of(results, id):
    return next(each for each in results["items"] if each["id"] == id)


def test_every_recipe_has_a_test_here():
    assert list(RECIPES) == [
        "A key",
        "A role",
        "A ship type",
        "A method",
        "A rule",
        "An optional chapter",
    ]


def test_a_key(copy):
    assert len(copy.follow("A key")) <= 2
    copy.assert_all_is_translated()
    results, _ = copy.build(
        "hull.precio=3 * 7", "hull.fabricante=Astano", "cranes.count=hull.price"
    )
    assert item_of(results, "cranes")["weight"] == 21 * 42
    assert results["inputs"]["items"]["hull"]["price"] == "3 * 7"
    assert '"Astano"' in json.dumps(results)
    assert "hull.price: " in copy.run("check", "ship.yaml", "--set=hull.price=2 - 3", code=2)
    assert '"fabricante"' in copy.run("schema")
    assert (
        "| `fabricante` | `maker` | Quién lo fabrica |" in copy.python("tools/key_list.py").stdout
    )
    compared = copy.run("diff", "ship.yaml", "out/results.json", "--format", "html")
    assert "maker" in compared and "price" in compared


@pytest.mark.parametrize(
    ("shape", "typed", "recorded"),
    [
        ("PROSE", "Un *texto*", "Un *texto*"),
        ("NUMBER", "4", 4),
        ("Word(YES_OR_NO)", "sí", "yes"),
        ("ListOf(TEXT)", "[uno, dos]", ["uno", "dos"]),
        ("Named(VALUE)", "{a: 1, b: 2 * B}", {"a": 1, "b": "2 * B"}),
        ("Keyed(section(Field('size', 'talla', NUMBER)))", "{talla: 3}", {"size": 3}),
    ],
)
def test_a_key_of_any_other_shape_needs_no_reading_code(copy, shape, typed, recorded):
    path = copy.folder / "reportgen" / "vessel" / "fields" / "items.py"
    start = "ITEM_FIELDS = section("
    text = path.read_text("utf-8").replace(start, f"{start}Field('extra', 'más', {shape}),")
    path.write_text(text, "utf-8")
    results, _ = copy.build(f"hull.más={typed}", format="csv")
    texts = {"/".join(each["path"]): each["text"] for each in results["texts"]}
    assert (
        texts.get("items/hull/extra", results["inputs"]["items"]["hull"].get("extra")) == recorded
    )


@pytest.mark.parametrize(
    ("module", "start", "path"),
    [
        ("file", "    def fields(self) -> Section:\n        return section(", "extra"),
        ("sections", "\nPROJECT_FIELDS = section(", "project.extra"),
        ("sections", "\nVESSEL_FIELDS = section(", "vessel.extra"),
        ("sections", "\nMARGIN_FIELDS = section(", "margins.extra"),
    ],
)
def test_a_text_in_any_section_is_recorded_and_compared(copy, module, start, path):
    source = copy.folder / "reportgen" / "vessel" / "fields" / f"{module}.py"
    field = "Field('extra', 'más', TEXT, 'Extra', 'añadido'),"
    source.write_text(source.read_text("utf-8").replace(start, start + field), "utf-8")
    results, _ = copy.build(f"{path}=Astano", format="csv")
    assert '"Astano"' in json.dumps(results)
    assert "extra" in copy.run("diff", "ship.yaml", "out/results.json", "--format", "html")


def test_a_role(copy):
    assert len(copy.follow("A role")) == 1
    results, _ = copy.build(
        "lightship.outfit.a={name: Radomo de popa, weight: 1, xg: 9, kg: 5}",
        "lightship.outfit.b={role: radome, weight: 1, xg: 9, kg: 5}",
        "lightship.outfit.c={role: radome, weight: 1, xg: 9, kg: 30}",
    )
    low = [each["item"] for each in results["findings"] if each["code"] == "unlikely-position"]
    assert low == ["a", "b"]


def test_a_ship_type(copy):
    assert len(copy.follow("A ship type")) <= 2
    copy.assert_all_is_translated()
    sizes = [f"--set=vessel.{each}" for each in ("Lpp=60", "B=15", "D=7.5", "T=5.5", "Cb=0.6")]
    copy.run("new", "ice.yaml", "--type", "rompehielos", *sizes)
    results, page = copy.build(name="ice")
    assert results["inputs"]["vessel"]["type"] == "icebreaker"
    assert "rompehielos" in page


def test_a_method(copy):
    assert len(copy.follow("A method")) <= 3
    copy.assert_all_is_translated()
    results, page = copy.build("paint.weight={método: chapa, S: 100, e: 10}")
    assert item_of(results, "paint")["weight"] == pytest.approx(7.85)  # One cubic metre of steel.
    assert "el producto de su volumen por la densidad del acero" in page
    assert "Chapa plana de acero" in copy.run("methods", "--markdown", "--lang", "es")


def test_a_rule(copy):
    assert len(copy.follow("A rule")) <= 3
    copy.assert_all_is_translated()
    large = ("margins.weight=1800 t", "cargo.weight=50000")
    results, page = copy.build(*large)
    assert "large-margin" in [each["code"] for each in results["findings"]]
    spanish = "supera la quinta parte del peso en rosca. Conviene revisar su unidad."
    assert spanish in page
    check = ("check", "ship.yaml", *(f"--set={each}" for each in large))
    assert "is over a fifth of the lightship" in copy.run(*check)
    assert spanish in copy.run(*check, "--lang", "es")
    _, page = copy.build(*large, "accept=[{code: large-margin, reason: Es un prototipo.}]")
    assert "Es un prototipo." in page


def test_an_optional_chapter(copy):
    assert len(copy.follow("An optional chapter")) == 3
    assert "Parte del acero" not in copy.build()[1]
    results, page = copy.build(
        "capítulos=[parte_del_acero]",
        "hull.weight=9000",
        "paint.weight=832",
        "margins.weight=0 t",
    )
    assert results["steel_share"] == pytest.approx(90)
    assert "La estructura es el 90,0 % del peso en rosca." in page


@pytest.mark.parametrize(
    ("recipe", "without", "refusal"),
    [
        ("A role", ', "Radomo".*True', "the role radome lacks its name"),
        ("A ship type", " +spanish=.*", "the ship type icebreaker lacks its spanish"),
        ("A ship type", " +like=.*", "the ship type icebreaker lacks its K in watson"),
        ("A ship type", " +service_like=.*", "the ship type icebreaker lacks its usual "),
        ("A method", " +summary_es=.*", "the method plate lacks its summary_es"),
        ("A method", r"(?s)\{% macro.*", "the method plate lacks its macro plate"),
        ("A rule", ', topic="items"', "the rule large-margin lacks its topic"),
        ("A rule", ".*_advice.*", "the rule large-margin lacks its macro large_margin_advice"),
    ],
)
def test_a_declaration_that_lacks_a_part_is_refused_at_import(copy, recipe, without, refusal):
    copy.follow(recipe, without=without)
    assert f"IncompleteDeclaration: {refusal}" in copy.python("-c", "import reportgen.api").stderr
