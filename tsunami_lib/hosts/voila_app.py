"""Standalone Voila, opening on the start page, with a kernel kept ready for each lesson."""

import asyncio
import socket
import threading
import webbrowser
from typing import Any
from urllib.parse import urlencode

from jinja2 import BytecodeCache, Environment
from jinja2.bccache import Bucket
from tornado.ioloop import IOLoop
from tornado.log import gen_log
from tornado.web import RedirectHandler
from traitlets import Integer
from voila import notebook_renderer
from voila.app import Voila
from voila.exporter import VoilaExporter

from tsunami_lib.hosts.gate import guard, limit_kernels
from tsunami_lib.lessons import LESSONS

NOTEBOOKS = [lesson.path.name for lesson in LESSONS.values()]
_HEATING_PAUSE = 3.0  # seconds
# The notebooks hold no outputs to distrust, and Jupyter sends its own pings rather than Tornado's.
_NOISE = ("is not trusted", "websocket_ping_timeout")


class _Compiled(BytecodeCache):
    """Voila compiles its templates for every page, which is half the server's work on it."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], Any] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key, bucket.checksum] = bucket.code


class _Exporter(VoilaExporter):
    compiled = _Compiled()

    @property
    def environment(self) -> Environment:
        environment = super().environment
        environment.bytecode_cache = self.compiled
        return environment


class Lessons(Voila):
    max_pages = Integer()

    @property
    def display_url(self) -> str:
        host = socket.gethostname() if self.ip in ("", "0.0.0.0", "::") else self.ip
        query = f"?{urlencode({'token': self.token})}" if self.token else ""
        return f"http://{f'[{host}]' if ':' in host else host}:{self.port}/{query}"

    def init_handlers(self) -> list[Any]:
        # Voila's own front page is a folder listing that needs a network.
        home = {"url": f"{self.base_url}voila/render/{NOTEBOOKS[0]}", "permanent": False}
        front = (rf"{self.server_url}(?:voila/tree.*)?", RedirectHandler, home)
        return [front, *super().init_handlers()]

    def listen(self) -> None:
        notebook_renderer.VoilaExporter = _Exporter
        guard(self.app)
        limit_kernels(self.kernel_manager, self.max_pages)
        if self.voila_configuration.preheat_kernel:
            IOLoop.current().add_callback(self._heat_in_turn)
        for log in (self.log, gen_log):
            log.addFilter(lambda record: not any(text in str(record.msg) for text in _NOISE))
        IOLoop.current().add_callback(self._announce)
        super().listen()

    def _announce(self) -> None:
        print(f"The lessons are at {self.display_url}\nPress Ctrl+C to stop.", flush=True)

    def launch_browser(self) -> None:
        # Voila goes through a temporary file, which a sandboxed browser may not read.
        threading.Thread(target=webbrowser.open, args=[self.display_url], daemon=True).start()

    async def _heat_in_turn(self) -> None:
        """Heating every lesson at once would keep the first page waiting."""
        for notebook in NOTEBOOKS:
            self.kernel_manager.kernel_pools_config[notebook] = {"pool_size": 1}
            self.kernel_manager.fill_if_needed(delay=0, notebook_name=notebook)
            await asyncio.sleep(_HEATING_PAUSE)
