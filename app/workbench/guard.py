"""Only the workbench's own page may talk to it."""

from secrets import compare_digest

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from hoistwise.workbench import accounts

LOOPBACK = "127.0.0.1"
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; connect-src 'self'; "
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
HEADERS = {
    "Content-Security-Policy": POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    def __init__(self, app: ASGIApp, port: int, prefix: str) -> None:
        """Every path must start with the prefix, which may be a secret."""
        self._app, self._prefix = app, prefix.encode()
        self._hosts = {name if port == 80 else f"{name}:{port}" for name in (LOOPBACK, "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        answer = self._app
        if not scope["client"] or accounts.is_anothers(scope["client"], scope["server"]):
            answer = PlainTextResponse("The workbench answers only the account that started it.", 403)
        elif not self._admits(scope):
            answer = PlainTextResponse("The workbench answers only its own page, at the address that it printed.", 403)
        await answer(scope, receive, send_with_headers)

    def _admits(self, scope: Scope) -> bool:
        """Another name for this machine may be another site's, pointed here. A change must say where it is from."""
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        origins = (f"http://{host}", None) if scope.get("method") in ("GET", "HEAD") else (f"http://{host}",)
        is_own = headers.get("sec-fetch-site", "none") in ("none", "same-origin")
        knows = compare_digest(scope["raw_path"][: len(self._prefix)], self._prefix)
        return host in self._hosts and headers.get("origin") in origins and is_own and knows
