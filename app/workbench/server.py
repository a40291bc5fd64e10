"""The workbench over HTTP, on loopback."""

import json
import os
import socket
import traceback
from collections.abc import Callable
from importlib.resources import files
from inspect import signature
from pathlib import PurePath
from threading import Lock
from urllib.parse import quote

import uvicorn
from markupsafe import Markup
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from hoistwise import api
from hoistwise.facts.errors import InputError, Place, refusal
from hoistwise.facts.files import MEGABYTE
from hoistwise.facts.sheets import MOST_MEGABYTES
from hoistwise.workbench import page
from hoistwise.workbench.bench import ACTIONS, Bench, Reply
from hoistwise.workbench.guard import LOOPBACK, Guard

LONGEST_ACTION = 50_000  # bytes
STATIC = {
    "report.css": ("hoistwise.reports", "templates", "text/css"),
    "workbench.css": ("hoistwise.workbench", "static", "text/css"),
    "workbench.js": ("hoistwise.workbench", "static", "text/javascript"),
}


def listen(port: int) -> socket.socket:
    """On any free port, if it is 0."""
    try:
        return socket.create_server((LOOPBACK, port))
    except (OSError, OverflowError) as error:
        cause = os.strerror(error.errno) if isinstance(error, OSError) and error.errno else "there is no such port"
        raise refusal(Place("--port"), f"cannot listen on {port}: {cause}") from None


def server_for(bench: Bench, listener: socket.socket, prefix: str = "") -> uvicorn.Server:
    """Run it with `run([listener])`. Its page is at the prefix and a slash."""
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms for an acknowledgement
    site = _Site(bench)
    routes = [
        Route(f"{prefix}/", site.show),
        Route(f"{prefix}/do", site.act, methods=["POST"]),
        Route(f"{prefix}/hand", site.take, methods=["POST"]),
        Route(f"{prefix}/download/{{name}}", site.download),
        Route(f"{prefix}/static/{{name}}", _static),
    ]
    app = Guard(Starlette(routes=routes), listener.getsockname()[1], prefix)
    return uvicorn.Server(
        uvicorn.Config(
            app, log_level="warning", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=2
        )
    )


class _Site:
    def __init__(self, bench: Bench) -> None:
        self._bench, self._lock = bench, Lock()

    def show(self, request: Request) -> Response:
        body, _ = self._after(lambda: None)
        return HTMLResponse(page.TEMPLATES.get_template("workbench.html").render(body=Markup(body)))

    async def act(self, request: Request) -> Response:
        try:
            words = json.loads(await _content(request, LONGEST_ACTION))
            serial, method = words.pop("serial"), ACTIONS[words.pop("do")]
            signature(method).bind(self._bench, **words)
            "".join(words.values()).encode()  # all is text, and can be written
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise HTTPException(400) from None
        return await self._answer(serial, lambda: method(self._bench, **words))

    async def take(self, request: Request) -> Response:
        content, words = await _content(request, MOST_MEGABYTES * MEGABYTE), request.query_params
        purpose, name = words.get("purpose", ""), words.get("name", "")
        return await self._answer(words.get("serial", ""), lambda: self._bench.take(purpose, name, content))

    def download(self, request: Request) -> Response:
        name, bench = request.path_params["name"], self._bench
        with self._lock:
            if bench.is_empty or name not in (*page.DOWNLOADS, "draft"):
                raise HTTPException(404)
            if request.query_params.get("serial") != bench.serial:
                raise HTTPException(409, "The design has changed since this page was drawn.")
            file = bench.draft.source.name
            if name == "draft":
                return _attachment(bench.draft.content, file)
            if bench.draft.state.mistakes or bench.draft.doubts:
                raise HTTPException(409, "There is no book until every entry is mended and confirmed.")
            try:
                report = api.report(bench.result, name, units=bench.view.units)
            except InputError as error:
                raise HTTPException(422, str(error)) from None
            return _attachment(report, PurePath(file).stem + page.DOWNLOADS[name][1])

    async def _answer(self, serial: str, work: Callable[[], None]) -> Response:
        body, reply = await run_in_threadpool(self._after, lambda: self._bench.attempt(serial, work))
        return JSONResponse({"body": body, "focus": reply.focus, "download": reply.download, "halt": reply.is_halt})

    def _after(self, work: Callable[[], None]) -> tuple[str, Reply]:
        """A fault in the program leaves no verdict on the page, and the design within reach."""
        with self._lock:
            try:
                work()
                return page.body(self._bench), self._bench.reply
            except Exception as error:
                traceback.print_exc()
                self._bench.view.trail = []
                fault = page.TEMPLATES.get_template("fault.html").render(bench=self._bench, error=repr(error))
                return fault, Reply(is_halt=True)
            finally:
                self._bench.reply = Reply()


async def _content(request: Request, most: int) -> bytes:
    content = bytearray()
    async for chunk in request.stream():
        content += chunk
        if len(content) > most:
            raise HTTPException(413, "This is too large.")
    return bytes(content)


def _attachment(content: str | bytes, name: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": disposition})


def _static(request: Request) -> Response:
    name = request.path_params["name"]
    if name not in STATIC:
        raise HTTPException(404)
    package, folder, media_type = STATIC[name]
    return Response((files(package) / folder / name).read_bytes(), media_type=media_type)
