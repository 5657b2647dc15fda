"""The seismic input, and what each code makes of it."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Literal, NamedTuple

from shearwall.described import described
from shearwall.methods.view import View
from shearwall.methods.working import Working
from shearwall.notices import Findings

Soil = Literal["Z1", "Z2", "Z3", "Z4"]


def _acceleration(text: str, high: float) -> float | None:
    return described(text, "g", default=None, low=0.001, high=high)  # type: ignore[no-any-return]


@dataclass(frozen=True, kw_only=True)
class Seismic:
    """The code and the site. Each field names the codes that read it."""

    code: Literal["asce7-10", "asce7-16", "asce7-22", "asce7", "ec8-2004", "ec8", "tec2007", "tbdy2018"] = described(
        "The design code; `asce7` is `asce7-22` and `ec8` is `ec8-2004`."
    )
    importance: float = described("Importance factor (all).", default=1.0, low=0.5, high=2)
    r: float | None = described("Response or behaviour factor R (ASCE 7, TEC, TBDY).", default=None, low=1, high=10)
    sds: float | None = _acceleration("Design acceleration at short periods (ASCE 7, TBDY).", 5)
    sd1: float | None = _acceleration("Design acceleration at 1 s (ASCE 7, TBDY).", 5)
    s1: float | None = _acceleration("Mapped acceleration at 1 s, for the near-fault minimum (ASCE 7).", 5)
    tl: float | None = described("Long-period transition; by default 8 s (ASCE 7).", "s", default=None, low=1, high=20)
    cd: float | None = described("Deflection amplification; by default R (ASCE 7).", default=None, low=1, high=10)
    ag: float | None = _acceleration("Reference ground acceleration, before `importance` (EC8).", 1.5)
    ground: Literal["A", "B", "C", "D", "E"] | None = described("Ground type (EC8).", default=None)
    spectrum_type: int | None = described("Spectrum type; by default 1 (EC8).", default=None, low=1, high=2)
    q: float | None = described("Behaviour factor (EC8).", default=None, low=1, high=8)
    zone: int | None = described("Seismic zone, in place of `a0` (TEC).", default=None, low=1, high=4)
    a0: float | None = _acceleration("Effective ground acceleration, in place of `zone` (TEC).", 1)
    soil: Soil | None = described("Local site class (TEC).", default=None)
    d: float | None = described("Overstrength factor D, needed below T_B (TBDY).", default=None, low=1, high=4)
    drift_limit: float | None = described(
        "Limit on the amplified storey drift ratio; by default the code's (all).", default=None, low=0.0005, high=0.05
    )


class Loading(NamedTuple):
    """Base shear over weight, and how it is spread: `top` of it at the roof, the rest as w z^`exponent`."""

    coefficient: float
    governing: str
    allowed: bool
    exponent: float = 1.0
    top: float = 0.0


@dataclass(frozen=True)
class Rules:
    """One code. `period_code` is its name among the period formulas, where it has one.

    `drift` gives the factor on elastic displacements and the default limit on the drift ratio.
    """

    source: str
    period_code: str | None
    required: tuple[str, ...]
    optional: tuple[str, ...]
    loading: Callable[[Seismic, View, float, Working], Loading]
    drift: Callable[[Seismic, Working], tuple[float, float]]
    cap: Callable[[View, Working], float | None] = lambda view, work: None
    check: Callable[[Seismic, Findings], object] = lambda seismic, findings: None

    def review(self, seismic: Seismic, findings: Findings) -> None:
        """Report the fields that this code lacks, and those that it does not read."""
        for field in fields(seismic):
            name, value = field.name, getattr(seismic, field.name)
            if name in self.required and value is None:
                findings.fault("missing_input", f"{seismic.code} needs {name}.", f"/seismic/{name}")
            elif value is not None and name not in (
                "code",
                "importance",
                "drift_limit",
                *self.required,
                *self.optional,
            ):
                findings.warn("input_ignored", f"{seismic.code} does not use {name}.", f"/seismic/{name}")
        self.check(seismic, findings)


def not_allowed(work: Working, message: str) -> bool:
    work.warn("static_method_not_allowed", f"{message} Use a response-spectrum analysis.", "/building/storeys")
    return False


def top_force(view: View, work: Working) -> float:
    """The Turkish codes' extra force at the roof, as a share of the base shear."""
    work.step("N", "Number of storeys", "", view.storeys)
    return work.step("t", "Share added at the roof", "min(0.0075 × N, 1)", min(0.0075 * view.storeys, 1))
