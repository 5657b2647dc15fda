"""Heidebrecht and Stafford Smith (1973), as in Kazaz and Yakut (2010), Eq. 9, and Pledger et al. (2025), Eqs. 5-6.

The roots are exact; Kazaz's Eq. 11 approximates them. Variant `lumped` is ours: floor masses sit half a
storey above where the continuum puts them, so it adds half a storey to the height, and the columns' EI.
"""

import math
from dataclasses import dataclass
from functools import partial
from itertools import accumulate

import numpy as np

from shearwall.described import described
from shearwall.mechanics.flexure_shear import mode_shape, wave_numbers
from shearwall.methods import continuum, wall_sums
from shearwall.methods.continuum import ContinuumOptions
from shearwall.methods.method import Method, Period, Variant
from shearwall.methods.view import Need, View
from shearwall.methods.working import Working

_SOURCE = "Heidebrecht and Stafford Smith (1973), as in Kazaz and Yakut (2010), Eq. 9"
_RANGE = "Six or more uniform storeys; uncoupled, full-height walls, with or without frames"
_NEEDS: tuple[Need, ...] = ("walls", "mass", "modulus")


@dataclass
class HeidebrechtDetails:
    """Further results of `heidebrecht`."""

    alpha_h: float = described("αH: 0 for walls alone, large where the frames dominate.", low=0)
    periods_s: list[float] = described("The first three periods.", "s", above=0)
    frequency_factors: list[float] = described("Their ω H² √(μ/EI).", above=0)
    mode_shapes: list[list[float]] = described("Their shapes at the floors, bottom first; the largest value is 1.")


def _compute(view: View, options: ContinuumOptions, work: Working, lumped: bool) -> Period:
    if view.storeys < 6:
        work.outside("Below six storeys a continuum is a poor model of separate floors.", "/building/storeys")
    height = wall_sums.height(view, work)
    wall_sums.sections(view, work)
    inertia = continuum.effective_inertia(view, work, wall_sums.total_inertia(view, work))
    if lumped:
        columns = continuum.mean_over_height(view, continuum.racking_of(view, options).columns)
        work.step("I_c", "Columns' second moment, mean over the height, with its factor", "", columns, "m⁴")
        inertia = work.step("I", "Second moment of walls and columns", "k_w × I_w + I_c", inertia + columns, "m⁴")
    alpha = continuum.stiffness_ratio(view, options, work, inertia)
    mass = continuum.mass_per_height(view, work)
    if lumped:
        top = work.step("h_N", "Height of the top storey", "", view.building.heights[-1], "m")
        height += top / 2
    work.step("L", "Length of the cantilever", "H + h_N / 2" if lumped else "H", height, "m")
    alpha_h = work.step("αL", "Frame-to-wall stiffness over that length", "αH × L / H", alpha * height)
    roots = [wave_numbers(alpha_h, mode) for mode in (1, 2, 3)]
    factors = [a * b for a, b in roots]
    equation = "first root of 2 + (2 + c²) cos a cosh b + c sin a sinh b = 0, with b² = a² + αL² and c = αL²/(a b)"
    work.step("λ", "Frequency factor a b", equation, factors[0])
    periods = [2 * math.pi * height**2 * math.sqrt(mass / (view.modulus * inertia)) / factor for factor in factors]
    work.step("T", "Period", "2 × π × L^2 × √(μ / (E × I)) / λ", periods[0], "s")
    levels = np.array(list(accumulate(view.building.heights))) / height
    shapes = [mode_shape(a, b, levels) for a, b in roots]
    scaled = [(shape / shape[np.abs(shape).argmax()]).tolist() for shape in shapes]
    return Period(periods[0], details=HeidebrechtDetails(alpha_h, periods, factors, scaled))


METHOD = Method(
    "heidebrecht",
    "Heidebrecht and Stafford Smith",
    "The exact first three modes of a cantilever that bends like the walls and racks like the frames.",
    (
        Variant("continuum", _SOURCE, _RANGE, _NEEDS, partial(_compute, lumped=False)),
        Variant("lumped", f"{_SOURCE}, lengthened by half a storey", _RANGE, _NEEDS, partial(_compute, lumped=True)),
    ),
    ContinuumOptions,
    HeidebrechtDetails,
)
