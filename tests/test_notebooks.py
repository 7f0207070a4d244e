"""Every notebook is clean, has the shape of a lesson, and runs."""

import re

import nbformat
import pytest
from nbclient import NotebookClient

from tools.catalogue import comparisons
from tsunami_lib.lessons import LESSONS

NAMES = [each.notebook for each in LESSONS.values()]


def read(topic):
    return nbformat.read(LESSONS[topic].path, 4)


def text_of(notebook, kind):
    return "\n".join(cell.source for cell in notebook.cells if cell.cell_type == kind)


@pytest.mark.parametrize("topic", LESSONS)
def test_is_stored_clean_and_links_to_real_lessons(topic):
    notebook = read(topic)
    nbformat.validate(notebook)
    assert notebook.metadata.voila.template == "tsunami"
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    assert set(re.findall(r"\((\w+)\.ipynb\)", text_of(notebook, "markdown"))) <= set(NAMES)


@pytest.mark.parametrize("topic", list(LESSONS)[1:])
def test_has_the_shape_of_a_lesson(topic):
    notebook = read(topic)
    prose, code = text_of(notebook, "markdown"), text_of(notebook, "code")
    checked = "comparison" if topic in comparisons() else "table"  # none may be printed
    for call in (
        "start",
        "figure",
        "derivation",
        "dashboard",
        "predict",
        "check",
        checked,
        "exercises",
    ):
        assert f"lesson.{call}(" in code
    for part in ("able to", "What to notice", "tempting", "## Summary", "**Limits"):
        assert part in prose
    assert "**References" in prose
    assert any("lab-only" in cell.metadata.get("tags", []) for cell in notebook.cells)
    position = NAMES.index(LESSONS[topic].notebook)
    for neighbour in NAMES[position - 1 : position + 2 : 2]:
        assert f"({neighbour}.ipynb)" in notebook.cells[-1].source
    notebook.cells = [x for x in notebook.cells if "lab-only" not in x.metadata.get("tags", [])]
    main_flow = re.sub(r"(?s)<details.*?</details>", "", text_of(notebook, "markdown"))
    assert 1100 <= len(re.findall(r"[A-Za-z]{1,}\S*", main_flow)) <= 2000
    assert "lesson.check(" not in text_of(notebook, "code")
    assert not re.search(r"\bsafe\b", prose), 'a check is "satisfied", never "safe"'


@pytest.mark.parametrize("topic", LESSONS)
def test_runs_with_no_error_and_no_warning(topic):
    notebook = read(topic)
    # nbclient can stall on `interact`. Those cells are run in JupyterLab itself.
    notebook.cells = [cell for cell in notebook.cells if "ipywidgets import" not in cell.source]
    NotebookClient(notebook, timeout=300).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert outputs
    assert [output for output in outputs if output.get("name") == "stderr"] == []
    for widget in notebook.metadata.get("widgets", {}).values():
        for model in widget["state"].values():
            assert "tk-fault" not in model["state"].get("state", {}).get("html", "")
