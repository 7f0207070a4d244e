"""The exercises of the frames lesson."""

from tsunami_lib.lessons.frames import exercise_sketches as sketches
from tsunami_lib.lessons.frames.exercise_sketches import SketchedExercise
from tsunami_lib.page.exercise import Mistake, Quiz
from tsunami_lib.resistance.frames import mechanism_capacity, storey_mechanism
from tsunami_lib.resistance.members import plastic_moment
from tsunami_lib.resistance.routes import concrete_factor, route_capacity
from tsunami_lib.resistance.sections import column_moment
from tsunami_lib.working import frames as working
from tsunami_lib.working.step import Step

_YIELD = 300  # N/mm², as for the surveyed frames
_SECTION = {
    "bar_area_mm2": 2000.0,
    "yield_n_mm2": 380.0,
    "width_mm": 600.0,
    "depth_mm": 600.0,
    "concrete_n_mm2": 24.0,
}


def _steel(modulus: float) -> float:
    return plastic_moment(modulus_cm3=modulus, yield_n_mm2=_YIELD)


def _portal(height: float, column: float, beam: float) -> list[Step]:
    hinges = {"M_c": (2, _steel(column)), "M_b": (2, _steel(beam))}
    return [
        working.plastic_moment("M_c", column, _YIELD, "Column"),
        working.plastic_moment("M_b", beam, _YIELD, "Beam"),
        working.mechanism_capacity(hinges, [1], [height], "Virtual work"),
    ]


def _two_storeys(height: float, column: float, beam: float, ratio: float) -> list[Step]:
    hinges = {"M_c": (2, column), "M_b": (4, beam)}
    return [working.mechanism_capacity(hinges, [ratio, 1], [height, 2 * height], "Virtual work")]


def _buoyed(weight: float, uplift: float, height: float) -> list[Step]:
    axial = working.mean_axial(weight, uplift, 4)
    moment = working.column_moment(_SECTION, axial.result)
    return [axial, moment, working.storey_mechanism(4, moment.result, height)]


def _storey(axial: float, height: float, fixed_base: bool = True) -> float:
    return storey_mechanism(4, column_moment(**_SECTION, axial=axial), height, fixed_base)


def _route(route: str, walls: float, columns: float, concrete: float) -> float:
    return route_capacity(route, wall_area=walls, column_area=columns, concrete_n_mm2=concrete)


def _earthquake(
    route: str, storeys: float, weight: float, height: float, storey: int
) -> list[Step]:
    count = round(storeys)
    return working.seismic_requirement(route, [height] * count, [weight] * count, storey)


EXERCISES = (
    SketchedExercise(
        "frames.portal",
        "A steel portal",
        "A portal frame with fixed bases is {{height}} m high. Its columns have $Z_p$ = {{column}} "
        "cm³, its beam has $Z_p$ = {{beam}} cm³, and $\\sigma_y$ = 300 N/mm². What force at the "
        "beam makes it a mechanism? Ignore axial force.",
        {"height": (4.5, 3.5, 4, 5), "column": (1400, 1300, 1600, 1800), "beam": (900, 800, 1100)},
        _portal,
        "Two hinges form at the feet. At each corner the weaker member yields, which is the beam. "
        "For a lean of one radian the beam moves by $\\delta_1 = H$.",
        [
            Mistake(
                "At each corner the beam is weaker than the column, so the hinge forms there.",
                lambda height, column, beam: storey_mechanism(2, _steel(column), height),
            ),
            Mistake(
                "The bases are fixed, so the two hinges at the feet do work as well.",
                lambda height, column, beam: storey_mechanism(2, _steel(beam), height, False),
            ),
        ],
        sketch=sketches.PORTAL,
    ),
    SketchedExercise(
        "frames.whole_frame",
        "A mechanism of two storeys",
        "A single-bay frame with fixed bases has two storeys of {{height}} m. Columns yield at "
        "{{column}} kN·m and beams at {{beam}} kN·m. The force on the lower beam is {{ratio}} "
        "times that on the roof. What total force drives the mechanism with hinges at both feet "
        "and at all four beam ends?",
        {
            "height": (3.5, 3, 4),
            "column": (600, 550, 700, 800),
            "beam": (200, 150, 180),
            "ratio": (2.5, 2, 3),
        },
        _two_storeys,
        "The columns stay straight. For a lean of one radian the floors move by $H$ and $2H$, and "
        "all six hinges turn by one radian. Only the ratio of the forces matters.",
        [
            Mistake(
                "The roof moves twice as far as the floor below it.",
                lambda height, column, beam, ratio: mechanism_capacity(
                    2 * column + 4 * beam, [ratio, 1], [height, height]
                ),
            ),
            Mistake(
                "That is the force on the roof alone. Add the force on the lower beam.",
                lambda ratio, **frame: _two_storeys(ratio=ratio, **frame)[-1].result / (ratio + 1),
            ),
        ],
        sketch=sketches.TWO_STOREYS,
    ),
    SketchedExercise(
        "frames.buoyancy",
        "A storey under water",
        "Four concrete columns, fixed at both ends and {{height}} m high, share a weight of "
        "{{weight}} kN equally. Each is 600 mm square, with tension bars of $a_t$ = 2000 mm², "
        "$\\sigma_y$ = 380 N/mm² and $F_c$ = 24 N/mm². Find the storey's lateral capacity when "
        "buoyancy takes {{uplift}} kN off that total weight.",
        {
            "weight": (4800, 4000, 4400, 5200, 6000),
            "uplift": (2800, 2000, 2400, 3200),
            "height": (3.5, 3, 4),
        },
        _buoyed,
        "Subtract the buoyancy first. In kN and m, $T_y = a_t\\sigma_y$ and $N_0 = bDF_c$.",
        [
            Mistake(
                "That is the capacity on dry land. Buoyancy takes compression off the columns.",
                lambda weight, uplift, height: _storey(weight / 4, height),
            ),
            Mistake(
                "Each column has two hinges, one at each end.",
                lambda weight, uplift, height: _storey((weight - uplift) / 4, height, False),
            ),
            Mistake(
                "Each column takes only a quarter of the net weight.",
                lambda weight, uplift, height: _storey(weight - uplift, height),
            ),
        ],
        sketch=sketches.BUOYED,
    ),
    SketchedExercise(
        "frames.route",
        "Capacity by route 1",
        "A storey has {{walls}} m² of bearing wall along the flow and {{columns}} m² of columns, "
        "with $F_c$ = {{concrete}} N/mm². Find $Q_u$ by route 1.",
        {"walls": (6, 5, 7, 8, 9), "columns": (4.5, 3.5, 4, 5.5), "concrete": (27, 21, 24, 30)},
        lambda walls, columns, concrete: [
            working.concrete_factor(concrete),
            working.route_capacity("1", walls, columns, concrete),
        ],
        "The coefficients are stresses in N/mm², and 1 N/mm² on 1 m² is 1000 kN.",
        [
            Mistake(
                "You left out α, the factor for stronger concrete.",
                lambda walls, columns, concrete: (
                    _route("1", walls, columns, concrete) / concrete_factor(concrete)
                ),
            ),
            Mistake(
                "That is route 2-2. Route 1 gives walls 2.5 and columns 0.7.",
                lambda walls, columns, concrete: _route("2-2", walls, columns, concrete),
            ),
        ],
        sketch=sketches.PLAN,
    ),
    SketchedExercise(
        "frames.condition",
        "The condition for route 2",
        "A concrete block has {{storeys}} storeys of {{height}} m, and each floor weighs "
        "{{weight}} kN. With $Z = 1$ and a period of 0.02 s for each metre of height, what is the "
        "least $Q_u$ that routes 2-1 and 2-2 allow in the third storey (3F)?",
        {"storeys": (6, 5, 7, 8), "height": (3.5, 3, 3.2), "weight": (3600, 3000, 4200, 5000)},
        lambda **block: _earthquake("2-1", **block, storey=2),
        "3F carries every floor but the lowest two. That gives both $W$ and its share $\\alpha_i$.",
        [
            Mistake(
                "That is route 1's condition. Route 2 asks for 0.75 of it.",
                lambda **block: _earthquake("1", **block, storey=2)[-1].result,
            ),
            Mistake(
                "You left out Ai, which is 1 only in the first storey.",
                lambda **block: (
                    (steps := _earthquake("2-1", **block, storey=2))[-1].result / steps[-2].result
                ),
            ),
        ],
        sketch=sketches.BLOCK,
    ),
    Quiz(
        "frames.upper_bound",
        "Three guesses",
        "You try three mechanisms for one frame and one shape of load, and get 620, 540 and "
        "580 kN. What do you know about its capacity?",
        "It is 540 kN or less",
        {
            "It is exactly 540 kN": "A mechanism that you did not try may need less.",
            "It is 620 kN or more": "The frame fails in the easiest way, not the hardest.",
            "It is between 540 and 620 kN": "Every mechanism errs on the same side.",
        },
        "Each assumed mechanism gives an upper bound, so the lowest is the best that you have.",
    ),
    Quiz(
        "frames.review",
        "Would you accept it?",
        "A colleague assumes a storey mechanism for a concrete frame, takes the axial forces on "
        "dry land, and finds 2100 kN. The tsunami asks 2000 kN. What do you reply?",
        "Not shown yet: both assumptions can overstate the capacity",
        {
            "Satisfied, with 5 % to spare": "On which side does a guessed mechanism err?",
            "Satisfied: the two assumptions err on opposite sides": (
                "What does buoyancy do to a lightly compressed column?"
            ),
            "Not satisfied: the capacity must be under 2000 kN": (
                "It may be, but nothing here says how much lower it is."
            ),
        },
        "A guessed mechanism is an upper bound, and buoyancy weakens ordinary columns. Ask for a "
        "pushover with the tsunami's shape of load and with buoyancy.",
    ),
)
