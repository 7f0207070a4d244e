"""The function that a student writes in the field lesson."""

from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.task import Task
from tsunami_lib.resistance.back_analysis import equivalent_coefficient


def _bound(capacity: float, width: float, z1: float, z2: float, depth: float) -> float:
    return equivalent_coefficient(lambda top: wave_force(z1, z2, top, 1, width), capacity, depth)


def _case(*values: float) -> dict[str, float]:
    return dict(zip(("capacity", "width", "z1", "z2", "depth"), values, strict=True))


BOUND = Task(
    _bound,
    {
        "a triangle that covers the band": _case(1800, 5, 3, 6, 10),
        "a triangle higher than the water": _case(2400, 4, 3, 7, 6),
        "a triangle that ends within the band": _case(98, 5, 3, 6, 10),
        "a tall wall": _case(122.5, 1, 0, 12, 10),
    },
)
