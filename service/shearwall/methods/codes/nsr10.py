"""Colombian NSR-10, clause A.4.2."""

import math

from shearwall.methods import wall_sums
from shearwall.methods.codes.formulas import Case, variant

_SOURCE = "NSR-10, A.4.2"


def _height(case: Case) -> float:
    case.not_for_frames()
    return case.power_law(0.049)


def _walls(case: Case) -> float:
    ratio = wall_sums.shear_area_ratio(case.view, case.work, own_heights=True)
    period = 0.0062 * case.view.height / math.sqrt(ratio)
    return case.work.step("T", "Period", "0.0062 × H / √(C_w)", period, "s")


def _cap(case: Case) -> float | None:
    av, fv = case.options.av, case.options.fv
    if av is None or fv is None:
        if av is not fv:
            case.work.warn("cap_incomplete", "The cap needs both av and fv, so none is given.", "/options")
        return None
    case.work.step("A_v", "Peak velocity coefficient", "", av, "g")
    case.work.step("F_v", "Site coefficient", "", fv)
    return case.work.step("c", "Cap by A.4.2", "max(1.75 - 1.2 × A_v × F_v, 1.2)", max(1.75 - 1.2 * av * fv, 1.2))


VARIANTS = [
    variant("nsr10/height", _SOURCE, "Walls or dual systems", _height, _cap),
    variant("nsr10/walls", _SOURCE, "Full-height walls alone", _walls, _cap, "area"),
]
