"""The lines of the solver that a student writes in the flume lesson."""

import numpy as np

from tsunami_lib.flume.scheme import flux
from tsunami_lib.inputs import Array, G
from tsunami_lib.page.task import Task


def _face_flux(h_left: float, u_left: float, h_right: float, u_right: float) -> Array:
    return flux(np.array([[h_left, h_right], [u_left, u_right]]), 0, 1, G)[0].ravel()


FACE_FLUX = Task(
    _face_flux,
    {
        case: dict(zip(("h_left", "u_left", "h_right", "u_right"), cells, strict=True))
        for case, cells in {
            "still water, where only pressure acts": (0.3, 0.0, 0.3, 0.0),
            "an even stream": (0.2, 0.5, 0.2, 0.5),
            "the gate as it opens": (0.3, 0.0, 0.01, 0.0),
            "a stream that outruns its waves": (0.08, 1.6, 0.05, 1.5),
            "the same stream, running to the left": (0.05, -1.5, 0.08, -1.6),
            "a stream against a wall": (0.08, 1.6, 0.08, -1.6),
        }.items()
    },
)
