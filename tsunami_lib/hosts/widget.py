"""A part as an ipywidgets widget, for JupyterLab and Voila."""

from typing import Any

from anywidget import AnyWidget
from ipywidgets import Widget
from traitlets import Dict, Unicode

from tsunami_lib.page.part import Part
from tsunami_lib.page.typeset.theme import asset, script


class Channel(Widget):
    """Carries a part's events and its HTML.

    anywidget's own channel will not do: in a browser that takes more than two seconds to load the
    script, anywidget (0.11) draws the widget and then drops every message from Python.
    """

    state = Dict().tag(sync=True)

    def __init__(self, part: Part) -> None:
        super().__init__(state={"html": part.html(), "asker": "", "turn": 0})
        self._part = part
        self.on_msg(self._answer)

    def _answer(self, _: Any, event: dict[str, str], buffers: Any) -> None:
        """Every event gets an answer, even one that changes nothing: the browser waits for it."""
        try:
            self._part.hear(event["name"], event["value"])
        finally:
            turn = self.state["turn"] + 1
            self.state = {"html": self._part.html(), "asker": event["view"], "turn": turn}


class PartWidget(AnyWidget):
    _esm = script() + asset("widget.js", "tsunami_lib.hosts")
    channel = Unicode().tag(sync=True)

    def __init__(self, part: Part) -> None:
        super().__init__(channel=Channel(part).model_id)
