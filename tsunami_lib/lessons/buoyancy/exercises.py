"""The exercises of the buoyancy lesson."""

from tsunami_lib.inputs import RHO, G
from tsunami_lib.lessons.buoyancy import working
from tsunami_lib.loads.buoyancy import buoyant_force, frame_buoyancy
from tsunami_lib.loads.inflow import DISCHARGE, steady_lag
from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.resistance.foundations import (
    friction_resistance,
    overturning_resistance,
    pile_sliding_resistance,
)
from tsunami_lib.roots import crossing
from tsunami_lib.working.pressure import total
from tsunami_lib.working.step import Step

_SLAB = 0.15  # m
_SHEAR_STRENGTH = 160.0  # kN
_FRICTION = 0.5


def _flooded_storey(area: float, weight: float, head: float) -> list[Step]:
    dry = working.weight(weight, area)
    air = working.box("U_air", area, head - _SLAB, "t", "Trapped air")
    parts = [working.frame_buoyancy(dry.result), air]
    return [dry, *parts, total("U", parts, "Buoyancy")]


def _spread_footing(area: float, weight: float, depth: float) -> list[Step]:
    lift = working.box("U", area, depth, "h", "Whole volume")
    return [lift, working.friction_resistance(weight, lift.result, _FRICTION)]


def _overturning(length: float, weight: float, lift: float, count: float) -> float:
    return overturning_resistance(
        weight=weight, buoyancy=lift, length=length, count=count, pull_out=300, lever=length - 1
    )


def _depth_for(force: float, width: float, a: float) -> float:
    return crossing(lambda depth: wave_force(0, a * depth, depth, a, width), force, 0.0, 10.0)


def _sliding_depth(count: float, bending: float, width: float) -> list[Step]:
    held = working.pile_sliding_resistance(count, _SHEAR_STRENGTH, bending)
    values = {"Q_r": held.result, "rho": RHO, "g": G, "B": width, "a": 2}
    depth = _depth_for(held.result, width, 2)
    return [held, Step("h", "1/a*sqrt(2*Q_r/(rho*g*B))", values, depth, "m", "Sliding depth")]


def _pile_shear(count: float, bending: float) -> float:
    return pile_sliding_resistance(
        count=count, shear_strength=_SHEAR_STRENGTH, bending_shear=bending
    )


EXERCISES = (
    Exercise(
        "buoyancy.flooded_storey",
        "A flooded storey",
        "A concrete storey of {{area}} m² weighs {{weight}} kN/m² and is wholly under water. Its "
        "window heads are {{head}} m below the top of the slab above, which is 0.15 m thick. "
        "Take all of the weight as concrete, at 24 kN/m³. Find the storey's buoyancy once it has "
        "flooded.",
        {"area": (120, 80, 150, 200), "weight": (13, 12, 14), "head": (0.9, 0.7, 0.8, 1.1)},
        _flooded_storey,
        "Add the water displaced by the concrete, at $\\gamma$ = 24 kN/m³, to that displaced by "
        "the air between the window heads and the underside of the slab.",
        [
            Mistake(
                "That is the air alone. The concrete displaces water too.",
                lambda area, weight, head: buoyant_force(area * (head - _SLAB)),
            ),
            Mistake(
                "The air stops at the underside of the slab. Take its thickness off.",
                lambda area, weight, head: (
                    buoyant_force(area * head) + frame_buoyancy(area * weight)
                ),
            ),
        ],
    ),
    Exercise(
        "buoyancy.spread_footing",
        "Friction under a spread footing",
        "A tall block with a plan area of {{area}} m² weighs {{weight}} kN and stands in $h$ = "
        "{{depth}} m, with $a = 1.5$. Its spread footing has a friction coefficient $\\mu = 0.5$; "
        "ignore the footing's depth. Find its resistance to sliding, with the buoyancy that the "
        "guideline uses for foundations.",
        {
            "area": (200, 160, 180, 220),
            "weight": (15000, 14000, 16000, 18000),
            "depth": (4, 2.5, 3, 3.5),
        },
        _spread_footing,
        "Foundations are checked with the whole submerged volume, up to the real water surface.",
        [
            Mistake(
                "Buoyancy comes from real water. Use h, not a·h.",
                lambda area, weight, depth: friction_resistance(
                    weight=weight, buoyancy=buoyant_force(area * 1.5 * depth), friction=_FRICTION
                ),
            ),
            Mistake(
                "Friction comes from the net weight. Take the buoyancy off first.",
                lambda area, weight, depth: friction_resistance(
                    weight=weight, buoyancy=0, friction=_FRICTION
                ),
            ),
        ],
    ),
    Exercise(
        "buoyancy.overturning",
        "Resistance to overturning",
        "A building {{length}} m long in the direction of flow weighs {{weight}} kN, and its "
        "buoyancy is {{lift}} kN. It has {{count}} piles in tension, each good for 300 kN, 1 m in "
        "from the struck face. Find the resisting moment about the downstream edge.",
        {
            "length": (8, 7, 9, 10),
            "weight": (5000, 4500, 5500),
            "lift": (7000, 6000, 6500),
            "count": (10, 9, 12),
        },
        lambda length, weight, lift, count: [
            working.overturning_resistance(weight, lift, length, count, 300, length - 1)
        ],
        "The net weight acts at mid-length. Here it is negative, so it helps to overturn.",
        [
            Mistake(
                "You left out the buoyancy.",
                lambda length, weight, lift, count: _overturning(length, weight, 0, count),
            ),
            Mistake(
                "That is the piles alone. Buoyancy beyond the weight uses some of that up.",
                lambda length, weight, lift, count: _overturning(length, weight, weight, count),
            ),
        ],
    ),
    Exercise(
        "buoyancy.sliding_depth",
        "The depth at which it slides",
        "A tall windowless building {{width}} m wide stands on {{count}} piles. Each fails in "
        "shear at 160 kN, or in bending under a sideways force of {{bending}} kN. With $a = 2$, at "
        "what inundation depth does it slide?",
        {"count": (40, 24, 32, 48), "bending": (90, 70, 80, 110), "width": (10, 8, 12, 14)},
        _sliding_depth,
        "A pile fails in the weaker of its two ways. Set the whole triangle equal to their sum.",
        [
            Mistake(
                "That is the load height a·h. Divide it by a.",
                lambda count, bending, width: _depth_for(_pile_shear(count, bending), width, 1),
            ),
            Mistake(
                "The piles break in bending before they reach their shear strength.",
                lambda count, bending, width: _depth_for(count * _SHEAR_STRENGTH, width, 2),
            ),
        ],
    ),
    Exercise(
        "buoyancy.lag",
        "Keeping pace with the rise",
        "A storey has {{area}} m² of floor and {{openings}} m² of openings under water. Treat them "
        "as an orifice with a discharge coefficient $C = 0.6$. The water outside rises at "
        "{{rate}} m/s. How far below it must the water inside stand to rise as fast?",
        {"area": (150, 120, 180), "openings": (12, 10, 14, 16), "rate": (0.2, 0.15, 0.18)},
        lambda area, openings, rate: [working.steady_lag(rate, area, openings, DISCHARGE)],
        "Set the flow through the openings equal to $Av$, and solve for the difference in level.",
        [
            Mistake(
                "You left out the discharge coefficient C.",
                lambda area, openings, rate: steady_lag(rate, area, openings, 1.0),
            ),
            Mistake(
                "The speed through an opening is √(2gΔ), not √(gΔ).",
                lambda area, openings, rate: steady_lag(rate, area, openings, g=G / 2),
            ),
        ],
    ),
    Quiz(
        "buoyancy.deeper_water",
        "Deeper water",
        "A building is wholly submerged at $h$ = 12 m. By the guideline's models, what changes as "
        "the water rises on to 15 m?",
        "The overturning moment grows, but the buoyancy does not",
        {
            "Both the buoyancy and the overturning moment grow": "The pressures on the underside "
            "and on the roof grow by the same amount.",
            "The buoyancy grows, but the overturning moment does not": "Buoyancy follows the "
            "submerged volume, and there is no more building to submerge.",
            "Neither the buoyancy nor the overturning moment grows": "The wave pressure acts on "
            "one face only, and it grows with a·h at every height.",
        },
        "The displaced volume is now fixed. The wave pressure on the face keeps growing.",
    ),
    Quiz(
        "buoyancy.which_model",
        "Would you accept it?",
        "A colleague checks a warehouse on a spread footing against sliding. It has few windows, "
        "and no one has studied how fast it would fill. The check is satisfied with the water let "
        "in and the stock counted as weight, but not with the water kept out. What do you advise?",
        "Refuse it: keep the water out, and discount the stock",
        {
            "Accept it: every building floods in the end": "The push may peak before the rooms "
            "fill. Inflow may be counted only where there is evidence for it.",
            "Accept it if the mean of the two models is satisfied": "Nothing shows that this "
            "building lies midway. With few windows it may be close to a boat.",
            "Refuse it: count the buoyancy up to a·h as well": "Buoyancy comes from real "
            "water, so it stops at h.",
        },
        "A foundation is checked with the whole volume, unless analysis, tests or damage surveys "
        "show that water gets in. Weight that may wash out cannot be relied on for friction.",
    ),
)
