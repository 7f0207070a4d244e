"""The lessons as linked HTML pages that need no kernel and no network."""

from pathlib import Path

from tsunami_lib.course.pages import PAGES, lesson_page
from tsunami_lib.course.progress import progress
from tsunami_lib.lessons import LESSONS
from tsunami_lib.tables.writing import refuse_to_overwrite, write_files

# A data link is no use on paper, and neither is the lid of a solution that was left shut.
_CSS = """@media print {
  details:not([open]), a[download] { display: none !important; }
  .tk { zoom: 0.84; }
  .tk:not(.tk-figure) { max-width: none; }
}"""


def write_handouts(out: Path, force: bool) -> None:
    refuse_to_overwrite([out / page for page in PAGES.values()], force)
    pages = (
        (out / PAGES[lesson.notebook], lesson_page(lesson, live=False, css=_CSS).encode())
        for lesson in progress(list(LESSONS.values()), "Handouts")
    )
    write_files(pages, force)
