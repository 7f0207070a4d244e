"""The function that a student writes in the wall lesson."""

from tsunami_lib.lessons.walls import strip
from tsunami_lib.page.task import Task
from tsunami_lib.resistance.walls import implied_coefficient


def _implied(strength: float, height: float, side_mark: float, front_mark: float) -> float:
    """The front mark is there to tempt."""
    return float(implied_coefficient(strip.collapse_depth(strength, height), side_mark))


IMPLIED_A = Task(
    _implied,
    {
        case: dict(zip(("strength", "height", "side_mark", "front_mark"), values, strict=True))
        for case, values in {
            "the lesson's strip, with no pile-up": (20, 3, 5, 5),
            "water piled up against the front": (20, 3, 4, 6),
            "a taller, stronger strip": (60, 4, 5.5, 8.5),
        }.items()
    },
)
