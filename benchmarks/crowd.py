"""Five hundred students fetch lesson 1 of the site at the same instant, from nginx on loopback."""

import shutil
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Barrier
from urllib.parse import urlsplit

from benchmarks import site
from tools import servers

STUDENTS = 500
PATIENCE = 120  # s
_CONFIG = """
daemon off;
pid nginx.pid;
worker_processes 2;
events { worker_connections 768; }
http {
  access_log off;
  sendfile on;
  gzip_static always;
  client_body_temp_path temp; proxy_temp_path temp; fastcgi_temp_path temp;
  uwsgi_temp_path temp; scgi_temp_path temp;
  server { listen 127.0.0.1:PORT; root files; }
}
"""


def report(folder: Path) -> None:
    if not (nginx := shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")):
        print("not measured: this part needs nginx")
        return
    files = {name: site.compressed(folder / name) for name in site.fetched(folder, True)}
    print(f"each student fetches {len(files)} files, {sum(map(len, files.values())) / 1e6:.1f} MB")
    with _serving(nginx, files) as server, ThreadPoolExecutor(STUDENTS) as pool:
        together, held = Barrier(STUDENTS + 1, timeout=PATIENCE), [_megabytes(server)]
        visits = [pool.submit(_visit, server, files, together) for _ in range(STUDENTS)]
        together.wait()
        started = time.monotonic()
        while wait(visits, timeout=0.1).not_done:
            held.append(_megabytes(server))
        family = [server.process, *server.process.children()]
        spent = sum(sum(process.cpu_times()[:2]) for process in family)
    ends, faults = zip(*(visit.result() for visit in visits), strict=True)
    errors = Counter(filter(None, faults))
    print(f"{STUDENTS} students, {errors.total()} errors", *errors.items())
    print(f"done after: median {median(ends) - started:.1f} s, last {max(ends) - started:.1f} s")
    print(
        f"nginx: {held[0]:.0f} MB resident before, {max(held):.0f} MB at most; {spent:.1f} s used"
    )


@contextmanager
def _serving(nginx: str, files: Mapping[str, bytes]) -> Iterator[servers.Server]:
    with TemporaryDirectory() as folder:
        root, port = Path(folder), servers.free_port()
        root.chmod(0o755)  # started by root, nginx reads as another user
        for name, content in files.items():
            path = root / "files" / f"{name}.gz"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        (root / "nginx.conf").write_text(_CONFIG.replace("PORT", str(port)))
        command = [nginx, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
        with servers.running(command, port) as server:
            yield server


def _visit(
    server: servers.Server, files: Mapping[str, bytes], together: Barrier
) -> tuple[float, str]:
    """When one student's connection had brought every file, and what went wrong, if anything."""
    together.wait()
    deadline = time.monotonic() + PATIENCE
    try:
        with closing(HTTPConnection(urlsplit(server.url).netloc, timeout=PATIENCE)) as connection:
            for name, content in files.items():
                connection.request("GET", f"/{name}", headers={"Accept-Encoding": "gzip"})
                reply, at = connection.getresponse(), 0
                while (chunk := reply.read(2**18)) and content.startswith(chunk, at):
                    at += len(chunk)
                if reply.status != 200 or at != len(content):
                    raise HTTPException(f"{name}: status {reply.status}, {at} right bytes")
                if time.monotonic() > deadline:
                    raise TimeoutError("gave up")
    except (OSError, HTTPException) as fault:
        return time.monotonic(), repr(fault)
    return time.monotonic(), ""


def _megabytes(server: servers.Server) -> float:
    family = [server.process, *server.process.children()]
    return sum(process.memory_info().rss for process in family) / 1e6
