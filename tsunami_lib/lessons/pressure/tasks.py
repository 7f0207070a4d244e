"""The function that a student writes in the pressure lesson."""

from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.task import Task

FACE_FORCE = Task(
    lambda depth, a, width, roof: wave_force(0, roof, depth, a, width),
    {
        "a roof just at a·h": {"depth": 1.0, "a": 3.0, "width": 1.0, "roof": 3.0},
        "a wider face in deeper water": {"depth": 5.0, "a": 2.0, "width": 20.0, "roof": 10.0},
        "a roof above a·h": {"depth": 4.0, "a": 1.5, "width": 12.0, "roof": 17.5},
        "a roof below a·h": {"depth": 5.0, "a": 3.0, "width": 20.0, "roof": 7.0},
    },
)
