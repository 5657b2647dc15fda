"""Uniform Building Code 1997, section 1630.2.2."""

import math

from shearwall.methods.codes.formulas import Case, variant

_SOURCE = "UBC 1997, 1630.2.2"


def _height(case: Case) -> float:
    return case.power_law(0.0731 if case.frame else 0.0488)


def _walls(case: Case) -> float:
    return case.power_law(0.0743 / math.sqrt(case.wall_area(net=True)), equation="0.0743 / √(A_c)")


def _cap(case: Case) -> float | None:
    if case.options.zone is None:
        return None
    return 1.3 if case.options.zone == 4 else 1.4


VARIANTS = [
    variant("ubc97/height", _SOURCE, "Any height", _height, _cap),
    variant("ubc97/walls", _SOURCE, "Full-height walls alone", _walls, _cap),
]
