"""Implements `reportgen serve`, which shows an editable report in the browser."""

import contextlib
import gc
import threading
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from reportgen.cli.options import Allow, Draft, Engine, Language, Settings, Templates
from reportgen.cli.terminal import exit_on_user_error, notice, tell
from reportgen.export.request import PdfEngine, Request
from reportgen.figures.renderer import renderer_with_workers
from reportgen.messages import say
from reportgen.messages.problems import Place, input_error

if TYPE_CHECKING:
    from reportgen.live.build import Project


def serve(
    file: Annotated[Path, typer.Argument(help="The vessel file.")],
    port: Annotated[
        int,
        typer.Option(
            min=0, max=65535, metavar="N", help="The port to listen on; by default, any free one."
        ),
    ] = 0,
    no_open: Annotated[bool, typer.Option("--no-open", help="Only print the address.")] = False,
    draft: Draft = False,
    engine: Engine = PdfEngine.WEASYPRINT,
    settings: Settings = None,
    templates: Templates = None,
    allow: Allow = None,
    lang: Language = None,
) -> None:
    """Show the cuaderno in the browser, where you can edit its values. Ctrl+C stops it."""
    with exit_on_user_error(), renderer_with_workers(2) as renderer:
        if not file.is_file():
            raise input_error(Place(str(file)), say.files.missing())
        from reportgen.live.build import Project

        request = Request(Path(), (), templates, draft, engine, notice)
        _serve(Project(file, settings or (), allow or (), request, renderer), port, no_open)


def _serve(project: "Project", port: int, no_open: bool) -> None:
    import webbrowser

    from reportgen.live.server import listening
    from reportgen.live.session import Session

    session = Session(project)
    server, address = listening(session, port)
    with server, contextlib.suppress(KeyboardInterrupt):
        tell(address)
        tell(say.terminal.watching(file=project.file), err=True, dim=True)
        if not no_open:  # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        for error in session.current().errors:
            tell(error, err=True)
        gc.freeze()  # Otherwise a full garbage collection would sometimes delay an edit.
        server.serve_forever()
