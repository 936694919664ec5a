"""
Runs the WSGI application on a few threads, behind Granian's ASGI interface. Its WSGI interface blanks a header that is
not ASCII, so another site's `ort=München` on the company's domain would lose our cookies. Django's own ASGI handler
would start a thread and a database connection for each request.
"""

import asyncio
import io
import sys
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from urllib.parse import unquote

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

# Fetched at once, which saves the thread a trip to the event loop.
SMALL_BODY_BYTES = 64 * 1024


class OnThreads:
    def __init__(self, wsgi_application: Callable[..., Any], threads: int) -> None:
        self.wsgi_application = wsgi_application
        self.threads = ThreadPoolExecutor(threads, "request")

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        loop = asyncio.get_running_loop()
        environ = _environ(scope)
        length = int(environ.get("CONTENT_LENGTH", 0))
        first = await receive() if 0 < length <= SMALL_BODY_BYTES else {"type": "http.request", "more_body": True}
        environ["wsgi.input"] = io.BufferedReader(_Body(first, receive, loop))
        for message in await loop.run_in_executor(self.threads, self._answer, environ):
            await send(message)

    def _answer(self, environ: Message) -> tuple[Message, Message]:
        start: Message = {"type": "http.response.start"}

        def start_response(status: str, headers: list[tuple[str, str]]) -> None:
            start["status"] = int(status[:3])
            start["headers"] = [(name.encode(), value.strip().encode("latin-1")) for name, value in headers]

        response = self.wsgi_application(environ, start_response)
        try:
            return start, {"type": "http.response.body", "body": b"".join(response)}
        finally:
            response.close()


def _environ(scope: Message) -> Message:
    environ = {
        "REQUEST_METHOD": scope["method"],
        "PATH_INFO": unquote(scope["raw_path"].decode("latin-1"), "latin-1"),
        "QUERY_STRING": scope["query_string"].decode("latin-1"),
        "SERVER_NAME": scope["server"][0],
        "SERVER_PORT": str(scope["server"][1]),
        "REMOTE_ADDR": scope["client"][0],
        "wsgi.url_scheme": scope["scheme"],
        "wsgi.errors": sys.stderr,
    }
    for name, raw in scope["headers"]:
        # X_Forwarded_For would pass for the proxy's X-Forwarded-For.
        if b"_" not in name:
            key, value = name.decode().upper().replace("-", "_"), raw.decode("latin-1")
            key = key if key in ("CONTENT_LENGTH", "CONTENT_TYPE") else f"HTTP_{key}"
            environ[key] = f"{environ[key]}{';' if name == b'cookie' else ','}{value}" if key in environ else value
    return environ


class _Body(io.RawIOBase):
    """Fetched only as it is read, so that a request which is too large takes no memory."""

    def __init__(self, first: Message, receive: Receive, loop: asyncio.AbstractEventLoop) -> None:
        self.receive, self.loop = receive, loop
        self.message, self.part = first, io.BytesIO(first.get("body", b""))

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not (count := self.part.readinto(buffer)) and self.message.get("more_body"):
            self.message = asyncio.run_coroutine_threadsafe(self._next(), self.loop).result()
            self.part = io.BytesIO(self.message.get("body", b""))
        if self.message["type"] == "http.disconnect":
            raise ConnectionResetError("The visitor left before the request was whole.")
        return count

    async def _next(self) -> Message:
        return await self.receive()
