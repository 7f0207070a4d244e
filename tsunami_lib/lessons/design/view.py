"""What the building page shows of one building."""

from tsunami_lib.design.checks import ranked, worst_of_each
from tsunami_lib.design.model import Building, Direction
from tsunami_lib.design.procedure import check_building
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.brief import answer
from tsunami_lib.lessons.design.plan import PLAN
from tsunami_lib.lessons.design.working import check_passage, check_table, closing, legend, passages
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.typeset.blocks import notes_html, table_html


def show(building: Building, direction: Direction, step: int = 0, above: str = "") -> str:
    """`step` 0 gives the working of the governing check. `above` is HTML to put over it."""
    result = check_building(building)
    worst = ranked(result.checks)[0]
    said = passages(result, step) if step else [check_passage(worst), *legend([worst])]
    seen = figures.Seen(result, direction)
    return (
        picture_html(figures.CHECK, seen)
        + notes_html(*answer(result))
        + picture_html(PLAN, seen)
        + notes_html(result.warnings, "warning")
        + above
        + "".join(each.html() for each in said)
        + table_html(check_table(worst_of_each(result.checks), "The worst storey of each check."))
        + notes_html([closing(result)])
    )


def wider_face(building: Building) -> Direction:
    return "y" if building.storey[0].length_x > building.storey[0].length_y else "x"
