"""What every live part of a page is: an event in, HTML out. No part knows its host.

`assets/kit.js` sends an event when a named input changes or a named button is pressed, and
patches the page to match the part's new HTML.
"""

from collections.abc import Iterable, Mapping
from html import escape
from typing import Any, Protocol

LINK = ":link"  # the name of the event that brings a shared link's query string
RESTORE = ":restore"  # and of the one that brings back a part's own data-state, perhaps damaged
MORE = ":more"  # and of the one that is sent for as long as a part holds `data-more`


class Part(Protocol):
    def html(self) -> str:
        """The whole part as it now stands, as one element.

        The browser keeps its `data-state` under its `data-name`. `data-done` counts as progress.
        """

    def hear(self, name: str, value: str) -> None:
        """A checkbox sends "yes" or "no", and a file input its name, a newline and base64."""


def tag(name: str, inside: str | None = "", /, **attributes: Any) -> str:
    """An element around some HTML, or with None an empty one. Attributes are escaped.

    >>> tag("input", None, class_="a", data_b='"', hidden=True, checked=False)
    '<input class="a" data-b="&quot;" hidden>'
    """
    written = "".join(
        f" {key.rstrip('_').replace('_', '-')}" + f'="{escape(str(value))}"' * (value is not True)
        for key, value in attributes.items()
        if value is not None and value is not False
    )
    return f"<{name}{written}>" + ("" if inside is None else f"{inside}</{name}>")


def button(text: str, name: str, value: object = "", **attributes: Any) -> str:
    return tag("button", escape(text), type="button", name=name, value=value, **attributes)


def select(name: str, options: Mapping[str, str], chosen: str, **attributes: Any) -> str:
    """`options` maps each value to its text."""
    listed = (tag("option", escape(x), value=v, selected=v == chosen) for v, x in options.items())
    return tag("select", "".join(listed), name=name, **attributes)


def text_box(name: str, text: str, **attributes: Any) -> str:
    return tag("input", None, type="text", name=name, value=text, autocomplete="off", **attributes)


def tab_row(tabs: Iterable[str], current: str) -> str:
    buttons = (button(tab, ":tab", tab, aria_pressed=str(tab == current).lower()) for tab in tabs)
    return tag("div", "".join(buttons), class_="tk-tabs")
