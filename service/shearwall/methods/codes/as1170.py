"""AS 1170.4, clause 6.2.3."""

from shearwall.methods.codes.formulas import Case, variant


def _height(case: Case) -> float:
    case.not_for_frames()
    return case.power_law(1.25 * 0.05, equation="1.25 × 0.05")


VARIANTS = [variant("as1170.4/height", "AS 1170.4, 6.2.3", "Walls or dual systems", _height)]
