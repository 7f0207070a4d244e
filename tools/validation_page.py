"""Writes docs/validation.md from the published cases: `python -m tools.validation_page`."""

import json
from pathlib import Path

from tools.catalogue import comparisons
from tsunami_lib.lessons import LESSONS

PAGE = Path(__file__).parent.parent / "docs" / "validation.md"
OPENSEES = PAGE.parent.parent / "tests" / "design" / "fixtures" / "opensees.json"
_INTRODUCTION = """\
# Validation

Every figure that the kit's sources print, beside the kit's recomputation from the printed inputs.
Ours carries one digit more than the printed figure, and "agrees" means that it rounds to it. No
constant is tuned to close a gap.

`python -m tools.validation_page` writes this page from `tsunami_lib/cases/`, and a test fails when
it is out of date.
"""
_OPENSEES = """\
## The design check against OpenSees

{buildings} seeded random concrete frames, on piles or rafts, were analysed for flow along x in
OpenSeesPy {opensees}. They have 1 to 8 storeys and 1 to 8 bays each way, and some have open
storeys, snow, set-backs, rectangular columns and slimmer upper storeys. Each ratio is the kit's
demand over the model's, so one below 1 errs on the unsafe side. The aim is none below 0.98, and a
median below 1.1.

| Demand | Compared | Least | Median | Greatest | Below 0.98 |
|---|--:|--:|--:|--:|--:|
{rows}
The model, in `tools/opensees/`, reads the building's keys and shares no code with the kit. It
holds every frame along the flow, tied by rigid floors, with uncracked members on their centre
lines. Their ends hinge, a column's at the moment that its present axial force allows. It is
pushed to a storey drift of 1/100, with and without snow and buoyancy, and "Collapse" is the load
over the greatest that it carried. For the foundation it is pushed again, standing on its
foundation beams.

- {collapsed} of the buildings collapse in the model, and give only the first two rows.
- Demands under 2 % of their capacity count as nil. Pull-out is a small difference of large
  forces, so it is also compared before the weight is taken off.
- Both sides take the same rules for loads and the same formulas for strength. This tests the
  analysis, not those rules, and not sliding, walls or the lost column.

It takes a few minutes. On Debian, OpenSeesPy needs the packages `libblas3` and `liblapack3`.

```
pip install -e ".[validation]"
python -m tools.opensees_check
```
"""


def _against_opensees() -> str:
    stored = json.loads(OPENSEES.read_text("utf-8"))
    rows = "".join(
        f"| {kind} | {count} | {least:.3f} | {middle:.3f} | {greatest:.3f} | {low} |\n"
        for kind, (count, least, middle, greatest, low) in stored["summary"].items()
    )
    return _OPENSEES.format(rows=rows, **stored)


def page() -> str:
    parts = [_INTRODUCTION]
    for topic, make in comparisons().items():
        rows = make()
        sources = "; ".join(dict.fromkeys(row.source for row in rows))
        parts += [
            f"## {LESSONS[topic].title}\n\nPrinted in {sources}.\n",
            "| Quantity | Printed | Ours | Remark |\n|---|--:|--:|---|\n"
            + "".join(f"| {' | '.join(row.cells)} |\n" for row in rows),
        ]
    return "\n".join([*parts, _against_opensees()])


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
