"""The exercises of the debris lesson."""

from tsunami_lib.inputs import G
from tsunami_lib.lessons.debris import working
from tsunami_lib.loads import debris
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.resistance.column_loss import ColumnLoss, LoadPath, column_loss
from tsunami_lib.working.step import Step

_BOX = {"width": 2.4, "duration": 0.05}
_WOOD = {"unit_weight": 6.0, "yield_stress": 20e3}


def _fema(mass: float, velocity: float, column: float) -> list[Step]:
    both = working.series_stiffness(80e3, column * 1e3)
    return [
        both,
        *working.estimate(
            debris.fema, velocity=velocity, mass=mass, stiffness=both.result, added_mass=0.3
        ),
    ]


def _loss(
    floors: int, spans: list[float], sagging: float, hogging: float, axial: float = 1200
) -> ColumnLoss:
    """An edge column is lost. The last path runs inwards, to a column that carries double.

    The questions say that the inward girder, too, hinges at both ends.
    """
    paths = [
        LoadPath(
            span=span,
            sagging=sagging,
            hogging=hogging,
            neighbour_axial=2 * axial if index == len(spans) - 1 else axial,
            neighbour_strength=8640,
        )
        for index, span in enumerate(spans)
    ]
    return column_loss(axial, paths, floors)


def _mid_face(axial: float, along: float, inward: float, hogging: float) -> ColumnLoss:
    return _loss(5, [along, along, inward], 300, hogging, axial)


def _share(**given: float) -> list[Step]:
    loss = _mid_face(**given)
    return [*working.girders(loss), working.neighbour_load(loss, 0, "Neighbour in the face")]


EXERCISES = (
    Quiz(
        "debris.which_formula",
        "Choosing a formula",
        "A steel fishing boat may be carried against your building. Which of the five formulas "
        "was made for it?",
        "None of them",
        {
            "Arikawa's": "It is for steel, but it was tested on containers, not on hulls.",
            "FEMA's": "It covers the most objects, but they are timber, logs and containers.",
            "Matsutomi's": "It needs the diameter and the yield stress of a log.",
        },
        "For ships, Note No. 674 suggests checking that the building stands without its outer "
        "columns, or keeping them away with a barrier.",
    ),
    Exercise(
        "debris.log",
        "A log in a bore",
        "A bore carries a log {{diameter}} m across and {{length}} m long at {{velocity}} m/s. The "
        "wood weighs 6 kN/m³ and yields at 20 N/mm². Find the force by Matsutomi's formula.",
        {
            "diameter": (0.3, 0.35, 0.45, 0.5),
            "length": (6, 5, 7, 9, 10),
            "velocity": (4, 3, 4.5, 6, 7),
        },
        lambda **given: working.estimate(
            debris.matsutomi, **given, **_WOOD, added_mass=debris.BORE
        ),
        "In a bore $C = 1.7$. Write the yield stress as 20 000 kN/m², so that "
        "$\\sigma_f/(\\gamma L)$ is a pure number.",
        [
            Mistake(
                "You left the yield stress in N/mm². It is 20 000 kN/m².",
                lambda **given: debris.matsutomi(**given, **_WOOD | {"yield_stress": 20}),
            ),
            Mistake(
                "C = 1.9 is for steady flow. A bore takes 1.7.",
                lambda **given: debris.matsutomi(**given, **_WOOD, added_mass=debris.STEADY_FLOW),
            ),
        ],
    ),
    Exercise(
        "debris.container",
        "A container, by Mizutani",
        "A container of {{mass}} t and 2.4 m width strikes at {{velocity}} m/s. The water runs "
        "{{runup}} m up its back, and the contact lasts 0.05 s. Find the force by Mizutani's "
        "formula.",
        {"mass": (8, 4, 6, 10, 12), "velocity": (4, 3, 5, 6), "runup": (1.5, 1.2, 1.8, 2)},
        lambda **given: working.estimate(debris.mizutani, **given, **_BOX),
        "The first term is the water that pushes from behind. The second stops the container.",
        [
            Mistake(
                "That only stops the container. Add the push of the water behind it.",
                lambda **given: debris.mizutani(**given | {"runup": 0}, **_BOX),
            ),
            Mistake(
                "You used the weight. Momentum needs the mass, in tonnes.",
                lambda mass, **given: debris.mizutani(mass=mass * G, **given, **_BOX),
            ),
        ],
    ),
    Exercise(
        "debris.springs",
        "Two springs, by FEMA",
        "A container of {{mass}} t and stiffness 80 MN/m meets a steel column of stiffness "
        "{{column}} MN/m at {{velocity}} m/s. With $c = 0.3$, find the force by FEMA's formula.",
        {"mass": (2.5, 2.2, 3, 3.8), "velocity": (3, 2, 2.5, 4), "column": (120, 60, 90, 160)},
        _fema,
        "The same force squeezes both springs, so they act in series.",
        [
            Mistake(
                "You took the column as rigid. It gives way too, which softens the blow.",
                lambda column, **given: debris.fema(**given, stiffness=80e3, added_mass=0.3),
            ),
            Mistake(
                "You added the stiffnesses. In series, add their reciprocals.",
                lambda column, **given: debris.fema(
                    **given, stiffness=(80 + column) * 1e3, added_mass=0.3
                ),
            ),
        ],
    ),
    Exercise(
        "debris.girders",
        "What the girders can carry",
        "A column in the middle of a face is lost under {{floors}} levels of girders. Every girder "
        "has a clear span of {{span}} m, $M_s$ = 240 kN·m and $M_h$ = {{hogging}} kN·m. Here the "
        "column above is strong enough to hold the inward girder's sagging moment, so take two "
        "hinges in every girder. What load can they carry away in all?",
        {"floors": (4, 3, 5, 6), "span": (6, 5, 5.5, 6.5, 7), "hogging": (360, 300, 400, 450)},
        lambda floors, span, hogging: working.girders(_loss(floors, [span] * 3, 240, hogging)),
        "Three girders meet the column at each level, and each forms two hinges.",
        [
            Mistake(
                "You counted two girders at each level. A third runs into the building.",
                lambda floors, span, hogging: _loss(floors, [span] * 2, 240, hogging).capacity,
            ),
            Mistake(
                "That is one level. The girders of every level above take part.",
                lambda floors, span, hogging: _loss(1, [span] * 3, 240, hogging).capacity,
            ),
            Mistake(
                "You counted one hinge in each girder. Here there is one at either end.",
                lambda floors, span, hogging: _loss(floors, [span] * 3, 0, hogging).capacity,
            ),
        ],
    ),
    Exercise(
        "debris.neighbour",
        "What a neighbour must carry",
        "Each column in a face carries {{axial}} kN, under five levels of girders with "
        "$M_s$ = 300 kN·m and $M_h$ = {{hogging}} kN·m. Clear spans are {{along}} m along the face "
        "and {{inward}} m inwards. Take two hinges in every girder, the inward one included. "
        "A column in mid-face is lost, and its girders share its load in "
        "proportion to what each can carry. What does the next column in the face now carry?",
        {
            "axial": (1200, 900, 1000, 1100, 1300, 1400, 1500),
            "along": (4.5, 4, 5),
            "inward": (9, 8, 8.5, 9.5),
            "hogging": (420, 380, 460, 500),
        },
        _share,
        "Share the lost load in proportion to the girders' strengths $Q$, then add it to the "
        "neighbour's own load $N_0$.",
        [
            Mistake(
                "That is only the load passed on. The neighbour still carries its own.",
                lambda **given: _mid_face(**given).transferred[0],
            ),
            Mistake(
                "The shares are not equal: a shorter girder carries more.",
                lambda **given: _mid_face(**given | {"inward": given["along"]}).neighbour_loads[0],
            ),
        ],
    ),
    Quiz(
        "debris.disagreement",
        "When the formulas disagree",
        "A refuge stands beside a container yard. Its outer columns are strong enough by one "
        "formula, but not by the other two. What should its designer do?",
        "Check that it stands with a column lost",
        {
            "Design for the mean of the three": "They are rival models, not measurements.",
            "Rely on the formula that is satisfied": "Nothing shows that it is the right one.",
            "Show that the columns carry a container's weight": "A blow is many times the weight.",
        },
        "The guideline offers this route because the force is so uncertain. It needs no guess at "
        "the container's mass, speed or stiffness.",
    ),
)
