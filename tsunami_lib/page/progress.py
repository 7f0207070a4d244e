"""The student's progress. Only their browser knows it, so the script fills it in."""

from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from tsunami_lib.page.part import tag


@dataclass(frozen=True)
class Progress:
    """A `Part`, with a row for each topic."""

    titles: Mapping[str, str]

    def hear(self, name: str, value: str) -> None:
        """It has no control that Python need hear of."""

    def html(self) -> str:
        bar = '<progress value="0"></progress><output></output>'
        rows = "".join(
            tag("label", f"<span>{escape(title)}</span>{bar}", data_progress=topic)
            for topic, title in self.titles.items()
        )
        clear = tag("button", "Clear everything", type="button", data_tool="clear")
        return f'<div class="tk tk-progress">{rows}<div class="tk-buttons">{clear}</div></div>'
