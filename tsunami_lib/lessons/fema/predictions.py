"""The predictions of the lesson on Japan and FEMA."""

from tsunami_lib.lessons.fema.dashboards import BUILDING, PANEL, SLOPE
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction

_JAPAN, _SAME, _FEMA = _WHOSE = ("Japan's", "Within 5 % of each other", "FEMA's")


def _larger(by_japan: float, by_fema: float) -> str:
    if max(by_japan, by_fema) <= 1.05 * min(by_japan, by_fema):
        return _SAME
    return _JAPAN if by_japan > by_fema else _FEMA


def _uphill() -> Outcome:
    settings = BUILDING.presets["High and shallow"]
    found = BUILDING.show(**BUILDING.defaults | dict(settings)).result
    return Outcome(
        _larger(found.japan, found.impulse),
        f"FEMA gives {found.impulse:.0f} kN and Japan {found.japan:.0f} kN. Japan sees only the "
        f"{found.site.depth:g} m on the map. FEMA raises the water's level above the sea from "
        f"{found.site.mapped_runup:g} m to {found.site.runup:g} m, and so designs for a depth of "
        f"{found.site.fema_depth:.1f} m.",
        settings,
    )


UPHILL = Prediction(
    "The building below stands in 6 m of mapped water, on ground 4 m above the sea, and Japan's "
    "force is more than twice FEMA's. Another like it stands in 2 m of water, on ground at 12 m. "
    "Whose force is larger there?",
    _uphill,
    options=_WHOSE,
    board=BUILDING,
)


def _inland() -> Outcome:
    settings = {"position": 0.9}  # at 0.85, scaling a with the position would come close by luck
    before, after = (SLOPE.show(**SLOPE.defaults | x).result for x in ({}, settings))
    return Outcome(
        float(after.site.impulse_a),
        f"On each metre of width FEMA's force falls from {before.impulse:.0f} kN to "
        f"{after.impulse:.0f} kN. But Japan's triangle goes with $h^2$, and $h$ has fallen from "
        f"{before.site.depth:g} m to {after.site.depth:g} m. It takes a larger $a$ to keep up.",
        settings,
    )


INLAND = Prediction(
    "Where the ground is at 0.40 of the mapped run-up, $a_F = 0.99$. Walk inland to 0.90, and "
    "FEMA's force falls to less than a quarter. What is $a_F$ there?",
    _inland,
    board=SLOPE,
    mark=lambda canvases, guess: marks.guess(canvases[1], guess),
)


def _watertight() -> Outcome:
    settings = PANEL.presets["FEMA's example"]
    found = PANEL.show(**PANEL.defaults | dict(settings)).result
    return Outcome(
        _larger(found.japan, found.fema),
        f"FEMA gives {found.fema:.0f} kN and Japan {found.japan:.0f} kN. Both triangles happen to "
        f"be {found.load_height:g} m high, so only the weight of the water separates them.",
        settings,
    )


WATERTIGHT = Prediction(
    "The panel below is on the example site, with $a = 2$. Now take $a = 1.5$, at which Japan's "
    "force on the whole building was 2.3 times FEMA's. Whose force on the panel is larger?",
    _watertight,
    options=_WHOSE,
    board=PANEL,
)
