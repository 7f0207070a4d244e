"""The building page in Chromium: what only a browser can show."""

from playwright.sync_api import expect

from tests.design.buildings import SMALLEST
from tools import browser
from tsunami_lib.design import load_building


def test_edit_upload_download_and_share(page, voila, tmp_path):
    browser.open_lesson(page, voila, "design")
    board = browser.board(page, "design.building")
    output, controls = board.locator(".tk-output"), board.locator(".tk-controls")

    def press(text):
        board.get_by_role("button", name=text).first.click()

    def upload(content):
        with page.expect_file_chooser() as chooser:
            press("Open building file")
        (tmp_path / "b.toml").write_bytes(content)
        chooser.value.set_files(tmp_path / "b.toml")

    def download(text):
        with page.expect_download() as started:
            board.get_by_role("link", name=text).click()
        return started.value.path()

    expect(output).to_contain_text("Will it do as a refuge? No")
    piles = board.get_by_label("Piles per column")
    piles.fill("many")
    piles.press("Enter")
    expect(controls).to_contain_text("must be a whole number")
    page.reload()
    expect(piles).to_have_value("many", timeout=90_000)
    press("Reset")
    expect(piles).to_have_value("2")

    press("Find the greatest depth")
    expect(output).to_contain_text("All checks hold up to h = 5.6")
    press("Make the report")
    assert "Step 11. Foundation beams" in download("Download report").read_text("utf-8")

    press("Files")
    name = "港<script>$x$"
    mine = SMALLEST.read_text("utf-8").replace("Harbour flats", name).encode()
    for _ in range(2):
        press("Reset")
        expect(output).to_contain_text("Harbour flats")
        upload(mine)
        expect(output.locator("svg").first).to_contain_text(name)
    for content, said in ((b"format = 9", "newer than format 1"), (b"#" * 2_000_000, "1 MB")):
        upload(content)
        expect(controls).to_contain_text(said)
        expect(output).to_contain_text(name)

    press("Storeys")
    board.get_by_label("Height (m)").fill("4.25")
    board.get_by_label("Height (m)").press("Enter")
    expect(output).to_contain_text("4.25 m")
    last = board.locator(".tk-pane input:visible").last.bounding_box()
    assert last["y"] + last["height"] - board.bounding_box()["y"] < browser.SCREEN["height"]
    saved = load_building(download("Download building file"))
    assert (saved.name, saved.storey[0].height) == (name, 4.25)

    press("Copy link")
    expect(board).to_contain_text("Link copied")
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    expect(output).to_contain_text(name)
    assert load_building(download("Download building file")) == saved
