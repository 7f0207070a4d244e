"""The function that the student writes in the openings lesson."""

from tsunami_lib.loads.facade import opening_scale
from tsunami_lib.page.task import Task

GAMMA = Task(
    opening_scale,
    {
        "windows that would save half": {"solid_force": 1000.0, "net_force": 500.0},
        "a face that is nearly all glass": {"solid_force": 9800.0, "net_force": 2450.0},
        "small windows, which save only 10 %": {"solid_force": 1000.0, "net_force": 900.0},
        "a face with no windows": {"solid_force": 1000.0, "net_force": 1000.0},
    },
)
