"""The function server. It hands out the add-in's own files from memory, and touches no others."""

import json
import socket
import ssl
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from rcxl import __version__
from rcxl.core.errors import InputError
from rcxl.hosts.officejs import batch, package

_JOBS = {"calculate": batch.calculate, "evaluate": batch.evaluate, "rebind": batch.rebind, "search": batch.search}
_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript", "xml": "text/xml", "png": "image/png"}
_HEADERS = {"Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff"}
#: Excel on the web fetches these from its own origin. They are the same for everyone.
_PUBLIC = {"functions.json", *(f"icon-{size}.png" for size in package.ICON_SIZES)}
_TO_ANYONE = {"Access-Control-Allow-Origin": "*", "Access-Control-Allow-Private-Network": "true"}


def _json(content: Any, status: int = 200) -> Response:
    return Response(json.dumps(content, allow_nan=False), status, _HEADERS, "application/json")


def _refusal(status: int, reason: str) -> Response:
    return _json({"message": reason}, status)


async def _body(request: Request) -> bytes:
    too_large = batch.TooLarge(f"the request is larger than {batch.MOST_BYTES:,} bytes")
    if int(request.headers.get("content-length", 0)) > batch.MOST_BYTES:
        raise too_large
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > batch.MOST_BYTES:
            raise too_large
    return bytes(body)


def _answer(job: Callable[[Any], Any], body: bytes) -> Response:
    try:
        return _json(job(json.loads(body)))
    except InputError:
        raise
    except (ValueError, RecursionError):
        raise InputError("the request is not JSON, or holds a number that is not finite") from None


async def _post(request: Request, job: Callable[[Any], Any]) -> Response:
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        return _refusal(415, "the request must be application/json")
    try:
        return await run_in_threadpool(_answer, job, await _body(request))
    except InputError as error:
        return _refusal(413 if isinstance(error, batch.TooLarge) else 400, str(error))
    except ClientDisconnect:
        return _refusal(400, "the request was cut short")


def origin_of(name: str, port: int) -> str:
    return f"https://{name.lower()}" + f":{port}" * (port != 443)


def application(name: str, port: int) -> Starlette:
    """The server that is reached as https://name:port."""
    files = package.files(origin_of(name, port))
    files |= {"": files["index.html"], "status": json.dumps({"rcxl": __version__}).encode()}
    origins = {origin_of(each, port) for each in (name, "localhost", "127.0.0.1", "[::1]")}

    async def respond(request: Request) -> Response:
        path, own = request.path_params["path"], f"https://{request.headers.get('host', '').lower()}"
        if own not in origins:
            return _refusal(421, f"this server answers only to {origin_of(name, port)}")
        if request.headers.get("origin", own).lower() != own and path not in _PUBLIC:
            return _refusal(403, "pages from elsewhere may not use this server")
        if path in _JOBS:
            return await _post(request, _JOBS[path]) if request.method == "POST" else _refusal(405, "use POST")
        if path not in files:
            return _refusal(404, "there is no such page")
        if request.method == "POST":
            return _refusal(405, "use GET")
        headers = _HEADERS | (_TO_ANYONE if path in _PUBLIC else {})
        if path in ("", "index.html"):
            headers["Content-Security-Policy"] = "default-src 'self'"
        kind = _TYPES.get((path or "index.html").rpartition(".")[2], "application/json")
        return Response(b"" if request.method == "OPTIONS" else files[path], 200, headers, kind)

    return Starlette(routes=[Route("/{path:path}", respond, methods=["GET", "POST", "OPTIONS"])])


def listen(address: str, port: int, patience: float = 0) -> socket.socket:
    """A listening socket. For `patience` seconds, waits for an earlier server to give the port up."""
    deadline = time.monotonic() + patience
    while True:
        try:
            return socket.create_server((address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET)
        except (OSError, UnicodeError, TypeError) as error:
            if time.monotonic() >= deadline:
                cause = str(getattr(error, "strerror", None) or error).partition(" (")[0]
                raise InputError(f"cannot listen on {address}:{port} ({cause}): is rcxl serving already?") from None
            time.sleep(0.25)


def _changed_at(path: Path) -> int:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return 0


def prepared(listener: socket.socket, name: str, certificate: Path, key: Path) -> uvicorn.Server:
    config = uvicorn.Config(
        application(name, listener.getsockname()[1]),
        ssl_certfile=certificate,
        ssl_keyfile=key,
        log_config=None,
        lifespan="off",
        proxy_headers=False,
        timeout_graceful_shutdown=2,
    )
    try:
        config.load()
    except (OSError, ssl.SSLError) as error:
        raise InputError(f"the certificate {certificate} and key {key} cannot be used: {error}") from None
    return uvicorn.Server(config)


def stop_when_changed(server: uvicorn.Server, path: Path) -> None:
    """This is how `rcxl install` and `rcxl uninstall` end a server that runs in the background."""
    first = _changed_at(path)

    def watch() -> None:
        while first and _changed_at(path) == first:
            time.sleep(0.5)
        server.should_exit = True

    threading.Thread(target=watch, daemon=True).start()
