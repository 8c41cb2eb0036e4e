"""PDF by WeasyPrint, and what to do where it cannot load."""

import contextlib
import gc
import io
import logging
import os
import platform
import re
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

from reportgen.export.paged import for_pages
from reportgen.export.places import Located
from reportgen.messages import UserError, say
from reportgen.messages.problems import OutputError

_LINUX_COMMANDS = {
    "debian": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango",
    "suse": "sudo zypper install libpango-1_0-0",
}


_FONT = re.compile(r"(?<=url\()data:font/ttf;base64,[^)\"'\s]*+(?=\))")
_FONT_ADDRESS = "data:font/ttf;held,"
_HARMLESS = "Using fontTools instead of HarfBuzz-Subset"  # The pages are the same.


class WeasyPrintUnavailable(UserError):
    """WeasyPrint cannot be imported, usually because a system library is missing."""


def install_command() -> str:
    if platform.system() == "Darwin":
        return say.outputs.pango_on_macos()
    if platform.system() == "Windows":
        return say.outputs.pango_on_windows()
    release = ""
    with contextlib.suppress(OSError):
        release = Path("/etc/os-release").read_text("utf-8").lower()
    family = next((name for name in _LINUX_COMMANDS if name in release), "debian")
    return _LINUX_COMMANDS[family]


def load_weasyprint() -> ModuleType:
    try:
        # When a library is missing, the import prints and warns with its own advice.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except Exception:  # A missing or outdated library may raise any error during the import.
        message = say.outputs.weasyprint_unavailable(command=install_command())
        raise WeasyPrintUnavailable(message) from None
    module: ModuleType = weasyprint
    return module


def weasyprint_pdf(
    html: str, notify: Callable[[str], None], pdfa: bool = False, located: Located | None = None
) -> bytes:
    weasyprint = load_weasyprint()
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import FatalURLFetchingError

    html, fetcher = _with_fonts_apart(for_pages(html))
    options, fonts = {"pdf_variant": "pdf/a-2b" if pdfa else None}, FontConfiguration()
    try:
        with _log_sent_to(notify), _fixed_clock(), _no_collection():
            laid_out = weasyprint.HTML(string=html, url_fetcher=fetcher).render(fonts, **options)
            pdf: bytes = laid_out.write_pdf(**options)
    except FatalURLFetchingError as error:
        message = say.outputs.outside_the_report(error=str(error)[:233])
        raise OutputError(message) from None
    finally:
        fonts.__del__()  # Its temporary folder would wait for a collection, which may never come.
    if located:
        pages = reversed(list(enumerate(laid_out.pages, 1)))
        located({name: number for number, page in pages for name in page.anchors})
    return pdf


def _with_fonts_apart(html: str) -> tuple[str, Any]:
    """The page, without the fonts' data that is slow to parse, and the fetcher that has it."""
    from weasyprint.urls import URLFetcher

    fonts: dict[str, str] = {}

    def hold(found: re.Match[str]) -> str:
        fonts[address := f"{_FONT_ADDRESS}{len(fonts)}"] = found[0]
        return address

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            return super().fetch(fonts.get(url, url), headers)

    head, end, body = html.partition("</head>")
    html = _FONT.sub(hold, head) + end + body
    return html, Fetcher(allowed_protocols={"data"}, fail_on_errors=True)


@contextlib.contextmanager
def _log_sent_to(notify: Callable[[str], None]) -> Iterator[None]:
    """WeasyPrint only logs a missing glyph or bad CSS."""
    handler = logging.StreamHandler(log := io.StringIO())
    handler.setLevel(logging.WARNING)
    logger = logging.getLogger("weasyprint")
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    for line in dict.fromkeys(log.getvalue().splitlines()):
        if not line.startswith(_HARMLESS):
            notify(f"WeasyPrint: {line}")


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """Embedded fonts carry a time stamp, which would make each PDF differ from the last."""
    unset = "SOURCE_DATE_EPOCH" not in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        yield
    finally:
        if unset:
            del os.environ["SOURCE_DATE_EPOCH"]


@contextlib.contextmanager
def _no_collection() -> Iterator[None]:
    """Layout's objects live to the end, and trying to collect them takes a fifth of its time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
