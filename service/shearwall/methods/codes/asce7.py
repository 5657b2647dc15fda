"""ASCE 7-10, 7-16 and 7-22, section 12.8.2.

The 2016 and 2022 editions print the metric constant of the wall formula as 0.00058, which is 0.0019
multiplied by 0.3048 instead of divided, and makes periods 10.76 times too short. It is divided here.
"""

import math
from functools import partial

import numpy as np

from shearwall.building.units import FOOT
from shearwall.methods import wall_sums
from shearwall.methods.codes.formulas import Case, variant
from shearwall.methods.method import Variant


def _height(case: Case) -> float:
    return case.power_law(0.0466, 0.9) if case.frame else case.power_law(0.0488)


def _walls(case: Case, edition: str) -> float:
    if edition != "10":
        case.up_to(36.6)
    ratio = wall_sums.shear_area_ratio(case.view, case.work, own_heights=edition == "10")
    period = 0.0019 / FOOT * case.view.height / math.sqrt(ratio)
    return case.work.step("T", "Period", "0.0019 / 0.3048 × H / √(C_w)", period, "s")


def _cap(case: Case) -> float | None:
    if case.options.sd1 is None:
        return None
    sd1 = case.work.step("S_D1", "Design acceleration at 1 s", "", case.options.sd1, "g")
    return float(np.interp(sd1, (0.1, 0.15, 0.2, 0.3), (1.7, 1.6, 1.5, 1.4)))


def _edition(year: str) -> list[Variant]:
    source, reach = f"ASCE 7-{year}, 12.8.2", "" if year == "10" else ", up to 36.6 m"
    walls = partial(_walls, edition=year)
    return [
        variant(f"asce7-{year}/height", source, "Any height", _height, _cap),
        variant(f"asce7-{year}/walls", source, f"Full-height walls alone{reach}", walls, _cap, "area"),
    ]


VARIANTS = [*_edition("10"), *_edition("16"), *_edition("22")]
