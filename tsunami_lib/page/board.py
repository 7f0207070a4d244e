"""The frame of every dashboard: a title bar, controls, the picture and the working beneath it."""

import logging
from collections.abc import Callable, Sequence
from html import escape

from tsunami_lib.page.part import tag
from tsunami_lib.page.typeset.blocks import notes_html

NOT_SETTINGS = ("board", "view", "token")  # other keys that the page's address may hold
# The script serves these in the browser.
_TOOLS = {"link": "Copy link", "png": "Save PNG", "svg": "Save SVG", "lecture": "Lecture view"}
_BLANK = '<p class="tk-blank">Nothing to draw. See the note beside the controls.</p>'


def board_html(
    name: str,
    title: str,
    query: str,
    buttons: str,
    controls: str,
    output: Callable[[], str],
    notes: Sequence[str] = (),
    kind: str = "",
) -> str:
    """Shows what `output` gives, or the sentences of its ValueError. A link will hold `query`."""
    message, shown = notes_html(notes, "warning"), _BLANK
    try:
        shown = output()
    except ValueError as impossible:
        message += notes_html(str(impossible).splitlines(), "problem")
    except Exception as fault:  # a host would swallow it and leave the old picture up
        logging.getLogger(__name__).exception("a dashboard failed")
        message += notes_html([f"The kit failed to draw this: {fault!r}"], "problem tk-fault")
    tools = "".join(
        tag("button", text, type="button", class_="tk-tool", data_tool=tool)
        for tool, text in _TOOLS.items()
    )
    buttons += tag("button", "Undo", type="button", data_tool="undo", hidden=True)
    inside = (
        f'<div class="tk-bar"><b>{escape(title)}</b><span>{tools}</span></div>'
        f'<div class="tk-body"><div class="tk-controls"><div class="tk-buttons">{buttons}</div>'
        f'<div class="tk-message" role="alert">{message}</div>{controls}</div>'
        f'<div class="tk-output">{shown}</div></div>'
    )
    return tag(
        "div",
        inside,
        class_=f"tk tk-board {kind}".strip(),
        data_name=name,
        data_query=query,
        data_state=query,
    )


def progress_html(done: float) -> str:
    bar = tag("progress", value=f"{done:.2f}", data_more=True)
    return f'<p class="tk-blank"><label>Computing… {bar}</label></p>'


def play_button(text: str, slider: str, seconds: float) -> str:
    """It runs a slider from end to end, or on from where it was paused."""
    return tag(
        "button",
        escape(text),
        type="button",
        data_tool="play",
        data_slider=slider,
        data_seconds=seconds,
        aria_pressed="false",
    )


def ignored(text: str, why: str) -> str:
    return f"Ignored “{text[:30]}” in the link: {why}."
