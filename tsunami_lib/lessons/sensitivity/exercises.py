"""The exercises of the sensitivity lesson."""

from tsunami_lib.lessons.sensitivity import working
from tsunami_lib.lessons.sensitivity.study import Block, demands
from tsunami_lib.loads.base_shear import required_base_shear, required_length, storey_count
from tsunami_lib.loads.facade import LEAST_SHARE
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.working.step import Step

# A problem sheet prints each question away from the lesson, so each describes its own block.
_BLOCK = (
    " Storeys are 3.5 m high, each floor weighs 13 kN/m², and the load counts from the mid-height "
    "of the first storey."
)
_STOREY_RULE = " There are $n = \\lceil (h + 4)/3.5 + 1 \\rceil$ storeys."


def _strength(depth: float, a: float, length: float) -> list[Step]:
    (demand,) = demands(Block(length=length), depth, a)
    return [working.storeys(demand.block, depth), working.shear(demand), working.base_shear(demand)]


def _overtopped(depth: float, storeys: int, ratio: float) -> list[Step]:
    (demand,) = demands(Block(opening_ratio=ratio), depth, 3, storeys=storeys)
    return [working.share(demand.block), working.shear(demand), working.base_shear(demand)]


def _with_no_roof(depth: float, storeys: int, ratio: float) -> float:
    block = Block(opening_ratio=ratio)
    return block.shear(depth, 3, storey_count(3 * depth)) / block.weight(storeys)


def _length(depth: float, a: float, frames: float) -> list[Step]:
    (demand,) = demands(Block(), depth, a, frames)
    return [working.storeys(demand.block, depth), working.shear(demand), working.length(demand)]


EXERCISES = (
    Exercise(
        "sensitivity.strength",
        "Strength of the walls",
        "A block is {{length}} m long in the direction of the flow, with an opening ratio of 0.3. "
        "Find the tsunami's demand $C_B = Q/W$ for $h$ = {{depth}} m and $a$ = {{a}}."
        + _BLOCK
        + _STOREY_RULE,
        {"depth": (7, 5.5, 6, 7.5, 8, 8.5), "a": (2, 1.5), "length": (14, 10, 11, 13, 15)},
        _strength,
        "Round the number of storeys up. The roof is above $ah$, so the load is a triangle from "
        "$z_1$ = 1.75 m.",
        [
            Mistake(
                "You counted the load from the ground. The lower half of 1F loads the foundation.",
                lambda depth, a, length: required_base_shear(depth, a, length=length, load_from=0),
            ),
            Mistake(
                "You left out the windows, which take 30 % off the load.",
                lambda depth, a, length: required_base_shear(
                    depth, a, length=length, opening_ratio=0
                ),
            ),
            Mistake(
                "You divided by the weight of one floor. The first storey carries all n.",
                lambda depth, a, length: (
                    storey_count(depth) * required_base_shear(depth, a, length=length)
                ),
            ),
        ],
    ),
    Exercise(
        "sensitivity.overtopped",
        "When the load passes the roof",
        "A block of {{storeys}} storeys is 12 m long in the direction of the flow, with an opening "
        "ratio of {{ratio}}. Nothing shields it, and $h$ = {{depth}} m. Find the base shear "
        "coefficient that it needs." + _BLOCK,
        {"depth": (12, 11, 11.5, 12.5, 13), "storeys": (6, 7), "ratio": (0.45, 0.35, 0.4, 0.5)},
        _overtopped,
        "With no shield $a = 3$, so $ah$ is far above the roof and the load is a trapezium. The "
        "windows cannot bring $k$ below 0.7.",
        [
            Mistake("You loaded the air above the roof. Stop at H.", _with_no_roof),
            Mistake(
                "Windows save 30 % at most, however large they are.",
                lambda depth, storeys, ratio: (
                    required_base_shear(depth, 3, storeys=storeys) * (1 - ratio) / LEAST_SHARE
                ),
            ),
        ],
    ),
    Exercise(
        "sensitivity.length",
        "Length of the block",
        "A block has an opening ratio of 0.3, and frames with a base shear coefficient of "
        "$C_f$ = {{frames}}. How long must it be in the direction of the flow, for "
        "$h$ = {{depth}} m and $a$ = {{a}}?" + _BLOCK + _STOREY_RULE,
        {"depth": (9, 7, 8, 8.5, 9.5), "a": (1.5, 2), "frames": (0.4, 0.35, 0.45, 0.5, 0.55)},
        _length,
        "The load on a metre of the end wall does not depend on the length, but the weight behind "
        "it does.",
        [
            Mistake(
                "That is the length for frames of 0.3. Stronger frames need less.",
                lambda depth, a, frames: required_length(depth, a),
            ),
            Mistake(
                "You rounded the number of storeys down, which leaves the top floor too low.",
                lambda depth, a, frames: required_length(
                    depth, a, frames, storeys=storey_count(depth) - 1
                ),
            ),
        ],
    ),
    Exercise(
        "sensitivity.greatest_depth",
        "An existing building",
        "A block of {{storeys}} storeys is 12 m long in the direction of the flow, with an opening "
        "ratio of 0.3 and walls that give $C_B$ = {{strength}}. At a site where $a$ = {{a}}, what "
        "depth of water uses up that strength?" + _BLOCK,
        {"storeys": (6, 5, 7), "strength": (0.8, 0.6, 0.7, 0.9, 1.0), "a": (2, 3)},
        lambda storeys, strength, a: working.greatest_depth(Block(), strength, storeys, a),
        "Turn the coefficient into a shear, and solve the triangle for $z_{top} = ah$. That comes "
        "out below the roof, so the triangle was the right shape.",
        [
            Mistake(
                "That is the load height a·h. Divide it by a.",
                lambda storeys, strength, a: Block().limiting_load_height(strength, storeys),
            ),
            Mistake(
                "The square root gives a·h − z₁. Add z₁ before dividing by a.",
                lambda storeys, strength, a: (
                    Block(load_from=0).limiting_load_height(strength, storeys) / a
                ),
            ),
        ],
    ),
    Quiz(
        "sensitivity.lighter",
        "A lighter building",
        "A designer makes every floor a fifth lighter and changes nothing else. What happens to "
        "the tsunami's shear in the first storey, and to the coefficient that it needs?",
        "Same shear, larger coefficient",
        {
            "Smaller shear, same coefficient": "That is how an earthquake behaves. The water "
            "pushes on the face, whatever the mass behind it.",
            "Same shear, same coefficient": "The shear is the same, but the coefficient divides "
            "it by the weight.",
            "Same shear, smaller coefficient": "The weight is in the denominator.",
        },
        "$Q$ does not contain $w$, and $C_B = Q/W$ rises by a factor of 1/0.8 = 1.25.",
    ),
    Quiz(
        "sensitivity.advice",
        "Advise the town",
        "A block of six storeys has walls that give $C_B = 1.0$, and the map shows 9 m of water. "
        "It needs 0.97 if $a = 2$, and 2.20 if $a = 3$. Only a row of timber houses stands between "
        "it and the sea, and nobody has shown that they would weaken the flow. What do you advise?",
        "Take a = 3: strengthen the block, or find another",
        {
            "Take a = 2: the houses are in the way": "Being in the way is not enough. A shield "
            "counts only where it can be expected to weaken the tsunami.",
            "Take a = 3, and add weight until the block needs only 1.0": "The walls would carry "
            "the same shear with the same strength. Both coefficients fall together.",
            "Take a = 3, and widen the windows": "Windows save 30 % at most, and the block needs "
            "to lose more than half of its load.",
        },
        "The verdict turns on $a$, so that is the input to justify. Even with a proven shield, a "
        "margin of 3 % would be used up by about 0.1 m more water.",
    ),
)
