import gc
import os
import shutil
import subprocess
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

import reportgen
from reportgen.export import weasy
from reportgen.export.weasy import load_weasyprint
from tests.support import MINIMAL, SHIPS

_NONE = SimpleNamespace(params={})

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


gc.set_threshold(100_000)  # As the commands do.
os.environ["REPORTGEN_LANG"] = "en"  # Whatever the system's is.


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        texts = [
            each for each in getattr(item, "callspec", _NONE).params.values() if type(each) is str
        ]
        if "weasyprint" in texts:
            item.fixturenames.append("weasyprint")
        outside = {"browser", "office", "weasyprint"} & set(item.fixturenames)
        # Of what is written for every example, the quick run keeps the ferry.
        documents = item.path.parent.name in ("document", "export", "vessel")
        another = documents and set(texts) & {*SHIPS[1:], "trawler"}
        if outside or another or hasattr(item.obj, "hypothesis"):
            item.add_marker(pytest.mark.slow)
        # One worker takes all the tests of an example, and so builds it once.
        ships = [each for each in texts if each in SHIPS]
        if ships and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(ships[0]))


def _not_slow():
    raise AssertionError("it uses WeasyPrint: mark it as slow")


@pytest.fixture(autouse=True)
def _weasyprint_only_if_slow(request, monkeypatch):
    if not request.node.get_closest_marker("slow"):
        monkeypatch.setattr(weasy, "load_weasyprint", _not_slow)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    report = yield
    if report.skipped and os.environ.get("REPORTGEN_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"no test may be skipped here: {report.longrepr}"
    return report


@pytest.fixture
def save(tmp_path):
    """Writes a file and gives its path."""

    def write(text, name="ship.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return path

    return write


@pytest.fixture
def estimate(save):
    """The estimate of the minimal ship, or of `text`, with `--set` changes."""

    def run(*changes, text=MINIMAL):
        return reportgen.calculate(reportgen.load(save(text), changes))

    return run


@pytest.fixture
def refusal(estimate):
    """The error message for the same."""

    def run(*changes, text=MINIMAL):
        with pytest.raises(reportgen.InputError) as caught:
            estimate(*changes, text=text)
        return str(caught.value)

    return run


@pytest.fixture(scope="session")
def weasyprint():
    try:
        return load_weasyprint()
    except weasy.WeasyPrintUnavailable as error:
        pytest.skip(str(error))


@pytest.fixture(scope="session")
def browser():
    chromium = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    if not chromium:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """Converts files with headless LibreOffice, into their own folder's `converted`."""
    soffice = shutil.which("soffice") or shutil.which("libreoffice")
    if not soffice:
        pytest.skip("LibreOffice is not installed")
    profile = tmp_path_factory.mktemp("office").as_uri()

    def convert(paths, extension):
        folder = paths[0].parent / "converted"
        options = [f"-env:UserInstallation={profile}", "--headless", "--convert-to", extension]
        subprocess.run(
            [soffice, *options, "--outdir", folder, *paths], check=True, capture_output=True
        )
        return [folder / f"{path.stem}.{extension}" for path in paths]

    return convert
