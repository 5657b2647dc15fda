"""Kazaz and Yakut (2010), Eqs. 9-14: the period of a wall-frame from its behaviour factor αH.

Eq. 12 is used with the sum of the walls' EI, so walls may differ in length. The constant of Eq. 14
belongs to 10 kPa, 3 m storeys and 25 GPa; the typical values that the paper names would give 0.00358.
"""

import math
from dataclasses import dataclass

from shearwall.described import described
from shearwall.methods import continuum, wall_sums
from shearwall.methods.continuum import ContinuumOptions
from shearwall.methods.method import Method, Period, Variant
from shearwall.methods.view import View
from shearwall.methods.working import Working

_RANGE = "Uniform storeys and full-height walls, uncoupled, with or without frames"


@dataclass
class KazazDetails:
    """Further results of `kazaz`."""

    alpha_h: float = described("αH: 0 for walls alone, large where the frames dominate.", low=0)


def _general(view: View, options: ContinuumOptions, work: Working) -> Period:
    height = wall_sums.height(view, work)
    wall_sums.sections(view, work)
    inertia = continuum.effective_inertia(view, work, wall_sums.total_inertia(view, work))
    alpha_h = continuum.stiffness_ratio(view, options, work, inertia) * height
    mass = continuum.mass_per_height(view, work)
    period = 2 * math.pi * height**2 * math.sqrt(mass / (view.modulus * inertia))
    period /= 1.875 * math.hypot(1.875, alpha_h)
    equation = "2 × π × H^2 × √(μ / (E × I)) / (1.875 × √(1.875^2 + αH^2))"
    return Period(work.step("T", "Period (Eq. 12)", equation, period, "s"), details=KazazDetails(alpha_h))


def _simplified(view: View, options: ContinuumOptions, work: Working) -> Period:
    message = (
        "The constant 0.00406 assumes 10 kPa floors, 3 m storeys and uncracked 25 GPa concrete, "
        "whatever this building has. The general variant uses the building's own values."
    )
    work.warn("assumed_typical_values", message)
    height = wall_sums.height(view, work)
    storeys = work.step("N", "Number of storeys", "", view.storeys)
    ratio, length = wall_sums.slenderness(view, work)
    inertia = continuum.effective_inertia(view, work, ratio * view.area * length**2 / 12)
    alpha_h = continuum.stiffness_ratio(view, options, work, inertia) * height
    period = 0.00406 * height / length * storeys / math.sqrt(ratio * (1.875**2 + alpha_h**2))
    equation = "0.00406 × (H / L_w) × N / √(p × (1.875^2 + αH^2))"
    return Period(work.step("T", "Period (Eq. 14)", equation, period, "s"), details=KazazDetails(alpha_h))


METHOD = Method(
    "kazaz",
    "Kazaz and Yakut",
    "A flexural cantilever, stiffened by the frames through the behaviour factor αH.",
    (
        Variant("general", "Kazaz and Yakut (2010), Eqs. 9-12", _RANGE, ("walls", "mass", "modulus"), _general),
        Variant("simplified", "Kazaz and Yakut (2010), Eq. 14", _RANGE, ("walls", "area"), _simplified),
    ),
    ContinuumOptions,
    KazazDetails,
)
