"""The function that the student writes in the lesson on Japan and FEMA."""

from tsunami_lib.lessons.fema.study import Site
from tsunami_lib.page.task import Task

IMPULSE = Task(
    lambda depth, ground, width: Site(depth, ground).impulse(width),
    {
        "a site at the shore": {"depth": 6.0, "ground": 0.0, "width": 10.0},
        "a site above the datum": {"depth": 6.0, "ground": 4.0, "width": 10.0},
        "a wide building, high on the slope": {"depth": 2.0, "ground": 12.0, "width": 25.0},
    },
    tolerance=2e-3,  # lets g = 9.8 pass for 9.81
)
