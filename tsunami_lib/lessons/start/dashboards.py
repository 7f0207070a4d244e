"""The pictures of the start page."""

from tsunami_lib.lessons.start import figures
from tsunami_lib.page.dashboard import Still

PROBLEM = Still(
    figures.PROBLEM,
    lambda: None,
    "Where high ground is too far away, a building is the refuge. It has to stay standing.",
)
HEIGHTS = Still(
    figures.HEIGHTS,
    lambda: None,
    "Four heights that are easily confused. The section is a sketch, with its slopes exaggerated.",
)
