"""National Building Code of Canada 2020, article 4.1.8.11."""

from shearwall.methods.codes.formulas import Case, variant


def _height(case: Case) -> float:
    case.not_for_frames()
    return case.power_law(0.05)


def _cap(case: Case) -> float:
    return 2.0 if case.system == "walls" else 1.0


VARIANTS = [variant("nbcc2020/height", "NBCC 2020, 4.1.8.11", "Walls or dual systems", _height, _cap)]
