"""The predictions of the flume lesson. Each starts from its dashboard's defaults."""

from tsunami_lib.cases.flume import measured
from tsunami_lib.lessons.flume import study
from tsunami_lib.lessons.flume.dashboards import CHANNEL, CURVES, REFINE
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction


def _at_the_wall() -> Outcome:
    found = study.reflection()
    return Outcome(
        100 * found.depth,
        f"That is {found.a:.2f} times the depth of the bore. The wall must take away all of the "
        "stream's momentum, and it can only push back through a deeper pile of water.",
        CHANNEL.presets["After the strike"],
    )


AT_THE_WALL = Prediction(
    "The bore below is 8 cm deep, and its water moves at 1.65 m/s. How deep will the water stand "
    "against the wall just after it strikes?",
    _at_the_wall,
    unit="cm",
    board=CHANNEL,
    mark=lambda canvases, depth: marks.guess(canvases[0], depth),
)

_GREATER = ("The wall's is still greater", "The building's is greater")


def _fast_stream() -> Outcome:
    settings = {"froude": 3.0}
    fast = CURVES.show(**CURVES.defaults | settings).result
    return Outcome(
        _GREATER[fast.building > fast.wall],
        f"The wall has $a = {fast.wall:.2f}$ and the building ${fast.building:.2f}$. The gap "
        "narrows as the stream speeds up, but with $C_d = 2$ the curves never meet.",
        settings,
    )


FAST_STREAM = Prediction(
    "In the slow stream below, a wall has a much greater $a$ than a building with $C_d = 2$, but "
    "the building's curve is the steeper. Which $a$ is greater at $Fr = 3$?",
    _fast_stream,
    options=_GREATER,
    board=CURVES,
)

_FINER = ("It stays within 3 % of it", "It ends up well above it", "It ends up well below it")


def _finer() -> Outcome:
    coarse, fine = (study.refinement(halvings).peak for halvings in (1, 2))
    gap = fine / measured().peak - 1
    return Outcome(
        _FINER[(gap > 0.03) + 2 * (gap < -0.03)],
        f"It goes from {coarse:.1f} to {fine:.1f} N. A finer grid brings the answer nearer to the "
        "solution of the *equations*, which need not be nearer to the experiment.",
        {"halvings": 2},
    )


FINER = Prediction(
    "On 2 cm cells the computed peak is very near the measured one. What does it do on 1 cm cells?",
    _finer,
    options=_FINER,
    board=REFINE,
)
