"""The function that a student writes in the frames lesson."""

from tsunami_lib.page.task import Task
from tsunami_lib.resistance.frames import mechanism_capacity

MECHANISM = Task(
    mechanism_capacity,
    {
        "a portal": {"hinge_work": 800.0, "forces": [1.0], "sways": [4.0]},
        "a first storey that leans alone": {
            "hinge_work": 1728.0,
            "forces": [3.0, 2.0, 1.0],
            "sways": [3.5, 3.5, 3.5],
        },
        "two storeys that lean together": {
            "hinge_work": 2000.0,
            "forces": [2.5, 1.0],
            "sways": [3.5, 7.0],
        },
        "a first storey that stays upright": {
            "hinge_work": 1200.0,
            "forces": [300.0, 100.0],
            "sways": [0.0, 3.0],
        },
    },
)
