"""The lessons as linked HTML pages that need no kernel and no network."""

import ast
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tsunami_lib.course.progress import progress
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.typeset.prose import page_html
from tsunami_lib.page.typeset.theme import document, navigation_html
from tsunami_lib.shipped import shipped
from tsunami_lib.tables.writing import refuse_to_overwrite, write_files

_PAGES = {x.notebook: f"{x.notebook if x.number else 'index'}.html" for x in LESSONS.values()}
# A data link is no use on paper, and neither is the lid of a solution that was left shut.
_CSS = """@media print {
  details:not([open]), a[download] { display: none !important; }
  .tk { zoom: 0.84; }
  .tk:not(.tk-figure) { max-width: none; }
}"""


def write_handouts(out: Path, force: bool) -> None:
    refuse_to_overwrite([out / page for page in _PAGES.values()], force)
    write_files(_pages(out), force)


def _pages(out: Path) -> Iterator[tuple[Path, bytes]]:
    for name in progress(list(_PAGES), "Handouts"):
        notebook = json.loads((shipped("notebooks") / f"{name}.ipynb").read_bytes())
        body = "\n".join(_cells(notebook))
        page = document(notebook["metadata"]["title"], body, _navigation(name), _CSS)
        yield out / _PAGES[name], page.encode()


def _cells(notebook: dict[str, Any]) -> Iterator[str]:
    names: dict[str, Any] = {}
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if "lab-only" in cell["metadata"].get("tags", []):
            continue
        if cell["cell_type"] == "markdown":
            linked = re.sub(r"\((\w+)\.ipynb\)", lambda link: f"({_PAGES[link[1]]})", source)
            yield f'<div class="tk-prose">{page_html(linked)}</div>'
        else:  # the kit's own cell, which ends in a call to `lesson`
            *before, last = map(ast.unparse, ast.parse(source).body)
            exec("\n".join(before), names)
            yield eval(last, names).still()


def _navigation(current: str) -> str:
    return navigation_html({_PAGES[x.notebook]: x.title for x in LESSONS.values()}, _PAGES[current])
