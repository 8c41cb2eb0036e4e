"""However an example is mangled, the answer is a report or an input error, never a traceback."""

import json
import re
import shutil
from itertools import islice
from random import Random

import pytest

import reportgen
from reportgen.record.results import as_json, results
from reportgen.review.verdict import verdict_of
from tests.support import INPUTS, SHIPS, html_of

PIECES = [
    *"{}[],:-#&*!|>'\"%()^/±.\t\n=~ ",
    *("0", "-1", "1e99", "1e-99", "1.000", "null", "remove", "[]", "{}", "[[1]]", "1/0", "ln(0)"),
    *("hull", "hull.weight", "lightship.kg", "cargo.xg", "Lpp", "weight", "parts", "method", "at"),
    *("watson", "ñ", "x.csv", "", "{a: b}", "5 %", "3 kg", "{= B}", "{mean: [1, 2]}"),
    "{adopt: 0, alternatives: [0]}",
]
FIGURES = ["0", "0.5", "2", "7.5", "120"]
FILES = [*(f"{name}.yaml" for name in (*SHIPS, "ferry-v2")), "tanker-rooms.csv"]
TARGETS = {
    "word": r"[\w.]+",
    "number": r"(?<=[ (;])\d[\d.]*",
    "insert": r"(?<=\S)",
    "line": r".*\n",
}


def mutated(text, random):
    for _ in range(random.choice([1, 2])):
        kind = random.choice(["word", "number", "number", "number", "insert", "line"])
        pieces = random.choice([FIGURES, PIECES]) if kind == "number" else PIECES
        start, end = random.choice([found.span() for found in re.finditer(TARGETS[kind], text)])
        text = text[:start] + ("" if kind == "line" else random.choice(pieces)) + text[end:]
    return text


def mutants(tmp_path, number):
    """Yields the estimate of each mangled example, or the error that refuses it."""
    folder, random = shutil.copytree(INPUTS, tmp_path / "inputs"), Random(number)
    for name in random.choices(FILES, k=number):
        path = folder / name
        original = path.read_text("utf-8")
        path.write_text(mutated(original, random), "utf-8")
        ship = path if path.suffix == ".yaml" else folder / "tanker.yaml"  # It names the table.
        try:
            yield reportgen.calculate(reportgen.load(ship))
        except reportgen.InputError as error:
            yield error
        path.write_text(original, "utf-8")


@pytest.mark.slow
def test_a_mangled_ship_is_calculated_or_refused_at_a_line(tmp_path):
    refused, weights = 0, []
    for outcome in mutants(tmp_path, 200):
        if isinstance(outcome, reportgen.InputError):
            refused += 1
            assert re.search(r"\.(yaml|csv):\d+", str(outcome)), outcome
        else:
            totals = json.loads(as_json(results(outcome, verdict_of(outcome))))["totals"]
            weights.append(totals["lightship"]["weight"])
    # Refusing every file would be no better than accepting every one.
    assert refused >= 40 and len(weights) >= 40
    assert min(weights) > 0
    assert len(set(weights)) > len(FILES)


@pytest.mark.slow
def test_a_mangled_ship_that_is_calculated_is_also_written(tmp_path):
    calculated = (each for each in mutants(tmp_path, 100) if not isinstance(each, Exception))
    pages = [html_of(estimate, figures=True) for estimate in islice(calculated, 5)]
    assert len(pages) == 5
    assert not any("??" in page for page in pages)
