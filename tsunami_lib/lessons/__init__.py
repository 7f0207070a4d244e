"""The one list of lessons. Navigation, the start page, sheets and handouts are made from it."""

from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from tsunami_lib.shipped import shipped


@dataclass(frozen=True)
class Lesson:
    """Its `topic` names its folder here. Each module of that is imported only when it is needed."""

    topic: str
    notebook: str
    title: str
    question: str = ""  # for the start page

    @property
    def number(self) -> int:
        return int(self.notebook[:2])

    @property
    def path(self) -> Path:
        return shipped("notebooks") / f"{self.notebook}.ipynb"

    def contents(self, module: str) -> dict[str, Any]:
        """All that one of its modules holds, by name. Nothing, if it has no such module."""
        name = f"{__name__}.{self.topic}.{module}"
        return vars(import_module(name)) if find_spec(name) else {}

    @property
    def exercises(self) -> tuple[Any, ...]:
        return self.contents("exercises").get("EXERCISES", ())


LESSONS = {
    lesson.topic: lesson
    for lesson in (
        Lesson("start", "00_start", "Start"),
        Lesson("pressure", "01_pressure", "Pressure", "How hard does the water push?"),
        Lesson(
            "openings",
            "02_openings",
            "Openings",
            "How much do windows and open storeys take off the load?",
        ),
        Lesson(
            "buoyancy",
            "03_buoyancy",
            "Buoyancy",
            "Why did a concrete building on piles tip over at Onagawa?",
        ),
        Lesson(
            "walls",
            "04_wall_back_analysis",
            "Walls",
            "What can a broken wall tell us about the load that broke it?",
        ),
        Lesson(
            "sensitivity",
            "05_sensitivity",
            "Sensitivity",
            "How strong must a building be, and what decides that?",
        ),
        Lesson(
            "field",
            "06_field_evidence",
            "Field evidence",
            "How was the method read from the ruins?",
        ),
        Lesson("frames", "07_frames", "Frames", "Will a storey hold?"),
        Lesson(
            "debris",
            "08_debris",
            "Debris",
            "What happens when a log or a container strikes a column?",
        ),
        Lesson(
            "fema",
            "09_japan_and_fema",
            "Japan and FEMA",
            "Does the American guideline give the same load?",
        ),
        Lesson("design", "10_design_check", "Design check", "Will it do as a refuge?"),
        Lesson("flume", "11_flume", "Flume", "Where does a = 3 come from?"),
    )
}


def lesson_of(name: str) -> Lesson:
    """The lesson of a topic, or of a name such as "pressure.triangle"."""
    topic = name.partition(".")[0]
    if topic not in LESSONS:
        raise ValueError(f"topic must be one of {', '.join(LESSONS)}, but is {topic!r}")
    return LESSONS[topic]
