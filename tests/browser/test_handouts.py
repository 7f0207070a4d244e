"""The handouts, read from disk with scripts turned off."""

import re

from playwright.sync_api import expect

from tools import browser
from tsunami_lib.cli import main
from tsunami_lib.lessons import LESSONS


def test_handouts_are_linked_typeset_and_printable(chromium, tmp_path):
    assert main(["handouts", "--out", str(tmp_path)]) == 0
    assert main(["handouts", "--out", str(tmp_path)]) == 2
    page = chromium.new_page(java_script_enabled=False, viewport={"width": 375, "height": 667})
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto((tmp_path / "index.html").as_uri())
    for position, topic in enumerate(LESSONS):
        page.locator(".tk-nav a").nth(position).click()
        expect(page.locator(".tk-nav a").nth(position)).to_have_attribute("aria-current", "page")
        assert page.locator(".tk-prose math").count() > 3
        assert not re.search(r"\$|\\[a-zA-Z]", page.locator("main").inner_text()), topic
        assert page.locator(".tk-figure .tk-picture").count() > len(browser.board_names(topic))
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, topic
        for link in page.locator("a:not([download])").all():
            target = link.get_attribute("href")
            assert target.startswith("https://") or (tmp_path / target).is_file(), target
    assert page.pdf().startswith(b"%PDF")
    assert all(address.startswith(("file:", "data:")) for address in fetched)
    page.close()
