"""IS 1893 (Part 1):2016, clause 7.6.2."""

from shearwall.methods.codes.formulas import Case, variant

_SOURCE = "IS 1893 (Part 1):2016, 7.6.2"


def _height(case: Case) -> float:
    case.not_for_frames()
    return case.plan_formula()


def _walls(case: Case) -> float:
    view, work, squared = case.view, case.work, case.options.squared_bracket
    if squared:
        case.unverified("The squared bracket of the 2017 amendment")
    else:
        message = "A 2017 amendment changes the bracket of A_c, probably to that of option squared_bracket."
        work.warn("unverified_source", message, "/options/squared_bracket")
    period = 0.075 * float(view.height**0.75 / case.wall_area(squared=squared) ** 0.5)
    if not view.has("shape"):
        message = "The code's floor of 0.09 H/√d is not applied: it needs the plan's shape."
        work.warn("minimum_not_applied", message, "/building/plan")
        return work.step("T", "Period", "0.075 × H^0.75 / √(A_c)", period, "s")
    work.step("T_w", "Period from the walls", "0.075 × H^0.75 / √(A_c)", period, "s")
    return work.step("T", "Period", "max(T_w, T_d)", max(period, case.plan_formula("T_d")), "s")


VARIANTS = [
    variant("is1893-2016/height", _SOURCE, "Any but bare frames", _height, None, "shape"),
    variant("is1893-2016/walls", _SOURCE, "Full-height walls alone", _walls),
]
