"""The command's own work: its messages, the student's copy, and who may reach a server."""

import socket
import urllib.error
import urllib.request

import psutil
import pytest

from tools import servers
from tsunami_lib import cli
from tsunami_lib.hosts import serve
from tsunami_lib.lessons import LESSONS


def test_lab_never_overwrites_an_edit_and_restores_what_is_missing(tmp_path):
    copied, kept = serve.copy_notebooks(tmp_path / "mine")
    assert (len(copied), kept) == (len(LESSONS), [])
    (tmp_path / "mine/01_pressure.ipynb").write_text("my work")
    (tmp_path / "mine/02_openings.ipynb").unlink()
    assert serve.copy_notebooks(tmp_path / "mine") == (["02_openings.ipynb"], ["01_pressure.ipynb"])
    assert (tmp_path / "mine/01_pressure.ipynb").read_text() == "my work"


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--port", "99999"], "--port: must be a whole number"),
        (["sheets", "a.csv", "--seed", "x", "--lessons", "3-1"], "--lessons: must be lessons"),
        (["sheets", "a.csv"], "--seed"),
    ],
)
def test_a_bad_option_is_named(capsys, arguments, said):
    with pytest.raises(SystemExit, match="2"):
        cli.main(arguments)
    assert said in capsys.readouterr().err


def test_a_missing_file_is_named(capsys, tmp_path):
    assert cli.main(["sheets", str(tmp_path / "absent.csv"), "--seed", "x"]) == 2
    assert "absent.csv: No such file" in capsys.readouterr().err


def status(address, **headers):
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        return direct.open(urllib.request.Request(address, headers=headers)).status
    except urllib.error.HTTPError as refusal:
        return refusal.code


def assert_on_loopback(server):
    listening = [c for c in server.process.net_connections() if c.status == psutil.CONN_LISTEN]
    assert {(each.family, each.laddr.ip) for each in listening} == {(socket.AF_INET, "127.0.0.1")}


@pytest.mark.hosts
def test_the_dashboards_answer_this_machine_only():
    with servers.dashboards("--no-preheat") as server:
        assert_on_loopback(server)
        page = server.address("voila/render/00_start.ipynb")
        assert (status(page), status(page, Host="elsewhere.example")) == (200, 403)


@pytest.mark.hosts
def test_jupyterlab_is_on_loopback_and_wants_its_token():
    with servers.lab() as server:
        assert_on_loopback(server)
        assert status(server.url + "api/contents") == 403
        assert status(server.address("api/contents")) == 200


def test_any_other_address_turns_a_token_on():
    # 127.1 is loopback under a name that the kit does not know, so nothing is exposed.
    with servers.dashboards("--no-preheat", "--ip", "127.1") as server:
        server.wait_for_log("?token=")
        assert status(server.url + "api/kernels/a-b-c-d-e") == 403
