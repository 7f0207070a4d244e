"""Data flows one way: inputs, formula, frozen result, figure, widget."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import tsunami_lib

PACKAGE = Path(tsunami_lib.__file__).parent
# Each layer may import those before it, and the libraries named for it or for those before it.
LAYERS = {
    "inputs": {"numpy"},
    "roots": set(),
    "topics": set(),
    "loads": set(),
    "resistance": set(),
    "symbolic": {"sympy"},
    "cases": set(),
    "studies": set(),
    "typeset": {"latex2mathml", "markdown_it", "mdit_py_plugins", "jinja2", "markupsafe"},
    "working": set(),
    "tables": {"openpyxl", "defusedxml", "chardet"},
    "design": {"pydantic", "pydantic_core", "tomli_w"},
    "figures": {"matplotlib"},
    "report": set(),
    "dashboards": {"ipywidgets"},
    "teaching": set(),
    "lesson": {"IPython"},
    "handouts": set(),
    "gate": {"voila", "tornado"},
    "voila_app": {"traitlets"},
    "lab_app": {"jupyterlab", "jupyter_core", "jupyter_server"},
    "serve": set(),
    "console": set(),
    "cli": set(),
    "__main__": set(),
}
MODULES = sorted(str(path.relative_to(PACKAGE)) for path in PACKAGE.rglob("*.py"))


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
    libraries = set(sys.stdlib_module_names).union(*(LAYERS[layer] for layer in below))
    for name in imported(PACKAGE / module):
        top, _, rest = name.partition(".")
        assert "pyplot" not in name
        assert rest.partition(".")[0] in below if top == "tsunami_lib" else top in libraries, name


def test_importing_the_library_loads_numpy_and_nothing_heavier():
    script = (
        "import sys, numpy; before = set(sys.modules); import tsunami_lib; "
        "print(*{name.split('.')[0] for name in set(sys.modules) - before})"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert set(loaded) - set(sys.stdlib_module_names) <= {"numpy", "tsunami_lib"}
