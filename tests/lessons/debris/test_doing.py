"""The predictions, the blow and the task, against hand calculations."""

import pytest

from tsunami_lib.lessons.debris import predictions, tasks
from tsunami_lib.lessons.debris.dashboards import LOSS
from tsunami_lib.lessons.debris.lost_column import Frame, lose_column
from tsunami_lib.lessons.debris.study import blow


def test_outcomes():
    by_hand = 1.6 * 1.7 * 7.68 * 3.039 * 11.17
    assert predictions.LOG.outcome().value == pytest.approx(by_hand, rel=1e-3)
    harder, corner = predictions.HARDER.outcome(), predictions.CORNER.outcome()
    assert harder.value == "The longer spans"
    assert f"{13 * 32 / (1550 / 7.4):.2f}" in harder.why
    assert corner.value == "The corner column"
    assert f"{13 * 9 / (700 / 5.4):.2f} at the corner" in corner.why


def test_weak_bottom_bars_make_mid_face_the_worse_loss():
    face, corner = (lose_column(Frame(sagging=150), each).loss for each in (False, True))
    assert face.axial / face.capacity > corner.axial / corner.capacity


def test_the_figures_for_a_ship():
    loss = lose_column(Frame(), corner=False).loss
    assert (loss.axial / loss.floors, round(loss.paths[-1].shear)) == (234, 65)


def test_the_blow_ends_with_all_the_energy_in_the_spring():
    early, late = blow(5, 1, 2500, 0.0001), blow(5, 1, 2500, 0.04)
    assert early.squeeze == pytest.approx(5 * 0.0001, rel=1e-4) and not early.stopped
    assert late.force * late.squeeze / 2 == pytest.approx(1 * 5**2 / 2) and late.stopped


def test_the_task_refuses_two_hinges_at_a_corner():
    def written(corner_hinges):
        def girders(floors, span, sagging, hogging, corner):
            at_corner = 2 * (hogging + sagging * (corner_hinges - 1))
            return floors * (at_corner if corner else 2 * sagging + 3 * hogging) / span

        return girders

    assert tasks.GIRDERS.judge(written(1))[1] == "good"
    assert "a corner" in tasks.GIRDERS.judge(written(2))[0]


@pytest.mark.parametrize("change", [{"storeys": 10}, {"span_x": 10.0}, {"span_y": 4.0}])
def test_the_frame_keeps_its_scale(change):
    before, after = (LOSS.drawing(**each).canvases for each in ({}, change))
    assert [ax.ylim for ax in before] == [ax.ylim for ax in after]
