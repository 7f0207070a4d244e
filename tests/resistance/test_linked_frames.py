"""Expected values are by hand, or from the single frame's own pushover."""

import numpy as np
import pytest

from tsunami_lib.resistance.frames import Frame, Member, pushover
from tsunami_lib.resistance.linked_frames import DRIFT_LIMIT, LinkedFrames

COLUMN, GIRDER = Member(300.0, 1e6), Member(200.0, 1e6)


def linked(present, counts, column=COLUMN, girder=GIRDER):
    storeys = np.ones(len(present))
    members = [(each,) * len(present) for each in (column, girder)]
    return LinkedFrames(4 * storeys, 6 * storeys, *members, np.array(counts), np.array(present))


def test_frames_that_are_alike_add_up():
    frames = linked(np.ones((2, 2, 3), bool), [2, 3])
    pushed = frames.push(np.zeros((2, 2, 3)), np.array([300.0, 100.0]))
    one = pushover(Frame([4, 4], [6, 6], COLUMN, GIRDER), [200, 100])
    assert pushed.factor == pytest.approx(5 * one.load_factor, rel=1e-4)
    assert pushed.at_load.axial[:, 0] == pytest.approx(one.at(60.0).axial, abs=1e-6)


def test_a_set_back_storey_has_only_the_columns_that_it_keeps():
    present = np.ones((2, 2, 4), bool)
    present[1, 0] = present[1, :, [0, 3]] = False
    frames = linked(present, [2, 1], girder=Member(1e4, 1e6))
    shears = np.array([100.0, 100.0])
    assert frames.elastic(shears).column_shears[1] == pytest.approx(50 * present[1])
    assert frames.push(np.zeros((2, 2, 4)), shears).factor == pytest.approx(3, rel=1e-4)


def test_a_soft_frame_stops_at_the_drift_limit():
    frames = linked(np.ones((1, 1, 2), bool), [1], Member(1e4, 1e4, 1e12), Member(1e4, 1e12))
    stiffness = 2 * 12 * 1e4 / 4**3
    factor = frames.push(np.zeros((1, 1, 2)), np.ones(1)).factor
    assert factor == pytest.approx(stiffness * 4 * DRIFT_LIMIT, rel=1e-4)
