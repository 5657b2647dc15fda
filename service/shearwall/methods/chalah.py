"""Chalah et al. (2014), as in Fares and Touqan, Eq. 8. h is the storey's height, not the building's as they have it."""

import math

from shearwall.methods import cautions, continuum, wall_sums
from shearwall.methods.method import Method, Options, Period, Variant
from shearwall.methods.view import View
from shearwall.methods.working import Working


def _compute(view: View, options: Options, work: Working) -> Period:
    cautions.plain_cantilevers(view, work)
    wall_sums.sections(view, work)
    inertia = continuum.effective_inertia(view, work, wall_sums.total_inertia(view, work))
    count = work.step("N", "Number of storeys", "", view.storeys)
    storey = work.step("h", "Mean storey height", "", view.height / count, "m")
    mass = work.step("m", "Mean floor mass", "", sum(view.masses) / count, "t")
    work.step("E", "Modulus of the concrete", "", view.modulus, "kPa")
    period = 1.8 * count * (count + 1) * math.sqrt(mass * storey**3 / (view.modulus * inertia))
    return Period(work.step("T", "Period", "1.8 × N × (N + 1) × √(m × h^3 / (E × I))", period, "s"))


METHOD = Method(
    "chalah",
    "Chalah",
    "A flexural cantilever with lumped floors, by Dunkerley's method.",
    (
        Variant(
            "default",
            "Chalah et al. (2014), as in Fares and Touqan, Eq. 8",
            "Uniform storeys; uncoupled, full-height walls alone",
            ("walls", "mass", "modulus"),
            _compute,
        ),
    ),
)
