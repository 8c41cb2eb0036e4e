"""Implements `reportgen build`, which writes the report and the results of each vessel file."""

import gc
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import typer

from reportgen.cli.options import Allow, Draft, Engine, Language, Settings, Templates, parse_formats
from reportgen.cli.terminal import (
    BAD_INPUT,
    FAILS_A_CHECK,
    error_text,
    notice,
    progress,
    tell,
    written_text,
)
from reportgen.export.request import DOCUMENT_FORMATS, FORMATS, PdfEngine, Request
from reportgen.figures.renderer import FigureRenderer, renderer_with_workers
from reportgen.messages import say
from reportgen.messages.language import current_language, localized, use_language
from reportgen.messages.problems import InputError, OutputError

_WORKERS_PER_CORE, _MAX_WORKERS = 3, 8


@dataclass(frozen=True)
class _Job:
    file: Path
    settings: list[str]
    allow: list[Path]
    request: Request
    language: str


@dataclass(frozen=True)
class _Outcome:
    text: str
    status: int
    notices: tuple[str, ...] = ()


def build(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILES...", help="One or more vessel files.")
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="DIR",
            help="Where to write; by default build/<file name>. Several files get a folder each.",
        ),
    ] = None,
    formats: Annotated[
        str, typer.Option("--format", help="Any of html, pdf, docx, xlsx, csv and loadcase.")
    ] = "html,pdf",
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 if a check fails.")] = False,
    draft: Draft = False,
    engine: Engine = PdfEngine.WEASYPRINT,
    pdfa: Annotated[
        bool, typer.Option("--pdfa", help="Write the PDF as PDF/A-2b, for a repository.")
    ] = False,
    settings: Settings = None,
    templates: Templates = None,
    allow: Allow = None,
    lang: Language = None,
) -> None:
    """Write the Cuaderno 2 and results.json."""
    chosen = parse_formats(formats, FORMATS)
    if output and len(files) == 1:
        folders = [output]
    else:
        folders = [(output or Path("build")) / file.stem for file in files]
    if len(set(folders)) < len(folders):
        raise typer.BadParameter(say.terminal.shared_folder())
    jobs = []
    for file, folder in zip(files, folders, strict=True):
        request = Request(folder, chosen, templates, draft, engine, pdfa=pdfa)
        jobs.append(_Job(file, settings or [], allow or [], request, current_language()))
    status = 0
    for outcome in _run_all(jobs):
        for each in outcome.notices:
            notice(each)
        tell(outcome.text, err=outcome.status == BAD_INPUT)
        status = max(status, outcome.status)
    raise typer.Exit(status if strict or status == BAD_INPUT else 0)


def _run_all(jobs: list[_Job]) -> Iterator[_Outcome]:
    """Build the files, in parallel if there are several cores, and yield outcomes in order."""
    cores = os.cpu_count() or 1
    if len(jobs) == 1 or cores == 1:
        draws = not set(DOCUMENT_FORMATS).isdisjoint(jobs[0].request.formats)
        with renderer_with_workers(1 if draws else 0) as renderer:
            for index, job in enumerate(jobs):
                if index:
                    gc.collect()
                with progress() as stage:
                    outcome = _run(job, renderer, stage)
                yield outcome
        return
    from concurrent.futures import ProcessPoolExecutor

    # With only a few jobs per core, start all at once, so that the last does not run alone.
    workers = len(jobs) if len(jobs) <= _WORKERS_PER_CORE * cores else cores
    with ProcessPoolExecutor(min(workers, _MAX_WORKERS)) as pool:
        for job, future in [(job, pool.submit(_in_a_worker, job)) for job in jobs]:
            with progress() as stage:
                stage(say.outputs.stage_building(file=job.file))
                outcome = future.result()
            yield outcome


def _in_a_worker(job: _Job) -> _Outcome:
    gc.collect()  # Free what the previous job left: automatic collection is off.
    with use_language(job.language):
        return _run(job, FigureRenderer())


def _run(
    job: _Job, renderer: FigureRenderer, stage: Callable[[str], None] = lambda name: None
) -> _Outcome:
    # Imported only now, while the renderer's worker imports matplotlib.
    from reportgen import calculate, load
    from reportgen.cli.summary import summary
    from reportgen.export.outputs import write_outputs
    from reportgen.review.verdict import verdict_of

    notices: list[str] = []
    try:
        stage(say.outputs.stage_reading(file=job.file))
        vessel = load(job.file, job.settings, allow=job.allow)
        stage(say.outputs.stage_estimating())
        estimate = calculate(vessel)
        request = replace(
            job.request, notify=lambda text: notices.append(localized(text)), stage=stage
        )
        paths = write_outputs(estimate, request, renderer)
    except (InputError, OutputError) as error:
        return _Outcome(error_text(error), BAD_INPUT, tuple(notices))
    verdict = verdict_of(estimate)
    text = f"{summary(estimate, verdict)}\n{written_text(paths)}"
    return _Outcome(text, FAILS_A_CHECK if verdict.fails else 0, tuple(notices))
