import os
from pathlib import Path

import pytest

import reportgen
from reportgen.export import folder as writing
from tests.support import MINIMAL, run


@pytest.fixture
def built(save, tmp_path):
    """Yield a folder with a good build, and check afterwards that it is unchanged."""
    out = tmp_path / "out"
    run("build", save(MINIMAL), "-o", out, "--format", "html")
    (out / "cuaderno2.pdf").write_bytes(b"old")
    before = {path.name: path.read_bytes() for path in out.iterdir()}
    yield out
    assert {path.name: path.read_bytes() for path in out.iterdir()} == before


def test_bad_input(built, save):
    assert run("build", save(MINIMAL + "oops"), "-o", built).exit_code == 2


def test_an_interruption_while_writing(built, estimate, monkeypatch):
    def interrupt(path, content):
        path.write_text("half")
        raise KeyboardInterrupt

    changed = estimate("cranes.count=1")
    monkeypatch.setattr(Path, "write_bytes", interrupt)
    with pytest.raises(KeyboardInterrupt):
        reportgen.write(changed, built, ["html"])


def test_a_pdf_that_a_viewer_has_locked(built, monkeypatch):
    opening = Path.open

    def locked(path, mode="r", *arguments, **options):
        if path.name == "cuaderno2.pdf" and "+" in mode:
            raise PermissionError(13, "Permission denied")
        return opening(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", locked)
    with pytest.raises(reportgen.OutputError, match=r"cuaderno2\.pdf.*If a viewer has it open"):
        writing.replace_files(built, {"results.json": b"new", "cuaderno2.pdf": b"new"})


def test_a_folder_that_cannot_be_written(save):
    ship = save(MINIMAL)
    outcome = run("build", ship, "-o", os.path.join(ship, "out"), "--format", "html")
    assert outcome.exit_code == 2
    assert "cannot write in the folder" in outcome.stderr
