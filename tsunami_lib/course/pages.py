"""A notebook as a page of HTML, for the handouts and the site. Its cells run in this process."""

import ast
import json
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import redirect_stdout
from html import escape
from io import StringIO
from itertools import groupby
from typing import Any
from urllib.parse import quote

from tsunami_lib.lessons import LESSONS, Lesson
from tsunami_lib.page.part import tag
from tsunami_lib.page.typeset.prose import mathml, page_html
from tsunami_lib.page.typeset.theme import document, navigation_html

PAGES = {x.notebook: f"{x.notebook if x.number else 'index'}.html" for x in LESSONS.values()}


def lesson_page(lesson: Lesson, live: bool, above: str = "", below: str = "", css: str = "") -> str:
    """A `live` page has controls, and the cells that are meant for JupyterLab with their output."""
    notebook, blocks = json.loads(lesson.path.read_bytes()), []
    names: dict[str, Any] = {}
    answers: list[str] = []
    for for_lab, group in groupby(notebook["cells"], lambda cell: "lab-only" in _tags(cell)):
        cells = list(group)
        if not for_lab:
            blocks += [_cell(cell, names, live, answers) for cell in cells]
        elif live and any(cell["cell_type"] == "code" for cell in cells):
            inside = "".join(_lab_cell(cell, names) for cell in cells)
            summary = "<summary>The code: to run and change it, download the notebook</summary>"
            blocks.append(f'<details class="tk-lab" open>{summary}{inside}</details>')
    if answers:
        listed = "".join(f"<li>{each}</li>" for each in answers)
        listed = f"<h2>The predictions, answered</h2><ol>{listed}</ol>"
        apart = tag("div", listed, class_="tk-prose tk-answers")
        blocks.append(f"<noscript>{apart}</noscript>" if live else apart)
    titles = {PAGES[each.notebook]: each.title for each in LESSONS.values()}
    navigation = navigation_html(titles, PAGES[lesson.notebook])
    return document(
        notebook["metadata"]["title"], above + "\n".join(blocks) + below, navigation, css
    )


def _tags(cell: dict[str, Any]) -> list[str]:
    return cell["metadata"].get("tags", [])


def _cell(cell: dict[str, Any], names: dict[str, Any], live: bool, answers: list[str]) -> str:
    source = "".join(cell["source"])
    if cell["cell_type"] == "markdown":
        linked = re.sub(r"\((\w+)\.ipynb\)", lambda link: f"({PAGES[link[1]]})", source)
        return f'<div class="tk-prose">{page_html(linked)}</div>'
    shown, call = _run(source, names)  # the kit's own cell, which ends in a call to `lesson`
    answers += [shown.answer()] if shown.answer else []
    parts = shown.parts() if live else {}
    placed = (tag("div", x.html(), data_cell=call, data_part=name) for name, x in parts.items())
    return "".join(placed) or shown.still()


def _lab_cell(cell: dict[str, Any], names: dict[str, Any]) -> str:
    if cell["cell_type"] == "markdown":
        return _cell(cell, names, True, [])
    source = "".join(cell["source"])
    output = "".join(_outputs(source, names))
    return (
        f'<div class="tk tk-code"><pre><code>{escape(source)}</code></pre>'
        + f'<div class="tk-code-output">{output}</div>' * bool(output)
        + "</div>"
    )


def _run(source: str, names: dict[str, Any]) -> tuple[Any, str]:
    """The value of a cell's last line if that is an expression, and its text."""
    body = ast.parse(source).body
    last = ast.unparse(body.pop()) if body and isinstance(body[-1], ast.Expr) else "None"
    exec(compile(ast.Module(body, []), "<cell>", "exec"), names)
    return eval(last, names), last


def _outputs(source: str, names: dict[str, Any]) -> Iterator[str]:
    if "ipywidgets" in source or "interact" in source:
        yield "<p>Its slider needs JupyterLab.</p>"
        return
    if "matplotlib" in source:
        import matplotlib

        matplotlib.use("svg")
    with redirect_stdout(StringIO()) as printed, warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*non-interactive")
        value, _ = _run(source, names)
    if printed.getvalue():
        yield f"<pre>{escape(printed.getvalue())}</pre>"
    pyplot: Any = sys.modules.get("matplotlib.pyplot")
    figures = [pyplot.figure(number) for number in pyplot.get_fignums()] if pyplot else []
    for figure in [value] if hasattr(value, "savefig") else figures:
        yield _image(figure)
    if figures:
        pyplot.close("all")
    elif hasattr(value, "still"):
        yield value.still()
    elif hasattr(value, "free_symbols"):
        from tsunami_lib.symbolic.printing import tex

        yield f'<div class="tk-scroll">{mathml(tex(value), display=True)}</div>'
    elif value is not None and not hasattr(value, "savefig"):
        yield f"<pre>{escape(repr(value))}</pre>"


def _image(figure: Any) -> str:
    import matplotlib

    svg = StringIO()
    with matplotlib.rc_context({"svg.hashsalt": "kit", "svg.fonttype": "none"}):
        figure.savefig(svg, format="svg", bbox_inches="tight", metadata={"Date": None})
    labels = " against ".join(
        filter(None, (figure.axes[0].get_ylabel(), figure.axes[0].get_xlabel()))
    )
    source = f"data:image/svg+xml,{quote(svg.getvalue(), safe=' =/:;,')}"
    return tag("img", None, src=source, alt=f"The plot that this code draws. {labels}".strip())
