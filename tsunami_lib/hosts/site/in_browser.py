"""Runs in the browser's worker: it makes a page's parts from their own cells, and relays events."""

import marshal
import sys
import zipfile
from collections.abc import Callable, Mapping
from functools import cache
from importlib import invalidate_caches
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import MAGIC_NUMBER
from io import BytesIO
from pathlib import Path
from typing import Any

from tsunami_lib import lesson
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.part import Part


class Fetcher:
    """The last of Python's finders. `fetch` gives the archive that holds a module, or nothing."""

    def __init__(self, fetch: Callable[[str], Any]) -> None:
        self._fetch = fetch

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        if not (archive := self._fetch(name)):
            return None
        if isinstance(archive, str):
            raise ConnectionError(archive)
        with zipfile.ZipFile(BytesIO(archive.to_bytes())) as files:
            files.extractall(Path(lesson.__file__).parents[1])
        invalidate_caches()
        return PathFinder.find_spec(name)


def fetch_with(fetch: Callable[[str], Any]) -> None:
    sys.meta_path.append(Fetcher(fetch))


@cache
def parts(cell: str) -> Mapping[str, Part]:
    """`cell` is the notebook's own call to `lesson`, as the page holds it."""
    return eval(cell, {"lesson": lesson}).parts()


def answer(cell: str, part: str, name: str, value: str) -> str:
    found = parts(cell)[part]
    found.hear(name, value)
    return found.html()


def bytecode() -> bytes:
    """At build time: a zip of the compiled form of every module that the lessons import."""
    for each in LESSONS.values():
        for module in ("dashboards", "exercises", "predictions"):
            each.contents(module)
    out = BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, loaded in sorted(sys.modules.items()):
            spec = getattr(loaded, "__spec__", None)
            if spec and spec.name == name and str(spec.origin).endswith(".py"):
                path = name.replace(".", "/") + "/__init__" * spec.origin.endswith("__init__.py")
                code = compile(
                    spec.loader.get_source(name), f"{path}.py", "exec", dont_inherit=True
                )
                archive.writestr(f"{path}.pyc", MAGIC_NUMBER + bytes(12) + marshal.dumps(code))
    return out.getvalue()
