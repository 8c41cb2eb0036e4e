"""Runs the live page's HTTP server, which answers only this machine's browser."""

import secrets
import socket
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from werkzeug import Request, Response
from werkzeug.exceptions import BadRequest, Forbidden, HTTPException, NotFound
from werkzeug.serving import BaseWSGIServer, WSGIRequestHandler, make_server

from reportgen.live import page
from reportgen.live.session import Session
from reportgen.live.splice import Refused
from reportgen.messages import say
from reportgen.messages.language import localized
from reportgen.messages.problems import InputError, OutputError
from reportgen.record.results import as_json

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIEnvironment

HOST = "127.0.0.1"
_POLL_TIMEOUT = 20.0  # Seconds that a request to /news waits for a change.
_MAX_REQUEST_BYTES = 4096
_HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",  # The address holds the token.
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_POLICY = (
    "default-src 'none'; script-src 'nonce-{}'; style-src 'unsafe-inline'; img-src data:; "
    "font-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


class _SilentHandler(WSGIRequestHandler):
    def log(self, type: str, message: str, *args: Any) -> None:
        """Log nothing, because the request addresses contain the secret token."""


class Site:
    """The WSGI application of the live page. It serves fixed routes, and never a file by path."""

    def __init__(self, session: Session, port: int) -> None:
        self._session, self._token = session, secrets.token_urlsafe(24)
        self._hosts = {f"{name}:{port}" for name in (HOST, "localhost")}
        self.address = f"http://{HOST}:{port}/?token={self._token}"
        self._routes: dict[tuple[str, str], Callable[[Request], Response]] = {
            ("GET", "/"): self._page,
            ("GET", "/news"): self._news,
            ("POST", "/source"): self._source,
            ("POST", "/edit"): self._edit,
            ("POST", "/undo"): self._undo,
            **{("GET", f"/cuaderno2.{kind}"): self._download for kind in page.DOWNLOADS},
        }

    def __call__(self, environ: "WSGIEnvironment", start: "StartResponse") -> Iterable[bytes]:
        request = Request(environ)
        request.max_content_length = _MAX_REQUEST_BYTES
        try:
            self._check_access(request)
            if not (route := self._routes.get((request.method, request.path))):
                raise NotFound
            response = route(request)
        except HTTPException as error:
            response = Response(localized(say.live.forbidden()), error.code, mimetype="text/plain")
        except (Refused, OutputError) as error:
            response = _json({"refused": localized(error)}, 409)
        except InputError as error:
            problems = "\n".join(each.localized() for each in error.problems)
            response = _json({"refused": problems}, 409)
        response.headers.update(_HEADERS)
        return response(environ, start)

    def _check_access(self, request: Request) -> None:
        """Raise `Forbidden` unless the request has our host name, our origin and the token."""
        # Another site can reach this port through the user's browser, even under its own name.
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        token = request.args.get("token", "").encode()
        has_token = secrets.compare_digest(token, self._token.encode())
        if host not in self._hosts or origin not in (None, f"http://{host}") or not has_token:
            raise Forbidden

    def _page(self, request: Request) -> Response:
        nonce = secrets.token_urlsafe(16)
        policy = {"Content-Security-Policy": _POLICY.format(nonce)}
        html = page.page(self._session.current(), nonce)
        return Response(html, mimetype="text/html", headers=policy)

    def _news(self, request: Request) -> Response:
        seen = request.args.get("after", -1, int)
        state = self._session.wait_for_change(seen, _POLL_TIMEOUT)
        return _json({} if state.version == seen else page.update(state))

    def _source(self, request: Request) -> Response:
        cell, version = _field(request, "cell", str), _field(request, "version", int)
        place, typed = self._session.source_of(cell, version)
        where = f"{place.file}:{place.line}"
        return _json({"text": typed.text, "unit": typed.unit.strip(), "where": where})

    def _edit(self, request: Request) -> Response:
        cell, text = (_field(request, name, str) for name in ("cell", "text"))
        state = self._session.edit(cell, text, _field(request, "version", int))
        return _json({"version": state.version})

    def _undo(self, request: Request) -> Response:
        return _json({"version": self._session.undo(_field(request, "version", int)).version})

    def _download(self, request: Request) -> Response:
        name = request.path.lstrip("/")
        content = self._session.download(name.partition(".")[2])
        headers = {"Content-Disposition": f"attachment; filename={quote(name)}"}
        return Response(content, mimetype="application/octet-stream", headers=headers)


def _field(request: Request, name: str, kind: type[Any]) -> Any:
    sent = request.get_json()
    if not isinstance(sent, dict) or not isinstance(sent.get(name), kind):
        raise BadRequest
    return sent[name]


def _json(content: dict[str, Any], status: int = 200) -> Response:
    return Response(as_json(content), status, mimetype="application/json")


def listening(session: Session, port: int) -> tuple[BaseWSGIServer, str]:
    """Open a port and return the server, not yet running, and the page's URL. Port 0 picks any."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError:
        raise OutputError(say.live.port_taken(port=port)) from None
    with listener:
        site = Site(session, listener.getsockname()[1])
        fd = listener.fileno()
        server = make_server(HOST, port, site, threaded=True, request_handler=_SilentHandler, fd=fd)
    return server, site.address
