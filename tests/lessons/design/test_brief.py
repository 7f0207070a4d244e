"""The design task, worked through the events that a browser sends."""

import json
import re
import zlib
from base64 import urlsafe_b64encode
from html import unescape

import pytest

from tests.design.buildings import changed
from tests.lessons.design.test_dashboards import boxes, message
from tsunami_lib.design import check_building, example
from tsunami_lib.design.editing import Draft
from tsunami_lib.lessons.design.brief import FIELDS, answer, remedy, starting_building
from tsunami_lib.lessons.design.dashboards import BUILDING
from tsunami_lib.lessons.design.plan import PLAN
from tsunami_lib.lessons.design.tasks import PILE
from tsunami_lib.page.part import RESTORE

# Words of the advice: the field that they mean, and a step in it.
MOVES = {
    "more piles": ("pile.per_column", 1),
    "thicker wall": ("wall.thickness_mm", 20),
    "larger columns": ("column.size_mm", 50),
    "more bars in the foundation beams": ("foundation_beam.bar_area_mm2", 500),
    "wider foundation beams": ("foundation_beam.width_mm", 50),
    "higher refuge floor": ("refuge.floor", 1),
    "more openings": ("storey.opening_ratio_y", 0.05),
    "shorter bays": ("structure.bays_x", 1),
}


@pytest.fixture
def page():
    return BUILDING.live("design.building")


def move(page, name, step):
    (now,) = page.draft.values(*name.split("."))
    page.hear(name, f"{now + step:g}")


def state(page):
    return unescape(re.search('data-state="([^"]*)', page.html())[1])


def test_it_opens_on_ten_fields_with_help_and_a_building_that_fails(page):
    assert list(boxes(page)) == list(FIELDS) and len(FIELDS) == 10
    assert all(text in page.html() for _, text in FIELDS.values())
    assert "No, not at h = 7 m with a = 1.5" in page.html()
    assert "“Sliding, y” governs. Try more piles" in page.html()


def test_following_the_advice_in_those_fields_satisfies_every_check(page):
    for _ in range(30):
        if not (advice := re.search(r"governs\. Try ([^<]*)", page.html())):
            break
        name, step = next(MOVES[words] for words in MOVES if words in advice[1])
        assert name in FIELDS
        move(page, name, step)
    assert check_building(page.draft.building()).satisfied
    assert not check_building(page.draft.building()).warnings
    assert "It may, at h = 7 m" in page.html()
    assert "others must check the earthquake" in page.html()


@pytest.mark.parametrize("words", MOVES)
def test_advice_lowers_the_ratio_of_every_check_that_gives_it(page, words):
    start = starting_building()
    before = [x for x in check_building(start).checks if words in remedy(x, start) and x.ratio]
    move(page, *MOVES[words])
    move(page, "storey.opening_ratio_x", 0.05 * (words == "more openings"))
    after = {x.name: x.ratio for x in check_building(page.draft.building()).checks}
    assert before
    assert [x.name for x in before if after.get(x.name, 0) >= x.ratio] == []


@pytest.mark.parametrize("name", ["block", "pilotis", "og01"])
def test_every_check_has_advice(name):
    building = example(name)
    assert all(remedy(check, building) for check in check_building(building).checks)


def test_a_check_that_was_not_made_gives_no_answer():
    (said,), kind = answer(check_building(changed("block", pile__subgrade=None)))
    assert "cannot tell" in said and kind == "warning"


def test_the_plan_follows_the_fields(page):
    pictures = set()
    for name in ("structure.bays_x", "column.size_mm", "pile.per_column", "wall.thickness_mm"):
        move(page, name, 50 if name.endswith("_mm") else 1)
        pictures.add(page.html().split('class="tk-picture"')[2].rpartition("</svg>")[0])
    assert len(pictures) == 4 and PLAN.panels[0].title in page.html()


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("pile.per_column", "many"),
        ("site.depth", "deep"),
        ("site.depth", ""),
        ("refuge.floor", "9"),
    ],
)
def test_an_impossible_draft_survives_a_reload(page, name, text):
    page.hear("wall.thickness_mm", "300")
    page.hear(name, text)
    assert message(page)
    reloaded = BUILDING.live("design.building")
    reloaded.hear(RESTORE, state(page))
    assert reloaded.html() == page.html()


@pytest.mark.parametrize(
    "damage",
    [
        {"storey": []},
        {"storey": [1]},
        {"site": 3},
        {"pile": {"length": []}},
        {"x": 1},
        {"format": 2},
    ],
)
def test_a_damaged_state_changes_nothing(page, damage):
    data = json.dumps(Draft(example("og01")).data | damage).encode()
    for packed in (urlsafe_b64encode(zlib.compress(data)).decode(), "cut"):
        page.hear(RESTORE, f"building={packed}")
        assert "Nothing was changed" in message(page)
        assert page.draft.building() == starting_building()


def test_the_area_of_columns_follows_the_grid_unless_it_is_the_users_own(page):
    page.hear("column.size_mm", "big")
    page.hear("column.size_mm", "800")
    assert page.draft.values("storey", "column_area") == [13.44]  # 7 × 3 × 0.8²
    page.hear("storey.column_area", "15")
    page.hear("structure.bays_x", "5")
    assert page.draft.values("storey", "column_area") == [15]


def test_the_task():
    """By hand: 2 × 0.4 × 300 × (1 − 900/1200) = 60 kN."""
    assert PILE.right(900, 300, 1200, 0.4) == pytest.approx(60)
    assert PILE.judge(lambda t, m, n, b: 2 * b * m * max(1 - t / n, 0))[1] == "good"
    assert "overturning pulls" in PILE.judge(lambda t, m, n, b: 2 * b * m)[0]
    assert "past its strength" in PILE.judge(lambda t, m, n, b: 2 * b * m * (1 - t / n))[0]
