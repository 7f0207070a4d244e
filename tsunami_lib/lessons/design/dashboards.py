"""The page, the figure and the tables of the design check lesson."""

from tsunami_lib.cases.design import comparisons as comparisons
from tsunami_lib.design import check_building, example
from tsunami_lib.design.checks import NOT_SATISFIED, ranked
from tsunami_lib.lessons.design import figures, pile_figure
from tsunami_lib.lessons.design.brief import starting_building
from tsunami_lib.lessons.design.building_page import BuildingPage
from tsunami_lib.lessons.design.working import check_table
from tsunami_lib.page.dashboard import Still
from tsunami_lib.working.step import Table

BUILDING = BuildingPage(
    "Design a refuge", {"Block": "block", "Pilotis": "pilotis", "OG-01": "og01"}, starting_building
)

PATH = Still(
    figures.PATH,
    lambda: figures.Seen(check_building(example("block")), "y"),
    "The twelve steps on one building, drawn to scale with its piles cut short. The orange "
    "triangle is load, not water. The pink strip is air trapped under a slab.",
)

PILE = Still(
    pile_figure.PILE,
    lambda: example("block"),
    "A pile of Harbour flats. The harder overturning pulls it, the less it can be pushed sideways.",
)


def og01() -> Table:
    checks = ranked(check_building(example("og01")).checks)
    failed = [check for check in checks if check.status == NOT_SATISFIED]
    return check_table(failed, "The checks that OG-01 does not satisfy at h = 15 m and a = 1.")
