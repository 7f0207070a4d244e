"""The building page, driven through its widgets."""

import re
from base64 import b64decode
from datetime import UTC, datetime
from html import unescape

import pytest
from tests.dashboards.test_every_dashboard import assert_drawn_cleanly

from tests.design.buildings import SMALLEST, changed
from tsunami_lib.design import check_building, example, greatest_depth
from tsunami_lib.design.files import parse_building
from tsunami_lib.design.validation import PARTS
from tsunami_lib.lessons.design.dashboards import BUILDING
from tsunami_lib.lessons.design.working import passages


@pytest.fixture
def page():
    return BUILDING.live("design.building")


def upload(widget, content):
    when = datetime(2020, 1, 1, tzinfo=UTC)
    file = {"name": "f", "type": "", "size": len(content), "last_modified": when}
    widget.value = (file | {"content": memoryview(content)},)


def download(page, name):
    return b64decode(re.search(f'download="{name}"[^,]*,([^"]*)', page.shell.picture.value)[1])


def assert_drawn(page, where):
    assert page.shell.message.value == "", where
    picture = re.search('<div class="tk-picture".*?</div>', page.shell.picture.value, re.S)[0]
    assert_drawn_cleanly(page.shell.drawing, picture, where)


@pytest.mark.parametrize("name", ["block", "pilotis", "og01"])
def test_every_example_draws_across_the_slider(page, name):
    page.load(example(name))
    for depth in (0, 0.3, 7, 20):
        page.depth.value = depth
        assert page.draft.building().site.depth == depth
        assert_drawn(page, depth)


def test_odd_buildings_draw(page):
    upload(page.open_file, SMALLEST.read_bytes())
    assert_drawn(page, "smallest")
    page.load(changed("block", __name="W" * 200, site__depth=100.0))
    page.count.value = "200"
    assert_drawn(page, "tallest")


def test_every_key_can_be_edited(page):
    for tab in page.tabs:
        page.open_tab(tab)
        for index in range(len(page.part.options)):
            page.part.index = index
    assert set(page.forms) == {"", *PARTS}
    page.open_tab("Storeys")
    page.forms["storey"].inputs["height"].value = "3,2"
    page.part.value = 1
    page.forms["storey"].inputs["height"].value = "4"
    page.count.value = "5"
    saved = parse_building(download(page, "building.toml"))
    assert [storey.height for storey in saved.storey] == [3.2, 4, 3.2, 3.2, 3.2]
    assert page.forms["storey"].inputs["height"].placeholder == "varies"


def test_an_impossible_edit_gives_a_sentence_and_no_stale_picture(page):
    page.open_tab("Site")
    page.forms["site"].inputs["depth"].value = "deep"
    assert "depth: must be a plain number" in page.shell.message.value
    assert "<svg" not in page.shell.picture.value
    page.find_depth()
    page.depth.value = 3
    assert_drawn(page, "mended")


def test_a_failed_upload_or_paste_changes_nothing(page):
    for widget in (page.open_file, page.open_table):
        for content, said in ((b"<b>", "Nothing was changed"), (b"#" * 1_000_001, "1 MB")):
            upload(widget, content)
            assert said in page.shell.message.value
            assert "<b>" not in page.shell.message.value
    page.pasted.value = "height\tlength_x\tlength_y\tweight\n3\t8\t6\t-1"
    page.paste()
    assert page.draft.building() == example("block")
    page.pasted.value = page.pasted.value.replace("-1", "600")
    page.paste()
    assert [storey.weight for storey in page.draft.building().storey] == [600]


def test_a_link_reopens_the_building_and_a_bad_one_is_noted(page):
    building = changed("og01", __name="港 & <i>", __notes="Mine.", site__depth=25.555)
    page.load(building, step=9)
    query = unescape(re.search('data-query="([^"]*)', page.shell.picture.value)[1])
    other = BUILDING.live("design.building")
    other.follow(query[:-20] + "&depth=nan&working=99&colour=red")
    assert other.shell.message.value.count("Ignored") == 4
    assert other.draft.building() == example("block")
    other.follow(query)
    assert (other.draft.building(), other.working.value) == (building, 9)


def test_greatest_depth_and_a_report_that_is_never_stale(page):
    page.depth.value = 9
    before = page.draft.packed()
    page.find_depth()
    assert f"up to h = {greatest_depth(example('block')):g} m" in page.shell.picture.value
    assert (page.depth.value, page.draft.packed()) == (9, before)
    page.make_report()
    report = download(page, "report.html").decode()
    assert "h = 9 m" in report
    assert "not satisfied" in report
    page.depth.value = 6
    assert "report.html" not in page.shell.picture.value


@pytest.mark.parametrize("name", ["block", "pilotis", "og01"])
def test_an_example_keeps_its_claims_only_while_it_is_unchanged(page, name):
    original = example(name)
    page.load(original)
    page.depth.value = 9
    saved = parse_building(download(page, "building.toml"))
    assert saved.name == f"{original.name}, edited"
    assert original.notes not in saved.notes
    page.depth.value = original.site.depth
    assert page.draft.building() == original


def test_the_words_of_a_user_outlast_every_edit(page):
    page.load(changed("block", __name="Mine", __notes=f"Before. {example('block').notes} After."))
    page.count.value = "6"
    saved = parse_building(download(page, "building.toml"))
    assert saved.name == "Mine"
    assert saved.notes == "Before. Edited from the example “Harbour flats”. After."


def test_the_still_page():
    assert "All 32 checks are satisfied." in BUILDING.html()


def test_the_slider_and_a_link_carry_a_stated_reference_level(page):
    building = changed("block", __notes="", refuge__reference_level=6.5, refuge__floor=3)
    page.load(building)
    page.depth.value = 7.25
    assert page.draft.building() == building.at_depth(7.25)
    page.follow("depth=2")
    assert page.draft.building().refuge.reference_level == 3.5
    assert_drawn(page, "refuge")


def test_a_storey_shows_its_own_sections_when_asked_or_when_it_has_them(page):
    page.open_tab("Storeys")
    form = page.forms["storey"]
    side, depth = form.inputs["column_size_mm"], form.inputs["girder_depth_mm"]
    assert side not in form.widget.children
    page.own.value = True
    assert len(form.widget.children) == len(form.inputs)
    side.value = "800"
    page.own.value = False
    assert side in form.widget.children
    assert depth not in form.widget.children


def test_the_girder_of_an_open_storey_has_its_own_row_of_force():
    result = check_building(example("pilotis"))
    rows = passages(result, 2)[0].table.rows
    assert [row[0] for row in rows] == ["2F", "1F, girder", "1F"]
    assert sum(row[-1] for row in rows) == pytest.approx(result.directions["x"].force)
