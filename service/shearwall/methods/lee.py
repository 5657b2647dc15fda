"""Lee, Chang and Chun (2000), from Fares and Touqan, Eq. 6.

As they print it, with 0.5 inside the fraction and L_w in metres, it gives 0.14 s for 20 storeys. Here 0.5 is
taken off the whole, and L_w is wall length per floor area. The original could not be checked.
"""

import math

from shearwall.methods import cautions, wall_sums
from shearwall.methods.method import Method, Options, Period, Variant
from shearwall.methods.view import View
from shearwall.methods.working import Working


def _compute(view: View, options: Options, work: Working) -> Period:
    cautions.walls_alone(view, work)
    cautions.full_height(view, work)
    work.warn("unverified_source", "Lee's formula is corrected from a misprint; the original could not be checked.")
    height = wall_sums.height(view, work)
    wall_sums.sections(view, work)
    total = work.step("D", "Wall length", "Σ n_i × D_i", sum(n * wall.length for wall, n in view.base_walls), "m")
    work.step("A_f", "Floor area", "", view.area, "m²")
    length = work.step("L_w", "Wall length per floor area", "D / A_f", total / view.area, "1/m")
    if length < 0.1:
        message = f"The walls are sparse, {length:.3f} m for each m² of floor, and then the fit is far too long."
        work.warn("doubtful_fit", message, "/building/walls")
    return Period(
        work.step("T", "Period", "0.4 × H^0.2 / √(L_w) - 0.5", 0.4 * height**0.2 / math.sqrt(length) - 0.5, "s")
    )


METHOD = Method(
    "lee",
    "Lee, Chang and Chun",
    "A fit to periods measured in Korean wall-and-slab apartment buildings.",
    (
        Variant(
            "default",
            "Lee, Chang and Chun (2000), corrected from Fares and Touqan, Eq. 6",
            "Wall-and-slab apartment buildings, with no frames",
            ("walls", "area"),
            _compute,
        ),
    ),
)
