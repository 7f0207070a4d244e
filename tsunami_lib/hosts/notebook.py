"""What a notebook's cell shows, whether it runs in JupyterLab, in Voila or for a static page."""

import hashlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from tsunami_lib.page.part import Part
from tsunami_lib.tables.writing import write_new


@dataclass(frozen=True)
class Shown:
    """`still` makes the HTML for paper. `parts` makes the live parts, by name, if it has any."""

    still: Callable[[], str]
    parts: Callable[[], Mapping[str, Part]] = dict
    in_notebook: str = ""  # HTML that takes the place of the still
    markdown: str = ""  # or Markdown, whose links JupyterLab follows without reloading
    answer: Callable[[], str] | None = None  # HTML that paper gives apart from the question

    def _ipython_display_(self) -> None:
        from IPython.display import HTML, Markdown, display

        from tsunami_lib.hosts.widget import PartWidget

        parts = self.parts()
        for name, part in parts.items():  # Voila's page needs the names before the widgets arrive
            display(PartWidget(part), metadata={"tsunami_kit": name})
        if self.markdown:
            display(Markdown(self.markdown))
        elif not parts:
            display(HTML(self.in_notebook or self.still()))


def remembered(name: str, make: Callable[[], str]) -> str:
    """What `make` gives, kept in the user's cache until the kit's code or SymPy changes."""
    from platformdirs import user_cache_path

    key = hashlib.sha256(f"{_code()} {name}".encode(errors="replace")).hexdigest()[:32]
    path = user_cache_path("tsunami-kit") / "derivations" / f"{key}.html"
    with suppress(OSError, ValueError):
        return path.read_text("utf-8")
    made = make()
    with suppress(OSError, ValueError):  # a home that cannot be written only makes pages slower
        write_new(path, made.encode(), force=True)
    return made


@cache
def _code() -> str:
    from importlib.metadata import version

    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for path in sorted(package.rglob("*.py")):
        digest.update(path.read_bytes())
    return f"{digest.hexdigest()} {version('sympy')} {version('latex2mathml')}"
