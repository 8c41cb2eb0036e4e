"""Neither a worker process nor a cached figure changes what is drawn."""

import os
import subprocess
import sys
from concurrent.futures import Future

import pytest

from reportgen.document.cuaderno import cuaderno
from reportgen.figures.charts import balance
from reportgen.figures.drawing import Drawing
from reportgen.figures.renderer import FigureRenderer
from reportgen.review.verdict import verdict_of
from tests.support import MINIMAL, ROOT

CHART = balance([("Rosca", 5)], ("Límite", 9))


def built_anew(file, folder, *changes):
    """In a new process, so with workers and with nothing cached."""
    settings = [f"--set={each}" for each in changes]
    command = [sys.executable, "-m", "reportgen", "build", file, "--format", "html", "-o", folder]
    subprocess.run([*command, *settings], check=True, cwd=ROOT, capture_output=True)
    return (folder / "cuaderno2.html").read_text("utf-8")


@pytest.mark.parametrize("change", ["cranes.weight=43", "cranes.xg=20", "vessel.B=31"])
@pytest.mark.slow
def test_after_a_change_the_page_is_that_of_a_new_process(change, estimate, save, tmp_path):
    renderer = FigureRenderer()
    before, after = (
        cuaderno(ship, verdict_of(ship), renderer=renderer).html
        for ship in (estimate(), estimate(change))
    )
    assert before != after == built_anew(save(MINIMAL), tmp_path, change)


def test_a_figure_is_drawn_once_and_takes_any_prefix(monkeypatch):
    calls = []
    monkeypatch.setattr(Drawing, "svg", lambda self, prefix: calls.append(1) or f'id="{prefix}0"')
    renderer = FigureRenderer()
    assert [renderer.submit(CHART)(prefix) for prefix in ("a-", "b-")] == ['id="a-0"', 'id="b-0"']
    assert len(calls) == 1


class Dying:
    def submit(self, *work):
        (future := Future()).set_exception(RuntimeError("killed"))
        return future


class Dead:
    def submit(self, *work):
        raise RuntimeError("gone")


@pytest.mark.parametrize("workers", [Dying(), Dead()])
def test_what_a_worker_fails_to_draw_is_drawn_without_it(workers):
    assert FigureRenderer(workers).submit(CHART)("f") == CHART.svg("f")


@pytest.mark.skipif(os.name != "posix", reason="it kills a process")
@pytest.mark.slow
def test_the_workers_end_with_a_command_that_is_killed(save):
    command = [sys.executable, "-m", "reportgen", "serve", save(MINIMAL), "--no-open"]
    server = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    assert server.stdout.readline().startswith(b"http://127.0.0.1")
    server.kill()
    assert server.communicate(timeout=60)[0] == b""  # The pipe stays open while any of them lives.
