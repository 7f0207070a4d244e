"""What the building page shows of one building."""

from dataclasses import dataclass

from tsunami_lib.design.checks import ranked, worst_of_each
from tsunami_lib.design.model import Building, Direction
from tsunami_lib.design.procedure import check_building
from tsunami_lib.lessons.design import figures
from tsunami_lib.lessons.design.report import verdict_html
from tsunami_lib.lessons.design.working import check_passage, check_table, closing, legend, passages
from tsunami_lib.page.dashboard import View
from tsunami_lib.page.typeset.blocks import notes_html, table_html


@dataclass(frozen=True)
class _Results(View):
    body: str = ""

    def html(self) -> str:
        return self.body


def show(building: Building, direction: Direction, step: int = 0, above: str = "") -> View:
    """`step` 0 gives the working of the governing check. `above` is HTML to put over it."""
    result = check_building(building)
    worst = ranked(result.checks)[0]
    said = passages(result, step) if step else [check_passage(worst), *legend([worst])]
    body = (
        verdict_html(result)
        + notes_html(result.warnings, "warning")
        + above
        + "".join(each.html() for each in said)
        + table_html(check_table(worst_of_each(result.checks), "The worst storey of each check."))
        + notes_html([closing(result)])
    )
    lines = [line for each in said for line in each.working]
    return _Results(figures.Seen(result, direction), lines, body=body)


def wider_face(building: Building) -> Direction:
    return "y" if building.storey[0].length_x > building.storey[0].length_y else "x"
