"""What a lesson writes to get a dashboard or a still figure, and a dashboard in use."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field
from html import escape
from typing import Any
from urllib.parse import parse_qsl, urlencode

from tsunami_lib.page.board import NOT_SETTINGS, board_html, ignored, play_button, progress_html
from tsunami_lib.page.controls import PLAYED, TYPED, Control, Settings, Slider
from tsunami_lib.page.drawing.canvas import Drawing, Plate
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.part import LINK, MORE, RESTORE, button, tab_row
from tsunami_lib.page.typeset.blocks import download_html, notes_html, table_html
from tsunami_lib.page.typeset.prose import inline_html
from tsunami_lib.page.typeset.steps import steps_html
from tsunami_lib.working.step import Step, Table

_SLICE = 0.25  # s of slow work between two answers


@dataclass(frozen=True)
class View:
    """What one setting shows. `result` goes to the plate; the rest stands beneath it."""

    result: Any
    steps: Sequence[Step] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()  # computed, but outside the method's stated scope
    table: Table | None = None
    downloads: Sequence[tuple[str, str, bytes]] = ()  # label, file name, content

    def html(self) -> str:
        return (
            notes_html(self.warnings, "warning")
            + notes_html(self.notes)
            + steps_html(self.steps)
            + (table_html(self.table) if self.table else "")
            + "".join(download_html(*download) for download in self.downloads)
        )


@dataclass(frozen=True)
class Still:
    """A figure with no controls. `make` computes what the plate draws; `caption` is Markdown."""

    plate: Plate
    make: Callable[[], Any]
    caption: str

    def drawing(self, **settings: Any) -> Drawing:
        if settings:
            raise ValueError(f"this figure has no settings, but was given {min(settings)!r}")
        return self.plate.drawing(self.make())

    def html(self) -> str:
        return (
            f'<figure class="tk tk-figure">{picture_html(self.plate, self.make())}'
            f"<figcaption>{inline_html(self.caption)}</figcaption></figure>"
        )


@dataclass(frozen=True)
class Play:
    """A button that runs one slider from its low end to its high end."""

    text: str
    slider: str  # its name; or several with spaces between, of which the one on show is run
    seconds: float = 6.0


@dataclass(frozen=True)
class Dashboard:
    """`show` takes each control by name and returns a View.

    For an impossible combination it raises a ValueError, whose sentence the student reads. A preset
    is a button that changes some defaults; an action computes new settings from the present ones.
    If `show` can be slow, `prepare(seconds, **settings)` does that much of its work ahead and gives
    the share that is done. The page shows progress meanwhile, and the controls stay alive.
    """

    title: str
    controls: tuple[Control, ...]
    show: Callable[..., View]
    plate: Plate
    presets: Mapping[str, Settings] = field(default_factory=dict)
    actions: Mapping[str, Callable[[Settings], Settings]] = field(default_factory=dict)
    play: Play | None = None
    prepare: Callable[..., float] | None = None

    @property
    def defaults(self) -> dict[str, Any]:
        return {control.name: control.default for control in self.controls}

    def visible(self, settings: Settings) -> list[Control]:
        return [each for each in self.controls if each.when is None or each.when(settings)]

    def drawing(self, **settings: Any) -> Drawing:
        if unknown := settings.keys() - self.defaults:
            known = ", ".join(self.defaults)
            raise ValueError(f"a setting must be one of {known}, but is {min(unknown)!r}")
        return self.plate.drawing(self.show(**self.defaults | settings).result)

    def html(self) -> str:
        """At its defaults, with its settings in words: for paper."""
        view = self.show(**self.defaults)
        settings = "; ".join(
            f"{each.label}: {each.shown(each.default)}" for each in self.visible(self.defaults)
        )
        return (
            f'<figure class="tk tk-figure"><b>{escape(self.title)}</b>'
            f"{picture_html(self.plate, view.result)}"
            f"<figcaption>{escape(settings)}.</figcaption>{view.html()}</figure>"
        )

    def live(self, name: str) -> "LiveDashboard":
        return LiveDashboard(name, self, self.defaults)


@dataclass
class LiveDashboard:
    """A `Part`."""

    name: str
    dashboard: Dashboard
    settings: dict[str, Any]
    tab: str = ""
    notes: list[str] = field(default_factory=list)
    between: Settings = field(default_factory=dict)  # drawn while it plays, but never saved
    done: float = 1.0  # the first picture is computed whole, since a page may have no script
    _kept: dict[str, tuple[Any, str]] = field(default_factory=dict)

    def hear(self, name: str, value: str) -> None:
        if name != MORE:
            self._take(name, value)
        if prepare := self.dashboard.prepare:
            self.done = prepare(_SLICE, **self.settings)

    def _take(self, name: str, value: str) -> None:
        board, self.notes, self.between = self.dashboard, [], {}
        control = self._control(name.partition(":")[0])
        try:
            if name == LINK:
                self._follow(value)
            elif name == RESTORE:
                self._follow(value)
                self.notes = []
            elif name == ":tab":
                self.tab = value
            elif name == ":preset":  # Reset is the preset with no name
                self.settings = board.defaults | dict(board.presets.get(value, {}))
            elif name == ":action":
                self.settings |= board.actions[value](self.settings)
            elif isinstance(control, Slider) and name.endswith(TYPED):
                self.settings[control.name] = control.typed(value)
            elif isinstance(control, Slider) and name.endswith(PLAYED):
                self.settings[control.name] = control.nearest(float(value))
                self.between = {control.name: control.nearest(float(value), parts=10)}
            elif control and name == control.name:
                self.settings[name] = control.read(value)
        except ValueError as refusal:
            self.notes = str(refusal).splitlines()

    def html(self) -> str:
        board, settings = self.dashboard, self.settings

        def output() -> str:
            if self.done < 1:
                return progress_html(self.done)
            view = board.show(**settings | dict(self.between))
            return picture_html(board.plate, view.result) + view.html()

        buttons = [
            play_button(*astuple(board.play)) if board.play else "",
            *(button(text, ":preset", text) for text in board.presets),
            *(button(text, ":action", text, class_="tk-primary") for text in board.actions),
            button("Reset", ":preset"),
        ]
        # Every setting, so that a link outlives a change of defaults.
        written = {each.name: each.write(settings[each.name]) for each in board.controls}
        query, controls = urlencode({"board": self.name, **written}), "".join(self._controls())
        return board_html(
            self.name, board.title, query, "".join(buttons), controls, output, self.notes
        )

    def _control(self, name: str) -> Control | None:
        return next((each for each in self.dashboard.controls if each.name == name), None)

    def _controls(self) -> Iterator[str]:
        visible = self.dashboard.visible(self.settings)
        tabs = list(dict.fromkeys(control.tab for control in visible if control.tab))
        tab = self.tab if self.tab in tabs else next(iter(tabs), "")
        # Hidden ones stay in place, so that the control in use keeps the focus.
        for tabbed in (False, True):
            yield tab_row(tabs, tab) * tabbed
            for control in self.dashboard.controls:
                if bool(control.tab) == tabbed:
                    shown = control in visible and control.tab in ("", tab)
                    yield self._written(control, self.settings[control.name], not shown)

    def _written(self, control: Control, *state: Any) -> str:
        """A move changes one control, so the HTML of the others is kept."""
        if self._kept.get(control.name, (None,))[0] != state:
            self._kept[control.name] = state, control.html(*state)
        return self._kept[control.name][1]

    def _follow(self, query: str) -> None:
        """Take the settings from a shared link. A bad one is left at its default, with a note."""
        self.settings, notes = self.dashboard.defaults, []
        for name, text in parse_qsl(query, keep_blank_values=True):
            if control := self._control(name):
                try:
                    self.settings[name] = control.read(text)
                except ValueError as rule:
                    notes.append(ignored(text, f"“{control.label}” {rule}"))
            elif name not in NOT_SETTINGS:
                notes.append(ignored(name, "there is no such control"))
        self.notes = notes[:8]
