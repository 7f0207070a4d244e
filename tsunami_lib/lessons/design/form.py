"""Boxes for the keys of one table of the building file, made from the model's own fields."""

from html import escape
from typing import Any, Literal, get_args, get_origin

from tsunami_lib.design.editing import ALL, Draft, typed
from tsunami_lib.design.model import Building, unit_of
from tsunami_lib.design.validation import PARTS
from tsunami_lib.design.wording import key_title
from tsunami_lib.lessons.design.brief import FIELDS
from tsunami_lib.page.controls import Switch
from tsunami_lib.page.part import select, tag, text_box

# A box's name: its table ("" for the top of the file), its key, and the model that has the key.
BOXES: dict[str, tuple[str, str, Any]] = {".name": ("", "name", Building)} | {
    f"{table}.{key}": (table, key, part)
    for table, part in PARTS.items()
    for key in part.model_fields
}


def row(text: str, control: str, **attributes: Any) -> str:
    return tag("label", f"<span>{escape(text)}</span>{control}", class_="tk-row", **attributes)


def form_html(draft: Draft, table: str, storey: int = ALL, whole: bool = False) -> str:
    """Boxes that are not offered stay in place, hidden, so that the one in use keeps the focus."""
    names = {key: name for name, (home, key, _) in BOXES.items() if home == table}
    offered = names if whole else draft.offered(table, names, storey)
    return "".join(_box(draft, name, storey, key not in offered) for key, name in names.items())


def first_fields_html(draft: Draft) -> str:
    """The design task's fields, each with its help."""
    return "".join(
        _box(draft, name, ALL, False, title, aria_describedby=f"tk-help-{name}")
        + tag("small", escape(text), id=f"tk-help-{name}", class_="tk-help")
        for name, (title, text) in FIELDS.items()
    )


def edit(draft: Draft, name: str, text: str, storey: int = ALL) -> None:
    table, key, part = BOXES[name]
    kinds = _kinds(part, key)
    value: Any = text or None
    if bool in kinds:
        value = text == "yes"
    elif int in kinds or float in kinds:
        value = typed(text, whole=int in kinds, unit=unit_of(part, key))
    draft.put(table, key, value, storey)


def _box(
    draft: Draft, name: str, storey: int, hidden: bool, title: str = "", **attributes: Any
) -> str:
    table, key, part = BOXES[name]
    field, kinds = part.model_fields[key], _kinds(part, key)
    title = title or key_title(part, key)
    default = None if field.is_required() else field.default
    found = {default if x is None else x for x in draft.values(table, key, storey)}
    value = found.pop() if len(found) == 1 else None
    if bool in kinds:
        return Switch(name, title, False).html(bool(value), hidden)
    text = repr(value).removesuffix(".0") if isinstance(value, float) else value
    hint = "varies" if found else "not given"
    control = text_box(name, "" if value is None else str(text), placeholder=hint, **attributes)
    if choices := {x: x for kind in kinds if get_origin(kind) is Literal for x in get_args(kind)}:
        blank = {"": "not given"} if field.default is None else {}
        control = select(name, blank | choices, value or "")
    return row(title, control, hidden=hidden, title=key)


def _kinds(part: Any, key: str) -> tuple[Any, ...]:
    annotation = part.model_fields[key].annotation
    return annotation, *get_args(annotation)
