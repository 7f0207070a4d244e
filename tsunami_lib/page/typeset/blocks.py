"""Tables, notes and download links. Everything given to these is escaped: text stays text."""

from base64 import b64encode
from collections.abc import Iterable, Sequence
from html import escape

from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working.step import Table


def table_html(table: Table) -> str:
    """Numbers are formatted and aligned to the right; strings are shown as they are."""
    numeric = [
        bool(table.rows) and all(_is_number(row[index]) for row in table.rows)
        for index in range(len(table.header))
    ]

    def line(tag: str, cells: Sequence[str | float]) -> str:
        return "".join(
            f"<{tag}{' class=tk-number' * right}>"
            f"{escape(cell) if isinstance(cell, str) else number(cell)}</{tag}>"
            for cell, right in zip(cells, numeric, strict=True)
        )

    caption = f"<caption>{escape(table.caption)}</caption>" if table.caption else ""
    body = "".join(f"<tr>{line('td', row)}</tr>" for row in table.rows)
    return (
        f'<div class="tk-scroll"><table class="tk-table">{caption}<thead><tr>'
        f"{line('th', table.header)}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def notes_html(notes: Iterable[str], kind: str = "note") -> str:
    """Sentences as a "note", a "warning", a "problem" or a "good" result."""
    return "".join(f'<p class="tk-{kind}">{escape(note)}</p>' for note in notes)


def download_html(label: str, filename: str, content: bytes) -> str:
    """A link that carries its file, since Voila would serve a file on disk to every visitor."""
    return (
        f'<a class="tk-tool" download="{escape(filename)}" '
        f'href="data:application/octet-stream;base64,{b64encode(content).decode()}">'
        f"{escape(label)}</a>"
    )


def _is_number(cell: str | float) -> bool:
    return not isinstance(cell, str) or not any(character.isalpha() for character in cell)
