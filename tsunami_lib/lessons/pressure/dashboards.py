"""The dashboards of the pressure lesson."""

from tsunami_lib.cases.pressure import comparisons as comparisons
from tsunami_lib.lessons.pressure import figures
from tsunami_lib.lessons.pressure import study as studies
from tsunami_lib.loads.facade import Band
from tsunami_lib.page.controls import Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working import pressure as working

DEPTH = Slider("depth", "Inundation depth", "h", "m", 0.5, 15.0, 0.1, 5.0)
COEFFICIENT = Slider("a", "Depth coefficient", "a", "", 1.0, 3.0, 0.05, 3.0)
WIDTH = Slider("width", "Width", "B", "m", 2.0, 25.0, 0.5, 20.0)


def scope_warnings(a: float) -> list[str]:
    return ["The guideline designs for a = 1.5 or more. Less is for back-analysis."] * (a < 1.5)


def _triangle(
    depth: float,
    a: float,
    roof: float,
    width: float,
    z1: float,
    z2: float,
    stepped: bool,
    step: float,
    upper_width: float,
) -> View:
    face = (
        studies.stepped_face(roof, width, step, upper_width) if stepped else [Band(0, roof, width)]
    )
    result = studies.strip(face, depth, a, z1, z2)
    steps = [
        working.wave_force(piece.bottom, piece.top, depth, a, piece.width, symbol, note)
        for piece, (symbol, note) in zip(
            result.pieces,
            [("Q_1", "Lower part"), ("Q_2", "Upper part")] if result.pieces[1:] else [("Q", "")],
            strict=False,
        )
    ]
    if steps[1:]:
        steps.append(working.total("Q", steps))
    note = (
        f"Q = {number(result.tonnes, 3)} tf. At the "
        f"ground the pressure is {number(result.gusts, 2)} times that of a "
        f"{studies.GUST_SPEED:g} m/s gust."
    )
    if z2 > min(roof, result.load_height):
        note += " z₂ stops at the roof." if roof < result.load_height else " z₂ stops at a·h."
    base = working.wave_pressure(0, depth, a, "At the ground")
    return View(result, [base, *steps], [note], scope_warnings(a))


TRIANGLE = Dashboard(
    "The pressure triangle",
    (
        DEPTH,
        COEFFICIENT,
        Slider("roof", "Roof height", "H", "m", 3.0, 35.0, 0.5, 17.5),
        WIDTH,
        Slider("z1", "Lower limit", "z_1", "m", 0.0, 35.0, 0.25, 0.0),
        Slider("z2", "Upper limit", "z_2", "m", 0.0, 35.0, 0.25, 35.0),
        Switch("stepped", "The face changes width", False),
        Slider("step", "Step at", "z_s", "m", 1.0, 30.0, 0.5, 7.0, when=lambda s: s["stepped"]),
        Slider(
            "upper_width",
            "Upper width",
            "B_2",
            "m",
            2.0,
            25.0,
            0.5,
            10.0,
            when=lambda s: s["stepped"],
        ),
    ),
    _triangle,
    figures.STRIP,
    presets={
        "Guideline's 1 m flow": {"depth": 1.0},
        "Low building": {"roof": 7.0},
        "One storey": {"z1": 3.5, "z2": 7.0},
        "Stepped": {"stepped": True},
    },
    play=Play("Raise the water", "depth"),
)


def _site(depth: float, shielded: bool, distance: float, accelerating_flow: bool) -> View:
    result = studies.site(depth, shielded, distance, accelerating_flow)
    steps = [working.triangle_force(depth, result.a, 1, "On 1 m of width")]
    return View(result, steps, [f"a = {result.a:g}. {result.reason}"])


SITE = Dashboard(
    "Choosing a",
    (
        Switch("shielded", "A shield will weaken the tsunami", True),
        Slider("distance", "From coast and rivers", "L", "m", 0.0, 1000.0, 10.0, 300.0),
        Switch("accelerating_flow", "The site speeds the flow up", False),
        DEPTH,
    ),
    _site,
    figures.SITE,
    presets={
        "Open shore": {"shielded": False, "distance": 100.0},
        "Sheltered inland": {"distance": 600.0},
    },
)


def _storeys(depth: float, a: float, count: int, height: float, width: float) -> View:
    result = studies.storeys(depth, a, count, height, width)
    steps = [
        working.wave_force(height / 2, count * height, depth, a, width, "Q_1", "1F shear"),
        working.wave_force(0, count * height, depth, a, width, "Q_0", "Foundation"),
    ]
    note = (
        f"The lower half of 1F takes {100 * result.forces[0] / result.load.force:.0f} % of the "
        "force, which this 1F shear leaves out. In shallow water the guideline advises counting it."
    )
    return View(result, steps, [note], scope_warnings(a))


STOREYS = Dashboard(
    "Floor forces and storey shears",
    (
        DEPTH,
        COEFFICIENT,
        Slider("count", "Storeys", "n", "", 1, 8, 1, 5),
        Slider("height", "Storey height", "H_0", "m", 3.0, 5.0, 0.1, 3.5),
        WIDTH,
    ),
    _storeys,
    figures.STOREYS,
    presets={
        "Study block, h = 5 m": {"count": 4},
        "Study block, h = 10 m": {"depth": 10.0, "a": 2.0},
    },
)


def _flow(velocity: float, depth: float, drag_coefficient: float) -> View:
    result = studies.flow(velocity, depth, drag_coefficient)
    steps = [
        working.froude_number(velocity, depth),
        working.coefficient_from_froude(result.froude, drag_coefficient),
        working.specific_energy(depth, result.froude),
    ]
    warnings = ["This flow drags harder than the guideline's largest triangle."] * (result.a > 3)
    return View(result, steps, warnings=warnings)


FLOW = Dashboard(
    "The flow speed behind a",
    (
        Slider("velocity", "Flow speed", "u", "m/s", 1.0, 13.0, 0.1, 5.0),
        Slider("depth", "Inundation depth", "h", "m", 2.0, 15.0, 0.1, 5.0),
        Slider("drag_coefficient", "Drag coefficient", "C_d", "", 1.0, 2.2, 0.05, 2.0),
    ),
    _flow,
    figures.FLOW,
    presets={
        "Guideline's Fr = 1": {"velocity": 7.0},
        "Fast and shallow": {"velocity": 9.0, "depth": 2.0},
    },
    play=Play("Speed the flow up", "velocity"),
)

IDEA = Still(
    figures.IDEA,
    lambda: studies.strip([Band(0, 17.5, 20)], depth=5, a=3, z1=0, z2=17.5),
    "The flow on the left is replaced by the static pressure on the right, on one face only. "
    "Here $a = 3$. Throughout the kit, blue is real water and orange is design load.",
)
