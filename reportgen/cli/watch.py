"""Implements `reportgen watch`, which rebuilds the report each time an input file is saved."""

import contextlib
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.options import Allow, Draft, Engine, Language, Settings, Templates, parse_formats
from reportgen.cli.summary import summary
from reportgen.cli.terminal import error_text, exit_on_user_error, notice, tell, written_text
from reportgen.estimate.calculate import calculate
from reportgen.export.request import FORMATS, PdfEngine, Request
from reportgen.messages import say
from reportgen.messages.problems import InputError, OutputError, Place, input_error
from reportgen.pipeline import open_vessel
from reportgen.review.verdict import verdict_of
from reportgen.vessel.source.files import Disk, file_stamp


def watch(
    file: Annotated[Path, typer.Argument(help="The vessel file.")],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="DIR", help="Where to write; by default build/<file name>."
        ),
    ] = None,
    formats: Annotated[
        str,
        typer.Option("--format", help="Formats, as in build. Default: html (and pdf with Typst)."),
    ] = "",
    draft: Draft = False,
    engine: Engine = PdfEngine.WEASYPRINT,
    settings: Settings = None,
    templates: Templates = None,
    allow: Allow = None,
    lang: Language = None,
) -> None:
    """Rebuild whenever the file, or anything that it includes, is saved. Ctrl+C stops it."""
    from reportgen.cli.changes import changes_text
    from reportgen.compare.comparison import compare
    from reportgen.compare.snapshot import snapshot_of
    from reportgen.export.outputs import write_outputs

    formats = formats or ("html,pdf" if engine == PdfEngine.TYPST else "html")
    chosen, folder = parse_formats(formats, FORMATS), output or Path("build") / file.stem
    with exit_on_user_error():
        if not file.exists():
            raise input_error(Place(str(file)), say.files.missing())
    request = Request(folder, chosen, templates, draft, engine, notice)
    last_good = None
    with contextlib.suppress(KeyboardInterrupt):
        while True:
            disk = Disk(str(file), tuple(allow or ()))
            overrides = (
                {path: file_stamp(path) for path in templates.rglob("*")} if templates else {}
            )
            try:
                estimate = calculate(open_vessel(disk, settings or ()))
                paths = write_outputs(estimate, request)
            except (InputError, OutputError) as error:
                tell(error_text(error), err=True)
                notice(say.terminal.not_rebuilt())
            else:
                now = snapshot_of(estimate, "")
                if last_good:
                    tell(changes_text(compare([last_good, now])))
                else:
                    tell(summary(estimate, verdict_of(estimate)))
                tell(written_text(paths))
                last_good = now
            tell(say.terminal.watching(file=file), dim=True)
            _wait_for_a_save(disk.opened | overrides)


def _wait_for_a_save(stamps: Mapping[Path, tuple[int, int] | None]) -> None:
    """Block until one of these files no longer has the given modification stamp."""
    import watchfiles

    folders = {path.parent for path in stamps if path.parent.is_dir()} or {Path()}
    # Events only wake the loop. Stamps also catch a save during the build or on a network drive.
    for _ in watchfiles.watch(*folders, recursive=False, yield_on_timeout=True, rust_timeout=500):
        if any(file_stamp(path) != old for path, old in stamps.items()):
            return
