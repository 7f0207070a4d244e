"""Jupyter and file servers on loopback, started and stopped around a block of code."""

import os
import secrets
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import quote

import psutil


@dataclass(frozen=True)
class Server:
    url: str  # ends in a slash
    token: str
    process: psutil.Process
    log: Path

    def address(self, path: str, query: str = "") -> str:
        parts = [part for part in (query, self.token and f"token={self.token}") if part]
        return self.url + path + ("?" + "&".join(parts) if parts else "")

    def wait_for_log(self, text: str) -> None:
        deadline = time.monotonic() + 120
        while text not in self.log.read_text():
            if time.monotonic() > deadline:
                raise RuntimeError(f"the server never said {text!r}:\n{self.log.read_text()}")
            time.sleep(0.1)

    def processor_seconds(self) -> float:
        """Spent so far by the server and by its present kernels."""
        spent = 0.0
        for process in [self.process, *self.kernels()]:
            with suppress(psutil.NoSuchProcess):
                spent += sum(process.cpu_times()[:2])
        return spent

    def wait_until_quiet(self) -> None:
        while True:
            before = self.processor_seconds()
            time.sleep(1.2)  # longer than Voila waits before it heats another kernel
            idling = 0.1 + 0.008 * len(self.kernels())  # even an idle kernel wakes now and then
            if abs(self.processor_seconds() - before) < idling:
                return

    def kernels(self) -> list[psutil.Process]:
        found = []
        for child in self.process.children(recursive=True):
            with suppress(psutil.Error):
                if "ipykernel_launcher" in child.cmdline():
                    found.append(child)
        return found


def free_port() -> int:
    """Below the range that the system hands out, where a kernel could take it before we do."""
    while True:
        port = 20_000 + secrets.randbelow(10_000)
        with suppress(OSError), socket.socket() as probe:
            probe.bind(("127.0.0.1", port))
            return port


@contextmanager
def running(
    command: Sequence[str],
    port: int,
    token: str = "",
    env: Mapping[str, str] | None = None,
    files: Mapping[str, str] | None = None,
) -> Iterator[Server]:
    """Run `command` until it listens on `port`, in a folder of `files`; config/ is the user's."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "server.log")
        settings = {
            "JUPYTER_TOKEN": token,
            "JUPYTER_CONFIG_DIR": f"{folder}/config",
            "JUPYTER_RUNTIME_DIR": f"{folder}/runtime",
            "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        }
        Path(folder, "config").mkdir()
        as_root = {"config/jupyter_server_config.json": '{"ServerApp": {"allow_root": true}}'}
        for name, text in (as_root if files is None else files).items():  # CI often runs as root
            Path(folder, name).write_text(text)
        with log.open("w") as out:
            process = psutil.Popen(
                command,
                cwd=folder,
                env={**os.environ, **settings, **(env or {})},
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=out,
            )
        try:
            _wait_until_listening(process, port, log)
            yield Server(f"http://127.0.0.1:{port}/", token, process, log)
        finally:
            _stop(process)


@contextmanager
def dashboards(*options: str) -> Iterator[Server]:
    """`tsunami-kit`: standalone Voila."""
    port = free_port()
    with running([*_kit(port), *options], port) as server:
        yield server


@contextmanager
def lab() -> Iterator[Server]:
    """`tsunami-kit lab`: JupyterLab, with Voila as a server extension."""
    port = free_port()
    with running([*_kit(port), "lab", "lessons"], port, secrets.token_hex()) as server:
        yield server


@contextmanager
def site(folder: Path) -> Iterator[Server]:
    """A built site on a plain file server. Its address is a sub-path: the folder's name."""
    port, folder = free_port(), folder.absolute()
    options = [str(port), "--bind", "127.0.0.1", "--directory", str(folder.parent)]
    with running([sys.executable, "-u", "-m", "http.server", *options], port) as server:
        yield replace(server, url=f"{server.url}{quote(folder.name)}/")


def _kit(port: int) -> list[str]:
    return [sys.executable, "-m", "tsunami_lib", "--no-browser", "--port", str(port)]


def _wait_until_listening(process: psutil.Popen, port: int, log: Path) -> None:
    deadline = time.monotonic() + 120
    while process.poll() is None and time.monotonic() < deadline:
        with suppress(psutil.Error):
            for member in [process, *process.children(recursive=True)]:
                sockets = member.net_connections()
                if any(s.status == psutil.CONN_LISTEN and s.laddr.port == port for s in sockets):
                    return
        time.sleep(0.1)
    raise RuntimeError(f"the server did not start:\n{log.read_text()}")


def _stop(process: psutil.Popen) -> None:
    with suppress(psutil.NoSuchProcess):
        family = [process, *process.children(recursive=True)]
        process.terminate()
        for survivor in psutil.wait_procs(family, timeout=8)[1]:
            with suppress(psutil.NoSuchProcess):
                survivor.kill()
