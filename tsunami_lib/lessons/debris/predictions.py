"""The predictions of the debris lesson."""

from tsunami_lib.inputs import G
from tsunami_lib.lessons.debris import dashboards
from tsunami_lib.lessons.debris.lost_column import Frame, lose_column
from tsunami_lib.lessons.debris.study import Column, Log, impact
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction

_CHANGES = ("Twice the storeys", "The longer spans", "They are about equal")
_PLACES = ("The corner column", "The one in mid-face")


def _log() -> Outcome:
    result = impact(Log(), Column(), 5.0)
    least, most = min(result.forces.values()), max(result.forces.values())
    return Outcome(
        most,
        f"That is {most / (G * result.body.mass):.0f} times its weight. Yet the smallest estimate "
        f"for the same blow is {least:.0f} kN: they differ by a factor of {result.scatter:.1f}.",
        {"velocity": result.velocity},
    )


LOG = Prediction(
    "A log of 0.6 t weighs 6 kN. It strikes the column at 5 m/s, and three formulas apply. How "
    "large is the largest of their three forces?",
    _log,
    unit="kN",
    board=dashboards.IMPACT,
    mark=lambda canvases, guess: marks.guess(canvases[1], guess),
)


def _girder_ratio(frame: Frame, corner: bool = False) -> float:
    loss = lose_column(frame, corner).loss
    return loss.axial / loss.capacity


def _harder() -> Outcome:
    spans = {"span_x": 8.0, "span_y": 8.0}
    frames = Frame(), Frame(storeys=10), Frame(span_x=spans["span_x"], span_y=spans["span_y"])
    first, tall, wide = map(_girder_ratio, frames)
    return Outcome(
        _CHANGES[2 if abs(wide / tall - 1) < 0.1 else wide > tall],
        f"The ratio $N/R$ starts at {first:.2f}. With ten storeys it is {tall:.2f}: each new floor "
        f"brings its own girders, so $n$ cancels. With 8 m spans it is {wide:.2f}: the load grows "
        "with the square of the span while $Q$ falls, so the ratio goes roughly with the cube.",
        spans,
    )


HARDER = Prediction(
    "A frame of five storeys with 6 m spans loses a column in mid-face. Which would be harder on "
    "its girders: twice the storeys, or spans of 8 m both ways?",
    _harder,
    options=_CHANGES,
    board=dashboards.LOSS,
)


def _corner() -> Outcome:
    face, corner = (_girder_ratio(Frame(), corner) for corner in (False, True))
    return Outcome(
        _PLACES[face > corner],
        f"$N/R$ is {corner:.2f} at the corner and {face:.2f} in mid-face. The corner has half the "
        "load, but its two cantilevers have less than half the strength. With equal bays that is "
        "so whenever $M_s > M_h/2$.",
    )


CORNER = Prediction(
    "A corner column carries half the load of one in mid-face. With $M_s$ = 250 kN·m and $M_h$ = "
    "350 kN·m, which loss is harder on the girders?",
    _corner,
    options=_PLACES,
)
