"""The wall's balance draws wherever its sliders stand."""

import pytest

from tsunami_lib.lessons.walls.dashboards import BALANCE
from tsunami_lib.page.drawing.canvas import Dots
from tsunami_lib.page.drawing.svg import picture_html


@pytest.mark.parametrize(
    ("settings", "marker"),
    [({"front_a": 13.0}, ">"), ({"front_a": 0.0, "back_a": 8.0}, "<"), ({}, "o")],
)
def test_work_that_leaves_the_chart_is_marked_by_a_pointer(settings, marker):
    chart = BALANCE.drawing(**settings).canvases[-1]
    assert [mark.marker for mark in chart.marks if isinstance(mark, Dots)] == [marker, "D"]
    result = BALANCE.show(**BALANCE.defaults | settings).result
    assert picture_html(BALANCE.plate, result).count("</svg></div>") == 1
