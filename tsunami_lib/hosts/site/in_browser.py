"""Runs in the browser's worker: it makes a page's parts from their own cells, and relays events."""

import sys
import zipfile
from collections.abc import Callable, Mapping
from functools import cache
from importlib import invalidate_caches
from importlib.machinery import ModuleSpec, PathFinder
from io import BytesIO
from pathlib import Path
from typing import Any

from tsunami_lib import lesson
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
