"""The keys of a building file in words, made from the titles of the model's fields."""

import re
from collections.abc import Iterable

from tsunami_lib.design.model import Part, unit_of
from tsunami_lib.design.validation import PARTS

# A storey's key has no table before it, so only its underscore tells it from a plain word.
_KEY = re.compile(r"\b(?:([a-z_]+)\.([a-z]\w*)|([a-z]+_\w+))")


def table_title(table: str) -> str:
    return table.replace("_", " ").capitalize()


def key_title(part: type[Part], key: str) -> str:
    """
    >>> key_title(PARTS["storey"], "length_x")
    'Length along x (m)'
    """
    title, unit = part.model_fields[key].title, unit_of(part, key)
    return f"{title} ({unit})" if unit else str(title)


def in_words(text: str, keys: bool = False) -> str:
    """Text with each key replaced by its title. With `keys`, the key follows in brackets.

    >>> in_words("pile.subgrade"), in_words("air_depth of 1F", keys=True)
    ('“Subgrade kh” of the pile', '“Trapped air” [air_depth] of 1F')
    """

    def words(found: re.Match[str]) -> str:
        table, key = found[1] or "storey", found[2] or found[3]
        if table not in PARTS or key not in PARTS[table].model_fields:
            return found[0]
        title, owner = f"“{PARTS[table].model_fields[key].title}”", table_title(table).lower()
        if found[1]:
            title = f"{title} of the {owner}" if found[0] == text else f"{owner} {title}"
        return title + f" [{found[0]}]" * keys

    return _KEY.sub(words, text)


def needs_text(needs: Iterable[str], keys: bool = False) -> str:
    """What a check lacks, naming each table once where it can.

    >>> needs_text(["pile.diameter", "pile.length", "foundation.depth"])
    '“Diameter”, “Length” of the pile; “Depth below ground” of the foundation'
    """
    groups: dict[str, list[str]] = {}
    for need in needs:
        found = _KEY.fullmatch(need)
        groups.setdefault((found and found[1]) or need, []).append(in_words(need, keys))
    return "; ".join(
        ", ".join(each).replace(f" of the {table_title(table).lower()}", "", len(each) - 1)
        for table, each in groups.items()
    )
