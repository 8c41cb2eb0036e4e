"""Data goes one way, and so do imports."""

import ast
import graphlib
import re
import subprocess
import sys

import pytest

from reportgen.ships import SHIP_TYPES
from tests.support import INPUTS, ROOT

SHARED = ("text", "assets", "messages", "pictures", "declarations")
STAGES = (
    "formula",
    "roles",
    "ships",
    "methods",
    "vessel",
    "estimate",
    "review",
    "pipeline",
    "record",
)
STAGES += (
    "compare",
    "starter",
    "figures",
    "document",
    "export",
    "live",
    "api",
    "__init__",
    "cli",
    "__main__",
)
ORDER = (*SHARED, *STAGES)


@pytest.mark.parametrize(
    "stage",
    sorted(path.stem for path in (ROOT / "reportgen").glob("*") if path.stem != "__pycache__"),
)
def test_a_stage_imports_only_from_those_before_it(stage):
    place = ROOT / "reportgen" / stage
    for path in place.rglob("*.py") if place.is_dir() else [place.with_suffix(".py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.split(".")[0] == "reportgen":
                imported = [*node.module.split("."), "__init__"][1]
                assert ORDER.index(imported) <= ORDER.index(stage), f"{path} imports {node.module}"


def test_the_parts_of_vessel_import_in_one_direction():
    """Imports for type checking and within functions count too."""
    order = ("limits", "fields", "model", "source", "read", "tables", "schema", "load", "__init__")
    package = ROOT / "reportgen" / "vessel"
    for path in package.rglob("*.py"):
        part = path.relative_to(package).with_suffix("").parts[0]
        for imported in re.findall(r"from reportgen\.vessel\.(\w+)", path.read_text("utf-8")):
            assert order.index(imported) <= order.index(part), f"{path} imports {imported}"


def test_only_the_reader_guesses_a_role_from_a_name():
    guessing = re.compile(r"\b(lightship_role|load_roles|hints_in|name_pattern)\b")
    places = {
        path.relative_to(ROOT / "reportgen").as_posix()
        for path in (ROOT / "reportgen").rglob("*.py")
        if path.parent.name != "roles" and guessing.search(path.read_text("utf-8"))
    }
    assert places == {"vessel/read/roles.py", "vessel/tables/weights/lines.py"}


def test_the_architecture_page_has_that_order():
    listed = re.findall(
        r"^\| `reportgen/(\w+)/`",
        (ROOT / "docs" / "architecture.md").read_text("utf-8"),
        re.MULTILINE,
    )
    assert listed == [stage for stage in STAGES if (ROOT / "reportgen" / stage).is_dir()]


def test_check_loads_no_heavy_library():
    command = [
        sys.executable,
        "-X",
        "importtime",
        "-m",
        "reportgen",
        "check",
        INPUTS / "ferry.yaml",
    ]
    loaded = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stderr
    assert not re.findall(
        r"\| +(pandas|numpy|matplotlib|weasyprint|jinja2|openpyxl|docx|typst)$",
        loaded,
        re.MULTILINE,
    )


def test_no_modules_import_each_other():
    imports = {}
    for path in (ROOT / "reportgen").rglob("*.py"):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        lines = ast.parse(path.read_text("utf-8")).body
        imports[name] = {line.module for line in lines if isinstance(line, ast.ImportFrom)}
    graphlib.TopologicalSorter(imports).prepare()


def test_no_stage_tests_the_name_of_a_type():
    """Methods name types only as the keys of their published coefficients."""
    names = "|".join(set(SHIP_TYPES) - {"other"})
    files = [*(ROOT / "reportgen").rglob("*.py"), *(ROOT / "templates").rglob("*.[hj]*")]
    tests = re.compile(rf'(==|!=| in) [(\[{{]?"({names})"')
    assert [path.name for path in files if tests.search(path.read_text("utf-8"))] == []
