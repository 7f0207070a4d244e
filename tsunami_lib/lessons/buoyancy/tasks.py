"""The function that the student writes in the buoyancy lesson."""

from tsunami_lib.inputs import Values
from tsunami_lib.loads.buoyancy import Level, whole_volume_buoyancy
from tsunami_lib.page.task import Task
from tsunami_lib.resistance.foundations import friction_resistance

_FRICTION = 0.5


def _friction(weight: float, area: float, height: float, depth: float, a: float) -> Values:
    """`a` is there to tempt: buoyancy does not depend on it."""
    lift = whole_volume_buoyancy([Level(bottom=0.0, top=height, area=area)], depth)
    return friction_resistance(weight=weight, buoyancy=lift, friction=_FRICTION)


_BLOCK = {"weight": 9000.0, "area": 100.0, "height": 12.0, "depth": 3.0, "a": 1.0}
FRICTION = Task(
    _friction,
    {
        "shallow water": _BLOCK,
        "a faster flow of the same depth": _BLOCK | {"a": 2.0},
        "a heavy block with its roof under water": _BLOCK | {"height": 6.0, "depth": 8.0},
        "a block that floats": _BLOCK | {"depth": 11.0},
    },
)
