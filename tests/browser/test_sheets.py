"""Problem sheets, filled in from disk and printed."""

import json
import re

import pytest
from playwright.sync_api import expect

from tsunami_lib.course.sheets import write_sheets
from tsunami_lib.course.students import Student, questions, sheet_code

SEED = "a-secret-seed"
CLASS = [Student("007", '学生 "A" </script><b>'), Student("008", "A long name " * 9), Student("9")]


def own_sheets(folder):
    write_sheets(CLASS, questions([1]), SEED, folder, False)
    return sorted((folder / "students").iterdir())


def saved(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save my answers").click()
    return download.value.suggested_filename, json.loads(download.value.path().read_bytes())


def test_typing_survives_a_reload_and_is_saved_as_typed(context, page, tmp_path):
    mine, another, _ = own_sheets(tmp_path)
    assert SEED not in mine.read_text("utf-8")
    context.set_offline(True)
    page.goto(mine.as_uri())
    typed = {"Q1a": "１５６.８ kN/m²", "Q1c": ' "5,1" \\ '}
    for label, text in typed.items():
        page.get_by_label(label).fill(text)
    page.reload()
    code = sheet_code(SEED, CLASS[0])
    assert saved(page) == (
        f"007-{code}.answers.json",
        {
            "format": "tsunami-kit answers",
            "version": 1,
            "id": "007",
            "name": CLASS[0].name,
            "sheet code": code,
            "answers": {each.label: "" for each in questions([1])} | typed,
        },
    )
    expect(page.get_by_role("status")).to_contain_text("no answer to Q1b, Q1d")
    page.goto(another.as_uri())
    expect(page.get_by_label("Q1a")).to_have_value("")


def test_answers_are_saved_when_storage_is_blocked(page, tmp_path):
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw Error() }})")
    page.goto(own_sheets(tmp_path)[0].as_uri())
    page.get_by_label("Q1a").fill("12")
    expect(page.get_by_role("status")).to_contain_text("will not keep")
    assert saved(page)[1]["answers"]["Q1a"] == "12"


@pytest.mark.parametrize("last_lesson", [1, 2, 3, 10])
def test_no_leaf_is_shared_and_every_page_is_named(page, tmp_path, last_lesson):
    write_sheets(CLASS, questions(range(1, last_lesson + 1)), SEED, tmp_path, False)
    page.goto((tmp_path / "all-sheets.html").as_uri())
    page.emulate_media(media="print")
    heads = page.locator(".tk-side > .tk-head:visible b").all_text_contents()
    assert heads[::2] == heads[1::2]
    assert set(heads) == {f"{each.id} {each.name}".strip() for each in CLASS}
    # Each head starts a page, so the counts agree only if no page has run over.
    for paper in ("A4", "letter"):
        page.add_style_tag(content=f"@page {{ size: {paper} }}")
        assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == len(heads)
