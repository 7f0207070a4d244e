"""The exercises of the field lesson."""

from dataclasses import replace
from functools import cache

from tsunami_lib.cases.damage import damage_modes, modes_of
from tsunami_lib.cases.field import surveyed
from tsunami_lib.cases.structures import Block
from tsunami_lib.lessons.field import working
from tsunami_lib.lessons.field.damage.guide import UNNAMED
from tsunami_lib.lessons.field.study import two_scalings
from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.resistance.back_analysis import equivalent_coefficient
from tsunami_lib.resistance.frames import storey_mechanism
from tsunami_lib.working.pressure import WATER
from tsunami_lib.working.step import Step


def _name_the_mode(key: str, number: str, building: str) -> Quiz:
    """The options are all the modes of one material. The key must not give the answer away."""
    mode = damage_modes()[key]
    return Quiz(
        f"field.mode_{number}",
        "Name the mode",
        f"What happened to this {building}?",
        mode.name,
        {
            other.name: f"That would leave {other.sign}."
            for other in modes_of(mode.material)
            if other is not mode
        },
        f"The sign is {mode.sign}. The load: {mode.load}. The check: {mode.check}.",
        cache(lambda: picture_html(UNNAMED, mode)),
    )


def _storey_ratio(columns: int, moment: float, storey: float, width: float) -> list[Step]:
    capacity = working.storey_capacity(columns, moment, storey)
    load = working.still_force(storey, 12, width)
    return [capacity, load, working.ratio(capacity, load)]


def _ratio_if_all_loaded(columns: int, moment: float, storey: float, width: float) -> float:
    capacity = storey_mechanism(columns, moment, storey)
    return capacity / wave_force(0, 2 * storey, 12, 1, width)


def _tall_wall(alpha: float, depth: float) -> list[Step]:
    a = two_scalings(depth, alpha).a
    return [
        Step("a", "sqrt(alpha)", {"alpha": alpha}, a, "", "Same force"),
        Step("z_top", "a*h", {"a": a, "h": depth}, a * depth, "m", "Load height"),
    ]


def _inn(air: float, n_value: float, depth: float) -> Block:
    inn = surveyed()["og-01"]
    assert isinstance(inn, Block)
    return replace(inn, air=air, n_value=n_value, depth=depth, openings=0.0)


def _inn_ratio(air: float, n_value: float, depth: float) -> list[Step]:
    steps = working.capacity_and_load(_inn(air, n_value, depth))
    return [*steps, working.ratio(*steps[-2:])]


def _survivor(capacity: float, width: float, depth: float) -> list[Step]:
    a = equivalent_coefficient(lambda top: wave_force(3, 6, top, 1, width), capacity, depth)
    values = WATER | {"Q_u": capacity, "B": width, "z_1": 3, "z_2": 6}
    formula = "Q_u/(rho*g*B*(z_2 - z_1)) + (z_1 + z_2)/2"
    return [
        Step("z_top", formula, values, a * depth, "m", "Load height"),
        Step("a", "z_top/h", {"z_top": a * depth, "h": depth}, a, "", "Upper bound"),
    ]


def _survivor_ratio(capacity: float, width: float, depth: float) -> float:
    return capacity / wave_force(3, 6, depth, 1, width)


EXERCISES = (
    _name_the_mode("rc_scour", "one", "concrete building"),
    _name_the_mode("rc_storey", "two", "concrete building"),
    _name_the_mode("steel_top", "three", "steel building"),
    _name_the_mode("steel_outlet", "four", "steel warehouse"),
    Exercise(
        "field.storey_ratio",
        "A collapsed shop",
        "A two-storey shop collapsed in 12 m of water. Its open ground storey had {{columns}} "
        "columns, fixed at both ends, each with $M_u$ = {{moment}} kN·m. The closed storey above "
        "was {{width}} m wide. Each storey was {{storey}} m high. Find the pressure ratio "
        "$\\alpha$, ignoring the water's push on the columns.",
        {
            "columns": (6, 4, 8),
            "moment": (140, 120, 160, 180),
            "storey": (3, 3.2, 3.5),
            "width": (8, 7, 9, 10),
        },
        _storey_ratio,
        "Each column hinges at both ends. Only the upper storey takes pressure.",
        [
            Mistake(
                "Each column has two hinges, so it carries 2Mu/H.",
                lambda **givens: _storey_ratio(**givens)[-1].result / 2,
            ),
            Mistake("The ground storey is open: load only the one above.", _ratio_if_all_loaded),
        ],
    ),
    Exercise(
        "field.tall_wall",
        "From α to a height",
        "A tall wall slid under a force of $\\alpha$ = {{alpha}} times that of still water "
        "{{depth}} m deep. How high is the triangle $ah$ that gives the same force?",
        {"alpha": (0.36, 0.2, 0.25, 0.3, 0.45, 0.5), "depth": (8, 5, 6, 7, 9, 10)},
        _tall_wall,
        "The force of a whole triangle goes with the square of its height.",
        [
            Mistake(
                "α scales the pressure, not the height: a is not α.",
                lambda alpha, depth: alpha * depth,
            ),
            Mistake(
                "The cube root is for a moment. This wall failed by force.",
                lambda alpha, depth: alpha ** (1 / 3) * depth,
            ),
        ],
    ),
    Exercise(
        "field.overturning",
        "An overturned inn",
        "A windowless block is 12 m high, 6 m wide and 4 m long in the flow, and weighs 1560 kN. "
        "Each of its four storeys traps a layer of air {{air}} m deep: count no other buoyancy. "
        "Twelve piles stand 3.5 m from the pivot. Each resists pull-out with $2NL\\varphi + W_p$ "
        "in kN, where the N-value is $N$ = {{n_value}}, its length $L$ = 7 m, its perimeter "
        "$\\varphi$ = 0.94 m and its weight $W_p$ = 8.06 kN. Find the pressure ratio $\\alpha$ for "
        "overturning in {{depth}} m of water.",
        {"air": (1.1, 0.7, 0.8, 1.0), "n_value": (15, 5, 8, 12), "depth": (14, 13, 15, 16)},
        _inn_ratio,
        "Take moments about the downstream edge. The pressure stops at the roof.",
        [
            Mistake(
                "The trapped air takes away part of the weight.",
                lambda air, n_value, depth: _inn(0, n_value, depth).alpha,
            ),
            Mistake(
                "The piles resist too: add their moment.",
                lambda **givens: replace(_inn(**givens), piles=False).alpha,
            ),
        ],
    ),
    Exercise(
        "field.survivor",
        "What a survivor proves",
        "A frame with a capacity of {{capacity}} kN stood in {{depth}} m of water. It was loaded "
        "only from 3 to 6 m above the ground, over {{width}} m of width. What is the greatest $a$ "
        "that it can have met?",
        {"capacity": (1800, 2000, 2200, 2400), "width": (5, 4, 4.5), "depth": (10, 9, 9.5, 10.5)},
        _survivor,
        "The force on a band is its area times the pressure at its middle. Set that equal to the "
        "capacity, and solve for the height of the triangle.",
        [
            Mistake("That is α. Now solve for the height of the triangle.", _survivor_ratio),
            Mistake(
                "a = √α holds only for a whole triangle. Here a band is loaded.",
                lambda **givens: _survivor_ratio(**givens) ** 0.5,
            ),
        ],
    ),
    Quiz(
        "field.best_evidence",
        "Where to spend the last day",
        "A colleague claims that $a$ stayed below 2 in one street. You have time to measure one "
        "more structure there. Which could confirm the claim?",
        "A slender wall that stood, with its bars known",
        {
            "A weak shed that fell": "A failure sets no upper limit, and a weak one says little.",
            "A strong frame that fell": "It could refute the claim, but never confirm it.",
            "A massive bunker that stood": "It sets an upper limit, but one far above 2.",
            "A light block that stood, on unseen piles": "Its capacity would rest on a guess.",
        },
        "Only a survivor caps the load. The weaker it is, and the better you know its capacity, "
        "the more the cap is worth.",
    ),
)
