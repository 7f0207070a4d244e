"""For a JupyterHub configuration that was copied from an earlier release, which imports these."""

from functools import partial

from tsunami_lib import lessons
from tsunami_lib.shipped import shipped

LESSONS = {topic: (each.notebook, each.title) for topic, each in lessons.LESSONS.items()}
notebook_folder = partial(shipped, "notebooks")
