"""Implements `reportgen diff`, which compares design iterations."""

from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.options import Allow, Engine, Language, Templates, parse_formats
from reportgen.cli.terminal import exit_on_user_error, notice, progress, tell, written_text
from reportgen.export.request import DOCUMENT_FORMATS, PdfEngine, Request
from reportgen.messages import say

DIFFERENT = 1


def diff(
    sides: Annotated[
        list[str],
        typer.Argument(
            metavar="OLD NEW...",
            help="Two or more iterations, oldest first: vessel files, stored results.json, or "
            "either at a git revision, as in HEAD~1:inputs/ferry.yaml.",
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="DIR", help="Where to write; by default build/<NEW>."
        ),
    ] = None,
    formats: Annotated[
        str, typer.Option("--format", help="Any of html, pdf and docx.")
    ] = "html,pdf",
    json: Annotated[bool, typer.Option("--json", help="Print JSON, and write no report.")] = False,
    exit_code: Annotated[
        bool, typer.Option("--exit-code", help="Exit with 1 if they differ.")
    ] = False,
    engine: Engine = PdfEngine.WEASYPRINT,
    templates: Templates = None,
    allow: Allow = None,
    lang: Language = None,
) -> None:
    """Compare design iterations: what changed, by how much, and why."""
    from reportgen.cli.changes import changes_text
    from reportgen.compare.as_data import comparison_data
    from reportgen.compare.comparison import compare
    from reportgen.compare.sides import open_sides, stem_of
    from reportgen.record.results import as_json

    if len(sides) < 2:
        raise typer.BadParameter(say.terminal.too_few_sides(), param_hint="OLD NEW")
    chosen = parse_formats(formats, DOCUMENT_FORMATS)
    with exit_on_user_error():
        comparison = compare(open_sides(sides, allow or ()))
        if json:
            typer.echo(as_json(comparison_data(comparison)), nl=False)
        else:
            from reportgen.export.outputs import write_comparison

            tell(changes_text(comparison))
            folder = output or Path("build") / stem_of(sides[-1])
            with progress() as stage:
                request = Request(
                    folder, chosen, templates, engine=engine, notify=notice, stage=stage
                )
                paths = write_comparison(comparison, request)
            tell(written_text(paths))
    raise typer.Exit(DIFFERENT if exit_code and comparison.changed else 0)
