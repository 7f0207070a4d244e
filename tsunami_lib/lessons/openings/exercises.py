"""The exercises of the openings lesson."""

from tsunami_lib.lessons.openings import working
from tsunami_lib.loads.facade import LEAST_SHARE, Band, FacadeLoad, area_factor, facade_load
from tsunami_lib.loads.pressure import wave_force
from tsunami_lib.page.exercise import Exercise, Mistake, Quiz
from tsunami_lib.working.step import Step


def _shop(width: float, doors: float, depth: float, method: str = "width") -> FacadeLoad:
    bands = [Band(0, 3, width, openings=doors), Band(3, 18, width)]
    return facade_load(bands, depth, 2, method)


def _solve_shop(**givens: float) -> list[Step]:
    load = _shop(givens["width"], givens["doors"], givens["depth"])
    return [*_to_gamma(load, {"1": load.bands[0]}), working.width_force(load)]


def _two_bands(lower: float, upper: float, depth: float) -> FacadeLoad:
    spans = ((0, 3, lower), (3, 4.5, 0), (4.5, 6.5, upper), (6.5, 14, 0))
    return facade_load([Band(low, high, 20, openings=w) for low, high, w in spans], depth, 2)


def _solve_two_bands(**givens: float) -> list[Step]:
    load = _two_bands(**givens)
    return _to_gamma(load, {"1": load.bands[0], "3": load.bands[2]})


def _to_gamma(load: FacadeLoad, windows: dict[str, Band]) -> list[Step]:
    return [
        working.whole_head(load),
        *(
            working.head_integral(load, band.bottom, band.top, name, f"Band {name}")
            for name, band in windows.items()
        ),
        working.solid_force(load),
        working.net_force(load, windows),
        working.opening_scale(load),
    ]


def _offices(width: float, low: float, high: float) -> FacadeLoad:
    """Two storeys of 3.5 m lie below a·h = 7 m, and two above it."""
    areas = enumerate((low, low, high, high))
    bands = [Band(3.5 * i, 3.5 * (i + 1), width, openings=area / 3.5) for i, area in areas]
    return facade_load(bands, 3.5, 2, "area")


def _solve_offices(**givens: float) -> list[Step]:
    load = _offices(**givens)
    return [working.whole_head(load), working.solid_force(load), working.area_force(load)]


def _ratio_of_whole_face(width: float, low: float, high: float) -> float:
    ratio = 2 * (low + high) / (14 * width)
    return area_factor(ratio) * _offices(width, low, high).solid_force


def _pilotis(passing: float, windows: float, depth: float) -> FacadeLoad:
    bands = [Band(0, 3, 20, open_width=passing), Band(3, 18, 20, openings=windows)]
    return facade_load(bands, depth, 2)


def _solve_pilotis(passing: float, windows: float, depth: float) -> list[Step]:
    load = _pilotis(passing, windows, depth)
    whole, upper, *rest = _to_gamma(load, {"2": load.bands[1]})
    lower = working.head_integral(load, 0, 3, "1", "Band 1")
    values = {"rho": load.rho, "g": load.g, "B_open": passing, "X_1": lower.result}
    gone = Step("Q_open", "rho*g*B_open*X_1", values, working.open_force(load), "kN", "Pilotis")
    return [whole, lower, upper, gone, *rest, working.width_force(load)]


EXERCISES = (
    Exercise(
        "openings.width_method",
        "Doors at street level",
        "A face is {{width}} m wide and 18 m high. Its only openings are glass doors, {{doors}} m "
        "wide in all, from the ground to 3 m. Find the force by the width method for "
        "$h$ = {{depth}} m and $a = 2$.",
        {"width": (20, 18, 22, 24), "doors": (8, 6, 7, 9), "depth": (5, 5.5, 6, 6.5)},
        _solve_shop,
        "Take the doors' share off the windowless force, then check the lower limit.",
        [
            Mistake(
                "That is the area method. The doors are low, where the pressure is highest.",
                lambda **givens: _shop(**givens, method="area").force,
            ),
            Mistake(
                "0.7 is a lower limit, not a reduction that every face may take.",
                lambda **givens: LEAST_SHARE * _shop(**givens).solid_force,
            ),
            Mistake("That is Q″. Now take off the doors.", lambda **g: _shop(**g).solid_force),
        ],
    ),
    Exercise(
        "openings.gamma",
        "Finding γ",
        "A face is 20 m wide and 14 m high. It has openings $W$ = {{lower}} m wide from the ground "
        "to 3 m, and $w$ = {{upper}} m wide from 4.5 m to 6.5 m. Find the width method's factor "
        "$\\gamma$ for $h$ = {{depth}} m and $a = 2$.",
        {"lower": (16, 15, 17, 18), "upper": (10, 8, 12, 14), "depth": (5, 4.5, 5.5)},
        _solve_two_bands,
        "$Q'$ falls below $0.7\\,Q''$, so the openings are narrowed. Here $w_1 = W$ and $w_3 = w$.",
        [
            Mistake(
                "That is Q′/Q″. γ scales the openings, not the force.",
                lambda **g: _two_bands(**g).net_force / _two_bands(**g).solid_force,
            ),
            Mistake(
                "You compared areas. Weight each opening by its X, since pressure varies.",
                lambda **givens: (1 - LEAST_SHARE) / _two_bands(**givens).opening_ratio,
            ),
        ],
    ),
    Exercise(
        "openings.area_method",
        "Windows above the load",
        "A face has four storeys of 3.5 m and is {{width}} m wide. The lower two, 1F and 2F, each "
        "have {{low}} m² of windows; 3F and 4F each have {{high}} m². Find the force by the area "
        "method for $h$ = 3.5 m and $a = 2$.",
        {"width": (18, 16, 17, 20), "low": (9, 6, 8, 10, 12), "high": (24, 20, 22, 26)},
        _solve_offices,
        "$ah$ = 7 m, so only 1F and 2F are loaded. Count both areas, $A_w$ and $A$, up to there.",
        [
            Mistake(
                "You used the whole face. Windows above a·h take no pressure and save none.",
                _ratio_of_whole_face,
            ),
            Mistake(
                "That is what the windows save. Multiply by 1 − ζ, not by ζ.",
                lambda **g: _offices(**g).opening_ratio * _offices(**g).solid_force,
            ),
        ],
    ),
    Exercise(
        "openings.pilotis",
        "Pilotis and windows together",
        "A face is 20 m wide and 18 m high. Up to 3 m it is pilotis, with {{passing}} m of its "
        "width open. From there to the roof, windows take up {{windows}} m of the width. Find the "
        "force by the width method for $h$ = {{depth}} m and $a = 2$.",
        {"passing": (16, 15, 17), "windows": (12, 11, 13, 14), "depth": (6, 5, 5.5, 7)},
        _solve_pilotis,
        "Remove the pilotis first, without limit. The lower limit applies to what is left.",
        [
            Mistake(
                "You treated the pilotis as a window. It comes off before the 0.7 limit applies.",
                lambda depth, **_: LEAST_SHARE * wave_force(0, 18, depth, 2, 20),
            ),
            Mistake(
                "That is Q′, which is below the lower limit of 0.7·Q″.",
                lambda **givens: _pilotis(**givens).net_force,
            ),
        ],
    ),
    Quiz(
        "openings.what_counts",
        "What counts as an opening",
        "Which of these may be deducted as an opening, with no further study?",
        "A glass window, with a way out behind it",
        {
            "Light cladding on a steel frame": "One such building kept its panels and overturned "
            "in 2011. Cladding is loaded unless it is shown to fail.",
            "A window into a closed concrete room": "The water has no way out, so the back wall "
            "takes the pressure instead.",
            "A doorway in an inner wall": "Only openings in the outer wall are counted.",
        },
        "It is in the outer wall, it is sure to break, and the water can leave.",
    ),
    Quiz(
        "openings.panels",
        "Will the panels go?",
        "A steel refuge is clad in ALC panels. The design pressure is well above the bending "
        "strength that their maker guarantees, so a colleague deducts them all. What do you say?",
        "Load them as wall until their failure is shown, supports included",
        {
            "Agreed: deduct them as openings": "A guaranteed strength is the least that a panel "
            "will carry. Backing members and inner walls may hold it far longer.",
            "Better still: deduct them as open parts": "Even a panel that is sure to break is "
            "only an opening, and the lower limit of 0.7 applies.",
            "Panels can never be deducted": "They can, once it is carefully shown that they break "
            "or fall away without harming the frame.",
        },
        "Here a strong panel is the bad case, since it hands its load to the frame. So you need "
        "the most that the wall might carry as it is built, not the least.",
    ),
)
