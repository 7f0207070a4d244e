"""What a column's title says: which column it is, and in what unit. See titles.toml."""

import re
import tomllib
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from tsunami_lib.tables.units import is_unit

_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")


@dataclass(frozen=True)
class Column:
    """`kind` is "text"; "reply", for a cell kept as it is; or a key of `units.UNITS`."""

    name: str
    kind: str = "text"
    required: bool = True
    aliases: tuple[str, ...] = ()
    within: bool = False  # its name counts anywhere in a longer title


@cache
def _known() -> dict[str, Any]:
    return tomllib.loads((files("tsunami_lib.tables") / "titles.toml").read_text("utf-8"))


def plain(text: object) -> str:
    return " ".join(unicodedata.normalize("NFKC", str(text)).casefold().split())


def key(title: object) -> str:
    """
    >>> key("[#] Student_ID")
    'studentid'
    """
    return re.sub(r"[\W_]", "", plain(title))


def is_word(text: object, kind: str) -> bool:
    return key(text) in _keys(kind)


def begins_with(text: object, kind: str) -> bool:
    """
    >>> begins_with("Total: 3 students", "summary"), begins_with("sum01", "summary")
    (True, False)
    """
    start = re.match(r"\W*([^\d:(\[]+?)(?:\W*$|\s*[:(\[]|\s+\d)", plain(text))
    return bool(start) and is_word(start[1] if start else "", kind)


@cache
def _keys(kind: str) -> frozenset[str]:
    return frozenset(map(key, _known()["words"][kind]))


@cache
def standings(column: Column) -> dict[str, int]:
    """Each title of a column, by `key`, with its standing: 0 is the best."""
    lists = _known()["columns"].get(column.name, {}).get("titles", [[]])
    ranked = {key(title): rank for rank, titles in enumerate(lists) for title in titles}
    return dict.fromkeys(map(key, (column.name, *column.aliases)), 0) | ranked


@cache
def _pattern(column: Column, kind: str) -> re.Pattern[str]:
    phrases = [*_known()["columns"].get(column.name, {}).get(kind, [])]
    phrases += [column.name] * (column.within and kind == "within")
    spaced = (re.sub(r"\\?\W", r"\\W*", re.escape(plain(each))) for each in phrases)
    return re.compile(rf"(?<![a-z0-9])(?:{'|'.join(spaced) or '$^'})(?![a-z0-9])")


def mentions(title: str, column: Column, kind: str) -> int | None:
    """Where in a title one of a column's "within" or "doubtful" phrases stands."""
    text = plain(title).replace("_", " ")
    if kind == "doubtful":  # 開口率X has no space before its X
        text = re.sub(r"(?<=[^\0-\x7f])(?=[a-z0-9])|(?<=[a-z0-9])(?=[^\0-\x7f])", " ", text)
    found = _pattern(column, kind).search(text) if text else None
    return found.start() if found else None


@lru_cache(maxsize=4096)
def readings(title: str) -> tuple[tuple[str, str], ...]:
    """The (key, unit) pairs that a title could be. Words in brackets that are no unit are dropped.

    >>> readings("Weight (dead + live) [tf]")[0], readings("height in mm")[0]
    (('weight', 'tf'), ('height', 'mm'))
    """
    text = " ".join(unicodedata.normalize("NFKC", title).split())
    units = [unit for inside in _BRACKETS.findall(text) if (unit := _unit(inside))]
    bare = _BRACKETS.sub("", text).strip()
    ways = [(key(bare), " ".join(units))]
    suffixed = re.fullmatch(r"(.*?)(?:[ _]in)?(?:[ _,/]+|(?=%))([^ _,/]+)", bare[:100])
    if suffixed and not units and is_unit(suffixed[2]):
        ways.insert(0, (key(suffixed[1]), suffixed[2]))
    return (*ways, (key(text), ""))


def _unit(inside: str) -> str:
    """What might be a unit counts as one, to be refused if the kit lacks it. The rest is remark."""
    inside = re.sub(r"^in ", "", inside.strip())
    *remark, last = re.split(r"\s*[,;]\s*(?:in )?|\s+in\s+", inside)
    if is_unit(last) and not _unit(" ".join(remark)):
        return last
    words = [word for word in re.split(r"[\s,;+&-]+", inside) if word not in ("", "#", "in")]
    if not words or is_word(inside, "remarks"):
        return ""
    measured = any(is_unit(each) or is_word(each, "units") for each in words)
    return inside if measured or len(words) == 1 or re.search(r"[\d/%]", inside) else ""
