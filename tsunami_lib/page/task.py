"""A small function for the student to write, and a check that names the case it gets wrong."""

from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

import numpy as np

from tsunami_lib.page.typeset.blocks import notes_html
from tsunami_lib.page.typeset.numbers import number


@dataclass(frozen=True)
class Task:
    """`cases` maps a few words on each case to its arguments. `right` is the library's answer."""

    right: Callable[..., Any]
    cases: Mapping[str, Mapping[str, Any]]
    tolerance: float = 1e-3  # relative

    def html(self, function: Callable[..., Any]) -> str:
        sentence, kind = self.judge(function)
        return f'<div class="tk">{notes_html([sentence], kind)}</div>'

    def judge(self, function: Callable[..., Any]) -> tuple[str, str]:
        """A sentence, and its kind of note."""
        for index, (case, arguments) in enumerate(self.cases.items()):
            given = ", ".join(f"{name} = {_shown(value)}" for name, value in arguments.items())
            wanted = np.asarray(self.right(**arguments), dtype=float)
            try:
                result = function(*deepcopy(list(arguments.values())))
                if result is None or result is ...:
                    if index:
                        return f"✗ For {case} ({given}) it returns nothing.", "problem"
                    return "Not written yet: your function returns nothing.", "note"
                found = np.asarray(result, dtype=float)
            except Exception as fault:  # whatever the student wrote
                return f"✗ For {case} ({given}) it raises {fault!r}.", "problem"
            if found.shape != wanted.shape or not np.allclose(found, wanted, self.tolerance, 1e-9):
                said = f"it gives {_shown(found)}, but should give {_shown(wanted)}"
                return f"✗ For {case} ({given}) {said}.", "problem"
        return f"✓ Right in all {len(self.cases)} cases.", "good"


def _shown(value: Any) -> str:
    if isinstance(value, str | bool):
        return repr(value)
    return f"[{', '.join(map(_shown, value))}]" if np.ndim(value) else number(float(value), 5)
