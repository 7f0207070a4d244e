"""The exercises of the lesson on Japan and FEMA."""

from tsunami_lib.lessons.fema import working
from tsunami_lib.lessons.fema.study import Reading, Site
from tsunami_lib.loads import fema
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.working.step import Step

_NO_MARGIN, _CLEAR_WATER = Reading(margin=False), Reading(sediment=False)
_FORGOT_MARGIN = "You used the mapped run-up. The design run-up is 1.3 times as high."
_FORGOT_SEDIMENT = "You used Japan's water. FEMA's carries sediment and weighs 1.1 t/m³."
# A problem sheet's heading gives Japan's density and gravity, so a question must set them aside.
_OWN_WATER = " For FEMA, use its own density and gravity."


def _drag(runup: float, ground: float, width: float) -> list[Step]:
    site = Site(runup - ground, ground)
    return [working.runup(site), working.momentum_flux(site), working.drag(site, width)]


def _implied(depth: float, ground: float) -> list[Step]:
    site = Site(depth, ground)
    return [
        working.runup(site),
        working.momentum_flux(site),
        working.impulse(site, 1, "On 1 m of width"),
        working.implied_coefficient(site, site.impulse(1)),
    ]


def _panel(depth: float, ground: float, width: float) -> list[Step]:
    site = Site(depth, ground)
    return [working.runup(site), working.depth(site), working.hydrostatic(site, width, 3, 0)]


EXERCISES = (
    Exercise(
        "fema.design_depth",
        "From a depth to FEMA's depth",
        "A map shows {{depth}} m of water on ground that lies {{ground}} m above the sea. Take the "
        "water as level. What depth does FEMA design for?",
        {"depth": (3, 2, 2.5, 4, 4.5, 5), "ground": (7, 5, 6, 8, 9, 11)},
        lambda depth, ground: [
            working.runup(Site(depth, ground)),
            working.depth(Site(depth, ground)),
        ],
        "Go to the level above the datum, raise that by 30 %, then come back to the ground.",
        [
            Mistake(
                "You raised the depth by 30 %. The factor belongs on the level above the datum.",
                lambda depth, ground: fema.design_runup(depth),
            ),
            Mistake(
                "That is the design run-up, a level. Subtract the ground level.",
                lambda depth, ground: Site(depth, ground).runup,
            ),
        ],
    ),
    Exercise(
        "fema.drag",
        "Drag on a refuge",
        "The mapped run-up is {{runup}} m and the ground is at {{ground}} m, both above the sea. "
        "Find FEMA's drag on a building {{width}} m wide." + _OWN_WATER,
        {"runup": (12, 9, 11, 14, 15), "ground": (5, 2, 3, 6), "width": (18, 12, 15, 24)},
        _drag,
        "The mapped run-up is $z_g + h$. Raise it, find the momentum flux, and take $C_d = 2$.",
        [
            Mistake(
                _FORGOT_MARGIN,
                lambda runup, ground, width: Site(runup - ground, ground, _NO_MARGIN).drag(width),
            ),
            Mistake(
                _FORGOT_SEDIMENT,
                lambda runup, ground, width: Site(runup - ground, ground, _CLEAR_WATER).drag(width),
            ),
            Mistake(
                "That is the impulse. The drag has no factor 1.5.",
                lambda runup, ground, width: Site(runup - ground, ground).impulse(width),
            ),
        ],
    ),
    Exercise(
        "fema.implied_coefficient",
        "The a that FEMA implies",
        "A tall building with no openings stands on ground {{ground}} m above the sea, where the "
        "map shows {{depth}} m of level water. Which $a$ makes Japan's total force equal FEMA's "
        "impulse?" + _OWN_WATER,
        {"depth": (2.5, 2, 3, 3.5, 4, 5), "ground": (9, 6, 7, 8, 10, 12)},
        _implied,
        "The width cancels, so work on 1 m. Japan's triangle uses the mapped depth and its own "
        "water.",
        [
            Mistake(
                "You matched the drag. The impulse is 1.5 times as large.",
                lambda depth, ground: Site(depth, ground).drag_a,
            ),
            Mistake(
                "You divided by FEMA's depth. Japan's a multiplies the depth on the map.",
                lambda depth, ground: fema.implied_coefficient(
                    force=Site(depth, ground).impulse(1),
                    depth=Site(depth, ground).fema_depth,
                    width=1,
                ),
            ),
            Mistake(
                "That is a². The force goes with the square of a.",
                lambda depth, ground: Site(depth, ground).impulse_a ** 2,
            ),
        ],
    ),
    Exercise(
        "fema.panel",
        "A watertight panel",
        "A wall panel 3 m high and {{width}} m wide is dry behind. Its foot is on the ground, "
        "which lies {{ground}} m above the sea, and the map shows {{depth}} m of level water. Find "
        "FEMA's hydrostatic force on it." + _OWN_WATER,
        {"depth": (5, 4, 4.5, 6), "ground": (6, 3, 5, 8), "width": (5, 3, 4, 6)},
        _panel,
        "The panel is submerged, so multiply its area by the pressure at its mid-height.",
        [
            Mistake(
                _FORGOT_MARGIN,
                lambda depth, ground, width: Site(depth, ground, _NO_MARGIN).hydrostatic(
                    width, 3, 0
                ),
            ),
            Mistake(
                _FORGOT_SEDIMENT,
                lambda depth, ground, width: Site(depth, ground, _CLEAR_WATER).hydrostatic(
                    width, 3, 0
                ),
            ),
            Mistake(
                "You took the whole triangle, but the panel is only 3 m high.",
                lambda depth, ground, width: fema.hydrostatic_force(
                    runup=Site(depth, ground).runup, ground=ground, width=width
                ),
            ),
        ],
    ),
    Quiz(
        "fema.which_governs",
        "Which is heavier?",
        "The mapped run-up is 15 m. At which site does FEMA's impulse exceed Japan's force on a "
        "tall building?",
        "Ground at 13 m, a = 1.5",
        {
            "Ground at 1 m, a = 1.5": "Near the shore FEMA implies an a below 1.",
            "Ground at 8 m, a = 2": "Half-way up the slope FEMA implies only about 1.1.",
            "Ground at 12 m, a = 3": "FEMA implies about 1.8 there, which is well short of 3.",
        },
        "The map shows 2 m of water there, but FEMA designs for 6.5 m. With $s = 6.5$ it implies "
        "$a = 2.33$.",
    ),
    Quiz(
        "fema.second_opinion",
        "A second opinion",
        "A refuge near the shore in Japan resists 2500 kN. Japan's method asks for 3969 kN. A "
        "colleague finds that FEMA's impulse is only 1726 kN, and proposes to accept the building. "
        "What do you reply?",
        "The check is not satisfied: each load belongs with its own rules",
        {
            "Accept it: FEMA's force already has a 30 % margin": "That margin is on the run-up. "
            "It does not allow for a flow that is deep and fast at once, as Japan's triangle does.",
            "Design for the mean of the two forces": "They are not two measurements of one "
            "force. The mean belongs to neither method.",
            "Reject FEMA's method: the larger load is the true one": "A larger load is not a "
            "truer one, and on higher ground FEMA's is the larger.",
        },
        "The two forces rest on different assumptions about the flow, and go with different maps, "
        "load combinations and strength rules. Their difference is a reason to study the flow at "
        "the site, and no licence to pick the smaller.",
    ),
)
