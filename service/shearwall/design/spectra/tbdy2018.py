"""Turkish Building Earthquake Code 2018, clauses 2.3.4 and 4.7."""

from shearwall.design.spectra.rules import Loading, Rules, Seismic, not_allowed, top_force
from shearwall.methods.view import NotComputable, View
from shearwall.methods.working import Working
from shearwall.notices import Findings

_LONG = 6.0


def _loading(seismic: Seismic, view: View, period: float, work: Working) -> Loading:
    assert seismic.sds and seismic.sd1 and seismic.r
    sds = work.step("S_DS", "Design acceleration at short periods", "", seismic.sds, "g")
    sd1 = work.step("S_D1", "Design acceleration at 1 s", "", seismic.sd1, "g")
    importance = work.step("I", "Importance factor", "", seismic.importance)
    full = work.step("R", "Behaviour factor", "", seismic.r) / importance
    t_b = work.step("T_B", "Corner period", "S_D1 / S_DS", sd1 / sds, "s")
    t_a = work.step("T_A", "Corner period", "0.2 × T_B", 0.2 * t_b, "s")
    if period <= t_a:
        spectrum = ("(0.4 + 0.6 × T / T_A) × S_DS", (0.4 + 0.6 * period / t_a) * sds)
    elif period <= t_b:
        spectrum = ("S_DS", sds)
    elif period <= _LONG:
        spectrum = ("S_D1 / T", sd1 / period)
    else:
        spectrum = ("S_D1 × 6 / T^2", sd1 * _LONG / period**2)
    reduction = ("R / I", full)
    if period < t_b:
        if seismic.d is None:
            raise NotComputable(
                f"T = {period:.3f} s is below T_B, so the overstrength factor d is needed.", "/seismic/d"
            )
        work.step("D", "Overstrength factor", "", seismic.d)
        reduction = ("D + (R / I - D) × T / T_B", seismic.d + (full - seismic.d) * period / t_b)
    value = work.step("S_ae", "Elastic spectrum", *spectrum, "g") / work.step(
        "R_a", "Load reduction factor", *reduction
    )
    value, equation = max((value, "S_ae / R_a"), (0.04 * importance * sds, "0.04 × I × S_DS"))
    work.step("C_s", "Base shear over weight", equation, value)
    if view.height > 28:
        message = "The static method's limits, 42 m or 28 m if irregular, could not be checked against the code's text."
        work.warn("unverified_source", message, "/building/storeys")
    allowed = view.height <= 42 or not_allowed(work, "TBDY 2018 allows the static method up to 42 m.")
    return Loading(value, f"C_s = {equation}", allowed, top=top_force(view, work))


def _drift(seismic: Seismic, work: Working) -> tuple[float, float]:
    assert seismic.r
    if seismic.drift_limit is None:
        message = "The drift limit is taken as 0.008/λ with λ = 0.5, as for attached infill; λ depends on the site."
        work.warn("unverified_source", message, "/seismic/drift_limit")
    return work.step("a", "Factor on displacements", "R / I", seismic.r / seismic.importance), 0.016


def _check(seismic: Seismic, findings: Findings) -> None:
    if seismic.sds and seismic.sd1 and seismic.sd1 > _LONG * seismic.sds:
        findings.fault("contradiction", "T_B = sd1/sds is past T_L = 6 s. Are the two swapped?", "/seismic/sd1")


RULES = Rules("TBDY 2018, 4.7", "tbdy2018", ("sds", "sd1", "r"), ("d",), _loading, _drift, check=_check)
