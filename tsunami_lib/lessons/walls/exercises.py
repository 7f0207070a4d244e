"""The exercises of the wall lesson. Their walls are the kit's own."""

from tsunami_lib.lessons.walls import working
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.resistance import walls
from tsunami_lib.resistance.sections import BAR_AREA_MM2
from tsunami_lib.resistance.walls import Hinges, WallMechanism
from tsunami_lib.working import pressure as pressure_working
from tsunami_lib.working.step import Step

# Each question stands alone on a problem sheet, so both that need the volume give it.
_VOLUME = "The folded shape sweeps the volume $V = d\\,H_0\\,(B/2 - b/3)$, where $d = H_0 - H_1$."


def _hinge(count: float, depth: float) -> Step:
    return working.beam_moment(count * BAR_AREA_MM2["D13"], 325, depth, "M_u", "Hinge strength")


def _tall(side: float, ridge: float) -> WallMechanism:
    return WallMechanism(8, 6, side, ridge, ridge)


def _hinges(vertical: float, horizontal: float) -> Hinges:
    return Hinges(vertical, vertical, vertical, horizontal, horizontal)


def _internal(side: float, ridge: float, vertical: float, horizontal: float) -> list[Step]:
    wall = _tall(side, ridge)
    return [working.reach(wall), working.internal_work(wall, _hinges(vertical, horizontal))]


def _low(width: float, side: float = 1.5) -> WallMechanism:
    return WallMechanism(width, 3, side, 1.5, 1.5)


def _external(width: float, side: float, front: float, back: float) -> list[Step]:
    wall = _low(width, side)
    volume = working.swept_volume(wall)
    return [working.reach(wall), volume, working.submerged_work(wall, front, back)]


def _implied(work: float, back: float, passing: float) -> list[Step]:
    collapse = working.submerged_collapse(_low(6), work, back)
    a = working.implied_coefficient(collapse.result, passing)
    return [working.swept_volume(_low(6)), collapse, a]


def _punching(width: float, thickness: float, strength: float) -> list[Step]:
    wall = WallMechanism(width, 7, 1, 1, 1)
    capacity = working.punching_capacity(wall, thickness, 18)
    force = pressure_working.wave_force(0, 7, 7, 1, width, "Q_t", "Force, with a = 1")
    return [force, capacity, working.punched("M", strength, force.result, capacity.result)]


EXERCISES = (
    Exercise(
        "walls.hinge_strength",
        "Strength of a hinge",
        "A wall is {{thickness}} mm thick. A hinge line crosses {{count}} D13 tension bars, each "
        "of 126.7 mm², whose centres lie {{cover}} mm from the stretched face. Find its strength "
        "for $\\sigma_y$ = 325 N/mm².",
        {"thickness": (180, 150, 200, 250), "count": (20, 12, 16, 24, 30), "cover": (50, 40, 60)},
        lambda thickness, count, cover: [_hinge(count, thickness - cover)],
        "The effective depth runs from the squeezed face to the bars: {{thickness}} − {{cover}} "
        "mm. Dividing by $10^6$ turns N·mm into kN·m.",
        [
            Mistake(
                "You used the whole thickness. The effective depth stops at the bars.",
                lambda thickness, count, cover: _hinge(count, thickness).result,
            ),
            Mistake(
                "The lever arm is only 0.9 of the effective depth.",
                lambda thickness, count, cover: _hinge(count, thickness - cover).result / 0.9,
            ),
        ],
    ),
    Exercise(
        "walls.internal_work",
        "Internal work",
        "A wall 8 m wide and 6 m high folds with $b$ = {{side}} m and $H_1 = H_2$ = {{ridge}} m. "
        "The top, base and across hinges each have a strength of {{vertical}} kN·m. Each edge and "
        "each upright hinge has {{horizontal}} kN·m. Find the internal work $W_0$ for one radian "
        "at the top.",
        {
            "side": (2.5, 2, 3),
            "ridge": (2, 2.4, 2.5),
            "vertical": (120, 100, 150, 160),
            "horizontal": (80, 60, 70),
        },
        _internal,
        "Multiply each strength by its own rotation. The wall has two sides.",
        [
            Mistake(
                "You counted one side. The left and the right both have an edge and an upright.",
                lambda side, ridge, **strengths: walls.internal_work(
                    _tall(side, ridge), _hinges(**strengths), sides=1
                ),
            ),
            Mistake(
                "The across hinge turns as much as the top and the base together: 1 + d/H₂.",
                lambda **givens: _internal(**givens)[-1].result - givens["vertical"],
            ),
        ],
    ),
    Exercise(
        "walls.external_work",
        "External work on a submerged wall",
        "A wall $B$ = {{width}} m wide and $H_0$ = 3 m high folds with $b$ = {{side}} m and "
        "$H_1 = H_2$ = 1.5 m. Water stands {{front}} m deep in front and {{back}} m deep behind. "
        "Find the external work $W$ for one radian at the top. " + _VOLUME,
        {"width": (5, 4, 7, 8), "side": (1.5, 1.2, 1.8), "front": (6.5, 6, 7), "back": (4, 3.5)},
        _external,
        "Both surfaces are above the wall, so the net pressure is the same everywhere. The work "
        "is that pressure times the volume.",
        [
            Mistake(
                "You left out the water behind the wall, which pushes back.",
                lambda width, side, front, back: walls.external_work(_low(width, side), front),
            ),
            Mistake(
                "You moved the whole wall by d. Only the ridge moves that far.",
                lambda width, side, front, back: (
                    walls.net_force(_low(width), front, back) * _low(width).reach
                ),
            ),
        ],
    ),
    Exercise(
        "walls.implied_a",
        "From a ruin to a",
        "A wall $B$ = 6 m wide and $H_0$ = 3 m high folded with $b = H_1 = H_2$ = 1.5 m. Its "
        "internal work is $W_0$ = {{work}} kN·m for one radian at the top. The marks show {{back}} "
        "m of water inside, {{passing}} m beside the building and 8 m on its front. Assume that "
        "the inside had already flooded to its mark. What $a$ does the wall's strength imply? "
        + _VOLUME,
        {"work": (350, 300, 325, 400), "back": (3.5, 3.2, 3.8, 4), "passing": (5, 4.5, 5.5)},
        _implied,
        "The wall is submerged on both faces, so $W$ is the net pressure times $V$. Solve "
        "$W = W_0$ for the depth in front, and divide by the depth beside the building.",
        [
            Mistake(
                "The front mark includes the pile-up. Divide by the depth that passed beside.",
                lambda work, back, passing: _implied(work, back, 8)[-1].result,
            ),
            Mistake(
                "That is only the difference in level. Add the depth inside before you divide.",
                lambda work, back, passing: (_implied(work, back, 1)[-1].result - back) / passing,
            ),
        ],
    ),
    Exercise(
        "walls.punching",
        "Punching shear",
        "A wall is {{width}} m wide, 7 m high and {{thickness}} mm thick, with $\\sigma_b$ = "
        "18 N/mm². It is held on all four edges, and water stands level with its top on one side. "
        "What is left of a hinge strength of {{strength}} kN·m after the reduction for punching "
        "shear?",
        {"width": (4, 3.5, 4.5, 5), "thickness": (150, 120, 180), "strength": (60, 40, 80, 90)},
        _punching,
        "The sheared area is the perimeter times the thickness. N/mm² × mm × m gives kN.",
        [
            Mistake(
                "That is the strength lost. Give what is left.",
                lambda **givens: givens["strength"] - _punching(**givens)[-1].result,
            ),
            Mistake(
                "You sheared one width and one height. The perimeter has two of each.",
                lambda **givens: 2 * _punching(**givens)[-1].result - givens["strength"],
            ),
        ],
    ),
    Quiz(
        "walls.upper_bound",
        "The governing pattern",
        "Three hinge patterns for one wall give collapse depths of 6.1, 6.4 and 7.0 m. What do you "
        "know about the true collapse depth of this rigid-plastic wall?",
        "It is 6.1 m or less",
        {
            "It is exactly 6.1 m": "A pattern that you have not tried may be weaker still.",
            "It is between 6.1 and 7.0 m": "The wall already has a way to fold at 6.1 m.",
            "It is 7.0 m or more": "The wall folds in the first way that it can, not the last.",
        },
        "Every possible mechanism gives an upper bound, so the lowest one found is the best.",
    ),
    Quiz(
        "walls.judgement",
        "What the ruin allows",
        "A wall on an open shore was torn out completely. Its strength implies $a$ = 1.2. A "
        "colleague wants to design a refuge next door for $a$ = 1.2. What do you reply?",
        "No: the load may have been far greater",
        {
            "Yes: it was measured on this very site": "What was found is the wall's strength. "
            "Would the ruin look any different after twice the load?",
            "Yes, if the inside is assumed to have flooded": "That raises the implied value, but "
            "it is still only the load at which the wall gave way.",
            "No: a smaller value would do, since the wall failed": "Failure shows that the load "
            "was at least the strength, not at most.",
        },
        "A wall that was destroyed shows only that the load reached its strength. To limit the "
        "load from above you need something that stood, or that only just failed. Nor need the "
        "next tsunami be like the last.",
    ),
)
