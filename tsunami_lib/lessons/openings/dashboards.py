"""The dashboards of the openings lesson."""

from collections.abc import Sequence
from dataclasses import asdict, fields
from typing import Any

from tsunami_lib.cases import openings as cases
from tsunami_lib.cases.openings import BAYS, CLEAR_HEIGHT, CLEAR_WIDTH, Storey
from tsunami_lib.cases.openings import comparisons as comparisons
from tsunami_lib.lessons.openings import figures, working
from tsunami_lib.lessons.openings import study as studies
from tsunami_lib.page.controls import Choice, Settings, Slider
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working.step import Step, Table

DEPTH = Slider("depth", "Inundation depth", "h", "m", 1.0, 15.0, 0.1, 5.0)
COEFFICIENT = Slider("a", "Depth coefficient", "a", "", 1.5, 3.0, 0.05, 3.0)
_LAYOUTS = cases.layouts()
_FIRST = _LAYOUTS["Flats"]
_REPORTED_GAP = 0.1


def _steps(result: studies.Facade, brief: bool) -> list[Step]:
    load = result.by_width
    windows = {
        f"{int(band.bottom // cases.STOREY_HEIGHT) + 1}F": band
        for band in load.bands
        if band.openings
    }
    return [
        working.solid_force(load),
        working.net_force(load, windows),
        *([] if brief else [working.opening_scale(load)]),  # the picture gives γ too
        working.width_force(load),
        working.area_force(result.by_area),
    ]


def _view(shown: Any, result: studies.Facade, table: Table | None = None) -> View:
    size = f"{100 * abs(result.gap):.1f}"
    verdict = f"The area method gives {size} % {'more' if result.gap > 0 else 'less'} than the "
    verdict = "The two methods agree." if size == "0.0" else f"{verdict}width method."
    sentence = f"Opening ratio ζ = {result.by_area.opening_ratio:.3f}. {verdict}"
    steps = _steps(result, brief=table is not None)  # or the table would not fit the screen
    if abs(result.gap) > _REPORTED_GAP:
        warning = f"{sentence} That is beyond the reported 10 %."
        return View(shown, steps, warnings=[warning], table=table)
    return View(shown, steps, [sentence], table=table)


def _window(head: float, width: float, depth: float) -> View:
    result = studies.window(head, width, depth)
    load, band = result.load, result.band
    steps = [
        working.head_integral(load, band.bottom, band.top, "1", "White slice"),
        working.window_saving(load, band),
    ]
    share = f"{100 * result.saving / load.solid_force:.1f} %"
    note = f"The window saves {share} of the {number(load.solid_force)} kN on a blank wall."
    if load.gamma < 1:
        note += " That is the most allowed, for a reason given below."
    return View(result, steps, [note])


WINDOW = Dashboard(
    "One window in a wall, with a = 3",
    (
        Slider("head", "Window head", "z_2", "m", studies.WINDOW_HEIGHT, 9.5, 0.05, 2.0),
        Slider("width", "Window width", "b", "m", 1.0, 8.0, 0.1, 6.0),
        Slider("depth", "Inundation depth", "h", "m", 1.0, 4.0, 0.05, 3.0),
    ),
    _window,
    figures.WINDOW,
    play=Play("Lift the window", "head"),
)


def _floor(window_width: float, window_height: float, where: str, depth: float, a: float) -> View:
    result = studies.sweep(window_width, window_height, where, depth, a)
    return _view(result, result.facade)


FLOOR = Dashboard(
    "Windows and the lower limit of 0.7",
    (
        Slider("window_width", "Window width", "b", "m", 0.0, CLEAR_WIDTH, 0.05, 2.6),
        Slider("window_height", "Window height", "H_w", "m", 0.5, CLEAR_HEIGHT, 0.1, 2.4),
        Choice(
            "where",
            "Windows in",
            {"all": "every storey", "low": "1F and 2F only", "high": "3F to 5F only"},
            "all",
        ),
        DEPTH,
        COEFFICIENT,
    ),
    _floor,
    figures.SWEEP,
    presets={
        "Small windows": {"window_width": 1.2},
        "All glass": {"window_width": CLEAR_WIDTH, "window_height": CLEAR_HEIGHT},
        "Low only": {"where": "low"},
        "High only": {"where": "high"},
    },
    play=Play("Widen the windows", "window_width"),
)


def _storey_controls(floor: int, start: Storey) -> list[Slider]:
    def built(settings: Settings) -> bool:
        return bool(settings["count"] >= floor)

    def walled(settings: Settings) -> bool:
        return built(settings) and settings[f"open_bays_{floor}"] < BAYS

    tab = f"{floor}F"

    def slider(name: str, symbol: str, unit: str, high: float, step: float) -> Slider:
        text, default = f"{tab} {name.replace('_', ' ')}", getattr(start, name)
        when = built if name == "open_bays" else walled
        return Slider(
            f"{name}_{floor}", text, symbol, unit, 0, high, step, default, tab=tab, when=when
        )

    return [
        slider("open_bays", "k", "", BAYS, 1),
        slider("window_width", "b", "m", CLEAR_WIDTH, 0.1),
        slider("window_height", "H_w", "m", CLEAR_HEIGHT, 0.1),
    ]


def _settings(storeys: Sequence[Storey]) -> Settings:
    return {"count": len(storeys)} | {
        f"{name}_{floor}": value
        for floor, storey in enumerate(storeys, 1)
        for name, value in asdict(storey).items()
    }


def _shear_table(spreads: list[studies.Spread]) -> Table:
    shears = [f"{floor}F (kN)" for floor, _ in enumerate(spreads[0].shears, 1)]
    return Table(
        ("Method", "Base shear (kN)", *shears, "Base moment (kN·m)"),
        [
            (name, *(number(value, 1) for value in (each.load.force, *each.shears, each.moment)))
            for name, each in zip(("No windows", "Width", "Area"), spreads, strict=True)
        ],
    )


def _editor(depth: float, a: float, count: int, **by_storey: Any) -> View:
    storeys = [
        Storey(*(by_storey[f"{field.name}_{floor}"] for field in fields(Storey)))
        for floor in range(1, count + 1)
    ]
    result = studies.facade(storeys, depth, a)
    spreads = studies.spreads(result)
    return _view((result, spreads), result, _shear_table(spreads))


EDITOR = Dashboard(
    "Edit a facade, storey by storey",
    (
        DEPTH,
        COEFFICIENT,
        Slider("count", "Storeys", "n", "", 1, len(_FIRST), 1, len(_FIRST)),
        *(each for start in enumerate(_FIRST, 1) for each in _storey_controls(*start)),
    ),
    _editor,
    figures.FACADE,
    presets={name: _settings(each) for name, each in _LAYOUTS.items()},
)

IDEA = Still(
    figures.IDEA,
    lambda: studies.facade(_LAYOUTS["Pilotis"][:3], depth=7.0, a=2.0),
    "Orange is loaded. Windows and open bays both let water in, but only an open bay is sure to "
    "let it out again. A cross marks an open bay.",
)

BANDS = Still(
    figures.BANDS,
    lambda: studies.slices(cases.two_bands()),
    "The guideline's example, drawn with our own dimensions. Each $X$ is a slice of the triangle, "
    "and $X_{all}$ is their sum.",
)
