"""What sizing and checking share: their settings, and the base shear and moment."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeVar

from shearwall.described import described
from shearwall.design.spectra.tec2007 import Site, check_site, coefficient
from shearwall.methods.working import Working
from shearwall.notices import Findings

_T = TypeVar("_T")
WallSystem = Literal["walls", "dual"]
SOURCE = "Öztürk, Öztürk and Öztürk (2015), Eqs. 1-18"
BEHAVIOUR = {"walls": 6.0, "dual": 7.0}
_WEIGHT_SHARE = {"walls": 1.0, "dual": 0.75}


@dataclass(frozen=True, kw_only=True)
class Steel:
    """The reinforcement."""

    yield_strength: float | None = described(
        "Characteristic; by default 420 MPa.", default=None, quantity="steel_strength"
    )


@dataclass(frozen=True, kw_only=True)
class Basis:
    """The site, and the settings of the criteria."""

    seismic: Site = described("The site.")
    system: WallSystem | None = described(
        "`walls` has R = 6 and `dual` R = 7. By default `walls` for a brief, and found from a building.", default=None
    )
    steel: Steel | None = described("The reinforcement.", default=None)
    wall_weight_share: float | None = described(
        "Share of the weight that walls carry; by default 1, or 0.75 for `dual`.", default=None, low=0.01, high=1
    )
    stiffness_factor: float | None = described(
        "Factor on EI for drift; by default 0.8, inferred from the paper's examples.", default=None, low=0.05, high=1
    )
    ct: float | None = described(
        "C_t of T = C_t H^0.75; by default 0.05.", "s/m^0.75", default=None, low=0.01, high=0.2
    )
    period: float | None = described("The period, in place of `ct`.", "s", default=None, low=0.01, high=20)
    max_end_zone_ratio: float = described(
        "Most steel in an end zone, over its area.", default=0.04, low=0.01, high=0.08
    )
    max_gross_ratio: float | None = described(
        "Most steel in an end zone, over the wall's area; 0.002 is Eq. 8 as printed.",
        default=None,
        low=0.002,
        high=0.02,
    )
    horizontal_steel_ratio: float = described("ρ_sh of Eq. 16.", default=0.0025, low=0.001, high=0.02)
    friction: float = described("μ of Eq. 16; 1 is a roughened joint.", default=1.0, low=0.2, high=1.4)
    eq17_walls: Literal["both", "parallel"] = described(
        "Whether ΣA_g of Eq. 17 has the walls of both directions, as the paper's examples need, or of one.",
        default="both",
    )
    steps: bool = described("Whether to return the working.", default=True)

    def review(self, findings: Findings) -> None:
        check_site(self.seismic, findings)
        if self.ct is not None and self.period is not None:
            findings.fault("contradiction", "Give ct or period, not both.", "/period")

    def yield_strength(self, work: Working) -> float:
        given = self.steel.yield_strength if self.steel else None
        return assume(work, given, 420e3, "/steel/yield_strength", "The steel is taken as 420 MPa.")

    def weight_share(self, system: WallSystem, work: Working) -> float:
        share = _WEIGHT_SHARE[system]
        message = f"The walls are taken to carry {share:.0%} of the weight."
        return work.step(
            "s",
            "Walls' share of the weight",
            "",
            assume(work, self.wall_weight_share, share, "/wall_weight_share", message),
        )

    def cracking(self, work: Working, given: float | None = None) -> float:
        message = "EI is taken at 0.8 of gross. That is our inference from the paper's examples, not its statement."
        return work.step(
            "k", "Factor on EI", "", assume(work, self.stiffness_factor or given, 0.8, "/stiffness_factor", message)
        )


def assume(work: Working, given: _T | None, default: _T, pointer: str, message: str) -> _T:
    if given is not None:
        return given
    work.warn("assumed_value", message, pointer)
    return default


class Actions(NamedTuple):
    """On the whole building, in one direction."""

    period: float
    behaviour: float
    shear: float
    moment: float


def actions(basis: Basis, system: WallSystem, height: float, weight: float, work: Working) -> Actions:
    """Eqs. 4 and 5, with H and W already recorded. The walls take all of the load, in a dual system too."""
    if basis.period is not None:
        period = work.step("T", "Period, as given", "", basis.period, "s")
    else:
        ct = work.step(
            "C_t", "Period coefficient", "", assume(work, basis.ct, 0.05, "/ct", "T is taken as 0.05 H^0.75.")
        )
        period = work.step("T", "Period (Eq. 4)", "C_t × H^0.75", ct * height**0.75, "s")
    ratio, _ = coefficient(basis.seismic, BEHAVIOUR[system], period, work)
    shear = work.step("V", "Base shear (Eq. 4)", "C_s × W", ratio * weight, "kN")
    moment = work.step("M", "Overturning moment (Eq. 5)", "2 / 3 × H × V", 2 / 3 * height * shear, "kN·m")
    return Actions(period, BEHAVIOUR[system], shear, moment)
