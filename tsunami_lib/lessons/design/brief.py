"""The design task: the building to start from, its ten fields, and what helps each check."""

from functools import cache

from tsunami_lib.design.checks import NOT_SATISFIED, Check
from tsunami_lib.design.editing import Draft, example
from tsunami_lib.design.model import Building
from tsunami_lib.design.procedure import Assessment
from tsunami_lib.page.typeset.numbers import number

# A key of the building file: its label, and its help.
FIELDS = {
    "refuge.floor": ("Refuge floor", "4 is 4F. One above the top is the roof."),
    "storey.opening_ratio_y": ("Openings, y", "Open share of the face struck along y."),
    "structure.bays_x": ("Bays along x", "More bays: more frames and piles."),
    "column.size_mm": ("Column side (mm)", "A larger square resists more shear."),
    "wall.thickness_mm": ("Wall thickness (mm)", "Outer walls bend between floors."),
    "foundation_beam.width_mm": ("Beam width (mm)", "Of foundation beams: resists shear."),
    "foundation_beam.bar_area_mm2": ("Beam bars (mm²)", "In one face. They resist bending."),
    "pile.per_column": ("Piles per column", "They share the pull and the push."),
    "pile.length": ("Pile length (m)", "More skin for the soil to grip."),
    "pile.tensile_strength": ("Pile steel (kN)", "The tension that breaks one pile."),
}

# How a check's subject begins: what would help it. The first that fits is taken.
_REMEDIES = {
    "Wall": "a thicker wall",
    "Column": "larger columns",
    "Girder shear": "wider girders or more stirrups, under Frame",
    "Lost column: girders": "shorter bays, or more bars in the girders, under Frame",
    "Lost column": "larger columns",
    "Scour": "piles, or protection for the footing, under Foundation",
    "Collapse": "more openings in the struck face, or a stronger storey",
    "Foundation beam bending": "more bars in the foundation beams",
    "Foundation beam shear": "wider foundation beams",
    "Refuge height": "a higher refuge floor, or else another storey, under Storeys",
}
_ON_PILES = {
    "Overturning: pull-out": "more piles, or longer piles with more steel",
    "Overturning: bearing": "more piles",
    "Sliding": "more piles, or more openings in the struck face",
}
_ON_A_RAFT = dict.fromkeys(
    ("Overturning", "Sliding"), "more openings in the struck face, or piles, under Foundation"
)


def grid_column_area(draft: Draft) -> float | None:
    """The area in m² of the square columns on the grid, if the draft gives them."""
    (x,), (y,) = (draft.values("structure", f"bays_{each}") for each in "xy")
    (side,) = draft.values("column", "size_mm")
    if not all(isinstance(each, int | float) and 0 < each <= 5000 for each in (x, y, side)):
        return None
    return round(float((x + 1) * (y + 1) * (side / 1e3) ** 2), 4)


@cache
def starting_building() -> Building:
    """The block of the examples, on a site where the water is deeper than it can stand."""
    draft = Draft(example("block"))
    draft.put("", "notes", "From the design task of lesson 10.")
    draft.put("site", "depth", 7.0)
    draft.put("storey", "column_area", grid_column_area(draft))
    draft.put("refuge", "floor", 4)
    return draft.building()


def remedy(check: Check, building: Building) -> str:
    known = _REMEDIES | (_ON_PILES if building.foundation.kind == "piles" else _ON_A_RAFT)
    return next((text for start, text in known.items() if check.subject.startswith(start)), "")


def answer(result: Assessment) -> tuple[list[str], str]:
    """Will it do as a refuge? Sentences, and their kind of note."""
    governing, building = result.governing, result.building
    case = f"at h = {number(building.site.depth)} m with a = {number(result.depth_coefficient, 3)}"
    lead = "Will it do as a refuge?"
    if governing and governing.status == NOT_SATISFIED:
        helps = remedy(governing, building)
        return [
            f"{lead} No, not {case}. {result.verdict}",
            f"“{governing.name}” governs." + f" Try {helps}." * bool(helps),
        ], "problem"
    if not result.satisfied:
        needs = "The table below names what is missing."
        return [f"{lead} The kit cannot tell. {result.verdict} {needs}"], "warning"
    doubts = " Settle the warnings below too." * bool(result.warnings)
    nearest = f" “{governing.name}” governs." if governing else ""
    return [
        f"{lead} It may, {case}. {result.verdict}{nearest}",
        f"Before the town says yes, others must check {'; '.join(result.not_checked)}.{doubts}",
    ], "good"
