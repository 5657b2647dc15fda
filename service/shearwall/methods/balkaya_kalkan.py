"""Balkaya and Kalkan (2003), as in Kazaz and Yakut (2010), Eq. 8 and Table 1. Ratios are fractions, and J is in m⁴."""

import math

from shearwall.building.model import DIRECTIONS
from shearwall.methods import cautions, wall_sums
from shearwall.methods.method import Method, Options, Period, Variant
from shearwall.methods.view import View
from shearwall.methods.working import Working

_SQUARE = (0.158, (1.4, 0.972, 0.812, 1.165, -0.719, 0.13))
_RECTANGULAR = (0.001, (1.455, 0.17, -0.485, -0.195, 0.17, -0.094))


def _compute(view: View, options: Options, work: Working) -> Period:
    long, short = (view.study.view(direction) for direction in DIRECTIONS)
    if short.plan_length > long.plan_length * (1 + 1e-9):
        long, short = short, long
    values = {"H": wall_sums.height(view, work)}
    # Rounded, so that a plan of exactly 1.5 stays rectangular in any units.
    aspect = round(long.plan_length / short.plan_length, 9)
    values["β"] = work.step("β", "Long side over short side", "", aspect)
    for side, symbol, name in ((short, "ρ_as", "short"), (long, "ρ_al", "long")):
        side.require("walls")
        cautions.walls_alone(side, work)
        cautions.full_height(side, work)
        wall_sums.sections(side, work)
        area = wall_sums.total_area(side, work)
        work.step("A_f", "Floor area", "", view.area, "m²")
        values[symbol] = work.step(symbol, f"Wall ratio along the {name} side", "A_w / A_f", area / view.area)
    values["ρ_min"] = work.step("ρ_min", "The smaller ratio", "min(ρ_as, ρ_al)", min(values["ρ_as"], values["ρ_al"]))
    values["J"] = work.step("J", "Polar second moment of the plan", "", view.building.plan.polar, "m⁴")
    if aspect < 1.5:
        work.warn("doubtful_fit", "The fit for square plans lengthens the period as wall is added.", "/building/plan")
    work.warn("one_period", "The fit is for tunnel-form buildings, and gives one period for both directions.")
    work.warnings = list(dict.fromkeys(work.warnings))
    constant, powers = _SQUARE if aspect < 1.5 else _RECTANGULAR
    equation = " × ".join([str(constant), *(f"{symbol}^{power}" for symbol, power in zip(values, powers, strict=True))])
    return Period(work.step("T", "Period", equation, constant * math.prod(map(math.pow, values.values(), powers)), "s"))


METHOD = Method(
    "balkaya-kalkan",
    "Balkaya and Kalkan",
    "A fit to finite-element analyses of tunnel-form buildings.",
    (
        Variant(
            "default",
            "Balkaya and Kalkan (2003), as in Kazaz and Yakut (2010), Eq. 8",
            "Tunnel-form buildings: full-height walls both ways, with no frames",
            ("walls", "shape"),
            _compute,
        ),
    ),
)
