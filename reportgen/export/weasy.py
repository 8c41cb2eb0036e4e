"""PDF by WeasyPrint."""

import contextlib
import gc
import io
import logging
import os
import platform
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from types import ModuleType

from reportgen.document.model import PAGE_IMAGE, Document
from reportgen.export.places import LONG_PARAGRAPH, place_address
from reportgen.messages import UserError, say
from reportgen.problems import OutputError

_LINUX_COMMANDS = {
    "debian": "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango",
    "suse": "sudo zypper install libpango-1_0-0",
}


_FIRST_ROW = re.compile(
    r"<caption[^>]*><strong>([^<\"]*?)\.?</strong>(?:(?!</table>).)*?<tbody>\s*<tr", re.S
)
_PARAGRAPH = re.compile(r"<p>(?=((?:[^<]|<(?!/p>))*+))")
_TAG = re.compile(r"<[^>]*>")


class PangoMissing(UserError):
    pass


def install_command() -> str:
    if platform.system() == "Darwin":
        return "brew install pango"
    if platform.system() == "Windows":
        return say.outputs.pango_on_windows()
    release = ""
    with contextlib.suppress(OSError):
        release = Path("/etc/os-release").read_text("utf-8").lower()
    family = next((name for name in _LINUX_COMMANDS if name in release), "debian")
    return _LINUX_COMMANDS[family]


def load_weasyprint() -> ModuleType:
    try:
        # Without Pango the import prints its own advice to standard output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        message = say.outputs.pango_missing(command=install_command())
        raise PangoMissing(message) from None
    module: ModuleType = weasyprint
    return module


def with_places(document: Document) -> str:
    """The markup, with room left for each page of the user's PDF files."""

    def place(found: re.Match[str]) -> str:
        page, whole = (
            document.pages[int(found[1])],
            found.string.endswith('break-after:page">', 0, found.start()),
        )
        address, width = (
            place_address(int(found[1]), whole),
            re.search(r"width:([\d.]+)mm", found[0]),
        )
        across = 5 if whole or not width else float(width[1])
        size = f"width:{across}mm;height:{across * page.height / page.width:.2f}mm"
        return f'<a href="{address}" style="display:block;margin:0 auto 4pt;{size}"></a>'

    return PAGE_IMAGE.sub(place, document.markup) if document.pages else document.markup


def for_pages(html: str) -> str:
    """With the marks that print.css needs: on long paragraphs, and on each table's first row."""
    html = _FIRST_ROW.sub(r'\g<0> data-table="\1"', html)
    return _PARAGRAPH.sub(
        lambda found: (
            '<p class="long">' if len(_TAG.sub("", found[1])) > LONG_PARAGRAPH else found[0]
        ),
        html,
    )


def weasyprint_pdf(html: str, notify: Callable[[str], None], pdfa: bool = False) -> bytes:
    weasyprint = load_weasyprint()
    from weasyprint.urls import FatalURLFetchingError, URLFetcher

    fetcher = URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    try:
        with _log_sent_to(notify), _fixed_clock(), _no_collection():
            pdf: bytes = weasyprint.HTML(string=for_pages(html), url_fetcher=fetcher).write_pdf(
                pdf_variant="pdf/a-2b" if pdfa else None
            )
    except FatalURLFetchingError as error:
        message = say.outputs.outside_the_report(error=str(error)[:233])
        raise OutputError(message) from None
    return pdf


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
