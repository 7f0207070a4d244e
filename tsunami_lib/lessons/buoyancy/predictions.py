"""What the student predicts in the buoyancy lesson."""

from tsunami_lib.cases.onagawa import OBSERVED_DEPTH, OG01
from tsunami_lib.lessons.buoyancy import dashboards, study
from tsunami_lib.loads.inflow import DISCHARGE
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction

_SUDDEN = dashboards.INFLOW.defaults["rate"]
_LEFT = {"Nearly all": 1.0, "About three fifths": 0.6, "Almost none": 0.0}
_FLOATS = "None: it floats"
_PEAKS = ("Less than the weight", "1 to 1.5 times the weight", "More than 1.5 times the weight")


def _lift() -> Outcome:
    found = study.rise(OG01, OBSERVED_DEPTH)
    why = (
        f"The concrete displaces {found.parts.frame:.0f} kN of water, and the trapped air "
        f"{found.parts.air:.0f} kN, which makes {found.buoyancy:.0f} kN. By this estimate only "
        f"{found.net_weight:.0f} kN is left. Other assumptions leave more, as you will see below."
    )
    left = min(_LEFT, key=lambda text: abs(_LEFT[text] - found.net_weight / OG01.weight))
    return Outcome(left if found.net_weight > 0 else _FLOATS, why, {"depth": OBSERVED_DEPTH})


def _first_limit() -> Outcome:
    found = study.stability(OG01, OBSERVED_DEPTH, 1.0)
    slides, tips = (each.limit or study.DEEPEST for each in (found.sliding, found.tipping))
    why = (
        f"The piles reach their sideways limit at {slides:.1f} m, and their limit in tension at "
        f"{tips:.1f} m. The roof is at {OG01.roof:g} m, and the water came to {OBSERVED_DEPTH:g} m."
    )
    first = min(slides, tips)
    return Outcome(first, why, {"depth": round(first + 0.05, 1)})


def _peak() -> Outcome:
    peak = study.history(OG01, _SUDDEN, DISCHARGE).peak
    share = peak / OG01.weight
    why = (
        f"The rooms cannot keep pace, so they hold extra air for a few seconds. Buoyancy peaks at "
        f"{peak:.0f} kN, which is {share:.2f} times the weight."
    )
    return Outcome(_PEAKS[(share > 1) + (share > 1.5)], why, {"depth": OBSERVED_DEPTH})


# A choice, because a typed "buoyancy equals weight" would by chance be called close.
LIFT = Prediction(
    f"OG-01 weighed about {OG01.weight:.0f} kN. Water comes in at its windows, and rises until the "
    "roof is under. How much of that weight still rests on the ground?",
    _lift,
    options=(*_LEFT, _FLOATS),
    board=dashboards.RISE,
)
FIRST_LIMIT = Prediction(
    f"OG-01 stands flooded on its {OG01.piles:g} piles, with $a = 1$. At what depth does it first "
    "give way, by sliding or by tipping?",
    _first_limit,
    unit="m",
    board=dashboards.STABILITY,
    mark=lambda canvases, guess: marks.guess(canvases[1], guess),
)
PEAK = Prediction(
    f"Suppose that the water rises round OG-01 at {_SUDDEN:g} m/s, to {OBSERVED_DEPTH:g} m. How "
    "large does the buoyancy become while the rooms fill?",
    _peak,
    options=_PEAKS,
    board=dashboards.INFLOW,
)
