"""The exercises of the flume lesson."""

from math import sqrt

from tsunami_lib.flume.exact import jump_froude, jump_speed
from tsunami_lib.flume.scheme import COURANT
from tsunami_lib.inputs import G
from tsunami_lib.lessons.flume import working
from tsunami_lib.lessons.flume.study import NEWTONS
from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.working.step import Step


def _stream(depth: float, piled: float) -> list[Step]:
    a = piled / depth
    froude = jump_froude(a)
    values = {"Fr": froude, "g": G, "h": depth}
    return [
        Step("a", "d/h", {"d": piled, "h": depth}, a, "", "Depth ratio"),
        working.jump_froude(a, froude),
        Step("u", "Fr*sqrt(g*h)", values, froude * sqrt(G * depth), "m/s", "The stream"),
    ]


def _jump(depth: float, piled: float) -> list[Step]:
    ratio, _, stream = steps = _stream(depth, piled)
    speed, values = jump_speed(stream.result, ratio.result), {"u": stream.result, "a": ratio.result}
    return [*steps, Step("w", "u/(a - 1)", values, speed, "m/s", "The jump")]


def _coefficient(force: float, width: float, depth: float) -> list[Step]:
    a = sqrt(force / (NEWTONS * wave_force(0, depth, depth, 1, width)))
    return [working.coefficient_of(force, width, depth, a, "From the whole triangle")]


def _time_step(cell: float, depth: float, velocity: float) -> list[Step]:
    fastest = velocity + sqrt(G * depth)
    values = {"C": COURANT, "L": cell, "S": fastest}
    return [
        Step("S", "u + sqrt(g*h)", {"u": velocity, "g": G, "h": depth}, fastest, "m/s", "Waves"),
        Step("t", "C*L/S", values, COURANT * cell / fastest, "s", "One step"),
    ]


EXERCISES = (
    Exercise(
        "flume.measured_a",
        "The a of a test",
        "In a flume, a flow {{depth}} m deep gives a peak force of {{force}} N on a tall column "
        "{{width}} m wide. Which $a$ gives the same force?",
        {"force": (50, 40, 45, 55, 60), "width": (0.15, 0.18, 0.2), "depth": (0.1, 0.09, 0.11)},
        _coefficient,
        "Set the whole triangle, $\\tfrac12 \\rho g B (ah)^2$, equal to the force.",
        [
            Mistake(
                "That is the ratio of the forces. The force goes with a².",
                lambda **givens: _coefficient(**givens)[-1].result ** 2,
            ),
            Mistake(
                "A triangle's area has a half in it.",
                lambda **givens: _coefficient(**givens)[-1].result / sqrt(2),
            ),
        ],
    ),
    Exercise(
        "flume.stream",
        "Speed from a water mark",
        "A stream {{depth}} m deep runs square into a long, high wall. The water at the wall comes "
        "to rest {{piled}} m deep. How fast is the stream?",
        {"depth": (2, 1.6, 1.8, 2.2, 2.4), "piled": (5, 4.5, 5.5, 6, 6.5, 7)},
        _stream,
        "The depths give $a$, and the jump's equation gives $Fr$.",
        [
            Mistake(
                "That is a = Fr·√Cd, for a building that lets the stream pass.",
                lambda depth, piled: piled / depth * sqrt(G * depth / 2),
            ),
            Mistake(
                "Fr belongs to the stream, so use its depth h in √(gh).",
                lambda depth, piled: jump_froude(piled / depth) * sqrt(G * piled),
            ),
        ],
    ),
    Exercise(
        "flume.jump",
        "The jump runs back",
        "A wall stops a stream {{depth}} m deep, and the water against it stands {{piled}} m deep. "
        "How fast does the jump move upstream, over the ground?",
        {"depth": (3, 2.6, 2.8, 3.2, 3.4), "piled": (8, 7.5, 8.5, 9, 9.5, 10)},
        _jump,
        "Find the stream's speed first. All that it brings must fill the space behind the jump.",
        [
            Mistake(
                "That is the speed of the stream.", lambda **givens: _stream(**givens)[-1].result
            ),
            Mistake(
                "A depth h is there already: the stream only has to fill d − h.",
                lambda depth, piled: _stream(depth, piled)[-1].result * depth / piled,
            ),
        ],
    ),
    Exercise(
        "flume.time_step",
        "How long a step?",
        "A street is modelled in one dimension, on cells {{cell}} m long. The water is {{depth}} m "
        "deep and moves at {{velocity}} m/s. What is the longest time step in which no wave "
        f"crosses more than {COURANT:g} of a cell?",
        {"cell": (2, 3, 4, 5), "depth": (5, 3, 4, 6), "velocity": (6, 4, 5, 7)},
        _time_step,
        "A wave moves at $\\sqrt{gh}$ through water that is itself moving.",
        [
            Mistake(
                "Waves run ahead of the water: add √(gh).",
                lambda cell, depth, velocity: COURANT * cell / velocity,
            ),
            Mistake(
                "The stream carries its waves along: add u.",
                lambda cell, depth, velocity: COURANT * cell / sqrt(G * depth),
            ),
        ],
    ),
    Quiz(
        "flume.which_grid",
        "Which result do you report?",
        "Your model matches a measured peak on a coarse grid, and overshoots it by more on each "
        "finer grid. You must now use it on a column of another shape. What do you report?",
        "Run several grids, and report the trend and the gap from the test",
        {
            "The coarse grid's result, since that grid has been validated": (
                "Two errors cancelled in one test. Would they cancel again on another shape?"
            ),
            "The finest grid's result, as the true force": (
                "A fine grid removes the grid's error. What about the error in the equations?"
            ),
        },
        "Refining shows what the equations say, and the test shows how far they are from real "
        "water. A reader needs both. A grid chosen because it matches hides each behind the other.",
    ),
)
