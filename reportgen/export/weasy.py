"""Makes a PDF with WeasyPrint, and says what to install if WeasyPrint cannot load."""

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

from reportgen.export.pdf_shared import PagesCallback
from reportgen.export.weasy_html import with_print_marks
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
_HARMLESS_WARNING = "Using fontTools instead of HarfBuzz-Subset"  # It does not change the pages.


class WeasyPrintUnavailable(UserError):
    """WeasyPrint cannot be imported, usually because a system library is missing."""


def install_command() -> str:
    """Return the command that installs WeasyPrint's system libraries on this machine."""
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
    html: str,
    notify: Callable[[str], None],
    pdfa: bool = False,
    on_pages: PagesCallback | None = None,
) -> bytes:
    weasyprint = load_weasyprint()
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import FatalURLFetchingError

    html, fetcher = _extract_fonts(with_print_marks(html))
    options, fonts = {"pdf_variant": "pdf/a-2b" if pdfa else None}, FontConfiguration()
    try:
        with _forward_warnings(notify), _fixed_clock(), _gc_paused():
            laid_out = weasyprint.HTML(string=html, url_fetcher=fetcher).render(fonts, **options)
            pdf: bytes = laid_out.write_pdf(**options)
    except FatalURLFetchingError as error:
        message = say.outputs.outside_the_report(error=str(error)[:233])
        raise OutputError(message) from None
    finally:
        fonts.__del__()  # Remove its temporary folder now: garbage collection may never run.
    if on_pages:
        pages = reversed(list(enumerate(laid_out.pages, 1)))
        on_pages({name: number for number, page in pages for name in page.anchors})
    return pdf


def _extract_fonts(html: str) -> tuple[str, Any]:
    """Take the font data, which is slow to parse, out of the HTML.

    Return the remaining HTML and a URL fetcher that serves the fonts.
    """
    from weasyprint.urls import URLFetcher

    fonts: dict[str, str] = {}

    def extract(found: re.Match[str]) -> str:
        address = f"{_FONT_ADDRESS}{len(fonts)}"
        fonts[address] = found[0]
        return address

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            return super().fetch(fonts.get(url, url), headers)

    head, end, body = html.partition("</head>")
    html = _FONT.sub(extract, head) + end + body
    return html, Fetcher(allowed_protocols={"data"}, fail_on_errors=True)


@contextlib.contextmanager
def _forward_warnings(notify: Callable[[str], None]) -> Iterator[None]:
    """Pass WeasyPrint's logged warnings, such as a missing glyph or bad CSS, to `notify`."""
    handler = logging.StreamHandler(log := io.StringIO())
    handler.setLevel(logging.WARNING)
    logger = logging.getLogger("weasyprint")
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    for line in dict.fromkeys(log.getvalue().splitlines()):
        if not line.startswith(_HARMLESS_WARNING):
            notify(f"WeasyPrint: {line}")


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """Fix the time stamp of embedded fonts, so that the same input gives the same PDF."""
    unset = "SOURCE_DATE_EPOCH" not in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", "0")
    try:
        yield
    finally:
        if unset:
            del os.environ["SOURCE_DATE_EPOCH"]


@contextlib.contextmanager
def _gc_paused() -> Iterator[None]:
    """Pause garbage collection, which takes a fifth of the layout time and frees nothing."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
