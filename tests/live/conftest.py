import threading
from contextlib import ExitStack
from pathlib import Path

import pytest

from reportgen.export.request import Request
from reportgen.live.build import Project
from reportgen.live.server import listening
from reportgen.live.session import Session


@pytest.fixture
def serve():
    """Serves a file on a free port of this machine, and gives the page's address."""
    with ExitStack() as stack:

        def start(file, *settings):
            server, address = listening(
                Session(Project(file, settings, (), Request(Path(), ()))), 0
            )
            threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
            stack.callback(server.server_close)
            stack.callback(server.shutdown)
            return address

        yield start
