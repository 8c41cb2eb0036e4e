"""The live page's few addresses, for this machine's browser alone."""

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
_PATIENCE = 20.0  # Seconds for which a request for news is held.
_LARGEST_REQUEST = 4096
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


class _Quiet(WSGIRequestHandler):
    def log(self, type: str, message: str, *args: Any) -> None:
        """A log of the requests would repeat the token."""


class Site:
    """No address names a file: each is one of `_routes`."""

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
        request.max_content_length = _LARGEST_REQUEST
        try:
            self._admit(request)
            if not (route := self._routes.get((request.method, request.path))):
                raise NotFound
            response = route(request)
        except HTTPException as error:
            said = say.live.forbidden()
            response = Response(localized(said), error.code, mimetype="text/plain")
        except (Refused, OutputError) as error:
            response = _json({"refused": localized(error)}, 409)
        except InputError as error:
            response = _json(
                {"refused": "\n".join(each.localized() for each in error.problems)}, 409
            )
        response.headers.update(_HEADERS)
        return response(environ, start)

    def _admit(self, request: Request) -> None:
        """Another site may reach this port from the user's browser, even under its own name."""
        host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
        token = request.args.get("token", "").encode()
        known = secrets.compare_digest(token, self._token.encode())
        if host not in self._hosts or origin not in (None, f"http://{host}") or not known:
            raise Forbidden

    def _page(self, request: Request) -> Response:
        nonce = secrets.token_urlsafe(16)
        policy = {"Content-Security-Policy": _POLICY.format(nonce)}
        return Response(
            page.page(self._session.current(), nonce), mimetype="text/html", headers=policy
        )

    def _news(self, request: Request) -> Response:
        seen = request.args.get("after", -1, int)
        state = self._session.next_after(seen, _PATIENCE)
        return _json({} if state.version == seen else page.update(state))

    def _source(self, request: Request) -> Response:
        place, typed = self._session.source_of(
            _field(request, "cell", str), _field(request, "version", int)
        )
        return _json(
            {"text": typed.text, "unit": typed.unit.strip(), "where": f"{place.file}:{place.line}"}
        )

    def _edit(self, request: Request) -> Response:
        cell, text = (_field(request, name, str) for name in ("cell", "text"))
        return _json(
            {"version": self._session.edit(cell, text, _field(request, "version", int)).version}
        )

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
    """The server, ready to be run, and the page's address. Port 0 is any that is free."""
    try:
        own = socket.create_server((HOST, port))
    except OSError:
        raise OutputError(say.live.port_taken(port=port)) from None
    with own:
        site = Site(session, own.getsockname()[1])
        server = make_server(HOST, port, site, True, request_handler=_Quiet, fd=own.fileno())
    return server, site.address
