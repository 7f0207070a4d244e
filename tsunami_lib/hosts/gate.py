"""Who may start a kernel, and how many: the same for the dashboards and for JupyterLab."""

import asyncio
import re
import secrets
from collections.abc import Awaitable, Callable
from datetime import UTC, datetime
from html import escape
from typing import Any

from tornado.httputil import HTTPServerRequest
from tornado.web import Application, ErrorHandler, HTTPError, RequestHandler
from voila.request_info_handler import RequestInfoSocketHandler
from voila.tornado.handler import TornadoVoilaHandler

# A lesson starts its kernel as it is fetched, and JupyterLab as it reopens a notebook.
_STARTS_A_KERNEL = re.compile(r"/voila/render/.*|/(lab|doc)(/|/(tree|workspaces)\b.*)?")
_PAGE = """<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
<body style="font: 18px/1.5 system-ui, sans-serif; color: #1c2b36; max-width: 32em;
  margin: 18vh auto; padding: 0 1em"><h1>{title}</h1><p>{text}</p>
<a href="{address}" autofocus style="display: inline-block; padding: .6em 1.2em; color: #fff;
  background: #0b5f94; border-radius: 6px; text-decoration: none">{action}</a>
<script>
const link = document.links[0];
link.hash = location.hash;
if (top !== self) link.target = "_blank";  // a lesson refuses to show in another site's frame
// A link to this very address with a fragment would only scroll.
else if (link.hash) link.onclick = () => history.replaceState(null, "", "/");
</script></html>"""


def guard(app: Application, own_token: str = "") -> None:
    """Put a click between any other site and a kernel. A request with `own_token` needs none."""
    route = app.find_handler

    def find_handler(request: HTTPServerRequest, **keywords: Any) -> Any:
        if _STARTS_A_KERNEL.fullmatch(request.path) and not _asked_for_here(request):
            shown = request.query_arguments.get("token", [b""])[-1]
            if not (own_token and secrets.compare_digest(shown, own_token.encode())):
                return app.get_handler_delegate(request, _Doorway)
        found = route(request, **keywords)
        if found.handler_class is RequestInfoSocketHandler:  # it asks no token; no lesson uses it
            return app.get_handler_delegate(request, ErrorHandler, {"status_code": 404})
        if found.handler_class is TornadoVoilaHandler:
            found.handler_class = _Lesson
        return found

    app.find_handler = find_handler  # type: ignore[method-assign]


def limit_kernels(manager: Any, most: int) -> None:
    """Let `manager` hand out `most` kernels at a time, whether new or kept ready."""
    handed_out: set[str] = set()
    starting = 0

    def is_full() -> bool:
        handed_out.intersection_update(manager.list_kernel_ids())
        return len(handed_out) + starting >= most

    def counted(hand_out: Callable[..., Awaitable[Any]]) -> Callable[..., Awaitable[Any]]:
        async def within_the_limit(*arguments: Any, **keywords: Any) -> Any:
            nonlocal starting
            if is_full():
                raise _FullError(503, "Every kernel is in use. Close one, or raise --max-kernels.")
            starting += 1  # before the first await, so that simultaneous requests see each other
            try:
                result = await hand_out(*arguments, **keywords)
            finally:
                starting -= 1
            kernel_id = result if isinstance(result, str) else result[-1]
            handed_out.add(kernel_id)
            # A ready kernel has idled for long, and would look abandoned until its page connects.
            manager.get_kernel(kernel_id).last_activity = datetime.now(UTC)
            return result

        return within_the_limit

    manager.is_full = is_full
    for name in ("start_kernel", "get_rendered_notebook"):
        if hasattr(manager, name):
            setattr(manager, name, counted(getattr(manager, name)))


def _asked_for_here(request: HTTPServerRequest) -> bool:
    """Whether the request surely comes from one of our pages, the address bar or a program."""
    headers = request.headers
    if "Sec-Purpose" in headers or "Purpose" in headers:  # a prefetch passes for a typed address
        return False
    if "Sec-Fetch-Site" in headers:
        return headers["Sec-Fetch-Site"] in ("same-origin", "none")
    if source := headers.get("Origin") or headers.get("Referer"):
        return source.split("/")[2:3] == [request.host]
    # Over plain HTTP, a typed address looks just like a frame that hides its referrer.
    return "Mozilla" not in headers.get("User-Agent", "")


def _notice(handler: RequestHandler, title: str, text: str, action: str) -> None:
    handler.set_header("Cache-Control", "no-store")
    address = escape(handler.request.uri or "/")
    handler.finish(_PAGE.format(title=title, text=text, action=action, address=address))


class _FullError(HTTPError):
    pass


class _Doorway(RequestHandler):
    def get(self) -> None:
        self.set_status(403)
        text = "Each lesson runs Python on the server, so it starts only when you ask."
        _notice(self, "tsunami-kit", text, "Open the lesson")


class _Lesson(TornadoVoilaHandler):
    async def prepare(self, **keywords: Any) -> None:
        await super().prepare(**keywords)
        # Someone who turns to the next lesson arrives before their last kernel has ended.
        for _ in range(20):
            if not (self.current_user and self.kernel_manager.is_full()):
                break
            await asyncio.sleep(0.2)

    def write_error(self, status_code: int, **keywords: Any) -> None:
        if not isinstance(keywords.get("exc_info", [None, None])[1], _FullError):
            super().write_error(status_code, **keywords)
            return
        self.set_header("Retry-After", "30")
        text = (
            "Sorry, the server has as many lessons open as it allows. Close any lesson tab that "
            "you no longer need, or wait a moment. Whoever runs the server can allow more with "
            "<code style='white-space: nowrap'>--max-kernels</code>."
        )
        _notice(self, "The server is full", text, "Try again")
