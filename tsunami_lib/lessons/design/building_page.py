"""The live page of the design check: a building that is edited, uploaded and checked."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from html import escape
from typing import Any
from urllib.parse import parse_qsl, urlencode

import ipywidgets as widgets

from tsunami_lib.dashboards.shell import Shell, box, button, html, set_class, shared_layout
from tsunami_lib.design.checks import STEPS
from tsunami_lib.design.editing import ALL, Draft, example, typed, unpacked
from tsunami_lib.design.files import building_toml, parse_building, storey_sheet, storeys_csv
from tsunami_lib.design.model import DEEPEST, DIRECTIONS, Building
from tsunami_lib.design.procedure import check_building, depth_limit
from tsunami_lib.design.wording import table_title
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.form import Form
from tsunami_lib.lessons.design.report import report_html
from tsunami_lib.lessons.design.view import show, wider_face
from tsunami_lib.page.controls import Choice, Slider
from tsunami_lib.page.dashboard import View
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.typeset.blocks import download_html, notes_html

DEPTH = Slider("depth", "Inundation depth", "h", "m", 0.0, 20.0, 0.01, 5.0)
_DIRECTION = Choice("direction", "Elevation", {x: f"Flow along {x}" for x in DIRECTIONS}, "x")
_WORKING = Choice(
    "working",
    "Working shown",
    {0: "The governing check"} | {step: f"{step}. {title}" for step, (title, _) in STEPS.items()},
    0,
)
# tab: the tables of the file that it edits, one at a time
_TABS = {
    "Results": (),
    "Site": ("site", "refuge"),
    "Storeys": ("storey",),
    "Frame": ("structure", "column", "girder", "wall"),
    "Foundation": ("foundation", "pile", "foundation_beam"),
    "Files": (),
}


def _upload_button(text: str) -> widgets.FileUpload:
    # The style sheet shows the tooltip in place of the description, which ends in a count.
    return widgets.FileUpload(description=text, tooltip=text, icon="", layout=shared_layout())


@dataclass(frozen=True)
class BuildingPage:
    """`presets` maps the text of each button to an example. The page opens with the first."""

    title: str
    presets: Mapping[str, str]

    @property
    def first(self) -> Building:
        return example(next(iter(self.presets.values())))

    def html(self) -> str:
        view = show(self.first, wider_face(self.first))
        return (
            f'<figure class="tk tk-figure"><b>{escape(self.title)}</b>'
            f"{picture_html(figures.CHECK, view.result)}{view.html()}</figure>"
        )

    def live(self, name: str) -> "LivePage":
        return LivePage(name, self)


class LivePage:
    """The draft is the one truth. The widgets only show it, and are refilled after a change."""

    def __init__(self, name: str, page: BuildingPage) -> None:
        self.name, self.draft, self._syncing = name, Draft(page.first), False
        self.forms: dict[str, Form] = {}  # made when first opened, to keep the page quick to load
        self.tab = "Results"
        shared = {"layout": shared_layout()}
        self.depth, self.direction, self.working = (
            control.widget(**shared) for control in (DEPTH, _DIRECTION, _WORKING)
        )
        self.part = widgets.Dropdown(description="Edit", **shared)
        self.count = widgets.Text(description="Storeys in all", continuous_update=False, **shared)
        self.own = widgets.Checkbox(description="Show its own sections", indent=False, **shared)
        self.pasted = widgets.Textarea(
            description="Or paste cells, with their header",
            placeholder="height\tlength_x\tlength_y\tweight",
            rows=4,
            **shared,
        )
        self.open_file = _upload_button("Open building file")
        self.open_table = _upload_button("Open storey table")
        self.tabs = {tab: button(tab, partial(self.open_tab, tab)) for tab in _TABS}
        self._fixed_panes = {
            "Results": [
                self.direction,
                self.working,
                button("Find the greatest depth", self.find_depth, "tk-primary"),
                button("Make the report", self.make_report),
            ],
            "Files": [
                self.open_file,
                self.open_table,
                self.pasted,
                button("Use the pasted storeys", self.paste),
                html("<small>Up to 1 MB and 200 storeys. Tables may be CSV, TSV or xlsx.</small>"),
            ],
        }
        self.pane, self._chooser = box([], "tk-pane"), box([], "tk-form")
        buttons = [
            button(text, partial(self.load, example(preset)))
            for text, preset in page.presets.items()
        ]
        buttons.append(button("Reset", partial(self.load, page.first, 0)))
        controls = [self.depth, box(list(self.tabs.values()), "tk-tabs"), self.pane]
        self.shell = Shell(name, page.title, figures.CHECK, buttons, controls, self.follow)
        self.widget = self.shell.widget
        self.widget.add_class("tk-design")

        self._on(self.depth, self._drag)
        self._on(self.direction, lambda _: self.refresh())
        self._on(self.working, lambda _: self.refresh())
        self._on(self.part, lambda _: self._sync())
        self._on(self.own, lambda _: self._sync())
        self._on(
            self.count, lambda text: self._attempt("", lambda: self.draft.resize(typed(text, True)))
        )
        self._on(self.open_file, partial(self._upload, self.open_file, self._use_file))
        self._on(self.open_table, partial(self._upload, self.open_table, self._use_table))
        self.load(page.first)

    def refresh(
        self, notes: Sequence[str] = (), above: Callable[[Building], str] | None = None
    ) -> None:
        def compute() -> View:
            building = self.draft.building()
            links = download_html(
                "Download building file", "building.toml", building_toml(building).encode()
            )
            links += download_html("Download storey table", "storeys.csv", storeys_csv(building))
            extra = above(building) if above else ""
            return show(building, self.direction.value, self.working.value, extra + links)

        query = {
            "board": self.name,
            "depth": self.draft.data["site"].get("depth", ""),
            "direction": self.direction.value,
            "working": self.working.value,
            "building": self.draft.packed(),
        }
        self.shell.draw(compute, urlencode(query), notes)

    def load(self, building: Building, step: int | None = None) -> None:
        self._adopt(building)
        if step is not None:
            self._quietly(self.working, value=step)
        self._sync()
        self.refresh()

    def open_tab(self, tab: str) -> None:
        self.tab = tab
        self._sync()

    def edit(self, table: str, key: str, value: Any) -> None:
        self.draft.put(table, key, value, self.part.value if table == "storey" else ALL)
        self._sync()
        self.refresh()

    def paste(self) -> None:
        self._attempt("The pasted cells", lambda: self._use_table(self.pasted.value))

    def find_depth(self) -> None:
        self.refresh(above=lambda building: notes_html([depth_limit(building).sentence]))

    def make_report(self) -> None:
        """Too slow to make on every move, so its link lasts only until the next change."""

        def link(building: Building) -> str:
            content = report_html(check_building(building)).encode()
            ready = notes_html(["The report is ready. Download it with the first link below."])
            return ready + download_html("Download report", "report.html", content)

        self.refresh(above=link)

    def follow(self, query: str) -> None:
        """Take what a shared link holds. A bad part is ignored, with a note."""
        given, notes = dict(parse_qsl(query, keep_blank_values=True)), []

        def depth(text: str) -> None:
            value = typed(text)
            if not isinstance(value, float) or not 0 <= value <= DEEPEST:
                raise ValueError(f"must be a number from 0 to {DEEPEST:g}")
            self.draft.move_water(value)

        readers: dict[str, Callable[[str], None]] = {
            "building": lambda text: self._adopt(unpacked(text)),
            "depth": depth,
            "direction": lambda text: self._quietly(self.direction, value=_DIRECTION.read(text)),
            "working": lambda text: self._quietly(self.working, value=_WORKING.read(text)),
        }
        for key, read in readers.items():
            try:
                if key in given:
                    read(given[key])
            except ValueError as rule:
                why = str(rule).splitlines()[0].removesuffix(".")
                notes.append(f"Ignored “{given[key][:30]}” in the link, for “{key}”: {why}.")
        unknown = [key for key in given if key not in (*readers, "board", "view", "token")]
        notes += [f"Ignored “{key[:30]}” in the link: there is no such control." for key in unknown]
        self._sync()
        self.refresh(notes[:8])

    def _adopt(self, building: Building) -> None:
        self.draft = Draft(building)
        self._quietly(self.depth, max=DEPTH.high)
        self._quietly(self.direction, value=wider_face(building))

    def _use_file(self, content: bytes) -> None:
        self._adopt(parse_building(content))

    def _use_table(self, content: bytes | str) -> None:
        sheet = storey_sheet(content)
        self.draft.data["storey"], self._read_as = [row.values for row in sheet.rows], sheet.notes

    def _upload(self, widget: widgets.FileUpload, use: Callable[[bytes], None], files: Any) -> None:
        if files:
            # Forgetting the file frees it, and makes the same file count as a change next time.
            self._quietly(widget, value=())
            self._attempt(f"“{files[0]['name'][:60]}”", lambda: use(bytes(files[0]["content"])))

    def _attempt(self, source: str, change: Callable[[], None]) -> None:
        """Make a change that either succeeds whole, or leaves the building as it was."""
        notes = []
        self._read_as = []
        try:
            change()
        except ValueError as problem:
            lead = f"{source} could not be used. " * bool(source)
            notes = [f"{lead}Nothing was changed.", *str(problem).splitlines()]
        self._sync()
        self.refresh(notes, lambda _: notes_html(self._read_as))

    def _drag(self, depth: float) -> None:
        # The browser snaps a typed 5.555 to its nearest step, which is no move by the user.
        before = self.draft.data["site"].get("depth")
        if not isinstance(before, float) or abs(depth - before) > 0.51 * DEPTH.step:
            self.draft.move_water(round(depth, 2))
            self._sync()
            self.refresh()

    def _sync(self) -> None:
        """Make the controls show the draft."""
        depth, storeys = self.draft.data["site"].get("depth"), len(self.draft.data["storey"])
        if isinstance(depth, float) and 0 <= depth <= DEEPEST:
            self._quietly(self.depth, max=max(self.depth.max, math.ceil(depth)), value=depth)
        for tab, widget in self.tabs.items():
            set_class(widget, "tk-current", tab == self.tab)
        if not (tables := _TABS[self.tab]):
            self.pane.children = self._fixed_panes[self.tab]
            return
        options: list[tuple[str, Any]] = [(table_title(x), x) for x in tables]
        if tables == ("storey",):
            options = [("All but penthouses", ALL), *((f"{i + 1}F", i) for i in range(storeys))]
            self._quietly(self.count, value=str(storeys))
        if tuple(options) != self.part.options:
            self._quietly(self.part, options=options, index=0)
        by_storey = tables == ("storey",)
        self._chooser.children = [self.count, self.part, self.own] if by_storey else [self.part]
        table = self.part.value if tables[1:] else tables[0]
        forms = [self._form("", ["name"])] if table == "site" else []
        forms.append(self._form(table))
        for form in forms:
            form.fill(self.draft, self.part.value if by_storey else ALL, self.own.value)
        self.pane.children = [self._chooser, *(form.widget for form in forms)]

    def _form(self, table: str, keys: Sequence[str] = ()) -> Form:
        if table not in self.forms:
            self.forms[table] = Form(table, self.edit, keys)
            set_class(self.forms[table].widget, "tk-wide", not table)
        return self.forms[table]

    def _on(self, widget: widgets.Widget, heard: Callable[[Any], None]) -> None:
        widget.observe(lambda change: None if self._syncing else heard(change.new), "value")

    def _quietly(self, widget: widgets.Widget, **traits: Any) -> None:
        self._syncing = True
        try:
            for name, value in traits.items():
                setattr(widget, name, value)
        finally:
            self._syncing = False
