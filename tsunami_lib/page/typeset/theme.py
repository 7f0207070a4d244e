"""The style sheet and the script that every front end shares."""

from base64 import b64encode
from collections.abc import Mapping
from functools import cache
from html import escape
from importlib.resources import files

_ASSETS = files("tsunami_lib.page") / "assets"


def asset(name: str, package: str = "") -> str:
    return (files(package) if package else _ASSETS).joinpath(name).read_text("utf-8")


@cache
def style_sheet() -> str:
    """The kit's CSS with its maths font inside, so that a page needs no other file."""
    font = b64encode((_ASSETS / "kit-math.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"Kit Math";src:url(data:font/woff2;base64,{font})}}'
    return face + asset("kit.css")


def script() -> str:
    """The one module that brings a part to life. A host adds its own few lines."""
    return "".join(asset(f"{name}.js") for name in ("memory", "motion", "tools", "kit"))


def navigation_html(links: Mapping[str, str], current: str = "") -> str:
    """`links` maps each page's address to its title, with the start page first."""
    listed = [
        f'<a href="{address}"{" aria-current=page" * (address == current)}>'
        + (f"<small>{position}</small>{title}</a>" if position else "tsunami-kit</a>")
        for position, (address, title) in enumerate(links.items())
    ]
    return f'<nav class="tk-nav" aria-label="Lessons">{"".join(listed)}</nav>'


def document(title: str, body: str, above: str = "", css: str = "") -> str:
    """A whole page that needs no other file and no network. `title` is plain text."""
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{escape(title)}</title><link rel="icon" href="data:,">'
        f"<style>{style_sheet()}{asset('page.css')}{css}</style></head>\n"
        f'<body class="tk-page">{above}<main class="tk-main">{body}</main></body></html>\n'
    )
