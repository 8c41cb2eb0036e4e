"""However an example is mangled, the answer is a report or an input error, never a traceback."""

import contextlib
import json
import re
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reportgen
from reportgen.record.results import as_json, results
from reportgen.review.verdict import verdict_of
from tests.support import INPUTS, SHIPS, html_of

PIECES = [
    *[
        "{",
        "}",
        "[",
        "]",
        ",",
        ":",
        "-",
        "#",
        "&",
        "*",
        "!",
        "|",
        ">",
        "'",
        '"',
        "%",
        "(",
        ")",
        "^",
        "/",
        "±",
        ".",
        "\t",
        "\n",
        "=",
        "~",
    ],
    *(
        "0",
        "-1",
        "1e99",
        "1e-99",
        "1.000",
        "",
        " ",
        "null",
        "remove",
        "[]",
        "{}",
        "[[1]]",
        "{a: b}",
    ),
    *(
        "hull",
        "hull.weight",
        "lightship.kg",
        "cargo.xg",
        "Lpp",
        "weight",
        "parts",
        "method",
        "watson",
        "at",
    ),
    *(
        "5 %",
        "3 kg",
        "1/0",
        "ln(0)",
        "{= B}",
        "{mean: [1, 2]}",
        "{adopt: 0, alternatives: [0]}",
        "ñ",
        "x.csv",
    ),
]
EDITS = st.lists(
    st.tuples(
        st.sampled_from(["word", "number", "number", "insert", "line"]),
        st.randoms(),
        st.sampled_from(PIECES),
    ),
    min_size=1,
    max_size=2,
)
TARGETS = {
    "word": r"[\w.]+",
    "number": r"(?<=[ (;])\d[\d.]*",
    "insert": r"(?<=\S)",
    "line": r".*\n",
}


def mutated(text, edits):
    for kind, random, piece in edits:
        start, end = random.choice([found.span() for found in re.finditer(TARGETS[kind], text)])
        text = text[:start] + ("" if kind == "line" else piece) + text[end:]
    return text


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return shutil.copytree(INPUTS, tmp_path_factory.mktemp("mutants") / "inputs")


def attempt(folder, name, edits, render=False):
    """A table is mangled under the tanker, which names it."""
    path = folder / name
    original = path.read_text("utf-8")
    path.write_text(mutated(original, edits), "utf-8")
    try:
        with contextlib.suppress(reportgen.InputError):
            estimate = reportgen.calculate(
                reportgen.load(path if name.endswith("yaml") else folder / "tanker.yaml")
            )
            assert (
                json.loads(as_json(results(estimate, verdict_of(estimate))))["totals"]["lightship"][
                    "weight"
                ]
                > 0
            )
            assert not render or "??" not in html_of(estimate, figures=True)
    finally:
        path.write_text(original, "utf-8")


FILES = st.sampled_from([*(f"{name}.yaml" for name in (*SHIPS, "ferry-v2")), "tanker-rooms.csv"])


@settings(max_examples=150)
@given(FILES, EDITS)
@pytest.mark.slow
def test_checking(folder, name, edits):
    attempt(folder, name, edits)


@settings(max_examples=10)
@given(FILES, EDITS)
@pytest.mark.slow
def test_writing(folder, name, edits):
    attempt(folder, name, edits, render=True)
