"""What the student predicts in the design check lesson."""

from tsunami_lib.design import check_building, example
from tsunami_lib.design.procedure import depth_limit
from tsunami_lib.page.prediction import Outcome, Prediction


def _margin() -> Outcome:
    block = example("block")
    limit = depth_limit(block)
    assert limit.depth is not None and limit.stopped_by is not None
    first = limit.stopped_by.name
    before = next(each for each in check_building(block).checks if each.name == first)
    return Outcome(
        round(limit.depth - block.site.depth, 2),
        f"The first check to fail is not the wall but “{first}”, whose ratio was only "
        f"{before.ratio:.2f}. The force grows with nearly the square of the depth, while "
        "overturning and buoyancy put the piles in tension and weaken them. Press **Block** on "
        "the dashboard, then **Find the greatest depth**. **Undo** brings your design back.",
    )


MARGIN = Prediction(
    "On a site with $h$ = 5 m, the block as first drawn satisfies every check. Its worst ratio is "
    "0.86, in an outer wall. How much deeper can the water be before some check fails?",
    _margin,
    unit="m",
)
