import json

import jsonschema
import pytest
import yaml

from tests.support import INPUTS, MINIMAL, run

SCHEMA = json.loads((INPUTS / "vessel.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)


def test_the_shipped_schema_is_current_and_described():
    assert json.loads(run("schema").stdout) == SCHEMA, "run: make docs"
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    assert all(each["description"] for each in SCHEMA["properties"].values())


@pytest.mark.parametrize("path", sorted(INPUTS.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_points_at_it_and_is_valid(path):
    text = path.read_text("utf-8")
    assert text.startswith("# yaml-language-server: $schema=vessel.schema.json\n")
    VALIDATOR.validate(yaml.safe_load(text))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("  B:", "  mnga:"),
        ("bulk_carrier", "ferry"),
        ("watson", "wattson"),
        ("K:", "Q:"),
        ("count", "cuantas"),
    ],
)
def test_it_catches_mistakes(old, new):
    assert VALIDATOR.is_valid(yaml.safe_load(MINIMAL))
    assert not VALIDATOR.is_valid(yaml.safe_load(MINIMAL.replace(old, new)))
