"""Goel and Chopra (1998), as given by Kazaz and Yakut (2010), Eqs. 6-7, and Fares and Touqan, Eqs. 4-5.

The published constants are for a height in feet and are converted here. Fares and Touqan drop the
square on H_i/D_i; it is kept.
"""

import math
from dataclasses import dataclass

from shearwall.building.units import FOOT
from shearwall.described import described
from shearwall.methods import cautions, wall_sums
from shearwall.methods.method import Method, Options, Period, Variant
from shearwall.methods.view import View
from shearwall.methods.working import Working


@dataclass
class GoelChopraDetails:
    """Further results of `goel-chopra`."""

    equivalent_shear_area_percent: float = described("Āe, as a share of the base area.", "%", above=0)
    cap_s: float = described("Cap on a computed period: 1.4 times the lower bound.", "s", above=0)


def _compute(view: View, options: Options, work: Working) -> Period:
    cautions.walls_alone(view, work)
    cautions.uncoupled(view, work)
    height = wall_sums.height(view, work)
    ratio = wall_sums.shear_area_ratio(view, work, own_heights=True, symbol="Ā_e")
    scale = height / FOOT / math.sqrt(ratio)
    lower = work.step("T", "Design period (lower bound)", "0.0019 / 0.3048 × H / √(Ā_e)", 0.0019 * scale, "s")
    upper = work.step("T_U", "Upper bound", "0.0026 / 0.3048 × H / √(Ā_e)", 0.0026 * scale, "s")
    cap = work.step("T_max", "Cap on a computed period", "1.4 × T", 1.4 * lower, "s")
    return Period(lower, lower, upper, GoelChopraDetails(ratio, cap))


METHOD = Method(
    "goel-chopra",
    "Goel and Chopra",
    "A cantilever in flexure and shear, fitted to periods measured in Californian earthquakes.",
    (
        Variant(
            "default",
            "Goel and Chopra (1998), as in Kazaz and Yakut (2010), Eqs. 6-7",
            "Uncoupled, full-height walls with no frames",
            ("walls", "area"),
            _compute,
        ),
    ),
    details=GoelChopraDetails,
)
