"""The function that the student writes in the sensitivity lesson."""

from tsunami_lib.lessons.sensitivity.study import Block
from tsunami_lib.page.task import Task

COEFFICIENT = Task(
    Block().base_shear,
    {
        "a triangle below the roof": {"depth": 10.0, "a": 1.5, "storeys": 5},
        "a taller block": {"depth": 8.0, "a": 2.0, "storeys": 9},
        "a triangle that passes the roof": {"depth": 10.0, "a": 3.0, "storeys": 5},
        "a triangle that ends below z₁": {"depth": 0.5, "a": 2.0, "storeys": 3},
    },
)
