"""Whether the refuge is high enough: at or above the reference water level, run-up included.

NILIM Technical Note No. 673 (2012), chapter 1, introduction and references 1 and 3.
"""

from tsunami_lib.design.checks import Check, compared, stated
from tsunami_lib.design.loading import Loading
from tsunami_lib.loads.pressure import specific_energy
from tsunami_lib.working.step import Step

# NILIM Technical Note No. 674, section 6.5.8, puts the top floor this far above the water.
MARGIN = 4.0  # m


def refuge_check(loads: Loading) -> Check:
    site, refuge, roof = (
        loads.building.site,
        loads.building.refuge,
        len(loads.building.ordinary) + 1,
    )
    assumed, values = [], {"h": site.depth, "Fr": site.froude or 0.0}
    if refuge.reference_level is not None:
        level = stated("z_w", refuge.reference_level, "m", "Reference water level, as stated")
    else:
        energy = specific_energy(site.depth, values["Fr"])
        formula = "h*(1 + Fr**2/2)" if energy > site.depth + MARGIN else f"h + {MARGIN:g}"
        height = round(max(energy, site.depth + MARGIN), 10)
        level = Step("z_w", formula, values, height, "m", "Reference water level, assumed")
        assumed.append("The file gives no reference water level, so one is assumed.")
    floor = refuge.floor or roof
    if refuge.floor is None:
        assumed.append("The file names no refuge floor, so the roof is assumed.")
    name = "The roof" if floor == roof else f"The floor of {floor}F"
    height = [0.0, *(each.top for each in loads.levels)][floor - 1]
    refuge_level = stated("z_r", height, "m", name)
    return compared(12, "Refuge height", [level], [refuge_level], remark=" ".join(assumed))
