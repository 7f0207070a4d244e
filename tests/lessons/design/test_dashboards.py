"""The building page, driven by the events that a browser sends."""

import re
from base64 import b64decode, b64encode
from html import unescape

import pytest

from tests.design.buildings import SMALLEST, changed
from tests.lessons.test_every_dashboard import assert_drawn_cleanly
from tsunami_lib.design import check_building, example, greatest_depth
from tsunami_lib.design.files import building_toml, parse_building
from tsunami_lib.design.validation import PARTS
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.dashboards import BUILDING
from tsunami_lib.lessons.design.exercises import EXERCISES
from tsunami_lib.lessons.design.plan import PLAN
from tsunami_lib.lessons.design.working import passages
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.part import LINK
from tsunami_lib.page.typeset.numbers import number


@pytest.fixture
def page():
    page = BUILDING.live("design.building")
    page.hear(":preset", "Block")
    return page


def upload(page, name, content):
    page.hear(name, f"f\n{b64encode(content).decode()}")


def load(page, building):
    upload(page, "file", building_toml(building).encode())


def download(page, name):
    return b64decode(re.search(f'download="{name}"[^,]*,([^"]*)', page.html())[1])


def message(page):
    return re.search('<div class="tk-message"[^>]*>(.*?)</div>', page.html(), re.S)[1]


def boxes(page):
    """The HTML of each box of the form that is in sight, by name."""
    labels = re.findall("<label(?![^>]* hidden)[^>]*>.*?</label>", page.html(), re.S)
    return {found[1]: x for x in labels if (found := re.search(r' name="(\w*\.\w+)"', x))}


def assert_drawn(page, where):
    assert message(page) == "", where
    seen = figures.Seen(check_building(page.draft.building()), page.direction)
    assert picture_html(figures.CHECK, seen) in page.html()
    assert_drawn_cleanly(figures.CHECK, seen, where)
    assert_drawn_cleanly(PLAN, seen, where)


@pytest.mark.parametrize("name", ["block", "pilotis", "og01"])
def test_every_example_draws_across_the_slider(page, name):
    load(page, example(name))
    for depth in (0, 0.3, 7, 20):
        page.hear("depth", str(depth))
        assert page.draft.building().site.depth == depth
        assert_drawn(page, depth)


def test_odd_buildings_draw(page):
    upload(page, "file", SMALLEST.read_bytes())
    assert_drawn(page, "smallest")
    load(page, changed("block", __name="W" * 200, site__depth=100.0))
    page.hear("count", "200")
    assert_drawn(page, "tallest")


def test_every_key_can_be_edited(page):
    found = set()
    page.hear("own", "yes")
    for tab in ("Site", "Storeys", "Frame", "Foundation"):
        page.hear(":tab", tab)
        chooser = re.search('<select name="part">.*?</select>', page.html())[0]
        for part in re.findall('value="([^"]*)"', chooser):
            page.hear("part", part)
            found |= boxes(page).keys()
    keys = {f"{table}.{key}" for table, part in PARTS.items() for key in part.model_fields}
    assert found == {".name", *keys}
    page.hear(":tab", "Storeys")
    page.hear("storey.height", "3,2")
    page.hear("part", "1")
    page.hear("storey.height", "4")
    page.hear("count", "5")
    saved = parse_building(download(page, "building.toml"))
    assert [storey.height for storey in saved.storey] == [3.2, 4, 3.2, 3.2, 3.2]
    page.hear("part", "-1")
    assert 'placeholder="varies"' in boxes(page)["storey.height"]


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("site.distance", "1.2 km", 1200),
        ("column.size_mm", "0.8 m", 800),
        ("column.hoop_ratio", "0.4%", 0.004),
        ("refuge.floor", "4", 4),
        ("site.shielded", "yes", True),
        ("structure.method_x", "route 1", "route 1"),
        ("column.size_mm", "", None),
    ],
)
def test_a_box_reads_a_quantity_in_its_own_unit(page, name, text, value):
    page.hear(name, text)
    assert page.draft.building().value(name) == value


def test_the_box_beside_the_slider(page):
    page.hear("depth:typed", "253 cm")
    page.hear("depth:typed", "2 km")
    assert "outside the range" in message(page)
    assert page.draft.building().site.depth == 2.53


def test_a_drawing_takes_a_depth_and_a_direction():
    seen = figures.Seen(check_building(BUILDING.first), "x")
    words = [
        [label.text for ax in drawing.canvases for label in ax.labels]
        for drawing in (
            figures.CHECK.drawing(seen),
            BUILDING.drawing(direction="x"),
            BUILDING.drawing(direction="x", depth=9),
        )
    ]
    assert words[0] == words[1] != words[2]
    for bad in ({"depth": -1}, {"direction": "z"}, {"colour": "red"}):
        with pytest.raises(ValueError, match=next(iter(bad))):
            BUILDING.drawing(**bad)


def test_an_impossible_edit_gives_a_sentence_and_no_stale_picture(page):
    page.hear(":tab", "Site")
    page.hear("site.depth", "deep")
    assert "depth: must be a plain number" in message(page)
    assert 'value="deep"' in boxes(page)["site.depth"]
    assert "<svg" not in page.html()
    page.hear(":action", "depth")
    page.hear("depth", "3")
    assert_drawn(page, "mended")


def test_a_failed_upload_or_paste_changes_nothing(page):
    for name in ("file", "table"):
        for content, said in ((b"<b>", "Nothing was changed"), (b"#" * 1_000_001, "1 MB")):
            upload(page, name, content)
            assert said in message(page)
            assert "<b>" not in message(page)
        page.hear(name, "too large to send.csv")
        assert "1 MB" in message(page)
    page.hear(":tab", "Files")
    cells = "height\tlength_x\tlength_y\tweight\n3\t8\t6\t-1"
    page.hear("pasted", cells)
    page.hear(":paste", "")
    assert page.draft.building() == example("block")
    assert cells in page.html()
    page.hear("pasted", cells.replace("-1", "600"))
    page.hear(":paste", "")
    assert [storey.weight for storey in page.draft.building().storey] == [600]


def test_a_link_reopens_the_building_and_a_bad_one_is_noted(page):
    building = changed("og01", __name="港 & <i>", __notes="Mine.", site__depth=25.555)
    load(page, building)
    page.hear("working", "9")
    query = unescape(re.search('data-query="([^"]*)', page.html())[1])
    other = BUILDING.live("design.building")
    other.hear(LINK, query[:-20] + "&depth=nan&working=99&colour=red")
    assert message(other).count("Ignored") == 4
    assert other.draft.building() == BUILDING.first
    other.hear(LINK, query)
    assert (other.draft.building(), other.working) == (building, 9)


def test_greatest_depth_and_a_report_that_is_never_stale(page):
    page.hear("depth", "9")
    before = page.draft.packed()
    page.hear(":action", "depth")
    assert f"up to h = {greatest_depth(example('block')):g} m" in page.html()
    assert (page.depth, page.draft.packed()) == (9, before)
    page.hear(":action", "report")
    report = download(page, "report.html").decode()
    assert "h = 9 m" in report
    assert "not satisfied" in report
    page.hear("depth", "6")
    assert "report.html" not in page.html()


@pytest.mark.parametrize("name", ["block", "pilotis", "og01"])
def test_an_example_keeps_its_claims_only_while_it_is_unchanged(page, name):
    original = example(name)
    load(page, original)
    page.hear("depth", "9")
    saved = parse_building(download(page, "building.toml"))
    assert saved.name == f"{original.name}, edited"
    assert original.notes not in saved.notes
    page.hear("depth", str(original.site.depth))
    assert page.draft.building() == original


def test_the_words_of_a_user_outlast_every_edit(page):
    load(page, changed("block", __name="Mine", __notes=f"Before. {example('block').notes} After."))
    page.hear("count", "6")
    saved = parse_building(download(page, "building.toml"))
    assert saved.name == "Mine"
    assert saved.notes == "Before. Edited from the example “Harbour flats”. After."


def test_the_still_page():
    assert "Will it do as a refuge? No" in BUILDING.html()


def test_the_slider_and_a_link_carry_a_stated_reference_level(page):
    building = changed("block", __notes="", refuge__reference_level=6.5, refuge__floor=3)
    load(page, building)
    page.hear("depth", "7.25")
    assert page.draft.building() == building.at_depth(7.25)
    page.hear(LINK, "depth=2")
    assert page.draft.building().refuge.reference_level == 3.5
    assert_drawn(page, "refuge")


def test_a_storey_shows_its_own_sections_when_asked_or_when_it_has_them(page):
    page.hear(":tab", "Storeys")
    side, depth = "storey.column_size_mm", "storey.girder_depth_mm"
    assert side not in boxes(page)
    page.hear("own", "yes")
    assert len(boxes(page)) == len(PARTS["storey"].model_fields)
    page.hear(side, "800")
    page.hear("own", "no")
    assert side in boxes(page)
    assert depth not in boxes(page)


def test_the_girder_of_an_open_storey_has_its_own_row_of_force():
    result = check_building(example("pilotis"))
    rows = passages(result, 2)[0].table.rows
    assert [row[0] for row in rows] == ["2F", "1F, girder", "1F"]
    assert sum(row[-1] for row in rows) == pytest.approx(result.directions["x"].force)


@pytest.mark.parametrize("exercise", EXERCISES[:4], ids=lambda each: each.key)
def test_a_sketch_follows_the_givens_of_a_sheet(exercise):
    for name, (*_, value) in exercise.givens.items():
        sketch = exercise.question_html(exercise.lesson_givens | {name: value}).partition("<svg")[2]
        assert f"{number(value, 6)} " in sketch
        assert sketch not in exercise.question_html(exercise.lesson_givens)


def test_buoyancy_on_dry_land_is_put_down_to_the_foundation():
    labels = [each.text for each in BUILDING.drawing(depth=0.0).canvases[0].labels]
    lift = number(9.8 * 36 * 12 * 1.5)
    assert f"Buoyancy U = {lift} kN ({lift} kN below ground)" in labels
