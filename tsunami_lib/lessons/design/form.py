"""Boxes for the keys of one table of the building file, made from the model's own fields."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Literal, get_args, get_origin

import ipywidgets as widgets

from tsunami_lib.dashboards.shell import box, shared_layout
from tsunami_lib.design.editing import ALL, Draft, typed
from tsunami_lib.design.model import Building
from tsunami_lib.design.validation import PARTS
from tsunami_lib.design.wording import key_title

Edit = Callable[[str, str, Any], None]  # table, key, value


class Form:
    """`edit` hears of what the user changes, but not of what `fill` does."""

    def __init__(self, table: str, edit: Edit, keys: Sequence[str] = ()) -> None:
        self.table, self._edit, self._filling = table, edit, False
        self._part = PARTS[table] if table else Building
        self.inputs = {key: self._input(key) for key in keys or self._part.model_fields}
        for key, widget in self.inputs.items():
            widget.observe(partial(self._changed, key), "value")
        self.widget = box(list(self.inputs.values()), "tk-form")

    def fill(self, draft: Draft, storey: int = ALL, whole: bool = False) -> None:
        keys = self.inputs if whole else draft.offered(self.table, self.inputs, storey)
        self.widget.children = [self.inputs[key] for key in keys]
        self._filling = True
        try:
            for key, widget in self.inputs.items():
                field = self._part.model_fields[key]
                default = None if field.is_required() else field.default
                found = {default if x is None else x for x in draft.values(self.table, key, storey)}
                value = found.pop() if len(found) == 1 else None
                if isinstance(widget, widgets.Text):
                    widget.placeholder = "varies" if found else "not given"
                    widget.value = "" if value is None else _text(value)
                else:
                    widget.value = (
                        bool(value) if isinstance(widget, widgets.Checkbox) else value or ""
                    )
        finally:
            self._filling = False

    def _input(self, key: str) -> widgets.Widget:
        field = self._part.model_fields[key]
        shared = {
            "description": key_title(self._part, key),
            "tooltip": key,
            "layout": shared_layout(),
        }
        kinds = (field.annotation, *get_args(field.annotation))
        if bool in kinds:
            return widgets.Checkbox(indent=False, **shared)
        if choices := [x for kind in kinds if get_origin(kind) is Literal for x in get_args(kind)]:
            blank = [("not given", "")] * (field.default is None)
            return widgets.Dropdown(options=blank + [(x, x) for x in choices], **shared)
        return widgets.Text(continuous_update=False, **shared)

    def _changed(self, key: str, change: Any) -> None:
        if self._filling:
            return
        annotation, value = self._part.model_fields[key].annotation, change.new
        if isinstance(self.inputs[key], widgets.Text) and annotation is not str:
            value = typed(value, whole=int in get_args(annotation))
        self._edit(self.table, key, None if value == "" else value)


def _text(value: object) -> str:
    return repr(value).removesuffix(".0") if isinstance(value, float) else str(value)
