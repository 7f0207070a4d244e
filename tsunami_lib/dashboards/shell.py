"""The frame of every live page: a title bar, controls, the picture and the working beneath it.

The tools in the bar are plain buttons that `kit.js` serves in the browser.
"""

import logging
from collections.abc import Callable, Sequence
from functools import cache
from html import escape
from typing import Any

import ipywidgets as widgets

from tsunami_lib.dashboards.spec import View
from tsunami_lib.figures.plate import Plate
from tsunami_lib.figures.svg import Drawing
from tsunami_lib.typeset.blocks import notes_html

_TOOLS = {"link": "Copy link", "png": "Save PNG", "svg": "Save SVG", "lecture": "Lecture view"}


@cache
def shared_layout() -> widgets.Layout:
    """The style sheet does the layout. One model for all spares the browser one for each widget."""
    return widgets.Layout()


def box(children: Sequence[widgets.Widget], *classes: str) -> widgets.Box:
    return widgets.Box(list(children), layout=shared_layout(), _dom_classes=classes)


def html(value: str, *classes: str) -> widgets.HTML:
    return widgets.HTML(value, layout=shared_layout(), style=_html_style(), _dom_classes=classes)


def button(text: str, clicked: Callable[[], Any], *classes: str) -> widgets.Button:
    made = widgets.Button(
        description=text, layout=shared_layout(), style=_button_style(), _dom_classes=classes
    )
    made.on_click(lambda _: clicked())
    return made


def set_class(widget: widgets.DOMWidget, name: str, on: bool) -> None:
    (widget.add_class if on else widget.remove_class)(name)


class Shell:
    """`on_link` receives the query string of the page's address, once, if it names a dashboard."""

    def __init__(
        self,
        name: str,
        title: str,
        plate: Plate,
        buttons: Sequence[widgets.Widget],
        controls: Sequence[widgets.Widget],
        on_link: Callable[[str], None],
    ) -> None:
        self.drawing = Drawing(plate)
        self.message = html("", "tk-message")
        self.picture = html("", "tk-output")
        # The browser types the page's query string in here. A kernel cannot be trusted to know it:
        # it may have been started before the visitor came.
        self.inbox = widgets.Text(layout=shared_layout(), _dom_classes=("tk-inbox",))
        self.inbox.observe(lambda change: self._receive(change.new, controls, on_link), "value")
        tools = "".join(
            f'<button class="tk-tool" data-tk-tool="{tool}">{text}</button>'
            for tool, text in _TOOLS.items()
        )
        bar = (
            f'<div class="tk-bar" data-name="{escape(name)}">'
            f"<b>{escape(title)}</b><span>{tools}</span></div>"
        )
        side = box([box(buttons, "tk-buttons"), self.message, *controls], "tk-controls")
        body = box([side, self.picture], "tk-body")
        self.widget = box([html(bar), body, self.inbox], "tk", "tk-board")

    def _receive(
        self, text: str, controls: Sequence[widgets.Widget], on_link: Callable[[str], None]
    ) -> None:
        """A link's query, or a slider's class, the time and what was typed in its readout."""
        if not text.startswith("tk-slider-") or text.count(" ") < 2:
            return on_link(text)
        name, _, typed = text.split(" ", 2)
        for slider in (each for each in controls if name in each._dom_classes):
            try:
                self.message.value, slider.value = "", slider.typed(typed)
            except ValueError as problem:
                self.message.value = (
                    f'<p class="tk-warning" role="alert">{escape(str(problem))}</p>'
                )

    def draw(self, compute: Callable[[], View], query: str, notes: Sequence[str] = ()) -> None:
        """Show what `compute` gives, or why it cannot. `query` is what a copied link will hold.

        Drawing inside the widget's callback is what prevents a backlog: the browser holds further
        moves until the kernel is idle, and then sends only the latest.
        """
        message, shown = notes_html(notes, "warning"), ""
        try:
            try:
                view = compute()
            except ValueError as impossible:
                message += notes_html(str(impossible).splitlines(), "problem")
            else:
                shown = self.drawing.html(view.result) + view.html()
        except Exception as fault:  # ipywidgets would swallow it and leave the old picture up
            logging.getLogger(__name__).exception("a dashboard failed")
            message += notes_html([f"The kit failed to draw this: {fault!r}"], "problem tk-fault")
        blank = '<p class="tk-blank">Nothing to draw. See the note beside the controls.</p>'
        self.message.value = message and f'<div role="alert">{message}</div>'
        self.picture.value = f'<div data-query="{escape(query)}">{shown or blank}</div>'


@cache
def _html_style() -> widgets.Widget:
    return widgets.HTML.style.klass()


@cache
def _button_style() -> widgets.Widget:
    return widgets.ButtonStyle()
