"""Data flows one way: inputs, formula, frozen result, drawing, page, host."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

import tsunami_lib
from tsunami_lib.lessons import LESSONS

PACKAGE = Path(tsunami_lib.__file__).parent
# Each layer may import those before it, and the libraries named for it or for those before it.
LAYERS = {
    "shipped": set(),
    "inputs": {"numpy"},
    "roots": set(),
    "loads": set(),
    "resistance": set(),
    "flume": set(),
    "working": set(),
    "symbolic": {"sympy"},
    "cases": set(),
    "tables": {"openpyxl", "defusedxml", "chardet"},
    "design": {"pydantic", "pydantic_core", "tomli_w"},
    "page": {"latex2mathml", "markdown_it", "mdit_py_plugins"},
    "lessons": {"contourpy", "jinja2", "markupsafe"},
    "topics": set(),
    "course": set(),
    "hosts": {
        *("IPython", "anywidget", "ipywidgets", "traitlets", "platformdirs"),
        *("voila", "tornado", "jupyterlab", "jupyter_core", "jupyter_server"),
    },
    "lesson": set(),
    "cli": set(),
    "__main__": set(),
}
# The second runs a notebook's own plots, and the third only names its type.
WITH_MATPLOTLIB = {"page/drawing/figure.py", "course/pages.py", "lesson.py"}
MODULES = sorted(path.relative_to(PACKAGE).as_posix() for path in PACKAGE.rglob("*.py"))


def imported(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("module", [each for each in MODULES if each != "__init__.py"])
def test_imports_point_one_way(module):
    order = list(LAYERS)
    below = order[: order.index(Path(module).parts[0].removesuffix(".py")) + 1]
    below += ["lesson"] * (module == "hosts/site/in_browser.py")  # it runs a notebook's cells
    libraries = set(sys.stdlib_module_names).union(*(LAYERS[layer] for layer in below))
    libraries |= {"matplotlib"} if module in WITH_MATPLOTLIB else set()
    for name in imported(PACKAGE / module):
        top, _, rest = name.partition(".")
        assert "pyplot" not in name
        assert rest.partition(".")[0] in below if top == "tsunami_lib" else top in libraries, name


@pytest.mark.parametrize("topic", LESSONS)
def test_a_lesson_imports_only_earlier_lessons(topic):
    so_far = list(LESSONS)[: list(LESSONS).index(topic) + 1]
    paths = list((PACKAGE / "lessons" / topic).rglob("*.py"))
    assert paths
    for path in paths:
        for name in imported(path):
            if name.startswith("tsunami_lib.lessons."):
                assert name.split(".")[2] in so_far, (path.name, name)


def test_the_design_check_writes_no_html():
    markup = re.compile(r"</\w+>|<(br|hr|img|input)\b|&(\w+|#\d+);")
    for path in (PACKAGE / "design").rglob("*.py"):
        assert not markup.search(path.read_text("utf-8")), path.name
        assert not [name for name in imported(path) if "html" in name.lower()], path.name


def test_no_lesson_loads_matplotlib_or_jupyter():
    script = (
        "import sys; from tsunami_lib.lessons import LESSONS; "
        "[(x.contents('dashboards'), x.exercises) for x in LESSONS.values()]; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not set(loaded) & {"matplotlib", *LAYERS["hosts"]}


def test_importing_the_library_loads_numpy_and_nothing_heavier():
    script = (
        "import sys, numpy; before = set(sys.modules); import tsunami_lib; "
        "print(*{name.split('.')[0] for name in set(sys.modules) - before})"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert set(loaded) - set(sys.stdlib_module_names) <= {"numpy", "tsunami_lib"}
