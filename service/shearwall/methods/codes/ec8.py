"""EN 1998-1:2004, clause 4.3.3.2.2."""

import math

from shearwall.methods.codes.formulas import Case, variant

_SOURCE = "EN 1998-1:2004, 4.3.3.2.2"


def _height(case: Case) -> float:
    case.up_to(40)
    return case.power_law(0.075 if case.frame else 0.05)


def _walls(case: Case) -> float:
    case.up_to(40)
    area = case.wall_area(squared=case.options.squared_bracket)
    return case.power_law(0.075 / math.sqrt(area), equation="0.075 / √(A_c)")


VARIANTS = [
    variant("ec8-2004/height", _SOURCE, "Up to 40 m", _height),
    variant("ec8-2004/walls", _SOURCE, "Full-height walls alone, up to 40 m", _walls),
]
