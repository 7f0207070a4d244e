"""The predictions of the sensitivity lesson."""

from tsunami_lib.lessons.sensitivity.dashboards import GROWTH, MAP
from tsunami_lib.lessons.sensitivity.study import Block, demands, nine_cases
from tsunami_lib.page.prediction import Outcome, Prediction

# A choice, because a typed "four times" would lie near enough to the outcome to be called close.
_LESS, _MORE = "Less than four times", "More than four times"


def _doubled() -> Outcome:
    low, high = demands(Block(), 10.0, [1.5, 3.0])
    shallow_low, shallow_high = demands(Block(), 5.0, [1.5, 3.0])
    factor = high.base_shear / low.base_shear
    return Outcome(
        _LESS if factor < 4 else _MORE,
        f"It needs {high.base_shear:.2f}, which is {factor:.1f} times as much. The triangle now "
        f"reaches {high.load_height:g} m, and above the roof at {high.roof:g} m it has nothing to "
        "push on. In 5 m of water it barely passes the roof, and the same change multiplies the "
        f"demand by {shallow_high.shear / shallow_low.shear:.1f}.",
        {"a": high.a},
    )


DOUBLED = Prediction(
    "A block of five storeys stands in 10 m of water. With $a = 1.5$ it needs $C_B = 0.77$. In "
    "lesson 1, doubling $a$ multiplied the force on a tall wall by four. How many times as much "
    "strength does this block need with $a = 3$?",
    _doubled,
    options=(_LESS, "Four times", _MORE),
    board=GROWTH,
)

_COUNTS = {"Two or fewer": 2, "Three to six": 6, "Seven or more": 9}


def _matches() -> Outcome:
    lighter = Block(floor_weight=12.5)
    count, from_ground = (
        sum(cell.matches for cell in nine_cases(block)) for block in (lighter, Block(load_from=0))
    )
    return Outcome(
        next(text for text, most in _COUNTS.items() if count <= most),
        f"Only {count} of the nine, where the seismic minimum governs. Each of the others rises by "
        f"{100 * (Block().floor_weight / lighter.floor_weight - 1):.0f} %, which shows in the "
        f"second decimal. With the load counted from the ground, {from_ground or 'none'} match.",
    )


MATCHES = Prediction(
    "Eight of our nine coefficients match the printed ones. How many will still match if the "
    "floors weigh 12.5 kN/m² and not 13?",
    _matches,
    options=tuple(_COUNTS),
)

_RISES, _FALLS = "It rises", "It falls"


def _deeper() -> Outcome:
    before, after = demands(Block(), [10.0, 10.1], 2.0)
    return Outcome(
        _RISES if after.base_shear > before.base_shear else _FALLS,
        f"It goes from {before.base_shear:.2f} to {after.base_shear:.2f}. The rule now asks for "
        f"{after.storeys} storeys and not {before.storeys}. The shear rises by "
        f"{100 * (after.shear / before.shear - 1):.0f} %, but the weight rises by "
        f"{100 * (after.weight / before.weight - 1):.0f} %. The deeper water is no gentler: it has "
        "been given a bigger building.",
        {"depth": after.depth},
    )


DEEPER = Prediction(
    "A site has $a = 2$, and a new hazard map raises its depth from 10.0 m to 10.1 m. The block is "
    "designed afresh by the study's rules. What happens to the $C_B$ that it needs?",
    _deeper,
    options=(_RISES, "It stays the same", _FALLS),
    board=MAP,
)
