import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.openings import dashboards, predictions
from tsunami_lib.lessons.openings.study import window
from tsunami_lib.lessons.openings.tasks import GAMMA


def test_a_lifted_window_saves_its_area_times_the_pressure_at_its_middle():
    # By hand: 12 m² under 8 m of head, then under 4 m.
    assert "941 kN" in predictions.RAISED.question
    assert predictions.RAISED.outcome().value == pytest.approx(9.8 * 12 * 4)


def test_wider_windows_count_for_the_same_width():
    # By hand: 0.3 × 20 × 112.5/(5 × ΣX), with ΣX = 2.4 × (13.2 + 9.7 + 6.2 + 2.7) + 0.4²/2.
    found = predictions.WIDENED.outcome()
    assert found.value == "It stays the same"
    assert "1.77 m before and 1.77 m after" in found.why


def test_an_open_storey_beats_any_glass():
    # By hand: glass stops at 0.7 × 22,050 kN, and 1F alone takes 9.8 × 17 × 40.5 = 6,747 kN.
    found = predictions.REMEDY.outcome()
    assert found.value == "Opening 1F"
    assert "15\u202f435 kN with the largest" in found.why


@given(st.floats(2, 9.5), st.floats(1, 8), st.floats(1, 4))
def test_the_trail_ends_at_the_width_methods_saving(head, width, depth):
    result = window(head, width, depth)
    assert result.saving == pytest.approx(result.load.solid_force - result.load.force, abs=1e-6)


def test_the_handle_stands_on_the_window_head():
    front = dashboards.WINDOW.drawing(head=6.0).canvases[0]
    (handle,) = (each for each in front.grips if each.control == "head")
    assert front.from_points(handle.place) == pytest.approx([5, 6])


@pytest.mark.parametrize(
    ("function", "said"),
    [
        (lambda solid, net: 0.3 * solid / max(solid - net, 0.3 * solid), "✓"),
        (lambda solid, net: 0.3 * solid / (solid - net), "small windows"),
        (lambda solid, net: min(1, 0.3 * solid / (solid - net)), "no windows"),
        (lambda solid, net: net / solid, "save half"),
    ],
)
def test_the_task_names_the_case_that_a_mistake_fails(function, said):
    assert said in GAMMA.judge(function)[0]


def test_the_lower_limit_is_never_called_a_floor():
    assert "the floor" not in LESSONS["openings"].path.read_text("utf-8").lower()
