"""The function that a student writes in the debris lesson."""

from tsunami_lib.lessons.debris.lost_column import Frame, lose_column
from tsunami_lib.page.task import Task


def _girders(floors: int, span: float, sagging: float, hogging: float, corner: bool) -> float:
    centres = span + Frame.side_mm / 1e3
    frame = Frame(floors, centres, centres, sagging=sagging, hogging=hogging)
    return lose_column(frame, corner).loss.capacity


_FRAME = {"floors": 1, "span": 5.0, "sagging": 250, "hogging": 350, "corner": False}

GIRDERS = Task(
    _girders,
    {
        "one level in mid-face": _FRAME,
        "five levels": _FRAME | {"floors": 5, "span": 7.0},
        "a corner": _FRAME | {"floors": 3, "corner": True},
        "bottom bars that pull out": _FRAME | {"sagging": 0, "hogging": 420},
    },
)
