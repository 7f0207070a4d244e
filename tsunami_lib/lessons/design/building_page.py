"""The live page of the design check: a building that is edited, uploaded and checked."""

import math
from base64 import b64decode
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from html import escape
from typing import Any
from urllib.parse import parse_qsl, urlencode

from tsunami_lib.design.checks import STEPS
from tsunami_lib.design.editing import ALL, Draft, example, typed, unpacked
from tsunami_lib.design.files import building_toml, parse_building, storey_sheet, storeys_csv
from tsunami_lib.design.model import DEEPEST, DIRECTIONS, Building
from tsunami_lib.design.procedure import check_building, depth_limit
from tsunami_lib.design.wording import table_title
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.brief import grid_column_area
from tsunami_lib.lessons.design.form import BOXES, edit, first_fields_html, form_html, row
from tsunami_lib.lessons.design.report import report_html
from tsunami_lib.lessons.design.view import show, wider_face
from tsunami_lib.page.board import NOT_SETTINGS, board_html, ignored
from tsunami_lib.page.controls import TYPED, Choice, Slider, Switch
from tsunami_lib.page.drawing.canvas import Drawing
from tsunami_lib.page.part import LINK, RESTORE, button, select, tab_row, tag, text_box
from tsunami_lib.page.typeset.blocks import download_html, notes_html

DEPTH = Slider("depth", "Inundation depth", "h", "m", 0.0, 20.0, 0.01, 5.0)
_DIRECTION = Choice("direction", "Elevation", {x: f"Flow along {x}" for x in DIRECTIONS}, "x")
_WORKING = Choice(
    "working",
    "Working shown",
    {0: "Governing check"} | {step: f"{step}. {title}" for step, (title, _) in STEPS.items()},
    0,
)
# tab: the tables of the file that it edits, one at a time
_TABS = {
    "Design": (),
    "Site": ("site", "refuge"),
    "Storeys": ("storey",),
    "Frame": ("structure", "column", "girder", "wall"),
    "Foundation": ("foundation", "pile", "foundation_beam"),
    "Files": (),
}
_OWN = Switch("own", "Show its own sections", False)
_UPLOADS = {"file": "Open building file", "table": "Open storey table"}


@dataclass(frozen=True)
class BuildingPage:
    """`presets` maps the text of each button to an example. The page opens with `start()`."""

    title: str
    presets: Mapping[str, str]
    start: Callable[[], Building]

    @property
    def first(self) -> Building:
        return self.start()

    def drawing(self, **settings: Any) -> Drawing:
        if unknown := settings.keys() - {"depth", "direction"}:
            raise ValueError(f"a setting must be one of depth, direction, but is {min(unknown)!r}")
        direction = settings.get("direction", wider_face(self.first))
        if direction not in DIRECTIONS:
            raise ValueError(f"direction must be x or y, but is {direction!r}")
        draft = Draft(self.first)
        draft.put("site", "depth", settings.get("depth", self.first.site.depth))
        return figures.CHECK.drawing(figures.Seen(check_building(draft.building()), direction))

    def html(self) -> str:
        shown = show(self.first, wider_face(self.first))
        return f'<figure class="tk tk-figure"><b>{escape(self.title)}</b>{shown}</figure>'

    def live(self, name: str) -> "LivePage":
        return LivePage(name, self)


class LivePage:
    """A `Part`. The draft is the one truth, and the controls only show it."""

    def __init__(self, name: str, page: BuildingPage) -> None:
        self.name, self.page, self.working = name, page, 0
        self.tab, self.part, self.own, self.pasted = "Design", "", False, ""
        self.notes: list[str] = []
        self.slider: Slider = DEPTH
        self._above = ""  # HTML that lasts until the next change, so that it is never stale
        self._output = ""  # kept while the reader only looks through the forms
        self._grid_area: float | None = None
        self._adopt(page.first)

    def hear(self, name: str, value: str) -> None:
        if name == ":tab" and value in _TABS:
            self.tab = value
        elif name == "part":
            self.part = value
        elif name == "own":
            self.own = value == "yes"
        elif name == "pasted":
            self.pasted = value
        else:
            self.notes, self._above, self._output = [], "", ""
            try:
                self._change(name, value)
            except ValueError as refusal:
                self.notes = str(refusal).splitlines()
            depth = self.draft.data["site"].get("depth")
            if isinstance(depth, float) and 0 <= depth <= DEEPEST:
                self.depth = depth
            self.slider = replace(DEPTH, high=max(self.slider.high, math.ceil(self.depth)))

    def html(self) -> str:
        buttons = "".join(button(text, ":preset", text) for text in self.page.presets)
        buttons += button("Reset", ":preset")
        controls = self.slider.html(self.depth) + tab_row(_TABS, self.tab)
        controls += tag("div", self._pane(), class_="tk-pane")
        query = urlencode(
            {
                "board": self.name,
                "depth": self.draft.data["site"].get("depth", ""),
                "direction": self.direction,
                "working": self.working,
                "building": self.draft.packed(),
            }
        )
        return board_html(
            self.name,
            self.page.title,
            query,
            buttons,
            controls,
            self._shown,
            self.notes,
            "tk-design",
        )

    def _change(self, name: str, value: str) -> None:
        if name in BOXES:
            edit(self.draft, name, value, int(self._chosen()) if self.tab == "Storeys" else ALL)
            self._follow_the_grid()
        elif name in ("depth", "depth" + TYPED):
            read = self.slider.read if name == "depth" else self.slider.typed
            self.draft.move_water(read(value))
        elif name == "direction":
            self.direction = _DIRECTION.read(value)
        elif name == "working":
            self.working = _WORKING.read(value)
        elif name == ":preset":  # Reset is the preset with no name
            self._adopt(example(self.page.presets[value]) if value else self.page.first)
            self.working = self.working if value else 0
        elif name == "count":
            self._attempt("", lambda: self.draft.resize(typed(value, whole=True)))
        elif name in _UPLOADS:
            file = value.partition("\n")[0][:60]
            self._attempt(f"“{file}”", lambda: self._upload(name, value))
        elif name == ":paste":
            self._attempt("The pasted cells", lambda: self._use_table(self.pasted))
        elif name == ":action":
            self._act(value)
        elif name == LINK:
            self._follow(value)
        elif name == RESTORE:
            self._attempt("The building kept in this browser", lambda: self._restore(value))

    def _follow_the_grid(self) -> None:
        """A stated area of columns that was the grid's own stays so. Any other is the user's."""
        if area := grid_column_area(self.draft):
            if self._grid_area and self.draft.values("storey", "column_area") == [self._grid_area]:
                self.draft.put("storey", "column_area", area)
            self._grid_area = area

    def _restore(self, query: str) -> None:
        """Unlike a link, the page's own state may hold a building that is still being mended."""
        given = dict(parse_qsl(query))
        direction = _DIRECTION.read(given.get("direction", self.direction))
        working = _WORKING.read(given.get("working", "0"))
        self.draft.restore(given.get("building", ""))
        self.direction, self.working, self.slider = direction, working, DEPTH
        self._grid_area = grid_column_area(self.draft)

    def _act(self, action: str) -> None:
        try:
            building = self.draft.building()
        except ValueError:  # the board already says why
            return
        if action == "report":
            content = report_html(check_building(building)).encode()
            self._above = notes_html(
                ["The report is ready. Download it with the first link below."]
            )
            self._above += download_html("Download report", "report.html", content)
        else:
            self._above = notes_html([depth_limit(building).sentence])

    def _follow(self, query: str) -> None:
        """Take what a shared link holds. A bad part is ignored, with a note."""
        given, notes = dict(parse_qsl(query, keep_blank_values=True)), []
        keys = ("building", "depth", "direction", "working")  # the building first: it resets others
        for key in filter(given.__contains__, keys):
            try:
                if key == "building":
                    self._adopt(unpacked(given[key]))
                elif key != "depth":
                    self._change(key, given[key])
                elif isinstance(depth := typed(given[key]), float) and 0 <= depth <= DEEPEST:
                    self.draft.move_water(depth)
                else:
                    raise ValueError(f"must be a number from 0 to {DEEPEST:g}")
            except ValueError as rule:
                why = str(rule).splitlines()[0].removesuffix(".")
                notes.append(f"Ignored “{given[key][:30]}” in the link, for “{key}”: {why}.")
        unknown = (key for key in given if key not in (*keys, *NOT_SETTINGS))
        self.notes = [*notes, *(ignored(key, "there is no such control") for key in unknown)][:8]

    def _adopt(self, building: Building) -> None:
        self.draft, self.direction = Draft(building), wider_face(building)
        self.slider, self.depth = DEPTH, building.site.depth
        self._grid_area = grid_column_area(self.draft)

    def _upload(self, name: str, value: str) -> None:
        _, sent, encoded = value.rpartition("\n")
        if not sent:
            raise ValueError("The file is larger than the limit of 1 MB.")
        if name == "file":
            self._adopt(parse_building(b64decode(encoded)))
        else:
            self._use_table(b64decode(encoded))

    def _use_table(self, content: bytes | str) -> None:
        sheet = storey_sheet(content)
        self.draft.data["storey"] = [each.values for each in sheet.rows]
        self._above = notes_html(sheet.notes)

    def _attempt(self, source: str, change: Callable[[], None]) -> None:
        """Make a change that either succeeds whole, or leaves the building as it was."""
        try:
            change()
        except ValueError as problem:
            lead = f"{source} could not be used. " * bool(source)
            raise ValueError(f"{lead}Nothing was changed.\n{problem}") from None

    def _shown(self) -> str:
        if not self._output:
            building = self.draft.building()
            toml = building_toml(building).encode()
            links = download_html("Download building file", "building.toml", toml)
            links += download_html("Download storey table", "storeys.csv", storeys_csv(building))
            self._output = show(building, self.direction, self.working, self._above + links)
        return self._output

    def _parts(self) -> dict[str, str]:
        """What the tab can edit: its tables, or the storeys by index."""
        if self.tab != "Storeys":
            return {table: table_title(table) for table in _TABS[self.tab]}
        floors = {str(index): f"{index + 1}F" for index in range(len(self.draft.data["storey"]))}
        return {str(ALL): "All but penthouses"} | floors

    def _chosen(self) -> str:
        parts = self._parts()
        return self.part if self.part in parts else next(iter(parts))

    def _pane(self) -> str:
        if self.tab == "Design":
            return (
                first_fields_html(self.draft)
                + _DIRECTION.html(self.direction)
                + _WORKING.html(self.working)
                + button("Find the greatest depth", ":action", "depth", class_="tk-primary")
                + button("Make the report", ":action", "report")
            )
        if self.tab == "Files":
            return _files_html(self.pasted)
        chosen = self._chosen()
        chooser = row("Edit", select("part", self._parts(), chosen))
        if self.tab == "Storeys":
            count = row("Storeys in all", text_box("count", str(len(self.draft.data["storey"]))))
            boxes = form_html(self.draft, "storey", int(chosen), self.own)
            return count + chooser + _OWN.html(self.own) + boxes
        return (
            chooser + form_html(self.draft, "") * (chosen == "site") + form_html(self.draft, chosen)
        )


def _files_html(pasted: str) -> str:
    uploads = "".join(
        tag("label", text + tag("input", None, type="file", name=name), class_="tk-upload")
        for name, text in _UPLOADS.items()
    )
    header = "height\tlength_x\tlength_y\tweight"
    # HTML drops a newline at the start of a textarea, so the user's own needs one before it.
    cells = tag("textarea", "\n" + escape(pasted), name="pasted", rows=4, placeholder=header)
    return (
        f'{uploads}<label class="tk-choice">Or paste cells, with their header{cells}</label>'
        f"{button('Use the pasted storeys', ':paste')}"
        "<small>Up to 1 MB and 200 storeys. Tables may be CSV, TSV or xlsx.</small>"
    )
