"""The exercises of the design check lesson."""

from tsunami_lib.lessons.design import exercise_sketches as sketches
from tsunami_lib.lessons.frames.exercise_sketches import SketchedExercise
from tsunami_lib.loads.buoyancy import buoyant_force
from tsunami_lib.loads.pressure import wave_pressure
from tsunami_lib.page.exercise import Mistake, Quiz
from tsunami_lib.resistance.foundations import friction_resistance
from tsunami_lib.resistance.struck import fixed_end_moment
from tsunami_lib.resistance.supports import lever_shares, tributary_shares
from tsunami_lib.working import design as working
from tsunami_lib.working.pressure import WATER
from tsunami_lib.working.step import Step


def _wall(height: float, depth: float, a: float = 2) -> list[Step]:
    foot, head = (wave_pressure(z, depth, a) for z in (0, height))
    values = WATER | {"a": a, "h": depth, "l": height}
    return [
        Step("q_1", "rho*g*a*h", values, foot, "kN/m²", "At the foot"),
        Step("q_2", "rho*g*(a*h - l)", values, head, "kN/m²", "At the head"),
        working.end_forces(height, height, foot, head, 1.0)[0],
    ]


def _uniform(height: float, depth: float) -> float:
    foot = wave_pressure(0, depth, 2)
    return fixed_end_moment(span=height, loaded=height, foot=foot, head=foot, width=1)


def _corner(
    weight: float, buoyancy: float, moment: float, share: float | None = None
) -> list[Step]:
    share = share or tributary_shares(2)[0] * tributary_shares(3)[0]
    force = working.support_force(
        weight, buoyancy, share, moment, lever_shares(2)[0], 12, 4, "Corner column"
    )
    return [force, Step("P", "-R/2", {"R": force.result}, -force.result / 2, "kN", "One pile")]


def _raft(area: float, weight: float, depth: float) -> list[Step]:
    values = WATER | {"A": area, "h": depth, "D_f": 1}
    lift = Step("U", "rho*g*A*(h + D_f)", values, buoyant_force(area * (depth + 1)), "kN", "Sealed")
    return [lift, working.friction(weight, lift.result, 0.4)]


def _pile(tension: float, moment: float, beta: float) -> list[Step]:
    values = {"M_0": moment, "N": -tension, "N_t": 1200, "N_c": 8000}
    result = moment * (1 - tension / 1200) * (1 + tension / 8000)
    strength = Step("M_u", "M_0*(1 + N/N_t)*(1 - N/N_c)", values, result, "kN·m", "The parabola")
    return [strength, working.pile_bending_shear(strength.result, beta)]


EXERCISES = (
    SketchedExercise(
        "design.wall",
        "A wall struck directly",
        "A bearing wall of 1F is fixed at the ground and at the floor {{height}} m above. Find the "
        "moment at its foot on a strip 1 m wide, for $h$ = {{depth}} m and $a = 2$.",
        {"height": (3.5, 3, 3.2, 3.8, 4), "depth": (4, 4.5, 5, 5.5, 6, 6.5)},
        _wall,
        "Find the pressure at both ends, then use the fixed-end moment of a trapezium.",
        [
            Mistake("You kept the ground's pressure all the way up. It falls.", _uniform),
            Mistake(
                "You used the still-water pressure. Multiply h by a.",
                lambda height, depth: _wall(height, depth, 1)[-1].result,
            ),
        ],
        sketch=sketches.WALL,
    ),
    SketchedExercise(
        "design.pull_out",
        "Pull on a corner pile",
        "A block has four evenly spaced frames that run along the flow, each of two 6 m bays, and "
        "two piles under each column. It weighs {{weight}} kN, its buoyancy is {{buoyancy}} kN, "
        "and the overturning moment at its underside is {{moment}} kN·m. The columns share weight "
        "and buoyancy by floor area, and the frames share the moment equally. Take the simple "
        "model in which the block tilts as a rigid body. Find the tension in one pile at an "
        "upstream corner.",
        {
            "weight": (15000, 14000, 14500, 16000),
            "buoyancy": (11000, 10000, 10500, 12000),
            "moment": (42000, 36000, 39000, 45000, 48000),
        },
        _corner,
        "A corner carries a quarter of the length and a sixth of the width: $t = 1/24$. With two "
        "bays $k = 1$.",
        [
            Mistake(
                "That is the pull on the column. Two piles share it.",
                lambda **given: 2 * _corner(**given)[-1].result,
            ),
            Mistake(
                "You left out the buoyancy.",
                lambda weight, buoyancy, moment: _corner(weight, 0, moment)[-1].result,
            ),
            Mistake(
                "The 12 columns do not share the weight equally. A corner takes 1/24.",
                lambda **given: _corner(**given, share=1 / 12)[-1].result,
            ),
        ],
        sketch=sketches.CORNER,
    ),
    SketchedExercise(
        "design.friction",
        "Friction under a raft",
        "A closed building covers {{area}} m² and weighs {{weight}} kN with its raft, whose "
        "underside is 1 m below the ground. With $h$ = {{depth}} m, $a = 2$ and a friction "
        "coefficient of 0.4, what horizontal force can friction resist before any water enters?",
        {
            "area": (200, 180, 220, 240),
            "weight": (18000, 17000, 19000, 20000),
            "depth": (3, 2.5, 3.5, 4),
        },
        _raft,
        "A foundation is checked with the whole submerged volume, including the part underground.",
        [
            Mistake(
                "You left out the buoyancy.",
                lambda area, weight, depth: _raft(0, weight, depth)[-1].result,
            ),
            Mistake(
                "The raft below the ground displaces water too.",
                lambda area, weight, depth: _raft(area, weight, depth - 1)[-1].result,
            ),
            Mistake(
                "Buoyancy comes from the real depth h, never from a·h.",
                lambda area, weight, depth: friction_resistance(
                    weight=weight, buoyancy=buoyant_force(area * (2 * depth + 1)), friction=0.4
                ),
            ),
        ],
        sketch=sketches.RAFT,
    ),
    SketchedExercise(
        "design.pile",
        "A pile in tension",
        "A long pile with a fixed head has $M_0$ = {{moment}} kN·m, $N_t$ = 1200 kN, $N_c$ = "
        "8000 kN and $\\beta$ = {{beta}} per metre. As a simple model of its N–M curve, take "
        "the parabola $M_u = M_0(1 + N/N_t)(1 - N/N_c)$. "
        "Overturning pulls on it with {{tension}} kN. What sideways force yields "
        "its head?",
        {
            "tension": (600, 400, 500, 700, 800),
            "moment": (300, 250, 350, 400),
            "beta": (0.4, 0.3, 0.35, 0.45),
        },
        _pile,
        "Tension is a negative $N$. Reduce the bending strength first.",
        [
            Mistake(
                "You used M₀. The tension has already used up part of the steel.",
                lambda tension, moment, beta: _pile(0, moment, beta)[-1].result,
            ),
            Mistake(
                "Tension is negative: it weakens the pile.",
                lambda tension, moment, beta: _pile(-tension, moment, beta)[-1].result,
            ),
        ],
        sketch=sketches.PILE,
    ),
    Quiz(
        "design.snow",
        "When snow counts",
        "In a heavy-snow region, which check is governed by the combination *with* snow?",
        "The bearing of the downstream piles",
        {
            "The pull-out of the upstream piles": "Snow would hold them down, but it may melt.",
            "The friction under a raft": "More weight gives more friction, so no snow is worse.",
            "The storey shear": "The tsunami's force does not depend on the building's weight.",
        },
        "Snow is added where it does harm, and never relied on where it would help.",
    ),
    Quiz(
        "design.advice",
        "Advising the town",
        "An old block in the same town satisfies all of the kit's checks at the mapped depth. "
        "Nobody has assessed it for earthquakes. What do you tell the town?",
        "Not yet: it must also be shown to meet the seismic rules",
        {
            "Name it: the tsunami's force is the larger": "The earthquake comes first, and "
            "shakes the upper storeys too. The law asks for both.",
            "Name it, but move the refuge one floor up": "Height is no help in a building that "
            "the earthquake has already broken.",
            "Reject it: an old block can never be a refuge": "An existing building may qualify "
            "through a seismic assessment.",
        },
        "A check that was never made is not satisfied. The way up, and opening the building to "
        "the public, must be settled too.",
    ),
)
