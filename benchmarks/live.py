"""The time from saving an item's weight on the live page to the page that shows it, in Chromium."""

import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

_WEIGHT = '[data-cell="item mooring weight"]'
# It ends once the new report has been laid out and painted.
_SAVE = """() => new Promise((done) => {
  const start = performance.now(), painted = () => done((performance.now() - start) / 1000);
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(painted));
  }).observe(document.getElementById("live-report"), { childList: true, subtree: true });
  document.getElementById("live-save").click();
})"""


@contextmanager
def editing(program: Path, vessel: Path, folder: Path) -> Iterator[Callable[[], float]]:
    """Gives a function that makes an edit and returns its seconds. No weight is typed twice."""
    from playwright.sync_api import sync_playwright

    copy = shutil.copytree(vessel.parent, folder / "live") / vessel.name
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL, "text": True}
    server = subprocess.Popen([program, "serve", copy, "--no-open"], **pipes)
    try:
        with sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.goto(server.stdout.readline().strip())
            weights = count(21)

            def edit() -> float:
                page.locator(_WEIGHT).first.click()
                page.locator("#live-text").fill(str(next(weights)))
                seconds = page.evaluate(_SAVE)
                page.wait_for_timeout(300)  # For the browser to be idle during the yardstick.
                return seconds

            yield edit
    finally:
        server.terminate()
        server.wait()
