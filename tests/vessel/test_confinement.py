"""Tutors build files that students send them."""

import socket

import pytest

import reportgen
from tests.support import MINIMAL, png, run

TABLE = "name,weight\nA,1\n"


@pytest.mark.parametrize(
    "change",
    [
        "project.logo=../a.png",
        "cranes.note=![a](../a.png)",
        "cranes.parts=../a.csv",
        "cranes.parts=link.csv",
    ],
)
def test_nothing_outside_the_folder_is_read_unless_allowed(save, tmp_path, change):
    save(png(), "a.png")
    ship = save(MINIMAL, "student/ship.yaml")
    (ship.parent / "link.csv").symlink_to(save(TABLE, "a.csv"))
    refused = run("check", ship, "--set", change)
    assert (refused.exit_code, "outside the folder" in refused.stderr) == (2, True)
    assert run("check", ship, "--set", change, "--allow", tmp_path).exit_code == 0


def test_nor_a_base_file_nor_by_an_absolute_path(save):
    base = save(MINIMAL, "base.yaml")
    for name in ("../base.yaml", base):
        with pytest.raises(reportgen.InputError, match="outside the folder"):
            reportgen.load(save(f"extends: {name}", "student/ship.yaml"))


@pytest.mark.slow
def test_a_build_opens_no_connection(estimate, refusal, tmp_path, monkeypatch):
    attempts = []
    monkeypatch.setattr(socket.socket, "connect", lambda *arguments: attempts.append(arguments))
    monkeypatch.setattr(socket, "getaddrinfo", lambda *arguments: attempts.append(arguments))
    assert "nothing is ever downloaded" in refusal("cranes.note=![a](http://localhost/a.png)")
    reportgen.write(
        estimate("cranes.note=Ver [a](http://localhost/) <img src='http://localhost/a'>"), tmp_path
    )
    assert attempts == []
