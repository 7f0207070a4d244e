"""The shipped configuration in a real JupyterHub. Only the login and the ports are replaced."""

import secrets
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tools import browser, servers

SHIPPED = Path(__file__).parents[2] / "hub" / "jupyterhub_config.py"


@pytest.mark.hosts
def test_two_users_each_open_a_dashboard_under_their_own_prefix(new_context, tmp_path):
    port, password = servers.free_port(), secrets.token_hex()
    config = tmp_path / "config.py"
    config.write_text(f"""
load_subconfig({str(SHIPPED)!r})
c.JupyterHub.update(port={port}, hub_port={servers.free_port()})
c.ConfigurableHTTPProxy.api_url = "http://127.0.0.1:{servers.free_port()}"
c.JupyterHub.update(authenticator_class="dummy", spawner_class="simple")
c.DummyAuthenticator.update(password={password!r}, allowed_users={{"first", "second"}})
c.SimpleLocalProcessSpawner.home_dir_template = {str(tmp_path / "{username}")!r}
c.Spawner.args = [*c.Spawner.args, "--allow-root"]
""")
    with servers.running([sys.executable, "-m", "jupyterhub", "-f", str(config)], port) as hub:
        hub.wait_for_log("JupyterHub is now running")
        boards = {}
        for user in ("first", "second"):
            page = new_context().new_page()
            page.goto(hub.url)
            page.get_by_label("Username").fill(user)
            page.get_by_label("Password").fill(password)
            page.keyboard.press("Enter")
            page.get_by_role("link", name="Begin with lesson 1").click()
            page.wait_for_url(f"{hub.url}user/{user}/voila/render/01_pressure.ipynb")
            boards[user] = browser.board(page, "pressure.triangle")
            browser.expect_depth(boards[user], 5)

        for user, share in (("first", 1), ("second", 0)):
            browser.drag(boards[user].page, browser.sliders(boards[user]).first, share)
        browser.expect_depth(boards["second"], 0.5)
        browser.expect_depth(boards["first"], 15)
        expect(page.locator("mjx-container").first).to_be_attached()

        page.goto(f"{hub.url}user/first/voila/render/01_pressure.ipynb")
        expect(page.locator("body")).to_contain_text("403")
