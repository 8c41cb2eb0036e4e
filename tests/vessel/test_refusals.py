"""Each paragraph of refusals.txt is some `--set` changes to the minimal ship, and its errors."""

from pathlib import Path

import pytest

from tests.support import MINIMAL, run

CASES = Path(__file__).with_name("refusals.txt").read_text("utf-8").split("\n\n")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[2:40])
def test_a_refusal_is_worded_as_recorded(case, save, monkeypatch):
    monkeypatch.chdir(save(MINIMAL).parent)
    lines = case.splitlines()
    changes = [f"--set={line[2:]}" for line in lines if line.startswith("> ")]
    result = run("check", "ship.yaml", *changes)
    assert result.exit_code == 2
    assert result.output.splitlines() == lines[len(changes) :]
