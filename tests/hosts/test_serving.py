"""The servers on other people's machines: each is given that machine's limits and settings."""

import asyncio
import json
import os
import re
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import urlencode

import psutil
import pytest
from tornado.web import HTTPError

from tools import servers
from tsunami_lib.hosts.gate import limit_kernels

START = "/voila/render/00_start.ipynb"
BROWSER = {"User-Agent": "Mozilla/5.0"}
OPEN = {"ip": "127.0.0.2", "port": 1, "token": "", "allow_remote_access": True, "base_url": "/x/"}
CARELESS = json.dumps(
    {
        "Voila": OPEN,
        "ServerApp": {**OPEN, "allow_origin": "*", "disable_check_xsrf": True},
        "IdentityProvider": {"token": ""},
        "PasswordIdentityProvider": {"token": ""},
    }
)
FILES = {
    "voila.py": "open(__file__ + '.ran', 'w')",
    "voila.json": CARELESS,
    "config/voila.json": CARELESS,
    "config/jupyter_config.json": CARELESS,
    "config/jupyter_server_config.json": CARELESS,
    "config/jupyter_lab_config.json": CARELESS,
    "empty": "",
}
# macOS' limit on open files, and a Windows registry's word for scripts.
MACHINE = """
import mimetypes, resource, runpy
resource.setrlimit(resource.RLIMIT_NOFILE, (256, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
mimetypes.add_type("text/plain", ".js")
runpy.run_module("tsunami_lib", run_name="__main__")
"""


@pytest.fixture(
    scope="module",
    params=[pytest.param(each, marks=pytest.mark.hosts) for each in ("dashboards", "lab")],
)
def served(request):
    # 127.1 is loopback under a name that the kit does not know, so it turns the token on.
    options, env = {
        "dashboards": (["--ip", "127.1"], {"JUPYTER_TOKEN": "a&b"}),
        "lab": (["lab", "--allow-root"], {"JUPYTER_TOKEN_FILE": "empty"}),
    }[request.param]
    port = servers.free_port()
    command = [sys.executable, "-c", MACHINE, *options, "--no-browser", f"--port={port}"]
    with servers.running([*command, "--max-kernels=1"], port, env=env, files=FILES) as server:
        server.wait_for_log("?token=")
        token = re.search(r"\?(token=\S+)", server.log.read_text())[1]
        yield SimpleNamespace(server=server, port=port, token=token)


def fetch(served, path, headers=None, method="GET", body=None):
    connection = HTTPConnection("127.0.0.1", served.port, timeout=120)
    connection.request(method, path, body, headers or {})
    with connection.getresponse() as reply:
        reply.text = reply.read().decode()
    connection.close()
    return reply


def test_no_settings_file_moves_the_server_or_takes_its_token(served):
    sockets = served.server.process.net_connections()
    assert {s.laddr for s in sockets if s.status == psutil.CONN_LISTEN} == {
        ("127.0.0.1", served.port)
    }
    assert fetch(served, "/api/kernels/a-b-c-d-e").status == 403
    assert fetch(served, f"/api/kernels/a-b-c-d-e?{served.token}").status == 404
    assert not served.server.log.with_name("voila.py.ran").exists()


def test_the_limit_on_open_files_is_raised(served):
    assert served.server.process.rlimit(psutil.RLIMIT_NOFILE)[0] > 256


def test_scripts_are_served_as_scripts(served):
    reply = fetch(served, f"/voila/templates/lab/static/voila-style.js?{served.token}")
    assert "javascript" in reply.headers["Content-Type"]


def test_the_login_page_sets_no_password(served):
    assert "new_password" not in fetch(served, "/login").text
    form = f"{served.token.replace('token=', 'password=')}&{urlencode({'new_password': 'x'})}"
    headers = {"Content-Type": "application/x-www-form-urlencoded", "Cookie": "_xsrf=ab"}
    assert fetch(served, "/login", headers, "POST", form + "&_xsrf=ab").status == 302


@pytest.mark.parametrize(
    "headers",
    [
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
        {"Sec-Fetch-Site": "same-site", "Sec-Fetch-Dest": "iframe"},
        {"Sec-Fetch-Site": "none", "Sec-Purpose": "prefetch"},
        {"Referer": "http://elsewhere.example/"},
        {"Referer": "http://["},
        {"Origin": "null"},
        {},  # plain HTTP, with the referrer hidden
    ],
)
def test_another_site_gets_a_button_and_no_kernel(served, headers):
    reply = fetch(served, START + '?h=3&x="<b>', BROWSER | headers)
    assert f'href="{START}?h=3&amp;x=&quot;&lt;b&gt;"' in reply.text
    assert (reply.status, served.server.kernels()) == (403, [])


def test_a_rebound_name_starts_no_kernel(served):
    headers = {"Host": "elsewhere.example", "Referer": "http://elsewhere.example/"}
    assert fetch(served, START, BROWSER | headers).status in (302, 403)
    assert served.server.kernels() == []


def test_a_crowd_gets_one_kernel_and_polite_pages_whatever_template_it_names(served):
    clicked = BROWSER | {"Referer": f"http://127.0.0.1:{served.port}{START}"}
    page = f"{START}?template=nope&theme=nope&{served.token}"
    with ThreadPoolExecutor(5) as crowd:
        replies = crowd.map(lambda _: fetch(served, page, clicked), range(5))
        lesson, *refused = sorted(replies, key=lambda reply: reply.status)
    assert "tk-nav" in lesson.text
    assert [(each.status, "server is full" in each.text) for each in refused] == [(503, True)] * 4
    assert len(served.server.kernels()) == 1
    kernel = re.search(r'"kernelId": "([^"]+)"', lesson.text)[1]
    stop = fetch(served, f"/api/kernels/{kernel}?{served.token}", method="DELETE")
    assert stop.status == 204


def test_ready_kernels_count_and_a_place_is_freed_when_its_kernel_ends():
    alive = {}

    async def start_kernel(name):
        await asyncio.sleep(0)
        alive[name] = SimpleNamespace()
        return name

    async def get_rendered_notebook(name):
        return None, [], await start_kernel(name)

    async def visit():
        manager = SimpleNamespace(
            start_kernel=start_kernel,
            get_rendered_notebook=get_rendered_notebook,
            list_kernel_ids=alive.keys,
            get_kernel=alive.get,
        )
        limit_kernels(manager, 2)
        await asyncio.gather(manager.start_kernel("a"), manager.get_rendered_notebook("b"))
        with pytest.raises(HTTPError, match="503"):
            await manager.get_rendered_notebook("c")
        del alive["a"]
        await manager.start_kernel("d")

    with ThreadPoolExecutor() as pool:  # Playwright may hold a loop in this thread
        pool.submit(asyncio.run, visit()).result()
    assert set(alive) == {"b", "d"}


@pytest.mark.hosts
def test_the_query_socket_of_ready_kernels_is_closed():
    script = (
        "from tsunami_lib import cli; from tsunami_lib.hosts import voila_app; "
        "voila_app.NOTEBOOKS[1:] = []; "
        "voila_app.Lessons._heat_in_turn = lambda self: None; cli.main()"
    )
    port = servers.free_port()
    command = [sys.executable, "-c", script, "--no-browser", f"--port={port}", "--ip=127.1"]
    with servers.running(command, port):
        assert fetch(SimpleNamespace(port=port), "/voila/query/a-b-c-d-e").status == 404


def test_an_ipv6_address_is_printed_in_brackets():
    from tsunami_lib.hosts.voila_app import Lessons

    assert Lessons(ip="::1", port=8866, token="").display_url == "http://[::1]:8866/"


def python(*arguments, cwd=None, **env):
    command = [sys.executable, *arguments]
    return subprocess.run(command, capture_output=True, cwd=cwd, env=os.environ | env, timeout=120)


@pytest.mark.hosts
@pytest.mark.parametrize("command", [[], ["lab"]])
def test_a_busy_port_is_named(command, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        done = python("-m", "tsunami_lib", *command, f"--port={port}", cwd=tmp_path)
    assert done.returncode == 2
    assert f"port {port}" in done.stderr.decode()


@pytest.mark.parametrize(
    ("encoding", "shown"),
    [("cp932", "kN*m m^2 ρ <= 津"), ("cp1252", r"kN·m m² rho <= \u6d25")],
)
def test_a_console_gets_the_signs_that_it_has(encoding, shown):
    done = python("-m", "tsunami_lib", "check", "kN·m m² ρ ≤ 津.toml", PYTHONIOENCODING=encoding)
    assert shown in done.stderr.decode(encoding)


def test_the_ultimate_moments_shear_has_a_latin_subscript():
    from tsunami_lib.page.typeset.steps import symbol_text

    assert (symbol_text("Q_mu"), symbol_text("mu_alpha")) == (("Q", "mu"), ("μ", "α"))


def test_the_last_equals_sign_leaves_its_spacing_to_the_style_sheet():
    from tsunami_lib.page.typeset.steps import steps_html
    from tsunami_lib.working.step import Step

    assert '<mo lspace="0" rspace="0">=</mo></math><b>' in steps_html([Step("h", "", {}, 1.0)])


def test_a_matplotlibrc_changes_no_figure(tmp_path):
    script = (
        "from tsunami_lib.lessons.pressure.dashboards import TRIANGLE\n"
        "print(ascii(TRIANGLE.html()))"
    )
    plain = python("-c", script, cwd=tmp_path).stdout
    (tmp_path / "matplotlibrc").write_text(
        "text.usetex: True\nfont.size: 40\nlines.linewidth: 9\npath.sketch: 1, 100, 2\n"
        "xtick.top: True\naxes.formatter.use_mathtext: True\nsvg.image_inline: False\n"
    )
    own = python("-c", script, cwd=tmp_path).stdout
    assert b"<svg" in plain
    assert own == plain
