"""Every message is declared, used, and given the arguments that its wording names."""

import ast
import json
import pickle
import re
from string import Formatter

import pytest

import reportgen
from reportgen.messages import Wording, say
from tests.support import ROOT

WORDINGS = {
    f"{topic}.{name}": wording
    for topic in say.__all__
    for name, wording in vars(getattr(say, topic)).items()
    if isinstance(wording, Wording)
}
NODES = [
    node
    for path in (ROOT / "reportgen").rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text("utf-8")))
]


def named(node):
    text = ast.unparse(node) if isinstance(node, ast.Attribute) else ""
    return text.removeprefix("say.") if re.fullmatch(r"say\.\w+\.\w+", text) else None


def places(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_every_wording_is_used():
    pages = "".join(path.read_text("utf-8") for path in (ROOT / "templates").rglob("*.*l"))
    assert set(WORDINGS) == {*map(named, NODES), *re.findall(r"say\.(\w+\.\w+)\(", pages)} - {None}


def test_every_call_gives_the_arguments_of_its_wording():
    calls = [node for node in NODES if isinstance(node, ast.Call) and named(node.func)]
    assert len(calls) > 300
    for call in calls:
        given = {keyword.arg for keyword in call.keywords}
        assert given == places(WORDINGS[named(call.func)].english), named(call.func)


def test_a_problem_has_its_id_and_arguments_and_is_still_a_text(estimate):
    with pytest.raises(reportgen.InputError) as caught:
        estimate("vessel.T=20")
    message = pickle.loads(pickle.dumps(caught.value.problems[0].message))
    assert (message.id, message.arguments) == (
        "guards.draught_above_depth",
        {"small": 20, "large": 18},
    )
    assert json.dumps(message).startswith('"the draught T = 20 m is above the depth D = 18 m')
