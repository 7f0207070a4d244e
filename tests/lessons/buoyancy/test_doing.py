"""The predictions, the task, and the pictures that move."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsunami_lib.cases.onagawa import OG01
from tsunami_lib.lessons.buoyancy import dashboards, figures, pose, predictions, study, tasks
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Line


def test_the_predictions_by_hand():
    air = 24 * (0.75 + 1.15 + 0.65 + 0.75) + 18 * 0.85
    lift, found = 9.8 * (1596 / 24 + air), predictions.LIFT.outcome()
    assert study.rise(OG01, 15).buoyancy == pytest.approx(lift)
    assert found.value == "Almost none" and f"makes {lift:.0f} kN" in found.why
    slides = (2 * 32 * 83 / (9.8 * 0.948 * 6)) ** 0.5
    assert predictions.FIRST_LIMIT.outcome().value == pytest.approx(slides, abs=1e-3)


def test_the_peak_is_the_one_on_its_picture():
    found = predictions.PEAK.outcome()
    shown = dashboards.INFLOW.show(**dashboards.INFLOW.defaults | dict(found.settings)).result
    assert 1596 < shown.peak < 1.5 * 1596
    assert found.value == "1 to 1.5 times the weight"
    assert f"{shown.peak:.0f} kN" in found.why


@pytest.mark.parametrize(
    ("board", "color"), [(dashboards.RISE, style.UPLIFT), (dashboards.STABILITY, style.LOAD)]
)
def test_the_opening_curve_stops_at_the_water(board, color):
    lines = [each for each in board.drawing().canvases[1].marks if isinstance(each, Line)]
    assert {each.color for each in lines} == {color, style.RESISTANCE, style.WATER, style.MUTED}
    reached = max(each.points[:, 1].max() for each in lines if each.color == color)
    assert reached == board.defaults["depth"]


def test_with_no_buoyancy_it_still_overturns():
    by_hand = (1596 * 2 + 14700) / 28108  # the last two as the commentary prints them
    assert OG01.overturning_resistance(0) / OG01.moment(15, 1) == pytest.approx(by_hand, rel=1e-3)
    assert round(100 * by_hand) == 64


@pytest.mark.parametrize(
    ("depth", "verbs"),
    [(9.7, []), (9.8, ["slides"]), (11.6, ["slides"]), (11.7, ["slides", "tips"])],
)
def test_it_moves_at_the_limiting_depths(depth, verbs):
    assert pose.giving_way(study.stability(OG01, depth, 1.0)).verbs == verbs


def test_kept_dry_it_floats_at_the_depth_found_by_hand():
    dry, floats = replace(OG01, flooded=False), 1596 / (9.8 * 24) - 3
    assert pose.afloat(study.rise(dry, floats - 0.01)).verbs == []
    assert pose.afloat(study.rise(dry, floats + 0.01)).verbs == ["floats"]
    assert "floats" not in pose.giving_way(study.stability(dry, 15, 1.0)).verbs  # piles hold it


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.floats(0.5, 16), st.floats(1, 3), st.sampled_from([0, 8, 32, 96]), st.booleans())
def test_the_picture_agrees_with_its_verdicts(depth, a, piles, flooded):
    drawing = dashboards.STABILITY.drawing(depth=depth, a=a, piles=piles, flooded=flooded)
    side, *charts = (" ".join(each.text for each in ax.labels) for ax in drawing.canvases)
    for verb, chart in zip(("slides", "tips"), charts, strict=True):
        assert (verb in side) == ("not satisfied" in chart)


def test_the_free_body_balances_at_the_tipping_depth():
    result = study.stability(OG01, study.stability(OG01, 15, 1.0).tipping.limit, 1.0)
    sizes = {"Q": result.force, "Q_{r}": result.force, "W": 1596, "U": result.buoyancy}
    sizes |= {"n_{t}P_{t}": 12 * 350, "R": 1596 - result.buoyancy + 12 * 350}
    forces = [(at, way * sizes[name]) for name, (at, way) in figures.free_body(result).items()]
    assert sum(force for _, force in forces) == pytest.approx(0, abs=1e-6)
    assert sum((at.conjugate() * force).imag for at, force in forces) == pytest.approx(0, abs=1)


@pytest.mark.parametrize(
    ("function", "said"),
    [
        (lambda w, area, top, h, a: 0.5 * max(w - 9.8 * area * min(h, top), 0), "✓"),
        (lambda w, area, top, h, a: 0.5 * max(w - 9.8 * area * min(a * h, top), 0), "faster"),
        (lambda w, area, top, h, a: 0.5 * max(w - 9.8 * area * h, 0), "roof under"),
        (lambda w, area, top, h, a: 0.5 * (w - 9.8 * area * min(h, top)), "floats"),
    ],
)
def test_the_task_names_each_tempting_mistake(function, said):
    assert said in tasks.FRICTION.judge(function)[0]
