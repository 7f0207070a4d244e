"""The exercises of the pressure lesson."""

from tsunami_lib.loads.pressure import (
    coefficient_from_froude,
    depth_coefficient,
    froude_number,
    wave_force,
    wave_moment,
    wave_pressure,
)
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.working import pressure as working

_STOPPED_AT_H = "You stopped the pressure at h, not a·h."

EXERCISES = (
    Exercise(
        "pressure.at_a_height",
        "Pressure on a window",
        "A building stands {{distance}} m inland with nothing between it and the sea. The "
        "inundation depth is {{depth}} m. What is the design pressure {{z}} m above the ground?",
        {"distance": (700, 600, 800, 900), "depth": (4, 4.5, 5, 5.5, 6, 7), "z": (3, 1.5, 2, 2.5)},
        lambda distance, depth, z: [
            working.wave_pressure(z, depth, depth_coefficient(False, distance))
        ],
        "Nothing is there to weaken the tsunami, so $a = 3$ however far inland it is.",
        [
            Mistake(
                "Distance alone reduces nothing: a = 1.5 needs a shield as well.",
                lambda distance, depth, z: wave_pressure(z, depth, 1.5),
            ),
            Mistake(_STOPPED_AT_H, lambda distance, depth, z: wave_pressure(z, depth, 1)),
        ],
    ),
    Exercise(
        "pressure.whole_triangle",
        "Force on a tall face",
        "A windowless face is {{width}} m wide and 25 m high. Find the whole force for "
        "$h$ = {{depth}} m and $a$ = {{a}}.",
        {"width": (12, 10, 14, 16, 18, 22), "depth": (6, 3, 4, 5, 7, 8), "a": (2, 1.5, 3)},
        lambda width, depth, a: [
            working.load_height(depth, a),
            working.triangle_force(depth, a, width),
        ],
        "The load height is below the roof, so the whole triangle acts.",
        [
            Mistake(_STOPPED_AT_H, lambda width, depth, a: wave_force(0, depth, depth, a, width)),
            Mistake(
                "You multiplied the still-water force by a, but the force goes with a².",
                lambda width, depth, a: a * wave_force(0, depth, depth, 1, width),
            ),
        ],
    ),
    Exercise(
        "pressure.low_building",
        "Moment on a low building",
        "A windowless face {{roof}} m high and {{width}} m wide stands in $h$ = {{depth}} m with "
        "$a = 3$. Find the overturning moment of the wave force about the ground.",
        {"roof": (10, 7, 8, 9, 10.5), "width": (15, 10, 12, 18, 20), "depth": (5, 4.5, 5.5, 6)},
        lambda roof, width, depth: [
            working.load_height(depth, 3),
            working.wave_moment(0, roof, depth, 3, width),
        ],
        "The triangle rises above the roof, where there is nothing to push on. So $z_2 = H$.",
        [
            Mistake(
                "You loaded the air above the roof. Stop at z₂ = H.",
                lambda roof, width, depth: wave_moment(0, 3 * depth, depth, 3, width),
            ),
            Mistake(
                "The load is a trapezium, so it acts higher than H/3.",
                lambda roof, width, depth: wave_force(0, roof, depth, 3, width) * roof / 3,
            ),
        ],
    ),
    Exercise(
        "pressure.storey_shear",
        "Shear in the second storey",
        "A block has five storeys of {{height}} m and a windowless face {{width}} m wide. Find the "
        "shear in its second storey (2F) for $h$ = {{depth}} m and $a = 2$.",
        {"height": (3.5, 3, 3.2, 3.8), "width": (20, 12, 15, 24, 30), "depth": (7, 6, 6.5, 7.5)},
        lambda height, width, depth: [
            working.wave_force(1.5 * height, 5 * height, depth, 2, width, "Q_2", "2F shear")
        ],
        "Take all the load above the middle of 2F, which is one and a half storeys up, as far as "
        "$ah$.",
        [
            Mistake(
                "Start from the middle of 2F, not from its floor.",
                lambda height, width, depth: wave_force(height, 5 * height, depth, 2, width),
            ),
            Mistake(
                "That is one floor's force. A storey carries every floor above it.",
                lambda height, width, depth: wave_force(
                    1.5 * height, 2.5 * height, depth, 2, width
                ),
            ),
        ],
    ),
    Exercise(
        "pressure.froude",
        "From speed to a",
        "A flow {{depth}} m deep moves at {{velocity}} m/s. With $C_d = 2$, which $a$ gives a "
        "triangle with the same force as the drag?",
        {"depth": (4, 3, 5, 6, 7), "velocity": (7.5, 6, 6.5, 7, 8, 9)},
        lambda depth, velocity: [
            working.froude_number(velocity, depth),
            working.coefficient_from_froude(froude_number(velocity, depth), 2),
        ],
        "Find the Froude number first.",
        [
            Mistake(
                "That is the Froude number. Multiply it by √Cd.",
                lambda depth, velocity: froude_number(velocity, depth),
            ),
            Mistake(
                "The force goes with a², so take the square root of Cd.",
                lambda depth, velocity: coefficient_from_froude(froude_number(velocity, depth), 4),
            ),
        ],
    ),
    Quiz(
        "pressure.shield",
        "Is it a shield?",
        "A refuge is planned on level ground, 700 m from the coast and from any river. The water "
        "will be 6 m deep. A steel shed 4 m high, with light cladding, stands on its seaward side. "
        "The client calls the shed a shield. No study has been made. What do you design for?",
        "a = 3: nothing shows that the shed will weaken the tsunami",
        {
            "a = 2: another building stands in the way": (
                "Standing in the way is not enough. Can this shed be expected to weaken the flow?"
            ),
            "a = 1.5: the site is over 500 m inland": (
                "Distance counts only behind a shield. First decide whether there is one."
            ),
        },
        "The guideline allows less only where the obstacle can be expected to weaken the tsunami. "
        "This one is lower than the water, and its cladding may well be torn off. Calling it a "
        "shield would give $a = 1.5$, and a quarter of the force on a tall face.",
    ),
)
