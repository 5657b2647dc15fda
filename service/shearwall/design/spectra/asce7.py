"""ASCE 7, section 12.8."""

from functools import partial

from shearwall.design.spectra.rules import Loading, Rules, Seismic, not_allowed
from shearwall.methods.view import View
from shearwall.methods.working import Working


def _loading(edition: str, seismic: Seismic, view: View, period: float, work: Working) -> Loading:
    assert seismic.sds and seismic.sd1 and seismic.r
    sds = work.step("S_DS", "Design acceleration at short periods", "", seismic.sds, "g")
    sd1 = work.step("S_D1", "Design acceleration at 1 s", "", seismic.sd1, "g")
    importance = work.step("I", "Importance factor", "", seismic.importance)
    reduction = work.step("R", "Response modification factor", "", seismic.r) / importance
    long = work.step("T_L", "Long-period transition", "", seismic.tl or 8.0, "s")
    if seismic.tl is None and period > 4:
        work.warn("assumed_value", "T_L is taken as 8 s; mapped values start at 4 s.", "/seismic/tl")
    ceiling = ("S_D1 / (T × R / I)", sd1 / (period * reduction))
    if period > long:
        ceiling = ("S_D1 × T_L / (T^2 × R / I)", sd1 * long / (period**2 * reduction))
    ceilings = [("S_DS / (R / I)", sds / reduction), ceiling]
    floors = [("0.044 × S_DS × I", 0.044 * sds * importance), ("0.01", 0.01)]
    if seismic.s1 is not None and work.step("S_1", "Mapped acceleration at 1 s", "", seismic.s1, "g") >= 0.6:
        floors.append(("0.5 × S_1 / (R / I)", 0.5 * seismic.s1 / reduction))
    elif seismic.s1 is None and sd1 >= 0.32:
        work.warn("minimum_not_applied", "The minimum for S₁ ≥ 0.6 g is not applied: give s1.", "/seismic/s1")
    for label, symbol, bounds in (("Upper", "C_max", ceilings), ("Lower", "C_min", floors)):
        for number, (equation, value) in enumerate(bounds, 1):
            work.step(f"{symbol}{number}", f"{label} bound on the coefficient", equation, value)
    equation, value = max(min(ceilings, key=lambda bound: bound[1]), *floors, key=lambda bound: bound[1])
    work.step("C_s", "Seismic response coefficient", equation, value)
    exponent = min(max(0.75 + period / 2, 1.0), 2.0)
    work.step("k", "Exponent of the distribution", "min(max(0.75 + T / 2, 1), 2)", exponent)
    return Loading(value, f"C_s = {equation}", _allowed(edition, seismic, view, period, work), exponent)


def _allowed(edition: str, seismic: Seismic, view: View, period: float, work: Working) -> bool:
    """Table 12.6-1, for a regular building. An importance factor of 1.5 stands for risk category IV."""
    assert seismic.sds and seismic.sd1
    short, one_second = (0.33, 0.133) if seismic.importance >= 1.5 else (0.5, 0.2)
    severe = seismic.sds >= short or seismic.sd1 >= one_second or (seismic.s1 or 0) >= 0.75
    if not (severe and view.height > 48.8 and period >= 3.5 * seismic.sd1 / seismic.sds):
        return True
    message = "In design categories D to F, Table 12.6-1 bars the static method above 48.8 m unless T < 3.5 T_s."
    if edition != "22":
        return not_allowed(work, message)
    message += " That is the rule of ASCE 7-16; ASCE 7-22 is understood to drop it, which could not be checked."
    work.warn("static_method_doubtful", message, "/building/storeys")
    return True


def _drift(seismic: Seismic, work: Working) -> tuple[float, float]:
    assert seismic.r
    if seismic.cd is None:
        work.warn("assumed_value", f"C_d is taken as R = {seismic.r:g}.", "/seismic/cd")
    if seismic.drift_limit is None and seismic.importance > 1:
        message = "The drift limit is taken as 0.02; higher risk categories have lower ones."
        work.warn("assumed_value", message, "/seismic/drift_limit")
    amplification = work.step("C_d", "Deflection amplification", "", seismic.cd or seismic.r)
    return work.step("a", "Factor on displacements", "C_d / I", amplification / seismic.importance), 0.02


def rules(edition: str) -> Rules:
    source, loading = f"ASCE 7-{edition}, 12.8", partial(_loading, edition)
    return Rules(source, f"asce7-{edition}", ("sds", "sd1", "r"), ("s1", "tl", "cd"), loading, _drift)
