"""Sets up Jinja with the built-in templates, the user's overrides, the filters and the fonts."""

import base64
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from types import CodeType

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from reportgen.assets.paths import FONTS, TEMPLATES
from reportgen.document.wording import FILTERS
from reportgen.estimate import ratios
from reportgen.messages import say
from reportgen.messages.hints import did_you_mean
from reportgen.messages.problems import InputError, Place, input_error
from reportgen.methods.particulars import PARTICULARS
from reportgen.vessel.source.decoding import decode

BUILT_IN = "built-in/"  # This prefix on a template's name skips the user's override.
_FACES = (
    ("STIXTwoText-Regular", "STIX Two Text", "normal", 400),
    ("STIXTwoText-Italic", "STIX Two Text", "italic", 400),
    ("STIXTwoText-Bold", "STIX Two Text", "normal", 700),
    ("STIXTwoText-BoldItalic", "STIX Two Text", "italic", 700),
    ("STIXTwoMath-Regular", "STIX Two Math", "normal", 400),
)


def environment(overrides: Path | None) -> jinja2.Environment:
    def source(name: str) -> tuple[str, str, None] | None:
        if overrides and not name.startswith(BUILT_IN) and (path := overrides / name).is_file():
            return decode(path.read_bytes(), str(path)), str(path), None
        path = TEMPLATES / name.removeprefix(BUILT_IN)
        return (path.read_text("utf-8"), str(path), None) if path.is_file() else None

    def style(name: str) -> Markup:
        found = source(name)
        return Markup(found[0] if found else "")

    if overrides:
        _check_overrides(overrides)
    env = jinja2.Environment(
        loader=jinja2.FunctionLoader(source),
        undefined=jinja2.StrictUndefined,
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_template_cache(),
        extensions=["jinja2.ext.do"],
    )
    env.filters.update(FILTERS)
    env.globals.update(style=style, font_faces=_font_faces, PARTICULARS=PARTICULARS)
    env.globals.update(
        percent=ratios.percent, percent_off=ratios.percent_off, difference=ratios.difference
    )
    return env


class _TemplateCache(jinja2.FileSystemBytecodeCache):
    """A disk cache of compiled templates that also keeps them in memory, by source checksum."""

    def __init__(self) -> None:
        super().__init__(pattern="reportgen-%s.cache")
        self._in_memory: dict[tuple[str, str], CodeType] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._in_memory.get((bucket.key, bucket.checksum))
        if bucket.code is None:
            super().load_bytecode(bucket)
        if bucket.code:
            self._in_memory[bucket.key, bucket.checksum] = bucket.code


@cache
def _template_cache() -> jinja2.BytecodeCache | None:
    """Return the cache of compiled templates, or None if no temporary folder is usable."""
    try:
        return _TemplateCache()  # Compiling takes longer than rendering.
    except (OSError, RuntimeError):
        return None


def _check_overrides(folder: Path) -> None:
    if not folder.is_dir():
        raise input_error(Place(str(folder)), say.outputs.no_template_folder())
    known = sorted(_template_names(TEMPLATES))
    own = sorted(_template_names(folder))
    if own and not set(own) & set(known):
        hint = did_you_mean(own[0], known, say.outputs.built_in_templates(folder=TEMPLATES))
        raise input_error(Place(str(folder / own[0])), say.outputs.overrides_nothing(hint=hint))


def _template_names(folder: Path) -> list[str]:
    paths = [*folder.glob("*.*"), *folder.glob("*/*.*")]
    return [
        p.relative_to(folder).as_posix() for p in paths if p.suffix in (".html", ".css", ".typ")
    ]


@contextmanager
def errors_in_overrides(overrides: Path | None) -> Iterator[None]:
    """Turn an exception raised in one of the user's templates into an input error with its line."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        if overrides is None:
            raise
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).is_relative_to(overrides)]
        if not own and not isinstance(error, jinja2.TemplateError):
            raise
        place = Place(own[-1].filename, own[-1].lineno or 1, 1) if own else Place(str(overrides))
        message = say.outputs.template_error(kind=type(error).__name__, error=error)
        raise input_error(place, message) from None


@cache
def _font_faces() -> Markup:
    rules = []
    for file, family, style, weight in _FACES:
        data = base64.b64encode((FONTS / f"{file}.ttf").read_bytes()).decode()
        rules.append(
            f'@font-face{{font-family:"{family}";font-style:{style};font-weight:{weight};'
            f"src:url(data:font/ttf;base64,{data})}}\n"
        )
    return Markup("".join(rules))
