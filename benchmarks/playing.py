"""Frames a second while a dashboard plays, on the site."""

from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.site import KEPT
from tools import browser, servers

# Gives the new pictures shown in each second, over one whole play.
PLAY = """async (board) => {
  const play = board.querySelector("[data-tool=play]");
  let [pictures, changed] = [0, false];
  const everything = { subtree: true, childList: true, attributes: true };
  const watcher = new MutationObserver(() => (changed = true));
  const start = performance.now();
  play.click();
  while (play.ariaPressed === "true") {
    const picture = board.querySelector(".tk-picture");
    if (picture) watcher.observe(picture, everything);
    await new Promise(requestAnimationFrame);
    [pictures, changed] = [pictures + changed, false];
  }
  watcher.disconnect();
  return (1000 * pictures) / (performance.now() - start);
}"""


def report(topics: list[str], site: Path) -> None:
    with sync_playwright() as playwright, servers.site(site) as server:
        page = browser.launch(playwright).new_page(viewport=browser.SCREEN)
        for topic in topics:
            browser.open_on_site(page, server.url, topic)
            page.evaluate(KEPT)  # making the offline copy would take one of the cores
            for board in page.locator(".tk-board:has([data-tool=play])").all():
                board.scroll_into_view_if_needed()
                pictures = board.evaluate(PLAY)
                name = board.get_attribute("data-name")
                print(f"{name}: {pictures:.0f} frames a second (target 30)")
